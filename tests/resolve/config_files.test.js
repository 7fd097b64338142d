// Configuration files as people save them, and as they break them.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { decodeText } from "../../lib/diagnostics/decode.ts";
import { Refusal } from "../../lib/diagnostics/messages.ts";
import { parseJsonc } from "../../lib/options/jsonc.ts";
import { seeded } from "../support/random.js";
import { resolverFor, tree } from "./support.js";

const SAVINGS = {
  "UTF-8 with a mark": (text) => Buffer.from("\ufeff" + text),
  "UTF-16 LE": (text) => Buffer.from("\ufeff" + text, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from("\ufeff" + text, "utf16le").swap16(),
  "UTF-16 LE without a mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-16 BE without a mark": (text) => Buffer.from(text, "utf16le").swap16(),
};

const CONFIGS = {
  "package.json": {
    name: "app",
    type: "module",
    main: "é.js",
    exports: { ".": [{ import: "./é.js" }], "./*": "./*.js" },
    imports: { "#a": "./é.js" },
    browser: { c: "./é.js" },
    sideEffects: ["*.js"],
    dependencies: { e: "^1" },
  },
  "tsconfig.json": {
    extends: ["./base.json"],
    compilerOptions: { baseUrl: ".", paths: { b: ["./é.js"] }, jsx: "react" },
  },
  "deno.json": {
    imports: { d: "./é.js", f: "jsr:@s/f@1" },
    scopes: { "./x/": { d: "npm:d" } },
    workspace: ["./x"],
    vendor: true,
  },
  "deno.lock": { specifiers: { "jsr:@s/f@1": "1.0.0" }, npm: { "e@1.0.0": { dependencies: ["d"] } }, redirects: {} },
};
const OTHERS = { "": ["é.js"], "base.json": {}, "x/deno.json": { name: "@s/x", exports: "../é.js" } };

Deno.test("every way of saving gives the same text", () => {
  for (const [name, save] of Object.entries(SAVINGS)) {
    assert.deepEqual(decodeText(save('x = "é😀"\r\n'), "a.js"), { text: 'x = "é😀"\r\n', problem: null }, name);
  }
  for (const text of ["", "\0", "a\0\0\0", "\ufffd"]) {
    assert.deepEqual(decodeText(Buffer.from(text), "a.js"), { text, problem: null });
  }
});

Deno.test("bytes that are not text get a located warning", () => {
  const { problem } = decodeText(
    Buffer.concat([Buffer.from("\ufeff// \ufffd😀\ncaf"), Buffer.from([0xe9, 0x3b])]),
    "a.js",
  );
  assert.deepEqual([problem.id, problem.severity, problem.location.line, problem.location.column], [
    "invalid-utf8",
    "warning",
    2,
    3,
  ]);
  assert.match(problem.text, /0xE9/);
  assert.match(decodeText(Buffer.from("\ufeffa\ud800", "utf16le"), "a.js").problem.text, /UTF-16/);
});

Deno.test("configurations may have marks, UTF-16, CRLF, comments and trailing commas", () => {
  const untidy = (json) =>
    `// note\r\n${JSON.stringify(json, null, 1).replace(/\n( *[}\]])/g, ", /* c */\r\n$1").replaceAll("{, ", "{")}`;
  for (const save of Object.values(SAVINGS)) {
    using folder = tree({
      ...OTHERS,
      ...Object.fromEntries(Object.entries(CONFIGS).map(([name, json]) => [name, save(untidy(json))])),
    });
    const resolver = resolverFor(folder);
    for (const specifier of ["app", "#a", "b", "c", "d", "@s/x"]) {
      assert.equal(resolver.find(specifier), "é.js", specifier);
    }
    assert.deepEqual(resolver.messages, []);
  }
});

Deno.test("a broken configuration is one error at its place", () => {
  for (const name of ["package.json", "tsconfig.json", "deno.json"]) {
    using folder = tree({ [name]: '{\n  "a": 1\n  "b": 2\n}' });
    const resolver = resolverFor(folder);
    for (const specifier of ["x", "y"]) resolver.find(specifier);
    const places = resolver.messages.map((
      { severity, location },
    ) => [severity, location.file, location.line, location.column]);
    assert.deepEqual(places, [["error", name, 3, 2]]);
  }
});

Deno.test("mutated JSON parses as JSON.parse does, or is refused with a place", () => {
  const random = seeded(1);
  const pieces = [
    '"',
    "\\",
    "{",
    "}",
    "[",
    "]",
    ",",
    ":",
    "/*",
    "*/",
    "//",
    "\n",
    "-",
    "1e",
    "null",
    '"__proto__":{},',
    "\0",
    "",
  ];
  for (let round = 0; round < 3000; round++) {
    let text = JSON.stringify(random.pick(Object.values(CONFIGS)));
    for (let edits = random.below(3); edits >= 0; edits--) {
      const at = random.below(text.length);
      text = text.slice(0, at) + random.pick(pieces) + text.slice(at + random.below(4));
    }
    let expected;
    try {
      expected = JSON.parse(text);
    } catch {
      // Ours may still accept it.
    }
    try {
      const value = parseJsonc({ path: "a.json", text: `/**/${text}` });
      if (expected !== undefined) assert.deepEqual(value, expected);
    } catch (thrown) {
      assert.ok(thrown instanceof Refusal && expected === undefined && thrown.messages[0].location.line > 0, text);
    }
  }
});

Deno.test("a value of the wrong type anywhere in a configuration never throws", () => {
  const random = seeded(2);
  const wrong = [null, true, 0, "", "*", "..", "/", "%", "npm:", "https://", [], [null], [[]], {}, { "": null }, {
    constructor: 1,
  }];
  const table = {
    packageRegistryData: [[null, [[null, { packageLocation: "./", packageDependencies: [["e", "1"]] }]]]],
  };
  for (let round = 0; round < 150; round++) {
    const configs = { ...CONFIGS, ...random.chance(0.3) && { ".pnp.data.json": table } };
    const damage = (key, value) => key !== "" && random.chance(0.12) ? structuredClone(random.pick(wrong)) : value;
    using folder = tree({
      ...OTHERS,
      ...Object.fromEntries(Object.entries(configs).map(([name, json]) => [name, JSON.stringify(json, damage)])),
    });
    const resolver = resolverFor(folder);
    for (const from of [".", "x"]) {
      for (const specifier of ["app", "app/é", "#a", "b", "c", "d", "e", "f", "@s/x", ".", "constructor", "npm:e"]) {
        assert.match(resolver.ask(specifier, from).kind, /^(file|external|disabled|missing)$/);
      }
      resolver.facts(`${from}/a.ts`);
    }
  }
});

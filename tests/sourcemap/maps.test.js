import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import fs from "node:fs";
import { tokenizer } from "acorn";
import sourceMap from "source-map-js";
import { parseInputMap } from "../../lib/sourcemap/input_map.ts";
import { join } from "../../lib/sourcemap/join.ts";
import { outputFor } from "../../lib/sourcemap/output.ts";
import { transform } from "../../mod.ts";
import { project } from "../support/project.js";
import { seeded } from "../support/random.js";
import { packagePath } from "../support/run.js";

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;
const decode = (bytes) => new TextDecoder().decode(bytes);
const consumerOf = (map) => new sourceMap.SourceMapConsumer(typeof map === "string" ? JSON.parse(map) : map);
const inlineComment = (map) =>
  `//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;

/** The source text from the place that a place in the output maps to, and its name there. */
function lookUp(consumer, line, column) {
  const found = consumer.originalPositionFor({ line, column });
  if (found.source === null) return null;
  const lines = (consumer.lines ??= {})[found.source] ??= consumer.sourceContentFor(found.source).split(LINE_BREAK);
  return { ...found, text: lines[found.line - 1].slice(found.column) };
}

/** Asserts that each name in `code` that passes `isTracked` maps to itself, or to what it was renamed from. */
function assertNamesMap(code, map, isTracked = () => true) {
  const consumer = consumerOf(map);
  let count = 0;
  for (const { type, value, loc } of tokenizer(code, { ecmaVersion: "latest", locations: true })) {
    if (type.label !== "name" || !isTracked(value)) continue;
    const found = lookUp(consumer, loc.start.line, loc.start.column);
    assert.ok(found?.text.startsWith(found.name ?? value), `${value} maps to ${JSON.stringify(found)}`);
    count++;
  }
  assert.ok(count > 0);
}

const SOURCE =
  'function café(first, second) {\r\n  log("😀é", first);\u2028\treturn `a\r\n😀${second.size}` + /😀/.test(first)\r}';

Deno.test("names map to their places, in UTF-16 columns, under every layout", async () => {
  for (const minify of [false, true]) {
    for (const options of [{}, { charset: "utf8" }, { lineLimit: 10 }, { banner: "/* é😀\n */" }]) {
      const settings = { minifyWhitespace: minify, minifyIdentifiers: minify, sourcemap: true, ...options };
      const { code, map } = await transform(SOURCE, settings);
      assertNamesMap(code, map);
      assert.deepEqual(JSON.parse(map).names, minify ? ["first", "second"] : []);
    }
  }
});

Deno.test("every name of a real package maps to its place", async () => {
  const source = fs.readFileSync(packagePath("lodash/core.js"), "utf8");
  const { code, map } = await transform(source, { minifyWhitespace: true, minifyIdentifiers: true, sourcemap: true });
  assertNamesMap(code, map);
});

Deno.test("a mangled property's name is recorded", async () => {
  const { code, map } = await transform("x = { one_: x.two_, plain: 1 }", { mangleProps: /_$/, sourcemap: true });
  assertNamesMap(code, map);
  assert.deepEqual(JSON.parse(map).names, ["one_", "two_"]);
});

Deno.test("closing brackets are mapped, for coverage tools", async () => {
  const { code, map } = await transform("\nx = {\n  a: [\n 1\n   ],\n }\nfunction f() {\n  g()\n    }", {
    sourcemap: true,
  });
  code.split("\n").forEach((line, index) => {
    const column = line.search(/[}\]]/);
    if (column >= 0) assert.equal(lookUp(consumerOf(map), index + 1, column).text[0], line[column]);
  });
});

Deno.test("each mode of a bundle gives the same right map, after text that is not ASCII", async () => {
  using folder = project({
    "a.js": 'import { b } from "./b.js";\nexport const a = markA("é", b.markB);',
    "b.js": '\n\nexport let b = markC("😀", markD);',
  });
  for (const sourcemap of ["linked", "external", "inline", "both"]) {
    const options = { sourcemap, minify: true, charset: "utf8", format: "iife", globalName: "π", sourceRoot: "/root" };
    const { "out/a.js": code, "out/a.js.map": file } = await folder.outputs(options);
    const inline = /base64,(.*)/.exec(code)?.[1];
    const maps = [file, inline && Buffer.from(inline, "base64").toString()].filter(Boolean);
    assert.equal(maps.length, sourcemap === "both" ? 2 : 1);
    assert.equal(code.includes("sourceMappingURL=a.js.map"), sourcemap === "linked");
    for (const map of maps) assertNamesMap(code, map, (name) => name.startsWith("mark"));
    assert.equal(JSON.parse(maps[0]).sourceRoot, "/root");
  }
});

Deno.test("a map is composed with the input's own, names too", async () => {
  const source = "function f(first: number, second: string) {\n\n  return log(first, second as string)\n}";
  const step = await transform(source, { loader: "ts", sourcefile: "f.ts", minifyIdentifiers: true, sourcemap: true });
  const { code, map } = await transform(step.code + inlineComment(step.map), {
    minifyWhitespace: true,
    sourcemap: true,
  });
  assertNamesMap(code, map);
  assert.deepEqual([JSON.parse(map).sources, JSON.parse(map).names], [["f.ts"], ["first", "second"]]);
});

Deno.test("an index map's sections are offset, and code outside them has no source", async () => {
  const section = (line, column, name) => ({
    offset: { line, column },
    map: {
      version: 3,
      sourceRoot: "src",
      sources: [name],
      sourcesContent: [`\n ${name}`],
      names: [],
      mappings: "AACC",
    },
  });
  const input = JSON.stringify({ version: 3, sections: [section(0, 0, "one"), section(0, 5, "two")] });
  const { code, map } = await transform(`one; two;\nthree;\n${inlineComment(input)}`, {
    minifyWhitespace: true,
    sourcemap: true,
  });
  assertNamesMap(code, map, (name) => name !== "three");
  assert.deepEqual(JSON.parse(map).sources, ["src/one", "src/two"]);
  assert.equal(lookUp(consumerOf(map), 1, code.indexOf("three")), null);
});

Deno.test("a broken input map gives a reason", () => {
  const withFields = (fields) => JSON.stringify({ version: 3, sources: ["a"], names: [], mappings: "AAAA", ...fields });
  const at = (line) => ({ offset: { line, column: 0 }, map: JSON.parse(withFields({})) });
  for (
    const [text, reason] of [
      ["{", /JSON/],
      ["[]", /object/],
      [withFields({ version: 2 }), /version/],
      [withFields({ sources: 1 }), /sources/],
      [withFields({ mappings: null }), /mappings/],
      ...["!", "AA", "AAAg", "ACAA", "AAAAA", "A+/////BAA", "AA+/////DA"].map((
        mappings,
      ) => [withFields({ mappings }), /mappings/]),
      [withFields({ sections: [{ url: "a.map" }] }), /section/],
      [withFields({ sections: [at(2), at(1)] }), /order/],
    ]
  ) assert.match(parseInputMap(text), reason, text);
  assert.equal(parseInputMap(`)]}'\n${withFields({ sources: [null] })}`).sources[0].path, "");
});

Deno.test("pieces keep their mappings wherever they are joined", () => {
  for (let seed = 0; seed < 200; seed++) {
    const { below, pick, chance } = seeded(seed);
    const filler = () => pick(["", " ", "é", "😀", "\n", "\r\n", "x\n\ny"]);
    const expected = new Map();
    const pieces = Array.from({ length: 1 + below(6) }, (_, piece) => {
      if (chance(0.3)) return `${filler()}#${filler()}`;
      const output = outputFor("0123456789\n".repeat(50), true);
      for (let index = 0, count = below(4); index < count; index++) {
        const place = { piece, line: index * 10 + below(10), column: below(10), name: pick(["", "a", "b"]) };
        output.text(filler());
        output.mark(place.line * 11 + place.column, place.name);
        output.ascii(`<${expected.size}>`);
        expected.set(`<${expected.size}>`, place);
      }
      output.text(filler());
      return output.finish();
    });

    const { bytes, map } = join(pieces, true);
    const sources = map.sources.map(({ piece }) => String(piece));
    const consumer = consumerOf({ version: 3, sources, names: map.names, mappings: decode(map.mappings) });
    decode(bytes).split(LINE_BREAK).forEach((text, index) => {
      for (const match of text.matchAll(/<\d+>|#/g)) {
        const { source, line, column, name } = consumer.originalPositionFor({ line: index + 1, column: match.index });
        const found = source === null ? undefined : { piece: Number(source), line: line - 1, column, name: name ?? "" };
        assert.deepEqual(found, expected.get(match[0]), `seed ${seed}`);
      }
    });
  }
});

Deno.test("the writer encodes as TextEncoder does, and maps nothing unless asked", () => {
  const text = "a\x7f\x80é\u07ff\u0800\uffff😀\ud800".repeat(100);
  const output = outputFor("", false);
  output.mark(0);
  output.text(text);
  assert.equal(output.column, text.length);
  assert.deepEqual(output.finish(), { bytes: new TextEncoder().encode(text), mappings: null, legalComments: [] });
});

// Seeded mutations of valid input go through the whole pipeline. Each gives output that can be read again, or an
// error with a place. `FUZZ_ROUNDS` and `FUZZ_SEED` make a longer run, or another.
import assert from "node:assert/strict";
import process from "node:process";
import { build, transform } from "../../mod.ts";
import { JAVASCRIPT, JSON_TEXTS, JSX, TSX, TYPESCRIPT, TYPESCRIPT_VALUES } from "../parse/samples.js";
import { project } from "../support/project.js";
import { seeded } from "../support/random.js";
import { expand, SHAPES } from "./shapes.js";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 400);
const SEED = Number(process.env.FUZZ_SEED ?? 0);
const NOISE = [..."\n\\\"'`/<>(){}[]@#?:=,.;!*&\0\ud800é", "${", "/*", "=>", "...", "?.", "await ", "async ", "yield "];

const shallow = (loader) => SHAPES[loader].map((shape) => expand(shape, 2));
const piecesOf = (text) => text.match(/\w+|=>|\.\.\.|[^]/g) ?? [];

/** Most edits swap a piece for another of its kind, so that many mutants get past the parser. */
function* mutants(samples, random, rounds) {
  const kindOf = (piece) => /^\w/.test(piece) ? "word" : /[-+*%&|^<>=,]/.test(piece) ? "operator" : "other";
  const vocabulary = samples.flatMap(piecesOf);
  const byKind = Object.groupBy(vocabulary, kindOf);
  for (let round = 0; round < rounds; round++) {
    const pieces = piecesOf(random.pick(samples));
    for (let edits = 1 + random.below(2); edits > 0; edits--) {
      const place = random.below(pieces.length);
      const roll = random.below(100);
      if (roll < 50) pieces[place] = random.pick(byKind[kindOf(pieces[place] ?? "a")] ?? vocabulary);
      else if (roll < 70) pieces.splice(place, 0, ` ${random.pick(samples)} `);
      else if (roll < 85) pieces.splice(place, random.below(2), random.pick(NOISE));
      else pieces.splice(place, random.chance(0.1) ? Infinity : 1 + random.below(3));
    }
    yield pieces.join("");
  }
}

function scriptOptions(random) {
  const target = random.pick(["es5", "es2015", "es2015", "es2017", "es2020", "es2022", "esnext", "esnext"]);
  const isLegacy = random.chance(0.5);
  return {
    minify: random.chance(0.5),
    sourcemap: random.chance(0.3),
    keepNames: target !== "es5" && random.chance(0.3),
    target,
    format: random.pick([undefined, "esm", "cjs", "iife"]),
    mangleProps: random.pick([undefined, undefined, /^[ab]/]),
    jsx: random.pick(["transform", "automatic", "preserve"]),
    tsconfigRaw: {
      compilerOptions: {
        experimentalDecorators: isLegacy,
        emitDecoratorMetadata: isLegacy,
        useDefineForClassFields: random.chance(0.5),
      },
    },
  };
}

const stylesheetOptions = (random) => ({
  minify: random.chance(0.5),
  sourcemap: random.chance(0.3),
  target: random.pick(["chrome30", "safari14", "esnext"]),
});

async function bundle(contents, { loader, ...options }) {
  const external = { name: "external", setup: (on) => on.onResolve({ filter: /^/ }, () => ({ external: true })) };
  const stdin = { contents, loader };
  const all = { ...options, stdin, bundle: true, write: false, outfile: "out", plugins: [external] };
  return { code: (await build(all)).outputFiles.at(-1).text };
}

/** What is wrong with how `compile` takes the text, or null. */
async function problemWith(compile, text, options) {
  let code;
  try {
    ({ code } = await compile(text, { ...options, logLevel: "silent" }));
  } catch (thrown) {
    if (!thrown.errors) return thrown.stack;
    const vague = thrown.errors.find(({ location }) => !(location?.line >= 1 && location.column >= 0));
    return vague ? `no place for: ${vague.text}` : null;
  }
  const loader = options.loader.endsWith("css") ? "css" : "jsx";
  return transform(code, { loader, logLevel: "silent" }).then(() => null, ({ message }) => `in the output: ${message}`);
}

const TYPED = [...TYPESCRIPT.map(([text]) => text), ...TYPESCRIPT_VALUES, ...shallow("ts")];
const SAMPLES = {
  js: [[...JAVASCRIPT, ...shallow("js")], scriptOptions, 4],
  ts: [[...TYPED, ...shallow("js").filter((text) => text.includes("class"))], scriptOptions, 2],
  tsx: [[...TSX.map(([text]) => text), ...JSX, ...shallow("jsx")], scriptOptions, 1],
  json: [[...JSON_TEXTS, ...shallow("json")], scriptOptions, 0.5],
  css: [shallow("css"), stylesheetOptions, 1],
  "local-css": [[...shallow("css"), ...shallow("local-css")], stylesheetOptions, 0.5],
};

for (const [loader, [samples, optionsOf, share]] of Object.entries(SAMPLES)) {
  Deno.test(`mutated ${loader} gives output or a located error`, async () => {
    const random = seeded(SEED);
    const problems = [];
    for (const text of mutants(samples, random, ROUNDS * share)) {
      const options = { ...optionsOf(random), loader };
      const compile = random.chance(0.2) ? bundle : transform;
      const problem = await problemWith(compile, text, options);
      if (problem !== null) problems.push(`${problem}\n  ${compile.name} ${JSON.stringify([text, options])}`);
    }
    assert.ok(problems.length === 0, problems.join("\n\n"));
  });
}

Deno.test("a mutated input source map is used, or gets a located warning", async () => {
  const random = seeded(SEED);
  const inner = await transform("let first: A = f(1);\nfirst++", { loader: "ts", minify: true, sourcemap: true });
  const index = `{"version":3,"sections":[{"offset":{"line":0,"column":1},"map":${inner.map}}]}`;
  const withOtherMappings = () =>
    inner.map.replace(
      /(?<="mappings": ")[^"]*/,
      (old) =>
        old.replace(/./g, (digit) => random.chance(0.1) ? random.pick([..."ADg/+9,;", "//////D", "+/////D"]) : digit),
    );
  const maps = [...mutants([inner.map, index], random, ROUNDS), ...Array.from({ length: ROUNDS }, withOtherMappings)];
  for (const text of maps) {
    const source = `${inner.code}//# sourceMappingURL=data:application/json,${encodeURIComponent(text.toWellFormed())}`;
    const { map, warnings } = await transform(source, { sourcemap: true, logLevel: "silent" });
    assert.match(JSON.parse(map).mappings, /^[\w+/,;]*$/, text);
    assert.ok(warnings.length <= 1 && warnings.every(({ location }) => location.line === 2), text);
  }
});

const PROJECT = {
  "index.html": `<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="a.css"><img srcset="a.png 1x">
    <style>a { b: url(a.png) }</style><script type="module">import "./a.ts"</script><script src="a.ts"></script>`,
  "tsconfig.json": `{ "extends": ["./base"], "compilerOptions": { "baseUrl": ".", "paths": { "~/*": ["./*"] },
    "jsx": "react-jsx", "jsxFactory": "a.b", "target": "es2020", "strict": true } }`,
  "package.json": `{ "name": "self", "type": "module", "sideEffects": ["*.css"], "browser": { "fs": false },
    "imports": { "#*": { "browser": ["./*.ts"], "default": null } }, "exports": { "./b": "./b.ts" } }`,
  "deno.json": `{ "imports": { "mapped": "./b.ts", "all/": "./" }, "scopes": { "./": { "a": "./a.ts" } } }`,
  "base.json": "{}",
  "a.ts": `import "~/b"; import "#b"; import "self/b"; import "fs"; import "mapped"; import "all/b.ts"`,
  "b.ts": "log(1)",
  "a.css": "a { top: 0 }",
  "a.png": "",
};

Deno.test("mutated pages and configuration files give output or a located error", async () => {
  const random = seeded(SEED);
  using folder = project(PROJECT);
  await folder.outputs();
  for (const name of Object.keys(PROJECT).slice(0, 4)) {
    for (const text of mutants([PROJECT[name]], random, ROUNDS / 10)) {
      folder.write({ [name]: text });
      const compile = () => folder.outputs().then(() => ({ code: "" }));
      assert.equal(await problemWith(compile, text, { loader: "js" }), null, text);
    }
    folder.write({ [name]: PROJECT[name] });
  }
});

// A small project, and the edits that people make to one.
import assert from "node:assert/strict";
import fs from "node:fs";
import { project } from "../support/project.js";

const NAMES = ["a", "b", "c", "d", "e"];

function moduleText(random, name) {
  const other = () => random.pick(NAMES);
  const lines = [
    () => `import { value as v${random.below(1e6)} } from "./${other()}";`,
    () => `export * from "./${other()}";`,
    () => `import("./${other()}").then(console.log);`,
    () => `console.log(require("./${other()}"));`,
    () => `import "pkg";`,
    () => `import "@alias";`,
    () => `import "./style.css";`,
    () => `console.log((await import("./data/" + globalThis.key + ".json")).default);`,
    () => `export const extra${random.below(3)}${name}${random.below(1e6)} = ${random.below(10)};`,
    () => `console.log(class { field; other_${random.below(3)}_ = ${random.below(10)} });`,
    () => "",
  ];
  const body = Array.from({ length: random.below(4) }, () => random.pick(lines)());
  return `${body.filter((line) => !line.includes("await") || name === "main").join("\n")}\nexport const value = ${
    random.below(10)
  };`;
}

/** Rules repeat between files, so that what one file keeps depends on the others. */
function stylesheetText(random, imports) {
  const rules = [
    () => `a { top: ${random.below(3)}px }`,
    () => `.name${random.below(3)} { left: 0 } .name${random.below(3)} b { left: 1px }`,
    () => `:global(.${random.pick(["a", "b", "local_name0"])}) { right: 0 }`,
    () => `i { background: url(./icon.svg) }`,
  ];
  const head = imports.filter(() => random.chance(0.7)).map((name) =>
    `@import "./${name}" ${random.pick(["", "print", "layer(one)"])};`
  );
  return [...head, ...Array.from({ length: random.below(4) }, () => random.pick(rules)())].join("\n");
}

const sourceEdit = (random, name = random.pick(NAMES)) => ({ [`src/${name}.ts`]: moduleText(random, name) });

export const EDITS = [
  (folder, random) => folder.write(sourceEdit(random)),
  (folder, random) => folder.write(sourceEdit(random)),
  (folder, random) => folder.write(sourceEdit(random, "main")),
  // A new file that wins a resolution, and its removal.
  (folder, random) => folder.write({ [`src/${random.pick(NAMES)}.tsx`]: "export const value = 'shadow'" }),
  (folder, random) =>
    fs.rmSync(folder.path(`src/${random.pick(NAMES)}.${random.pick(["tsx", "tsx", "ts"])}`), { force: true }),
  (folder, random) => folder.write({ [`src/data/${random.below(3)}.json`]: `[${random.below(10)}]` }),
  (folder, random) => folder.write({ "src/style.css": stylesheetText(random, ["local.module.css", "plain.css"]) }),
  (folder, random) =>
    folder.write({ [`src/${random.pick(["local.module", "plain"])}.css`]: stylesheetText(random, []) }),
  (folder, random) => folder.write({ "src/icon.svg": `<svg width="${random.below(10)}"/>` }),
  (folder, random) =>
    folder.write({
      "node_modules/pkg/package.json": JSON.stringify({
        main: random.pick(["one.js", "two.js"]),
        sideEffects: random.chance(0.7),
      }),
    }),
  (folder, random) => {
    const compilerOptions = {
      useDefineForClassFields: random.chance(0.5),
      paths: { "@alias": [`./src/${random.pick(NAMES)}`] },
    };
    folder.write({ "tsconfig.json": random.chance(0.1) ? "{ broken" : JSON.stringify({ compilerOptions }) });
  },
  // The same size and the same timestamp, as two edits within one tick of the clock have.
  (folder, random) => {
    const { atime, mtime } = fs.statSync(folder.path("src/main.ts"));
    folder.write({ "src/main.ts": folder.read("src/main.ts").replace(/\d;$/, `${random.below(10)};`) });
    fs.utimesSync(folder.path("src/main.ts"), atime, mtime);
  },
];

export const VARIANTS = [{}, { minify: true, mangleProps: /_$/ }, { splitting: true, entryNames: "[name]-[hash]" }];

export const outcomeOf = (building) =>
  building.then(
    ({ outputFiles, warnings, metafile }) => ({
      files: outputFiles.map(({ path, text }) => [path, text]),
      warnings,
      metafile,
    }),
    (failure) => ({ errors: failure.errors ?? assert.fail(failure) }),
  );

export const randomProject = (random) =>
  project({
    "src/main.ts": `import "./a"; import "./b"; import "./style.css"; import "pkg"; export const value = 1;`,
    ...Object.assign({}, ...NAMES.map((name) => sourceEdit(random, name))),
    "src/style.css": stylesheetText(random, ["local.module.css", "plain.css"]),
    "src/local.module.css": stylesheetText(random, []),
    "src/plain.css": stylesheetText(random, []),
    "src/icon.svg": "<svg/>",
    "src/data/0.json": "[]",
    "tsconfig.json": `{ "compilerOptions": { "paths": { "@alias": ["./src/a"] } } }`,
    "node_modules/pkg/package.json": `{ "main": "one.js" }`,
    "node_modules/pkg/one.js": "console.log(1)",
    "node_modules/pkg/two.js": "console.log(2)",
  });

// Random projects, in which every answer must be esbuild's or Node's.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { seeded } from "../support/random.js";
import { packagePath, spawn } from "../support/run.js";
import { esbuildAnswers, resolverFor, testWithEsbuild, tree } from "./support.js";

const ROUNDS = Number(process.env.RESOLVE_ROUNDS ?? 12);
const STEMS = ["index", "a", "b", "lib/index", "lib/a", "a/index"];
const PACKAGES = ["one", "@scope/two", "three"];
const ROOTS = [".", "src", "linked", "node_modules/one", "node_modules/@scope/two", "src/node_modules/one"];
const CONDITIONS = ["import", "require", "node", "browser", "module", "custom", "default"];
const SUBPATHS = ["", "/a", "/a.js", "/b", "/b.js", "/lib", "/lib/a", "/lib/a.js", "/lib/index.js", "/package.json"];
const some = (random, items, odds) => items.filter(() => random.chance(odds));

function randomTarget(random, star, depth = 0) {
  const nested = () => randomTarget(random, star, depth + 1);
  switch (random.below(depth > 1 ? 6 : 10)) {
    case 0:
      return random.pick([null, "../a.js", "a.js", "./node_modules/a.js", "./lib", "three", "one/a.js"]);
    case 6:
      return [nested(), nested()];
    case 7:
    case 8:
    case 9:
      return Object.fromEntries(some(random, CONDITIONS, 0.4).map((condition) => [condition, nested()]));
    default:
      return star ? random.pick(["./*", "./*.js", "./lib/*", "./lib/*.js"]) : `./${random.pick(STEMS)}.js`;
  }
}

function randomMap(random, keys) {
  return Object.fromEntries(some(random, keys, 0.5).map((key) => [key, randomTarget(random, key.includes("*"))]));
}

function randomPackageJson(random, name) {
  const file = () => random.pick(["", "./"]) + random.pick([...STEMS, "lib"]) + random.pick(["", ".js"]);
  const json = { name };
  for (const field of some(random, ["main", "module", "browser"], 0.5)) json[field] = file();
  if (random.chance(0.4)) {
    const keys = some(random, ["./a.js", "./b", "lib/a.js", "./lib/index.js", "./index.js", "three", "fs"], 0.3);
    json.browser = Object.fromEntries(
      keys.map((key) => [key, random.pick([false, "./b.js", "./lib/a", "@scope/two"])]),
    );
  }
  if (random.chance(0.4)) {
    json.exports = random.chance(0.3)
      ? randomTarget(random, false)
      : randomMap(random, [".", "./a", "./*", "./lib/*", "./*.js"]);
  }
  if (random.chance(0.5)) json.imports = randomMap(random, ["#a", "#lib/*", "#*"]);
  return json;
}

function randomProject(random, extensions) {
  const files = { "": ["src/keep", "linked/keep"] };
  for (const root of ROOTS) {
    files[""].push(`${root}/lib/keep`);
    for (const stem of STEMS) {
      for (const [extension, odds] of extensions) {
        if (random.chance(odds)) files[""].push(`${root}/${stem}${extension}`);
      }
    }
    if (root !== "src") {
      files[`${root}/package.json`] = randomPackageJson(random, root.split("node_modules/").at(-1).replace(".", "app"));
    }
  }
  return files;
}

function allQuestions(kinds) {
  const specifiers = [
    ...[...PACKAGES, "app", ".", "..", "@"].flatMap((start) => SUBPATHS.map((subpath) => start + subpath)),
    ...["#a", "#b", "#lib/a", "#lib/a.js", "fs", "node:fs", "a", "lib/a", "./lib/", "./a/", "./a.js?x", "one/a.js#y"],
  ];
  return [...ROOTS, "node_modules/one/lib"].flatMap((from) =>
    specifiers.flatMap((specifier) => kinds.map((kind) => [specifier, from, kind]))
  );
}

function assertSameAnswers(resolver, questions, expected, label) {
  const differences = questions
    .map((question, index) => ({
      question: question.join(" "),
      ours: resolver.find(...question),
      theirs: expected[index],
    }))
    .filter(({ ours, theirs }) =>
      ours.startsWith("disabled:") ? ours !== `disabled:${theirs.split(/[?#]/)[0]}` : ours !== theirs
    );
  assert.deepEqual(differences.slice(0, 3), [], label);
}

testWithEsbuild("resolves as esbuild does in random projects", async () => {
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = seeded(seed);
    const files = randomProject(random, [[".js", 0.6], [".ts", 0.25], [".css", 0.2], [".json", 0.1]]);
    if (random.chance(0.5)) {
      const paths = {
        "@/*": ["./missing/*", "./src/*"],
        "@/lib/*": ["./lib/*"],
        [random.pick(["three", "x"])]: ["./b"],
      };
      files["tsconfig.json"] = { compilerOptions: { paths, baseUrl: random.pick([undefined, ".", "src"]) } };
    }
    const options = {
      platform: random.pick(["browser", "browser", "node", "neutral"]),
      conditions: random.pick([undefined, undefined, ["custom"]]),
      mainFields: random.pick([undefined, undefined, ["module", "main"]]),
      preserveSymlinks: random.chance(0.2),
      packages: random.pick([undefined, undefined, undefined, undefined, "external"]),
      alias: random.pick([undefined, undefined, { a: "one", "one/lib": "./lib" }]),
    };
    using folder = tree(files, { "node_modules/three": "../linked" });
    const questions = some(random, allQuestions(["import-statement", "require-call", "import-rule"]), 0.2);
    const expected = await esbuildAnswers(folder, options, questions);
    const label = `seed ${seed} ${JSON.stringify(options)}`;
    assertSameAnswers(resolverFor(folder, options), questions, expected, label);
  }
});

testWithEsbuild("resolves real packages as esbuild does", async () => {
  const root = fs.realpathSync(packagePath(".."));
  const folder = { root, path: (name) => path.join(root, name) };
  const { dependencies } = JSON.parse(fs.readFileSync(folder.path("package.json"), "utf8"));
  const questions = Object.keys(dependencies).flatMap((name) => {
    const { exports } = JSON.parse(fs.readFileSync(packagePath(`${name}/package.json`), "utf8"));
    const subpaths = [
      ".",
      "./package.json",
      "./index",
      ...Object.keys(exports ?? {}).filter((key) => /^\.\/[^*]*$/.test(key)),
    ];
    return subpaths.flatMap((subpath) =>
      ["import-statement", "require-call"].map((kind) => [name + subpath.slice(1), ".", kind])
    );
  });
  for (const platform of ["browser", "node", "neutral"]) {
    // The package "bun" shares its name with the built-in module.
    const asked = questions.filter(([specifier]) => specifier !== "bun");
    assertSameAnswers(
      resolverFor(folder, { platform }),
      asked,
      await esbuildAnswers(folder, { platform }, asked),
      platform,
    );
  }
});

const ASK_NODE = `
  const fs = require("fs"), path = require("path"), { createRequire } = require("module");
  const answers = JSON.parse(fs.readFileSync(0, "utf8")).map(([root, questions]) => questions.map(([specifier, from]) => {
    try {
      const found = createRequire(path.join(root, from, "importer.js")).resolve(specifier);
      return path.isAbsolute(found) ? path.relative(root, found) : "external:" + found;
    } catch { return "missing"; }
  }));
  console.log(JSON.stringify(answers));`;

Deno.test("finds the file that Node's require finds in random projects", () => {
  using folders = new DisposableStack();
  const questions = allQuestions(["require-call"]).filter(([specifier]) => !/.[?#]/.test(specifier));
  const projects = Array.from({ length: Math.ceil(ROUNDS / 4) }, (_, seed) => {
    const files = randomProject(seeded(seed), [[".js", 0.7], [".json", 0.2]]);
    return folders.use(tree(files, { "node_modules/three": "../linked" }));
  });
  const input = JSON.stringify(projects.map(({ root }) => [root, questions]));
  const answers = JSON.parse(spawn("node", ["--no-deprecation", "-e", ASK_NODE], { input }).stdout);
  const options = { platform: "node", conditions: [], mainFields: ["main"], resolveExtensions: [".js", ".json"] };
  for (const [seed, folder] of projects.entries()) {
    // A bundler is more lenient, so only what Node finds is compared.
    const isFound = (_, index) => answers[seed][index] !== "missing";
    assert.ok(questions.filter(isFound).length > 50);
    assertSameAnswers(
      resolverFor(folder, options),
      questions.filter(isFound),
      answers[seed].filter(isFound),
      `seed ${seed}`,
    );
  }
});

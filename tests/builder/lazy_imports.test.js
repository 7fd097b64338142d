import assert from "node:assert/strict";
import { project } from "../support/project.js";
import { seeded } from "../support/random.js";

const inPackage = (files, manifest = { sideEffects: false }) => ({
  "package.json": `{ "type": "module" }`,
  "node_modules/kit/package.json": JSON.stringify({ type: "module", main: "index.js", ...manifest }),
  ...Object.fromEntries(Object.entries(files).map(([name, text]) => [`node_modules/kit/${name}`, text])),
});

/** Checks that the outputs are the same when everything is loaded. Gives what they print, and the package's inputs. */
async function built(main, files, { manifest, more, ...options } = {}) {
  using folder = project({ "main.js": main, ...inPackage(files, manifest), ...more });
  assert.deepEqual(await folder.outputs(options), await folder.outputs({ ...options, lazyImports: false }));
  const { metafile, warnings } = await folder.build({ ...options, metafile: true });
  assert.deepEqual(warnings, []);
  const loaded = Object.keys(metafile.inputs).flatMap((path) =>
    /^node_modules\/kit\/(.*?)(?:\.js)?$/.exec(path)?.[1] ?? []
  );
  return { printed: folder.run("out/main.js"), loaded: loaded.sort().join(" ") };
}

const LEAVES = { "a.js": `export const a = "A";`, "b.js": `export const b = "B";` };
const ROUTES = {
  "export from": [`import { a } from "kit"; console.log(a)`, `export { a } from "./a.js"; export { b } from "./b.js";`],
  "import, then export": [
    `import { a } from "kit"; console.log(a)`,
    `import { a } from "./a.js"; import { b } from "./b.js"; export { a, b };`,
  ],
  "export * as": [
    `import { one } from "kit"; console.log(one.a)`,
    `export * as one from "./a.js"; export * as two from "./b.js";`,
  ],
  "export *": [`import { a } from "kit"; console.log(a)`, `export * from "./b.js"; export * from "./a.js";`],
  "a namespace's member": [
    `import * as kit from "kit"; console.log(kit.a)`,
    `export * from "./a.js"; export { b } from "./b.js";`,
  ],
  "unused code": [
    `import { first } from "kit"; console.log(first())`,
    `import { a } from "./a.js"; import { b } from "./b.js";
     export const first = () => a, second = () => [b, import("./b.js")];`,
  ],
};

for (const [name, [main, index]] of Object.entries(ROUTES)) {
  Deno.test(`only what is wanted is loaded, through ${name}`, async () => {
    assert.deepEqual(await built(main, { "index.js": index, ...LEAVES }), { printed: "A", loaded: "a index" });
  });
}

const BARREL = { "index.js": `export { a } from "./a.js"; export * from "./b.js";`, ...LEAVES };

Deno.test("wants pass through the user's own index files", async () => {
  const more = { "ui.js": `export * from "kit"; export * as kit from "kit";` };
  const result = await built(`import { a, kit } from "./ui.js"; console.log(a, kit.a)`, BARREL, { more });
  assert.deepEqual(result, { printed: "A A", loaded: "a index" });
});

Deno.test("a namespace that escapes, import() and require() want everything", async () => {
  for (const kit of [`all`, `await import("kit")`, `require("kit")`]) {
    const main = `import * as all from "kit"; console.log(Object.keys(${kit}).join())`;
    assert.deepEqual(await built(main, BARREL), { printed: "a,b", loaded: "a b index" });
  }
});

Deno.test("a folder with a package.json of its own says for itself whether it has side effects", async () => {
  for (const path of ["./loud/index.js", "./loud/deep/more.js", "./loud"]) {
    const files = {
      ...LEAVES,
      "index.js": `export { loud } from "${path}"; export { b } from "./quiet"; export { a } from "./a.js";`,
      "loud/package.json": `{ "sideEffects": true }`,
      "loud/index.js": `export const loud = console.log("loud");`,
      "loud/deep/more.js": `export const loud = console.log("loud");`,
      "quiet/package.json": `{ "sideEffects": false }`,
      "quiet/index.js": `export const b = console.log("quiet");`,
    };
    const { printed, loaded } = await built(`import { a } from "kit"; console.log(a)`, files);
    assert.equal(printed, "loud\nA");
    assert.doesNotMatch(loaded, /quiet/);
  }
});

Deno.test("what has side effects still runs, if the module that imports it is used", async () => {
  const files = {
    ...BARREL,
    "index.js": `export { loud } from "./loud.js"; ${BARREL["index.js"]}`,
    "loud.js": `console.log("loud"); export const loud = 1;`,
  };
  const result = await built(`import { a } from "kit"; console.log(a)`, files, {
    manifest: { sideEffects: ["loud.js"] },
  });
  assert.deepEqual(result, { printed: "loud\nA", loaded: "a index loud" });
});

Deno.test("a package that declares nothing, and a build that shakes nothing, load it all", async () => {
  for (const options of [{ manifest: {} }, { treeShaking: false }, { ignoreAnnotations: true }]) {
    assert.equal((await built(`import { a } from "kit"; console.log(a)`, BARREL, options)).loaded, "a b index");
  }
});

Deno.test("a package with stylesheets brings them all, in the order of its imports", async () => {
  const files = {
    "index.js": `export { b } from "./b.js"; export { a } from "./a.js";`,
    "a.js": `import "./a.css"; export const a = "A";`,
    "b.js": `import "./b.css"; export const b = console.log("B");`,
    "a.css": "a { top: 0 }",
    "b.css": "b { background: url(./b.txt) }",
    "b.txt": "b",
  };
  for (const sideEffects of [false, ["*.css"]]) {
    using folder = project({
      "main.js": `import { a } from "kit"; console.log(a)`,
      ...inPackage(files, { sideEffects }),
    });
    await folder.build({ minify: true });
    assert.match(folder.read("out/main.css"), /^b\{background:url\(data:.*\}a\{top:0\}/);
    assert.equal(folder.run("out/main.js"), "A");
  }
});

Deno.test("a pattern that may name a stylesheet keeps those that only unwanted files import", async () => {
  const files = {
    "index.js": `export { b } from "./b.js"; export { a } from "./a.js";`,
    "a.js": `export const a = "A";`,
    "b.js": `import "./style/b.css"; export const b = "B";`,
    "style/b.css": "b { top: 0 }",
  };
  for (const pattern of ["*.css", "*.{less,css}", "**/style/*"]) {
    using folder = project({
      "main.js": `import { a } from "kit"; console.log(a)`,
      ...inPackage(files, { sideEffects: [pattern] }),
    });
    await folder.build({ minify: true });
    assert.equal(folder.read("out/main.css"), "b{top:0}\n", pattern);
  }
});

Deno.test("a cycle is entered where the source enters it", async () => {
  const files = {
    "index.js": `export { way } from "./way.js"; export { Base } from "./base.js"; export { b } from "./b.js";`,
    "way.js": `import "./derived.js"; export const way = 1;`,
    "derived.js": `import { Base } from "./base.js"; export class Derived extends Base {}`,
    "base.js": `import { Derived } from "./derived.js"; export class Base { static child = () => Derived; }`,
    ...LEAVES,
  };
  const result = await built(`import { Base } from "kit"; console.log(Base.child().name)`, files);
  assert.deepEqual(result, { printed: "Derived", loaded: "base derived index way" });
});

Deno.test("names from CommonJS come through stars, and mistakes in wanted names show", async () => {
  const files = {
    "index.js": `export * from "./a.js"; export * from "./old.cjs"; export * from "./b.js"; export * from "./twin.js";`,
    "old.cjs": `exports["o" + "ld"] = "old";`,
    "twin.js": `export const b = "twin";`,
    ...LEAVES,
  };
  assert.equal((await built(`import { old } from "kit"; console.log(old)`, files)).printed, "old");
  await assert.rejects(built(`import { b } from "kit"; console.log(b)`, files), /ambiguous/);
  await assert.rejects(built(`import { c } from "kit";`, BARREL), /no export named "c"/);
});

Deno.test("plugins hear nothing of what is not wanted, and its errors show only without lazyImports", async () => {
  const files = { ...LEAVES, "index.js": ROUTES["export from"][1], "b.js": "export const b = ;" };
  using folder = project({ "main.js": `import { a } from "kit"; console.log(a)`, ...inPackage(files) });
  const heard = [];
  const setup = (build) => {
    for (const hook of [build.onResolve, build.onLoad]) {
      hook({ filter: /[ab]\.js$/ }, ({ path }) => void heard.push(path));
    }
  };
  await folder.build({ plugins: [{ name: "listen", setup }] });
  assert.deepEqual(heard, ["./a.js", folder.path("node_modules/kit/a.js")]);
  await assert.rejects(folder.build({ lazyImports: false }), /kit\/b\.js:1:17/);
});

Deno.test("the user's own files are loaded, whatever the user's package.json says", async () => {
  using folder = project({
    "main.js": `import { a } from "./index.js"; console.log(a)`,
    "package.json": `{ "sideEffects": false }`,
    ...BARREL,
    "b.js": "export const b = ;",
  });
  await assert.rejects(folder.build(), /b\.js:1:17/);
});

/** Module `n` has `vn`, a function that gives all that it can reach, and passes on names of later modules. */
function randomPackage({ below, chance, pick }, count) {
  const files = {};
  const offers = Array.from({ length: count }, (_, index) => [`v${index}`]);
  for (let index = count - 1; index >= 0; index--) {
    const lines = [];
    const calls = [];
    for (let step = 0; index < count - 1 && step < 4; step++) {
      const other = index + 1 + below(count - index - 1);
      const [from, name, local] = [`from "./m${other}.js";`, pick(offers[other]), `n${index}_${step}`];
      const [head, ...members] = name.split(".");
      const rest = members.map((member) => `.${member}`).join("");
      const [line, reached, exported] = pick([
        [`export { ${head} as ${local} } ${from}`, null, [local + rest]],
        [`export * ${from}`, null, offers[other]],
        [`export * as ${local} ${from}`, null, [`${local}.${name}`]],
        [`import { ${head} as ${local} } ${from} export { ${local} };`, local + rest, [local + rest]],
        [`import * as ${local} ${from}`, `${local}.${name}`, []],
      ]);
      lines.push(line);
      offers[index].push(...exported);
      if (reached !== null && chance(0.5)) calls.push(`${reached}()`);
    }
    if (chance(0.15)) lines.push(`import { v${below(count)} as back } from "./m0.js";`.replace(/v\d+/, "v0"));
    files[`m${index}.js`] = `${lines.join("\n")}\nexport function v${index}() { return [${index}, ${calls}]; }`;
  }
  return { files, wanted: [pick(offers[0]), pick(offers[0])] };
}

Deno.test("random packages give what Node gives, however little of them is loaded", async () => {
  const mains = {};
  const packages = {};
  for (let seed = 0; seed < 60; seed++) {
    const { files, wanted } = randomPackage(seeded(seed), 12);
    for (const [name, text] of Object.entries(files)) packages[`p${seed}/${name}`] = text;
    mains[`use${seed}.js`] = `import * as kit from "kit/p${seed}/m0.js";
      console.log(JSON.stringify([${wanted.map((name) => `kit.${name}()`)}]));`;
  }
  const main = Object.keys(mains).map((name) => `import "./${name}";`).join("");
  using source = project({ "main.js": main, ...inPackage(packages), ...mains });
  for (const minify of [false, true]) {
    const { printed, loaded } = await built(main, packages, { more: mains, minify });
    assert.equal(printed, source.run("main.js"));
    assert.ok(loaded.split(" ").length < 0.9 * Object.keys(packages).length);
  }
});

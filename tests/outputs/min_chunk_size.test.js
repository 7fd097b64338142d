import assert from "node:assert/strict";
import { context } from "../../mod.ts";
import { buildAndRun } from "../link/support.js";
import { project } from "../support/project.js";
import { seeded } from "../support/random.js";

const numbers = (length) => Array.from({ length }, (_, index) => index);

/** Twenty lazy routes, which each use six of forty components. The page itself uses four. Every module logs. */
function application() {
  const { below } = seeded(1);
  const using = (count) => {
    const unused = numbers(40);
    return numbers(count).map(() => unused.splice(below(unused.length), 1))
      .map(([part]) => `import { part${part} } from "./part${part}.js"; part${part}();`).join("");
  };
  const routes = numbers(20).map((route) => `() => import("./route${route}.js")`);
  const files = { "main.js": `${using(4)} for (const load of [${routes}]) { console.log("next"); await load(); }` };
  for (const route of numbers(20)) files[`route${route}.js`] = `${using(6)} console.log("route ${route}");`;
  for (const part of numbers(40)) {
    const markup = "x".repeat(200 + below(1000));
    files[`part${part}.js`] = `console.log("part ${part}"); export const part${part} = () => String(["${markup}"]);`;
  }
  return { ...files, "package.json": `{ "type": "module" }` };
}

/** The requests for the page, for a route that is opened first, and for all routes; and the bytes for that route. */
function trafficOf({ outputs }) {
  const loadedBy = (...entryPoints) => {
    const files = new Set(Object.keys(outputs).filter((name) => entryPoints.includes(outputs[name].entryPoint)));
    for (const file of files) {
      for (const { path, kind } of outputs[file].imports) if (kind === "import-statement") files.add(path);
    }
    return [...files];
  };
  const page = loadedBy("main.js");
  const visits = numbers(20).map((route) => loadedBy("main.js", `route${route}.js`));
  const mean = (measure) => visits.reduce((sum, files) => sum + measure(files), 0) / visits.length;
  return {
    page: page.length,
    route: mean((files) => files.length - page.length),
    all: Object.keys(outputs).length,
    kilobytes: Math.round(mean((files) => files.reduce((sum, file) => sum + outputs[file].bytes, 0)) / 100) / 10,
  };
}

Deno.test("twenty lazy routes take fewer requests, and run as before", async () => {
  using folder = project(application());
  const expected = folder.run("main.js");
  const traffic = {};
  const sizes = [];
  for (const minChunkSize of [0, 2000, 5000, 20_000]) {
    const { metafile } = await folder.build({ splitting: true, minify: true, metafile: true, minChunkSize });
    assert.equal(folder.run("out/main.js"), expected);
    const { kilobytes, ...requests } = trafficOf(metafile);
    traffic[minChunkSize] = requests;
    sizes.push(kilobytes);
  }
  // docs/outputs.md shows these figures.
  assert.deepEqual(traffic, {
    0: { page: 6, route: 6, all: 56 },
    2000: { page: 2, route: 4.1, all: 30 },
    5000: { page: 2, route: 2.95, all: 25 },
    20_000: { page: 2, route: 1, all: 22 },
  });
  [10.8, 13.6, 20.5, 26.6].forEach((size, place) => assert.ok(Math.abs(sizes[place] - size) < 1, sizes.join()));
});

Deno.test("a merged chunk runs nothing for an entry that does not import it", async () => {
  const files = {
    "a.js": `import "./ab.js"; import "./ac.js";`,
    "b.js": `import "./bc.js"; import "./ab.js";`,
    "c.js": `console.log(require("./bc.js") && "c"); import "./ac.js";`,
    ...Object.fromEntries(["ab", "ac", "bc"].map((name) => [`${name}.js`, `console.log("${name}"); export {};`])),
  };
  for (const format of ["esm", "cjs", "iife"]) {
    const options = { entryPoints: ["a.js", "b.js", "c.js"], splitting: true, format, minChunkSize: 1000 };
    const { printed, outputs } = await buildAndRun(files, options, ["out/a.js", "out/b.js", "out/c.js"]);
    assert.deepEqual(printed, ["ab | ac", "bc | ab", "ac | bc | c"]);
    assert.equal(Object.keys(outputs).length, 4);
  }
});

Deno.test("merging moves no external, and nothing that runs before one", async () => {
  const { printed } = await buildAndRun(
    {
      "a.js": `import "./polyfill.js"; import "./far.js"; import "./ac.js";`,
      "b.js": `import "./polyfill.js"; import "./far.js"; import "./bc.js";`,
      "c.js": `import "./ac.js"; import "./bc.js";`,
      "d.js": `import "./polyfill.js";`,
      "far.js": `import "far"; console.log("near");`,
      "node_modules/far/index.js": `console.log("far");`,
      ...Object.fromEntries(["polyfill", "ac", "bc"].map((name) => [`${name}.js`, `console.log("${name}");`])),
    },
    { entryPoints: ["a.js", "b.js", "c.js", "d.js"], splitting: true, external: ["far"], minChunkSize: 1000 },
    ["out/a.js", "out/c.js"],
  );
  assert.deepEqual(printed, ["polyfill | far | near | ac", "ac | bc"]);
});

Deno.test("a rebuild sees a chunk outgrow the limit, though only a function's body changed", async () => {
  const shared = (name, length) => `export function ${name}() { return "${"x".repeat(length)}"; }`;
  const using = (...names) => names.map((name) => `import { ${name} } from "./${name}.js"; log(${name});`).join("");
  using folder = project({
    "a.js": using("ab"),
    "b.js": using("ab", "bc"),
    "c.js": using("bc"),
    "ab.js": shared("ab", 10),
    "bc.js": shared("bc", 10),
  });
  const entryPoints = ["a.js", "b.js", "c.js"];
  const builder = await context(folder.options({ entryPoints, splitting: true, minChunkSize: 500, write: false }));
  try {
    assert.equal((await builder.rebuild()).outputFiles.length, 4);
    folder.write({ "ab.js": shared("ab", 600) });
    assert.equal((await builder.rebuild()).outputFiles.length, 5);
  } finally {
    await builder.dispose();
  }
});

// What plugins that were written for esbuild rely on.
import assert from "node:assert/strict";
import { buildSync, context, transformSync } from "../../mod.ts";
import { bundleAndRun, project } from "../support/project.js";
import { errorsOf } from "../support/run.js";

const plugin = (setup) => ({ plugins: [{ name: "test", setup }] });

function withMap(code, map) {
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify({ version: 3, ...map }))}`;
}

async function sourcesAfterLoading(resultOf) {
  using folder = project({ "src/a.page": "" });
  const options = plugin((build) => build.onLoad({ filter: /page$/ }, () => resultOf(folder)));
  return JSON.parse((await folder.outputs({ sourcemap: true, ...options }))["out/a.js.map"]).sources;
}

Deno.test("plugins: an entry point is in the file namespace only if it names a file", async () => {
  using folder = project({ "a.js": "", "b.js": "" });
  const seen = [];
  const options = plugin((build) =>
    build.onResolve({ filter: /./ }, (args) => void seen.push([args.path, args.namespace]))
  );
  await folder.outputs({ entryPoints: ["a.js", "./b"], ...options });
  assert.deepEqual(seen, [["./a.js", "file"], ["./b", ""]]);
});

Deno.test("plugins: the files that a pattern matches are loaded, and not resolved", async () => {
  const { printed } = await bundleAndRun(
    { "a.js": "console.log(require(`./l/${Date.name}.js`))", "l/Date.js": "" },
    plugin((build) => {
      build.onResolve({ filter: /./ }, ({ kind }) => ({ external: kind !== "entry-point" }));
      build.onLoad({ filter: /Date/ }, () => ({ contents: "module.exports = 1" }));
    }),
  );
  assert.equal(printed, "1");
});

Deno.test("plugins: an attribute can choose how a data URL is loaded", async () => {
  const { printed } = await bundleAndRun(
    { "a.js": `import size from "data:text/javascript," with { size: "large" }; console.log(size)` },
    plugin((build) =>
      build.onLoad({ filter: /./, namespace: "dataurl" }, (args) => ({ contents: args.with.size, loader: "text" }))
    ),
  );
  assert.equal(printed, "large");
});

Deno.test("plugins: a stylesheet that is imported twice is loaded once", async () => {
  using folder = project({ "a.css": `@import "b.css" print; @import "b.css" screen;`, "b.css": "a { top: 0 }" });
  let loads = 0;
  await folder.outputs(plugin((build) => build.onLoad({ filter: /b\.css$/ }, () => void loads++)));
  assert.equal(loads, 1);
});

Deno.test("plugins: a loaded file's map is read from beside the file, and an empty one is no map", async () => {
  const map = { sources: ["a.source"], sourcesContent: ["go"], names: [], mappings: "AAAA" };
  const elsewhere = (folder) => ({ contents: withMap("go()", map), resolveDir: folder.path("elsewhere") });
  assert.deepEqual(await sourcesAfterLoading(elsewhere), ["../src/a.source"]);
  const empty = () => ({ contents: withMap("go()", { sources: [], names: [], mappings: "" }) });
  assert.deepEqual(await sourcesAfterLoading(empty), ["../src/a.page"]);
});

Deno.test("plugins: resolve() gives an external's suffix apart from its path", async () => {
  using folder = project({ "a.js": "" });
  let result;
  await folder.outputs(plugin((build) => {
    build.onResolve({ filter: /^short$/ }, () => ({ path: "long", suffix: "?raw", external: true }));
    build.onStart(async () => void (result = await build.resolve("short", { kind: "import-statement" })));
  }));
  assert.deepEqual([result.path, result.suffix, result.external], ["long", "?raw", true]);
});

Deno.test("plugins: an empty list is no result, and null is no options", async () => {
  const options = plugin((build) => build.onEnd(() => Promise.all([])));
  assert.equal((await bundleAndRun({ "a.js": "console.log(1)" }, options)).printed, "1");
  assert.equal(transformSync("go()", null).code, "go();\n");
});

Deno.test("plugins: onDispose follows a failed build, and only the first dispose", async () => {
  using folder = project({ "a.js": "1 1" });
  let disposals = 0;
  const options = plugin((build) => build.onDispose(() => disposals++));
  await errorsOf(folder.build(options));
  assert.equal(disposals, 1);
  const builder = await context(folder.options(options));
  await builder.dispose();
  await builder.dispose();
  assert.equal(disposals, 2);
});

Deno.test("plugins: a rebuild in watch mode hands onEnd its metafile", async () => {
  using folder = project({ "a.js": "go()", "b.js": "stop()" });
  let end;
  const nextInputs = () => new Promise((resolve) => end = ({ metafile }) => resolve(Object.keys(metafile.inputs)));
  const builder = await context(folder.options({ metafile: true, ...plugin((build) => build.onEnd((it) => end(it))) }));
  try {
    const [first] = await Promise.all([nextInputs(), builder.watch()]);
    const second = nextInputs();
    folder.write({ "a.js": `import "./b.js"` });
    assert.deepEqual([first, await second], [["a.js"], ["b.js", "a.js"]]);
  } finally {
    await builder.dispose();
  }
});

Deno.test("plugins: options are read once, after setup, and may be inherited", async () => {
  using folder = project({ "a.js": "" });
  const options = plugin((build) => build.onStart(() => void (build.initialOptions.banner.js = "// late")));
  assert.equal((await folder.outputs({ banner: { js: "// early" }, ...options }))["out/a.js"], "// early\n");
  const inheriting = Object.create({ write: false, minify: true, stdin: { contents: "go(1 + 1)" } });
  assert.equal(buildSync(inheriting).outputFiles[0].text, "go(2);\n");
});

Deno.test("plugins: a virtual module and stdin follow only a tsconfig.json that the options name", async () => {
  using folder = project({ "tsconfig.json": `{ "compilerOptions": { "jsxFactory": "h" } }` });
  const source = { loader: "tsx", resolveDir: folder.root };
  const options = {
    entryPoints: [],
    stdin: { ...source, sourcefile: "a.tsx", contents: `import "virtual"; go(<a />)` },
    ...plugin((build) => {
      build.onResolve({ filter: /^virtual$/ }, ({ path }) => ({ path, namespace: "virtual" }));
      build.onLoad({ filter: /^virtual$/ }, () => ({ ...source, contents: "go(<b />)" }));
    }),
  };
  const factories = async (more) =>
    (await folder.outputs({ ...options, ...more }))["out/stdin.js"].match(/\w+(?=\(")/g);
  assert.deepEqual(await factories(), ["createElement", "createElement"]);
  assert.deepEqual(await factories({ tsconfig: "tsconfig.json" }), ["h", "h"]);
});

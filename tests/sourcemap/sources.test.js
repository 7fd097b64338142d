// How a map names its sources, and which of them it tells debuggers to step over.
import assert from "node:assert/strict";
import { transform } from "../../mod.ts";
import { project } from "../support/project.js";

const mapText = (fields) => JSON.stringify({ version: 3, names: [], mappings: "AAAA", ...fields });
const compiled = (name, fields) => ({
  [name]: `log(1);\n//# sourceMappingURL=${name.split("/").at(-1)}.map`,
  [`${name}.map`]: mapText(fields),
});

async function mapOf(files, options = () => ({})) {
  using folder = project(files);
  const outputs = await folder.outputs({ sourcemap: true, ...options(folder) });
  return JSON.parse(Object.entries(outputs).find(([name]) => name.endsWith(".map"))[1]);
}

const ignoredIn = ({ sources, ignoreList = [] }) => ignoreList.map((index) => sources[index]);

Deno.test("an input map's sources are named from the output", async () => {
  const cases = [
    [null, undefined, ""],
    [null, "src", ""],
    ["", undefined, ""],
    ["view.vue?type=style&path=a/../b", undefined, "../lib/view.vue?type=style&path=a/../b"],
    ["page.html#script", "../src", "../src/page.html#script"],
    ["what%3F.ts", undefined, "../lib/what%3F.ts"],
    ["c#/real.ts", undefined, "../lib/c%23/real.ts"],
    ["/b.ts", "https://cdn.test/v1", "https://cdn.test/v1/b.ts"],
    ["b.ts?x", "webpack://app/", "webpack://app/b.ts?x"],
    ["https://other.test/b.ts", "https://cdn.test/", "https://other.test/b.ts"],
  ];
  for (const [source, sourceRoot, expected] of cases) {
    const map = await mapOf({ ...compiled("lib/in.js", { sources: [source], sourceRoot }), "lib/c#/real.ts": "" });
    assert.deepEqual(map.sources, [expected]);
  }
});

Deno.test("the text of a source with a query is found on disk", async () => {
  const map = await mapOf({ ...compiled("in.js", { sources: ["in.ts?v=2"] }), "in.ts": "original" });
  assert.deepEqual(map.sourcesContent, ["original"]);
});

Deno.test("dependencies, and what an input map ignores, are in the ignoreList", async () => {
  const map = await mapOf({
    "in.js": 'import "plain"; import "built"; import "./vendor.js"; import "./my_node_modules/a.js"; log(0)',
    "node_modules/plain/index.js": "log(1)",
    "my_node_modules/a.js": "log(2)",
    ...compiled("node_modules/built/index.js", { sources: ["webpack://built/main.ts"] }),
    ...compiled("vendor.js", { sources: ["own.ts", "theirs.ts", "node_modules/x/a.js"], x_google_ignoreList: [1] }),
  });
  assert.deepEqual(ignoredIn(map), [
    "../node_modules/plain/index.js",
    "webpack://built/main.ts",
    "../theirs.ts",
    "../node_modules/x/a.js",
  ]);
});

Deno.test("a package in Deno's cache is a dependency", async () => {
  const cached = "cache/npm/registry.test/@a/b/1.2.3/main.js";
  const map = await mapOf({ "in.js": `import "./${cached}"; log(0)`, [cached]: "log(1)" });
  assert.deepEqual(ignoredIn(map), [`../${cached}`]);
});

Deno.test("a project that lies in node_modules is not its own dependency", async () => {
  const inside = (folder) => ({ absWorkingDir: folder.path("node_modules/app"), entryPoints: ["in.js"] });
  assert.equal((await mapOf({ "node_modules/app/in.js": "log(1)" }, inside)).ignoreList, undefined);
});

Deno.test("transform keeps an input map's ignoreList", async () => {
  const url = `data:application/json;base64,${btoa(mapText({ sources: ["a.ts", "b.ts"], ignoreList: [1] }))}`;
  const { map } = await transform(`log(1)\n//# sourceMappingURL=${url}`, { sourcemap: true });
  assert.deepEqual(ignoredIn(JSON.parse(map)), ["b.ts"]);
});

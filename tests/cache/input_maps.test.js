import assert from "node:assert/strict";
import { transformSync } from "../../mod.ts";
import { project } from "../support/project.js";

function compiled(source) {
  const { code, map } = transformSync(source, { loader: "ts", sourcefile: "word.ts", sourcemap: "external" });
  return { "word.js": `${code}//# sourceMappingURL=word.js.map\n`, "word.js.map": map };
}

Deno.test("a decoded input map from the cache gives the same map, and follows its file", async () => {
  using folder = project(compiled(`type A = 1;\nexport const word: string = String("é");`));
  const mapWith = async (cache) => {
    const { outputFiles, warnings } = await folder.build({ cache, minify: true, sourcemap: true, write: false });
    return [outputFiles[0].text, warnings.length];
  };
  const changes = [{}, {}, compiled(`\n\n\nexport const word: string = String("é");`), { "word.js.map": "{" }, {}];
  for (const [index, change] of changes.entries()) {
    folder.write({ ...change, "main.ts": `import { word } from "./word.js"; console.log(word, ${index});` });
    const [map, warnings] = await mapWith("cache");
    assert.deepEqual([map, warnings], await mapWith(false));
    assert.equal(map.includes("word.ts"), warnings === 0);
  }
});

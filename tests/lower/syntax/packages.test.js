import assert from "node:assert/strict";
import { parse } from "acorn";
import { build } from "../../../mod.ts";
import { packagePath, trace } from "../../support/run.js";

/** Bundles `contents` with the tests' packages for ES2015, and gives what it logs. */
async function traceBundle(contents) {
  const stdin = { contents, resolveDir: packagePath("..") };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, target: "es2015", logLevel: "silent" });
  parse(outputFiles[0].text, { ecmaVersion: 2015 });
  return trace(outputFiles[0].text, { AbortController });
}

Deno.test("packages: three works at es2015", async () => {
  const source = `
    import { BoxGeometry, Mesh, Raycaster, Vector3 } from "three";
    const hits = new Raycaster(new Vector3(0.1, 0.2, 5), new Vector3(0, 0, -1)).intersectObject(new Mesh(new BoxGeometry(2, 2, 2)));
    log(hits[0].distance, new Vector3().isVector3, Vector3.name);`;
  assert.deepEqual(await traceBundle(source), ["4 true Vector3"]);
});

Deno.test("packages: rxjs, from its TypeScript source, works at es2015", async () => {
  const source = `
    import { from, lastValueFrom, map, toArray } from ${JSON.stringify(packagePath("rxjs/src/index.ts"))};
    async function* count() { yield 1; yield* [2, 3]; }
    lastValueFrom(from(count()).pipe(map((n) => n ** 2), toArray())).then(log);`;
  assert.deepEqual(await traceBundle(source), ["[1,4,9]"]);
});

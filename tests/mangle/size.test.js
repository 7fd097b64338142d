import assert from "node:assert/strict";
import fs from "node:fs";
import { gzipSync } from "node:zlib";
import * as esbuild from "esbuild";
import { transformSync } from "../../mod.ts";
import { packagePath } from "../support/run.js";

const OPTIONS = { minify: true, legalComments: "none", logLevel: "silent" };

for (const file of ["lodash/lodash.js", "react-dom/cjs/react-dom-client.production.js"]) {
  Deno.test(`${file} is smaller than esbuild makes it, and a second run gains little`, async () => {
    const source = fs.readFileSync(packagePath(file), "utf8");
    const theirs = (await esbuild.transform(source, OPTIONS)).code;
    await esbuild.stop();
    const once = transformSync(source, OPTIONS).code;
    const twice = transformSync(once, OPTIONS).code;
    assert.ok(gzipSync(once).length < gzipSync(theirs).length);
    assert.ok(Math.abs(twice.length / once.length - 1) < 0.002, `${once.length} became ${twice.length}`);
  });
}

// MINIFY_PROGRAMS sets how many programs are tried, and MINIFY_SEED the first seed.
import assert from "node:assert/strict";
import process from "node:process";
import { transformSync } from "../../mod.ts";
import { createRunner, randomProgram } from "./random_programs.js";

const COUNT = Number(process.env.MINIFY_PROGRAMS ?? 400);
const FIRST = Number(process.env.MINIFY_SEED ?? 0);

const OPTIONS = [{ minify: true }, { minifySyntax: true }, { minify: true }, { minify: true, keepNames: true }];

Deno.test("random programs do the same after minifying", () => {
  const run = createRunner();
  for (let seed = FIRST; seed < FIRST + COUNT; seed++) {
    const source = randomProgram(seed);
    const { code } = transformSync(source, { ...OPTIONS[seed % OPTIONS.length], logLevel: "silent" });
    assert.equal(run(code), run(source), `Seed ${seed} differs:\n${source}\n\n${code}`);
  }
});

// The cache can never change a result. CACHE_SEEDS sets how many projects are tried.
import assert from "node:assert/strict";
import { build } from "../../mod.ts";
import { EDITS, outcomeOf, randomProject, VARIANTS } from "../builder/random_edits.js";
import { seeded } from "../support/random.js";
import { spawn } from "../support/run.js";
import { cacheFiles, DAMAGES, MODULE_URL } from "./support.js";

const SEEDS = Number(Deno.env.get("CACHE_SEEDS") ?? 4);

const CHANGES = [
  {},
  {},
  {},
  { target: "es2020" },
  { format: "cjs", splitting: false },
  { define: { "globalThis.key": '"1"' } },
  { keepNames: true },
  { sourcemap: false },
  { banner: { js: "// banner" } },
];

/** A plugin whose answers are its own business. Its text also runs in other processes. */
function pluginFor(word) {
  const load = () => ({ contents: `console.log(${JSON.stringify(word)})` });
  return word === null ? [] : [{ name: "word", setup: (build) => build.onLoad({ filter: /one\.js$/ }, load) }];
}

function inNewProcess(options, word) {
  const script = `import { build } from ${MODULE_URL};
    const assert = { fail(failure) { throw failure; } };
    const plugins = (${pluginFor})(${JSON.stringify(word)});
    const options = { ...${JSON.stringify(options)}, mangleProps: ${options.mangleProps}, plugins };
    console.log(JSON.stringify(await (${outcomeOf})(build(options))));`;
  const { status, stdout, stderr } = spawn("deno", ["run", "-A", "-"], { input: script });
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

async function compareAfterEdits(seed, steps, buildWithCache) {
  const random = seeded(seed);
  using folder = randomProject(random);
  const cache = folder.path(".cache");
  const base = { write: false, sourcemap: true, metafile: true, loader: { ".svg": "file" }, cache };
  let successes = 0;
  for (let step = 0; step < steps; step++) {
    const options = folder.options({ ...base, ...VARIANTS[seed % VARIANTS.length], ...random.pick(CHANGES) });
    const word = random.pick([null, null, null, null, "one", "two"]);
    const expected = await outcomeOf(build({ ...options, cache: false, plugins: pluginFor(word) }));
    const actual = await buildWithCache(options, word);
    assert.equal(JSON.stringify(actual), JSON.stringify(expected), `seed ${seed}, step ${step}`);
    if (expected.files) successes++;
    const files = cacheFiles(cache);
    if (random.chance(0.2)) random.pick(Object.values(DAMAGES))(random.pick(files), random.pick(files));
    if (random.chance(0.6)) random.pick(EDITS)(folder, random);
  }
  return successes;
}

Deno.test("after random edits, options and damage, a build is the same with the cache as without", async () => {
  const here = (options, word) => outcomeOf(build({ ...options, plugins: pluginFor(word) }));
  let successes = 0;
  for (let seed = 0; seed < SEEDS; seed++) successes += await compareAfterEdits(seed, 40, here);
  assert.ok(successes > SEEDS * 10, `only ${successes} builds succeeded`);
});

Deno.test("the same holds when each build is a process of its own", async () => {
  let successes = 0;
  for (let seed = 0; seed < SEEDS / 2; seed++) successes += await compareAfterEdits(100 + seed, 14, inNewProcess);
  assert.ok(successes > SEEDS, `only ${successes} builds succeeded`);
});

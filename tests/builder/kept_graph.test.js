// A rebuild keeps the graph while edits leave a module's import records alone. These edits all do.
import assert from "node:assert/strict";
import { context } from "../../mod.ts";
import { project } from "../support/project.js";
import { seeded } from "../support/random.js";
import { outcomeOf } from "./random_edits.js";

const NAMES = ["a", "b", "c"];

function filesWith(sideEffects) {
  return {
    "node_modules/kit/package.json": JSON.stringify({ sideEffects }),
    "node_modules/kit/index.js": NAMES.map((name) => `export { ${name} } from "./${name}.js";`).join("\n"),
    ...Object.fromEntries(NAMES.map((name) => [`node_modules/kit/${name}.js`, `export const ${name} = ["${name}"];`])),
  };
}

const mainText = (random) =>
  "\n".repeat(random.below(3)) +
  `import * as kit from "kit"; import * as own from "./own.js"; import text from "./own.js" with { type: "text" };`
    .replace(/import text.*/, (line) => random.chance(0.2) ? line : "") +
  random.pick([
    `console.log(kit.${random.pick(NAMES)});`,
    `console.log(own.${random.pick(NAMES)}, typeof text);`,
    `console.log(kit.a, ${random.below(9)}, { twice: 1, twice: 2 });`,
    `console.log(kit, own);`,
    `console.log(;`,
  ]);

const ownText = (random) =>
  random.pick([
    `export { ${random.pick(NAMES)} as ${random.pick(NAMES)} } from "kit";`,
    `export * from "kit";`,
    `export * from "kit"; export const ${random.pick(NAMES)} = ${random.below(9)};`,
    `import { ${random.pick([...NAMES, "missing"])} as taken } from "kit"; export const a = taken;`,
  ]);

Deno.test("after edits that keep the imports, a rebuild is the same as a fresh build", async () => {
  for (const [seed, sideEffects] of [false, true].entries()) {
    const random = seeded(seed);
    using folder = project({ ...filesWith(sideEffects), "main.js": mainText(random), "own.js": ownText(random) });
    const given = { entryPoints: ["main.js"], write: false, sourcemap: true, metafile: true, cache: false };
    const builder = await context(folder.options(given));
    for (let step = 0; step < 120; step++) {
      if (random.chance(0.6)) folder.write({ "main.js": mainText(random) });
      if (random.chance(0.5)) folder.write({ "own.js": ownText(random) });
      assert.deepEqual(await outcomeOf(builder.rebuild()), await outcomeOf(folder.build(given)), `step ${step}`);
    }
    await builder.dispose();
  }
});

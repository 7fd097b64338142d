// RANDOM_PROGRAMS sets how many programs are tried, and RANDOM_SEED the first seed.
import assert from "node:assert/strict";
import process from "node:process";
import { findDifferences } from "./compare.js";

const COUNT = Number(process.env.RANDOM_PROGRAMS ?? 300);
const FIRST = Number(process.env.RANDOM_SEED ?? 0);
/** How many programs share one Node process, which never frees a module. */
const BATCH = 150;

function listing({ seed, entries, options, files }) {
  const sources = Object.entries(files).map(([name, text]) => `// ${name}\n${text}`);
  return [`Seed ${seed} runs ${entries.join(", ")}, built with ${JSON.stringify(options)}`, ...sources].join("\n\n");
}

Deno.test("random programs do the same in Node after bundling", async () => {
  const differences = [];
  for (let first = FIRST; first < FIRST + COUNT; first += BATCH) {
    const seeds = Array.from({ length: Math.min(BATCH, FIRST + COUNT - first) }, (_, index) => first + index);
    for (const difference of await findDifferences(seeds)) {
      // A long run reports as it goes.
      console.error(`Seed ${difference.seed}: ${difference.problem}`);
      differences.push(difference);
    }
  }
  if (differences.length > 0) assert.fail(`${differences.length} of ${COUNT} differ. ${listing(differences[0])}`);
});

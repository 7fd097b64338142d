// Times calls in one process, ours and esbuild's in turn: `warm_process.ts WORK MODULE`. It prints both as JSON.
import fs from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { pathToFileURL } from "node:url";
import type { Library } from "../../mod.ts";
import { requirePeer, SCRATCH, smallTypeScriptFiles, threeEntry } from "./inputs.ts";
import { median } from "./measure.ts";

const WARM_UP_ROUNDS = 3;

async function milliseconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median time of each piece of work, after `prepare` has made the round's input. */
async function inTurns(
  works: readonly (() => Promise<unknown>)[],
  rounds: number,
  prepare: (round: number) => void,
): Promise<number[]> {
  const samples: number[][] = works.map(() => []);
  for (let round = 0; round < WARM_UP_ROUNDS + rounds; round++) {
    prepare(round);
    for (const [index, work] of works.entries()) samples[index].push(await milliseconds(work));
  }
  return samples.map((times) => median(times.slice(WARM_UP_ROUNDS)));
}

async function rebuilds(tools: readonly Library[], edit: (round: number) => string, minify = false): Promise<number[]> {
  const options = {
    entryPoints: [threeEntry(10)],
    bundle: true,
    minify,
    sourcemap: true,
    format: "esm",
    outdir: join(SCRATCH, "out"),
    write: false,
  } as const;
  const builders = await Promise.all(
    tools.map((tool) => tool.context({ ...options, entryPoints: [...options.entryPoints] })),
  );
  const file = join(SCRATCH, "copy5/math/Vector3.js");
  const original = fs.readFileSync(file, "utf8");
  try {
    return await inTurns(
      builders.map((builder) => () => builder.rebuild()),
      9,
      (round) => fs.writeFileSync(file, original + edit(round)),
    );
  } finally {
    fs.writeFileSync(file, original);
    for (const builder of builders) await builder.dispose();
  }
}

async function transforms(tools: readonly Library[]): Promise<number[]> {
  const files = smallTypeScriptFiles();
  let inputs = files;
  const works = tools.map((tool) => async () => {
    for (const input of inputs) await tool.transform(input, { loader: "ts" });
  });
  const totals = await inTurns(
    works,
    15,
    (round) => inputs = files.map((text) => `${text}\nexport const round = ${round};`),
  );
  return totals.map((total) => total / files.length);
}

/** Every other round has one more, so that the short names of other modules shift. */
function newExport(round: number): string {
  const numbers = round % 2 === 0 ? [round] : [round, round + 100];
  return numbers.map((number) => `\nexport const added${number} = console.log(${number});`).join("");
}

const [work, module] = process.argv.slice(2);
const tools: Library[] = [await import(pathToFileURL(module).href), requirePeer("esbuild")];
const works: Readonly<Record<string, () => Promise<number[]>>> = {
  edit: () => rebuilds(tools, (round) => `\nconsole.log(${round});`),
  relink: () => rebuilds(tools, newExport),
  relinkMinified: () => rebuilds(tools, newExport, true),
  transform: () => transforms(tools),
};
console.log(JSON.stringify(await works[work]()));
await tools[1].stop();

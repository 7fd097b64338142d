// `deno task bench [PART…] [--pairs=N] [--no-rivals]`. Run `npm test` first, which installs what it measures.
import os from "node:os";
import process from "node:process";
import { build, type Library } from "../../mod.ts";
import { NPM_BUILD } from "../npm_options.ts";
import { bundles } from "./bundle_sizes.ts";
import { applications, type Choices, growth, startup, three, typescript } from "./cold.ts";
import { hot } from "./hot.ts";
import { CACHE, requirePeer, ROOT, scratchFile } from "./inputs.ts";
import { BUILT } from "./runtimes.ts";
import { css, sizes } from "./sizes.ts";
import { rebuild, transform } from "./warm.ts";

const PARTS: Readonly<Record<string, (choices: Choices) => void | Promise<void>>> = {
  applications,
  three,
  typescript,
  rebuild,
  hot,
  transform,
  startup,
  growth,
  sizes,
  bundles,
  css,
};

const words = process.argv.slice(2);
const named = words.filter((word) => !/^--(?:pairs=[1-9]\d*|no-rivals)$/.test(word));
const choices = {
  pairs: Number(/--pairs=(\d+)/.exec(words.join(" "))?.[1] ?? 5),
  rivals: !words.includes("--no-rivals"),
};
if (named.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(`Usage: deno task bench [${Object.keys(PARTS).join("] [")}] [--pairs=N] [--no-rivals]`);
  process.exit(1);
}

process.env.BUNDLER_CACHE = CACHE;
scratchFile("empty.mjs", "");
await build({ ...NPM_BUILD, absWorkingDir: ROOT, outdir: BUILT });
scratchFile("dist/package.json", `{ "type": "module" }`);
console.log(`${os.cpus()[0].model}, ${os.availableParallelism()} cores`);
for (const name of named.length > 0 ? named : Object.keys(PARTS)) await PARTS[name](choices);
await requirePeer<Library>("esbuild").stop();

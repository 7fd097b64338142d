// Runs small projects with Deno and as bundles, and gives what each printed.
import fs from "node:fs";
import process from "node:process";
import { projectPath, spawn } from "../support/run.js";
import { startRegistry } from "./deno_registry.js";
import { tree } from "./support.js";

export const REFUSED = "refused";

async function deno(args, cwd, env) {
  const { success, stdout, stderr } = await new Deno.Command(process.execPath, { args, cwd, env }).output();
  const decode = (bytes) => new TextDecoder().decode(bytes).trim();
  return success ? { printed: decode(stdout) } : { printed: REFUSED, reason: decode(stderr) };
}

/** Replaces text in every file that has it, under a folder. */
function tamper(folder, [directory, before, after]) {
  for (const name of folder.list(directory).map((name) => `${directory}/${name}`)) {
    if (!fs.statSync(folder.path(name)).isFile() || !folder.read(name).includes(before)) continue;
    folder.write({ [name]: folder.read(name).replace(before, after) });
  }
}

/**
 * `cached` is what other projects have left in the cache. `install` runs `deno install` first. `tampered` is
 * `[folder, before, after]`, and `later` is more files: either changes the project after a first run.
 */
async function runWithDeno(probe, origin) {
  const { files, entry = "main.ts", cwd = ".", cached, install, tampered, later } = probe;
  const folder = tree(JSON.parse(JSON.stringify(files).replaceAll("WEB", origin)));
  const env = {
    DENO_DIR: folder.path("cache"),
    JSR_URL: origin,
    JSR_NPM_URL: `${origin}/npm/`,
    NPM_CONFIG_REGISTRY: `${origin}/npm/`,
    DENO_NO_UPDATE_CHECK: "1",
    NO_COLOR: "1",
  };
  const run = (...args) => deno(args, folder.path(cwd), env);
  if (cached) await deno(["cache", "--no-config", "--no-lock", "--node-modules-dir=none", ...cached], folder.root, env);
  if (install) await run("install");
  if (tampered || later) await run("run", "-A", entry);
  if (tampered) tamper(folder, tampered);
  if (later) folder.write(later);
  // Deno would mend its cache from the registry, which a build cannot do.
  const flags = ["-A", "--quiet", ...tampered ? ["--cached-only"] : []];
  return { folder, job: { env, entry, cwd: folder.path(cwd) }, theirs: await run("run", ...flags, entry) };
}

/** The cache is found through the environment, so the builds have a process of their own. */
const BUILDER = `
  import { build } from ${JSON.stringify(projectPath("mod.ts"))};
  import { format } from "node:util";
  const results = [];
  for (const { env, entry, cwd } of JSON.parse(await Bun.stdin.text())) {
    Object.assign(process.env, env);
    const lines = [];
    console.log = (...values) => lines.push(format(...values));
    delete globalThis.seen;
    const outfile = env.DENO_DIR + "-out/bundle.mjs";
    try {
      const options = { bundle: true, format: "esm", platform: "node", logLevel: "silent" };
      await build({ ...options, entryPoints: [entry], absWorkingDir: cwd, outfile });
      await import(outfile);
      results.push({ printed: lines.join("\\n") });
    } catch (failure) {
      results.push({ printed: "${REFUSED}", reason: failure.message, errors: failure.errors });
    }
  }
  process.stdout.write(JSON.stringify(results));`;

/** For each probe, `theirs` and `ours`. The registry is gone before the builds start. */
export async function compareWithDeno(probes) {
  const { origin, stop } = startRegistry();
  const runs = [];
  try {
    for (let start = 0; start < probes.length; start += 4) {
      runs.push(...await Promise.all(probes.slice(start, start + 4).map((probe) => runWithDeno(probe, origin))));
    }
  } finally {
    await stop();
  }
  using builder = tree({ "build.mjs": BUILDER });
  const input = JSON.stringify(runs.map(({ job }) => job));
  const { status, stdout, stderr } = spawn("bun", ["--no-install", "build.mjs"], { cwd: builder.root, input });
  for (const { folder } of runs) folder[Symbol.dispose]();
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout).map((ours, index) => ({ ours, theirs: runs[index].theirs }));
}

import { build } from "../api/build.ts";
import { workingDirectory } from "../host/files.ts";
import { dirname, resolve } from "../host/path.ts";
import * as host from "../host/terminal.ts";
import type { PlainBuildOptions } from "../options/types.ts";
import type { Report } from "./keep_building.ts";
import type { BuildPlan } from "./plan.ts";

/** Adds what comes from outside the command line. */
async function completeOptions({ options, stdin, reports }: BuildPlan): Promise<PlainBuildOptions> {
  const complete = { ...options };
  const nodePaths = host.environmentVariable("NODE_PATH")?.split(host.pathListSeparator()).filter(Boolean);
  if (nodePaths !== undefined) complete.nodePaths = nodePaths;
  if (reports.mangleCache !== undefined) {
    complete.mangleCache = (await import("./mangle_cache.ts")).readMangleCache(reports.mangleCache);
  }
  if (stdin !== null) {
    const resolveDir = stdin.sourcefile ? dirname(resolve(workingDirectory(), stdin.sourcefile)) : workingDirectory();
    complete.stdin = { ...stdin, contents: await host.readStdin(), resolveDir };
  }
  return complete;
}

export async function runBuild(plan: BuildPlan): Promise<void> {
  const options = await completeOptions(plan);
  const report: Report | null = options.metafile
    ? async (result) => (await import("./reports.ts")).writeReports(plan.reports, result, options)
    : null;
  if (plan.watch !== null || plan.serve !== null) {
    return (await import("./keep_building.ts")).keepBuilding(plan, options, report);
  }
  // The page needs the bytes behind the metafile's sizes, which the cache does not keep.
  const result = plan.reports.page === undefined
    ? await build(options)
    : await (await import("../api/build_afresh.ts")).buildAfresh(options);
  await report?.(result);
}

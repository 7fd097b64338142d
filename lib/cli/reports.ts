// What `--metafile`, `--mangle-cache` and `--analyze` write after a build.
import type { BuildResult } from "../builder/results.ts";
import { note, refuse } from "../diagnostics/messages.ts";
import { disk, statusOrNull } from "../host/disk.ts";
import { writeFileAtomically } from "../host/files.ts";
import { terminal, writeStderr } from "../host/terminal.ts";
import type { PlainBuildOptions } from "../options/types.ts";
import { mangleCacheText } from "./mangle_cache.ts";
import type { Reports } from "./plan.ts";

/** Whether `path` leads to the same file as one of `others`. */
function isAmong(path: string, others: readonly string[]): boolean {
  if (statusOrNull(path)?.type !== "file") return false;
  const real = disk.realPath(path);
  return others.some((other) => statusOrNull(other) !== null && disk.realPath(other) === real);
}

/** The metafile tells one file imported with different attributes apart as `a.json with { type: 'json' }`. */
function pathsOf(files: object): string[] {
  return Object.keys(files).flatMap((key) => {
    const path = key.replace(/ with \{.*\}$|[?#].*$/s, "");
    return path === key ? key : [key, path];
  });
}

export async function writeReports(reports: Reports, result: BuildResult, options: PlainBuildOptions): Promise<void> {
  const metafile = result.metafile!;
  const files: [path: string, text: string][] = [];
  if (reports.metafile !== undefined) files.push([reports.metafile, `${JSON.stringify(metafile, null, 2)}\n`]);
  if (reports.mangleCache !== undefined) {
    files.push([reports.mangleCache, mangleCacheText(result.mangleCache!, options.mangleCache!)]);
  }
  if (reports.page !== undefined) {
    files.push([reports.page, (await import("../report/report.ts")).reportPage(metafile)]);
  }

  for (const [path] of files) {
    if (isAmong(path, Object.keys(metafile.outputs))) refuse(`The report "${path}" would overwrite an output`);
    if (!options.allowOverwrite && isAmong(path, pathsOf(metafile.inputs))) {
      refuse(`The report "${path}" would overwrite an input`, [
        note(`Use "--allow-overwrite" if that is what you want.`),
      ]);
    }
  }
  for (const [path, text] of files) writeFileAtomically(path, new TextEncoder().encode(text));

  if (reports.analyze === undefined) return;
  const { analyzeMetafile } = await import("../api/analyze.ts");
  const color = options.color ?? terminal().color;
  writeStderr(`${await analyzeMetafile(metafile, { color, verbose: reports.analyze === "verbose" })}\n`);
}

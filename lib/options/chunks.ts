// Checks the options that share a build's code out among files.
import { note, refuse } from "../diagnostics/messages.ts";
import type { Settings } from "./settings.ts";
import type { PlainBuildOptions } from "./types.ts";

function checkManualChunk(name: string, patterns: readonly string[]): void {
  if (name.split("/").some((part) => /^\.*$|[<>:"|?*#%\\\p{Cc}]/u.test(part))) {
    refuse(`"${name}" in "manualChunks" cannot be the name of a file`);
  }
  if (patterns.includes("")) refuse(`"${name}" in "manualChunks" has an empty pattern`);
}

function checkPreserving(options: PlainBuildOptions, { format, bundle }: Settings): void {
  if (!bundle) refuse(`"preserveModules" needs "bundle", which is what follows imports`);
  if (format !== "esm" && format !== "cjs") {
    refuse(`"preserveModules" needs the "esm" or "cjs" format, in which files can import each other`);
  }
  if (options.splitting === false) refuse(`"preserveModules" splits the output, so "splitting" cannot be false`);
}

function checkSplitting(options: PlainBuildOptions, { format, globalName }: Settings): void {
  if (format === "umd") refuse(`"splitting" cannot be used in the "umd" format, whose loaders each expect one file`);
  // The loader changes when an entry runs, so nobody gets it without asking.
  if (format === "preserve" || (format === "iife" && options.format === undefined)) {
    refuse(`"splitting" needs the "esm" format, or "format" set to "cjs" or "iife"`);
  }
  if (format === "iife" && globalName.length > 0) {
    refuse(`"globalName" cannot be used with "splitting" in the "iife" format`, [
      note("On a page an entry runs once its chunks have arrived, so the next script would not find the global."),
    ]);
  }
}

export function checkChunkOptions(options: PlainBuildOptions, settings: Settings): void {
  const manualChunks = Object.entries(options.manualChunks ?? {});
  for (const [name, patterns] of manualChunks) checkManualChunk(name, patterns);
  const asked = manualChunks.length > 0 ? "manualChunks" : settings.minChunkSize > 0 ? "minChunkSize" : null;
  if (asked !== null && settings.preserveModules) {
    refuse(`"${asked}" puts modules together, and "preserveModules" keeps them apart`);
  }
  if (asked !== null && !settings.splitting) refuse(`"${asked}" needs "splitting"`);
  if (asked !== null && !settings.bundle) refuse(`"${asked}" needs "bundle"`);
  if (!settings.splitting) return;
  const option = settings.preserveModules ? "preserveModules" : "splitting";
  if (!options.outdir) refuse(`"${option}" makes several files, so it needs "outdir"`);
  (settings.preserveModules ? checkPreserving : checkSplitting)(options, settings);
}

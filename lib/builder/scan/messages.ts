// Gathers what went wrong in a scan, in an order that does not depend on timing.
import type { ImportRecord } from "../../linkage/summary.ts";
import { type Diagnostic, error, type Location, note } from "../../diagnostics/messages.ts";
import { isCssLoader, isScriptLoader, isWasmLoader } from "../../options/loaders.ts";
import type { Config } from "../config.ts";
import { isModule, loaderOfModule, locate, type Module } from "../graph.ts";

/** Why `record` cannot lead to `target`, or "". */
function mismatch(config: Config, record: ImportRecord, target: Module): string {
  const loader = loaderOfModule(target);
  const name = target.unit!.job.path;
  const isStylesheet = isCssLoader(loader);
  if (config.isToStdout && (loader === "file" || loader === "copy")) {
    return `"${name}" becomes a file of its own, which needs "outfile" or "outdir"`;
  }
  // A URL leads to a page only if that is an entry point.
  if (loader === "html" && record.kind !== "new-url") return `The page "${name}" can only be an entry point`;
  switch (record.kind) {
    case "import-rule":
      return isStylesheet || loader === "empty" || loader === "copy" ? "" : `@import needs CSS, and "${name}" is not`;
    case "composes-from":
      return isStylesheet || loader === "empty" ? "" : `"composes" and "@value" need CSS, and "${name}" is not`;
    case "url-token":
      return isStylesheet || isScriptLoader(loader) || isWasmLoader(loader) || loader === "json"
        ? `"${name}" has no URL to put in url()`
        : "";
    case "new-worker":
      return isScriptLoader(loader) || loader === "copy" ? "" : `A worker needs a script, and "${name}" is not one`;
    default:
      return isStylesheet && config.isToStdout
        ? `"${name}" goes to a CSS file of its own, which needs "outfile" or "outdir"`
        : "";
  }
}

function bySourceOrder(first: Diagnostic, second: Diagnostic): number {
  return first.location!.line - second.location!.line || first.location!.column - second.location!.column;
}

export function messagesOf(config: Config, modules: readonly Module[]): Diagnostic[] {
  const importedAt = new Map<Module, Location>();
  const mismatches: Diagnostic[] = [];
  for (const { loadedTargets: targets, unit } of modules) {
    targets.forEach((target, index) => {
      if (!isModule(target)) return;
      const record = unit!.imports[index];
      if (target.loadMessages.length > 0 && !importedAt.has(target)) importedAt.set(target, locate(unit!, record));
      const text = target.unit === null ? "" : mismatch(config, record, target);
      if (text !== "") {
        mismatches.push(error(text, locate(unit!, record), [note(`Its loader is "${loaderOfModule(target)}".`)]));
      }
    });
  }
  const own = modules.flatMap((module) => [
    ...module.loadMessages.map((message) => ({
      ...message,
      location: message.location ?? importedAt.get(module) ?? null,
    })),
    ...module.unit?.messages ?? [],
    ...module.importMessages.sort(bySourceOrder),
  ]);
  return own.concat(mismatches);
}

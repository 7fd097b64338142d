// The files that a script is known to need before it runs, which a browser can then fetch side by side.
import { closure } from "../../algorithms/traverse.ts";
import { safeUrl } from "../../html/urls.ts";
import type { OutputReference } from "../../linkage/plan.ts";
import type { Draft, Workshop } from "./drafts.ts";
import { urlBetween } from "./names.ts";

function importedScripts({ imports }: Draft): Draft[] {
  return imports.flatMap(({ target, kind }) =>
    kind === "import-statement" && typeof target !== "string" && target.isScript ? target : []
  );
}

/** A script, and then the chunks that its `import` statements lead to. */
export function withStaticChunks(script: Draft): Set<Draft> {
  return closure([script], importedScripts);
}

/** The list that `importer` hands to `__preload` before it imports `lazy`. */
export function preloadList(workshop: Workshop, importer: Draft, lazy: Draft, needs: OutputReference["needs"]): string {
  const urlOf = ({ path }: Draft): string => urlBetween(workshop.run.session.config, importer.path, path);
  const stylesheets = workshop.pageStyles?.filesFor(lazy, null) ?? [];
  // Spelled as on a page, so that one that is linked there is known.
  if (needs === "stylesheets") return stylesheets.map(urlOf).map(safeUrl).join(" ");
  // A link can preload only modules in the way that `import()` fetches them.
  if (workshop.run.session.config.settings.format !== "esm") return "";
  const loaded = withStaticChunks(importer);
  const missing = [...withStaticChunks(lazy)].filter((chunk) => !loaded.has(chunk));
  const isFetchedAtOnce = missing.length === 1 && stylesheets.length === 0;
  return isFetchedAtOnce ? "" : missing.map((chunk) => urlOf(chunk).replaceAll(" ", "%20")).join(" ");
}

// From a `jsr:` specifier to the URL of a module, by the registry's metadata as Deno has stored it.
import { note } from "../../diagnostics/messages.ts";
import { nearMiss } from "../../diagnostics/near_miss.ts";
import { environmentVariable } from "../../host/terminal.ts";
import type { Json } from "../../options/jsonc.ts";
import { field, objectField, textField } from "../config_files.ts";
import type { Context, Search } from "../context.ts";
import { quoteAll } from "../specifiers.ts";
import { readDownloadedJson } from "./downloads.ts";
import { parseUrl } from "./import_map.ts";
import { lockedVersion } from "./lock.ts";
import { lockOf, type Project } from "./project.ts";
import { parseRegistrySpecifier, type RegistrySpecifier, reportAbsent } from "./registry_specifier.ts";
import { versionsInRange } from "./semver.ts";

/** The URL of one of a package's exports. `holder` is its `deno.json`, or the registry's record of it. */
export function exportedUrl(search: Search, holder: Json, wanted: RegistrySpecifier, base: string): string | null {
  const main = textField(holder, "exports");
  const exports = main === undefined ? objectField(holder, "exports") : { ".": main };
  const path = textField(exports, wanted.subpath);
  if (path !== undefined) return parseUrl(path, base);
  const near = nearMiss(wanted.subpath, Object.keys(exports));
  const hint = near ? `Did you mean "${near}"?` : `It exports ${quoteAll(Object.keys(exports)) || "nothing"}.`;
  search.notes.push(note(`The package "${wanted.name}" does not export "${wanted.subpath}". ${hint}`));
  return null;
}

function candidateVersions(context: Context, project: Project, wanted: RegistrySpecifier, base: string): string[] {
  const locked = lockedVersion(lockOf(context, project), "jsr", wanted);
  if (locked !== undefined) return [locked];
  const published = objectField(readDownloadedJson(context, project, `${base}/meta.json`), "versions");
  const versions = versionsInRange([...Object.keys(published), wanted.range], wanted.range);
  const isYanked = (version: string) => field(published[version], "yanked") === true;
  return [...versions.filter((version) => !isYanked(version)), ...versions.filter(isYanked)];
}

export function jsrModuleUrl(search: Search, project: Project, specifier: string): string | null {
  const { context } = search;
  const wanted = parseRegistrySpecifier(specifier);
  const base = `${(environmentVariable("JSR_URL") || "https://jsr.io").replace(/\/$/, "")}/${wanted.name}`;
  for (const version of candidateVersions(context, project, wanted, base)) {
    const metadata = readDownloadedJson(context, project, `${base}/${version}_meta.json`);
    if (metadata !== null) return exportedUrl(search, metadata, wanted, `${base}/${version}/`);
  }
  return reportAbsent(search, project, specifier);
}

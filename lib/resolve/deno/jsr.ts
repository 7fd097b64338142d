// From a `jsr:` specifier to the URL of a module, by the registry's metadata as Deno has stored it.
import { note } from "../../diagnostics/messages.ts";
import { nearMiss } from "../../diagnostics/near_miss.ts";
import type { Json } from "../../options/jsonc.ts";
import { field, objectField, textField } from "../config_files.ts";
import type { Context, Search } from "../context.ts";
import { decodePercents, quoteAll } from "../specifiers.ts";
import { type Download, findDownload, readDownloadedJson } from "./downloads.ts";
import { guess, keyOf, type Question } from "./guesses.ts";
import { parseUrl } from "./import_map.ts";
import { verifyByLock, verifyByRecord } from "./integrity.ts";
import { lockedVersion, parseRequirement, type Requirement } from "./lock.ts";
import { lockOf, type Project } from "./project.ts";
import { parseRegistrySpecifier, type RegistrySpecifier, reportAbsent } from "./registry_specifier.ts";
import { newestFirst, versionsInRange } from "./semver.ts";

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

function registryUrl(context: Context): string {
  return (context.files.variable("JSR_URL") || "https://jsr.io").replace(/\/?$/, "/");
}

/** The registry's record of one version, with its exports and checksums. */
function recordOf(context: Context, project: Project, id: string): Json | null {
  const { name, range: version } = parseRequirement(id);
  const download = findDownload(context, project, `${registryUrl(context)}${name}/${version}_meta.json`);
  if (download === null) return null;
  verifyByLock(context, project, download, ["jsr", id, "integrity"]);
  return readDownloadedJson(context, download);
}

/** The `name@version` of the newest downloaded version in the range. One that was yanked is the last resort. */
function newestId(context: Context, project: Project, { name, range }: Requirement): string | undefined {
  const download = findDownload(context, project, `${registryUrl(context)}${name}/meta.json`);
  const published = objectField(download && readDownloadedJson(context, download), "versions");
  const released = versionsInRange([...Object.keys(published), range], range);
  const versions = released.length === 0 && range === "*" ? newestFirst(Object.keys(published)) : released;
  const isYanked = (version: string) => field(published[version], "yanked") === true;
  const version = [...versions.filter((version) => !isYanked(version)), ...versions.filter(isYanked)]
    .find((version) => findDownload(context, project, `${registryUrl(context)}${name}/${version}_meta.json`) !== null);
  return version && `${name}@${version}`;
}

/** From the key of each question to a `name@version`. A version in use serves every later range that allows it. */
export function chooseJsrVersions(context: Context, project: Project, questions: Question[]): Map<string, string> {
  const choices = new Map<string, string>();
  const inUse = new Map<string, string[]>();
  for (const question of questions) {
    if (choices.has(keyOf(question))) continue;
    const { name, range } = question.wanted;
    const versions = inUse.get(name) ?? [];
    const [shared] = versionsInRange(versions, range);
    const id = shared === undefined ? newestId(context, project, question.wanted) : `${name}@${shared}`;
    if (id === undefined) continue;
    choices.set(keyOf(question), id);
    inUse.set(name, [...versions, parseRequirement(id).range]);
  }
  return choices;
}

export function jsrModuleUrl(search: Search, project: Project, specifier: string): string | null {
  const { context } = search;
  const wanted = parseRegistrySpecifier(specifier);
  const locked = lockedVersion(lockOf(context, project), "jsr", wanted);
  const id = locked === undefined
    ? guess(context, project, { scheme: "jsr", owner: "", wanted }, () => newestId(context, project, wanted))
    : `${wanted.name}@${locked}`;
  const record = id === undefined ? null : recordOf(context, project, id);
  if (id === undefined || record === null) return reportAbsent(search, project, specifier);
  return exportedUrl(search, record, wanted, `${registryUrl(context)}${wanted.name}/${parseRequirement(id).range}/`);
}

/** The lock file has the checksum of a module, or on JSR that of a record which has the module's. */
export function verifyModule(context: Context, project: Project, download: Download): void {
  const { url } = download;
  verifyByLock(context, project, download, ["remote", url]);
  const match = url.startsWith(registryUrl(context)) &&
    /^(@[^/]+\/[^/]+)\/([^/]+)(\/[^?]*)/.exec(url.slice(registryUrl(context).length));
  if (!match) return;
  const [, name, version, path] = match;
  verifyByRecord(context, download, recordOf(context, project, `${name}@${version}`), decodePercents(path) ?? path);
}

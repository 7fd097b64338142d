// The npm packages in Deno's global cache.
import { homeDirectory } from "../../host/builtins.ts";
import { join } from "../../host/path.ts";
import { field, readConfigFile, readSource, reporting, textField } from "../config_files.ts";
import type { Context } from "../context.ts";
import { type Folder, folderAt, isFile } from "../folders.ts";
import { lockedCopies, type Requirement, withoutPeers } from "./lock.ts";
import { denoDirectory, lockOf, type Project } from "./project.ts";
import { isRange, versionsInRange } from "./semver.ts";

/** Deno writes a name that has capitals in base 32, for file systems that ignore case. */
export function folderName(name: string): string {
  if (name === name.toLowerCase()) return name;
  const bits = Array.from(new TextEncoder().encode(name), (byte) => byte.toString(2).padStart(8, "0")).join("");
  const digits = bits.match(/.{1,5}/g)!.map((group) => parseInt(group.padEnd(5, "0"), 2));
  return "_" + digits.map((digit) => "abcdefghijklmnopqrstuvwxyz234567"[digit]).join("");
}

/** Only the lines that name a registry are looked at. */
function configuredRegistry(context: Context, project: Project, key: string): string | undefined {
  for (const directory of [project.root.path, homeDirectory()]) {
    const path = directory && join(directory, ".npmrc");
    if (!path || !isFile(context, path)) continue;
    const lines = reporting(context, () => readSource(context, path).text.split("\n")) ?? [];
    const line = lines.findLast((line) => line.split("=", 1)[0].trim() === key);
    const value = line?.slice(line.indexOf("=") + 1).trim().replace(/^["']|["']$/g, "");
    if (value) return value.replace(/\$\{(\w+)\}/g, (_, name) => context.files.variable(name) ?? "");
  }
  return undefined;
}

/** With no registry configured, it is the one whose folder has the package. The public one's starts with "registry.". */
function defaultCacheFolder(context: Context, name: string): string {
  const cache = join(denoDirectory(context), "npm");
  const folderIn = (registry: string): string => join(cache, registry, folderName(name));
  const holders = (context.files.entries(cache) ?? []).filter((registry) => context.files.entries(folderIn(registry)));
  return folderIn(holders.find((registry) => registry.startsWith("registry.")) ?? holders[0] ?? "");
}

/** The cache has a folder for each registry, named for its domain, port and path. */
function cacheFolder(context: Context, project: Project, name: string): string {
  const scoped = name.startsWith("@")
    ? configuredRegistry(context, project, `${name.split("/")[0]}:registry`)
    : undefined;
  const registry = scoped ?? context.files.variable("NPM_CONFIG_REGISTRY") ??
    configuredRegistry(context, project, "registry");
  if (registry === undefined || !URL.canParse(registry)) return defaultCacheFolder(context, name);
  const url = new URL(registry);
  const domain = /^[\d.]+$|^\[/.test(url.hostname) ? "" : url.hostname;
  const host = [domain, url.port].filter((part) => part !== "").join("_");
  return join(denoDirectory(context), "npm", host, url.pathname.replace(/[<>:|?*]/g, "_"), folderName(name));
}

export function taggedVersion(context: Context, project: Project, name: string, tag: string): string | undefined {
  const path = join(cacheFolder(context, project, name), "registry.json");
  return isFile(context, path) ? textField(field(readConfigFile(context, path)?.json, "dist-tags"), tag) : undefined;
}

/** The downloaded version that Deno takes for a requirement by itself: "latest" if that fits, or else the newest. */
export function cachedVersion(context: Context, project: Project, { name, range }: Requirement): string | undefined {
  const versions = context.files.entries(cacheFolder(context, project, name)) ?? [];
  const fitting = versionsInRange(versions, range === "latest" ? "*" : range);
  // The registry's record may have megabytes, so it is read only when it can matter.
  if (isRange(range) && range !== "*" && fitting.length < 2) return fitting[0];
  if (range === "*" && fitting.length === 1 && versions.every((text) => !text.includes("-"))) return fitting[0];
  const tagged = taggedVersion(context, project, name, isRange(range) ? "latest" : range);
  const allowed = isRange(range) && range !== "*" ? fitting : versions;
  return tagged !== undefined && allowed.includes(tagged) ? tagged : fitting[0];
}

/** The same as `name@version`. */
export function cachedId(context: Context, project: Project, wanted: Requirement): string | undefined {
  const version = cachedVersion(context, project, wanted);
  return version && `${wanted.name}@${version}`;
}

/**
 * The folder of a version that is in the cache. One that is used with several sets of peers has a copy for each:
 * `1.0.0`, `1.0.0_1` and so on. They are all alike, so any numbering will do. Ours is that of the lock file's order.
 */
export function cachedPackage(context: Context, project: Project, { name, range: version }: Requirement): Folder {
  const directory = cacheFolder(context, project, name);
  const plain = withoutPeers(version);
  const copies = plain === version ? [] : lockedCopies(lockOf(context, project), name);
  const index = copies.filter((copy) => withoutPeers(copy) === plain).indexOf(version);
  const copy = index === -1 ? version : `${plain}_${index}`;
  const hasCopy = context.files.kindIn(directory, copy) === "directory";
  const folder = folderAt(context, context.files.realPathIn(directory, hasCopy ? copy : plain));
  // The plain folder stands for the first set of peers, and for any copy that Deno has not made.
  context.deno.cachedPackages.set(folder.path, { id: `${name}@${hasCopy ? version : plain}`, project });
  return folder;
}

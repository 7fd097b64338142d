// Finds the folder of an npm package that Deno has installed: in `node_modules`, or in its global cache.
import { homeDirectory } from "../../host/builtins.ts";
import { environmentVariable } from "../../host/terminal.ts";
import { basename, dirname, join } from "../../host/path.ts";
import { field, readConfigFile, readSource, reporting, textField } from "../config_files.ts";
import type { Context } from "../context.ts";
import { type Folder, folderAt, isFile, nodeModulesAbove, ownPackageJson } from "../folders.ts";
import { lockedVersion, type Requirement } from "./lock.ts";
import { denoDirectory, lockOf, type Project } from "./project.ts";
import { isRange, versionsInRange } from "./semver.ts";

/** From a version to its folder. */
type Copies = Map<string, string>;

/** Deno writes a name that has capitals in base 32, for file systems that ignore case. */
function folderName(name: string): string {
  if (name === name.toLowerCase()) return name;
  const bits = Array.from(new TextEncoder().encode(name), (byte) => byte.toString(2).padStart(8, "0")).join("");
  const digits = bits.match(/.{1,5}/g)!.map((group) => parseInt(group.padEnd(5, "0"), 2));
  return "_" + digits.map((digit) => "abcdefghijklmnopqrstuvwxyz234567"[digit]).join("");
}

/** Only the lines that name a registry are looked at. */
function configuredRegistry(context: Context, project: Project, key: string): string | undefined {
  for (const directory of [project.directory, homeDirectory()]) {
    const path = directory && join(directory, ".npmrc");
    if (!path || !isFile(context, path)) continue;
    const lines = reporting(context, () => readSource(context, path).text.split("\n")) ?? [];
    const line = lines.findLast((line) => line.split("=", 1)[0].trim() === key);
    const value = line?.slice(line.indexOf("=") + 1).trim().replace(/^["']|["']$/g, "");
    if (value) return value.replace(/\$\{(\w+)\}/g, (_, name) => environmentVariable(name) ?? "");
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
  const registry = scoped ?? environmentVariable("NPM_CONFIG_REGISTRY") ??
    configuredRegistry(context, project, "registry");
  if (registry === undefined || !URL.canParse(registry)) return defaultCacheFolder(context, name);
  const url = new URL(registry);
  const domain = /^[\d.]+$|^\[/.test(url.hostname) ? "" : url.hostname;
  const host = [domain, url.port].filter((part) => part !== "").join("_");
  return join(denoDirectory(context), "npm", host, url.pathname.replace(/[<>:|?*]/g, "_"), folderName(name));
}

function cachedCopies(context: Context, directory: string): Copies {
  return new Map((context.files.entries(directory) ?? []).map((version) => [version, join(directory, version)]));
}

function installedCopies(context: Context, from: Folder, name: string): Copies {
  const copies: Copies = new Map();
  const prefix = `${folderName(name).replace("/", "+")}@`;
  for (const modules of nodeModulesAbove(context, from).reverse()) {
    const store = join(modules.path, ".deno");
    for (const entry of context.files.entries(store) ?? []) {
      if (entry.startsWith(prefix)) copies.set(entry.slice(prefix.length), join(store, entry, "node_modules", name));
    }
    const plain = folderAt(context, join(modules.path, name));
    const version = textField(ownPackageJson(plain)?.json, "version");
    if (version !== undefined) copies.set(version, plain.path);
  }
  return copies;
}

function taggedVersion(context: Context, directory: string, tag: string): string | undefined {
  const path = join(directory, "registry.json");
  return isFile(context, path) ? textField(field(readConfigFile(context, path)?.json, "dist-tags"), tag) : undefined;
}

export function findNpmPackage(context: Context, project: Project, wanted: Requirement, from: Folder): Folder | null {
  const cache = cacheFolder(context, project, wanted.name);
  const range = lockedVersion(lockOf(context, project), "npm", wanted) ??
    (isRange(wanted.range) ? wanted.range : taggedVersion(context, cache, wanted.range)) ??
    (wanted.range === "latest" ? "*" : wanted.range);
  const newest = (copies: Copies) => copies.get(versionsInRange(copies.keys(), range)[0]);

  const installed = newest(installedCopies(context, from, wanted.name));
  const cached = installed === undefined || project.json.nodeModulesDir === "none"
    ? newest(cachedCopies(context, cache))
    : undefined;
  if (cached === undefined) return installed === undefined ? null : folderAt(context, installed);
  const folder = folderAt(context, context.files.realPathIn(dirname(cached), basename(cached)));
  context.deno.cachedPackages.set(folder.path, { id: `${wanted.name}@${basename(cached)}`, project });
  return folder;
}

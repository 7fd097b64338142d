// Finds the folder of an npm package that Deno has installed: in `node_modules`, or in its global cache.
import { join } from "../../host/path.ts";
import { textField } from "../config_files.ts";
import type { Context } from "../context.ts";
import { type Folder, folderAt, nodeModulesAbove, ownPackageJson } from "../folders.ts";
import { guess } from "./guesses.ts";
import { lockedVersion, parseRequirement, type Requirement, withoutPeers } from "./lock.ts";
import { cachedId, cachedPackage, folderName, taggedVersion } from "./npm_cache.ts";
import { lockOf, type Project, usesGlobalCache } from "./project.ts";
import { isRange, versionsInRange } from "./semver.ts";

/** From a version to its folder. */
type Copies = Map<string, string>;

function installedCopies(context: Context, project: Project, from: Folder, name: string): Copies {
  const copies: Copies = new Map();
  const prefix = `${folderName(name).replace("/", "+")}@`;
  const visible = [from, project.root].flatMap((folder) => nodeModulesAbove(context, folder));
  for (const modules of visible.reverse()) {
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

/** Where the user installs the packages, Deno takes the copy that Node would, if it is in the range. */
function findVisible(context: Context, { json, root }: Project, wanted: Requirement, from: Folder): Folder | null {
  const mode = json.nodeModulesDir ?? (ownPackageJson(root) === null ? "none" : "manual");
  if (mode !== "manual") return null;
  return nodeModulesAbove(context, from).map((modules) => folderAt(context, join(modules.path, wanted.name)))
    .find((copy) =>
      versionsInRange([textField(ownPackageJson(copy)?.json, "version") ?? ""], wanted.range).length > 0
    ) ?? null;
}

function findInstalled(context: Context, project: Project, { name, range }: Requirement, from: Folder): Folder | null {
  const copies = installedCopies(context, project, from, name);
  if (copies.size === 0) return null;
  const tagged = isRange(range) ? undefined : taggedVersion(context, project, name, range);
  const isAny = tagged === undefined && (range === "*" || range === "latest");
  const path = copies.get(versionsInRange(copies.keys(), isAny ? "*" : tagged ?? range)[0]) ??
    (isAny ? [...copies.values()].at(-1) : undefined);
  return path === undefined ? null : folderAt(context, path);
}

/** `isExact` is for a version that the lock file has given already. */
export function findNpmPackage(
  context: Context,
  project: Project,
  asked: Requirement,
  from: Folder,
  { isExact = false } = {},
): Folder | null {
  const locked = isExact ? asked.range : lockedVersion(lockOf(context, project), "npm", asked);
  const wanted = { name: asked.name, range: locked === undefined ? asked.range : withoutPeers(locked) };
  const installed = findVisible(context, project, wanted, from) ?? findInstalled(context, project, wanted, from);
  if (installed !== null && !usesGlobalCache(project)) return installed;
  const alone = () => cachedId(context, project, wanted);
  const id = locked === undefined
    ? guess(context, project, { scheme: "npm", owner: "", wanted }, alone)
    : alone() && `${wanted.name}@${locked}`;
  return id === undefined ? installed : cachedPackage(context, project, parseRequirement(id));
}

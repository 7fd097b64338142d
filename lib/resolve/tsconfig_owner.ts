// Finds the configuration that owns a file: the nearest, or one that it refers to.
import { isAbsolute, join } from "../host/path.ts";
import type { Context } from "./context.ts";
import type { Folder } from "./folders.ts";
import { type TsConfig, tsConfigAt } from "./tsconfig_files.ts";
import { isExcluded, isIncluded, isMember, nearnessToFiles } from "./tsconfig_members.ts";

/** None governs `node_modules`. */
export function nearestTsConfig(context: Context, folder: Folder | null): TsConfig | null {
  if (folder === null || folder.isInNodeModules) return null;
  const { tsconfig, tsconfigRaw, workingDirectory } = context.settings;
  const path = tsconfigRaw === undefined ? tsconfig ?? folder.tsconfig : join(workingDirectory, "<tsconfig.json>");
  return path === null ? null : tsConfigAt(context, path);
}

/** All that `references` lead to, the nearer first. */
function referencedBy(context: Context, start: TsConfig): TsConfig[] {
  const found = new Set([start]);
  for (const { references } of found) {
    for (const path of references) found.add(tsConfigAt(context, path) ?? start);
  }
  return [...found].slice(1);
}

/** Where a project and one that it refers to both list a file, `tsc` compiles it in the latter. */
function listedOwner(context: Context, nearest: TsConfig, path: string): TsConfig | null {
  const lists = ({ members }: TsConfig) => isMember(members, path);
  const listing = [nearest, ...referencedBy(context, nearest)].filter(lists);
  return listing.find((config) => !referencedBy(context, config).some(lists)) ?? listing[0] ?? null;
}

/**
 * A file that no list names belongs to the project that imports it. Going by the importer would make the output depend
 * on the order of imports, so this goes by place: patterns that miss only its extension, or else listed files around it.
 */
function likelyOwner(context: Context, nearest: TsConfig, path: string): TsConfig {
  const configs = [nearest, ...referencedBy(context, nearest)];
  const including = configs.find(({ members }) => isIncluded(members, path));
  if (including !== undefined) return including;
  const listsNothing = nearest.members.files.length + nearest.members.include.length === 0;
  if (!listsNothing || configs.some(({ members }) => isExcluded(members, path))) return nearest;
  const nearness = ({ members }: TsConfig) => nearnessToFiles(members, path);
  return configs.reduce((best, config) => nearness(config) > nearness(best) ? config : best);
}

function ownerOf(context: Context, nearest: TsConfig, path: string): TsConfig {
  let owner = nearest.owners.get(path);
  if (owner === undefined) {
    owner = listedOwner(context, nearest, path) ?? likelyOwner(context, nearest, path);
    nearest.owners.set(path, owner);
  }
  return owner;
}

/** A module that has no path of its own counts as a TypeScript file in `folder`. */
export function tsConfigOf(context: Context, folder: Folder, path: string): TsConfig | null {
  const nearest = nearestTsConfig(context, folder);
  if (nearest === null || nearest.references.length === 0) return nearest;
  return ownerOf(context, nearest, isAbsolute(path) ? path : join(folder.path, "module.ts"));
}

/**
 * The `customConditions` for a folder that no configuration governs. A package gets those of the project that installed
 * it, or the two would get different copies of a dependency that they share.
 */
export function customConditionsOf(context: Context, folder: Folder): readonly string[] {
  let outside: Folder | null = folder;
  while (outside?.isInNodeModules) outside = outside.parent;
  const nearest = nearestTsConfig(context, outside);
  if (nearest === null) return [];
  if (nearest.customConditions.length > 0) return nearest.customConditions;
  return referencedBy(context, nearest).flatMap((config) => config.customConditions);
}

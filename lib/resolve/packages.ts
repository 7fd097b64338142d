// Bare specifiers: `imports`, self-reference, Plug'n'Play and `node_modules`.
import { note } from "../diagnostics/messages.ts";
import { isObject } from "../options/jsonc.ts";
import { type Replacement, replacementOfFile } from "./browser_map.ts";
import type { Found, Search, Step } from "./context.ts";
import { locateDeclared, locateFromCache, prefersDeclared } from "./deno/dependencies.ts";
import { cachedPackageRoot } from "./deno/governing.ts";
import { explainMapping, type MapLookup } from "./explain_maps.ts";
import { asBuiltIn, external, isMarkedExternal } from "./externals.ts";
import { findAsSpelled, findExactFile, findFileOrFolder } from "./find_file.ts";
import {
  type Folder,
  folderAt,
  isFolder,
  nodeModulesAbove,
  ownPackageJson,
  pathOf,
  type Place,
  placeFrom,
  subfolder,
} from "./folders.ts";
import { hasExports, type PackageJson } from "./package_json.ts";
import { mapExport, mapImport, type Mapping } from "./package_maps.ts";
import { isBare, type PackageSpecifier, splitPackageSpecifier } from "./specifiers.ts";
import { findByTsConfig } from "./tsconfig_paths.ts";
import { locateYarnPackage } from "./yarn/locate.ts";

/** Replacements may name each other in a circle. */
const MOST_REDIRECTS = 32;

function followMapping(search: Search, lookup: MapLookup, mapping: Mapping): Step {
  const { folder } = lookup.packageJson;
  if (mapping.kind === "package") {
    const { specifier } = mapping;
    if (isMarkedExternal(search, specifier)) return external(specifier);
    return asBuiltIn(search, specifier) ?? { kind: "redirect", specifier, folder };
  }
  if (mapping.kind === "path") {
    const place = placeFrom(search.context, folder, mapping.path);
    const found = mapping.isExact ? findExactFile(search.context, place) : findFileOrFolder(search, place);
    if (found !== null) return found;
  }
  explainMapping(search, lookup, mapping);
  return null;
}

function findExport(search: Search, packageJson: PackageJson, { name, subpath }: PackageSpecifier): Step {
  const mapping = mapExport(packageJson.json.exports, subpath, search.conditions);
  return followMapping(search, { packageJson, name, subpath }, mapping);
}

/** Follows what a `browser` map says of `original`. */
export function followReplacement(search: Search, { specifier, folder }: Replacement, original: Place): Step {
  if (specifier === false) return { kind: "disabled", path: pathOf(original) };
  if (isBare(specifier)) return { kind: "redirect", specifier, folder };
  return findFileOrFolder(search, placeFrom(search.context, folder, specifier));
}

/** Looks in a package whose folder is known. */
export function findInPackage(search: Search, root: Folder, specifier: PackageSpecifier): Step {
  const packageJson = ownPackageJson(root);
  if (hasExports(packageJson)) return findExport(search, packageJson, specifier);
  const place = placeFrom(search.context, root, specifier.subpath);
  const replacement = replacementOfFile(search.context, place, root.browserScope);
  const replaced = replacement && followReplacement(search, replacement, place);
  if (replaced !== null && replaced.kind !== "redirect") return replaced;
  const found = specifier.subpath === "."
    ? findFileOrFolder(search, place)
    : findAsSpelled(search, place, specifier.subpath);
  return replaced === null ? found : { ...replaced, otherwise: found };
}

function findInNodeModules(search: Search, specifier: string, from: Folder): Step {
  const { context } = search;
  const parts = splitPackageSpecifier(specifier);
  const nodePaths = context.settings.nodePaths.map((path) => folderAt(context, path));
  for (const modules of [...nodeModulesAbove(context, from), ...nodePaths]) {
    const place = placeFrom(context, modules, parts.name);
    const root = isFolder(context, place) ? subfolder(context, place.folder, place.name) : null;
    // Without a folder, `node_modules/name.js` still counts.
    const step = root
      ? findInPackage(search, root, parts)
      : findAsSpelled(search, placeFrom(context, modules, specifier), specifier);
    if (step !== null || (root !== null && hasExports(ownPackageJson(root)))) return step;
  }
  return null;
}

/** Asks whichever package manager governs the importer. */
function findInstalled(search: Search, specifier: string, from: Folder): Step {
  const { context } = search;
  const parts = splitPackageSpecifier(specifier);
  const findIn = (root: Folder | null) => root && findInPackage(search, root, parts);
  const cached = cachedPackageRoot(context, from);
  if (cached !== null) return findIn(locateFromCache(search, parts.name, cached));

  const located = locateYarnPackage(context, parts.name, from);
  if (typeof located === "string") return findIn(folderAt(context, located));
  if (located !== null) {
    search.notes.push(located);
    return null;
  }
  const declared = prefersDeclared(context, from) ? locateDeclared(context, parts.name, from) : null;
  if (declared !== null) return findIn(declared);
  const step = findInNodeModules(search, specifier, from);
  return step ?? (search.notes.length === 0 ? findIn(locateDeclared(context, parts.name, from)) : null);
}

function findPackageOnce(search: Search, specifier: string, from: Folder): Step {
  const { context } = search;
  const mapped = findByTsConfig(search, specifier, from);
  if (mapped !== null) return mapped;

  const { packageJson } = from;
  if (specifier.startsWith("#") && packageJson !== null && isObject(packageJson.json.imports)) {
    const mapping = mapImport(packageJson.json.imports, specifier, search.conditions);
    return followMapping(search, { packageJson, name: "", subpath: specifier }, mapping);
  }
  if (context.settings.externalPackages && search.kind !== "entry-point") return external(specifier);

  const parts = splitPackageSpecifier(specifier);
  if (hasExports(packageJson) && packageJson.json.name === parts.name) return findExport(search, packageJson, parts);

  return findInstalled(search, specifier, from);
}

/** Follows redirects to their end. */
export function settle(search: Search, first: Step): Found | null {
  let step = first;
  let otherwise: Found | null = null;
  for (let count = 0; step?.kind === "redirect"; count++) {
    if (count === MOST_REDIRECTS) {
      search.notes.push(note(`The "browser" or "imports" fields that lead to "${step.specifier}" form a cycle.`));
      return otherwise;
    }
    otherwise = step.otherwise ?? otherwise;
    step = findPackageOnce(search, step.specifier, step.folder);
  }
  return step ?? otherwise;
}

export function findPackage(search: Search, specifier: string, from: Folder): Found | null {
  return settle(search, findPackageOnce(search, specifier, from));
}

// Node's resolution, with the additions that bundlers have made to it.
import { isAbsolute } from "../host/path.ts";
import { replacementOfFile, replacementOfPackage } from "./browser_map.ts";
import type { Found, Search } from "./context.ts";
import { asExternalFile } from "./externals.ts";
import { findAsSpelled, findFileOrFolder } from "./find_file.ts";
import { type Folder, hasFile, pathOf, placeFrom } from "./folders.ts";
import { findPackage, followReplacement, settle } from "./packages.ts";
import { isBare, isFromCss, isRelative } from "./specifiers.ts";
import { findByTsConfig } from "./tsconfig_paths.ts";

export function findPath(search: Search, specifier: string, from: Folder): Found | null {
  const place = placeFrom(search.context, from, specifier);
  const replacement = replacementOfFile(search.context, place);
  return asExternalFile(search, place) ??
    (replacement && settle(search, followReplacement(search, replacement, place))) ??
    findAsSpelled(search, place, specifier);
}

function findBare(search: Search, specifier: string, from: Folder): Found | null {
  const replacement = replacementOfPackage(search.context, specifier, from);
  if (replacement === null) return findPackage(search, specifier, from);
  if (replacement.specifier === false) {
    const found = findPackage(search, specifier, from);
    if (found?.kind === "external") return found;
    return { kind: "disabled", path: found?.kind === "file" ? pathOf(found) : specifier };
  }
  if (isBare(replacement.specifier)) return findPackage(search, replacement.specifier, replacement.folder);
  return findFileOrFolder(search, placeFrom(search.context, replacement.folder, replacement.specifier));
}

/** In CSS and on the command line, `a.png` is first of all the file `./a.png`. */
function mayOmitDot(search: Search, specifier: string, from: Folder): boolean {
  if (search.kind !== "entry-point") return isFromCss(search.kind);
  const { folder, name } = placeFrom(search.context, from, specifier);
  return hasFile(search.context, folder.path, name);
}

export function find(search: Search, specifier: string, from: Folder): Found | null {
  if (isRelative(specifier)) return findPath(search, specifier, from);
  if (isAbsolute(specifier)) return findByTsConfig(search, specifier, from) ?? findPath(search, specifier, from);
  return (mayOmitDot(search, specifier, from) ? findPath(search, specifier, from) : null) ??
    findBare(search, specifier, from);
}

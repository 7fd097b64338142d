// `paths` and `baseUrl`.
import { noteAt, shownPath } from "./config_files.ts";
import type { Found, Search } from "./context.ts";
import { findAsSpelled } from "./find_file.ts";
import { type Folder, folderAt, placeAt, placeFrom } from "./folders.ts";
import { isBare, quoteAll } from "./specifiers.ts";
import type { TsConfig } from "./tsconfig_files.ts";
import { nearestTsConfig } from "./tsconfig_owner.ts";
import { starMatch } from "./wildcards.ts";

/** An exact key wins, and then the pattern with the longest text before its star, and then after it. */
function bestPattern(config: TsConfig, specifier: string): string | undefined {
  if (config.paths.has(specifier)) return specifier;
  let best: string | undefined;
  for (const pattern of config.paths.keys()) {
    if (starMatch(pattern, specifier) === null) continue;
    if (best === undefined || (pattern.indexOf("*") - best.indexOf("*") || pattern.length - best.length) > 0) {
      best = pattern;
    }
  }
  return best;
}

/** The paths that `paths` gives for a specifier, in the order in which they are tried. */
export function pathsFor(config: TsConfig, specifier: string, pattern = bestPattern(config, specifier)): string[] {
  if (pattern === undefined) return [];
  const rest = starMatch(pattern, specifier);
  return config.paths.get(pattern)!
    .map((target) => rest === null ? target : target.replace("*", () => rest))
    // A declaration file is there for the type checker, and has no code.
    .filter((path) => !/\.d\.[cm]?ts$/i.test(path));
}

function findByPaths(search: Search, config: TsConfig, specifier: string): Found | null {
  const pattern = bestPattern(config, specifier);
  if (pattern === undefined) return null;
  const paths = pathsFor(config, specifier, pattern);
  for (const path of paths) {
    const found = findAsSpelled(search, placeAt(search.context, path), path);
    if (found !== null) return found;
  }
  if (paths.length > 0 && pattern !== "*") {
    const tried = quoteAll(paths.map((path) => shownPath(search.context, path)));
    const text = `This entry of "paths" matches, but there is no file at ${tried}.`;
    search.notes.push(noteAt(config.pathsFile!, ["compilerOptions", "paths", pattern], text, "key"));
  }
  return null;
}

export function findByTsConfig(search: Search, specifier: string, from: Folder): Found | null {
  const { context } = search;
  // A `browser` or `imports` field may have moved the search to a folder under another configuration.
  const nearest = nearestTsConfig(context, from);
  const config = nearest === nearestTsConfig(context, search.origin) ? search.tsconfig : nearest;
  if (config === null) return null;
  const found = findByPaths(search, config, specifier);
  if (found !== null || config.baseUrl === null || !isBare(specifier)) return found;
  return findAsSpelled(search, placeFrom(context, folderAt(context, config.baseUrl), specifier), specifier);
}

// Which files a configuration's `files`, `include` and `exclude` name, by TypeScript's rules.
import { dirname, SEPARATOR } from "../host/path.ts";
import { matchesName, matchesPath } from "./wildcards.ts";

/** Paths and patterns are absolute. */
interface Lists<Pattern> {
  readonly files: readonly string[];
  readonly include: readonly Pattern[];
  readonly exclude: readonly Pattern[];
  readonly allowsJavaScript: boolean;
}

/** Patterns are split into names. */
export type Members = Lists<readonly string[]>;

const PACKAGE_FOLDERS = ["node_modules", "bower_components", "jspm_packages"];

function namesOf(path: string): string[] {
  return path.split(SEPARATOR).filter((name) => name !== "");
}

export function membersOf(lists: Lists<string>): Members {
  return {
    ...lists,
    // A last name with no dot or wildcard is a folder, and a pattern that ends in `**` is void.
    include: lists.include.map(namesOf).filter((names) => names.at(-1) !== "**").map((names) =>
      /[.*?]/.test(names.at(-1) ?? "") ? names : [...names, "**", "*"]
    ),
    exclude: lists.exclude.map((pattern) => [...namesOf(pattern), "**"]),
  };
}

/** No wildcard of `include` stands for a leading dot or a folder of packages, so the pattern must spell those. */
function isIncludedBy(pattern: readonly string[], names: readonly string[]): boolean {
  const isSpelled = (name: string) =>
    name.startsWith(".")
      ? pattern.some((part) => part.startsWith(".") && matchesName(part, name))
      : !PACKAGE_FOLDERS.includes(name) || pattern.includes(name);
  return matchesPath(pattern, names) && names.every(isSpelled);
}

export function isExcluded({ exclude }: Members, path: string): boolean {
  const names = namesOf(path);
  return exclude.some((pattern) => matchesPath(pattern, names));
}

/** Whether the patterns take the file in, whatever its extension. */
export function isIncluded(members: Members, path: string): boolean {
  const names = namesOf(path);
  return members.include.some((pattern) => isIncludedBy(pattern, names)) && !isExcluded(members, path);
}

/** Whether `tsc` starts from this file. */
export function isMember(members: Members, path: string): boolean {
  const isSource = /\.(?:[cm]?ts|tsx)$/.test(path) || (members.allowsJavaScript && /\.(?:[cm]?js|jsx)$/.test(path));
  return members.files.includes(path) || (isSource && isIncluded(members, path));
}

/** The length of the longest folder that holds both `path` and one of `files`, directly for the latter; else 0. */
export function nearnessToFiles({ files }: Members, path: string): number {
  return files.map((file) => dirname(file) + SEPARATOR)
    .reduce((best, folder) => path.startsWith(folder) ? Math.max(best, folder.length) : best, 0);
}

import { isAbsolute, SEPARATOR } from "../host/path.ts";
import type { ImportKind } from "../options/types.ts";

export function isRelative(specifier: string): boolean {
  const dots = specifier.startsWith("..") ? 2 : Number(specifier.startsWith("."));
  return dots > 0 && (specifier.length === dots || specifier[dots] === "/" || specifier[dots] === SEPARATOR);
}

export function isBare(specifier: string): boolean {
  return !isRelative(specifier) && !isAbsolute(specifier);
}

/** `a/`, `a/.` and `..` name a folder, even beside a file `a.js`. */
export function namesFolder(path: string): boolean {
  return /(?:^|\/)\.{0,2}$/.test(path) || path.endsWith(SEPARATOR);
}

export function isFromCss(kind: ImportKind): boolean {
  return kind === "import-rule" || kind === "composes-from" || kind === "url-token";
}

export function isRequire(kind: ImportKind): boolean {
  return kind === "require-call" || kind === "require-resolve";
}

export interface PackageSpecifier {
  readonly name: string;
  /** "." or a path that starts with "./", as the keys of `exports` are. */
  readonly subpath: string;
}

/** `@scope/name/file` is the package `@scope/name` and the subpath `./file`. */
export function splitPackageSpecifier(specifier: string): PackageSpecifier {
  const slash = specifier.indexOf("/", specifier.startsWith("@") ? specifier.indexOf("/") + 1 : 0);
  if (slash === -1) return { name: specifier, subpath: "." };
  return { name: specifier.slice(0, slash), subpath: "." + specifier.slice(slash) };
}

/** Null when an escape is malformed. */
export function decodePercents(text: string): string | null {
  try {
    return decodeURIComponent(text);
  } catch {
    return null;
  }
}

export function quoteAll(words: Iterable<string>): string {
  return Array.from(words, (word) => JSON.stringify(word)).join(", ");
}

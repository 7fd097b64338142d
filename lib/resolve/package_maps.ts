// The `exports` and `imports` fields of `package.json`, by Node's algorithm. Nothing here looks at the disk.
import { run, type Task } from "../algorithms/trampoline.ts";
import { isObject, type Json, type JsonObject, type JsonPath } from "../options/jsonc.ts";
import { decodePercents, isBare } from "./specifiers.ts";
import { starMatch } from "./wildcards.ts";

/** The way to a value in `package.json`, last step first. */
export interface Trail {
  readonly step: string | number;
  readonly previous: Trail | null;
}

export type Mapping =
  /** `isExact` is false under a key that ends in a slash, an old form that still allows implied extensions. */
  | { readonly kind: "path"; readonly path: string; readonly isExact: boolean; readonly trail: Trail }
  | { readonly kind: "package"; readonly specifier: string; readonly trail: Trail }
  | { readonly kind: "unlisted" | "null"; readonly trail: Trail }
  | { readonly kind: "unmatched"; readonly offered: JsonObject; readonly trail: Trail }
  | { readonly kind: "invalid"; readonly reason: string; readonly trail: Trail };

interface Match {
  readonly key: string;
  /** What `*` stands for, or what follows a key that ends in a slash. */
  readonly rest: string;
  readonly form: "exact" | "pattern" | "folder";
}

interface Query extends Match {
  readonly conditions: ReadonlySet<string>;
  readonly allowsPackages: boolean;
}

export function pathOfTrail(last: Trail): JsonPath {
  const path: (string | number)[] = [];
  for (let trail: Trail | null = last; trail !== null; trail = trail.previous) path.push(trail.step);
  return path.reverse();
}

function hasForbiddenSegment(path: string): boolean {
  return /(?:^|[\\/])(?:\.\.?|node_modules)(?:[\\/]|$)/i.test(path);
}

function mapText(target: string, query: Query, trail: Trail): Mapping {
  const invalid = (reason: string): Mapping => ({ kind: "invalid", reason, trail });
  if (query.form === "folder" && query.rest !== "" && !target.endsWith("/")) return invalid('must end in "/"');
  const filled = query.form === "pattern" ? target.split("*").join(query.rest) : target + query.rest;
  if (!target.startsWith("./")) {
    if (query.allowsPackages && isBare(target)) return { kind: "package", specifier: filled, trail };
    return invalid('must start with "./"');
  }
  const path = decodePercents(filled);
  if (path === null || /%2f|%5c/i.test(filled)) return invalid("has a malformed or forbidden percent escape");
  if (hasForbiddenSegment(path.slice(2))) return invalid('may not pass through ".", ".." or "node_modules"');
  return { kind: "path", path, isExact: query.form !== "folder", trail };
}

function* mapTarget(target: Json | undefined, query: Query, trail: Trail): Task<Mapping> {
  if (typeof target === "string") return mapText(target, query, trail);
  if (target === null) return { kind: "null", trail };
  if (Array.isArray(target)) {
    let failure: Mapping | null = null;
    for (const [step, item] of target.entries()) {
      const mapping = (yield mapTarget(item, query, { step, previous: trail })) as Mapping;
      if (mapping.kind === "path" || mapping.kind === "package") return mapping;
      if (mapping.kind !== "unmatched" || failure === null) failure = mapping;
    }
    return failure ?? { kind: "null", trail };
  }
  if (!isObject(target)) return { kind: "invalid", reason: "must be a path, a list, an object or null", trail };
  let unmatched: Mapping = { kind: "unmatched", offered: target, trail };
  for (const step of Object.keys(target)) {
    if (!query.conditions.has(step)) continue;
    const mapping = (yield mapTarget(target[step], query, { step, previous: trail })) as Mapping;
    if (mapping.kind !== "unmatched") return mapping;
    unmatched = mapping;
  }
  return unmatched;
}

function fixedLength({ key, form }: Match): number {
  return form === "pattern" ? key.indexOf("*") + 1 : key.length;
}

function isMoreSpecific(match: Match, other: Match): boolean {
  const difference = fixedLength(match) - fixedLength(other);
  if (difference !== 0) return difference > 0;
  return match.form === other.form ? match.key.length > other.key.length : match.form === "pattern";
}

function matchKey(key: string, subpath: string): Match | null {
  const star = key.indexOf("*");
  if (star === -1) {
    return key.endsWith("/") && subpath.startsWith(key)
      ? { key, rest: subpath.slice(key.length), form: "folder" }
      : null;
  }
  const rest = star === key.lastIndexOf("*") ? starMatch(key, subpath) : null;
  return rest ? { key, rest, form: "pattern" } : null;
}

function bestMatch(map: JsonObject, subpath: string): Match | null {
  if (Object.hasOwn(map, subpath) && !subpath.includes("*") && !subpath.endsWith("/")) {
    return { key: subpath, rest: "", form: "exact" };
  }
  let best: Match | null = null;
  for (const key of Object.keys(map)) {
    const match = matchKey(key, subpath);
    if (match !== null && (best === null || isMoreSpecific(match, best))) best = match;
  }
  return best;
}

function mapSubpath(map: JsonObject, subpath: string, conditions: ReadonlySet<string>, root: Trail): Mapping {
  const match = bestMatch(map, subpath);
  if (match === null) return { kind: "unlisted", trail: root };
  const query = { ...match, conditions, allowsPackages: root.step === "imports" };
  return run(mapTarget(map[match.key], query, { step: match.key, previous: root }));
}

export function mapExport(exports: Json | undefined, subpath: string, conditions: ReadonlySet<string>): Mapping {
  const trail = { step: "exports", previous: null };
  const keys = isObject(exports) ? Object.keys(exports) : [];
  if (isObject(exports) && keys.some((key) => key.startsWith("."))) {
    if (keys.every((key) => key.startsWith("."))) return mapSubpath(exports, subpath, conditions, trail);
    return { kind: "invalid", reason: 'may not mix conditions with paths that start with "."', trail };
  }
  if (subpath !== ".") return { kind: "unlisted", trail };
  return run(mapTarget(exports, { key: ".", rest: "", form: "exact", conditions, allowsPackages: false }, trail));
}

export function mapImport(imports: JsonObject, specifier: string, conditions: ReadonlySet<string>): Mapping {
  return mapSubpath(imports, specifier, conditions, { step: "imports", previous: null });
}

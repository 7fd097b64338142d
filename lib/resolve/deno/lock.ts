// `deno.lock`, versions 3 to 5: which version of each package the project uses.
import type { JsonObject } from "../../options/jsonc.ts";
import { field, objectField, textField, textsOf } from "../config_files.ts";
import { isSameRange, versionsInRange } from "./semver.ts";

/** A package and a range, a tag or a version of it. */
export interface Requirement {
  readonly name: string;
  readonly range: string;
}

export function parseRequirement(text: string): Requirement {
  const at = text.indexOf("@", 1);
  return at === -1 ? { name: text, range: "*" } : { name: text.slice(0, at), range: text.slice(at + 1) || "*" };
}

function section(lock: JsonObject, name: string): JsonObject {
  return objectField(lock.packages ?? lock, name);
}

/** A locked version may go on with its peers, as in `1.0.0_react@19.0.0`. */
export function withoutPeers(version: string): string {
  return version.split("_", 1)[0];
}

function newestLocked(versions: readonly string[], range: string): string | undefined {
  const [newest] = versionsInRange(versions.map(withoutPeers), range);
  return versions.find((version) => withoutPeers(version) === newest);
}

/** Every locked version of an npm package, with its peers. */
export function lockedCopies(lock: JsonObject, name: string): string[] {
  const keys = Object.keys(section(lock, "npm"));
  return keys.filter((key) => key.startsWith(`${name}@`)).map((key) => key.slice(name.length + 1));
}

export function lockedVersion(
  lock: JsonObject,
  scheme: "npm" | "jsr",
  { name, range }: Requirement,
): string | undefined {
  const versions: string[] = [];
  for (const [key, value] of Object.entries(section(lock, "specifiers"))) {
    if (typeof value !== "string" || !key.startsWith(`${scheme}:${name}`)) continue;
    const requirement = parseRequirement(key.slice(scheme.length + 1));
    if (requirement.name !== name) continue;
    const version = value.replace(`${scheme}:${name}@`, "");
    if (isSameRange(requirement.range, range)) return version;
    versions.push(version);
  }
  return newestLocked(versions, range);
}

/** The exact package that `name` means inside the npm package `owner`, which is written `name@version`. */
export function lockedDependency(lock: JsonObject, owner: string, name: string): Requirement | undefined {
  const packages = section(lock, "npm");
  const keys = Object.keys(packages);
  const entry = field(packages, owner) ?? field(packages, keys.find((key) => key.startsWith(`${owner}_`)) ?? "");
  const listed = [...textsOf(field(entry, "dependencies")), ...textsOf(field(entry, "optionalDependencies"))]
    .find((text) => text === name || text.startsWith(`${name}@`));
  // The version is left out when the lock file has only one.
  const exact = listed === name
    ? keys.find((key) => key.startsWith(`${name}@`))
    : listed?.replace(`${name}@npm:`, "") ?? textField(field(entry, "dependencies"), name);
  return exact === undefined ? undefined : parseRequirement(exact);
}

/** The newest npm package in the range that the lock file has for any reason. The program's own comes first. */
export function lockedPackage(lock: JsonObject, wanted: Requirement): Requirement | undefined {
  const version = lockedVersion(lock, "npm", wanted) ?? newestLocked(lockedCopies(lock, wanted.name), wanted.range);
  return version === undefined ? undefined : { name: wanted.name, range: version };
}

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
function withoutPeers({ name, range }: Requirement): Requirement {
  return { name, range: range.split("_", 1)[0] };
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
    const version = value.replace(`${scheme}:${name}@`, "").split("_", 1)[0];
    if (isSameRange(requirement.range, range)) return version;
    versions.push(version);
  }
  return versionsInRange(versions, range)[0];
}

/** The exact package that `name` means inside the npm package `owner`, which is written `name@version`. */
export function lockedDependency(lock: JsonObject, owner: string, name: string): Requirement | undefined {
  const packages = section(lock, "npm");
  const keys = Object.keys(packages);
  const entry = field(packages, keys.find((key) => key === owner || key.startsWith(`${owner}_`)) ?? "");
  const listed = [...textsOf(field(entry, "dependencies")), ...textsOf(field(entry, "optionalDependencies"))]
    .find((text) => text === name || text.startsWith(`${name}@`));
  // The version is left out when the lock file has only one.
  const exact = listed === name
    ? keys.find((key) => key.startsWith(`${name}@`))
    : listed?.replace(`${name}@npm:`, "") ?? textField(field(entry, "dependencies"), name);
  return exact === undefined ? undefined : withoutPeers(parseRequirement(exact));
}

/** The newest npm package in the range that the lock file has for any reason. The program's own comes first. */
export function lockedPackage(lock: JsonObject, wanted: Requirement): Requirement | undefined {
  const versions = Object.keys(section(lock, "npm")).map((key) => withoutPeers(parseRequirement(key)))
    .filter(({ name }) => name === wanted.name).map(({ range }) => range);
  const version = lockedVersion(lock, "npm", wanted) ?? versionsInRange(versions, wanted.range)[0];
  return version === undefined ? undefined : { name: wanted.name, range: version };
}

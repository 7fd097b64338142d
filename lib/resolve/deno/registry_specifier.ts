import { note } from "../../diagnostics/messages.ts";
import { field, shownPath } from "../config_files.ts";
import type { Search } from "../context.ts";
import { decodePercents, splitPackageSpecifier } from "../specifiers.ts";
import { parseRequirement, type Requirement } from "./lock.ts";
import type { Project } from "./project.ts";

export interface RegistrySpecifier extends Requirement {
  readonly subpath: string;
}

/** Splits `npm:@scope/name@^1/file`, or the same after `jsr:`. */
export function parseRegistrySpecifier(specifier: string): RegistrySpecifier {
  const text = specifier.replace(/^\w+:\/?/, "");
  const { name, subpath } = splitPackageSpecifier(decodePercents(text) ?? text);
  return { ...parseRequirement(name), subpath: subpath === "./" ? "." : subpath };
}

/** What an entry of `dependencies` asks for. It may name another package, as in `npm:b@1` or `workspace:b@*`. */
export function requirementOf(name: string, text: string): Requirement {
  const isAlias = /^npm:|^workspace:.+@/.test(text);
  return isAlias ? parseRequirement(text.slice(text.indexOf(":") + 1)) : { name, range: text || "*" };
}

/** Such a peer is not installed for its own sake. `json` is the `package.json` that lists it. */
export function isOptionalPeer(json: unknown, name: string): boolean {
  const isOptional = field(field(field(json, "peerDependenciesMeta"), name), "optional") === true;
  return isOptional && field(field(json, "dependencies"), name) === undefined;
}

export function npmSpecifier({ name, range }: Requirement): string {
  return range === "*" ? `npm:${name}` : `npm:${name}@${range}`;
}

/** We never download anything, so the note says which command does. */
export function reportAbsent(search: Search, project: Project, specifier: string): null {
  const place = project.json.vendor === true ? `"vendor" or Deno's cache` : "Deno's cache";
  const word = /^[\w@:/.-]+$/.test(specifier) ? specifier : `'${specifier.replaceAll("'", "%27")}'`;
  const directory = shownPath(search.context, project.root.path);
  const command = `\`deno cache ${word}\`${directory === "." ? "" : ` in "${directory}"`}`;
  search.notes.push(
    note(`"${specifier}" is not in ${place}, and a build downloads nothing. Run ${command} to fetch it.`),
  );
  return null;
}

import { note } from "../../diagnostics/messages.ts";
import { shownPath } from "../config_files.ts";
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

/** What an entry of `dependencies` asks for. It may name another package, as in `"a": "npm:b@1"`. */
export function requirementOf(name: string, text: string): Requirement {
  return text.startsWith("npm:") ? parseRequirement(text.slice("npm:".length)) : { name, range: text || "*" };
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

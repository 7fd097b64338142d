// Names the top-level variables of a chunk. Each chunk has its own names, so a change in one leaves the others alone.
import { RESERVED_WORDS, shortName } from "../../ast/identifiers.ts";
import { INNER_NAMES } from "../../linkage/template.ts";
import type { Draft } from "./draft.ts";
import type { Module, Variable } from "../model.ts";
import { byLengthThenOrder, isCapitalised } from "./short_names.ts";

/** What generated code refers to, and what a CommonJS loader declares. */
const ALWAYS_RESERVED = ["undefined", "NaN", "Infinity", "Promise", "require"];
const RESERVED_IN_SCRIPTS = ["exports", "module", "__filename", "__dirname", "__exportStar"];
/** For what a script shares with other chunks, as properties. */
const RESERVED_IN_SPLIT_SCRIPTS = ["Object", "__proto__"];
const RESERVED_FOR_IMPORT_META = ["document", "location"];

function reservedNames(draft: Draft, modules: readonly Module[]): Set<string> {
  const reserved = new Set([...RESERVED_WORDS, ...ALWAYS_RESERVED]);
  if (draft.settings.format !== "esm") { for (const name of RESERVED_IN_SCRIPTS) reserved.add(name); }
  if (draft.settings.format !== "esm" && draft.settings.splitting) {
    for (const name of RESERVED_IN_SPLIT_SCRIPTS) reserved.add(name);
  }
  if (draft.locals.has("__baseUrl") || draft.locals.has("__isMain")) {
    for (const name of RESERVED_FOR_IMPORT_META) reserved.add(name);
  }
  for (const [name] of draft.settings.globals.values()) reserved.add(name);
  for (const { summary } of modules) for (const name of summary.globals) reserved.add(name);
  return reserved;
}

/** `name`, or else `name2`, `name3` and so on. */
function nameReadably({ mentions, tags }: Draft, names: Map<Variable, string>, taken: Set<string>): void {
  const suffixes = new Map<string, number>();
  for (const variable of mentions.keys()) {
    if (names.has(variable)) continue;
    const base = tags.has(variable) ? variable.name.replace(/^[a-z]/, (letter) => letter.toUpperCase()) : variable.name;
    let name = base;
    if (taken.has(name)) {
      let suffix = suffixes.get(base) ?? 1;
      do name = base + ++suffix; while (taken.has(name));
      suffixes.set(base, suffix);
    }
    taken.add(name);
    names.set(variable, name);
  }
}

function nameShortly(
  { mentions, tags }: Draft,
  names: Map<Variable, string>,
  taken: Set<string>,
  unread: ReadonlySet<Variable>,
): void {
  let next = 0;
  const nextName = () => {
    let name;
    do name = shortName(next++); while (taken.has(name));
    return name;
  };
  for (const variable of tags) {
    if (names.has(variable)) continue;
    let name;
    do name = nextName(); while (!isCapitalised(name));
    names.set(variable, name);
    taken.add(name);
  }
  next = INNER_NAMES;
  const variables: Variable[] = [];
  const counts: number[] = [];
  const sharing: Variable[] = [];
  mentions.forEach((count, variable) => {
    if (names.has(variable)) return;
    if (unread.has(variable)) return void sharing.push(variable);
    variables.push(variable);
    counts.push(count);
  });
  if (sharing.length > 0) {
    variables.push(sharing[0]);
    counts.push(sharing.length);
  }
  const available = variables.map(nextName);
  byLengthThenOrder(counts, available).forEach((place, rank) => names.set(variables[place], available[rank]));
  for (const variable of sharing) names.set(variable, names.get(sharing[0])!);
}

/** The variables in `unread` may share a name. */
export function nameVariables(
  draft: Draft,
  modules: readonly Module[],
  unread: ReadonlySet<Variable>,
): Map<Variable, string> {
  const taken = reservedNames(draft, modules);
  const names = new Map<Variable, string>();
  for (const [variable, name] of draft.pins) {
    if (!taken.has(name)) names.set(variable, name);
    taken.add(name);
  }
  for (const { summary } of modules) for (const name of summary.pinnedNames) taken.add(name);
  if (draft.settings.minifyIdentifiers) nameShortly(draft, names, taken, unread);
  else nameReadably(draft, names, taken);
  return names;
}

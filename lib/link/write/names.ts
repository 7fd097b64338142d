// Names the top-level variables of a chunk. Each chunk has its own names, so a change in one leaves the others alone.
import { RESERVED_WORDS, shortName } from "../../ast/identifiers.ts";
import type { Draft } from "./draft.ts";
import type { Module, Variable } from "../model.ts";

/** What generated code refers to, and what a CommonJS loader declares. */
const ALWAYS_RESERVED = ["undefined", "NaN", "Infinity", "Promise", "require"];
const RESERVED_IN_SCRIPTS = ["exports", "module", "__filename", "__dirname", "__exportStar"];
const RESERVED_FOR_IMPORT_META = ["document", "location"];

const ONE_LETTER_NAMES = 54;
/** A large chunk leaves the first names free in every function, so that like functions get like names for gzip. */
const NAMES_LEFT_TO_FUNCTIONS = 12;
const MOST_USES = 1 << 24;

function isCapitalised(name: string): boolean {
  return !/^[a-z]/.test(name);
}

function reservedNames(draft: Draft, modules: readonly Module[]): Set<string> {
  const reserved = new Set([...RESERVED_WORDS, ...ALWAYS_RESERVED]);
  if (draft.settings.format !== "esm") { for (const name of RESERVED_IN_SCRIPTS) reserved.add(name); }
  if (draft.locals.has("__baseUrl") || draft.locals.has("__isMain")) {
    for (const name of RESERVED_FOR_IMPORT_META) reserved.add(name);
  }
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

/** The most used variables get the shortest names. Within a length they go in order, which compresses better. */
function nameShortly({ mentions, tags }: Draft, names: Map<Variable, string>, taken: Set<string>): void {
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
  next = mentions.size > ONE_LETTER_NAMES ? NAMES_LEFT_TO_FUNCTIONS : 0;
  const variables: Variable[] = [];
  const ranking: number[] = [];
  mentions.forEach((count, variable) => {
    if (names.has(variable)) return;
    // One number holds both, so that sorting needs no function.
    ranking.push((MOST_USES - Math.min(count, MOST_USES)) * mentions.size + variables.push(variable) - 1);
  });
  const places = new Float64Array(ranking).sort().map((rank) => rank % mentions.size);
  const available = variables.map(nextName);
  for (let start = 0, end = 0; start < available.length; start = end) {
    while (end < available.length && available[end].length === available[start].length) end++;
    places.subarray(start, end).sort();
  }
  places.forEach((place, index) => names.set(variables[place], available[index]));
}

export function nameVariables(draft: Draft, modules: readonly Module[]): Map<Variable, string> {
  const taken = reservedNames(draft, modules);
  const names = new Map<Variable, string>();
  for (const [variable, name] of draft.pins) {
    if (!taken.has(name)) names.set(variable, name);
    taken.add(name);
  }
  for (const { summary } of modules) for (const name of summary.pinnedNames) taken.add(name);
  (draft.settings.minifyIdentifiers ? nameShortly : nameReadably)(draft, names, taken);
  return names;
}

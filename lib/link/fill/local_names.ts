// Names the variables that the linker leaves to the module: those of a CommonJS wrapper, and the inner ones whose short
// names turn out to be taken.
import { RESERVED_WORDS, shortName, shortNameIndex } from "../../ast/identifiers.ts";
import { IS_PINNED, IS_TAG } from "../../linkage/summary.ts";
import { SITE_GLOBALS } from "../../linkage/shape.ts";
import { FIRST_REFERENCE_HOLE, INNER_NAMES, type Segment } from "../../linkage/template.ts";
import { byLengthThenOrder, isCapitalised } from "../write/short_names.ts";
import { escapeName } from "../write/text.ts";
import type { Filling, HoleTexts } from "./holes.ts";
import { exportVariablesOf } from "./properties.ts";

const PARAMETER_NAMES = ["exports", "module"];

interface Local {
  readonly hole: number;
  readonly name: string;
  readonly flags: number;
  readonly count: number;
}

function localsOf(filling: Filling, segments: readonly Segment[]): Local[] {
  const { template, summary: { references, globals }, plan } = filling;
  const exported = exportVariablesOf(filling);
  const { parameters, pinsParameters, pinsVariables } = template.commonJs;
  const locals = new Map<number, Local>();
  parameters.forEach((hole, place) => {
    locals.set(hole, { hole, name: PARAMETER_NAMES[place], flags: pinsParameters ? IS_PINNED : 0, count: Infinity });
  });
  for (const { declared } of segments) {
    for (const variable of declared) {
      const hole = FIRST_REFERENCE_HOLE + variable;
      if (plan.names[variable] !== "" || locals.has(hole) || exported.has(variable)) continue;
      const { names, flags, counts } = references;
      // As in an ES module, a name that `eval` can see still yields to a global that lowering has brought in.
      const own = pinsVariables && !globals.includes(names[variable]) ? flags[variable] : flags[variable] & ~IS_PINNED;
      locals.set(hole, { hole, name: names[variable], flags: own, count: counts[variable] ?? 0 });
    }
  }
  return [...locals.values()];
}

/** The printer saw to it that no inner variable hides a local's own name. Any other name must be new to the module. */
function readableNames({ template, summary, plan }: Filling, locals: readonly Local[], taken: Set<string>): string[] {
  let known: ReadonlySet<string> | undefined;
  const names = locals.map(() => "");
  // A parameter that the module never mentions yields to a variable of its name.
  const order = [...locals.keys()].sort((first, second) =>
    Number(locals[first].hole < FIRST_REFERENCE_HOLE) - Number(locals[second].hole < FIRST_REFERENCE_HOLE)
  );
  for (const place of order) {
    const own = locals[place].name;
    const base = plan.hidesCommonJsNames && PARAMETER_NAMES.includes(own) ? `_${own}` : own;
    const isFree = (name: string): boolean =>
      !taken.has(name) && !RESERVED_WORDS.has(name) &&
      (name === own || !(known ??= new Set([...template.innerNames, ...summary.references.names])).has(name));
    let name = base;
    for (let suffix = 2; !isFree(name); suffix++) name = base + suffix;
    taken.add(names[place] = name);
  }
  return names;
}

function shortNames({ template }: Filling, locals: readonly Local[], taken: Set<string>): string[] {
  for (const name of template.innerNames) taken.add(name);
  const needsCapitals = locals.some(({ flags }) => (flags & IS_TAG) !== 0);
  let next = INNER_NAMES;
  const available = locals.map(() => {
    let name;
    do name = shortName(next++); while (isTaken(name, taken, needsCapitals));
    return name;
  });
  const names = locals.map(() => "");
  byLengthThenOrder(locals.map(({ count }) => count), available).forEach((place, rank) =>
    names[place] = available[rank]
  );
  return names;
}

function isTaken(name: string, taken: ReadonlySet<string>, needsCapital: boolean): boolean {
  return taken.has(name) || RESERVED_WORDS.has(name) || name === "NaN" || (needsCapital && !isCapitalised(name));
}

/** Fills the holes of the parameters and the top-level variables of a module in a CommonJS wrapper. */
export function nameWrapperScope(filling: Filling, segments: readonly Segment[], { texts }: HoleTexts): void {
  const { summary, plan, settings } = filling;
  const taken = new Set([...plan.names, ...summary.globals]);
  for (const name of PARAMETER_NAMES) taken.delete(name);
  if (plan.sites.length > 0 || plan.require !== null) { for (const name of SITE_GLOBALS) taken.add(name); }
  const locals = localsOf(filling, segments);
  const isPinned = ({ flags }: Local): boolean => (flags & IS_PINNED) !== 0;
  const free = locals.filter((local) => !isPinned(local));
  for (const { hole, name } of locals.filter(isPinned)) taken.add(texts[hole] = escapeName(name, settings.asciiOnly));
  const names = (settings.minifyIdentifiers ? shortNames : readableNames)(filling, free, taken);
  free.forEach(({ hole }, place) => texts[hole] = escapeName(names[place], settings.asciiOnly));
}

/**
 * The inner variables of a segment have the short names up to its last. One that a top-level variable in the segment
 * has too moves past that. Gives the new names, by the index of the old.
 */
export function displacedNames(
  filling: Filling,
  segment: Segment,
  { texts, forms }: HoleTexts,
): Map<number, string> | null {
  const { template, summary, plan, settings } = filling;
  const outer = plan.names.slice(summary.references.variableCount);
  for (const variable of segment.mentioned) {
    const text = texts[FIRST_REFERENCE_HOLE + variable] ?? "";
    outer.push(forms[FIRST_REFERENCE_HOLE + variable] === "method" ? text.split(/[.[]/, 1)[0] : text);
  }
  for (const hole of template.commonJs.parameters) outer.push(texts[hole] ?? "");
  const clashing = outer.map(shortNameIndex).filter((index) => index >= INNER_NAMES && index <= segment.lastShortName);
  if (clashing.length === 0) return null;

  const taken = new Set([...outer, ...summary.globals, ...template.innerNames]);
  const displaced = new Map<number, string>();
  let next = segment.lastShortName + 1;
  for (const index of new Int32Array(clashing).sort()) {
    if (displaced.has(index)) continue;
    let name;
    do name = shortName(next++); while (isTaken(name, taken, settings.jsx.mode === "preserve"));
    displaced.set(index, name);
  }
  return displaced;
}

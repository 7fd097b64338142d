// The early errors of a pattern, and the features that it uses. No tree is built, and the host's engine is not asked.
import type { Feature } from "../../scopes/snapshot.ts";
import { DEEPEST_NESTING } from "../../diagnostics/limits.ts";
import { readClass } from "./classes.ts";
import { invalid, type PatternReader, readEscape, readGroupName, take, takeMatch } from "./reader.ts";

interface Group {
  readonly start: number;
  /** Where its current alternative starts. */
  alternativeStart: number;
  readonly isQuantifiable: boolean;
}

interface Groups {
  /** The whole pattern, then each group that is open. */
  readonly open: Group[];
  captureCount: number;
  /** Where each name was last given. */
  readonly names: Map<string, number>;
  readonly references: { readonly start: number; readonly target: string | number }[];
}

export function checkPattern(pattern: string, flags: string, offset: number, features: Set<Feature>): void {
  const hasSets = flags.includes("v");
  const isUnicode = hasSets || flags.includes("u");
  const reader = { pattern, offset, isUnicode, hasSets, hasNames: isUnicode, features, position: 0 };
  const groups = readPattern(reader);
  // A named group anywhere changes what `\k` means everywhere.
  if (!isUnicode && groups.names.size > 0) readPattern({ ...reader, hasNames: true, position: 0 });
}

function readPattern(reader: PatternReader): Groups {
  const whole = { start: -1, alternativeStart: -1, isQuantifiable: false };
  const groups: Groups = { open: [whole], captureCount: 0, names: new Map(), references: [] };
  let isQuantifiable = false;
  while (reader.position < reader.pattern.length) {
    const start = reader.position;
    if (takeQuantifier(reader)) {
      if (!isQuantifiable) invalid(reader, start, "a quantifier with nothing to repeat");
      take(reader, "?");
      isQuantifiable = false;
    } else {
      isQuantifiable = readTerm(reader, groups);
    }
  }
  if (groups.open.length > 1) invalid(reader, groups.open[1].start, 'a "(" that is never closed');
  for (const { start, target } of groups.references) {
    const exists = typeof target === "string" ? groups.names.has(target) : target <= groups.captureCount;
    if (!exists) invalid(reader, start, `a reference to the group "${target}", which does not exist`);
  }
  return groups;
}

function takeQuantifier(reader: PatternReader): boolean {
  const start = reader.position;
  const character = reader.pattern[start];
  if (character === "*" || character === "+" || character === "?") return take(reader, character);
  const bounds = character === "{" ? takeMatch(reader, /\{(\d+)(?:,(\d*))?\}/y) : null;
  if (bounds?.[2] && Number(bounds[1]) > Number(bounds[2])) invalid(reader, start, "a minimum count above its maximum");
  return bounds !== null;
}

/** Reads anything but a quantifier, and says whether one may follow. */
function readTerm(reader: PatternReader, groups: Groups): boolean {
  const start = reader.position++;
  const character = reader.pattern[start];
  switch (character) {
    case "^":
    case "$":
      return false;
    case "|":
      groups.open[groups.open.length - 1].alternativeStart = start;
      return false;
    case "(":
      if (groups.open.length > DEEPEST_NESTING) invalid(reader, start, "groups that are nested too deeply");
      groups.open.push({ start, alternativeStart: start, isQuantifiable: readGroupKind(reader, groups, start) });
      return false;
    case ")":
      if (groups.open.length === 1) invalid(reader, start, 'a ")" that closes nothing');
      return groups.open.pop()!.isQuantifiable;
    case "[":
      readClass(reader);
      return true;
    case "\\":
      return readTermEscape(reader, groups, start);
    case "]":
    case "{":
    case "}":
      if (reader.isUnicode) invalid(reader, start, `a "${character}" that needs a backslash`);
      return true;
    default:
      return true;
  }
}

function readTermEscape(reader: PatternReader, groups: Groups, start: number): boolean {
  if (take(reader, "b") || take(reader, "B")) return false;
  const number = reader.isUnicode ? takeMatch(reader, /[1-9]\d*/y) : null;
  if (number !== null) groups.references.push({ start, target: Number(number[0]) });
  else if (reader.hasNames && take(reader, "k<")) groups.references.push({ start, target: readGroupName(reader) });
  else readEscape(reader, false);
  return true;
}

/** Reads on after `(`, and says whether the group can be repeated. */
function readGroupKind(reader: PatternReader, groups: Groups, start: number): boolean {
  if (!take(reader, "?")) {
    groups.captureCount++;
  } else if (take(reader, "=") || take(reader, "!")) {
    return !reader.isUnicode;
  } else if (take(reader, "<=") || take(reader, "<!")) {
    reader.features.add("regexp-lookbehind-assertions");
    return false;
  } else if (take(reader, "<")) {
    reader.features.add("regexp-named-capture-groups");
    nameGroup(reader, groups, start);
  } else if (!take(reader, ":")) {
    const modifiers = takeMatch(reader, /[ims]{0,3}(?:-[ims]{0,3})?:/y)?.[0];
    if (modifiers === undefined || modifiers === "-:" || /([ims]).*\1/.test(modifiers)) {
      invalid(reader, start, 'a "(?" that starts no known kind of group');
    }
    // Modifiers have no feature of their own. Every engine that has them has the `v` flag.
    reader.features.add("regexp-set-notation");
  }
  return true;
}

/** Two groups may share a name only if a `|` keeps them from both matching. */
function nameGroup(reader: PatternReader, groups: Groups, start: number): void {
  const name = readGroupName(reader);
  const earlier = groups.names.get(name);
  if (earlier !== undefined && innermostAround(groups.open, earlier).alternativeStart < earlier) {
    invalid(reader, start, `two groups named "${name}" that can both match`);
  }
  groups.names.set(name, start);
  groups.captureCount++;
}

function innermostAround(open: readonly Group[], position: number): Group {
  let low = 0;
  let high = open.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (open[middle].start < position) low = middle;
    else high = middle - 1;
  }
  return open[low];
}

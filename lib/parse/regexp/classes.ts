// Character classes, in their old form and in the nesting form of the `v` flag.
import { DEEPEST_NESTING } from "../../diagnostics/limits.ts";
import { invalid, type PatternReader, readEscape, STRING_SET, take, takeCharacter, takeMatch } from "./reader.ts";

/** Reads on after `[`. */
export function readClass(reader: PatternReader): void {
  if (reader.hasSets) return readSets(reader);
  const classStart = reader.position - 1;
  take(reader, "^");
  while (!take(reader, "]")) {
    const start = reader.position;
    if (start >= reader.pattern.length) invalid(reader, classStart, 'a "[" that is never closed');
    const low = classAtom(reader);
    if (reader.pattern[reader.position + 1] !== "]" && take(reader, "-")) {
      checkRange(reader, start, low, classAtom(reader));
    }
  }
}

function classAtom(reader: PatternReader): number {
  return take(reader, "\\") ? readEscape(reader, true) : takeCharacter(reader);
}

function checkRange(reader: PatternReader, start: number, low: number, high: number): void {
  if (low >= 0 && high >= 0) {
    if (low > high) invalid(reader, start, "a range whose end comes before its start");
  } else if (reader.isUnicode) {
    invalid(reader, start, "a range with a set of characters as one of its ends");
  }
}

interface OpenSet {
  readonly start: number;
  readonly isNegated: boolean;
  /** What joins its operands; null until there are two. */
  operator: "" | "&&" | "--" | null;
  isEmpty: boolean;
  mayHoldStrings: boolean;
}

function openSet(reader: PatternReader): OpenSet {
  return {
    start: reader.position - 1,
    isNegated: take(reader, "^"),
    operator: null,
    isEmpty: true,
    mayHoldStrings: false,
  };
}

function readSets(reader: PatternReader): void {
  const open = [openSet(reader)];
  while (true) {
    const set = open[open.length - 1];
    if (take(reader, "]")) {
      if (set.isNegated && set.mayHoldStrings) invalid(reader, set.start, "a negated class that may hold strings");
      open.pop();
      if (open.length === 0) return;
      addOperand(open[open.length - 1], set.mayHoldStrings);
      continue;
    }
    if (!set.isEmpty) readOperator(reader, set);
    if (open.length > DEEPEST_NESTING) invalid(reader, set.start, "classes that are nested too deeply");
    if (take(reader, "[")) open.push(openSet(reader));
    else addOperand(set, readSetOperand(reader, set));
  }
}

function readOperator(reader: PatternReader, set: OpenSet): void {
  const start = reader.position;
  const operator = take(reader, "&&") ? "&&" : take(reader, "--") ? "--" : "";
  if ((set.operator ??= operator) !== operator || (operator === "&&" && take(reader, "&"))) {
    invalid(reader, start, "a class that mixes kinds of set operations");
  }
}

function addOperand(set: OpenSet, mayHoldStrings: boolean): void {
  if (set.isEmpty) set.mayHoldStrings = mayHoldStrings;
  else if (set.operator === "") set.mayHoldStrings ||= mayHoldStrings;
  else if (set.operator === "&&") set.mayHoldStrings &&= mayHoldStrings;
  set.isEmpty = false;
}

/** Reads a character, a range, an escape or `\q{…}`, and says whether it may match a string. */
function readSetOperand(reader: PatternReader, set: OpenSet): boolean {
  const start = reader.position;
  if (take(reader, "\\q{")) return readStrings(reader);
  const low = setCharacter(reader);
  if (takeMatch(reader, /-(?!-)/y) !== null) {
    if ((set.operator ??= "") !== "") invalid(reader, start, "a range that needs brackets in a set operation");
    checkRange(reader, start, low, setCharacter(reader));
  }
  return low === STRING_SET;
}

function readStrings(reader: PatternReader): boolean {
  let hasString = false;
  do {
    let length = 0;
    for (; !"|}".includes(reader.pattern[reader.position]); length++) {
      const start = reader.position;
      if (setCharacter(reader) < 0) invalid(reader, start, 'a set of characters inside "\\q{…}"');
    }
    hasString ||= length !== 1;
  } while (take(reader, "|"));
  reader.position++;
  return hasString;
}

function setCharacter(reader: PatternReader): number {
  const start = reader.position;
  if (start >= reader.pattern.length) invalid(reader, start - 1, 'a "[" that is never closed');
  if (takeMatch(reader, /[()[\]{}/|-]|([&!#$%*+,.:;<=>?@^`~])\1/y) !== null) {
    invalid(reader, start, 'punctuation that needs a backslash under the "v" flag');
  }
  return classAtom(reader);
}

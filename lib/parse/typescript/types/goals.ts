// Types are checked for form and dropped. The grammar is a pushdown automaton: a goal matches a few tokens, and
// pushes the goals for what must come next. A mismatch is a return value, so a wrong guess costs no exception.
import { DEEPEST_NESTING, TOO_DEEP } from "../../../diagnostics/limits.ts";
import { eat } from "../../scan/cursor.ts";
import { failPastLimit } from "../../scan/errors.ts";
import type { Scanner } from "../../scan/state.ts";
import type { Token } from "../../scan/tokens.ts";
import type { TypeNames } from "./names.ts";

/** Matches the start of some part of a type. False means a syntax error at the current token. */
export type Goal = (scanner: TypeScanner) => boolean;

export interface TypeScanner extends Scanner {
  readonly types: {
    /** What remains to be matched, the next goal last. */
    readonly goals: Goal[];
    /** What the last mismatch wanted, for the message. */
    wanted: string;
    /** The starts of the type argument lists that are open. */
    readonly openAngles: number[];
    /** Where each nested list of type arguments seen during a guess ends, by its start; -1 if it is malformed. */
    angleEnds: Map<number, number> | null;
    /** The names that the file gives to types, scope by scope. Null unless metadata is wanted. */
    readonly names: TypeNames | null;
  };
}

/** Schedules goals, to be matched in the order given. */
export function then(scanner: TypeScanner, first: Goal, second?: Goal, third?: Goal): true {
  const goals = scanner.types.goals;
  if (goals.length > DEEPEST_NESTING) failPastLimit(scanner, TOO_DEEP);
  if (third !== undefined) goals.push(third);
  if (second !== undefined) goals.push(second);
  goals.push(first);
  return true;
}

export function mismatch(scanner: TypeScanner, wanted: string): false {
  scanner.types.wanted = wanted;
  return false;
}

export function want(scanner: TypeScanner, token: Token): boolean {
  return eat(scanner, token) || mismatch(scanner, `"${token}"`);
}

/** Matches `goal` and all that it schedules. */
export function match(scanner: TypeScanner, goal: Goal): boolean {
  const goals = scanner.types.goals;
  for (let current: Goal | undefined = goal; current !== undefined; current = goals.pop()) {
    if (!current(scanner)) return false;
  }
  return true;
}

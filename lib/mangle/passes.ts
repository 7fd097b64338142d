// When the rules go over a function, or the program, once more. That happens as soon as it has been left.
import { KEPT, USED_EARLY } from "./analysis/facts.ts";
import type { Context, Frame } from "./context.ts";

/** Real code settles in a few passes. The limit keeps the time linear on code that needs one for each level. */
const MAX_PASSES = 8;
/** How many visits a unit may have cost and still get another pass. In a larger one, a pass gains next to nothing. */
const MOST_VISITS = 500;

/** A function or the program, while the traversal is in it. */
export interface Unit {
  readonly outer: Unit | null;
  /** What the context had when the unit was entered. */
  readonly outerFrame: Frame;
  readonly outerNeedsAnotherPass: boolean;
  readonly outerIsFirstPass: boolean;
  readonly visitsBefore: number;
  /** How many symbols the outer units have learned about. */
  readonly learnedBefore: number;
  passes: number;
  /** Whether this pass leaves out the functions inside, in which the rules have no more to do. */
  skipsFunctions: boolean;
}

export function openUnit(outer: Unit | null, frame: Frame, visits: number, context: Context): Unit {
  const unit: Unit = {
    outer,
    outerFrame: context.frame,
    outerNeedsAnotherPass: context.needsAnotherPass,
    outerIsFirstPass: context.isFirstPass,
    visitsBefore: visits,
    learnedBefore: context.learned.length,
    passes: 1,
    skipsFunctions: false,
  };
  context.frame = frame;
  context.needsAnotherPass = false;
  return unit;
}

export function closeUnit(unit: Unit, context: Context): void {
  context.frame = unit.outerFrame;
  context.needsAnotherPass = unit.outerNeedsAnotherPass;
  context.isFirstPass = unit.outerIsFirstPass;
}

/** Ends a pass. If another is worth its time, this begins it and gives true. */
export function beginsAnotherPass(unit: Unit, hasChanged: boolean, visits: number, context: Context): boolean {
  const hasNews = takeNews(unit, context);
  if (!hasNews && !(hasChanged && context.needsAnotherPass)) return false;
  if (unit.passes === MAX_PASSES || visits - unit.visitsBefore > MOST_VISITS) return false;
  unit.passes++;
  unit.skipsFunctions = !hasNews;
  context.needsAnotherPass = false;
  context.isFirstPass = false;
  return true;
}

/** Whether this pass has learned something about a variable too late for some of its uses. */
function takeNews({ learnedBefore }: Unit, { facts, learned }: Context): boolean {
  let hasNews = false;
  while (learned.length > learnedBefore) {
    const symbol = learned.pop()!;
    hasNews ||= facts.reads[symbol] > 0 && (facts.flags[symbol] & (KEPT | USED_EARLY)) === 0;
  }
  return hasNews;
}

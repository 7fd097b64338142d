// When the rules go over a function, or the program, once more. That happens as soon as it has been left.
import { KEPT, USED_EARLY } from "./analysis/facts.ts";
import { AFTER_DROP, type Context, type Frame } from "./context.ts";

/** Real code settles in a few passes. The limit keeps the time linear on code that needs one for each level. */
const MAX_PASSES = 8;

/** A function or the program, while the traversal is in it. */
export interface Unit {
  readonly outer: Unit | null;
  /** What the context had when the unit was entered. */
  readonly outerFrame: Frame;
  readonly outerWorthOfPass: number;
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
    outerWorthOfPass: context.worthOfPass,
    outerIsFirstPass: context.isFirstPass,
    visitsBefore: visits,
    learnedBefore: context.learned.length,
    passes: 1,
    skipsFunctions: false,
  };
  context.frame = frame;
  context.worthOfPass = 0;
  return unit;
}

export function closeUnit(unit: Unit, context: Context): void {
  context.frame = unit.outerFrame;
  context.worthOfPass = unit.outerWorthOfPass;
  context.isFirstPass = unit.outerIsFirstPass;
}

/** Ends a pass. If another is worth its time, this begins it and gives true. */
export function beginsAnotherPass(unit: Unit, hasChanged: boolean, visits: number, context: Context): boolean {
  const hasNews = takeNews(unit, context);
  const worth = hasNews ? AFTER_DROP : hasChanged ? context.worthOfPass : 0;
  // All that the unit has cost so far counts, so that passes inside passes do not multiply.
  if (visits - unit.visitsBefore >= worth || unit.passes === MAX_PASSES) return false;
  unit.passes++;
  unit.skipsFunctions = !hasNews;
  context.worthOfPass = 0;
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

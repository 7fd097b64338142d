// Whether an expression may be evaluated later than it was written.
import { hasSideEffects } from "../semantics/effects.ts";
import type { Expression, Node } from "../ast/nodes.ts";
import { symbolOf, USED_IN_WITH } from "../scopes/symbols.ts";
import { DECLARED, isLocal, isStable, mayThrow } from "./analysis/facts.ts";
import { mayAssign } from "./compare.ts";
import { BUDGET, type Context } from "./context.ts";

/** It has effects, so it may pass only what they cannot touch, and must still run every time. */
export const HAS_EFFECTS = 0;
/** It reads variables that any call might change. */
export const READS_SHARED = 1;
/** It reads variables that only an assignment in plain sight can change. */
export const READS_LOCAL = 2;
/** It gives the same whenever it runs. */
export const INERT = 3;

export function mobilityOf(value: Expression, { bindings, effects, facts }: Context): number {
  let mobility = INERT;
  const hasEffects = hasSideEffects(value, {
    bindings,
    // A call that is marked pure may still read what another call writes.
    ignoreAnnotations: true,
    isMoving: true,
    doubtsBaseClasses: true,
    budget: BUDGET * 10,
    isUnsafeThis: effects.isUnsafeThis,
    isUnsafeRead(use) {
      const symbol = symbolOf(bindings, use);
      // `const saved = Math.random` may be there because it is about to be replaced.
      const isDeclared = (facts.flags[symbol] & DECLARED) !== 0;
      if (isDeclared && isStable(facts, symbol, use)) return false;
      mobility = Math.min(mobility, isDeclared && isLocal(facts, symbol, use) ? READS_LOCAL : READS_SHARED);
      return mayThrow(facts, symbol, use);
    },
  });
  return hasEffects ? HAS_EFFECTS : mobility;
}

/** Whether `value` and the read of `leaf`, a name or `this`, may swap places. */
export function canPass(mobility: number, value: Expression, leaf: Node, context: Context): boolean {
  const { bindings, facts } = context;
  if (leaf.type === "ThisExpression") return mobility > HAS_EFFECTS || leaf.start >= context.frame.thisReadyAt;
  if (leaf.type !== "Identifier") return false;
  const symbol = symbolOf(bindings, leaf);
  if (isStable(facts, symbol, leaf)) return true;
  if (mobility === HAS_EFFECTS) return isLocal(facts, symbol, leaf) && !mayAssign(value);
  // A property of a `with` object may be a getter.
  return mobility >= READS_LOCAL || (bindings.symbols[symbol].flags & USED_IN_WITH) === 0;
}

// Patterns in declarations, assignments, loop heads and `catch`.
//
//   const { a, b } = c();      const _source = c(), a = _source.a, b = _source.b;
import type { Node } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import { forLoops, type Rules } from "../pass/pass.ts";
import { patternPlaces } from "../pass/pattern_places.ts";
import { patternSteps } from "./pattern_steps.ts";

export function isPattern({ type }: Node): boolean {
  return type === "ObjectPattern" || type === "ArrayPattern";
}

export function destructuring(context: Context): Rules[] {
  const { frames } = context;
  const suspending = new Set<Node>();
  const suspensionsBefore: number[] = [];
  let openLoops = 0;
  const counting = (change: number) => forLoops(() => void (openLoops += change));
  // A variable of a loop may have to go in a box, which a pattern cannot declare.
  const mayBox = (): boolean => context.lacks("const-and-let") && openLoops > 0;
  const marking: Rules = {
    enter: { ArrayPattern: () => void suspensionsBefore.push(frames.current.activation.suspensions) },
    leave: {
      ArrayPattern(node) {
        if (frames.current.activation.suspensions > suspensionsBefore.pop()!) suspending.add(node);
      },
    },
  };
  const places = patternPlaces({
    mustSplit: (pattern) => isPattern(pattern) && (context.lacksHere("destructuring") || mayBox()),
    split: (step, temporary) => patternSteps(step, { context, temporary, suspending }),
  }, context);
  return [marking, places, { enter: counting(1), leave: counting(-1) }];
}

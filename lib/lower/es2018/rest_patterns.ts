// Object rest, and ES2016's patterns under an array rest, wherever a pattern can stand.
//
//   const { a, ...b } = c;      const _source = c, { a } = _source, b = __objectRest(_source, ["a"]);
//   function f(...[a]) {}       function f(..._argument) { var [a] = _argument; }
import type { FunctionNode, Node } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import { moveParameters, splitGeneratorParameters } from "../pass/parameters.ts";
import { forFunctions, type Rules } from "../pass/pass.ts";
import { patternPlaces } from "../pass/pattern_places.ts";
import { splitPattern } from "../pass/patterns.ts";

/** Adds to `marked`, from the inside out, each pattern that is or holds one that the target cannot parse. */
function markingRules(marked: Set<Node | null>, context: Context): Rules["leave"] {
  const mark = (node: Node, isMarked: boolean): void => void (isMarked && marked.add(node));
  return {
    RestElement(node, path) {
      const isNested = node.argument.type === "ArrayPattern" || node.argument.type === "ObjectPattern";
      const isMissing = path.parent!.type === "ObjectPattern"
        ? context.lacks("object-rest-spread")
        : isNested && context.lacks("nested-rest-binding");
      mark(node, isMissing || marked.has(node.argument));
    },
    AssignmentPattern: (node) => mark(node, marked.has(node.left)),
    ArrayPattern: (node) => mark(node, node.elements.some((element) => marked.has(element))),
    ObjectPattern: (node) =>
      mark(node, node.properties.some((part) => marked.has(part.type === "Property" ? part.value : part))),
  };
}

export function restPatterns(context: Context): Rules {
  const marked = new Set<Node | null>();
  const mustSplit = (pattern: Node): boolean => marked.has(pattern);
  const places = patternPlaces({
    mustSplit,
    split: (step, temporary) => splitPattern(step, { mustSplit, temporary }, context),
  }, context);
  return {
    leave: {
      ...markingRules(marked, context),
      ...places.leave,
      ...forFunctions((node: FunctionNode) => {
        if (!node.params.some(mustSplit)) return;
        return (node.generator ? splitGeneratorParameters : moveParameters)(node, mustSplit, context);
      }),
    },
  };
}

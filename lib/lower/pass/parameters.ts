// Moves the work of a parameter list into the function's body, keeping the function's `length`.
//
//   function f(a, { b }, c = b) {}      function f(a, _p, _q = void 0) { var { b } = _p, c = _q === void 0 ? b : _q; }
import * as b from "../../ast/builders.ts";
import type { FunctionNode, Identifier, Pattern } from "../../ast/nodes.ts";
import { boundIdentifiers } from "../../ast/patterns.ts";
import type { Context } from "./context.ts";
import { splitPattern, type Step } from "./patterns.ts";
import { prependToFunction } from "./statements.ts";

/** `mustSplit` says which patterns cannot stay in one piece. */
export function moveParameters<Node extends FunctionNode>(
  node: Node,
  mustSplit: (pattern: Pattern) => boolean,
  context: Context,
): Node {
  const { table } = context;
  const parameters = node.params as readonly Pattern[];
  const firstMoved = parameters.findIndex(({ type }) => type !== "Identifier");
  const temporary = (name: string): Identifier => table.identifier(table.create(name));
  const steps: Step[] = [];
  const params = parameters.map((parameter, index) => {
    if (index < firstMoved) return parameter;
    for (const id of boundIdentifiers(parameter)) table.update(table.of(id), { kind: "var" });
    const argument = table.identifier(table.create("_argument", "parameter"));
    const target = parameter.type === "RestElement" ? parameter.argument : parameter;
    for (const step of splitPattern({ target, value: argument }, { mustSplit, temporary }, context)) steps.push(step);
    if (parameter.type === "RestElement") return b.rest(argument);
    return parameter.type === "AssignmentPattern" ? b.assignmentPattern(argument, b.voidZero()) : argument;
  });
  const declarators = steps.map(({ target, value }) => b.declarator(target, value, target.start, target.end));
  return prependToFunction({ ...node, params }, [b.variableDeclaration("var", declarators)]);
}

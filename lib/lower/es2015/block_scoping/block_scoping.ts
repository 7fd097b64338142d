// `let` and `const` become `var`. Each turn of a loop has variables of its own, which only a closure can tell. So the
// loop stays as it is, and the closure takes a copy of the variable, or of a box that holds it if it may still change.
//
//   for (let a of b) f(() => a);             for (var a of b) f(((a) => () => a)(a));
//   for (;;) { let a = 0; f(() => a++); }    for (;;) { var a = { value: 0 }; f(((a) => () => a.value++)(a)); }
import * as b from "../../../ast/builders.ts";
import type {
  Expression,
  ForInStatement,
  ForOfStatement,
  ForStatement,
  Identifier,
  Node,
  Program,
  VariableDeclaration,
  VariableDeclarator,
} from "../../../ast/nodes.ts";
import { type Path, rewrite } from "../../../ast/rewrite.ts";
import { REASSIGNED } from "../../../scopes/symbols.ts";
import type { Context } from "../../pass/context.ts";
import { inferredName, named } from "../../pass/naming.ts";
import { blockAfter } from "../../pass/statements.ts";
import { isAssigned, isCalled } from "../../positions.ts";
import { analyze, isLexical, type Variable } from "./analysis.ts";
import { assignedConstant, deadVariable } from "./errors.ts";
import { makeVars } from "./names.ts";

const isBoxed = (variable: Variable): boolean => variable.isCaptured && variable.mayChange;
const box = (value: Expression): Expression => b.object([b.property(b.name("value"), value)]);

export function lowerBlockScoping(program: Program, context: Context): Program {
  const { table } = context;
  const { variables, captures, dead, declaring } = analyze(program, context);
  if (variables.size === 0) return program;
  const boxesByScope = Map.groupBy([...variables.values()].filter(isBoxed), ({ scope }) => scope);
  /** The parameter that stands for a variable inside the closure that is being visited. */
  const copies = new Map<Variable, number>();
  /** How many times `await` and `yield` have appeared in each open function, and before each open closure. */
  const suspensions = [0];
  const suspensionsBefore: number[] = [];
  const variableOf = (id: Node): Variable | undefined =>
    id.type === "Identifier" ? variables.get(table.of(id)) : undefined;
  const own = ({ symbol }: Variable): Identifier => table.identifier(symbol);

  /** A closure that is made before the declaration needs the box already. */
  const earlyBoxes = (scope: Node): VariableDeclarator[] =>
    (boxesByScope.get(scope) ?? []).filter(({ isCapturedEarly }) => isCapturedEarly)
      .map((variable) => b.declarator(own(variable), b.object([])));

  function lowerUse(node: Identifier, variable: Variable, path: Path): Node {
    if (dead.has(node)) return deadVariable(node, isAssigned(path), context);
    const id = copies.has(variable) ? { ...node, reference: -copies.get(variable)! } : node;
    const value = isBoxed(variable) ? b.dot(id, "value", id.start, id.end) : id;
    if (variable.isConstant && isAssigned(path)) return assignedConstant(value, context);
    return value !== id && isCalled(path) ? b.sequence([b.literal(0), value]) : value;
  }

  function lowerDeclarator(node: VariableDeclarator): VariableDeclarator {
    const variable = variableOf(node.id);
    if (variable === undefined || !variable.isInLoop) return node;
    const value = node.init ?? b.voidZero();
    if (!isBoxed(variable)) return { ...node, init: value };
    const content = named(value, b.literal((node.id as Identifier).name));
    if (!variable.isCapturedEarly) return { ...node, init: box(content) };
    return { ...node, init: b.sequence([b.assign(b.dot(own(variable), "value"), content), own(variable)]) };
  }

  function lowerFor(node: ForStatement, entered: Node): ForStatement {
    const boxed = boxesByScope.get(entered);
    if (boxed === undefined) return node;
    const init = node.init as VariableDeclaration;
    const copy = (variable: Variable): Expression => box(b.dot(own(variable), "value"));
    const firstTurn = boxed.map((variable) => b.declarator(own(variable), copy(variable)));
    const nextTurn = boxed.map((variable) => b.assign(own(variable), copy(variable)));
    return {
      ...node,
      init: { ...init, declarations: [...earlyBoxes(entered), ...init.declarations, ...firstTurn] },
      update: b.commas(node.update === null ? nextTurn : [...nextTurn, node.update]),
    };
  }

  function lowerForEach(node: ForInStatement | ForOfStatement, entered: Node): Node {
    const variable = boxesByScope.get(entered)?.[0];
    if (variable === undefined) return node;
    const item = table.identifier(table.create("_item", "var", REASSIGNED));
    const body = blockAfter(b.variable("var", own(variable), box(item)), node.body);
    return { ...node, left: b.variable("var", item, null), body };
  }

  function closeOver(node: Expression, captured: ReadonlySet<Variable>, path: Path): Expression {
    if (suspensions.at(-1)! > suspensionsBefore.pop()!) {
      context.refuse(node, "a variable for each turn of a loop, as a member of this needs", "const-and-let");
    }
    const parameters = Array.from(captured, (variable) => table.identifier(copies.get(variable)!));
    for (const variable of captured) copies.delete(variable);
    const name = inferredName(path);
    const value = name === null ? node : named(node, b.literal(name));
    return b.call(b.arrow(parameters, value), Array.from(captured, own), node.start, node.end, false, "params" in node);
  }

  function lowerNode(node: Node, path: Path, entered: Node): Node {
    switch (node.type) {
      case "Identifier": {
        const variable = variableOf(node);
        return variable === undefined || path.key === "id" || declaring.has(node)
          ? node
          : lowerUse(node, variable, path);
      }
      case "JSXIdentifier": {
        const variable = variables.get(table.of(node));
        const copy = variable && copies.get(variable);
        const id = copy === undefined ? node : { ...node, reference: -copy };
        return variable && isBoxed(variable) ? b.jsxMember(id, b.jsxIdentifier("value", 0)) : id;
      }
      case "VariableDeclaration": {
        if (!isLexical(node) || !(context.lacks("const-and-let") || variableOf(node.declarations[0].id))) return node;
        const declarations = path.key === "left" ? node.declarations : node.declarations.map(lowerDeclarator);
        return { ...node, kind: "var", declarations };
      }
      case "BlockStatement": {
        const boxes = earlyBoxes(entered);
        return boxes.length === 0 ? node : { ...node, body: [b.variableDeclaration("var", boxes), ...node.body] };
      }
      case "ForStatement":
        return lowerFor(node, entered);
      case "ForInStatement":
      case "ForOfStatement":
        return lowerForEach(node, entered);
      default:
        return node;
    }
  }

  const lowered = rewrite(program, {
    enter(node) {
      const captured = captures.get(node);
      if (captured !== undefined) suspensionsBefore.push(suspensions.at(-1)!);
      for (const variable of captured ?? []) copies.set(variable, table.create(own(variable).name, "parameter"));
      if ("params" in node) suspensions.push(0);
      else if (node.type === "YieldExpression" || node.type === "AwaitExpression") {
        suspensions[suspensions.length - 1]++;
      }
    },
    leave(node, path, entered) {
      if ("params" in node) suspensions.pop();
      const captured = captures.get(entered);
      return captured === undefined ? lowerNode(node, path, entered) : closeOver(node as Expression, captured, path);
    },
  });
  makeVars(variables.values(), context);
  return lowered;
}

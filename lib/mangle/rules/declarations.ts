// Variable declarations that stand next to each other, or before their use.
//
//   let a = 1; let b = 2;   →   let a = 1, b = 2;
//   let a; a = f();         →   let a = f();
import * as b from "../../ast/builders.ts";
import type {
  Expression,
  ExpressionStatement,
  Statement,
  VariableDeclaration,
  VariableDeclarator,
} from "../../ast/nodes.ts";
import { symbolOf } from "../../ast/symbols.ts";
import { CAPTURED, KEPT, READ_ONLY, REDECLARED, VOLATILE } from "../analysis/facts.ts";
import { mayMention } from "../compare.ts";
import { type Context, isPure, maySplice } from "../context.ts";
import { inlineInto, singleUseSymbol } from "./inline.ts";

/** How far back an assignment looks for its declarator. */
const MAX_LOOKBACK = 16;

/** A statement list with each declaration taken apart. `origins` has the declaration of each declarator. */
interface Items {
  readonly nodes: (Statement | VariableDeclarator)[];
  readonly origins: (VariableDeclaration | null)[];
}

/** With `keepsApart`, what has no effects is kept apart from what has, so that the linker can drop it. */
export function mergeDeclarations(
  statements: readonly Statement[],
  keepsApart: boolean,
  context: Context,
): readonly Statement[] {
  if (!statements.some(({ type }) => type === "VariableDeclaration")) return statements;
  const items: Items = { nodes: [], origins: [] };
  for (const statement of statements) {
    if (statement.type === "VariableDeclaration" && maySplice(statement.declarations.length, context)) {
      for (const declarator of statement.declarations) {
        push(items, inlinePrevious(items, declarator, keepsApart, context), statement);
      }
      continue;
    }
    const rest = statement.type === "ExpressionStatement" ? absorbAssignments(items, statement, context) : statement;
    if (rest !== null) push(items, inlinePrevious(items, rest, keepsApart, context), null);
  }
  return regroup(items);
}

function push(
  { nodes, origins }: Items,
  node: Statement | VariableDeclarator,
  origin: VariableDeclaration | null,
): void {
  nodes.push(node);
  origins.push(origin);
}

function inlinePrevious<Target extends Statement | VariableDeclarator>(
  { nodes, origins }: Items,
  given: Target,
  keepsApart: boolean,
  context: Context,
): Target {
  let target = given;
  for (let index = nodes.length - 1; index >= 0 && index >= nodes.length - MAX_LOOKBACK; index--) {
    const previous = nodes[index];
    if (previous.type !== "VariableDeclarator") break;
    // A `var` with no value does nothing where it stands.
    if (previous.init === null && origins[index]!.kind === "var") continue;
    const symbol = singleUseSymbol(previous, context);
    if (symbol === 0) break;
    if (keepsApart && !isPure(previous.init!, context) && target.type === "VariableDeclarator") break;
    const inlined = inlineInto(target, symbol, previous.init!, context);
    if (inlined === null) break;
    target = inlined;
    nodes.splice(index, 1);
    origins.splice(index, 1);
  }
  return target;
}

/** Moves the assignments that a statement starts with into their declarators, and gives what is left of it. */
function absorbAssignments(items: Items, statement: ExpressionStatement, context: Context): Statement | null {
  const { expression } = statement;
  if (expression.type !== "SequenceExpression") return absorb(items, expression, context) ? null : statement;
  let count = 0;
  while (count < expression.expressions.length && absorb(items, expression.expressions[count], context)) count++;
  if (count === 0) return statement;
  const rest = expression.expressions.slice(count);
  return rest.length === 0 ? null : b.expressionStatement(b.commas(rest), rest[0].start, statement.end);
}

function absorb(items: Items, node: Expression, context: Context): boolean {
  if (node.type !== "AssignmentExpression" || node.operator !== "=" || node.left.type !== "Identifier") return false;
  const { bindings, facts } = context;
  const { nodes, origins } = items;
  const symbol = symbolOf(bindings, node.left);
  if ((facts.flags[symbol] & (VOLATILE | READ_ONLY)) !== 0) return false;

  for (let index = nodes.length - 1; index >= 0 && index >= nodes.length - MAX_LOOKBACK; index--) {
    const declarator = nodes[index];
    if (declarator.type !== "VariableDeclarator") return false;
    if (declarator.id.type !== "Identifier" || symbolOf(bindings, declarator.id) !== symbol) continue;
    if (declarator.init !== null) return false;
    // The declarator moves past these, so they would find a `let` in its temporal dead zone.
    const passed = [...nodes.slice(index + 1), node.right];
    const isUnseen = !passed.some((other) => mayMention(other, symbol, bindings)) &&
      ((facts.flags[symbol] & (CAPTURED | KEPT)) === 0 ||
        (index === nodes.length - 1 && node.right.type === "Literal"));
    const origin = origins[index]!;
    if (!isUnseen && origin.kind !== "var") return false;
    // While the write is counted, nothing takes the variable to have had this value all along.
    if (isUnseen && (facts.flags[symbol] & REDECLARED) === 0) facts.writes[symbol]--;
    nodes.splice(index, 1);
    origins.splice(index, 1);
    context.needsAnotherPass = true;
    push(items, b.declarator(declarator.id, node.right, node.start, node.end), origin);
    return true;
  }
  return false;
}

function regroup({ nodes, origins }: Items): Statement[] {
  const statements: Statement[] = [];
  for (let index = 0; index < nodes.length;) {
    const origin = origins[index];
    if (origin === null) {
      statements.push(nodes[index++] as Statement);
      continue;
    }
    const first = index;
    let isIntact = true;
    for (; origins[index]?.kind === origin.kind; index++) {
      isIntact &&= nodes[index] === origin.declarations[index - first];
    }
    if (isIntact && index - first === origin.declarations.length) statements.push(origin);
    else {
      const declarators = nodes.slice(first, index) as VariableDeclarator[];
      statements.push(b.variableDeclaration(origin.kind, declarators, origin.start, origins[index - 1]!.end));
    }
  }
  return statements;
}

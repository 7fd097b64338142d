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
import { symbolOf } from "../../scopes/symbols.ts";
import { CAPTURED, KEPT, READ_ONLY, REDECLARED, VOLATILE } from "../analysis/facts.ts";
import { mayMention } from "../compare.ts";
import { AFTER_MOVE, askForPass, type Context, isPure, maySplice } from "../context.ts";
import { inlineInto, singleUseSymbol } from "./inline.ts";

/** How far back an assignment looks for its declarator. */
const MAX_LOOKBACK = 16;

/** The declarators that the list so far ends in. `origins` has the declaration of each. */
interface Run {
  readonly nodes: VariableDeclarator[];
  readonly origins: VariableDeclaration[];
}

/** With `keepsApart`, what has no effects is kept apart from what has, so that the linker can drop it. */
export function mergeDeclarations(
  statements: readonly Statement[],
  keepsApart: boolean,
  context: Context,
): readonly Statement[] {
  const merged: Statement[] = [];
  let run: Run | null = null;
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    const { type } = statement;
    if (type === "VariableDeclaration" && maySplice(statement.declarations.length, context)) {
      run = withDeclaration(run, statement, keepsApart, context);
    } else if (run === null) {
      merged.push(statement);
    } else {
      const rest = type === "ExpressionStatement" ? absorbAssignments(run, statement, context) : statement;
      if (rest === null) continue;
      const next = inlinePrevious(run, rest, keepsApart, context);
      regroup(run, merged);
      merged.push(next);
      run = null;
    }
  }
  if (run !== null) regroup(run, merged);
  return merged;
}

function withDeclaration(given: Run | null, origin: VariableDeclaration, keepsApart: boolean, context: Context): Run {
  const { declarations } = origin;
  // Most runs stay this short, and an array that starts empty takes room for many.
  const run = given ?? { nodes: [declarations[0]], origins: [origin] };
  for (let index = given === null ? 1 : 0; index < declarations.length; index++) {
    push(run, inlinePrevious(run, declarations[index], keepsApart, context), origin);
  }
  return run;
}

function push({ nodes, origins }: Run, node: VariableDeclarator, origin: VariableDeclaration): void {
  nodes.push(node);
  origins.push(origin);
}

function remove({ nodes, origins }: Run, place: number): void {
  for (let index = place + 1; index < nodes.length; index++) {
    nodes[index - 1] = nodes[index];
    origins[index - 1] = origins[index];
  }
  nodes.pop();
  origins.pop();
}

function inlinePrevious<Target extends Statement | VariableDeclarator>(
  run: Run,
  given: Target,
  keepsApart: boolean,
  context: Context,
): Target {
  const { nodes, origins } = run;
  let target = given;
  for (let index = nodes.length - 1; index >= 0 && index >= nodes.length - MAX_LOOKBACK; index--) {
    const previous = nodes[index];
    // A `var` with no value does nothing where it stands.
    if (previous.init === null && origins[index].kind === "var") continue;
    const symbol = singleUseSymbol(previous, context);
    if (symbol === 0) break;
    if (keepsApart && !isPure(previous.init!, context) && target.type === "VariableDeclarator") break;
    const inlined = inlineInto(target, symbol, previous.init!, context);
    if (inlined === null) break;
    target = inlined;
    remove(run, index);
  }
  return target;
}

/** Moves the assignments that a statement starts with into their declarators, and gives what is left of it. */
function absorbAssignments(run: Run, statement: ExpressionStatement, context: Context): Statement | null {
  const { expression } = statement;
  if (expression.type !== "SequenceExpression") return absorb(run, expression, context) ? null : statement;
  let count = 0;
  while (count < expression.expressions.length && absorb(run, expression.expressions[count], context)) count++;
  if (count === 0) return statement;
  const rest = expression.expressions.slice(count);
  return rest.length === 0 ? null : b.expressionStatement(b.commas(rest), rest[0].start, statement.end);
}

function absorb(run: Run, node: Expression, context: Context): boolean {
  if (node.type !== "AssignmentExpression" || node.operator !== "=" || node.left.type !== "Identifier") return false;
  const { bindings, facts } = context;
  const { nodes, origins } = run;
  const symbol = symbolOf(bindings, node.left);
  if ((facts.flags[symbol] & (VOLATILE | READ_ONLY)) !== 0) return false;

  for (let index = nodes.length - 1; index >= 0 && index >= nodes.length - MAX_LOOKBACK; index--) {
    const declarator = nodes[index];
    if (declarator.id.type !== "Identifier" || symbolOf(bindings, declarator.id) !== symbol) continue;
    if (declarator.init !== null) return false;
    // The declarator moves past these, so they would find a `let` in its temporal dead zone.
    const passed = [...nodes.slice(index + 1), node.right];
    const isUnseen = !passed.some((other) => mayMention(other, symbol, bindings)) &&
      ((facts.flags[symbol] & (CAPTURED | KEPT)) === 0 ||
        (index === nodes.length - 1 && node.right.type === "Literal"));
    const origin = origins[index];
    if (!isUnseen && origin.kind !== "var") return false;
    // While the write is counted, nothing takes the variable to have had this value all along.
    if (isUnseen && (facts.flags[symbol] & REDECLARED) === 0) facts.writes[symbol]--;
    remove(run, index);
    askForPass(AFTER_MOVE, context);
    push(run, b.declarator(declarator.id, node.right, node.start, node.end), origin);
    return true;
  }
  return false;
}

/** Adds the run to `statements`, as one declaration for each stretch with the same keyword. */
function regroup({ nodes, origins }: Run, statements: Statement[]): void {
  for (let index = 0; index < nodes.length;) {
    const first = index;
    const origin = origins[first];
    const { declarations, kind } = origin;
    let isIntact = true;
    for (; index < nodes.length && origins[index].kind === kind; index++) {
      isIntact &&= index - first < declarations.length && nodes[index] === declarations[index - first];
    }
    if (isIntact && index - first === declarations.length) statements.push(origin);
    else statements.push(b.variableDeclaration(kind, nodes.slice(first, index), origin.start, origins[index - 1].end));
  }
}

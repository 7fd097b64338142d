// Statement lists: the steps that each one goes through, and the first of them.
//
//   { a(); } ; return; b();             →   a(); return;
//   if (a) return b; else c();          →   if (a) return b; c();
import { keptNameTarget } from "../../ast/annotations.ts";
import * as b from "../../ast/builders.ts";
import type { ExpressionStatement, IfStatement, Statement } from "../../ast/nodes.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import { symbolOf } from "../../ast/symbols.ts";
import { LEXICAL, USED_ABOVE, VOLATILE } from "../analysis/facts.ts";
import { mayDrop, reuse } from "../compare.ts";
import { isJump } from "../constant_switch.ts";
import { type Context, discard, type Ending, maySplice } from "../context.ts";
import { isScoped, standalone } from "../dead_code.ts";
import { dropStatement, endsInJump } from "./branches.ts";
import { negate } from "./conditions.ts";
import { mergeDeclarations } from "./declarations.ts";
import { invertGuards, withoutFinalJump } from "./guards.ts";
import { mergeStatements } from "./sequences.ts";
import { effectsOf } from "./unused.ts";
import { dropUnusedDeclarations } from "./unused_declarations.ts";

export function simplifyStatements(
  given: readonly Statement[],
  ending: Ending,
  context: Context,
): readonly Statement[] {
  if (given.length === 0 || (given.length === 1 && isSimple(given[0]))) return given;
  let statements = withoutFinalJump(isFlat(given) ? given : flatten(given, context), ending, context);
  if (statements.some(isDeclaration)) {
    statements = mergeDeclarations(dropUnusedDeclarations(statements, context), false, context);
  }
  return reuse(given, mergeStatements(invertGuards(statements, ending, context), context));
}

/** Whether no step has anything to do with a list of only `node`, as most lists are. */
function isSimple(node: Statement): boolean {
  if (node.type !== "ReturnStatement") return node.type === "ExpressionStatement";
  return node.argument !== null && node.argument.type !== "UnaryExpression" &&
    node.argument.type !== "SequenceExpression";
}

/** The linker drops the top-level statements that nothing needs, one by one, so they are not joined. */
export function simplifyShakenStatements(given: readonly Statement[], context: Context): readonly Statement[] {
  return reuse(given, mergeDeclarations(dropUnusedDeclarations(flatten(given, context), context), true, context));
}

export function simplifyExpressionStatement(node: ExpressionStatement, context: Context): Statement {
  if (node.directive !== undefined) return node;
  const effects = effectsOf(node.expression, context);
  if (effects === null) return b.emptyStatement(node.start, node.end);
  return effects === node.expression ? node : b.expressionStatement(effects, node.start, node.end);
}

function isDeclaration({ type }: Statement): boolean {
  return type === "VariableDeclaration" || type === "FunctionDeclaration" || type === "ClassDeclaration";
}

/** Whether {@link flatten} has nothing to do. */
function isFlat(statements: readonly Statement[]): boolean {
  for (let index = 0; index < statements.length; index++) {
    const node = statements[index];
    const { type } = node;
    if (type === "ExpressionStatement" || type === "VariableDeclaration") continue;
    if (type === "BlockStatement" || type === "EmptyStatement") return false;
    if (type === "IfStatement" ? node.alternate !== null : index < statements.length - 1 && isJump(node)) return false;
  }
  return true;
}

/** Takes off needless braces and `else`, and drops what follows a jump. */
function flatten(statements: readonly Statement[], context: Context): Statement[] {
  const flat: Statement[] = [];
  const pending: Statement[] = [];
  let isDead = false;
  for (let index = 0; index < statements.length || pending.length > 0;) {
    const node = pending.pop() ?? statements[index++];
    if (isDead) {
      for (const remains of remainsAfterJump(node, context)) flat.push(remains);
    } else if (node.type === "BlockStatement" && maySplice(node.body.length, context) && !node.body.some(isScoped)) {
      for (let place = node.body.length - 1; place >= 0; place--) pending.push(node.body[place]);
    } else if (node.type === "IfStatement" && node.alternate !== null) {
      flat.push(withoutElse(node, node.alternate, pending));
    } else if (node.type !== "EmptyStatement") {
      flat.push(node);
      isDead = endsInJump(node);
    }
  }
  return flat;
}

function withoutElse(node: IfStatement, alternate: Statement, pending: Statement[]): Statement {
  const { test, consequent, start, end } = node;
  if (endsInJump(consequent)) {
    pending.push(standalone(alternate));
    return b.ifStatement(test, consequent, null, start, end);
  }
  if (!endsInJump(alternate)) return node;
  pending.push(standalone(consequent));
  return b.ifStatement(negate(test), alternate, null, start, end);
}

/** Code after a jump still declares its names, and a function there can be called. */
function remainsAfterJump(node: Statement, context: Context): readonly Statement[] {
  const { bindings, facts } = context;
  if (node.type === "VariableDeclaration" && node.declarations.every(({ init }) => init === null)) return [node];
  if (node.type.startsWith("Import") || node.type.startsWith("Export")) return [node];
  if (keptNameTarget(node, bindings) !== null || !mayDrop(node, context.depth)) return [node];
  if (!isScoped(node)) return dropStatement(node, context);
  if (node.type !== "VariableDeclaration" && node.type !== "ClassDeclaration") return [node];

  discard(node, context);
  const names = declaredIdentifiers(node);
  // They are never initialised, so nothing may be learned from how they are declared now.
  for (const name of names) facts.flags[symbolOf(bindings, name)] |= VOLATILE | LEXICAL | USED_ABOVE;
  return names.length === 0 ? [] : [b.variableDeclaration("let", names.map((name) => b.declarator(name, null)))];
}

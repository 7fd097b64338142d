// Statement lists: the steps that each one goes through, and the first of them.
//
//   { a(); } ; return; b();             →   a(); return;
//   if (a) return b; else c();          →   if (a) return b; c();
import { keptNameTarget } from "../../semantics/annotations.ts";
import * as b from "../../ast/builders.ts";
import type { ExpressionStatement, IfStatement, Statement } from "../../ast/nodes.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import { symbolOf } from "../../scopes/symbols.ts";
import { LEXICAL, USED_ABOVE, VOLATILE } from "../analysis/facts.ts";
import { mayDrop, reuse } from "../compare.ts";
import { type Context, discard, type Ending, maySplice } from "../context.ts";
import { isScoped, standalone } from "../dead_code.ts";
import { dropStatement, endsInJump } from "./branches.ts";
import { negate } from "./conditions.ts";
import { mergeDeclarations } from "./declarations.ts";
import { invertGuards, withoutFinalJump } from "./guards.ts";
import { mergeStatements } from "./sequences.ts";
import { effectsOf } from "./unused.ts";
import { dropUnusedDeclarations } from "./unused_declarations.ts";

/** What {@link survey} finds in a list. Each step runs only on a list that has something for it. */
const NEEDS_FLATTENING = 1;
const HAS_VARIABLES = 2;
const HAS_DECLARATIONS = 4;
const HAS_IF = 8;

export function simplifyStatements(
  given: readonly Statement[],
  ending: Ending,
  context: Context,
): readonly Statement[] {
  if (given.length === 0 || (given.length === 1 && isSimple(given[0]))) return given;
  let statements = given;
  let found = survey(statements);
  if ((found & NEEDS_FLATTENING) !== 0) {
    statements = flatten(statements, context);
    found = survey(statements);
  }
  statements = withoutFinalJump(statements, ending, context);
  if ((found & HAS_DECLARATIONS) !== 0) statements = dropUnusedDeclarations(statements, context);
  if ((found & HAS_VARIABLES) !== 0) statements = mergeDeclarations(statements, false, context);
  if ((found & HAS_IF) !== 0) statements = invertGuards(statements, ending, context);
  return reuse(given, mergeStatements(statements, context));
}

/** Whether no step has anything to do with a list of only `node`, as most lists are. */
function isSimple(node: Statement): boolean {
  const { type } = node;
  if (type !== "ReturnStatement") return type === "ExpressionStatement";
  if (node.argument === null) return false;
  const valueType = node.argument.type;
  return valueType !== "UnaryExpression" && valueType !== "SequenceExpression";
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

function survey(statements: readonly Statement[]): number {
  let found = 0;
  for (let index = 0; index < statements.length; index++) {
    const node = statements[index];
    switch (node.type) {
      case "ExpressionStatement":
        break;
      case "VariableDeclaration":
        found |= HAS_VARIABLES | HAS_DECLARATIONS;
        break;
      case "IfStatement":
        found |= node.alternate === null ? HAS_IF : HAS_IF | NEEDS_FLATTENING;
        break;
      case "ReturnStatement":
      case "ThrowStatement":
      case "BreakStatement":
      case "ContinueStatement":
        if (index < statements.length - 1) found |= NEEDS_FLATTENING;
        break;
      case "FunctionDeclaration":
      case "ClassDeclaration":
        found |= HAS_DECLARATIONS;
        break;
      case "BlockStatement":
      case "EmptyStatement":
        found |= NEEDS_FLATTENING;
    }
  }
  return found;
}

/** Takes off needless braces and `else`, and drops what follows a jump. */
function flatten(statements: readonly Statement[], context: Context): Statement[] {
  const flat: Statement[] = [];
  const pending: Statement[] = [];
  let isDead = false;
  for (let index = 0; index < statements.length || pending.length > 0;) {
    const node = pending.pop() ?? statements[index++];
    const { type } = node;
    if (isDead) {
      for (const remains of remainsAfterJump(node, context)) flat.push(remains);
    } else if (type === "BlockStatement" && maySplice(node.body.length, context) && !node.body.some(isScoped)) {
      for (let place = node.body.length - 1; place >= 0; place--) pending.push(node.body[place]);
    } else if (type === "IfStatement" && node.alternate !== null) {
      flat.push(withoutElse(node, node.alternate, pending));
    } else if (type !== "EmptyStatement") {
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

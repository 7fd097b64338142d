// Jumps to where the code would get anyway.
//
//   function f() { a(); return; }               →   function f() { a(); }
//   function f() { if (a) return; b(); c(); }   →   function f() { a || (b(), c()); }
import { keptNameTarget } from "../../semantics/annotations.ts";
import * as b from "../../ast/builders.ts";
import type { IfStatement, Statement } from "../../ast/nodes.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import { symbolOf } from "../../scopes/symbols.ts";
import { KEPT, USED_ABOVE } from "../analysis/facts.ts";
import { AFTER_MOVE, askForPass, type Context, type Ending, maySplice } from "../context.ts";
import { isScoped } from "../dead_code.ts";
import { asStatement, simplifyIf } from "./branches.ts";
import { mergeStatements } from "./sequences.ts";
import { effectStatements } from "./unused.ts";

/** Which ending `node` is a plain jump to, if any. */
function endingOf(node: Statement): Ending {
  const { type } = node;
  if (type === "ReturnStatement") return node.argument === null ? type : null;
  return (type === "BreakStatement" || type === "ContinueStatement") && node.label === null ? type : null;
}

/** Whether `statement` may move into a block, leaving behind the code above it. */
export function canChangeScope(statement: Statement, { bindings, facts }: Context): boolean {
  if (!isScoped(statement)) return keptNameTarget(statement, bindings) === null;
  if (statement.type !== "VariableDeclaration" && statement.type !== "ClassDeclaration") return false;
  return declaredIdentifiers(statement).every((name) =>
    (facts.flags[symbolOf(bindings, name)] & (USED_ABOVE | KEPT)) === 0
  );
}

/** `statements` without a last jump that goes where `ending` does. */
export function withoutFinalJump(
  statements: readonly Statement[],
  ending: Ending,
  context: Context,
): readonly Statement[] {
  if (ending === null || statements.length === 0) return statements;
  const last = statements[statements.length - 1];
  if (endingOf(last) === ending) return statements.slice(0, -1);
  if (ending !== "ReturnStatement" || last.type !== ending || context.frame.isAsyncGenerator) return statements;
  // `return a(), void b();` is `a(), b();`.
  const value = last.argument!.type === "SequenceExpression" ? last.argument!.expressions.at(-1)! : last.argument!;
  if (value.type !== "UnaryExpression" || value.operator !== "void") return statements;
  return [...statements.slice(0, -1), ...effectStatements(last.argument!, context)];
}

/** Whether `node` is an `if` with no `else` whose branch ends in a jump to `ending`. */
function isGuard(node: Statement, ending: Ending): boolean {
  if (node.type !== "IfStatement" || node.alternate !== null) return false;
  const { consequent } = node;
  if (consequent.type !== "BlockStatement") return endingOf(consequent) === ending;
  return consequent.body.length > 0 && endingOf(consequent.body[consequent.body.length - 1]) === ending;
}

/** Turns what follows each guard into its `else`, so that the jump can go. */
export function invertGuards(statements: readonly Statement[], given: Ending, context: Context): readonly Statement[] {
  if (statements.length === 0) return statements;
  // A list that ends in a jump has that as its ending, up to there.
  const final = endingOf(statements[statements.length - 1]);
  const ending = final ?? given;
  if (ending === null) return statements;
  const last = statements.length - (final === null ? 0 : 1);

  let firstGuard = 0;
  while (firstGuard < last && !isGuard(statements[firstGuard], ending)) firstGuard++;
  if (firstGuard === last) return statements;

  let end = last;
  let rest: Statement[] = [];
  for (let index = last - 1; index >= firstGuard; index--) {
    const node = statements[index];
    if (!isGuard(node, ending)) {
      if (canChangeScope(node, context)) continue;
      break;
    }
    if (!maySplice(end - index, context)) break;
    const following = mergeStatements([...statements.slice(index + 1, end), ...rest], context);
    const { test, consequent, start } = node as IfStatement;
    const yes = asStatement(consequent.type === "BlockStatement" ? consequent.body.slice(0, -1) : [], consequent);
    rest = [simplifyIf(b.ifStatement(test, yes, asStatement(following, node), start, node.end), context)];
    end = index;
    askForPass(AFTER_MOVE, context);
  }
  return end === last ? statements : [...statements.slice(0, end), ...rest, ...statements.slice(last)];
}

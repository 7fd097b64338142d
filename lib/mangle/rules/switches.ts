// `switch`.
//
//   switch (a) { case 1: f(); break; default: }   →   a === 1 && f();
import * as b from "../../ast/builders.ts";
import { constantOf, UNKNOWN } from "../../semantics/evaluate.ts";
import type { Node, Statement, SwitchCase, SwitchStatement } from "../../ast/nodes.ts";
import { isSame, mayContain, mayDrop, reuse } from "../compare.ts";
import { liveCases } from "../constant_switch.ts";
import { AFTER_MOVE, askForPass, type Context, discard } from "../context.ts";
import { isScoped } from "../dead_code.ts";
import { asStatement, dropStatement, endsInJump } from "./branches.ts";
import { effectStatements } from "./unused.ts";

export function simplifySwitch(node: SwitchStatement, context: Context): Statement {
  const hasScope = node.cases.some(({ consequent }) => consequent.some(isScoped));
  const decided = hasScope ? null : decide(node, context);
  if (decided !== null) return decided;

  const cases = reuse(node.cases, withoutNeedlessCases(mergeEqualBodies(node.cases, context), context));
  // Another clause may be the last one now, and lose its `break`.
  if (cases !== node.cases) askForPass(AFTER_MOVE, context);
  if (cases.length === 0) return asStatement(effectStatements(node.discriminant, context), node);
  const rewritten = hasScope ? null : asIf(node, cases, context);
  return rewritten ?? (cases === node.cases ? node : { ...node, cases });
}

/** Keeps only the clauses that a constant subject reaches, as one. */
function decide(node: SwitchStatement, context: Context): Statement | null {
  if (node.cases.length === 1 && node.cases[0].test === null) return null;
  const live = liveCases(node, context.bindings);
  if (live === null || !mayDrop(node, context.depth)) return null;
  const remains = node.cases.flatMap((clause) =>
    live.has(clause) ? [] : dropStatement(b.block(clause.consequent), context)
  );
  const only = b.switchCase(
    null,
    [...remains, ...[...live].flatMap(({ consequent }) => consequent)],
    node.start,
    node.end,
  );
  return { ...node, cases: [only] };
}

/** `case 1: return a; case 2: return a;` is `case 1: case 2: return a;`. */
function mergeEqualBodies(cases: readonly SwitchCase[], context: Context): readonly SwitchCase[] {
  let following: readonly Statement[] = [];
  let merged: SwitchCase[] | null = null;
  for (let index = cases.length - 1; index >= 0; index--) {
    const { consequent } = cases[index];
    if (consequent.length === 0) continue;
    // The last clause has lost its `break`.
    const isLast = following === cases[cases.length - 1].consequent;
    const length = consequent.length - (isLast && isPlainBreak(consequent[consequent.length - 1]) ? 1 : 0);
    const isEqual = length === following.length && length > 0 && endsInJump(consequent[consequent.length - 1]) &&
      following.every((statement, place) => isSame(statement, consequent[place], context.bindings));
    if (isEqual) {
      for (const statement of consequent) discard(statement, context);
      (merged ??= cases.slice())[index] = { ...cases[index], consequent: [] };
    } else {
      following = consequent;
    }
  }
  return merged ?? cases;
}

function isPlainBreak(node: Node): boolean {
  return node.type === "BreakStatement" && node.label === null;
}

function hasConstantTest({ test }: SwitchCase, { bindings }: Context): boolean {
  return test !== null && constantOf(test, bindings) !== UNKNOWN;
}

/** Drops the last clauses when they do nothing, and the tests that only lead to a final `default`. */
function withoutNeedlessCases(given: readonly SwitchCase[], context: Context): readonly SwitchCase[] {
  const last = given.at(-1);
  if (last === undefined || (last.test !== null && last.consequent.length > 0)) return given;
  const cases = given.slice();
  const kept = last.test === null && last.consequent.length > 0 ? cases.pop() : undefined;
  if (last.test === null && kept === undefined) cases.pop();
  if (cases.some(({ test }) => test === null)) return given;
  while (cases.length > 0 && cases.at(-1)!.consequent.length === 0 && hasConstantTest(cases.at(-1)!, context)) {
    cases.pop();
  }
  return kept === undefined ? cases : [...cases, kept];
}

/** Whether a `break` in `node` may belong to the `switch` around it. */
function breaksOut(node: Node): boolean | null {
  switch (node.type) {
    case "BreakStatement":
      return node.label === null;
    case "BlockStatement":
    case "IfStatement":
    case "LabeledStatement":
    case "TryStatement":
    case "CatchClause":
    case "WithStatement":
      return false;
    default:
      return null;
  }
}

/** An `if` for a `switch` with one test. */
function asIf(node: SwitchStatement, cases: readonly SwitchCase[], context: Context): Statement | null {
  const [first, second] = cases;
  if (cases.length > 2 || (second !== undefined && second.test !== null)) return null;
  let statements = first.consequent;
  if (second !== undefined) {
    if (statements.length === 0 || !endsInJump(statements[statements.length - 1])) return null;
    if (isPlainBreak(statements[statements.length - 1])) statements = statements.slice(0, -1);
  }
  const yes = b.block(statements, first.start, first.end);
  const no = second === undefined ? null : b.block(second.consequent, second.start, second.end);
  if (mayContain(yes, breaksOut) || (no !== null && mayContain(no, breaksOut))) return null;
  if (first.test === null) return asStatement([...effectStatements(node.discriminant, context), yes], node);
  const test = b.binary("===", node.discriminant, first.test, node.discriminant.start, node.discriminant.end);
  return b.ifStatement(test, yes, no, node.start, node.end);
}

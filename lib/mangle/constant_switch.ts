import { constantOf, type SymbolLookup, UNKNOWN } from "../semantics/evaluate.ts";
import type { Statement, SwitchCase, SwitchStatement } from "../ast/nodes.ts";

export function isJump({ type }: Statement): boolean {
  return type === "ReturnStatement" || type === "ThrowStatement" || type === "BreakStatement" ||
    type === "ContinueStatement";
}

/** The clauses that may run, in order, when the subject and all the tests are constants; otherwise null. */
export function liveCases({ discriminant, cases }: SwitchStatement, bindings: SymbolLookup): Set<SwitchCase> | null {
  const subject = constantOf(discriminant, bindings);
  if (subject === UNKNOWN) return null;
  const values = cases.map(({ test }) => test === null ? NaN : constantOf(test, bindings));
  if (values.includes(UNKNOWN)) return null;

  let first = values.indexOf(subject);
  if (first < 0) first = cases.findIndex(({ test }) => test === null);
  const live = new Set<SwitchCase>();
  for (let index = first; index >= 0 && index < cases.length; index++) {
    live.add(cases[index]);
    const last = cases[index].consequent.at(-1);
    const statements = last?.type === "BlockStatement" ? last.body : cases[index].consequent;
    if (statements.some(isJump)) break;
  }
  return live;
}

import type { Statement } from "./nodes.ts";

/** The number of directives that `statements` start with. */
export function prologueLength(statements: readonly Statement[]): number {
  let length = 0;
  for (; length < statements.length; length++) {
    const statement = statements[length];
    if (statement.type !== "ExpressionStatement" || statement.directive === undefined) break;
  }
  return length;
}

export function hasUseStrict(statements: readonly Statement[]): boolean {
  for (let index = 0; index < statements.length; index++) {
    const statement = statements[index];
    if (statement.type !== "ExpressionStatement" || statement.directive === undefined) break;
    if (statement.directive === "use strict") return true;
  }
  return false;
}

/** `statements` with `added` first, after any directives. */
export function afterPrologue(statements: readonly Statement[], added: readonly Statement[]): readonly Statement[] {
  if (added.length === 0) return statements;
  const length = prologueLength(statements);
  return statements.slice(0, length).concat(added, statements.slice(length));
}

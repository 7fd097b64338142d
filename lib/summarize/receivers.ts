// Flags the functions that have no use for `this`. To call one as a method of a namespace shows it no other export.
import type { Node, Statement } from "../ast/nodes.ts";
import { IGNORES_THIS, IS_PINNED, IS_WRITTEN } from "../linkage/summary.ts";
import type { Uses } from "./uses.ts";

function functionNameIn(statement: Statement): Node | null {
  if (statement.type === "FunctionDeclaration") return statement.id;
  if (statement.type !== "VariableDeclaration") return null;
  const { id, init } = statement.declarations[0];
  return init?.type === "ArrowFunctionExpression" || init?.type === "FunctionExpression" ? id : null;
}

/** `statement` is the part that has just been walked. */
export function noteIgnoredThis({ outline, references, part, lastPartWithThis }: Uses, statement: Statement): void {
  const id = lastPartWithThis === part ? null : functionNameIn(statement);
  if (id?.type !== "Identifier") return;
  const variable = references.bySymbol[outline.table.of(id)];
  // `eval` pins the variables that it can see, and may use `this`.
  if ((references.flags[variable] & (IS_WRITTEN | IS_PINNED)) === 0) references.flags[variable] |= IGNORES_THIS;
}

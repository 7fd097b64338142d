import type * as ast from "../../ast/nodes.ts";
import type { Bindings } from "../symbols.ts";

/** Is shown nodes as the binder passes them, so that it needs no walk of its own. */
export interface Observer {
  binary(node: ast.BinaryExpression): void;
  logical(node: ast.LogicalExpression): void;
  memberAssignment(target: ast.MemberExpression): void;
  deletion(node: ast.UnaryExpression): void;
  object(node: ast.ObjectExpression): void;
  switchStatement(node: ast.SwitchStatement): void;
  invocation(callee: ast.Expression, how: "call" | "construct"): void;
  element(node: ast.JSXOpeningElement): void;
  directEval(callee: ast.Identifier): void;
  enterClass(node: ast.ClassNode): void;
  leaveClass(): void;
  privateName(node: ast.PrivateIdentifier, isRead: boolean, isWritten: boolean): void;
  /** `assigned` has each identifier that is written to. */
  finish(bindings: Bindings, assigned: readonly ast.Identifier[]): void;
}

// `keepNames` for a class that stays a class.
//
//   class A {}                       class A {} __keepName(A, "A");
//   const b = class {};              const b = __keepName(class {}, "b");
//   class C { static d = e(); }      class C { static { __keepName(this, "C"); } static d = e(); }
import * as b from "../../ast/builders.ts";
import type { ClassMember, ClassNode, Expression } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import { statement } from "../pass/statements.ts";

const INERT_VALUES = new Set(["Literal", "Identifier", "FunctionExpression", "ArrowFunctionExpression"]);

/** Whether code that could read the name runs while the class is being defined. */
export function runsStaticCode({ body }: ClassNode): boolean {
  return body.body.some((member) =>
    member.type === "StaticBlock" ||
    (member.type !== "MethodDefinition" && member.static && member.value !== null &&
      !INERT_VALUES.has(member.value.type))
  );
}

export function namingBlock(name: Expression, context: Context): ClassMember {
  return b.staticBlock([statement(context.call("__keepName", [b.thisExpression(), name]))]);
}

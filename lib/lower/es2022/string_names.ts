//   export { a as "b" };      export { a as b };
//
// A string that is no identifier has no older form.
import * as b from "../../ast/builders.ts";
import { isIdentifierName } from "../../ast/identifiers.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";

export function stringNames(context: Context): Rules {
  return {
    leave: {
      Literal(node, { key }) {
        if (key !== "imported" && key !== "exported" && key !== "local") return;
        if (isIdentifierName(node.value as string)) return b.name(node.value as string, node.start, node.end);
        context.refuse(node, "strings as import and export names", "arbitrary-module-namespace-names");
      },
    },
  };
}

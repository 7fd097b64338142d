//   import("a")      Promise.resolve().then(() => __requiredNamespace(require("a")))
//   import(a)        Promise.resolve(a).then((_path) => __requiredNamespace(require(String(_path))))
//
// Only for a module that is not linked. Otherwise the linker knows what the path leads to, and does this itself.
import * as b from "../../ast/builders.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";
import { callMethod } from "../pass/values.ts";

export function dynamicImports(context: Context): Rules {
  const { table } = context;
  return {
    leave: {
      ImportExpression({ source, options, start, end }) {
        const path = source.type === "Literal" ? null : table.identifier(table.create("_path", "parameter"));
        const specifier = path === null ? source : b.call(table.global("String"), [path]);
        const namespace = context.call("__requiredNamespace", [b.call(table.global("require"), [specifier])]);
        // `resolve` ignores the options, which are there to be evaluated.
        const evaluated = options !== null ? [source, options] : path !== null ? [source] : [];
        const resolved = callMethod(table.global("Promise"), "resolve", evaluated);
        return b.call(b.dot(resolved, "then"), [b.arrow(path === null ? [] : [path], namespace)], start, end);
      },
    },
  };
}

//   123n            BigInt("123")
//   { 123n: a }     { "123": a }
import * as b from "../../ast/builders.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";

export function bigInts(context: Context): Rules {
  return {
    leave: {
      Literal(node, { parent, key }) {
        if (node.bigint === undefined) return;
        const digits = b.literal(node.bigint, node.start, node.end);
        if (key === "key" && parent !== null && "computed" in parent && !parent.computed) return digits;
        const lack = context.describeLack("big integer literals", "bigint");
        context.warn("bigint", node, `${lack}, so this one calls "BigInt", which may be missing at run time`);
        return b.call(context.table.global("BigInt"), [digits], node.start, node.end, false, true);
      },
    },
  };
}

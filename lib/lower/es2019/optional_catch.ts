//   try {} catch {}      try {} catch (_error) {}
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";

export function optionalCatch({ table }: Context): Rules {
  return {
    leave: {
      CatchClause: (node) => node.param ? node : { ...node, param: table.identifier(table.create("_error", "catch")) },
    },
  };
}

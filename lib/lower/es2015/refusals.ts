// Syntax that is never lowered. Where the target lacks it, each use is an error.
import type { Node } from "../../ast/nodes.ts";
import type { SyntaxFeature } from "../../options/features.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";

const DESCRIPTIONS = {
  "import-defer": "deferred imports",
  "import-source": "source phase imports",
  "object-accessors": "getters and setters",
} satisfies Partial<Record<SyntaxFeature, string>>;

type Refused = keyof typeof DESCRIPTIONS;

export const REFUSED_FEATURES = Object.keys(DESCRIPTIONS) as Refused[];

export function refusals(context: Context): Rules {
  function check(node: Node, feature: Refused | false): void {
    if (feature && context.lacks(feature)) context.refuse(node, DESCRIPTIONS[feature], feature);
  }

  return {
    enter: {
      ImportDeclaration: (node) => check(node, node.phase !== null && `import-${node.phase}`),
      ImportExpression: (node) => check(node, node.phase !== null && `import-${node.phase}`),
      Property: (node) => check(node.key, node.kind !== "init" && "object-accessors"),
    },
  };
}

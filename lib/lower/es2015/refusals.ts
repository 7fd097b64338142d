// Syntax that is never lowered. Where the target lacks it, each use is an error.
import type { ImportDeclaration, ImportExpression, Node } from "../../ast/nodes.ts";
import { stringValue } from "../../linkage/sites.ts";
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

  /** A bundle has no `import source` of a file that is in it, and linking checks the others. */
  function checkPhase(node: ImportDeclaration | ImportExpression): void {
    const { bundle, format } = context.settings;
    const isLinked = bundle && format !== "preserve" && node.phase === "source" && stringValue(node.source) !== null;
    check(node, node.phase !== null && !isLinked && `import-${node.phase}`);
  }

  return {
    enter: {
      ImportDeclaration: checkPhase,
      ImportExpression: checkPhase,
      Property: (node) => check(node.key, node.kind !== "init" && "object-accessors"),
    },
  };
}

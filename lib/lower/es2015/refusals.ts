// Syntax that is never lowered. Where the target lacks it, each use is an error.
import type { FunctionNode, Node } from "../../ast/nodes.ts";
import type { SyntaxFeature } from "../../options/features.ts";
import type { Context } from "../pass/context.ts";
import { forFunctions, type Rules } from "../pass/pass.ts";

const DESCRIPTIONS = {
  "array-spread": "spread in arrays and calls",
  "class": "classes",
  "const-and-let": "let and const",
  "default-argument": "default parameters",
  "destructuring": "destructuring",
  "for-of": "for-of loops",
  "generator": "generators",
  "import-defer": "deferred imports",
  "import-source": "source phase imports",
  "new-target": "new.target",
  "object-accessors": "getters and setters",
  "object-extensions": "methods and computed keys in object literals",
  "rest-argument": "rest parameters",
} satisfies Partial<Record<SyntaxFeature, string>>;

type Refused = keyof typeof DESCRIPTIONS;

export const REFUSED_FEATURES = Object.keys(DESCRIPTIONS) as Refused[];

export function refusals(context: Context): Rules {
  function check(node: Node, feature: Refused | false): void {
    if (feature && context.lacks(feature)) context.refuse(node, DESCRIPTIONS[feature], feature);
  }

  function checkFunction(node: FunctionNode): void {
    check(node, node.generator && "generator");
    for (const parameter of node.params) {
      check(parameter, parameter.type === "AssignmentPattern" && "default-argument");
      check(parameter, parameter.type === "RestElement" && "rest-argument");
    }
  }

  return {
    enter: {
      ...forFunctions(checkFunction),
      ClassDeclaration: (node) => check(node, "class"),
      ClassExpression: (node) => check(node, "class"),
      ArrayPattern: (node) => check(node, "destructuring"),
      ObjectPattern: (node) => check(node, "destructuring"),
      ForOfStatement: (node) => check(node, !node.await && "for-of"),
      VariableDeclaration: (node) => check(node, (node.kind === "let" || node.kind === "const") && "const-and-let"),
      SpreadElement: (node, path) => check(node, path.parent!.type !== "ObjectExpression" && "array-spread"),
      MetaProperty: (node) => check(node, node.meta.name === "new" && "new-target"),
      ImportDeclaration: (node) => check(node, node.phase !== null && `import-${node.phase}`),
      ImportExpression: (node) => check(node, node.phase !== null && `import-${node.phase}`),
      Property(node, path) {
        if (path.parent!.type !== "ObjectExpression") return;
        check(node.key, node.kind !== "init" && "object-accessors");
        check(node.key, (node.computed || node.method) && "object-extensions");
      },
    },
  };
}

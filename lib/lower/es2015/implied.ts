// Some syntax cannot be lowered while what is around it stays. A target that lacks the first is taken to lack the second
// too, in a module that has the two together.
import type { Node } from "../../ast/nodes.ts";
import { walk } from "../../ast/walk.ts";
import type { SyntaxFeature } from "../../options/features.ts";
import { CLASS_FEATURES, mayLowerClasses } from "../classes/plan.ts";
import type { Context } from "../pass/context.ts";

const LOGICAL_ASSIGNMENTS = new Set(["&&=", "||=", "??="]);

/** The feature of a node that a `yield` inside it cannot be cut out of. */
function uncuttableFeature(node: Node): SyntaxFeature | null {
  switch (node.type) {
    case "ChainExpression":
      return "optional-chain";
    case "TemplateLiteral":
    case "TaggedTemplateExpression":
      return "template-literal";
    case "ClassDeclaration":
    case "ClassExpression":
      return "class";
    case "ObjectExpression":
      return node.properties.some(({ type }) => type === "SpreadElement") ? "object-rest-spread" : null;
    case "AssignmentExpression":
      return LOGICAL_ASSIGNMENTS.has(node.operator) ? "logical-assignment" : null;
    default:
      return null;
  }
}

function findInTree(context: Context): Set<SyntaxFeature> {
  const found = new Set<SyntaxFeature>();
  /** For each open function, the features of the open nodes in it that have not been found yet. */
  const open: { node: Node; feature: SyntaxFeature }[][] = [[]];
  const lowersGenerators = context.lacks("generator");
  let openClasses = 0;
  let openChains = 0;
  walk(context.snapshot.ast, {
    enter(node, parent) {
      const feature = uncuttableFeature(node);
      if ("params" in node) open.push([]);
      else if (feature !== null) open.at(-1)!.push({ node, feature });
      const suspends = node.type === "YieldExpression" || node.type === "AwaitExpression";
      if (suspends && lowersGenerators) { for (const { feature } of open.at(-1)!.splice(0)) found.add(feature); }
      if (node.type === "ClassBody") openClasses++;
      if (node.type === "ChainExpression") openChains++;
      // A derived constructor has no `this` to ask before `super()`.
      const isNewTarget = node.type === "MetaProperty" && node.meta.name === "new";
      if (isNewTarget && openClasses > 0 && context.lacks("new-target")) found.add("class");
      if (node.type !== "SpreadElement" || parent!.type !== "CallExpression") return;
      if (!context.lacks("array-spread") && !lowersGenerators) return;
      if (parent!.callee.type === "Super" && context.lacks("array-spread")) found.add("class");
      if (openChains > 0) found.add("optional-chain");
    },
    leave(node) {
      if (node.type === "ClassBody") openClasses--;
      if (node.type === "ChainExpression") openChains--;
      if ("params" in node) open.pop();
      else if (open.at(-1)!.at(-1)?.node === node) open.at(-1)!.pop();
    },
  });
  return found;
}

const NEWER: readonly SyntaxFeature[] = [
  "class",
  "optional-chain",
  "template-literal",
  "object-rest-spread",
  "logical-assignment",
];

export function impliedLacks(context: Context): SyntaxFeature[] {
  const mayConflict =
    (context.lacks("generator") || context.lacks("array-spread") || context.mustLower("new-target")) &&
    NEWER.some((feature) => context.uses(feature) && !context.lacks(feature));
  const found = mayConflict ? findInTree(context) : new Set<SyntaxFeature>();
  // The constructor that is made for fields spreads its arguments.
  if (context.lacks("array-spread") && mayLowerClasses(context)) {
    found.add("class");
  }
  if (context.lacks("object-extensions")) found.add("object-rest-spread");
  if (context.lacks("const-and-let") || context.lacks("generator") || context.lacks("for-of")) found.add("using");
  if (context.lacks("class") || found.has("class")) { for (const feature of CLASS_FEATURES) found.add(feature); }
  return [...found];
}

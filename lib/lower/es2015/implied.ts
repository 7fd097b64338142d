// Some syntax cannot be lowered while what is around it stays. A target that lacks the first is taken to lack the second
// too, in a module that has the two together.
import type { Node } from "../../ast/nodes.ts";
import { walk } from "../../ast/walk.ts";
import type { SyntaxFeature } from "../../options/features.ts";
import { CLASS_FEATURES, planClass } from "../classes/plan.ts";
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

/** Whether the constructor that is made for the class's lowered fields will spread its arguments. */
function getsSpreadingConstructor(node: Node, context: Context): boolean {
  if ((node.type !== "ClassDeclaration" && node.type !== "ClassExpression") || node.superClass === null) return false;
  const hasConstructor = node.body.body.some((member) =>
    member.type === "MethodDefinition" && member.kind === "constructor"
  );
  return !hasConstructor && planClass(node, context).initializesInstances;
}

/** Whether `node`, inside a class, is something that only a lowered class can do without. */
function needsLoweredClass(node: Node, parent: Node | null, context: Context): boolean {
  // A derived constructor has no `this` to ask before `super()`.
  if (node.type === "MetaProperty") return node.meta.name === "new" && context.lacks("new-target");
  if (!context.lacks("array-spread")) return false;
  if (node.type === "ClassBody") return getsSpreadingConstructor(parent!, context);
  return node.type === "SpreadElement" && parent!.type === "CallExpression" && parent!.callee.type === "Super";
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
      if (suspends && lowersGenerators) open.at(-1)!.splice(0).forEach(({ feature }) => found.add(feature));
      if (node.type === "ClassBody") openClasses++;
      if (node.type === "ChainExpression") openChains++;
      if (openClasses > 0 && needsLoweredClass(node, parent, context)) found.add("class");
      const isSpreadCall = node.type === "SpreadElement" && parent!.type === "CallExpression";
      if (isSpreadCall && openChains > 0 && (lowersGenerators || context.lacks("array-spread"))) {
        found.add("optional-chain");
      }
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
  if (context.lacks("object-extensions")) found.add("object-rest-spread");
  if (context.lacks("const-and-let") || context.lacks("generator") || context.lacks("for-of")) found.add("using");
  if (context.lacks("class") || found.has("class")) CLASS_FEATURES.forEach((feature) => found.add(feature));
  return [...found];
}

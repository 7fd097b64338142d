// Writes the minifier's switches that take a node apart, put it together and copy it.
import type { Node } from "./description.ts";
import { childrenOf, fieldsOf, itemOf, type NamedField, NODES, parametersOf } from "./model.ts";

/** The types that get a case, the commonest first. A case for every type would only be more code to compile. */
const COMMON = [
  "CallExpression",
  "MemberExpression",
  "ExpressionStatement",
  "BlockStatement",
  "BinaryExpression",
  "AssignmentExpression",
  "VariableDeclaration",
  "VariableDeclarator",
  "ReturnStatement",
  "IfStatement",
  "LogicalExpression",
  "UnaryExpression",
  "ConditionalExpression",
  "Property",
  "FunctionDeclaration",
  "FunctionExpression",
  "ArrowFunctionExpression",
  "SwitchCase",
  "SequenceExpression",
  "NewExpression",
  "ObjectExpression",
  "ArrayExpression",
  "MethodDefinition",
  "UpdateExpression",
  "AssignmentPattern",
  "ForStatement",
  "ForOfStatement",
  "SwitchStatement",
  "ClassBody",
  "ClassDeclaration",
  "Program",
];

function isList(field: NamedField): boolean {
  return itemOf(field.type) !== undefined;
}

/** The cases of a switch. Types with the same code share one. */
function casesOf(codeOf: (node: Node) => string): string {
  const groups = Map.groupBy(COMMON, (type) => codeOf(NODES[type]));
  return [...groups].map(([code, types]) => `${types.map((type) => `case "${type}":`).join("\n")} ${code}`).join("\n");
}

function slotValueOf({ name, minifyIf }: NamedField): string {
  if (minifyIf === undefined) return `node.${name}`;
  return minifyIf === "false" ? "null" : `${minifyIf} ? node.${name} : null`;
}

function takeApart(node: Node): string {
  const children = childrenOf(node);
  let end = "at";
  for (let index = 0; index < children.length; index++) {
    const [child, next] = children.slice(index);
    if (isList(child)) end = `putAll(node.${child.name}, slots, ${end})`;
    else if (next === undefined || isList(next)) end = `putOne(${slotValueOf(child)}, slots, ${end})`;
    else end = `putTwo(${slotValueOf(child)}, ${slotValueOf(children[++index])}, slots, ${end})`;
  }
  return `return ${end.replaceAll("node.", "place.node.")};`;
}

/** A call of the builder that passes it every field. */
function rebuild(node: Node, valueOf: (field: NamedField) => string, flags = "node"): string {
  const { required, optional } = parametersOf(node);
  const given = [
    ...required.map(valueOf),
    ...node.flags ? [flags] : [],
    "node.start, node.end",
    ...optional.map(valueOf),
  ];
  return `b.${node.builder}(${given.join(", ")})`;
}

/** What the slots hold for a field, which is what the node has if it is no child. */
function valueInSlots(field: NamedField, children: readonly NamedField[]): string {
  const index = children.findIndex(({ name }) => name === field.name);
  if (index === -1 || field.minifyIf === "false") return `node.${field.name}`;
  const lengths = children.slice(0, index).filter(isList).map(({ name }) => `node.${name}.length`);
  const singles = index - lengths.length;
  const at = ["at", ...lengths, ...singles > 0 ? [singles] : []].join(" + ");
  if (!isList(field)) return field.minifyIf === undefined ? `slots[${at}]` : `slots[${at}] ?? node.${field.name}`;
  // Some child has changed, so a list that holds them all has.
  return children.length === 1 ? "slots.slice(at, place.endSlot)" : `listAt(node.${field.name}, slots, ${at})`;
}

function putTogether(node: Node): string {
  const valueOf = (field: NamedField): string => valueInSlots(field, childrenOf(node));
  const flags = fieldsOf(node).filter(({ flag }) => flag !== undefined);
  const hasChildInFlags = childrenOf(node).some(({ flag }) => flag !== undefined);
  const newFlags = `{ ${flags.map((field) => `${field.name}: ${valueOf(field)}`).join(", ")} }`;
  return `{\nconst { node } = place;\nreturn ${rebuild(node, valueOf, hasChildInFlags ? newFlags : "node")};\n}`;
}

function copy(node: Node): string {
  return `return ${rebuild(node, ({ name }) => `node.${name}`)}${node.generic ? " as typeof node" : ""};`;
}

export function writeSlots(): string {
  return `// A case for each common node is much faster than looking up its keys. And \`{ ...node }\` is slow where nodes of many
    // types pass, and gives the copy another shape than its builder would, which slows down every later reader.
    import * as b from "../ast/builders.ts";
    import type { Child } from "../ast/child_keys.ts";
    import type { Node } from "../ast/nodes.ts";
    import type { Place } from "./place.ts";
    import { listAt, putAll, putOne, putTogetherByKeys, putTwo, type Slots, takeApartByKeys } from "./slots.ts";

    /** Fills the slots from \`at\` on with the children of the node at \`place\`, and gives where they end. */
    export function takeApart(place: Place, slots: Slots, at: number): number {
      switch (place.type) {
        ${casesOf(takeApart)}
        default: return takeApartByKeys(place.node, slots, at);
      }
    }

    /** A node like the one at \`place\`, with the children that its slots hold now. */
    export function putTogether(place: Place, given: Slots): Node {
      // A rule gives a node that is fit for the slot of the one that it was given.
      const slots = given as unknown as readonly never[];
      const at = place.firstSlot;
      switch (place.type) {
        ${casesOf(putTogether)}
        default: return putTogetherByKeys(place, slots);
      }
    }

    /** A copy of \`node\` whose children may be set by key, until it is put in a tree. */
    export function copyOf(node: Node): Record<string, Child> {
      return shallowCopy(node) as unknown as Record<string, Child>;
    }

    function shallowCopy(node: Node): Node {
      switch (node.type) {
        ${casesOf(copy)}
        default: return { ...node };
      }
    }`;
}

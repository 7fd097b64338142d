// Writes the node types, the builders and the table of children.
import type { Node } from "./description.ts";
import { ALIASES, childrenOf, fieldsOf, type NamedField, namesUsedIn, NODES, parametersOf } from "./model.ts";

const WRITTEN_OUT = ["Span", "Literal", "LiteralOf", "StringLiteral", "RegExpLiteral", "BigIntLiteral"];

function interfaceOf([type, node]: [string, Node]): string {
  const generic = node.generic ? `<${node.generic.name} = ${node.generic.default}>` : "";
  return `/** ${node.doc} */
    export interface ${type}${generic} extends Span {
      /** The kind of node. */
      readonly type: "${type}";
      ${fieldsOf(node).map(({ name, type, doc }) => `/** ${doc} */\nreadonly ${name}: ${type};`).join("\n")}
    }`;
}

export function writeNodes(): string {
  const aliases = Object.entries(ALIASES).map(([name, { doc, members }]) =>
    `/** ${doc} */\nexport type ${name} = ${members.join(" | ")};`
  );
  const code = [...Object.entries(NODES).map(interfaceOf), ...aliases].join("\n\n");
  return `import type { ${namesUsedIn(`${code} Literal`, WRITTEN_OUT)} } from "./nodes.ts";

    ${code}

    /** Any node of a JavaScript tree. */
    export type Node = Literal | Property<Pattern> | ${Object.keys(NODES).join(" | ")};`;
}

function nodesWithFlags(set: string): Node[] {
  return Object.values(NODES).filter((node) => node.flags === set);
}

/** A node serves as its own flags, so a flag that some node of the set lacks is optional. */
function isSharedFlag(set: string, name: string): boolean {
  return nodesWithFlags(set).every((node) => name in node.fields);
}

function flagsOf(set: string): string {
  const all = nodesWithFlags(set).flatMap(fieldsOf).filter(({ flag }) => flag !== undefined);
  const flags = [...new Map(all.map((field) => [field.name, field])).values()];
  const members = flags.map(({ name, type }) => `readonly ${name}${isSharedFlag(set, name) ? "" : "?"}: ${type};`);
  const plain = flags.filter(({ name }) => isSharedFlag(set, name)).map(({ name, flag }) => `${name}: ${flag}`);
  return `/** A node that has these flags is one, so passing it keeps them. */
    export type ${set}Flags = {\n${members.join("\n")}};
    export const PLAIN_${set.toUpperCase()}: ${set}Flags = { ${plain.join(", ")} };`;
}

function parameterOf(field: NamedField): string {
  const name = field.parameter ?? field.name;
  if (field.default === undefined) return `${name}: ${field.type}`;
  if (field.default === "undefined") return `${name}?: ${field.type.replace(" | undefined", "")}`;
  return field.type === "boolean" ? `${name} = ${field.default}` : `${name}: ${field.type} = ${field.default}`;
}

function propertyOf({ name, flag, value, parameter }: NamedField, node: Node): string {
  if (flag !== undefined) return `${name}: flags.${name}${isSharedFlag(node.flags!, name) ? "" : ` ?? ${flag}`}`;
  const given = value ?? parameter;
  return given === undefined ? name : `${name}: ${given}`;
}

function builderOf([type, node]: [string, Node]): string {
  const { flags, generic } = node;
  const { required, optional } = parametersOf(node);
  const parameters = [
    ...required.map(parameterOf),
    ...flags ? [`flags: ${flags}Flags = PLAIN_${flags.toUpperCase()}`] : [],
    "start = NOWHERE, end = NOWHERE",
    ...optional.map(parameterOf),
  ];
  const name = generic ? `${node.builder}<${generic.name} extends ${generic.bound}>` : node.builder;
  return `export function ${name}(${parameters.join(", ")}): ${generic ? `${type}<${generic.name}>` : type} {
    return { type: "${type}", start, end, ${fieldsOf(node).map((field) => propertyOf(field, node)).join(", ")} };
  }`;
}

export function writeBuilders(): string {
  const sets = new Set(Object.values(NODES).flatMap((node) => node.flags ?? []));
  const code = [...[...sets].map(flagsOf), ...Object.entries(NODES).map(builderOf)].join("\n\n");
  const types = [...WRITTEN_OUT, ...Object.keys(NODES), ...Object.keys(ALIASES)];
  return `import type { ${namesUsedIn(code, types)} } from "./nodes.ts";

    /** The offset of a node that has no place in the source. */
    export const NOWHERE = -1;

    /** The list that nodes share when they have nothing to list. */
    export const NONE: readonly never[] = Object.freeze([]);

    ${code}`;
}

export function writeChildKeys(): string {
  const rows = Object.entries(NODES).map(([type, node]) =>
    `${type}: ${JSON.stringify(childrenOf(node).map(({ name }) => name))},`
  );
  return `import type { NodeOf, NodeType } from "./nodes.ts";

    /**
     * The fields of each node type that hold nodes, in source order, but for a template, whose quasis all come first.
     * The two names of a \`MetaProperty\` are not visited.
     */
    export const CHILD_KEYS: { readonly [Type in NodeType]: readonly (keyof NodeOf<Type> & string)[] } = {
      Literal: [],
      ${rows.join("\n")}
    };`;
}

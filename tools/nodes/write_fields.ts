// Writes the table by which the nodes that users write are checked and completed.
import { type Check, CHECKS } from "./checks.ts";
import type { Node } from "./description.ts";
import { fieldsOf, itemOf, membersOf, type NamedField, namesUsedIn, NODES, nodeTypeOf } from "./model.ts";

/** What lib/core/adopt/fields.ts exports. */
const FUNCTIONS = ["filledList", "list", "node", "nodes", "optional", "withFallback", "word"];
const CONSTANTS = ["EXPORT_NAME", "FLAG", "JSX_NAME", "NAME", "STRING", "TEXT"];

const CHECK_OF_TYPE: readonly (readonly [type: string, check: string])[] = [
  ["boolean", "FLAG"],
  ["true", "FLAG"],
  ["false", "FLAG"],
  ["string", "TEXT"],
  ["StringLiteral", "STRING"],
  ["ModuleExportName", "EXPORT_NAME"],
  ...Object.entries(CHECKS).map(([name, { type }]) => [type, name] as const),
];

function checkOfMembers(members: readonly string[], field: NamedField): string {
  const known = CHECK_OF_TYPE.find(([type]) => membersOf(type).sort().join() === members.toSorted().join());
  if (known !== undefined) return known[1];
  if (members.every((member) => member.startsWith('"'))) return `word(${members.join(", ")})`;
  if (members.every(nodeTypeOf)) return `node(${members.map((member) => `"${nodeTypeOf(member)}"`).join(", ")})`;
  throw new Error(`The field "${field.name}" needs a "check", since none follows from its type, ${field.type}`);
}

function checkOf(field: NamedField): string {
  const item = itemOf(field.type);
  const members = membersOf(item ?? field.type);
  const present = members.filter((member) => member !== "null");
  let check = field.check ?? checkOfMembers(present, field);
  if (present.length < members.length) check = `optional(${check})`;
  if (item !== undefined) check = `${field.isNeverEmpty ? "filledList" : "list"}(${check})`;
  return field.fallback === undefined ? check : `withFallback(${check}, ${field.fallback})`;
}

function rowOf([type, node]: [string, Node]): string {
  const checked = fieldsOf(node).filter(({ check }) => check !== null);
  return `${type}: { ${checked.map((field) => `${field.name}: ${checkOf(field)}`).join(", ")} },`;
}

function constantOf([name, { expected, type, except = "" }]: [string, Check]): string {
  const refused = membersOf(except);
  const types = new Set(membersOf(type).filter((member) => !refused.includes(member)).map(nodeTypeOf));
  return `export const ${name}: Field = nodes("${expected}", "${[...types].join(" ")}");`;
}

export function writeFields(): string {
  const code = `${Object.entries(CHECKS).map(constantOf).join("\n")}

    export const FIELDS: { readonly [Type in NodeType]: Readonly<Record<string, Field>> } = {
      Literal: {},
      ${Object.entries(NODES).map(rowOf).join("\n")}
    };`;
  return `import type { NodeType } from "../../ast/nodes.ts";
    import { type Field, ${namesUsedIn(code, [...FUNCTIONS, ...CONSTANTS])} } from "./fields.ts";

    ${code}`;
}

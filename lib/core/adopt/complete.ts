// Checks one node that a user wrote, and gives it the fields that it leaves out.
import * as b from "../../ast/builders.ts";
import type { Literal, Node, NodeType, Span, TemplateElement } from "../../ast/nodes.ts";
import { FIELDS } from "./fields_generated.ts";

/** Says what is wrong with a node, and does not return. */
export type Reject = (problem: string) => never;

type Written = Readonly<Record<string, unknown>>;

export function describe(value: unknown): string {
  if (Array.isArray(value)) return value.length === 0 ? "an empty array" : "an array";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  const { type } = value as Written;
  return typeof type === "string" ? `a node of type ${type}` : `an object with no "type"`;
}

function regularExpression(pattern: unknown, flags: unknown, { start, end }: Span, reject: Reject): Literal {
  if (typeof pattern !== "string" || typeof flags !== "string") reject(`"regex" must have a "pattern" and "flags"`);
  try {
    // `source` escapes the slashes and line breaks that would end the literal.
    return b.regExp(new RegExp(pattern, flags).source, flags, start, end);
  } catch (thrown) {
    reject((thrown as Error).message);
  }
}

/** The `raw` that it came with is dropped, since it may be that of an earlier value. */
function literal({ value, regex, bigint }: Written, span: Span, reject: Reject): Literal {
  if (value instanceof RegExp) return regularExpression(value.source, value.flags, span, reject);
  if (regex && (value ?? null) === null) {
    return regularExpression((regex as Written).pattern, (regex as Written).flags ?? "", span, reject);
  }
  if (typeof value === "bigint") return b.bigInt(value, span.start, span.end);
  if ((value ?? null) === null && /^\d+$/.test(String(bigint))) {
    return b.bigInt(BigInt(String(bigint)), span.start, span.end);
  }
  if (value === null || typeof value === "string" || typeof value === "number" || typeof value === "boolean") {
    return b.literal(value, span.start, span.end);
  }
  reject(
    `"value" must be a string, a number, a boolean, a bigint, a regular expression or null, not ${describe(value)}`,
  );
}

function templateText(value: unknown, reject: Reject): TemplateElement["value"] {
  const { raw, cooked } = (value ?? {}) as Written;
  if (typeof raw === "string") {
    if (/`|\$\{|\\$/.test(raw.replace(/\\[^]/g, " "))) {
      reject(`"value.raw" has a backtick, "\${" or a backslash that is not escaped`);
    }
    return { raw, cooked: typeof cooked === "string" ? cooked : null };
  }
  if (typeof cooked !== "string") reject(`"value" must have "raw" or "cooked" text`);
  return { raw: cooked.replace(/[\\`]|\$(?=\{)/g, "\\$&").replaceAll("\r", "\\r"), cooked };
}

/** The fields that follow from the others, or that no table can describe. */
function derivedFields(node: Node, written: Written, reject: Reject): Written {
  switch (node.type) {
    case "Identifier":
    case "JSXIdentifier":
      return { reference: 0 };
    case "TemplateElement":
      return { value: templateText(written.value, reject) };
    case "JSXText":
      return { raw: "" };
    case "ArrowFunctionExpression":
      return { id: null, generator: false, expression: node.body.type !== "BlockStatement" };
    case "ImportDeclaration":
      return { bare: node.specifiers.length === 0 && written.bare !== false };
    case "ExpressionStatement": {
      const isDirective = typeof written.directive === "string" && node.expression.type === "Literal";
      return { directive: isDirective ? written.directive : undefined };
    }
    default:
      return {};
  }
}

function checkTogether(node: Node, reject: Reject): void {
  if (node.type === "TemplateLiteral" && node.quasis.length !== node.expressions.length + 1) {
    reject(`it must have one more of "quasis" than of "expressions"`);
  }
  if (node.type === "TryStatement" && node.handler === null && node.finalizer === null) {
    reject(`it needs a "handler" or a "finalizer"`);
  }
  if (node.type === "MemberExpression" && !node.computed && !node.property.type.endsWith("Identifier")) {
    reject(`"property" must be a name, unless "computed" is true`);
  }
  if ("key" in node && "computed" in node && !node.computed && !/Identifier$|^Literal$/.test(node.key.type)) {
    reject(`"key" must be a name or a literal, unless "computed" is true`);
  }
  if (node.type === "Property" && (node.method || node.kind !== "init") && node.value.type !== "FunctionExpression") {
    reject(`the "value" of a method, a getter or a setter must be a FunctionExpression`);
  }
}

/** A copy of `written` with every field present and right. Its children are checked only for their types. */
export function complete(written: Node, { start, end }: Span, reject: Reject): Node {
  const given = written as unknown as Written;
  if (written.type === "Literal") return literal(given, { start, end }, reject);
  const fields: Record<string, unknown> = { type: written.type, start, end };
  for (const [name, field] of Object.entries(FIELDS[written.type as NodeType])) {
    const value = given[name] === undefined && field.fallback !== undefined ? field.fallback.value : given[name];
    if (!field.accepts(value)) reject(`"${name}" must be ${field.expected}, not ${describe(value)}`);
    fields[name] = value;
    if (field.item === undefined) continue;
    const items = Array.from(value as unknown[]);
    const stray = items.findIndex((item) => !field.item!.accepts(item));
    if (stray !== -1) reject(`"${name}[${stray}]" must be ${field.item.expected}, not ${describe(items[stray])}`);
    // The user's array is neither frozen nor trusted to stay as it is.
    if (!Object.isFrozen(value)) fields[name] = items;
  }
  const node = fields as unknown as Node;
  checkTogether(node, reject);
  return Object.assign(node, derivedFields(node, given, reject));
}

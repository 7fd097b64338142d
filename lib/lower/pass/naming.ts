// A function or class without a name takes one from where it stands: `const a = () => {}` is named "a".
import { isAnonymous } from "../../ast/anonymous.ts";
import * as b from "../../ast/builders.ts";
import { isIdentifierName, RESERVED_WORDS } from "../../ast/identifiers.ts";
import type { Expression, Identifier } from "../../ast/nodes.ts";
import type { Path } from "../../ast/rewrite.ts";

const NAMING_OPERATORS = new Set(["=", "&&=", "||=", "??="]);

/** For a value that is moved to where it would get a name that it did not have. */
export function unnamed(value: Expression): Expression {
  return isAnonymous(value) ? b.sequence([b.literal(0), value], value.start, value.end) : value;
}

/** The variable that would name the node at `path`. */
export function namingVariable({ parent, key }: Path): Identifier | null {
  if (parent?.type === "VariableDeclarator") {
    return key === "init" && parent.id.type === "Identifier" ? parent.id : null;
  }
  const isNaming = parent?.type === "AssignmentPattern" ||
    (parent?.type === "AssignmentExpression" && NAMING_OPERATORS.has(parent.operator));
  if (!isNaming || key !== "right" || parent.left.type !== "Identifier") return null;
  const isParenthesized = parent.start !== b.NOWHERE && parent.left.start > parent.start;
  return isParenthesized ? null : parent.left;
}

/** The name that an anonymous function at `path` gets. Null if it gets none, or one that is computed. */
export function inferredName(path: Path): string | null {
  const { parent } = path;
  switch (parent?.type) {
    case "ExportDefaultDeclaration":
      return "default";
    case "Property":
    case "PropertyDefinition":
    case "AccessorProperty": {
      const { key, computed } = parent;
      if (path.key !== "value") return null;
      if (key.type === "PrivateIdentifier") return `#${key.name}`;
      const isName = key.type === "Identifier" && !computed;
      const text = isName ? key.name : key.type === "Literal" && key.regex === undefined ? String(key.value) : null;
      return text === "__proto__" && parent.type === "Property" && !computed ? null : text;
    }
    default:
      return namingVariable(path)?.name ?? null;
  }
}

/** `name`, if a function can be declared under it in strict code. */
export function nameHint(name: string | null, otherwise: string): string {
  return name !== null && isIdentifierName(name) && !RESERVED_WORDS.has(name) && name !== "eval" && name !== "arguments"
    ? name
    : otherwise;
}

/** Whether the name at `path` comes from something that a bundler may rename, unlike a property. */
export function isNameAtRisk(path: Path): boolean {
  const parent = path.parent!;
  return !("key" in parent) || parent.key.type === "PrivateIdentifier";
}

/**
 * For a value that is moved away from what names it: `() => {}` becomes `{ a: () => {} }.a`. Unlike a later change of
 * `name`, this is fast, and a class's static fields see it. `key` is evaluated twice.
 */
export function named(value: Expression, key: Expression): Expression {
  if (!isAnonymous(value)) return value;
  const text = key.type === "Literal" && typeof key.value === "string" && key.value !== "__proto__" ? key.value : null;
  const isName = text !== null && isIdentifierName(text);
  const shownKey = isName ? b.name(text) : key;
  const holder = b.object([b.property(shownKey, value, { ...b.PLAIN_PROPERTY, computed: text === null })]);
  return b.member(holder, shownKey, !isName, value.start, value.end);
}

/** `name`, with underscores before it until `text` has it nowhere. */
export function unusedName(name: string, text: string): string {
  while (text.includes(name)) name = `_${name}`;
  return name;
}

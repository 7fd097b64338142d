// The tag, attributes and children of an element, as expressions.
import * as b from "../../ast/builders.ts";
import { decodeEntities } from "../../ast/jsx_entities.ts";
import type {
  Argument,
  Expression,
  JSXAttribute,
  JSXChild,
  JSXElementName,
  JSXIdentifier,
  JSXNamespacedName,
  JSXOpeningElement,
  JSXText,
  Property,
  SpreadElement,
} from "../../ast/nodes.ts";
import { NO_SYMBOL } from "../../scopes/symbols.ts";
import { ownProperty } from "../defined_values.ts";
import type { Module } from "../module.ts";

export function textOfName(name: JSXIdentifier | JSXNamespacedName): string {
  return name.type === "JSXIdentifier" ? name.name : `${name.namespace.name}:${name.name.name}`;
}

export function tagExpression(tag: JSXElementName, module: Module): Expression {
  const members: JSXIdentifier[] = [];
  for (; tag.type === "JSXMemberExpression"; tag = tag.object) members.push(tag.property);
  const { start, end } = tag;
  let root: Expression;
  if (tag.type === "JSXIdentifier" && module.table.of(tag) !== NO_SYMBOL) {
    root = b.identifier(tag.name, tag.reference, start, end);
  } else if (tag.type === "JSXIdentifier" && tag.name === "this") {
    module.uses("top-level-this");
    root = b.thisExpression(start, end);
  } else {
    root = b.literal(textOfName(tag), start, end);
  }
  return members.reduceRight<Expression>((object, member) => b.dot(object, member.name, start, member.end), root);
}

export function attributeValue({ value, start, end }: JSXAttribute): Expression {
  if (value === null) return b.literal(true, start, end);
  if (value.type === "JSXExpressionContainer") return value.expression as Expression;
  // The `raw` of an attribute's string is not JavaScript.
  return value.type === "Literal" ? b.literal(value.value, value.start, value.end) : value;
}

export function propertiesOf(
  attributes: JSXOpeningElement["attributes"],
  module: Module,
): (Property | SpreadElement)[] {
  return attributes.map((attribute) => {
    if (attribute.type === "JSXAttribute") {
      const { name } = attribute;
      return ownProperty(textOfName(name), attributeValue(attribute), name.start, name.end);
    }
    module.uses("object-rest-spread");
    return b.spread(attribute.argument, attribute.start, attribute.end);
  });
}

const LINE_BREAK = /[\n\r\u2028\u2029]/;

/** White space that touches a line break is dropped, and lines are joined by a space. An entity is never dropped. */
function textValue({ raw, value }: JSXText): string {
  const text = raw === "" ? value : raw;
  if (!LINE_BREAK.test(text)) return value;
  const lines = text.split(LINE_BREAK);
  let joined = "";
  for (let index = 0; index < lines.length; index++) {
    let line = index === 0 ? lines[index] : lines[index].trimStart();
    if (index < lines.length - 1) line = line.trimEnd();
    if (line !== "") joined = joined === "" ? line : `${joined} ${line}`;
  }
  return raw !== "" && joined.includes("&") ? decodeEntities(joined) : joined;
}

/** Elements among `children` have already become calls. */
export function childExpressions(children: readonly JSXChild[], module: Module): Argument[] {
  const expressions: Argument[] = [];
  for (const child of children) {
    if (child.type === "JSXText") {
      const text = textValue(child);
      if (text !== "") expressions.push(b.literal(text, child.start, child.end));
    } else if (child.type === "JSXSpreadChild") {
      module.uses("array-spread");
      expressions.push(b.spread(child.expression, child.start, child.end));
    } else if (child.type !== "JSXExpressionContainer") {
      expressions.push(child);
    } else if (child.expression.type !== "JSXEmptyExpression") {
      expressions.push(child.expression);
    }
  }
  return expressions;
}

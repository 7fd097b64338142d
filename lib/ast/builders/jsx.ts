import { NOWHERE } from "../nodes/base.ts";
import type {
  Expression,
  JSXAttribute,
  JSXChild,
  JSXClosingElement,
  JSXClosingFragment,
  JSXElement,
  JSXElementName,
  JSXEmptyExpression,
  JSXExpressionContainer,
  JSXFragment,
  JSXIdentifier,
  JSXMemberExpression,
  JSXNamespacedName,
  JSXOpeningElement,
  JSXOpeningFragment,
  JSXSpreadAttribute,
  JSXSpreadChild,
  JSXText,
  StringLiteral,
} from "../nodes.ts";

export function jsxElement(
  openingElement: JSXOpeningElement,
  children: readonly JSXChild[],
  closingElement: JSXClosingElement | null,
  start = NOWHERE,
  end = NOWHERE,
): JSXElement {
  return { type: "JSXElement", start, end, openingElement, children, closingElement };
}

export function jsxOpeningElement(
  name: JSXElementName,
  attributes: readonly (JSXAttribute | JSXSpreadAttribute)[],
  selfClosing: boolean,
  start = NOWHERE,
  end = NOWHERE,
): JSXOpeningElement {
  return { type: "JSXOpeningElement", start, end, name, attributes, selfClosing };
}

export function jsxClosingElement(name: JSXElementName, start = NOWHERE, end = NOWHERE): JSXClosingElement {
  return { type: "JSXClosingElement", start, end, name };
}

export function jsxFragment(
  openingFragment: JSXOpeningFragment,
  children: readonly JSXChild[],
  closingFragment: JSXClosingFragment,
  start = NOWHERE,
  end = NOWHERE,
): JSXFragment {
  return { type: "JSXFragment", start, end, openingFragment, children, closingFragment };
}

export function jsxOpeningFragment(start = NOWHERE, end = NOWHERE): JSXOpeningFragment {
  return { type: "JSXOpeningFragment", start, end };
}

export function jsxClosingFragment(start = NOWHERE, end = NOWHERE): JSXClosingFragment {
  return { type: "JSXClosingFragment", start, end };
}

export function jsxIdentifier(name: string, reference: number, start = NOWHERE, end = NOWHERE): JSXIdentifier {
  return { type: "JSXIdentifier", start, end, name, reference };
}

export function jsxMember(
  object: JSXIdentifier | JSXMemberExpression,
  property: JSXIdentifier,
  start = NOWHERE,
  end = NOWHERE,
): JSXMemberExpression {
  return { type: "JSXMemberExpression", start, end, object, property };
}

export function jsxNamespacedName(
  namespace: JSXIdentifier,
  name: JSXIdentifier,
  start = NOWHERE,
  end = NOWHERE,
): JSXNamespacedName {
  return { type: "JSXNamespacedName", start, end, namespace, name };
}

export function jsxAttribute(
  name: JSXIdentifier | JSXNamespacedName,
  value: StringLiteral | JSXExpressionContainer | JSXElement | JSXFragment | null,
  start = NOWHERE,
  end = NOWHERE,
): JSXAttribute {
  return { type: "JSXAttribute", start, end, name, value };
}

export function jsxSpreadAttribute(argument: Expression, start = NOWHERE, end = NOWHERE): JSXSpreadAttribute {
  return { type: "JSXSpreadAttribute", start, end, argument };
}

export function jsxExpressionContainer(
  expression: Expression | JSXEmptyExpression,
  start = NOWHERE,
  end = NOWHERE,
): JSXExpressionContainer {
  return { type: "JSXExpressionContainer", start, end, expression };
}

export function jsxEmptyExpression(start = NOWHERE, end = NOWHERE): JSXEmptyExpression {
  return { type: "JSXEmptyExpression", start, end };
}

export function jsxSpreadChild(expression: Expression, start = NOWHERE, end = NOWHERE): JSXSpreadChild {
  return { type: "JSXSpreadChild", start, end, expression };
}

export function jsxText(value: string, raw: string, start = NOWHERE, end = NOWHERE): JSXText {
  return { type: "JSXText", start, end, value, raw };
}

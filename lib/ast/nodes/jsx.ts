import type { Span } from "./base.ts";
import type { Expression, StringLiteral } from "./expressions.ts";

/** `<a>b</a>` */
export interface JSXElement extends Span {
  readonly type: "JSXElement";
  readonly openingElement: JSXOpeningElement;
  readonly children: readonly JSXChild[];
  readonly closingElement: JSXClosingElement | null;
}

/** `<a b="c">` */
export interface JSXOpeningElement extends Span {
  readonly type: "JSXOpeningElement";
  readonly name: JSXElementName;
  readonly attributes: readonly (JSXAttribute | JSXSpreadAttribute)[];
  readonly selfClosing: boolean;
}

/** `</a>` */
export interface JSXClosingElement extends Span {
  readonly type: "JSXClosingElement";
  readonly name: JSXElementName;
}

/** `<>a</>` */
export interface JSXFragment extends Span {
  readonly type: "JSXFragment";
  readonly openingFragment: JSXOpeningFragment;
  readonly children: readonly JSXChild[];
  readonly closingFragment: JSXClosingFragment;
}

/** `<>` */
export interface JSXOpeningFragment extends Span {
  readonly type: "JSXOpeningFragment";
}

/** `</>` */
export interface JSXClosingFragment extends Span {
  readonly type: "JSXClosingFragment";
}

/** A tag or attribute name. `reference` is not 0 where it names a variable, as in `<A>` and `<a.b>`. */
export interface JSXIdentifier extends Span {
  readonly type: "JSXIdentifier";
  readonly name: string;
  readonly reference: number;
}

/** `a.b` as a tag. */
export interface JSXMemberExpression extends Span {
  readonly type: "JSXMemberExpression";
  readonly object: JSXIdentifier | JSXMemberExpression;
  readonly property: JSXIdentifier;
}

/** `a:b` as a tag or an attribute name. */
export interface JSXNamespacedName extends Span {
  readonly type: "JSXNamespacedName";
  readonly namespace: JSXIdentifier;
  readonly name: JSXIdentifier;
}

/** `a="b"` */
export interface JSXAttribute extends Span {
  readonly type: "JSXAttribute";
  readonly name: JSXIdentifier | JSXNamespacedName;
  readonly value: StringLiteral | JSXExpressionContainer | JSXElement | JSXFragment | null;
}

/** `{...a}` among attributes. */
export interface JSXSpreadAttribute extends Span {
  readonly type: "JSXSpreadAttribute";
  readonly argument: Expression;
}

/** `{a}` */
export interface JSXExpressionContainer extends Span {
  readonly type: "JSXExpressionContainer";
  readonly expression: Expression | JSXEmptyExpression;
}

/** What `{}` holds. */
export interface JSXEmptyExpression extends Span {
  readonly type: "JSXEmptyExpression";
}

/** `{...a}` among children. */
export interface JSXSpreadChild extends Span {
  readonly type: "JSXSpreadChild";
  readonly expression: Expression;
}

/** Text between tags. `value` has its entities decoded. */
export interface JSXText extends Span {
  readonly type: "JSXText";
  readonly value: string;
  readonly raw: string;
}

/** What names a tag. */
export type JSXElementName = JSXIdentifier | JSXMemberExpression | JSXNamespacedName;

/** What stands between two tags. */
export type JSXChild = JSXText | JSXExpressionContainer | JSXSpreadChild | JSXElement | JSXFragment;

import type { Span } from "./base.ts";
import type { Expression, StringLiteral } from "./expressions.ts";

/** `<a>b</a>` */
export interface JSXElement extends Span {
  /** The kind of node. */
  readonly type: "JSXElement";
  /** The start tag. */
  readonly openingElement: JSXOpeningElement;
  /** What stands between the tags. */
  readonly children: readonly JSXChild[];
  /** The end tag; null if the start tag closes itself. */
  readonly closingElement: JSXClosingElement | null;
}

/** `<a b="c">` */
export interface JSXOpeningElement extends Span {
  /** The kind of node. */
  readonly type: "JSXOpeningElement";
  /** The element's name. */
  readonly name: JSXElementName;
  /** The attributes and spreads, in order. */
  readonly attributes: readonly (JSXAttribute | JSXSpreadAttribute)[];
  /** Whether it ends in `/>`. */
  readonly selfClosing: boolean;
}

/** `</a>` */
export interface JSXClosingElement extends Span {
  /** The kind of node. */
  readonly type: "JSXClosingElement";
  /** The element's name. */
  readonly name: JSXElementName;
}

/** `<>a</>` */
export interface JSXFragment extends Span {
  /** The kind of node. */
  readonly type: "JSXFragment";
  /** The start tag. */
  readonly openingFragment: JSXOpeningFragment;
  /** What stands between the tags. */
  readonly children: readonly JSXChild[];
  /** The end tag. */
  readonly closingFragment: JSXClosingFragment;
}

/** `<>` */
export interface JSXOpeningFragment extends Span {
  /** The kind of node. */
  readonly type: "JSXOpeningFragment";
}

/** `</>` */
export interface JSXClosingFragment extends Span {
  /** The kind of node. */
  readonly type: "JSXClosingFragment";
}

/** A tag or attribute name. `reference` is not 0 where it names a variable, as in `<A>` and `<a.b>`. */
export interface JSXIdentifier extends Span {
  /** The kind of node. */
  readonly type: "JSXIdentifier";
  /** The name, which may have hyphens. */
  readonly name: string;
  /** Its index in the snapshot's side table. */
  readonly reference: number;
}

/** `a.b` as a tag. */
export interface JSXMemberExpression extends Span {
  /** The kind of node. */
  readonly type: "JSXMemberExpression";
  /** What comes before the dot. */
  readonly object: JSXIdentifier | JSXMemberExpression;
  /** The name after the dot. */
  readonly property: JSXIdentifier;
}

/** `a:b` as a tag or an attribute name. */
export interface JSXNamespacedName extends Span {
  /** The kind of node. */
  readonly type: "JSXNamespacedName";
  /** The part before the colon. */
  readonly namespace: JSXIdentifier;
  /** The part after the colon. */
  readonly name: JSXIdentifier;
}

/** `a="b"` */
export interface JSXAttribute extends Span {
  /** The kind of node. */
  readonly type: "JSXAttribute";
  /** What comes before `=`. */
  readonly name: JSXIdentifier | JSXNamespacedName;
  /** What follows `=`; null stands for `true`. */
  readonly value: StringLiteral | JSXExpressionContainer | JSXElement | JSXFragment | null;
}

/** `{...a}` among attributes. */
export interface JSXSpreadAttribute extends Span {
  /** The kind of node. */
  readonly type: "JSXSpreadAttribute";
  /** What follows `...`. */
  readonly argument: Expression;
}

/** `{a}` */
export interface JSXExpressionContainer extends Span {
  /** The kind of node. */
  readonly type: "JSXExpressionContainer";
  /** What stands between the braces. */
  readonly expression: Expression | JSXEmptyExpression;
}

/** What `{}` holds. */
export interface JSXEmptyExpression extends Span {
  /** The kind of node. */
  readonly type: "JSXEmptyExpression";
}

/** `{...a}` among children. */
export interface JSXSpreadChild extends Span {
  /** The kind of node. */
  readonly type: "JSXSpreadChild";
  /** What follows `...`. */
  readonly expression: Expression;
}

/** Text between tags. `value` has its entities decoded. */
export interface JSXText extends Span {
  /** The kind of node. */
  readonly type: "JSXText";
  /** The text, with its entities decoded. */
  readonly value: string;
  /** Its text in the source. */
  readonly raw: string;
}

/** What names a tag. */
export type JSXElementName = JSXIdentifier | JSXMemberExpression | JSXNamespacedName;

/** What stands between two tags. */
export type JSXChild = JSXText | JSXExpressionContainer | JSXSpreadChild | JSXElement | JSXFragment;

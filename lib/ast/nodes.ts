// The tree is ESTree, as acorn gives it, with a few more fields and the TypeScript that means something at run time.
// Nodes are described in tools/nodes/described. Literals are written out here, since their one `type` has three shapes.
import type { Node } from "./nodes_generated.ts";

export type * from "./nodes_generated.ts";

/** A range of the source, in UTF-16 offsets. Both are -1 on a node that has no place in the source. */
export interface Span {
  /** The offset of its first character. */
  readonly start: number;
  /** The offset after its last character. */
  readonly end: number;
}

/** A literal's node, for one kind of value. The printer goes by `value`; `raw` is "" on a node that was built. */
export interface LiteralOf<Value> extends Span {
  /** The kind of node. */
  readonly type: "Literal";
  /** What it means. */
  readonly value: Value;
  /** Its text in the source. */
  readonly raw: string;
  /** Only a regular expression has this. */
  readonly regex?: undefined;
  /** Only a bigint has this. */
  readonly bigint?: undefined;
}

/** `"a"` */
export type StringLiteral = LiteralOf<string>;

/** `/a/g`. The pattern is never compiled, so `value` is null: test `regex` before taking it for `null`. */
export interface RegExpLiteral extends Span {
  /** The kind of node. */
  readonly type: "Literal";
  /** Never a `RegExp`. */
  readonly value: null;
  /** Its text in the source. */
  readonly raw: string;
  /** What stands between the slashes, and after them. */
  readonly regex: { readonly pattern: string; readonly flags: string };
  /** Only a bigint has this. */
  readonly bigint?: undefined;
}

/** `1n`. `bigint` is the value in decimal. */
export interface BigIntLiteral extends Span {
  /** The kind of node. */
  readonly type: "Literal";
  /** What it means. */
  readonly value: bigint;
  /** Its text in the source. */
  readonly raw: string;
  /** Only a regular expression has this. */
  readonly regex?: undefined;
  /** Its digits, in decimal. */
  readonly bigint: string;
}

/** Any literal. Folding may leave a number that is negative, infinite or NaN. */
export type Literal = LiteralOf<string | number | boolean | null> | RegExpLiteral | BigIntLiteral;

/** The `type` of a node. */
export type NodeType = Node["type"];

/** The node that has a given `type`. */
export type NodeOf<Type extends NodeType> = Extract<Node, { readonly type: Type }>;

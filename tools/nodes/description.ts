// The terms in which `described/` speaks of nodes. Types, values and conditions are TypeScript source text.

/**
 * A field. Its type says whether it holds children, and what users may put in it.
 *
 * Unless it has `default`, `flag` or `value`, its builder must be given it, so the type checker lists each place that
 * builds such a node. With `default` or `flag` it lists none, so look at each call that rebuilds one.
 */
export interface Field {
  readonly type: string;
  /** The JSDoc that users see. */
  readonly doc: string;

  /** The builder's parameter, where the field's name is a reserved word. */
  readonly parameter?: string;
  /** The builder takes it after `start` and `end`, and it is this when left out. */
  readonly default?: string;
  /** The builder takes it from `flags`, and it is this in the plain set of flags. */
  readonly flag?: string;
  /** The builder works it out, like this. */
  readonly value?: string;

  /** For a child that is not visited in the order of the fields. */
  readonly visit?: "first" | "never";
  /** For a child of a common node: when the minifier's rules may replace it. */
  readonly minifyIf?: string;

  /**
   * What users may put in it, or in each item, where the type does not say: a name from `checks.ts`, or code that uses
   * lib/core/adopt/fields.ts. With null, `derivedFields` in lib/core/adopt/complete.ts must fill it in.
   */
  readonly check?: string | null;
  /** What it is when users leave it out, besides the null, `false` or empty list that its type implies. */
  readonly fallback?: string;
  readonly isNeverEmpty?: true;
}

export interface Node {
  readonly doc: string;
  /** The name of its builder. */
  readonly builder: string;
  /** The set of flags that its builder takes: "Function" stands for `FunctionFlags` and `PLAIN_FUNCTION`. */
  readonly flags?: string;
  readonly generic?: { readonly name: string; readonly default: string; readonly bound: string };
  /** In the order of the object's properties and of the builder's parameters. Children are in source order. */
  readonly fields: Readonly<Record<string, Field>>;
}

/** A named union. */
export interface Alias {
  readonly doc: string;
  readonly members: readonly string[];
}

export type Nodes = Readonly<Record<string, Node>>;
export type Aliases = Readonly<Record<string, Alias>>;

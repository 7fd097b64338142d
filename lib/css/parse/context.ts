import type { ImportRecord } from "../../linkage/summary.ts";
import type { Log, Range } from "../../diagnostics/log.ts";
import type { Composition, Value, ValueImport } from "../ast/rules.ts";
import { replacing, type Token, type TokenKind } from "../ast/tokens.ts";
import { SYNTAX_ERROR } from "./tokenize.ts";

export interface GrowingLocalName extends Range {
  count: number;
  readonly composes: Composition[];
  readonly properties: Map<string, Range>;
}

/** What one call of the parser gathers beside the tree. */
export interface Context {
  readonly log: Log;
  readonly isBundling: boolean;
  /** Whether `:local`, `:global` and `composes` mean anything. */
  readonly isModule: boolean;
  readonly imports: ImportRecord[];
  readonly locals: Map<string, GrowingLocalName>;
  /** The preludes of at-rules, in order. A URL in one names nothing to load. */
  readonly preludes: Range[];
  /** For each unknown property met so far, the one that it is likely a slip for. */
  readonly nearMisses: Map<string, string | undefined>;
  /** The values whose names are replaced in this file. */
  readonly values: Map<string, Value>;
  readonly exports: Map<string, Value>;
  readonly valueImports: ValueImport[];
  /** What linking has found for each of `valueImports`. It is empty before that. */
  readonly importedValues: readonly (Value | undefined)[];
  /** Where the URLs start that stand in a value which no rule uses. */
  readonly unusedUrls: Set<number>;
  /** How many characters have been put in the place of names. */
  substituted: number;
  hasNesting: boolean;
}

export function warn(context: Context, range: Range, text: string): void {
  context.log.warning(SYNTAX_ERROR, range, text);
}

/** A token as a message shows it. */
export function describe(context: Context, token: Token): string {
  const end = token.children === null ? Math.min(token.end, token.start + 40) : token.start + token.text.length + 1;
  return JSON.stringify(context.log.source.text.slice(token.start, end));
}

/** Adds an import record for a string or a URL, and returns its index. */
export function addImport(context: Context, path: Token, kind: ImportRecord["kind"]): number {
  const record: ImportRecord = {
    path: path.text,
    kind,
    attributes: {},
    attributesKeyword: "with",
    phase: null,
    isBare: false,
    isOptional: false,
    isGlob: false,
    mustBeExternal: false,
    start: path.start,
    end: path.end,
  };
  return context.imports.push(record) - 1;
}

/** Notes one use of a local name, and returns the token that stands for it. */
export function localToken(context: Context, name: Token, kind: TokenKind): Token {
  const known = context.locals.get(name.text);
  if (known !== undefined) known.count++;
  else {context.locals.set(name.text, {
      start: name.start,
      end: name.end,
      count: 1,
      composes: [],
      properties: new Map(),
    });}
  return replacing(name, kind, name.text);
}

// All that one parse keeps track of. It lives inside one call of `parse`.
import type { Expression, Node, PrivateIdentifier, Span, TSTypeHints } from "../ast/nodes.ts";
import type { SloppySyntax } from "../scopes/snapshot.ts";
import { Log } from "../diagnostics/log.ts";
import type { Source } from "../diagnostics/messages.ts";
import type { Settings } from "../options/settings.ts";
import type { Frame } from "./expressions/frames.ts";
import { codesOf } from "./scan/characters.ts";
import { createCommentRecord, createWordCache } from "./scan/state.ts";
import type { TypeScanner } from "./typescript/types/goals.ts";
import { TypeNames } from "./typescript/types/names.ts";

// The context: what the code around the cursor allows.
export const STRICT = 1 << 0;
export const IN_FUNCTION = 1 << 1;
/** `await` is an operator. */
export const AWAIT = 1 << 2;
/** `yield` is an operator. */
export const YIELD = 1 << 3;
export const IN_PARAMETERS = 1 << 4;
export const IN_STATIC_BLOCK = 1 << 5;
/** `this` and `new.target` belong to a function or a class. */
export const OWN_THIS = 1 << 6;
export const SUPER_PROPERTY = 1 << 7;
export const SUPER_CALL = 1 << 8;
export const NO_ARGUMENTS = 1 << 9;
export const CAN_BREAK = 1 << 10;
export const CAN_CONTINUE = 1 << 11;
/** Inside `declare`, where nothing reaches the tree. */
export const AMBIENT = 1 << 12;
export const IN_NAMESPACE = 1 << 13;

/**
 * A rule of the grammar that runs on the trampoline. What a `yield` gives back is typed `never`, so that
 * `expression(parser) ?? (yield parser.pending)` has the type of its left side.
 */
export type Rule<Result> = Generator<Rule<unknown>, Result, never>;

export interface Label extends Span {
  /** Shared by all the labels of one statement. */
  readonly target: { start: number; isLoop: boolean };
}

/** Evidence of what kind of file this is, and what will be wrong if it is a module. */
export interface GoalEvidence {
  /** The first `import`, `export` or `import.meta`. */
  moduleSyntax: Span | null;
  topLevelAwait: Span | null;
  topLevelReturn: Span | null;
  awaitAsName: Span | null;
  readonly sloppy: SloppyUse[];
  readonly scriptOnly: SloppySyntax[];
}

export interface SloppyUse extends SloppySyntax {
  /** Whether it is still there in the output. `010` is not: it is printed as `8`. */
  readonly isPrinted: boolean;
}

/** What an expression's node does not show, and matters if the expression turns out to be a pattern. */
export interface CoverRecord {
  /** Nodes in parentheses, and spreads before a trailing comma. */
  readonly marked: Set<Node>;
  /** Properties that only a pattern may have, with the error for each. */
  readonly patternOnly: Map<Node, string>;
  /** The last expression that a TypeScript cast was dropped from. */
  lastCast: Node | null;
  /** The body of an arrow function whose head is being read a second time. */
  parsedBody: { readonly start: number; readonly end: number; readonly body: Node } | null;
}

export interface Parser extends TypeScanner {
  context: number;
  /** The innermost expression that waits for an operand. */
  frame: Frame;
  /** Where the operand in hand starts, its parentheses included. */
  operandStart: number;
  /** The rule that will give the result of a function that returned null. */
  pending: Rule<unknown>;
  isSuspended: boolean;
  /** The items of every open list, so that each finished list is an array of the exact size. */
  readonly items: (Node | null)[];
  itemCount: number;
  /** The one array that all empty lists share. To the engine it is of the same kind as the others, which `[]` is not. */
  readonly noItems: readonly never[];
  referenceCount: number;
  /** In the current function, for parentheses that turn out to hold an arrow's parameters. */
  lastAwaitOrYield: number;
  lastAwaitAsName: number;
  labels: Map<string, Label> | null;
  lastLabel: Label | null;
  /** Uses that no finished class has declared, by name, in source order. */
  readonly privateUses: Map<string, PrivateIdentifier[]>;
  readonly exportedNames: Map<string, Span>;
  /** Top-level names of types, which `export default` cannot export as values. */
  readonly typeNames: Set<string>;
  /** Top-level names that `declare` gives to values. */
  readonly ambientValues: string[];
  /** The `export declare` values of the namespace that is being read. */
  ambientExports: string[];
  /** Its other ambient values, and those exports that are no variables, which its own code reads as globals. */
  ambientNames: string[];
  /** All the type hints that were made. */
  readonly hints: TSTypeHints[];
  readonly cover: CoverRecord;
  readonly evidence: GoalEvidence;
  readonly hasJsx: boolean;
}

/** A function that reads an expression gives the node, or null when the machine has more to do first. */
export type Step = Expression | null;

export function createParser(source: Source, settings: Settings, context: number): Parser {
  const isTypeScript = settings.loader === "ts" || settings.loader === "tsx";
  const wantsHints = isTypeScript && settings.typescript.emitDecoratorMetadata;
  return {
    token: "end of file",
    traits: 0,
    start: 0,
    end: 0,
    value: "",
    previousEnd: 0,
    newlineBefore: false,
    annotations: 0,
    isInJsxValue: false,
    peekedTraits: 0,
    peekedNewline: false,
    tokenCount: 0,
    text: source.text,
    codes: codesOf(source.text),
    isTypeScript,
    words: createWordCache(source.text),
    comments: createCommentRecord(),
    features: new Set(),
    settings,
    log: new Log(source),
    types: { goals: [], wanted: "", openAngles: [], angleEnds: null, names: wantsHints ? new TypeNames() : null },
    context,
    frame: null!,
    operandStart: 0,
    pending: null!,
    isSuspended: false,
    items: [null],
    itemCount: 0,
    noItems: [null].slice(1) as never[],
    referenceCount: 1,
    lastAwaitOrYield: -1,
    lastAwaitAsName: -1,
    labels: null,
    lastLabel: null,
    privateUses: new Map(),
    exportedNames: new Map(),
    typeNames: new Set(),
    ambientValues: [],
    ambientExports: [],
    ambientNames: [],
    hints: [],
    cover: { marked: new Set(), patternOnly: new Map(), lastCast: null, parsedBody: null },
    evidence: {
      moduleSyntax: null,
      topLevelAwait: null,
      topLevelReturn: null,
      awaitAsName: null,
      sloppy: [],
      scriptOnly: [],
    },
    hasJsx: settings.loader === "jsx" || settings.loader === "tsx",
  };
}

export function inContext(parser: Parser, flags: number): boolean {
  return (parser.context & flags) !== 0;
}

/** Leaves the result to `rule`, which the caller must yield. */
export function defer(parser: Parser, rule: Rule<unknown>): null {
  parser.pending = rule;
  return null;
}

export function addItem(parser: Parser, item: Node | null): void {
  parser.items[parser.itemCount++] = item;
}

/** Removes the items added since `itemCount` was `base`, and gives them. */
export function takeItems<Item extends Node | null>(parser: Parser, base: number): readonly Item[] {
  const items = parser.items as Item[];
  const end = parser.itemCount;
  parser.itemCount = base;
  // An array literal would be quicker for a short list, but the engine may take it to make long-lived arrays.
  return end === base ? parser.noItems : items.slice(base, end);
}

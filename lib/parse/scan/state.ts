import type { Span } from "../../ast/nodes.ts";
import type { Comment, Feature, Pragmas } from "../../scopes/snapshot.ts";
import type { Log } from "../../diagnostics/log.ts";
import type { Settings } from "../../options/settings.ts";
import type { Token } from "./tokens.ts";

// What the comments before a token say of it.
export const PURE = 1;
export const NO_SIDE_EFFECTS = 2;
export const KEY = 4;

/** What has been learned from comments. */
export interface CommentRecord {
  readonly kept: Comment[];
  readonly pragmas: { -readonly [Name in keyof Pragmas]: Pragmas[Name] };
  /** By the comment's start, for when a comment is passed a second time. */
  readonly annotations: Map<number, number>;
  /** The end of the last comment that was read. */
  readUpTo: number;
  /** Where the next `@` and `#` are. A comment that ends before both says nothing. */
  nextAt: number;
  nextHash: number;
  /** Whether comments now stand directly inside `import()`, `new URL()` or `new Worker()`. */
  isInImport: boolean;
  firstHtml: Span | null;
}

/** A word in ASCII that was scanned before. */
export interface Word {
  readonly text: string;
  readonly token: Token;
  readonly traits: number;
  /** The latest place where it stands, which the processor is likely to have at hand. */
  start: number;
  readonly length: number;
}

/** A cursor over the text, on one token. It is a span too: that of the token. */
export interface Scanner {
  token: Token;
  traits: number;
  start: number;
  end: number;
  /** The text of a name, or the value of a string. */
  value: string;
  /** The end of the token before. It is all that is needed to come back to this token. */
  previousEnd: number;
  newlineBefore: boolean;
  annotations: number;
  /** Set for the one token after a JSX attribute's `=`, where a string has no escapes. */
  isInJsxValue: boolean;
  /** What `peek` saw besides the token. */
  peekedTraits: number;
  peekedNewline: boolean;
  /** The tokens read so far. One that is read again counts again. */
  tokenCount: number;

  readonly text: string;
  /** The text as `codesOf` gives it. */
  readonly codes: Uint8Array;
  readonly isTypeScript: boolean;
  /** Recent words by hash, so that a word that repeats is one string. */
  readonly words: (Word | undefined)[];
  readonly comments: CommentRecord;
  features: Set<Feature>;
  readonly settings: Settings;
  readonly log: Log;
}

export function createCommentRecord(): CommentRecord {
  return {
    kept: [],
    pragmas: {},
    annotations: new Map(),
    readUpTo: 0,
    nextAt: -1,
    nextHash: -1,
    isInImport: false,
    firstHtml: null,
  };
}

/** A table of words in proportion to the text. Its length is a power of two. */
export function createWordCache(text: string): (Word | undefined)[] {
  const bits = Math.min(Math.max(28 - Math.clz32(text.length), 4), 13);
  return new Array<Word | undefined>(1 << bits);
}

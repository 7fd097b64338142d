// A template is a module's printed code, with holes for what only the linker knows. It is printed once, and filled for
// each plan. It is plain data.
import type { Diagnostic } from "../diagnostics/messages.ts";
import type { Summary } from "./summary.ts";

// The holes that every template has. Those of the summary's references follow, then two for each site, and last one for
// each short name that an inner variable may have to give up.
export const EXPORTS_HOLE = 0;
export const MODULE_HOLE = 1;
export const REQUIRE_HOLE = 2;
export const IMPORT_FALLBACK_HOLE = 3;
export const OWN_URL_HOLE = 4;
export const IS_MAIN_HOLE = 5;
export const IMPORT_META_HOLE = 6;
/** The `import.meta` of `import.meta.a`. */
export const KEYED_IMPORT_META_HOLE = 7;
/** The value of a data module. */
export const VALUE_HOLE = 8;
/** The keyword of a top-level declaration, which goes when it is joined to the one before. */
export const KEYWORD_HOLE = 9;
export const FILENAME_HOLE = 10;
export const DIRNAME_HOLE = 11;
export const FIRST_REFERENCE_HOLE = 12;

/** The hole for all of a site, or for the callee of a pattern. The one after it is for the path alone. */
export function siteHole({ references }: Summary, site: number): number {
  return FIRST_REFERENCE_HOLE + references.names.length + 2 * site;
}

// A mark holds a hole's number above these flags, which say where it stands.

/** Where `-1` or `1` would need parentheses. */
export const IS_TIGHT = 1;
/** Right after `new`. */
export const IS_CONSTRUCTED = 2;
export const IS_CALLED = 4;
/** In `{ a }`, where it is also the key. */
export const IS_SHORTHAND = 8;
export const IS_JSX_NAME = 16;
/** The source has the variable's name there, so a source map records it if it changes. */
export const IS_FROM_SOURCE = 32;
export const PLACE_BITS = 6;

/**
 * When names are minified, the first so many belong to inner variables, and never to a top-level one. So most inner
 * names need no hole, and like functions get like text, which is what gzip rewards.
 */
export const INNER_NAMES = 12;

/** What a segment holds. The three keywords are declarations. A "value" is that of a data module. */
export type SegmentKind = "var" | "let" | "const" | "function" | "class" | "expression" | "value" | "comment" | "other";

/** One top-level statement. A declaration, an expression and a value lack their semicolons. */
export interface Segment {
  /** The part that it is; -1 for one that always stays. */
  readonly part: number;
  readonly kind: SegmentKind;
  readonly flags: number;
  /** Where it ends in the text and in the marks. The next starts there, but for one byte of text. */
  readonly textEnd: number;
  readonly marksEnd: number;
  /** The variables that it declares. */
  readonly declared: readonly number[];
  /** The highest index of a short name that its inner variables have, if that is past {@link INNER_NAMES}; else 0. */
  readonly lastShortName: number;
  /** Only with such a name: the top-level variables that it mentions. */
  readonly mentioned: readonly number[];
}

// The flags of a segment.
export const NEEDS_SEMICOLON = 1;
/** A declaration that gives no variable a value. */
export const HAS_NO_VALUE = 2;
/** A declaration that starts with an object pattern. */
export const STARTS_WITH_BRACE = 4;
/** It declares a variable of the module in a way that only its tree shows how to move out of a function. */
export const NEEDS_HOISTING = 8;
/** The source does not have it. */
export const IS_GENERATED = 16;
/** It is one line of ASCII, so its columns are its bytes. */
export const IS_PLAIN = 32;

/** What the function around a CommonJS module needs. */
export interface CommonJsFrame {
  /** The holes of `exports` and `module`, as far as the module can see them. */
  readonly parameters: readonly number[];
  readonly pinsParameters: boolean;
  /** Whether `eval` or `with` can see names. A `var` that repeats a catch parameter is pinned too, but shares its hole. */
  readonly pinsVariables: boolean;
  readonly needsThis: boolean;
}

export interface Template {
  /** UTF-8. */
  readonly text: Uint8Array;
  /** The holes and the mappings, as `sourcemap/marks.ts` writes them. */
  readonly marks: Uint8Array;
  readonly mappedNames: readonly string[];
  readonly segments: readonly Segment[];
  /** The `siteKey` of each site. */
  readonly sites: readonly string[];
  /** The names of the inner variables that have no holes. */
  readonly innerNames: readonly string[];
  /** Whether an inner variable was called `exports` or `module` in the source. */
  readonly hasCommonJsNames: boolean;
  readonly commonJs: CommonJsFrame;
  /** Those that `legalComments` has taken out of the code, without repeats. */
  readonly legalComments: readonly string[];
  /** Why it could not be printed. */
  readonly messages: readonly Diagnostic[];
}

export const BLANK_TEMPLATE: Template = {
  text: new Uint8Array(),
  marks: new Uint8Array(),
  mappedNames: [],
  segments: [],
  sites: [],
  innerNames: [],
  hasCommonJsNames: false,
  commonJs: { parameters: [], pinsParameters: false, pinsVariables: false, needsThis: false },
  legalComments: [],
  messages: [],
};

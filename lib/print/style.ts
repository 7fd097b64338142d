import type { EscapeOptions } from "../ast/quote.ts";
import type { Settings } from "../options/settings.ts";

/** The settings that are read for nearly every token, in one flat record. */
export interface Style extends EscapeOptions {
  /** No optional whitespace. */
  readonly isCompact: boolean;
  /** The shortest form of each literal and key. */
  readonly isTerse: boolean;
  readonly lineLimit: number;
  /** Whether a string may be written as a template. */
  readonly backticks: boolean;
  /** Whether `{ a: a }` may be written `{ a }`. */
  readonly shorthands: boolean;
}

export function styleOf(settings: Settings): Style {
  const { unsupported } = settings.target;
  return {
    isCompact: settings.minifyWhitespace,
    isTerse: settings.minifySyntax,
    lineLimit: settings.lineLimit,
    backticks: settings.minifySyntax && !unsupported.has("template-literal"),
    shorthands: !unsupported.has("object-extensions"),
    asciiOnly: settings.asciiOnly,
    codePointEscapes: !unsupported.has("unicode-escapes"),
    inlineScript: !unsupported.has("inline-script"),
  };
}

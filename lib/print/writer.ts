// Writes tokens, with the spaces, line breaks and semicolons that belong between them.
import { unicodeEscape } from "../ast/quote.ts";
import type { Source } from "../diagnostics/messages.ts";
import type { Output } from "../sourcemap/output.ts";
import { refuseAt } from "./refusal.ts";
import type { Style } from "./style.ts";

const SPACE = 32;
const SEMICOLON = 59;
/** Without a limit, input nested n deep would print n² spaces. */
const DEEPEST_INDENT = 40;

const IS_WORD_BYTE = Uint8Array.from({ length: 256 }, (_, code) => {
  const isLetter = (code | 32) >= 97 && (code | 32) <= 122;
  return Number(code > 127 || isLetter || (code >= 48 && code <= 57) || code === 36 || code === 95);
});

/** A place where some tokens would be read as the start of something else. */
export type Start = "statement" | "arrow-body" | "default-export" | "loop-head";

export class Writer {
  readonly output: Output;
  readonly style: Style;
  depth = 0;
  readonly #source: Source;
  readonly #isCompact: boolean;
  /** A compact statement's semicolon waits, since it is not needed before `}`. */
  #owesSemicolon = false;
  /** The end of the latest token that a word would extend though its last byte is no letter: `/a/`, `\u{10000}`. */
  #wordEnd = -1;
  #start: Start = "statement";
  #startOffset = -1;

  constructor(source: Source, output: Output, style: Style) {
    this.#source = source;
    this.output = output;
    this.style = style;
    this.#isCompact = style.isCompact;
  }

  /** What the next token would be the first of, if anything. */
  get start(): Start | null {
    return this.#startOffset === this.output.length ? this.#start : null;
  }

  begin(start: Start): void {
    this.#start = start;
    this.#startOffset = this.output.length;
  }

  /** A space that only a reader needs. */
  space(): void {
    if (!this.#isCompact) this.output.byte(SPACE);
  }

  /** A space, if a word written next would merge with the last token. */
  separate(): void {
    const { output } = this;
    if (IS_WORD_BYTE[output.byteBefore()] === 1 || this.#wordEnd === output.length) output.byte(SPACE);
  }

  endWord(): void {
    this.#wordEnd = this.output.length;
  }

  /** Punctuation that merges with nothing. */
  token(text: string, offset: number): void {
    this.output.mark(offset);
    this.output.ascii(text);
  }

  /** A keyword or a number. */
  word(text: string, offset: number): void {
    this.separate();
    this.token(text, offset);
  }

  /** The text of an identifier, with nothing before it. */
  name(text: string, offset: number): void {
    if (this.output.asciiIf(text, IS_WORD_BYTE)) return;
    const { asciiOnly, codePointEscapes } = this.style;
    if (asciiOnly && !codePointEscapes && hasAstralCharacter(text)) {
      const problem =
        `The name "${text}" cannot be written in ASCII for the target; set "charset" to "utf8" to keep it`;
      refuseAt(this.#source, { start: offset, end: offset + text.length }, problem);
    }
    this.output.text(asciiOnly ? text.replace(/[^ -~]/gu, (character) => unicodeEscape(character, true)) : text);
    this.endWord();
  }

  /** A unary operator before its operand. */
  prefix(operator: string, offset: number): void {
    const { output } = this;
    const first = operator.charCodeAt(0);
    if (first >= 97) {
      this.word(operator, offset);
      this.space();
      return;
    }
    // `a + +b` and `a - --b` must not merge, and `a < !--b` must not open an HTML comment.
    const last = output.byteBefore();
    const merges = (first === 43 || first === 45) && last === first;
    if (merges || (operator === "--" && last === 33 && output.byteBefore(2) === 60)) output.byte(SPACE);
    this.token(operator, offset);
  }

  /** An operator between two operands. */
  infix(operator: string): void {
    const { output } = this;
    if (!this.#isCompact) {
      output.byte(SPACE);
    } else {
      const first = operator.charCodeAt(0);
      if (first === 105) this.separate();
      // `a-- > b` must not close an HTML comment, nor `<a/> > b` be read as `>>`.
      else if (first === 62 && (output.byteBefore() === 45 || output.byteBefore() === 62)) output.byte(SPACE);
    }
    output.ascii(operator);
    this.gap();
  }

  comma(): void {
    this.output.byte(44);
    this.gap();
  }

  /** A line break if the line is too long, or else a space that only a reader needs. */
  gap(): void {
    if (!this.breakLongLine()) this.space();
  }

  breakLongLine(): boolean {
    const { lineLimit } = this.style;
    if (lineLimit === 0 || this.output.column < lineLimit) return false;
    this.output.newline();
    this.indent();
    return true;
  }

  indent(): void {
    if (this.#isCompact) return;
    const { lineLimit } = this.style;
    const depth = Math.min(this.depth, lineLimit === 0 ? DEEPEST_INDENT : Math.min(DEEPEST_INDENT, lineLimit >> 2));
    this.output.markIndent();
    this.output.repeat(SPACE, depth * 2);
  }

  endStatement(): void {
    if (this.#isCompact) this.#owesSemicolon = true;
    else this.output.byte(SEMICOLON);
  }

  paySemicolon(): void {
    if (this.takeOwedSemicolon()) this.output.byte(SEMICOLON);
  }

  takeOwedSemicolon(): boolean {
    const isOwed = this.#owesSemicolon;
    this.#owesSemicolon = false;
    return isOwed;
  }

  /** Ends what came before, and starts a line where a reader would want one. */
  line(): void {
    if (this.#isCompact) {
      this.paySemicolon();
      this.breakLongLine();
      return;
    }
    if (this.output.column > 0) this.output.newline();
    this.indent();
  }

  /** Ends an indented list with its bracket. */
  close(bracket: string, offset: number): void {
    this.#owesSemicolon = false;
    this.depth--;
    this.line();
    this.token(bracket, offset);
  }
}

export function hasAstralCharacter(text: string): boolean {
  return /[\u{10000}-\u{10ffff}]/u.test(text);
}

import type { Span } from "../ast/nodes.ts";
import { escapeClosingScript } from "../ast/quote.ts";
import type { Comment, Snapshot } from "../scopes/snapshot.ts";
import type { LegalComments } from "../options/types.ts";
import type { Style } from "./style.ts";
import type { Writer } from "./writer.ts";

/** The index of the first comment that starts at or after `offset`. */
function firstFrom(comments: readonly Comment[], offset: number): number {
  let low = 0;
  let high = comments.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (comments[middle].start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The comments that are printed. Each goes before the first statement that followed it in the source. */
export class Comments {
  /** The legal comments that are to be kept outside the code. */
  readonly extracted: readonly string[];
  readonly #text: string;
  readonly #style: Style;
  readonly #legal: readonly Comment[];
  readonly #hints: readonly Comment[];
  #written = 0;

  constructor({ comments, source }: Snapshot, mode: LegalComments, style: Style) {
    const legal = mode === "none" ? [] : comments.filter(({ kind }) => kind === "legal");
    this.#text = source.text;
    this.#style = style;
    this.#legal = mode === "inline" ? legal : [];
    this.#hints = style.isCompact ? [] : comments.filter(({ kind }) => kind === "import");
    const texts = mode === "inline" ? [] : legal.map((comment) => this.#textOf(comment, mode === "eof"));
    this.extracted = texts.length < 2 ? texts : Array.from(new Set(texts));
  }

  /** Whether any legal comment is still to be written. */
  get hasLegal(): boolean {
    return this.#written < this.#legal.length;
  }

  /** Whether a legal comment that is not yet written may stand in `span`. */
  hasLegalInside({ start, end }: Span): boolean {
    if (!this.hasLegal) return false;
    const index = Math.max(this.#written, firstFrom(this.#legal, start));
    return index < this.#legal.length && this.#legal[index].start < end;
  }

  /** Writes each legal comment before `offset` that is not yet written, on a line of its own. */
  writeLegalBefore(writer: Writer, offset: number): void {
    const legal = this.#legal;
    while (this.#written < legal.length && legal[this.#written].start < offset) {
      writer.line();
      const comment = legal[this.#written++];
      writer.output.mark(comment.start);
      writer.output.text(this.#textOf(comment, true));
      writer.output.newline();
    }
  }

  get hasHints(): boolean {
    return this.#hints.length > 0;
  }

  /** Writes the comments for other tools, such as `webpackChunkName`, that stood in a span of arguments. */
  writeHints(writer: Writer, { start, end }: Span): void {
    const comments = this.#hints;
    for (let index = firstFrom(comments, start); index < comments.length && comments[index].end < end; index++) {
      const text = this.#textOf(comments[index], true);
      writer.output.text(text + (text.startsWith("//") ? "\n" : " "));
    }
  }

  #textOf({ start, end }: Comment, isInCode: boolean): string {
    let text = this.#text.slice(start, end);
    if (/[\r\n]/.test(text)) text = withoutIndent(text, this.#indentAt(start));
    return isInCode && this.#style.inlineScript ? escapeClosingScript(text) : text;
  }

  #indentAt(offset: number): number {
    let start = offset;
    while (this.#text[start - 1] === " " || this.#text[start - 1] === "\t") start--;
    return offset - start;
  }
}

/** The same licence, indented differently in two places, is one comment. */
function withoutIndent(text: string, width: number): string {
  return text.replace(/(?:\r\n?|\n)([ \t]*)/g, (_, indent: string) => `\n${indent.slice(width)}`);
}

// Copies the segments of a template to an output, with their holes filled and their marks made into mappings.
import { isWordByte } from "../../ast/identifiers.ts";
import * as holes from "../../linkage/template.ts";
import * as marks from "../../sourcemap/marks.ts";
import type { Output } from "../../sourcemap/output.ts";
import type { HoleTexts } from "./holes.ts";

const SPACE = 32;
const MINUS = 45;

export interface Style {
  readonly isCompact: boolean;
  /** What the source calls each reference. */
  readonly sourceNames: readonly string[];
}

export class SegmentWriter {
  /** How many levels the segments are indented. */
  depth = 0;
  /** The inner variables that get other names in the next segment, by the indices of their short names. */
  displaced: ReadonlyMap<number, string> | null = null;
  readonly #template: holes.Template;
  readonly #holes: HoleTexts;
  readonly #output: Output;
  readonly #style: Style;
  readonly #reader: marks.MarkReader;

  constructor(template: holes.Template, holeTexts: HoleTexts, output: Output, style: Style) {
    this.#template = template;
    this.#holes = holeTexts;
    this.#output = output;
    this.#style = style;
    this.#reader = new marks.MarkReader(template.marks);
  }

  write(index: number): void {
    const { text, segments, mappedNames } = this.#template;
    const output = this.#output;
    const reader = this.#reader;
    const { textEnd, marksEnd, flags } = segments[index];
    const isPlain = (flags & holes.IS_PLAIN) !== 0;
    let position = index === 0 ? 0 : segments[index - 1].textEnd + 1;
    let copied = position;
    let line = 0;
    let column = 0;
    /** How many holes are open, from the outermost one that was filled. What is inside that one is left out. */
    let hidden = 0;
    for (reader.offset = index === 0 ? 0 : segments[index - 1].marksEnd; reader.offset < marksEnd;) {
      const head = reader.number();
      const kind = head & marks.KIND_MASK;
      position += head >>> marks.KIND_BITS;
      // In plain text a mapping's column is known without copying what comes before it.
      if (position > copied && (kind > marks.NAMED_MAPPING || !isPlain)) {
        if (hidden === 0) output.copy(text, copied, position, isPlain);
        copied = position;
      }
      if (kind <= marks.NAMED_MAPPING) {
        line += reader.change();
        column += reader.change();
        const name = kind === marks.MAPPING ? "" : mappedNames[reader.number()];
        if (hidden === 0) output.markAt(position - copied, line, column, name);
      } else if (kind === marks.NAME_HOLE) {
        const hole = reader.number();
        const end = position + reader.number();
        if (hidden === 0 && this.#fillName(hole, position, end)) copied = end;
      } else if (kind === marks.HOLE_START) {
        const hole = reader.number();
        if (hidden > 0 || this.#fill(hole)) hidden++;
      } else if (kind === marks.HOLE_END) {
        if (hidden > 0 && --hidden === 0) this.#separate(position < textEnd ? text[position] : 0);
      } else if (hidden === 0) {
        output.repeat(SPACE, 2 * this.depth);
      }
    }
    output.copy(text, copied, textEnd, isPlain);
  }

  /** The template has the name from `start` to `end`. Says whether something else was written. */
  #fillName(code: number, start: number, end: number): boolean {
    const { texts, forms } = this.#holes;
    const output = this.#output;
    const hole = code >>> holes.PLACE_BITS;
    const isInner = hole >= texts.length;
    const text = isInner ? this.displaced?.get(hole - texts.length) ?? null : texts[hole];
    if (text === null) return false;
    const isName = isInner || forms[hole] === "name";
    if (!isName && (code & holes.IS_JSX_NAME) !== 0 && forms[hole] !== "property" && forms[hole] !== "method") {
      return false;
    }
    if ((code & holes.IS_SHORTHAND) !== 0 && !this.#stands(text, start, end)) {
      output.copy(this.#template.text, start, end, false);
      output.ascii(this.#style.isCompact ? ":" : ": ");
      output.markAgain();
    }
    if (!isName) return this.#fill(code);
    if ((code & holes.IS_FROM_SOURCE) !== 0 && output.hasMap) {
      const original = this.#style.sourceNames[hole - holes.FIRST_REFERENCE_HOLE];
      if (original !== text) output.nameMark(original);
    }
    output.word(text);
    return true;
  }

  #stands(name: string, start: number, end: number): boolean {
    const { text } = this.#template;
    let length = 0;
    while (length < name.length && text[start + length] === name.charCodeAt(length)) length++;
    return length === name.length && start + length === end;
  }

  /** Writes a hole's expression, if it has one. */
  #fill(code: number): boolean {
    const output = this.#output;
    const hole = code >>> holes.PLACE_BITS;
    let text = this.#holes.texts[hole];
    if (text === null) return false;
    const form = this.#holes.forms[hole];
    // A function that became a property is still called with no `this`.
    if (form === "property" && (code & holes.IS_CALLED) !== 0) text = `(0,${this.#style.isCompact ? "" : " "}${text})`;
    else if (form === "constant" && (code & holes.IS_TIGHT) !== 0) text = `(${text})`;
    else if (form === "call" && (code & holes.IS_CONSTRUCTED) !== 0) text = `(${text})`;
    const first = text.charCodeAt(0);
    if (this.#style.isCompact && output.byteBefore() === SPACE && !isWordByte(first)) output.dropLastByte();
    if (first === MINUS && output.byteBefore() === MINUS) output.byte(SPACE);
    this.#separate(first);
    output.word(text);
    return true;
  }

  #separate(next: number): void {
    if (isWordByte(next) && isWordByte(this.#output.byteBefore())) this.#output.byte(SPACE);
  }
}

// Writes a module's top-level statements one after another, and joins those that tree shaking has made neighbours:
//
//   var a; var b; c(); d();   →   var a, b; c(), d();
import { isWordByte } from "../../ast/identifiers.ts";
import * as holes from "../../linkage/template.ts";
import type { Output } from "../../sourcemap/output.ts";
import type { Printed } from "../../sourcemap/types.ts";
import type { Filling, HoleTexts } from "./holes.ts";
import { displacedNames } from "./local_names.ts";
import { SegmentWriter } from "./segments.ts";

/** Statements of one such kind can be joined with commas. */
type Chain = "var" | "let" | "const" | "expression";

export class StatementWriter {
  readonly output: Output;
  /** A space, unless white space is minified. */
  readonly space: string;
  readonly #filling: Filling;
  readonly #holes: HoleTexts;
  readonly #segments: SegmentWriter;
  #chain: Chain | null = null;
  #owesSemicolon = false;
  #isGenerated = false;
  /** Whether a `var` at either end is left open, for the chunk to join it to that of the next module. */
  readonly #leavesSeams: boolean;
  #startsOpen = false;

  constructor(filling: Filling, holeTexts: HoleTexts, output: Output) {
    const { template, summary, settings, plan } = filling;
    const style = { isCompact: settings.minifyWhitespace, sourceNames: summary.references.names };
    this.output = output;
    this.space = settings.minifyWhitespace ? "" : " ";
    this.#filling = filling;
    this.#leavesSeams = settings.bundle && settings.minifySyntax && settings.minifyWhitespace &&
      settings.lineLimit === 0;
    this.#holes = holeTexts;
    this.#segments = new SegmentWriter(template, holeTexts, output, style);
    this.#segments.depth = plan.indent;
  }

  variable(variable: number): string {
    return this.#holes.texts[holes.FIRST_REFERENCE_HOLE + variable]!;
  }

  /** Starts a statement that our caller writes. Gives its keyword, which is "" if it was joined to the one before. */
  begin(chain: Chain | null, length = 0): string {
    const { output } = this;
    if (this.#leavesSeams && chain === "var" && output.length === 0) {
      this.#chain = chain;
      this.#startsOpen = this.#owesSemicolon = true;
      return "";
    }
    const isJoined = chain !== null && chain === this.#chain && this.#filling.settings.minifySyntax;
    if (isJoined) output.ascii(`,${this.space}`);
    else this.#endStatement();
    if (isJoined ? this.#isFull(length) : this.space !== "" || this.#isFull(length)) this.#startLine();
    this.#chain = chain;
    this.#owesSemicolon = chain !== null;
    return isJoined || chain === null || chain === "expression" ? "" : `${chain} `;
  }

  /** A statement that is joined to no other. */
  alone(text: string): void {
    this.begin(null);
    this.output.text(text);
    this.#owesSemicolon = true;
  }

  /** Writes a segment as it is. `keyword` takes the place of that of a declaration. */
  segment(index: number, keyword?: Chain): void {
    const { template, plan, settings } = this.#filling;
    const { kind, flags, declared } = template.segments[index];
    // The helpers at the top of a script keep statements of their own, which lets Vite move them.
    if (!settings.bundle && this.#isGenerated && (flags & holes.IS_GENERATED) === 0) this.#chain = null;
    this.#isGenerated = (flags & holes.IS_GENERATED) !== 0;
    if (kind === "var" || kind === "let" || kind === "const") {
      const text = this.begin(keyword ?? kind, this.#lengthOf(index));
      const isSpaced = this.space !== "" || isWordByte(template.text[this.#startOf(index) + `${kind} `.length]);
      this.#holes.texts[holes.KEYWORD_HOLE] = isSpaced ? text : text.trimEnd();
    } else if (kind === "value") {
      const target = plan.isCommonJs
        ? `${this.#holes.texts[holes.MODULE_HOLE] ?? "module"}.exports`
        : this.variable(declared[0]);
      this.#assign(this.begin(plan.isCommonJs ? "expression" : keyword ?? "var") + target);
    } else {
      this.begin(kind === "expression" ? kind : null, this.#lengthOf(index));
      this.#owesSemicolon ||= (flags & holes.NEEDS_SEMICOLON) !== 0;
    }
    this.#write(index);
  }

  /** Writes a segment whose variables are declared elsewhere. A class keeps its name, which its static parts may read. */
  segmentAsAssignment(index: number): void {
    const { kind, flags, declared } = this.#filling.template.segments[index];
    if (kind === "class") {
      this.begin("expression");
      this.#assign(this.variable(declared[0]));
      return this.#write(index);
    }
    if ((flags & holes.STARTS_WITH_BRACE) === 0) return this.segment(index, "expression");
    this.begin("expression");
    this.output.ascii("(");
    this.#holes.texts[holes.KEYWORD_HOLE] = "";
    this.#write(index);
    this.output.ascii(")");
  }

  /** Writes a function's body in braces, in the middle of a statement. */
  block(writeStatements: () => void): void {
    const { output } = this;
    const chain = this.#chain;
    output.ascii("{");
    const start = output.length;
    this.#chain = null;
    this.#owesSemicolon = false;
    this.#segments.depth++;
    writeStatements();
    this.#segments.depth--;
    if (this.space !== "" && output.length > start) {
      this.#endStatement();
      this.#startLine();
    }
    output.ascii("}");
    this.#chain = chain;
    this.#owesSemicolon = true;
  }

  /** Compact modules share a line, unless lines have a limit: a module cannot know the column where it will start. */
  finish(): Printed["seams"] {
    const endsOpen = this.#leavesSeams && this.#chain === "var";
    if (!endsOpen) this.#endStatement();
    const sharesLine = this.space === "" && this.#filling.settings.lineLimit === 0;
    if (this.output.column > 0 && !sharesLine) this.output.newline();
    return this.#startsOpen || endsOpen ? { start: this.#startsOpen, end: endsOpen } : undefined;
  }

  #assign(target: string): void {
    this.output.word(`${target}${this.space}=${this.space}`);
  }

  #write(index: number): void {
    const segment = this.#filling.template.segments[index];
    this.#segments.displaced = segment.lastShortName === 0 ? null : displacedNames(this.#filling, segment, this.#holes);
    this.#segments.write(index);
  }

  #startOf(index: number): number {
    return index === 0 ? 0 : this.#filling.template.segments[index - 1].textEnd + 1;
  }

  #lengthOf(index: number): number {
    return this.#filling.template.segments[index].textEnd - this.#startOf(index);
  }

  /** A segment was broken into lines as if it started one. */
  #isFull(length: number): boolean {
    const { lineLimit } = this.#filling.settings;
    return lineLimit > 0 && this.output.column + length > lineLimit;
  }

  #endStatement(): void {
    if (this.#owesSemicolon) this.output.ascii(";");
    this.#owesSemicolon = false;
  }

  #startLine(): void {
    if (this.output.column > 0) this.output.newline();
    if (this.space !== "") this.output.repeat(32, 2 * this.#segments.depth);
  }
}

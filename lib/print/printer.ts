// Lets the function for each kind of node read as if it recursed:
//
//     printer.text("("); printer.node(node.test, SEQUENCE); printer.text(")");
//
// Calls take effect at once until the first child that has children of its own. That child and all after it are
// queued, and `run` takes them up in order when the function has returned. So a function may look at the writer's
// state only before its first `node` call.
import type { Identifier, Node, PrivateIdentifier } from "../ast/nodes.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import type { Settings } from "../options/settings.ts";
import type { Comments } from "./comments.ts";
import { writeDotName, writeShortMember, writeVariable } from "./identifiers.ts";
import { writeLiteral } from "./literals.ts";
import type { Names } from "./names/names.ts";
import type { Style } from "./style.ts";
import type { Start, Writer } from "./writer.ts";

// A queued step is an operand and a code: one of these, with a context or an offset above it.
const NODE = 0;
const RESUME = 1;
const TEXT = 2;
const WORD = 3;
const DOT = 4;
const INFIX = 5;
const COMMA = 6;
const SPACE = 7;
const LINE = 8;
const OPEN = 9;
const CLOSE = 10;
const END_STATEMENT = 11;
const BEGIN = 12;
const ACTION = 13;
const STEP_BITS = 4;
const STEP_MASK = 15;

/** What stays the same while one module is printed. */
export interface Job {
  readonly snapshot: Snapshot;
  readonly settings: Settings;
  readonly names: Names;
  readonly comments: Comments;
}

export class Printer {
  readonly writer: Writer;
  readonly style: Style;
  readonly job: Job;
  readonly #operands: unknown[] = [];
  readonly #codes: number[] = [];
  #size = 0;
  /** Where the steps that the current function queues start. While that is `#size`, it has queued none. */
  #base = 0;

  constructor(writer: Writer, job: Job) {
    this.writer = writer;
    this.style = writer.style;
    this.job = job;
  }

  /** Prints `root`, calling `print` for it and for each node that is queued. */
  run(root: Node, print: (printer: Printer, node: Node, context: number) => void, context: number): void {
    const operands = this.#operands;
    const codes = this.#codes;
    this.#queue(NODE, root, context);
    this.#queue(RESUME, 0, -1);
    for (let cursor = 0; cursor >= 0;) {
      const code = codes[cursor];
      const operand = operands[cursor++];
      const step = code & STEP_MASK;
      if (step === NODE) {
        const base = this.#base = this.#size;
        print(this, operand as Node, code >> STEP_BITS);
        if (this.#size === base) continue;
        this.#queue(RESUME, base, cursor);
        cursor = base;
      } else if (step === RESUME) {
        this.#size = operand as number;
        cursor = code >> STEP_BITS;
      } else {
        this.#perform(step, operand, code >> STEP_BITS);
      }
    }
  }

  node(node: Node, context: number): void {
    if (this.#size !== this.#base || !this.#writeSimple(node, context)) this.#queue(NODE, node, context);
  }

  /** As {@link node}, for a child that is never simple, such as a statement. */
  branch(node: Node, context: number): void {
    this.#queue(NODE, node, context);
  }

  /** Punctuation, with the source offset that it maps to. */
  text(text: string, offset = -1): void {
    if (this.#size === this.#base) this.writer.token(text, offset);
    else this.#queue(TEXT, text, offset);
  }

  word(text: string, offset = -1): void {
    if (this.#size === this.#base) this.writer.word(text, offset);
    else this.#queue(WORD, text, offset);
  }

  /** A word, and a space for the reader. */
  keyword(text: string, offset = -1): void {
    this.word(text, offset);
    this.space();
  }

  /** `.name` or `.#name` */
  dot(name: Identifier | PrivateIdentifier): void {
    if (this.#size === this.#base) writeDotName(this.writer, this.job.names, name);
    else this.#queue(DOT, name, 0);
  }

  infix(operator: string): void {
    if (this.#size === this.#base) this.writer.infix(operator);
    else this.#queue(INFIX, operator, 0);
  }

  comma(): void {
    if (this.#size === this.#base) this.writer.comma();
    else this.#queue(COMMA, null, 0);
  }

  space(): void {
    if (!this.style.isCompact) this.#step(SPACE, null, 0);
  }

  line(): void {
    this.#step(LINE, null, 0);
  }

  /** Starts an indented list, after `bracket`. */
  open(bracket: string, offset: number): void {
    this.#step(OPEN, bracket, offset);
  }

  /** Ends an indented list. With no `bracket`, only the indentation ends. */
  close(bracket: string, offset: number): void {
    this.#step(CLOSE, bracket, offset);
  }

  endStatement(): void {
    this.#step(END_STATEMENT, null, 0);
  }

  begin(start: Start): void {
    this.#step(BEGIN, start, 0);
  }

  /** For what is rare: calls `action`, which uses only the writer, when all before it is written. */
  later(action: () => void): void {
    this.#step(ACTION, action, 0);
  }

  /** Writes `node` if it is a leaf, `a.b` or `this.b`, as most operands are. Says whether it did. */
  #writeSimple(node: Node, context: number): boolean {
    const { writer, job: { names } } = this;
    switch (node.type) {
      case "Identifier":
        writeVariable(writer, names, node, context);
        return true;
      case "MemberExpression":
        return writeShortMember(writer, names, node, context);
      case "Literal":
        writeLiteral(writer, names, node, context);
        return true;
      default:
        return false;
    }
  }

  #step(step: number, operand: unknown, offset: number): void {
    if (this.#size === this.#base) this.#perform(step, operand, offset);
    else this.#queue(step, operand, offset);
  }

  #queue(step: number, operand: unknown, detail: number): void {
    const index = this.#size++;
    this.#operands[index] = operand;
    this.#codes[index] = (detail << STEP_BITS) | step;
  }

  #perform(step: number, operand: unknown, offset: number): void {
    const { writer } = this;
    switch (step) {
      case TEXT:
        return writer.token(operand as string, offset);
      case WORD:
        return writer.word(operand as string, offset);
      case DOT:
        return writeDotName(writer, this.job.names, operand as Identifier);
      case INFIX:
        return writer.infix(operand as string);
      case COMMA:
        return writer.comma();
      case SPACE:
        return writer.space();
      case LINE:
        return writer.line();
      case OPEN:
        writer.depth++;
        return writer.token(operand as string, offset);
      case CLOSE:
        if (operand === "") writer.depth--;
        else writer.close(operand as string, offset);
        return;
      case END_STATEMENT:
        return writer.endStatement();
      case BEGIN:
        return writer.begin(operand as Start);
      case ACTION:
        return (operand as () => void)();
    }
  }
}

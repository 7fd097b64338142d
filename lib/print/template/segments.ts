// Prints top-level statements one by one, so that any of them can be left out, joined to another or moved.
import { NOWHERE } from "../../ast/builders.ts";
import { NONE, orNone } from "../../algorithms/empty.ts";
import type { Expression, Statement, VariableDeclaration } from "../../ast/nodes.ts";
import * as holes from "../../linkage/template.ts";
import type { Marks } from "../../sourcemap/marks.ts";
import { AFTER_PROLOGUE, ASSIGNMENT } from "../context.ts";
import { printNode } from "../dispatch.ts";
import type { Printer } from "../printer.ts";

function kindOf(statement: Statement): holes.SegmentKind {
  switch (statement.type) {
    case "VariableDeclaration":
      return statement.kind === "using" || statement.kind === "await using" ? "other" : statement.kind;
    case "FunctionDeclaration":
      return "function";
    case "ClassDeclaration":
      return "class";
    case "ExpressionStatement":
      return "expression";
    default:
      return "other";
  }
}

export class SegmentPrinter {
  readonly segments: holes.Segment[] = [];
  readonly #printer: Printer;
  readonly #marks: Marks;

  constructor(printer: Printer, marks: Marks) {
    this.#printer = printer;
    this.#marks = marks;
  }

  /** The legal comments before `offset` stay, whatever becomes of the code around them. */
  comments(offset: number): void {
    const { writer, job: { comments } } = this.#printer;
    const start = writer.output.length;
    comments.writeLegalBefore(writer, offset);
    if (writer.output.length > start) this.#end(-1, "comment", 0, NONE);
  }

  statement(statement: Statement, part: number, declared: readonly number[]): void {
    const printer = this.#printer;
    const { writer } = printer;
    const kind = kindOf(statement);
    let flags = statement.start === NOWHERE ? holes.IS_GENERATED : 0;
    if (printer.job.comments.hasLegal) this.comments(statement.start);
    if (statement.type === "VariableDeclaration" && kind !== "other") {
      flags |= this.#declaration(statement);
    } else {
      // Any statement may come first in a wrapper, where a string would be a directive.
      printer.run(statement, printNode, AFTER_PROLOGUE);
      if (writer.takeOwedSemicolon()) flags |= holes.NEEDS_SEMICOLON;
      else if (kind === "expression") writer.output.dropLastByte();
      if (kind === "other" && declared.length > 0) flags |= holes.NEEDS_HOISTING;
    }
    this.#end(part, kind, flags, declared);
  }

  /** `isUrl` says that the linker has the value. */
  value(value: Expression, part: number, declared: readonly number[], isUrl: boolean): void {
    const printer = this.#printer;
    const found = printer.job.names.holes!;
    if (isUrl) found.open(printer.writer, holes.VALUE_HOLE, value.start, ASSIGNMENT);
    printer.run(value, printNode, ASSIGNMENT);
    if (isUrl) found.close(printer.writer);
    this.#end(part, "value", 0, declared);
  }

  #declaration({ kind, declarations, start }: VariableDeclaration): number {
    const printer = this.#printer;
    const { writer } = printer;
    const position = writer.output.length;
    writer.token(`${kind} `, start);
    printer.job.names.holes!.markName(writer, holes.KEYWORD_HOLE, position);
    declarations.forEach((declarator, index) => {
      if (index > 0) writer.comma();
      printer.run(declarator, printNode, 0);
    });
    return (declarations[0].id.type === "ObjectPattern" ? holes.STARTS_WITH_BRACE : 0) |
      (declarations.every(({ init }) => init === null) ? holes.HAS_NO_VALUE : 0);
  }

  #end(part: number, kind: holes.SegmentKind, given: number, declared: readonly number[]): void {
    const { output } = this.#printer.writer;
    const found = this.#printer.job.names.holes!;
    const { lastShortName } = found;
    const textEnd = output.length;
    const length = textEnd - (this.segments.length === 0 ? 0 : this.segments.at(-1)!.textEnd + 1);
    const flags = output.column === length ? given | holes.IS_PLAIN : given;
    // So that the next starts as a file does.
    output.newline();
    this.#marks.restart(output.length);
    const mentioned = lastShortName === 0 ? NONE : orNone([...new Set(found.mentioned)]);
    this.segments.push({
      part,
      kind,
      flags,
      textEnd,
      marksEnd: this.#marks.length,
      declared,
      lastShortName,
      mentioned,
    });
    found.lastShortName = found.mentioned.length = 0;
  }
}

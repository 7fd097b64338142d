import type { Snapshot } from "../scopes/snapshot.ts";
import type { Settings } from "../options/settings.ts";
import { type Output, outputFor } from "../sourcemap/output.ts";
import type { InputMap, Printed } from "../sourcemap/types.ts";
import { Comments } from "./comments.ts";
import { printNode } from "./dispatch.ts";
import { chooseNames, type Names } from "./names/names.ts";
import { Printer } from "./printer.ts";
import { styleOf } from "./style.ts";
import { Writer } from "./writer.ts";

export function createPrinter(snapshot: Snapshot, settings: Settings, names: Names, output: Output): Printer {
  const style = styleOf(settings);
  const comments = new Comments(snapshot, settings.legalComments, style);
  return new Printer(new Writer(snapshot.source, output, style), { snapshot, settings, names, comments });
}

export function printWhole(printer: Printer): void {
  const { writer, job: { snapshot, comments } } = printer;
  if (snapshot.hashbang !== "") writer.output.text(`${snapshot.hashbang}\n`);
  printer.run(snapshot.ast, printNode, 0);
  comments.writeLegalBefore(writer, Infinity);
  writer.paySemicolon();
  if (writer.output.column > 0) writer.output.newline();
}

/** Prints a tree as it stands. `inputMap` came with the source, and the new map points through it. */
export function printProgram(snapshot: Snapshot, settings: Settings, inputMap: InputMap | null = null): Printed {
  const output = outputFor(snapshot.source.text, settings.sourcemap !== "none", inputMap);
  const printer = createPrinter(snapshot, settings, chooseNames(snapshot, settings, null), output);
  printWhole(printer);
  return output.finish(printer.job.comments.extracted);
}

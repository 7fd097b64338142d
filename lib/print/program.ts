import type { Snapshot } from "../scopes/snapshot.ts";
import type { Settings } from "../options/settings.ts";
import { Output } from "../sourcemap/output.ts";
import type { InputMap, Printed } from "../sourcemap/types.ts";
import { Comments } from "./comments.ts";
import { printNode } from "./dispatch.ts";
import { chooseNames } from "./names/names.ts";
import { Printer } from "./printer.ts";
import { styleOf } from "./style.ts";
import { Writer } from "./writer.ts";

/** What {@link printProgram} may be given besides a snapshot. */
export interface ProgramOptions {
  /** Makes this a linked module: these symbols get these names, which several may share, and no hashbang is printed. */
  readonly fixedNames?: ReadonlyMap<number, string>;
  readonly inputMap?: InputMap | null;
  /** How many levels the top-level statements are indented. */
  readonly indent?: number;
}

/** Prints a tree as it stands. Another module's output may follow the result with nothing between them. */
export function printProgram(snapshot: Snapshot, settings: Settings, options: ProgramOptions = {}): Printed {
  const { fixedNames = null, inputMap = null, indent = 0 } = options;
  const style = styleOf(settings);
  const output = new Output(snapshot.source.text, settings.sourcemap !== "none", inputMap);
  const writer = new Writer(snapshot.source, output, style, indent);
  const comments = new Comments(snapshot, settings.legalComments, style);
  const names = chooseNames(snapshot, settings, fixedNames);

  if (fixedNames === null && snapshot.hashbang !== "") output.text(`${snapshot.hashbang}\n`);
  new Printer(writer, { snapshot, settings, names, comments }).run(snapshot.ast, printNode);
  comments.writeLegalBefore(writer, Infinity);
  writer.paySemicolon();
  // Compact modules share a line, unless lines have a limit: a module cannot know the column where it will start.
  const sharesLine = fixedNames !== null && style.isCompact && style.lineLimit === 0;
  if (output.column > 0 && !sharesLine) output.newline();
  return output.finish(comments.extracted);
}

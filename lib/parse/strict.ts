// Strictness can be learned late: from a directive after a function's parameters, or an `export` on the last line.
// So what strict code forbids is recorded where it is met, and judged when the answer is known.
import type { Span } from "../ast/nodes.ts";
import type { SloppySyntax } from "../scopes/snapshot.ts";
import { note } from "../diagnostics/messages.ts";
import { fail } from "./scan/errors.ts";
import { AMBIENT, inContext, type Parser, STRICT } from "./state.ts";

/** Records syntax that only sloppy code allows, and that the output will have too. */
export function sloppyOnly(parser: Parser, span: Span, description: string): void {
  record(parser, span, description, true);
}

/** Records a spelling that only sloppy code allows, and that printing can replace. */
export function sloppySpelling(parser: Parser, span: Span, description: string): void {
  record(parser, span, description, false);
}

/** Records syntax that strict scripts allow too, but that cannot be printed in an ES module. */
export function scriptOnly(parser: Parser, { start, end }: Span, description: string): void {
  if (!inContext(parser, AMBIENT)) parser.evidence.scriptOnly.push({ start, end, description });
}

function record(parser: Parser, span: Span, description: string, isPrinted: boolean): void {
  if (inContext(parser, AMBIENT)) return;
  const use = { start: span.start, end: span.end, description, isPrinted };
  if (inContext(parser, STRICT)) failInStrictCode(use);
  parser.evidence.sloppy.push(use);
}

function failInStrictCode(use: SloppySyntax): never {
  fail(use, strictModeMessage(use), [note('Code is strict inside a class, and after a "use strict" directive.')]);
}

export function strictModeMessage(use: SloppySyntax): string {
  return `${use.description} cannot be used in strict mode`;
}

/** Applies a "use strict" directive to all that was read since `start`, and to what follows. */
export function becomeStrict(parser: Parser, start: number, directive: Span): void {
  parser.context |= STRICT;
  const last = parser.evidence.sloppy.at(-1);
  if (last !== undefined && last.start >= start) {
    fail(last, strictModeMessage(last), [parser.log.note(directive, "This directive makes the code strict:")]);
  }
}

/** The state before code that may turn out to be dropped. */
interface Postponed {
  readonly wasStrict: boolean;
  readonly sloppyCount: number;
}

/** Has sloppy syntax recorded and not refused, until `judgePostponed` or `forgetPostponed`. */
export function postponeStrictness(parser: Parser): Postponed {
  const postponed = { wasStrict: inContext(parser, STRICT), sloppyCount: parser.evidence.sloppy.length };
  parser.context &= ~STRICT;
  return postponed;
}

export function judgePostponed(parser: Parser, { wasStrict, sloppyCount }: Postponed): void {
  if (!wasStrict) return;
  parser.context |= STRICT;
  if (parser.evidence.sloppy.length > sloppyCount) failInStrictCode(parser.evidence.sloppy[sloppyCount]);
}

export function forgetPostponed(parser: Parser, { sloppyCount }: Postponed): void {
  parser.evidence.sloppy.length = sloppyCount;
}

// Entering and leaving the bodies that have a context of their own.
import {
  AMBIENT,
  AWAIT,
  IN_FUNCTION,
  type Label,
  NO_ARGUMENTS,
  OWN_THIS,
  type Parser,
  STRICT,
  SUPER_CALL,
  SUPER_PROPERTY,
} from "./state.ts";

/** What to restore at the end of a function. */
export interface Outside {
  readonly context: number;
  readonly labels: Map<string, Label> | null;
  readonly lastAwaitOrYield: number;
  readonly lastAwaitAsName: number;
}

/** Enters a function, a field's value, a static block or a namespace, which allows `context`. */
export function enterFunction(parser: Parser, context: number): Outside {
  const { labels, lastAwaitOrYield, lastAwaitAsName } = parser;
  const outside = { context: parser.context, labels, lastAwaitOrYield, lastAwaitAsName };
  parser.context = (parser.context & (STRICT | AMBIENT)) | context;
  parser.labels = null;
  return outside;
}

export function enterArrow(parser: Parser, isAsync: boolean): Outside {
  const inherited = parser.context & (OWN_THIS | SUPER_PROPERTY | SUPER_CALL | NO_ARGUMENTS);
  return enterFunction(parser, inherited | IN_FUNCTION | (isAsync ? AWAIT : 0));
}

export function leaveFunction(parser: Parser, outside: Outside): void {
  parser.context = outside.context;
  parser.labels = outside.labels;
  parser.lastAwaitOrYield = outside.lastAwaitOrYield;
  parser.lastAwaitAsName = outside.lastAwaitAsName;
}

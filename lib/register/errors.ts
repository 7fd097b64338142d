import { formatMessage } from "../diagnostics/format.ts";
import { type Diagnostic, hasErrors } from "../diagnostics/messages.ts";

/** Throws the errors among `messages`, if there are any, as one `SyntaxError` with code frames. */
export function throwErrors(messages: readonly Diagnostic[]): void {
  if (!hasErrors(messages)) return;
  const frames = messages.filter(({ severity }) => severity === "error").map((message) =>
    formatMessage(message, { kind: "error", color: false, terminalWidth: 0, style: "default" })
  );
  const failure = new SyntaxError(`\n${frames.join("")}`);
  // The frames of our own stack would say nothing about the user's mistake.
  failure.stack = `SyntaxError: ${failure.message}`;
  throw failure;
}

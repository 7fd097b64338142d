import { formatMessage } from "../diagnostics/format.ts";
import { type PartialMessage, refuse } from "../diagnostics/messages.ts";
import { completeMessage } from "../diagnostics/outcome.ts";
import { BOOLEAN, checkOptions, COUNT, oneOf, type Shapes } from "../options/check.ts";

/** The options of {@link formatMessages}. */
export interface FormatMessagesOptions {
  /** What to call the messages. */
  kind: "error" | "warning";
  /** Whether to use terminal colours. */
  color?: boolean;
  /** The columns to fit in. */
  terminalWidth?: number;
  /** The form of the messages. */
  logStyle?: "default" | "visualstudio";
}

const SHAPES: Shapes<FormatMessagesOptions> = {
  kind: oneOf("error", "warning"),
  color: BOOLEAN,
  terminalWidth: COUNT,
  logStyle: oneOf("default", "visualstudio"),
};

/** Does what {@link formatMessages} does, and returns at once. */
export function formatMessagesSync(messages: PartialMessage[], options: FormatMessagesOptions): string[] {
  checkOptions(options, SHAPES, "in formatMessages()");
  const { kind = refuse(`formatMessages() needs a "kind"`), color = false, terminalWidth = 0, logStyle = "default" } =
    options;
  return messages.map((message) =>
    formatMessage(completeMessage(message, kind), { kind, color, terminalWidth, style: logStyle })
  );
}

/** Gives each message as the terminal would show it, with its code frame and notes. */
export function formatMessages(messages: PartialMessage[], options: FormatMessagesOptions): Promise<string[]> {
  return new Promise((resolve) => resolve(formatMessagesSync(messages, options)));
}

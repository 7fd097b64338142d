import { excerpt, harmless } from "./code_frame.ts";
import type { Location, Message, Severity } from "./messages.ts";

/** How {@link formatMessage} lays a message out. */
export interface FormatOptions {
  readonly kind: Severity;
  readonly color: boolean;
  /** 0 when it is not known. */
  readonly terminalWidth: number;
  /** "visualstudio" is the one-line form that MSBuild and editors read. */
  readonly style: "default" | "visualstudio";
}

const DEFAULT_WIDTH = 120;
const NARROWEST_EXCERPT = 20;

/** The parameters of a terminal's colour escapes. */
const STYLES = { error: "1;31", warning: "1;33", info: "1;32", debug: "1;34", bold: "1", dim: "2", fix: "32" } as const;

const ICONS: Readonly<Record<Severity, string>> = { error: "✘", warning: "▲", info: "▶", debug: "●" };
const LOCATION_INDENT = "    ";

/** `text` in a style, if colour is on. */
export function paint(text: string, style: keyof typeof STYLES, color: boolean): string {
  return color && text !== "" ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
}

/**
 * A message as a terminal shows it, with an empty line after it. Editors' problem matchers for esbuild read the first
 * three lines, so their layout is fixed.
 *
 * ```text
 * ✘ [ERROR] Cannot assign to the constant "a"
 *
 *     app.js:2:0:
 *       2 | a = 2;
 *         | ^
 * ```
 */
export function formatMessage(message: Message, options: FormatOptions): string {
  if (options.style === "visualstudio") return formatForVisualStudio(message, options.kind);
  const [summary, ...details] = message.text.trim().split(/\r?\n/);
  const paragraphs = [formatHeading(message, summary, options)];
  if (message.location !== null) paragraphs.push(formatLocation(message.location, options));
  // The location must follow the first line, so the rest of a longer text comes after it.
  if (details.length > 0) paragraphs.push(indented(details.join("\n")));
  for (const { text, location } of message.notes) {
    if (text !== "") paragraphs.push(indented(text));
    if (location !== null) paragraphs.push(formatLocation(location, options));
  }
  return `${paragraphs.join("\n")}\n`;
}

function formatHeading({ id, pluginName }: Message, summary: string, { kind, color }: FormatOptions): string {
  const label = paint(`${ICONS[kind]} [${kind.toUpperCase()}]`, kind, color);
  const tags = (pluginName === "" ? "" : ` [plugin ${oneLine(pluginName)}]`) + (id === "" ? "" : ` [${oneLine(id)}]`);
  return `${label} ${paint(harmless(summary), "bold", color)}${paint(tags, "dim", color)}\n`;
}

/** Every line is indented, so that none can pass for the start of another message. */
function indented(text: string): string {
  return `${harmless(text.replaceAll("\r\n", "\n")).replace(/^(?=.)/gm, "  ")}\n`;
}

function oneLine(text: string): string {
  return harmless(text.replace(/\r?\n/g, " "));
}

function fileName({ file, namespace }: Location): string {
  const isQualified = namespace === "" || namespace === "file" || file.startsWith(`${namespace}:`);
  return oneLine(isQualified ? file : `${namespace}:${file}`);
}

function formatLocation(location: Location, options: FormatOptions): string {
  const { kind, color, terminalWidth } = options;
  const heading = `${LOCATION_INDENT}${fileName(location)}:${location.line}:${location.column}:\n`;
  if (location.line <= 0 && location.lineText === "") return heading;
  const indent = `${LOCATION_INDENT}  `;
  // A plugin may put more lines, such as a stack trace, after the line of source.
  const [line, ...more] = location.lineText.split(/\r?\n/);
  const number = String(location.line);
  const gutter = (label: string) => indent + paint(`${label.padStart(number.length)} |`, "dim", color);
  const room = (terminalWidth || DEFAULT_WIDTH) - indent.length - number.length - " | ".length;
  const shown = excerpt(line, location, Math.max(room, NARROWEST_EXCERPT));

  const underMark = `${gutter("")} ${" ".repeat(shown.indent)}`;
  let result = `${heading}${gutter(number)} ${shown.before}${paint(shown.marked, "bold", color)}${shown.after}\n`;
  result += `${underMark}${paint("^".repeat(Math.max(shown.width, 1)), kind, color)}\n`;
  if (location.suggestion !== "") result += `${underMark}${paint(oneLine(location.suggestion), "fix", color)}\n`;
  for (const extra of more) result += `${indent}${harmless(extra)}\n`;
  return result;
}

/** `app.js(2,1): error assign-to-constant: text`, where columns count from 1. */
function formatForVisualStudio({ location, id, pluginName, text }: Message, kind: Severity): string {
  const origin = location === null ? "bundler" : `${fileName(location)}(${location.line},${location.column + 1})`;
  const code = id === "" ? "" : ` ${oneLine(id)}`;
  const plugin = pluginName === "" ? "" : `[plugin ${oneLine(pluginName)}] `;
  return `${origin}: ${kind}${code}: ${plugin}${oneLine(text)}\n`;
}

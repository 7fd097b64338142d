import { isDelim, type Token, type Tokens } from "../ast/tokens.ts";
import { escapeRaw, quoteAddress, quoteString } from "./escape.ts";
import { canDropSpace, type Mode, modeInside, wouldMerge } from "./spacing.ts";
import { breakLongLine, writeName, writeQuoted, type Writer, writeSpace } from "./writer.ts";

function writeCombinator(writer: Writer, text: string, isFirst: boolean): void {
  if (text === " ") return writeSpace(writer);
  if (!writer.minify && !isFirst) writeSpace(writer);
  writer.output.ascii(text);
  if (!writer.minify) writeSpace(writer);
}

function writeMarkedName(writer: Writer, mark: string, token: Token): void {
  writer.output.ascii(mark);
  writeName(writer, token.text, "identifier");
  if (token.children !== null) writer.output.byte(40);
}

/** Writes a token up to its children. */
function writeStart(writer: Writer, token: Token, isFirst: boolean): void {
  const { output } = writer;
  const { text } = token;
  switch (token.kind) {
    case "ident":
    case "final-name":
    case "type":
      return writeName(writer, text, "identifier");
    case "function":
      return writeMarkedName(writer, "", token);
    case "class":
      return writeMarkedName(writer, ".", token);
    case "id":
      return writeMarkedName(writer, "#", token);
    case "pseudo-class":
      return writeMarkedName(writer, ":", token);
    case "pseudo-element":
      return writeMarkedName(writer, "::", token);
    case "at-keyword":
      return writeMarkedName(writer, "@", token);
    case "hash":
      output.byte(35);
      return writeName(writer, text, "hash");
    case "dimension":
      output.ascii(text);
      return writeName(writer, token.unit, token.unit.length > 1 && /e/i.test(text) ? "identifier" : "unit");
    case "percentage":
      output.ascii(text);
      return output.byte(37);
    case "string":
      return writeQuoted(writer, quoteString(text, writer));
    case "url":
      return output.text(`url(${quoteAddress(text, writer)})`);
    case "combinator":
      return writeCombinator(writer, text, isFirst);
    case "formula":
      return output.ascii(token.children === null ? text : text + " of ");
    case "(":
    case "[":
    case "{":
      return output.ascii(token.kind);
    case "space":
      return output.byte(32);
    case "raw":
      return output.text(escapeRaw(text, writer));
    case "delim":
      return output.text(text);
    default:
      return output.ascii(text);
  }
}

function writeEnd({ output }: Writer, { kind }: Token): void {
  if (kind === "[") output.byte(93);
  else if (kind === "{") output.byte(125);
  else if (kind !== "formula" && kind !== "qualified") output.byte(41);
}

function writeGap(writer: Writer, previous: Token, next: Token, mode: Mode): void {
  if (previous.kind === "," && next.kind !== "space") {
    if (!writer.minify && (next.space || mode === "selector")) writeSpace(writer);
    else breakLongLine(writer);
  } else if (next.space && !(writer.minify && canDropSpace(previous, next, mode))) {
    writeSpace(writer);
  } else if (wouldMerge(previous, next)) {
    // Between the parts of a value a space does what a comment does. Next to an operator it can mean more.
    if (mode === "value" && previous.kind !== "delim" && next.kind !== "delim") writeSpace(writer);
    else writer.output.ascii("/**/");
  } else if (isDelim(next, "/") && writer.inlineStyle && writer.output.byteBefore() === 60) {
    writer.output.ascii("/**/");
  }
}

interface Frame {
  readonly tokens: Tokens;
  readonly index: number;
  readonly mode: Mode;
}

export function writeTokens(writer: Writer, root: Tokens, rootMode: Mode): void {
  const { output } = writer;
  let frames: Frame[] | undefined;
  let tokens = root;
  let index = 0;
  let mode = rootMode;
  while (true) {
    if (index === tokens.length) {
      if (frames === undefined || frames.length === 0) return;
      ({ tokens, index, mode } = frames.pop()!);
      writeEnd(writer, tokens[index++]);
      continue;
    }
    const token = tokens[index];
    if (index > 0) writeGap(writer, tokens[index - 1], token, mode);
    if (output.hasMap && token.kind !== ",") output.mark(token.start);
    writeStart(writer, token, index === 0 || tokens[index - 1].kind === ",");
    if (token.children === null) {
      index++;
      continue;
    }
    (frames ??= []).push({ tokens, index, mode });
    mode = modeInside(token, mode);
    tokens = token.children;
    index = 0;
  }
}

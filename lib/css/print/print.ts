import type { Settings } from "../../options/settings.ts";
import { outputFor } from "../../sourcemap/output.ts";
import type { InputMap, Printed } from "../../sourcemap/types.ts";
import { type AtRule, type Declaration, isUntyped, type ParentRule, type Rule, type Rules } from "../ast/rules.ts";
import { splitAtCommas, type Tokens } from "../ast/tokens.ts";
import { escapeStyleEnd } from "./escape.ts";
import type { Mode } from "./spacing.ts";
import { writeTokens } from "./tokens.ts";
import { breakLongLine, createWriter, indentation, writeName, type Writer, writeSpace } from "./writer.ts";

export interface PrintOptions {
  /** The text that the rules come from. Without it there are no mappings. */
  readonly sourceText?: string;
  readonly inputMap?: InputMap | null;
  /** How many blocks the rules stand in. */
  readonly depth?: number;
}

function writeDeclaration(writer: Writer, { name, key, value, important }: Declaration): void {
  const { output, minify } = writer;
  writeName(writer, name, "identifier");
  output.byte(58);
  if (!minify && value.length > 0 && value[0].kind !== "space") output.byte(32);
  writeTokens(writer, value, isUntyped(key) ? "verbatim" : "value");
  if (!important) return;
  if (!minify && value.length > 0 && value[0].kind !== "space") writeSpace(writer);
  output.ascii("!important");
}

function preludeMode(key: string): Mode {
  if (key === "scope") return "selector";
  return key === "media" || key === "supports" || key === "container" || key === "import" ? "query" : "verbatim";
}

function writeAtHead(writer: Writer, { name, key, prelude }: AtRule): void {
  writer.output.byte(64);
  writeName(writer, name, "identifier");
  if (prelude.length === 0) return;
  // `@charset` is found by its exact bytes, so its space never goes and its line is never broken.
  if (key === "charset") return writer.output.ascii(` "${prelude[0].text}"`);
  const { kind } = prelude[0];
  if (!writer.minify || (kind !== "string" && kind !== "(")) writeSpace(writer);
  writeTokens(writer, prelude, preludeMode(key));
}

function writeSelectors(writer: Writer, selectors: Tokens): void {
  if (writer.minify) return writeTokens(writer, selectors, "selector");
  splitAtCommas(selectors).forEach((selector, index) => {
    if (index > 0) writer.output.text(",\n" + indentation(writer.depth));
    writeTokens(writer, selector, "selector");
  });
}

/** Writes a rule up to its block or its semicolon. */
function writeHead(writer: Writer, rule: Rule): void {
  switch (rule.type) {
    case "declaration":
      return writeDeclaration(writer, rule);
    case "style":
      return writeSelectors(writer, rule.prelude);
    case "block":
      return writeTokens(writer, rule.prelude, "verbatim");
    case "at":
      return writeAtHead(writer, rule);
    case "raw":
      return writeTokens(writer, rule.tokens, "verbatim");
    case "comment":
      return writer.output.text(escapeStyleEnd(rule.text, writer));
  }
}

function endsInSemicolon(rule: Rule): boolean {
  return rule.type === "raw" ? rule.tokens[rule.tokens.length - 1].kind !== "{" : rule.type !== "comment";
}

function startLine(writer: Writer): void {
  if (writer.minify) breakLongLine(writer);
  else if (writer.depth > 0) writer.output.ascii(indentation(writer.depth));
}

function endLine(writer: Writer): void {
  if (!writer.minify) writer.output.newline();
}

function openBlock(writer: Writer): void {
  writer.output.ascii(writer.minify ? "{" : " {");
  endLine(writer);
  writer.depth++;
}

function writeRules(writer: Writer, root: Rules): void {
  const { output, minify } = writer;
  const frames: { readonly rules: Rules; readonly index: number }[] = [];
  let rules = root;
  let index = 0;
  while (index < rules.length || frames.length > 0) {
    if (index === rules.length) {
      ({ rules, index } = frames.pop()!);
      writer.depth--;
      if (!minify) startLine(writer);
      output.byte(125);
      endLine(writer);
      continue;
    }
    const rule = rules[index++];
    startLine(writer);
    output.mark(rule.start);
    writeHead(writer, rule);
    if (rule.body !== null) {
      openBlock(writer);
      frames.push({ rules, index });
      rules = rule.body;
      index = 0;
      continue;
    }
    const isLastOfBlock = index === rules.length && frames.length > 0 && rule.type !== "at";
    if (endsInSemicolon(rule) && !(minify && isLastOfBlock)) output.byte(59);
    endLine(writer);
  }
}

export function print(rules: Rules, settings: Settings, options: PrintOptions = {}): Printed {
  const { sourceText, inputMap = null, depth = 0 } = options;
  const output = outputFor(sourceText ?? "", sourceText !== undefined && settings.sourcemap !== "none", inputMap);
  const writer = createWriter(output, settings, depth);
  const comments = settings.legalComments === "inline" ? [] : rules.filter((rule) => rule.type === "comment");
  writeRules(writer, comments.length === 0 ? rules : rules.filter((rule) => rule.type !== "comment"));
  return output.finish([...new Set(comments.map((comment) => comment.text))]);
}

/** Rules with no place in a source, as text. */
export function printText(rules: Rules, settings: Settings, depth = 0): string {
  return new TextDecoder().decode(print(rules, settings, { depth }).bytes);
}

/** The text that goes before and after the body of a rule, where the body is printed apart. */
export function printAround(rule: ParentRule, settings: Settings, depth: number): { open: string; close: string } {
  const writer = createWriter(outputFor("", false), settings, depth);
  startLine(writer);
  writeHead(writer, rule);
  openBlock(writer);
  const open = new TextDecoder().decode(writer.output.finish().bytes);
  return { open, close: settings.minifyWhitespace ? "}" : indentation(depth) + "}\n" };
}

import * as b from "../../ast/builders.ts";
import type { Expression, TemplateElement } from "../../ast/nodes.ts";
import { type Frame, pushFrame } from "./frames.ts";
import { missing } from "../scan/cursor.ts";
import { next } from "../scan/scanner.ts";
import { KEY } from "../scan/state.ts";
import { failAtEscape, scanTemplateText } from "../scan/strings.ts";
import { LOWEST } from "../scan/tokens.ts";
import { addItem, type Parser, type Step, takeItems } from "../state.ts";

interface OpenTemplate {
  readonly tag: Expression | null;
  readonly start: number;
  readonly quasis: TemplateElement[];
  /** Where its expressions start among the parser's items. */
  readonly base: number;
}

/** Starts a template at its backtick. */
export function openTemplate(parser: Parser, tag: Expression | null): Step {
  parser.features.add("template-literal");
  const isKey = (parser.annotations & KEY) !== 0;
  const node = readText(parser, { tag, start: parser.start, quasis: [], base: parser.itemCount });
  if (isKey && node !== null) parser.comments.kept.push({ kind: "key", start: node.start, end: node.end });
  return node;
}

function readText(parser: Parser, template: OpenTemplate): Step {
  const { tag, quasis } = template;
  const { start, end, raw, cooked, badEscape, isLast } = scanTemplateText(parser);
  if (badEscape >= 0) {
    if (tag === null) failAtEscape(parser, badEscape);
    parser.features.add("template-bad-escape");
  }
  quasis.push(b.templateElement({ raw, cooked: badEscape < 0 ? cooked : null }, isLast, start, end));
  next(parser);
  if (!isLast) return pushFrame(parser, afterSubstitution, LOWEST, 0, template, null);
  const node = b.template(quasis, takeItems(parser, template.base), template.start, parser.previousEnd);
  return tag === null ? node : b.taggedTemplate(tag, node, parser.operandStart, node.end);
}

function afterSubstitution(parser: Parser, frame: Frame<OpenTemplate>, node: Expression): Step {
  addItem(parser, node);
  if (parser.token !== "}") missing(parser, "}");
  return readText(parser, frame.held);
}

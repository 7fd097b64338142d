// JSX. Tags are read as tokens, and the text between them by character.
import * as b from "../../ast/builders.ts";
import { decodeEntities } from "../../ast/jsx_entities.ts";
import { isIntrinsicTag } from "../../ast/jsx_tags.ts";
import type {
  JSXAttribute,
  JSXChild,
  JSXElement,
  JSXElementName,
  JSXExpressionContainer,
  JSXFragment,
  JSXIdentifier,
  JSXMemberExpression,
  JSXNamespacedName,
  JSXSpreadAttribute,
  JSXSpreadChild,
  Span,
} from "../../ast/nodes.ts";
import { note } from "../../diagnostics/messages.ts";
import { expression, singleExpression } from "./expressions.ts";
import { codeAt, isNamePart } from "../scan/characters.ts";
import { at, eat, expect, has, missing, moveTo } from "../scan/cursor.ts";
import { expected, fail, warn } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { IDENTIFIER, WORD } from "../scan/tokens.ts";
import { addItem, inContext, OWN_THIS, type Parser, type Rule, takeItems } from "../state.ts";
import { skipTypeArguments } from "../typescript/types/skip.ts";

type Element = JSXElement | JSXFragment;

/** Reads an element that stands where an expression or an attribute's value may. */
export function* jsxElement(parser: Parser): Rule<Element> {
  const start = parser.start;
  parser.features.add("jsx");
  moveTo(parser, start + 1);
  const node = (yield element(parser, start)) as Element;
  moveTo(parser, node.end);
  return node;
}

/** Reads from the token after `<`. It stops on the last `>`, since what follows may be text and not tokens. */
function* element(parser: Parser, start: number): Rule<Element> {
  const name = atTagEnd(parser) ? null : elementName(parser);
  if (name !== null) recordThis(parser, name);
  if (parser.isTypeScript && (at(parser, "<") || at(parser, "<<"))) skipTypeArguments(parser);
  const attributes = name !== null && (has(parser, WORD) || at(parser, "{"))
    ? (yield attributeList(parser)) as (JSXAttribute | JSXSpreadAttribute)[]
    : [];
  const isSelfClosing = name !== null && eat(parser, "/");
  const openingEnd = tagEnd(parser);
  const opening = name && b.jsxOpeningElement(name, attributes, isSelfClosing, start, openingEnd);
  if (opening !== null && isSelfClosing) return b.jsxElement(opening, [], null, start, openingEnd);

  const base = parser.itemCount;
  let position = openingEnd;
  while (true) {
    position = readText(parser, position, name ?? { start, end: openingEnd });
    moveTo(parser, position + 1);
    const isTag = parser.text[position] === "<";
    if (isTag && at(parser, "/")) break;
    const child = (yield isTag ? element(parser, position) : container(parser, position)) as JSXChild;
    addItem(parser, child);
    position = child.end;
  }
  next(parser);
  const closingName = atTagEnd(parser) ? null : elementName(parser);
  const end = tagEnd(parser);
  checkClosingTag(parser, name, closingName, { start, end: openingEnd }, { start: position, end });
  const children = takeItems<JSXChild>(parser, base);
  return opening === null
    ? b.jsxFragment(b.jsxOpeningFragment(start, openingEnd), children, b.jsxClosingFragment(position, end), start, end)
    : b.jsxElement(opening, children, b.jsxClosingElement(closingName!, position, end), start, end);
}

/** The token may be longer than its `>`, as in `<a>=</a>`. */
function atTagEnd(parser: Parser): boolean {
  return codeAt(parser.text, parser.start) === 62;
}

function tagEnd(parser: Parser): number {
  if (!atTagEnd(parser)) missing(parser, ">");
  return parser.start + 1;
}

function checkClosingTag(
  parser: Parser,
  name: JSXElementName | null,
  closingName: JSXElementName | null,
  opening: Span,
  closing: Span,
): void {
  const wanted = spell(name);
  const found = spell(closingName);
  if (wanted === found) return;
  const notes = [parser.log.note(name ?? opening, "The opening tag is here:")];
  fail(closingName ?? closing, `Expected the closing tag "</${wanted}>" but found "</${found}>"`, notes, wanted);
}

function spell(name: JSXElementName | null): string {
  if (name === null) return "";
  if (name.type === "JSXNamespacedName") return `${name.namespace.name}:${name.name.name}`;
  let properties = "";
  for (; name.type === "JSXMemberExpression"; name = name.object) properties = `.${name.property.name}${properties}`;
  return name.name + properties;
}

/** A word that may go on with dashes, as `aria-label` does. */
function word(parser: Parser): JSXIdentifier {
  if (!has(parser, WORD)) expected(parser, "a name");
  const { text, start } = parser;
  let end = parser.end;
  while (codeAt(text, end) === 45 || isNamePart(codeAt(text, end))) end++;
  const node = b.jsxIdentifier(end === parser.end ? parser.value : text.slice(start, end), 0, start, end);
  moveTo(parser, end);
  return node;
}

function namespacedName(parser: Parser): JSXIdentifier | JSXNamespacedName {
  const first = word(parser);
  return eat(parser, ":") ? b.jsxNamespacedName(first, word(parser), first.start, parser.previousEnd) : first;
}

function elementName(parser: Parser): JSXElementName {
  const isReserved = !has(parser, IDENTIFIER);
  const first = namespacedName(parser);
  if (first.type === "JSXNamespacedName") return first;
  // `<a>` is a string, while `<A>` and `<a.b>` use a variable.
  const isVariable = first.name !== "this" && (at(parser, ".") || !isIntrinsicTag(first.name));
  if (isVariable && isReserved) fail(first, `"${first.name}" is a reserved word, so it cannot start a dotted tag name`);
  let name: JSXIdentifier | JSXMemberExpression = isVariable
    ? b.jsxIdentifier(first.name, parser.referenceCount++, first.start, first.end)
    : first;
  while (eat(parser, ".")) {
    const property = word(parser);
    if (property.name.includes("-") || first.name.includes("-")) fail(property, 'A dotted tag name cannot have a "-"');
    name = b.jsxMember(name, property, first.start, property.end);
  }
  return name;
}

function recordThis(parser: Parser, name: JSXElementName): void {
  if (!inContext(parser, OWN_THIS) && parser.text.startsWith("this", name.start)) parser.features.add("top-level-this");
}

function* attributeList(parser: Parser): Rule<readonly (JSXAttribute | JSXSpreadAttribute)[]> {
  const base = parser.itemCount;
  while (has(parser, WORD) || at(parser, "{")) {
    const start = parser.start;
    if (eat(parser, "{")) {
      expect(parser, "...");
      const argument = singleExpression(parser) ?? (yield parser.pending);
      expect(parser, "}");
      addItem(parser, b.jsxSpreadAttribute(argument, start, parser.previousEnd));
      continue;
    }
    const name = namespacedName(parser);
    let value: JSXAttribute["value"] = null;
    if (at(parser, "=")) {
      parser.isInJsxValue = true;
      next(parser);
      parser.isInJsxValue = false;
      const valueStart = parser.start;
      if (at(parser, "string")) {
        value = b.literal(
          decodeEntities(parser.value.replace(/\r\n?/g, "\n")),
          valueStart,
          parser.end,
          parser.text.slice(valueStart, parser.end),
        );
        next(parser);
      } else if (at(parser, "<")) {
        value = (yield jsxElement(parser)) as Element;
      } else {
        if (!eat(parser, "{")) expected(parser, 'a string, "{" or an element');
        if (at(parser, "}") || at(parser, "...")) expected(parser, "an expression");
        value = (yield container(parser, valueStart)) as JSXExpressionContainer;
        next(parser);
      }
    }
    addItem(parser, b.jsxAttribute(name, value, start, parser.previousEnd));
  }
  return takeItems(parser, base);
}

/** Reads from the token after `{`, and stops on the `}`. */
function* container(parser: Parser, start: number): Rule<JSXExpressionContainer | JSXSpreadChild> {
  if (at(parser, "}")) {
    return b.jsxExpressionContainer(b.jsxEmptyExpression(start + 1, parser.start), start, parser.end);
  }
  const isSpread = eat(parser, "...");
  const node = expression(parser) ?? (yield parser.pending);
  if (!at(parser, "}")) missing(parser, "}");
  return isSpread ? b.jsxSpreadChild(node, start, parser.end) : b.jsxExpressionContainer(node, start, parser.end);
}

/** Adds the text at `start` to the children, and gives the position of the `<` or `{` after it. */
function readText(parser: Parser, start: number, opening: Span): number {
  const text = parser.text;
  let end = start;
  for (;; end++) {
    if (end >= text.length) fail(opening, "This JSX element is never closed");
    const code = text.charCodeAt(end);
    if (code === 60 || code === 123) break;
    if (code === 62 || code === 125) reportStrayCharacter(parser, end);
  }
  if (end > start) {
    const raw = text.slice(start, end);
    addItem(parser, b.jsxText(decodeEntities(raw), raw, start, end));
  }
  return end;
}

/** TypeScript refuses `>` and `}` in text. Other tools have long accepted them, so in JavaScript it is a warning. */
function reportStrayCharacter(parser: Parser, position: number): void {
  const character = parser.text[position];
  const span = { start: position, end: position + 1 };
  const text = `JSX text cannot hold a bare "${character}"`;
  const notes = [note(`Write {"${character}"} instead.`)];
  if (!parser.isTypeScript) return warn(parser, "", span, text, notes);
  fail(span, text, [...notes, note('If a generic arrow function was meant, start it with "<T,>" in a ".tsx" file.')]);
}

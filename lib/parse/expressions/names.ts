// Identifiers, private names and the literals that can be keys.
import * as b from "../../ast/builders.ts";
import type { Expression, Identifier, Literal, PrivateIdentifier, StringLiteral } from "../../ast/nodes.ts";
import { expected, fail } from "../scan/errors.ts";
import { bigIntValue, numberValue } from "../scan/numbers.ts";
import { next } from "../scan/scanner.ts";
import { KEY } from "../scan/state.ts";
import { IDENTIFIER, isKeyword, LEGACY_OCTAL, RESTRICTED, WORD } from "../scan/tokens.ts";
import { AMBIENT, AWAIT, IN_FUNCTION, IN_STATIC_BLOCK, inContext, NO_ARGUMENTS, type Parser, YIELD } from "../state.ts";
import { sloppyOnly, sloppySpelling } from "../strict.ts";

/** Reads a name that refers to a variable. */
export function variableName(parser: Parser): Identifier {
  if ((parser.traits & IDENTIFIER) === 0) expected(parser, "a name");
  const node = b.identifier(parser.value, parser.referenceCount++, parser.start, parser.end);
  if ((parser.traits & RESTRICTED) !== 0) checkRestrictedName(parser, node);
  next(parser);
  return node;
}

/** Reads a name that declares a variable. */
export function bindingName(parser: Parser): Identifier {
  const isRestricted = (parser.traits & RESTRICTED) !== 0;
  const node = variableName(parser);
  if (isRestricted) checkAssignedName(parser, node);
  return node;
}

/** Reads any word, where it names no variable. */
export function propertyName(parser: Parser): Identifier {
  if ((parser.traits & WORD) === 0) expected(parser, "a name");
  const node = b.identifier(parser.value, 0, parser.start, parser.end);
  next(parser);
  return node;
}

/** The variable that a word stands for, once it proves to be one: `a` in `{ a }`. `traits` are the word's. */
export function asVariable(parser: Parser, word: Identifier, traits: number): Identifier {
  const node = b.identifier(word.name, parser.referenceCount++, word.start, word.end);
  if ((traits & (IDENTIFIER | RESTRICTED)) !== IDENTIFIER) checkRestrictedName(parser, node);
  return node;
}

function checkRestrictedName(parser: Parser, node: Identifier): void {
  switch (node.name) {
    case "arguments":
      if (inContext(parser, NO_ARGUMENTS)) fail(node, '"arguments" cannot be used in a class field or a static block');
      return;
    case "await":
      return checkAwaitAsName(parser, node);
    case "yield":
    case "implements":
    case "interface":
    case "let":
    case "package":
    case "private":
    case "protected":
    case "public":
    case "static":
      if (node.name === "yield" && inContext(parser, YIELD)) fail(node, '"yield" cannot be a name in a generator');
      return sloppySpelling(parser, node, `The reserved word "${node.name}" as a name`);
    default:
      if (isKeyword(node.name)) fail(node, `Expected a name but found the keyword "${node.name}"`);
  }
}

function checkAwaitAsName(parser: Parser, node: Identifier): void {
  if (inContext(parser, AMBIENT)) return;
  if (inContext(parser, IN_STATIC_BLOCK)) fail(node, '"await" cannot be used in a static block');
  if (inContext(parser, AWAIT) && inContext(parser, IN_FUNCTION)) {
    fail(node, '"await" cannot be a name in an async function');
  }
  parser.lastAwaitAsName = node.start;
  parser.evidence.awaitAsName ??= node;
}

/** Checks a variable that is declared or assigned to. */
export function checkAssignedName(parser: Parser, node: Identifier): void {
  if (node.name === "eval" || node.name === "arguments") {
    sloppyOnly(parser, node, `A declaration of or an assignment to "${node.name}"`);
  }
}

export function privateName(parser: Parser): PrivateIdentifier {
  const node = b.privateIdentifier(parser.value, parser.start, parser.end);
  next(parser);
  return node;
}

/** Reads a private name that some class around it must declare. */
export function privateUse(parser: Parser): PrivateIdentifier {
  const node = privateName(parser);
  const uses = parser.privateUses.get(node.name);
  if (uses === undefined) parser.privateUses.set(node.name, [node]);
  else uses.push(node);
  return node;
}

export function stringLiteral(parser: Parser): StringLiteral {
  if (parser.token !== "string") expected(parser, "a string");
  const { start, end } = parser;
  const node = b.literal(parser.value, start, end, parser.text.slice(start, end));
  if ((parser.traits & LEGACY_OCTAL) !== 0) sloppySpelling(parser, node, "An octal escape");
  if ((parser.annotations & KEY) !== 0) parser.comments.kept.push({ kind: "key", start, end });
  next(parser);
  return node;
}

export function numberLiteral(parser: Parser): Literal {
  const node = b.literal(numberValue(parser), parser.start, parser.end, parser.value);
  if ((parser.traits & LEGACY_OCTAL) !== 0) sloppySpelling(parser, node, 'A number with a leading "0"');
  next(parser);
  return node;
}

export function bigIntLiteral(parser: Parser): Literal {
  const node = b.bigInt(bigIntValue(parser), parser.start, parser.end, parser.value);
  parser.features.add("bigint");
  next(parser);
  return node;
}

/** Reads a key that is not computed. */
export function plainKey(parser: Parser): Expression {
  if ((parser.traits & WORD) !== 0) return propertyName(parser);
  if (parser.token === "string") return stringLiteral(parser);
  if (parser.token === "number") return numberLiteral(parser);
  if (parser.token === "bigint") return bigIntLiteral(parser);
  expected(parser, "a property name");
}

/** Whether the current token can start the key of a property or a class member. */
export function atKey({ token, traits }: Parser): boolean {
  return (traits & WORD) !== 0 || token === "[" || token === "string" || token === "number" || token === "bigint" ||
    token === "private name";
}

/** Whether a key that is not computed spells `name`. */
export function isKeyNamed(key: Expression | PrivateIdentifier, name: string): boolean {
  return key.type === "Identifier" ? key.name === name : key.type === "Literal" && key.value === name;
}

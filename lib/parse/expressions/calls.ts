// Member accesses, calls and optional chains, and the keywords that act like a callee: `new`, `super` and `import`.
import * as b from "../../ast/builders.ts";
import type { Argument, ChainExpression, Expression, ImportPhase } from "../../ast/nodes.ts";
import { demote, demoteAngle, type Frame, IN_DECORATOR, pushFrame, pushOperator } from "./frames.ts";
import { checkAssert } from "../statements/imports.ts";
import { openSpread } from "./literals.ts";
import { isKeyNamed, privateUse, propertyName } from "./names.ts";
import { operandLevel } from "./operands.ts";
import { at, eat, expect, missing, peek } from "../scan/cursor.ts";
import { expected, fail, failAt } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { CALL, COMMA, LOWEST, POSTFIX } from "../scan/tokens.ts";
import {
  addItem,
  inContext,
  OWN_THIS,
  type Parser,
  type Step,
  SUPER_CALL,
  SUPER_PROPERTY,
  takeItems,
} from "../state.ts";
import { openTemplate } from "./templates.ts";
import { skipTypeArguments, trySkipTypeArguments } from "../typescript/types/skip.ts";

type CallKind = "call" | "optional call" | "new";

/** Applies the current token, which binds at least as tightly as a call, to `left`. */
export function suffix(parser: Parser, left: Expression): Step {
  switch (parser.token) {
    case ".":
      next(parser);
      return dotMember(parser, left, false);
    case "(":
      return openArguments(parser, left, "call");
    case "[":
      if ((parser.frame.limits & IN_DECORATOR) === 0) return openIndex(parser, left, false);
      demote(parser);
      return left;
    case "?.":
      return optionalSuffix(parser, left);
    case "`":
      if (parser.frame.resume === finishChain) fail(parser, "A template cannot follow an optional chain");
      return openTemplate(parser, left);
    case "!":
      if (parser.isTypeScript && !parser.newlineBefore) next(parser);
      else demote(parser);
      return left;
    default:
      if (!trySkipTypeArguments(parser)) demoteAngle(parser);
      return left;
  }
}

function dotMember(parser: Parser, object: Expression, optional: boolean): Step {
  const property = parser.token === "private name" ? privateUse(parser) : propertyName(parser);
  return b.member(object, property, false, parser.operandStart, property.end, optional);
}

function openIndex(parser: Parser, object: Expression, optional: boolean): Step {
  next(parser);
  return pushFrame(parser, finishIndex, LOWEST, 0, object, optional);
}

function finishIndex(parser: Parser, frame: Frame<Expression, boolean>, property: Expression): Step {
  expect(parser, "]");
  return b.member(frame.held, property, true, frame.start, parser.previousEnd, frame.detail);
}

/** The first `?.` pushes a frame that takes the rest of the chain as its operand. */
function optionalSuffix(parser: Parser, left: Expression): Step {
  if (parser.frame.resume === afterNewCallee) fail(parser, 'An optional chain needs parentheses to follow "new"');
  if (parser.frame.resume !== finishChain) pushOperator(parser, finishChain, POSTFIX, null, null);
  parser.features.add("optional-chain");
  next(parser);
  if (parser.isTypeScript && (at(parser, "<") || at(parser, "<<"))) {
    skipTypeArguments(parser);
    if (!at(parser, "(")) missing(parser, "(");
  }
  if (at(parser, "(")) return openArguments(parser, left, "optional call");
  return at(parser, "[") ? openIndex(parser, left, true) : dotMember(parser, left, true);
}

function finishChain(parser: Parser, frame: Frame, last: Expression): Step {
  return b.chain(last as ChainExpression["expression"], frame.start, parser.previousEnd);
}

/** Passes the `(` or a comma. Other tools read the comments before an argument of `new URL()` or `new Worker()`. */
function passPunctuation(parser: Parser, callee: Expression, kind: CallKind): void {
  if (kind !== "new") return next(parser);
  parser.comments.isInImport = callee.type === "Identifier" &&
    (callee.name === "URL" || callee.name === "Worker" || callee.name === "SharedWorker");
  next(parser);
  parser.comments.isInImport = false;
}

function openArguments(parser: Parser, callee: Expression, kind: CallKind): Step {
  passPunctuation(parser, callee, kind);
  if (eat(parser, ")")) return buildCall(parser, callee, parser.noItems, kind);
  const resume = kind === "call" ? afterCallArgument : kind === "new" ? afterNewArgument : afterOptionalCallArgument;
  pushFrame(parser, resume, COMMA, 0, callee, parser.itemCount);
  return parser.token === "..." ? openSpread(parser, "array-spread") : null;
}

function afterCallArgument(parser: Parser, frame: Frame<Expression, number>, argument: Expression): Step {
  return afterArgument(parser, frame, argument, "call");
}

function afterOptionalCallArgument(parser: Parser, frame: Frame<Expression, number>, argument: Expression): Step {
  return afterArgument(parser, frame, argument, "optional call");
}

function afterNewArgument(parser: Parser, frame: Frame<Expression, number>, argument: Expression): Step {
  return afterArgument(parser, frame, argument, "new");
}

function afterArgument(parser: Parser, frame: Frame<Expression, number>, argument: Expression, kind: CallKind): Step {
  addItem(parser, argument);
  const hasComma = at(parser, ",");
  if (hasComma) passPunctuation(parser, frame.held, kind);
  if (hasComma && parser.token !== ")") {
    parser.frame = frame;
    return parser.token === "..." ? openSpread(parser, "array-spread") : null;
  }
  expect(parser, ")");
  return buildCall(parser, frame.held, takeItems(parser, frame.detail), kind);
}

function buildCall(parser: Parser, callee: Expression, list: readonly Argument[], kind: CallKind): Step {
  return kind === "new"
    ? b.newExpression(callee, list, parser.operandStart, parser.previousEnd)
    : b.call(callee, list, parser.operandStart, parser.previousEnd, kind === "optional call");
}

export function newOperand(parser: Parser): Step {
  const { start, end } = parser;
  next(parser);
  if (!eat(parser, ".")) return pushOperator(parser, afterNewCallee, CALL, null, null);
  if (!at(parser, "target")) missing(parser, "target");
  const node = b.metaProperty(b.name("new", start, end), propertyName(parser), start, parser.previousEnd);
  if (!inContext(parser, OWN_THIS)) fail(node, '"new.target" can only be used in a function or a class');
  parser.features.add("new-target");
  return node;
}

function afterNewCallee(parser: Parser, _frame: Frame, callee: Expression): Step {
  return parser.token === "(" ? openArguments(parser, callee, "new") : buildCall(parser, callee, parser.noItems, "new");
}

export function superOperand(parser: Parser): Step {
  const node = b.superKeyword(parser.start, parser.end);
  next(parser);
  if (parser.isTypeScript && at(parser, "<")) skipTypeArguments(parser);
  if (at(parser, "(") && operandLevel(parser) < CALL) {
    if (!inContext(parser, SUPER_CALL)) fail(node, '"super()" can only be used in the constructor of a derived class');
  } else if (!at(parser, ".") && !at(parser, "[")) {
    expected(parser, 'a property or arguments after "super"');
  } else if (!inContext(parser, SUPER_PROPERTY)) {
    fail(node, '"super" can only be used in a method or a class');
  } else if (eat(parser, ".")) {
    return b.member(node, propertyName(parser), false, node.start, parser.previousEnd);
  }
  // The bracket that comes next takes it as its callee or its object.
  return node as unknown as Expression;
}

export function importOperand(parser: Parser): Step {
  const { start, end } = parser;
  next(parser);
  let phase: ImportPhase | null = null;
  if (eat(parser, ".")) {
    if (at(parser, "meta")) return importMeta(parser, start, end);
    if (!at(parser, "defer") && !at(parser, "source")) expected(parser, '"meta", "defer" or "source"');
    phase = parser.token as ImportPhase;
    parser.features.add(`import-${phase}`);
    next(parser);
  }
  if (operandLevel(parser) >= CALL) failAt(start, end, '"import()" needs parentheses to follow "new"');
  parser.features.add("dynamic-import");
  if (!at(parser, "(")) missing(parser, "(");
  passKeepingComments(parser);
  return pushFrame(parser, afterImportArgument, COMMA, 0, null, phase);
}

/** Passes the `(` or the comma of `import()`. Other tools read the comments there, and those after a plain path. */
function passKeepingComments(parser: Parser): void {
  parser.comments.isInImport = true;
  next(parser);
  if (at(parser, "string")) peek(parser);
  parser.comments.isInImport = false;
}

function importMeta(parser: Parser, start: number, end: number): Step {
  const node = b.metaProperty(b.name("import", start, end), propertyName(parser), start, parser.previousEnd);
  parser.features.add("import-meta");
  parser.evidence.moduleSyntax ??= node;
  return node;
}

function afterImportArgument(
  parser: Parser,
  frame: Frame<Expression | null, ImportPhase | null>,
  node: Expression,
): Step {
  const source = frame.held;
  const hasComma = at(parser, ",");
  if (hasComma) passKeepingComments(parser);
  if (hasComma && source === null && !at(parser, ")")) {
    parser.features.add("import-attributes");
    return pushFrame(parser, afterImportArgument, COMMA, 0, node, frame.detail);
  }
  expect(parser, ")");
  const options = source !== null && node.type === "ObjectExpression" ? node.properties : b.NONE;
  for (const option of options) {
    if (option.type === "Property" && !option.computed && isKeyNamed(option.key, "assert")) {
      checkAssert(parser, option.key);
    }
  }
  return b.importExpression(source ?? node, source && node, frame.start, parser.previousEnd, frame.detail);
}

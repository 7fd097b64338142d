// What an expression can start with.
import * as b from "../../ast/builders.ts";
import type { Expression, UnaryOperator } from "../../ast/nodes.ts";
import { note } from "../../diagnostics/messages.ts";
import { afterAsync, angleBracket, openGroup, singleParameterArrow } from "./arrows.ts";
import { importOperand, newOperand, superOperand } from "./calls.ts";
import { classExpression } from "../classes/classes.ts";
import { capOperators, type Frame, IN_DECORATOR, NO_IN, pushOperator, type Resume, suspend } from "./frames.ts";
import { functionExpression } from "../functions.ts";
import { openArray, openObject } from "./literals.ts";
import { bigIntLiteral, numberLiteral, privateUse, stringLiteral, variableName } from "./names.ts";
import { checkSimpleTarget } from "./patterns.ts";
import { regExpLiteral } from "../regexp/literal.ts";
import { at, eat, has } from "../scan/cursor.ts";
import { expected, fail } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { NO_SIDE_EFFECTS, PURE } from "../scan/state.ts";
import { CALL, COMMA, IDENTIFIER, POSTFIX, RELATIONAL, STARTS_EXPRESSION, UNARY, WORD } from "../scan/tokens.ts";
import {
  AWAIT,
  IN_FUNCTION,
  IN_NAMESPACE,
  IN_PARAMETERS,
  inContext,
  OWN_THIS,
  type Parser,
  type Step,
  YIELD,
} from "../state.ts";
import { sloppyOnly } from "../strict.ts";
import { openTemplate } from "./templates.ts";

/** Reads a whole operand, or the token that opens one. */
export function operand(parser: Parser): Step {
  parser.operandStart = parser.start;
  if (parser.annotations !== 0) openAnnotated(parser);
  switch (parser.token) {
    case "identifier":
      return nameOrArrow(parser);
    case "string":
      return stringLiteral(parser);
    case "number":
      return numberLiteral(parser);
    case "this":
      if (!inContext(parser, OWN_THIS)) recordTopLevelThis(parser);
      return passed(parser, b.thisExpression(parser.start, parser.end));
    case "(":
      return openGroup(parser, null);
    case "!":
    case "-":
    case "void":
    case "typeof":
    case "+":
    case "~":
    case "delete":
      return openPrefix(parser, finishUnary);
    case "true":
      return passed(parser, b.literal(true, parser.start, parser.end, "true"));
    case "false":
      return passed(parser, b.literal(false, parser.start, parser.end, "false"));
    case "null":
      return passed(parser, b.literal(null, parser.start, parser.end, "null"));
    case "{":
      return openObject(parser);
    case "[":
      return openArray(parser);
    case "function":
      return suspend(parser, functionExpression(parser, parser.start, false));
    case "new":
      return newOperand(parser);
    case "`":
      return openTemplate(parser, null);
    default:
      return rareOperand(parser);
  }
}

function rareOperand(parser: Parser): Step {
  switch (parser.token) {
    case "++":
    case "--":
      return openPrefix(parser, finishPrefixUpdate);
    case "/":
    case "/=":
      return regExpLiteral(parser);
    case "async":
      return afterAsync(parser, variableName(parser));
    case "await":
      return inContext(parser, AWAIT) ? awaitOperator(parser) : awaitAsName(parser);
    case "yield":
      return inContext(parser, YIELD) ? yieldOperator(parser) : yieldAsName(parser);
    case "class":
    case "@":
      return suspend(parser, classExpression(parser));
    case "super":
      return superOperand(parser);
    case "import":
      return importOperand(parser);
    case "bigint":
      return bigIntLiteral(parser);
    case "<":
      return angleBracket(parser);
    case "private name":
      return brandCheck(parser);
    default:
      return has(parser, IDENTIFIER) ? nameOrArrow(parser) : expected(parser, "an expression");
  }
}

/** Passes the current token, which `step` was made from. */
function passed(parser: Parser, step: Step): Step {
  next(parser);
  return step;
}

function recordTopLevelThis(parser: Parser): void {
  if (inContext(parser, IN_NAMESPACE)) fail(parser, '"this" cannot be used in a namespace or an enum');
  parser.features.add("top-level-this");
}

function nameOrArrow(parser: Parser): Step {
  const name = variableName(parser);
  return parser.token === "=>" ? singleParameterArrow(parser, name, false) : name;
}

/** Annotations wait in a frame for the call or the function that follows them. */
function openAnnotated(parser: Parser): void {
  if (parser.frame.level < CALL) pushOperator(parser, finishAnnotated, POSTFIX, parser.annotations, null);
}

/** The level that the next operand is read at, whatever annotations it has. */
export function operandLevel(parser: Parser): number {
  const frame = parser.frame;
  return frame.resume === finishAnnotated ? frame.parent.level : frame.level;
}

function finishAnnotated(_parser: Parser, { held: annotations }: Frame<number>, node: Expression): Step {
  if ((annotations & NO_SIDE_EFFECTS) !== 0) node = withoutSideEffects(node);
  return (annotations & PURE) !== 0 ? asPure(node) : node;
}

function asPure(node: Expression): Expression {
  if (node.type === "NewExpression") return b.newExpression(node.callee, node.arguments, node.start, node.end, true);
  const inner = node.type === "ChainExpression" ? node.expression : node;
  if (inner.type !== "CallExpression") return node;
  const call = b.call(inner.callee, inner.arguments, inner.start, inner.end, inner.optional, true);
  return inner === node ? call : b.chain(call, node.start, node.end);
}

/** Marks a function as `__NO_SIDE_EFFECTS__` does. Any other expression stays as it is. */
export function withoutSideEffects(node: Expression): Expression {
  if (node.type !== "FunctionExpression" && node.type !== "ArrowFunctionExpression") return node;
  const flags = { async: node.async, generator: node.generator, noSideEffects: true };
  return node.type === "FunctionExpression"
    ? b.functionExpression(node.id, node.params, node.body, flags, node.start, node.end)
    : b.arrow(node.params, node.body, flags, node.start, node.end);
}

function openPrefix<Operator>(parser: Parser, resume: Resume<Operator, null>): Step {
  if (parser.frame.level > UNARY && operandLevel(parser) > UNARY) {
    fail(parser, `"${parser.token}" needs parentheses here`);
  }
  return passed(parser, pushOperator(parser, resume, UNARY, parser.token as Operator, null));
}

function finishUnary(parser: Parser, frame: Frame<UnaryOperator>, argument: Expression): Step {
  const node = b.unary(frame.held, argument, frame.start, parser.previousEnd);
  if (frame.held === "delete") {
    const target = argument.type === "ChainExpression" ? argument.expression : argument;
    if (target.type === "Identifier") sloppyOnly(parser, node, '"delete" of a variable');
    if (target.type === "MemberExpression" && target.property.type === "PrivateIdentifier") {
      fail(target.property, "A private member cannot be deleted");
    }
  }
  return checkNotBase(parser, node);
}

/** `-a ** b` could mean two things, so it is an error. */
function checkNotBase(parser: Parser, node: Expression): Expression {
  if (parser.token === "**") fail(node, 'A unary expression needs parentheses to stand before "**"');
  return node;
}

function finishPrefixUpdate(parser: Parser, frame: Frame<"++" | "--">, argument: Expression): Step {
  checkSimpleTarget(parser, argument, frame.held);
  return b.update(frame.held, argument, true, frame.start, parser.previousEnd);
}

/** Records the current token, an `await` that pauses: as an operator, in `for await` or in `await using`. */
export function recordAwait(parser: Parser): void {
  if (!inContext(parser, AWAIT)) fail(parser, AWAIT_OUTSIDE_ASYNC);
  if (inContext(parser, IN_PARAMETERS)) fail(parser, '"await" cannot be used in parameters');
  parser.lastAwaitOrYield = parser.start;
  if (inContext(parser, IN_FUNCTION)) return;
  parser.evidence.topLevelAwait ??= { start: parser.start, end: parser.end };
  parser.features.add("top-level-await");
}

const AWAIT_OUTSIDE_ASYNC = '"await" can only be used in an async function or at the top level of a module';

function awaitOperator(parser: Parser): Step {
  recordAwait(parser);
  return openPrefix(parser, finishAwait);
}

function finishAwait(parser: Parser, frame: Frame, argument: Expression): Step {
  return checkNotBase(parser, b.awaitExpression(argument, frame.start, parser.previousEnd));
}

/** Whether the current token could only follow an operator, and not a variable. */
function atOperandOnly(parser: Parser): boolean {
  if ((parser.frame.limits & IN_DECORATOR) !== 0) return false;
  if (parser.newlineBefore || at(parser, "of") || at(parser, "as") || at(parser, "satisfies")) return false;
  return at(parser, "string") || at(parser, "number") || (has(parser, WORD) && has(parser, STARTS_EXPRESSION));
}

function awaitAsName(parser: Parser): Step {
  const node = nameOrArrow(parser);
  if (node !== null && atOperandOnly(parser)) {
    fail(node, AWAIT_OUTSIDE_ASYNC, [note('Put "async" before the function that this is in.')]);
  }
  return node;
}

function yieldAsName(parser: Parser): Step {
  const node = nameOrArrow(parser);
  if (node !== null && atOperandOnly(parser)) fail(node, '"yield" can only be used in a generator function');
  return node;
}

function yieldOperator(parser: Parser): Step {
  if (inContext(parser, IN_PARAMETERS)) fail(parser, '"yield" cannot be used in parameters');
  if (operandLevel(parser) > COMMA) fail(parser, '"yield" needs parentheses here');
  const { start, end } = parser;
  parser.lastAwaitOrYield = start;
  next(parser);
  if (!parser.newlineBefore) {
    const delegates = eat(parser, "*");
    if (delegates || has(parser, STARTS_EXPRESSION)) return pushOperator(parser, finishYield, COMMA, delegates, null);
  }
  capOperators(parser, COMMA);
  return b.yieldExpression(null, false, start, end);
}

function finishYield(parser: Parser, frame: Frame<boolean>, argument: Expression): Step {
  return b.yieldExpression(argument, frame.held, frame.start, parser.previousEnd);
}

/** `#a in b` */
function brandCheck(parser: Parser): Step {
  const name = privateUse(parser);
  if (!at(parser, "in") || operandLevel(parser) >= RELATIONAL || (parser.frame.limits & NO_IN) !== 0) {
    fail(name, `"#${name.name}" can only follow a dot, or stand before "in"`);
  }
  parser.features.add("class-private-brand-check");
  // The `in` that comes next takes it as its left side.
  return name as unknown as Expression;
}

// `var`, `let`, `const`, `using` and `await using`.
import * as b from "../../ast/builders.ts";
import type { Expression, Pattern, VariableDeclaration, VariableKind } from "../../ast/nodes.ts";
import { boundIdentifiers } from "../../ast/patterns.ts";
import { expressionAbove } from "../expressions/expressions.ts";
import { NO_IN } from "../expressions/frames.ts";
import { recordAwait, withoutSideEffects } from "../expressions/operands.ts";
import { bindingTarget } from "../expressions/patterns.ts";
import { at, eat, isFollowedBy, isFollowedByName, moveTo, peek, semicolon } from "../scan/cursor.ts";
import { fail } from "../scan/errors.ts";
import { next } from "../scan/scanner.ts";
import { NO_SIDE_EFFECTS } from "../scan/state.ts";
import { COMMA, IDENTIFIER } from "../scan/tokens.ts";
import { addItem, AMBIENT, defer, inContext, type Parser, type Rule, takeItems } from "../state.ts";
import { skipAnnotation } from "../typescript/types/skip.ts";

/** The kind of the declaration that starts here, if one does. */
export function variableKindAt(parser: Parser): VariableKind | null {
  switch (parser.token) {
    case "var":
    case "const":
      return parser.token;
    case "let": {
      const following = peek(parser);
      return following === "[" || following === "{" || (parser.peekedTraits & IDENTIFIER) !== 0 ? "let" : null;
    }
    case "using":
      return isFollowedByName(parser) ? "using" : null;
    case "await":
      return atAwaitUsing(parser) ? "await using" : null;
    default:
      return null;
  }
}

function atAwaitUsing(parser: Parser): boolean {
  if (!isFollowedBy(parser, "using")) return false;
  const mark = parser.previousEnd;
  next(parser);
  const declares = isFollowedByName(parser);
  moveTo(parser, mark);
  return declares;
}

/** A declaration whose declarators are being read. */
interface OpenDeclaration {
  readonly kind: VariableKind;
  readonly start: number;
  readonly base: number;
  readonly isInLoopHead: boolean;
  /** Whether `@__NO_SIDE_EFFECTS__` applies to the next declarator. */
  isAnnotated: boolean;
  lacksValue: boolean;
  /** What the current declarator declares, once that has been read. */
  target: Pattern | null;
}

/** Reads a declaration from its keyword on. Gives null as `expression` does. */
export function variableDeclaration(
  parser: Parser,
  kind: VariableKind,
  isInLoopHead: boolean,
): VariableDeclaration | null {
  const { start, itemCount: base } = parser;
  const isAnnotated = kind === "const" && (parser.annotations & NO_SIDE_EFFECTS) !== 0;
  const open: OpenDeclaration = { kind, start, base, isInLoopHead, isAnnotated, lacksValue: false, target: null };
  passKeyword(parser, kind);
  return readDeclarators(parser, open, bindingTarget(parser)) ??
    defer(parser, finishLater(parser, open, parser.pending));
}

function* finishLater(parser: Parser, open: OpenDeclaration, rule: Rule<unknown>): Rule<VariableDeclaration> {
  while (true) {
    const node = readDeclarators(parser, open, yield rule);
    if (node !== null) return node;
    rule = parser.pending;
  }
}

/** Goes on from `part`, a target or its value. Gives null when a rule has to read the next part. */
function readDeclarators(
  parser: Parser,
  open: OpenDeclaration,
  part: Pattern | Expression | null,
): VariableDeclaration | null {
  while (part !== null) {
    if (open.target !== null) {
      addDeclarator(parser, open, open.target, part as Expression);
    } else {
      afterTarget(parser, open.kind, part as Pattern);
      if (eat(parser, "=")) {
        open.target = part as Pattern;
        part = expressionAbove(parser, COMMA, open.isInLoopHead ? NO_IN : 0);
        continue;
      }
      addDeclarator(parser, open, part as Pattern, null);
    }
    if (!eat(parser, ",")) return closeDeclaration(parser, open);
    part = bindingTarget(parser);
  }
  return null;
}

function addDeclarator(parser: Parser, open: OpenDeclaration, target: Pattern, value: Expression | null): void {
  if (value === null) open.lacksValue = true;
  else if (open.isAnnotated) value = withoutSideEffects(value);
  open.isAnnotated = false;
  open.target = null;
  if (open.kind === "const" && target.type === "Identifier") parser.types.names?.declareConstant(target.name, value);
  addItem(parser, b.declarator(target, value, target.start, parser.previousEnd));
}

function closeDeclaration(parser: Parser, open: OpenDeclaration): VariableDeclaration {
  if (!open.isInLoopHead) semicolon(parser);
  const node = b.variableDeclaration(open.kind, takeItems(parser, open.base), open.start, parser.previousEnd);
  if (open.lacksValue && !open.isInLoopHead) checkInitializers(parser, node);
  return node;
}

function passKeyword(parser: Parser, kind: VariableKind): void {
  if (kind === "await using") {
    recordAwait(parser);
    next(parser);
  }
  if (kind !== "var") parser.features.add(kind === "let" || kind === "const" ? "const-and-let" : "using");
  next(parser);
}

function afterTarget(parser: Parser, kind: VariableKind, target: Pattern): void {
  if (target.type === "Identifier") {
    if (kind !== "var" && target.name === "let") fail(target, `"${kind}" cannot declare a variable named "let"`);
  } else if (kind !== "var") {
    if (kind !== "let" && kind !== "const") fail(target, `"${kind}" cannot declare a pattern`);
    const misnamed = boundIdentifiers(target).find((name) => name.name === "let");
    if (misnamed !== undefined) fail(misnamed, `"${kind}" cannot declare a variable named "let"`);
  }
  if (!parser.isTypeScript) return;
  if (at(parser, "!") && !parser.newlineBefore) next(parser);
  skipAnnotation(parser);
}

export function checkInitializers(parser: Parser, { kind, declarations }: VariableDeclaration): void {
  for (const { id, init } of declarations) {
    if (init !== null || inContext(parser, AMBIENT)) continue;
    if (id.type !== "Identifier") fail(id, 'Expected "=" and a value for this pattern to take apart');
    if (kind !== "var" && kind !== "let") fail(id, `"${id.name}" is declared with "${kind}", so it needs a value`);
  }
}

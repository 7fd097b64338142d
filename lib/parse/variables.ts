// `var`, `let`, `const`, `using` and `await using`.
import * as b from "../ast/builders.ts";
import type { Expression, Pattern, VariableDeclaration, VariableKind } from "../ast/nodes.ts";
import { boundIdentifiers } from "../ast/patterns.ts";
import { expressionAbove } from "./expressions.ts";
import { NO_IN } from "./frames.ts";
import { recordAwait, withoutSideEffects } from "./operands.ts";
import { bindingTarget } from "./patterns.ts";
import { at, eat, isFollowedBy, isFollowedByName, moveTo, peek, semicolon } from "./scan/cursor.ts";
import { fail } from "./scan/errors.ts";
import { next } from "./scan/scanner.ts";
import { NO_SIDE_EFFECTS } from "./scan/state.ts";
import { COMMA, IDENTIFIER } from "./scan/tokens.ts";
import { addItem, AMBIENT, inContext, type Parser, type Rule, takeItems } from "./state.ts";
import { skipAnnotation } from "./types/skip.ts";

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

/** Reads a declaration from its keyword on. */
export function* variableDeclaration(
  parser: Parser,
  kind: VariableKind,
  isInLoopHead: boolean,
): Rule<VariableDeclaration> {
  const start = parser.start;
  const base = parser.itemCount;
  let isAnnotated = kind === "const" && (parser.annotations & NO_SIDE_EFFECTS) !== 0;
  passKeyword(parser, kind);
  do {
    const target = bindingTarget(parser) ?? (yield parser.pending);
    afterTarget(parser, kind, target);
    let init: Expression | null = null;
    if (eat(parser, "=")) init = expressionAbove(parser, COMMA, isInLoopHead ? NO_IN : 0) ?? (yield parser.pending);
    if (isAnnotated && init !== null) init = withoutSideEffects(init);
    isAnnotated = false;
    addItem(parser, b.declarator(target, init, target.start, parser.previousEnd));
  } while (eat(parser, ","));
  if (!isInLoopHead) semicolon(parser);
  const node = b.variableDeclaration(kind, takeItems(parser, base), start, parser.previousEnd);
  if (!isInLoopHead) checkInitializers(parser, node);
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

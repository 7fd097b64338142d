// The goals for object types, mapped types and tuples.
import { at, eat, has, peek } from "../../scan/cursor.ts";
import { next } from "../../scan/scanner.ts";
import { WORD } from "../../scan/tokens.ts";
import { mismatch, then, type TypeScanner, want } from "./goals.ts";
import { annotation, closeBracket, returnType, type } from "./grammar.ts";
import { parameters, typeParameters } from "./signatures.ts";

export function objectType(scanner: TypeScanner): boolean {
  return want(scanner, "{") && then(scanner, members);
}

function members(scanner: TypeScanner): boolean {
  return eat(scanner, "}") || then(scanner, member, members);
}

export function member(scanner: TypeScanner): boolean {
  const start = scanner.start;
  skipSign(scanner);
  // Modifiers and keys need not be told apart, since nothing is kept.
  while (has(scanner, WORD) || at(scanner, "string") || at(scanner, "number") || at(scanner, "bigint")) next(scanner);
  if (eat(scanner, "[")) return then(scanner, bracketedKey, afterBracketedKey);
  const isSignature = at(scanner, "(") || at(scanner, "<");
  return scanner.start !== start || isSignature ? afterKey(scanner) : mismatch(scanner, 'a member or "}"');
}

/** The `+` or `-` that a mapped type may have before `readonly` and `?`. */
function skipSign(scanner: TypeScanner): void {
  if (at(scanner, "+") || at(scanner, "-")) next(scanner);
}

/** After `[`: an index signature, the key of a mapped type, or a computed key, which has the form of a type. */
export function bracketedKey(scanner: TypeScanner): boolean {
  const following = has(scanner, WORD) ? peek(scanner) : null;
  if (following === ":" || following === "in") {
    next(scanner);
    next(scanner);
  }
  return then(scanner, type, bracketedKeyTail);
}

function bracketedKeyTail(scanner: TypeScanner): boolean {
  if (eat(scanner, "as")) return then(scanner, type, closeBracket);
  eat(scanner, ",");
  return want(scanner, "]");
}

function afterBracketedKey(scanner: TypeScanner): boolean {
  skipSign(scanner);
  return afterKey(scanner);
}

function afterKey(scanner: TypeScanner): boolean {
  if (!eat(scanner, "?")) eat(scanner, "!");
  if (at(scanner, "(") || at(scanner, "<")) return then(scanner, typeParameters, parameters, methodTail);
  return then(scanner, annotation, memberEnd);
}

function methodTail(scanner: TypeScanner): boolean {
  return eat(scanner, ":") ? then(scanner, returnType, memberEnd) : then(scanner, memberEnd);
}

function memberEnd(scanner: TypeScanner): boolean {
  const isSeparated = eat(scanner, ";") || eat(scanner, ",") || scanner.newlineBefore || at(scanner, "}");
  return isSeparated || mismatch(scanner, '";"');
}

/** `A`, `A?`, `...A`, `label: A` or `label?: A`, or the end of the tuple. */
export function tupleElement(scanner: TypeScanner): boolean {
  if (eat(scanner, "]")) return true;
  eat(scanner, "...");
  const following = has(scanner, WORD) ? peek(scanner) : null;
  if (following !== ":" && following !== "?") return then(scanner, type, tupleTail);
  next(scanner);
  eat(scanner, "?");
  if (!eat(scanner, ":")) return then(scanner, tupleTail);
  eat(scanner, "...");
  return then(scanner, type, tupleTail);
}

function tupleTail(scanner: TypeScanner): boolean {
  eat(scanner, "?");
  return eat(scanner, ",") ? then(scanner, tupleElement) : want(scanner, "]");
}

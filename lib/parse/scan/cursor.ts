// The moves that every part of the grammar makes over tokens.
import { note } from "../../diagnostics/messages.ts";
import { expected } from "./errors.ts";
import { next } from "./scanner.ts";
import type { Scanner } from "./state.ts";
import { IDENTIFIER, type Token } from "./tokens.ts";

/** Whether the current token is `token`. Unlike a comparison, it leaves the type checker no stale knowledge. */
export function at(scanner: Scanner, token: Token): boolean {
  return scanner.token === token;
}

export function has(scanner: Scanner, traits: number): boolean {
  return (scanner.traits & traits) !== 0;
}

/** Passes the current token if it is `token`. */
export function eat(scanner: Scanner, token: Token): boolean {
  if (scanner.token !== token) return false;
  next(scanner);
  return true;
}

export function expect(scanner: Scanner, token: Token): void {
  if (scanner.token !== token) missing(scanner, token);
  next(scanner);
}

/** Fails for want of `token`. */
export function missing(scanner: Scanner, token: Token): never {
  const looksTyped = !scanner.isTypeScript && (at(scanner, ":") || at(scanner, "as") || at(scanner, "satisfies"));
  const notes = looksTyped ? [note('If this is TypeScript, the file needs the "ts" or "tsx" loader.')] : [];
  expected(scanner, `"${token}"`, notes, token);
}

/** Whether a statement may end here. */
export function atStatementEnd(scanner: Scanner): boolean {
  const token = scanner.token;
  return token === ";" || scanner.newlineBefore || token === "}" || token === "end of file";
}

/** Passes a semicolon, or the place where one is implied. */
export function semicolon(scanner: Scanner): void {
  if (scanner.token === ";") next(scanner);
  else if (!atStatementEnd(scanner)) missing(scanner, ";");
}

/** Goes to the first token at or after `position`. An earlier `previousEnd` leads back to its token. */
export function moveTo(scanner: Scanner, position: number): void {
  scanner.end = position;
  next(scanner);
}

/** The token after the current one. Its traits go to `peekedTraits` and `peekedNewline`. */
export function peek(scanner: Scanner): Token {
  const { token, traits, start, end, value, previousEnd, newlineBefore, annotations } = scanner;
  next(scanner);
  const peeked = scanner.token;
  scanner.peekedTraits = scanner.traits;
  scanner.peekedNewline = scanner.newlineBefore;
  scanner.token = token;
  scanner.traits = traits;
  scanner.start = start;
  scanner.end = end;
  scanner.value = value;
  scanner.previousEnd = previousEnd;
  scanner.newlineBefore = newlineBefore;
  scanner.annotations = annotations;
  return peeked;
}

/** Whether `token` comes after the current token, on the same line. */
export function isFollowedBy(scanner: Scanner, token: Token): boolean {
  return peek(scanner) === token && !scanner.peekedNewline;
}

/** Whether an identifier comes after the current token, on the same line. */
export function isFollowedByName(scanner: Scanner): boolean {
  peek(scanner);
  return (scanner.peekedTraits & IDENTIFIER) !== 0 && !scanner.peekedNewline;
}

// What the rest of the parser asks of types: to pass one, or to find out whether one is there.
import { codeAt } from "../../scan/characters.ts";
import { at, eat, has, moveTo } from "../../scan/cursor.ts";
import { expected, PastLimit, SyntaxFailure } from "../../scan/errors.ts";
import { next } from "../../scan/scanner.ts";
import { IDENTIFIER, PRECEDENCE, STARTS_EXPRESSION } from "../../scan/tokens.ts";
import { type Goal, match, then, type TypeScanner } from "./goals.ts";
import { annotation, closeAngle, returnType, type, typeArguments } from "./grammar.ts";
import { bracketedKey, objectType } from "./members.ts";
import { typeParameters } from "./signatures.ts";

export function skip(scanner: TypeScanner, goal: Goal): void {
  if (!match(scanner, goal)) expected(scanner, scanner.types.wanted);
}

export function skipType(scanner: TypeScanner): void {
  skip(scanner, type);
}

export function skipTypeList(scanner: TypeScanner): void {
  do skip(scanner, type); while (eat(scanner, ","));
}

/** Passes `: T`, if it is there. */
export function skipAnnotation(scanner: TypeScanner): void {
  if (eat(scanner, ":")) skip(scanner, type);
}

export function skipReturnType(scanner: TypeScanner): void {
  skip(scanner, returnType);
}

/** Passes `<T>` after the name of a declaration, if it is there. */
export function skipTypeParameters(scanner: TypeScanner): void {
  if (at(scanner, "<")) skip(scanner, typeParameters);
}

export function skipTypeArguments(scanner: TypeScanner): void {
  skip(scanner, typeArguments);
}

export function skipObjectType(scanner: TypeScanner): void {
  skip(scanner, objectType);
}

/** Passes `key: string]: T`. */
export function skipIndexSignature(scanner: TypeScanner): void {
  skip(scanner, bracketedKey);
  skip(scanner, annotation);
}

/** Passes the `<T>` of `<T>value`. */
export function skipTypeAssertion(scanner: TypeScanner): void {
  next(scanner);
  then(scanner, closeAngle);
  skip(scanner, type);
}

/** Matches `goal` on a guess. The text may be an expression, even one that does not scan as a type. */
function guess(scanner: TypeScanner, goal: Goal): boolean {
  const types = scanner.types;
  types.angleEnds ??= new Map();
  try {
    if (match(scanner, goal)) return true;
  } catch (thrown) {
    if (!(thrown instanceof SyntaxFailure) || thrown instanceof PastLimit) throw thrown;
  }
  // In `a < b < c < d`, the guess at each `<` would otherwise read to the end again.
  while (types.openAngles.length > 1) types.angleEnds.set(types.openAngles.pop()!, -1);
  types.openAngles.length = types.goals.length = 0;
  return false;
}

function goBack(scanner: TypeScanner, mark: number): false {
  moveTo(scanner, mark);
  return false;
}

/** After an expression, passes `<T>` if it is type arguments and not a comparison. */
export function trySkipTypeArguments(scanner: TypeScanner): boolean {
  const mark = scanner.previousEnd;
  const knownEnd = scanner.types.angleEnds?.get(scanner.start);
  if (knownEnd === -1) return false;
  if (knownEnd !== undefined) moveTo(scanner, knownEnd);
  else if (!guess(scanner, typeArguments)) return goBack(scanner, mark);
  return canFollowTypeArguments(scanner) || goBack(scanner, mark);
}

/** TypeScript's rule: `a<b>(c)` is a call and `a<b>;` an instantiation, but `a < b > c` compares. */
function canFollowTypeArguments(scanner: TypeScanner): boolean {
  const adjacent = codeAt(scanner.text, scanner.previousEnd);
  if (adjacent === 61 || adjacent === 62) return false;
  if (at(scanner, "(") || at(scanner, "`")) return true;
  if (at(scanner, "+") || at(scanner, "-") || at(scanner, "<") || at(scanner, ">")) return false;
  const isOperatorWord = has(scanner, IDENTIFIER) && has(scanner, PRECEDENCE);
  return scanner.newlineBefore || isOperatorWord || at(scanner, "/") || !has(scanner, STARTS_EXPRESSION);
}

/** Passes `<T>` if it can be type parameters and `(` follows. */
export function trySkipTypeParameters(scanner: TypeScanner): boolean {
  const mark = scanner.previousEnd;
  return (guess(scanner, typeParameters) && at(scanner, "(")) || goBack(scanner, mark);
}

/** At a colon, passes it and a type if `=>` follows. */
export function trySkipArrowReturnType(scanner: TypeScanner): boolean {
  const mark = scanner.previousEnd;
  next(scanner);
  return (guess(scanner, returnType) && at(scanner, "=>")) || goBack(scanner, mark);
}

/** At `<`, whether what follows cannot be JSX: `<T,`, `<T = U` or `<T extends U`. */
export function atGenericArrow(scanner: TypeScanner): boolean {
  const mark = scanner.previousEnd;
  const start = scanner.start;
  next(scanner);
  eat(scanner, "const");
  let isArrow = false;
  if (has(scanner, IDENTIFIER)) {
    next(scanner);
    isArrow = eat(scanner, "extends")
      ? !at(scanner, "=") && !at(scanner, "/") && codeAt(scanner.text, scanner.start) !== 62
      : at(scanner, ",") || at(scanner, "=");
  }
  moveTo(scanner, start);
  scanner.previousEnd = mark;
  return isArrow;
}

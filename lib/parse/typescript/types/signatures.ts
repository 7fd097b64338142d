// The goals for function types, their parameters, and type parameters.
import { at, eat, has, moveTo, peek } from "../../scan/cursor.ts";
import { next } from "../../scan/scanner.ts";
import { IDENTIFIER, type Token, WORD } from "../../scan/tokens.ts";
import { mismatch, then, type TypeScanner, want } from "./goals.ts";
import { annotation, closeAngle, returnType, type } from "./grammar.ts";

/** At `(`, whether parameters follow rather than a type in parentheses. It looks no further than the first target. */
export function atFunctionType(scanner: TypeScanner): boolean {
  const mark = scanner.previousEnd;
  next(scanner);
  const isFunction = at(scanner, ")") || at(scanner, "...") || (skipTarget(scanner) && endsParameter(scanner));
  moveTo(scanner, mark);
  return isFunction;
}

function endsParameter(scanner: TypeScanner): boolean {
  return at(scanner, ":") || at(scanner, ",") || at(scanner, "?") || (eat(scanner, ")") && at(scanner, "=>"));
}

/** Passes a name, or a pattern of names. */
function skipTarget(scanner: TypeScanner): boolean {
  if (has(scanner, IDENTIFIER) || at(scanner, "this")) {
    next(scanner);
    return true;
  }
  if (!at(scanner, "{") && !at(scanner, "[")) return false;
  let depth = 0;
  let previous: Token = ",";
  do {
    const token: Token = scanner.token;
    const startsItem = previous === "," || previous === ":" || previous === "{" || previous === "[" ||
      previous === "...";
    if (token === "}" || token === "]") {
      depth--;
    } else if (token !== "," && token !== ":") {
      if (!startsItem) return false;
      if (token === "{" || token === "[") depth++;
      else if (token !== "..." && !has(scanner, IDENTIFIER) && !atPatternKey(scanner)) return false;
    }
    previous = token;
    next(scanner);
  } while (depth > 0);
  return true;
}

function atPatternKey(scanner: TypeScanner): boolean {
  return (has(scanner, WORD) || at(scanner, "string") || at(scanner, "number")) && peek(scanner) === ":";
}

export function functionType(scanner: TypeScanner): boolean {
  return then(scanner, typeParameters, parameters, arrowAndResult);
}

function arrowAndResult(scanner: TypeScanner): boolean {
  return want(scanner, "=>") && then(scanner, returnType);
}

export function parameters(scanner: TypeScanner): boolean {
  return want(scanner, "(") && parameter(scanner);
}

function parameter(scanner: TypeScanner): boolean {
  if (eat(scanner, ")")) return true;
  eat(scanner, "...");
  if (!skipTarget(scanner)) return mismatch(scanner, "a parameter");
  eat(scanner, "?");
  return then(scanner, annotation, parameterTail);
}

function parameterTail(scanner: TypeScanner): boolean {
  return eat(scanner, ",") ? parameter(scanner) : want(scanner, ")");
}

/** `<const A extends B = C, in out D>`, if it is there. */
export function typeParameters(scanner: TypeScanner): boolean {
  return !eat(scanner, "<") || eat(scanner, ">") || typeParameter(scanner);
}

function typeParameter(scanner: TypeScanner): boolean {
  skipVariance(scanner);
  if (!has(scanner, IDENTIFIER)) return mismatch(scanner, "the name of a type parameter");
  next(scanner);
  return eat(scanner, "extends") ? then(scanner, type, typeParameterDefault) : typeParameterDefault(scanner);
}

/** Passes the modifiers of a type parameter. */
export function skipVariance(scanner: TypeScanner): void {
  while (at(scanner, "const") || at(scanner, "in") || (at(scanner, "out") && isModifier(scanner))) next(scanner);
}

function isModifier(scanner: TypeScanner): boolean {
  return peek(scanner) !== "extends" && (scanner.peekedTraits & WORD) !== 0;
}

function typeParameterDefault(scanner: TypeScanner): boolean {
  return eat(scanner, "=") ? then(scanner, type, typeParametersTail) : then(scanner, typeParametersTail);
}

function typeParametersTail(scanner: TypeScanner): boolean {
  return eat(scanner, ",") && has(scanner, WORD) ? typeParameter(scanner) : closeAngle(scanner);
}

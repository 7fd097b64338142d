// Reduces a type to what decorator metadata can say of it, as `tsc` does when it sees one file at a time.
//
//   string[]  →  Array        "a" | "b"  →  String        A | null  →  A, or Object under strictNullChecks
import * as b from "../../../ast/builders.ts";
import type { Identifier, MemberExpression, TSTypeKeyword, TypeHint } from "../../../ast/nodes.ts";
import { at, eat, expect, has, moveTo, peek } from "../../scan/cursor.ts";
import { next } from "../../scan/scanner.ts";
import { IDENTIFIER, WORD } from "../../scan/tokens.ts";
import type { TypeScanner } from "./goals.ts";
import { primaryType, referenceTail, skipPredicateHead, unionType } from "./grammar.ts";
import { member } from "./members.ts";
import type { TypeNames } from "./names.ts";
import { atFunctionType, skipVariance } from "./signatures.ts";
import { skip, skipType, skipTypeParameters } from "./skip.ts";

type HintScanner = TypeScanner & { referenceCount: number };

/** A hint, or a type that a union or an intersection treats specially. */
type Reduced = TypeHint | "never" | "unknown" | "any" | "nullish";

/** The operands read so far, inside one pair of parentheses or one conditional type. */
interface Level {
  readonly closer: ")" | ":" | null;
  union: Reduced[];
  intersection: Reduced[];
}

const BY_WORD: ReadonlyMap<string, TSTypeKeyword["name"]> = new Map([
  ["string", "String"],
  ["number", "Number"],
  ["boolean", "Boolean"],
  ["true", "Boolean"],
  ["false", "Boolean"],
  ["bigint", "BigInt"],
  ["symbol", "Symbol"],
  ["object", "Object"],
  ["void", "undefined"],
]);

/** Reads a parameter's annotation, if it has one. A rest parameter has the type of its elements. */
export function parameterHint(scanner: HintScanner, isRest: boolean): TypeHint {
  if (!eat(scanner, ":")) return b.tsTypeKeyword("Object");
  if (!isRest) return annotationHint(scanner);
  const start = scanner.previousEnd;
  skipType(scanner);
  const end = scanner.previousEnd;
  const text = scanner.text.slice(start, end);
  const generic = /^\s*[\w$.]+\s*</.exec(text);
  let hint: TypeHint = b.tsTypeKeyword("Object");
  if (text.endsWith("[]") || (generic !== null && text.endsWith(">"))) {
    moveTo(scanner, text.endsWith("[]") ? start : start + generic![0].length);
    hint = toHint(reduceType(scanner, end - 2));
  }
  moveTo(scanner, end);
  return hint;
}

/** Passes the `<T>` of a class or a type, if it is there. For metadata, it declares them in the current scope. */
export function declareTypeParameters(scanner: HintScanner): void {
  if (!at(scanner, "<")) return;
  const start = scanner.end;
  skipTypeParameters(scanner);
  if (scanner.types.names !== null) readTypeParameters(scanner, start, scanner.types.names);
}

/**
 * Keeps the `<T>` that was just passed for the body of the function at `functionStart`. `start` is where its `<` ends.
 * A method's own metadata does not see it: `tsc` looks those names up from the class.
 */
export function keepTypeParameters(scanner: HintScanner, start: number, functionStart: number): void {
  const { names } = scanner.types;
  if (names === null) return;
  const outer = names.open(start);
  readTypeParameters(scanner, start, names);
  names.keepForBody(functionStart);
  names.close(outer, scanner.previousEnd);
}

/** Reads a list that is known to be well formed again, for the names and the constraints. */
function readTypeParameters(scanner: HintScanner, start: number, names: TypeNames): void {
  const end = scanner.previousEnd;
  moveTo(scanner, start);
  while (has(scanner, WORD)) {
    skipVariance(scanner);
    const name = scanner.value;
    next(scanner);
    const hint = eat(scanner, "extends") ? annotationHint(scanner) : b.tsTypeKeyword("Object");
    names.declare(name, { kind: "parameter", hint });
    if (eat(scanner, "=")) skipType(scanner);
    if (!eat(scanner, ",")) break;
  }
  moveTo(scanner, end);
}

/** Reads a type or a predicate. */
export function annotationHint(scanner: HintScanner): TypeHint {
  const predicate = skipPredicateHead(scanner);
  if (predicate === null) return toHint(reduceType(scanner, -1));
  if (predicate !== "asserts") skipType(scanner);
  return b.tsTypeKeyword(predicate === "is" ? "Boolean" : "undefined");
}

/** Reads what follows the name and the type parameters of an interface. */
export function interfaceHint(scanner: HintScanner): TypeHint {
  const bases: TypeHint[] = [];
  while (eat(scanner, "extends") || eat(scanner, "implements")) {
    do bases.push(annotationHint(scanner)); while (eat(scanner, ","));
  }
  return objectHint(scanner, bases);
}

/** Reads the braces of an object type, of which only a call signature matters. */
function objectHint(scanner: HintScanner, bases: readonly TypeHint[]): TypeHint {
  let isCallable = false;
  expect(scanner, "{");
  while (!eat(scanner, "}")) {
    isCallable ||= at(scanner, "(") || at(scanner, "<");
    skip(scanner, member);
  }
  return scanner.types.names!.objectType(isCallable ? [b.tsTypeKeyword("Function")] : bases);
}

function toHint(reduced: Reduced): TypeHint {
  if (typeof reduced !== "string") return reduced;
  return b.tsTypeKeyword(reduced === "any" || reduced === "unknown" ? "Object" : "undefined");
}

/** A `[]` at `ignoredBrackets` ends the type. */
function reduceType(scanner: HintScanner, ignoredBrackets: number): Reduced {
  const outer: Level[] = [];
  let level: Level = { closer: null, union: [], intersection: [] };
  while (true) {
    while (at(scanner, "|") || at(scanner, "&") || (at(scanner, "readonly") && peek(scanner) !== ".")) next(scanner);
    if (at(scanner, "(") && !atFunctionType(scanner)) {
      next(scanner);
      outer.push(level);
      level = { closer: ")", union: [], intersection: [] };
      continue;
    }
    let operand = reduceOperand(scanner);
    while (true) {
      level.intersection.push(reduceSuffixes(scanner, operand, ignoredBrackets));
      if (at(scanner, "&")) break;
      level.union.push(combine(scanner, level.intersection.splice(0), true));
      if (at(scanner, "|")) break;
      if (!scanner.newlineBefore && eat(scanner, "extends")) {
        // A conditional type is the union of its branches.
        skip(scanner, unionType);
        expect(scanner, "?");
        level.union = [];
        outer.push(level);
        level = { closer: ":", union: [], intersection: [] };
        break;
      }
      operand = combine(scanner, level.union, false);
      const closer = level.closer;
      if (closer === null) return operand;
      expect(scanner, closer);
      level = outer.pop()!;
      if (closer === ":") {
        level.union.push(operand);
        break;
      }
    }
  }
}

function reduceSuffixes(scanner: HintScanner, operand: Reduced, ignoredBrackets: number): Reduced {
  while (!scanner.newlineBefore && scanner.start !== ignoredBrackets && eat(scanner, "[")) {
    const isArray = at(scanner, "]");
    if (!isArray) skipType(scanner);
    expect(scanner, "]");
    operand = b.tsTypeKeyword(isArray ? "Array" : "Object");
  }
  return operand;
}

function reduceOperand(scanner: HintScanner): Reduced {
  const { token, value } = scanner;
  if (has(scanner, WORD) && peek(scanner) !== ".") {
    const keyword = BY_WORD.get(value);
    const special = value === "null" || value === "undefined" ? "nullish" : value;
    if (
      keyword !== undefined || special === "nullish" || special === "never" || special === "unknown" ||
      special === "any"
    ) {
      next(scanner);
      return keyword === undefined ? special as Reduced : b.tsTypeKeyword(keyword);
    }
  }
  if (token === "keyof" || token === "unique") {
    skip(scanner, primaryType);
    reduceSuffixes(scanner, "any", -1);
    return b.tsTypeKeyword("Object");
  }
  if (token === "{") return objectHint(scanner, []);
  const isConstructorType = token === "new" || (token === "abstract" && peek(scanner) === "new");
  if (has(scanner, IDENTIFIER) && token !== "infer" && !isConstructorType) return reduceReference(scanner);
  const literal = token === "-" ? peek(scanner) : token;
  skip(scanner, primaryType);
  if (isConstructorType) return scanner.types.names!.constructorType();
  if (token === "(" || token === "<") return b.tsTypeKeyword("Function");
  if (token === "[") return b.tsTypeKeyword("Array");
  return b.tsTypeKeyword(token === "`" ? "String" : BY_WORD.get(literal) ?? "Object");
}

function reduceReference(scanner: HintScanner): TypeHint {
  const start = scanner.start;
  let name: Identifier | MemberExpression = b.identifier(scanner.value, scanner.referenceCount++, start, scanner.end);
  next(scanner);
  while (at(scanner, ".") && peek(scanner) && (scanner.peekedTraits & WORD) !== 0) {
    next(scanner);
    name = b.member(name, b.name(scanner.value, scanner.start, scanner.end), false, start, scanner.end);
    next(scanner);
  }
  skip(scanner, referenceTail);
  return scanner.types.names!.reference(name);
}

/** Operands that are all spelled alike give one of them. What others give depends on what their names mean. */
function combine(scanner: HintScanner, operands: readonly Reduced[], isIntersection: boolean): Reduced {
  if (operands.length === 1) return operands[0];
  const hints: TypeHint[] = [];
  for (const operand of operands) {
    if (operand === (isIntersection ? "never" : "unknown") || operand === "any") return toHint(operand);
    if (operand === "never" || operand === "unknown") continue;
    if (operand === "nullish" && !scanner.settings.typescript.strictNullChecks) continue;
    hints.push(toHint(operand));
  }
  if (hints.length <= 1) return hints[0] ?? b.tsTypeKeyword("undefined");
  const spelling = ({ start, end }: TypeHint): string => scanner.text.slice(start, end);
  const isOneName = hints.every((hint) => hint.type === "TSTypeReference" && spelling(hint) === spelling(hints[0]));
  return isOneName ? hints[0] : scanner.types.names!.combination(hints, isIntersection);
}

// The goals for a type: operands joined by `|` and `&`, and conditional types.
import { codeAt } from "../../scan/characters.ts";
import { at, eat, has, moveTo, peek } from "../../scan/cursor.ts";
import { next } from "../../scan/scanner.ts";
import { scanTemplateText } from "../../scan/strings.ts";
import { IDENTIFIER, WORD } from "../../scan/tokens.ts";
import { mismatch, then, type TypeScanner, want } from "./goals.ts";
import { objectType, tupleElement } from "./members.ts";
import { atFunctionType, functionType } from "./signatures.ts";

export function type(scanner: TypeScanner): boolean {
  return then(scanner, conditionalTail) && unionType(scanner);
}

/** A type that is not itself conditional. */
export function unionType(scanner: TypeScanner): boolean {
  while (scanner.token === "|" || scanner.token === "&") next(scanner);
  return then(scanner, typeSuffix) && primaryType(scanner);
}

/** A type, or a predicate such as `a is T` or `asserts a`. */
export function returnType(scanner: TypeScanner): boolean {
  return skipPredicateHead(scanner) === "asserts" || type(scanner);
}

/** Passes `a is`, `asserts a is` or `asserts a`, and says which. Only the last has no type after it. */
export function skipPredicateHead(scanner: TypeScanner): "is" | "asserts is" | "asserts" | null {
  if (!has(scanner, IDENTIFIER) && !at(scanner, "this")) return null;
  const following = peek(scanner);
  if (scanner.peekedNewline) return null;
  const asserts = at(scanner, "asserts") && (following === "this" || (scanner.peekedTraits & IDENTIFIER) !== 0);
  if (!asserts && following !== "is") return null;
  next(scanner);
  next(scanner);
  if (!asserts) return "is";
  if (!scanner.newlineBefore && eat(scanner, "is")) return "asserts is";
  // In `asserts is T`, the first word is a parameter.
  return following === "is" && !scanner.newlineBefore && has(scanner, WORD) ? "is" : "asserts";
}

function conditionalTail(scanner: TypeScanner): boolean {
  if (scanner.token !== "extends" || scanner.newlineBefore) return true;
  next(scanner);
  return then(scanner, unionType, branches);
}

function branches(scanner: TypeScanner): boolean {
  return want(scanner, "?") && then(scanner, type, colon, type);
}

function colon(scanner: TypeScanner): boolean {
  return want(scanner, ":");
}

function closeParenthesis(scanner: TypeScanner): boolean {
  return want(scanner, ")");
}

export function closeBracket(scanner: TypeScanner): boolean {
  return want(scanner, "]");
}

function typeSuffix(scanner: TypeScanner): boolean {
  if (scanner.token === "|" || scanner.token === "&") return then(scanner, unionType);
  if (scanner.newlineBefore) return true;
  if (eat(scanner, "!")) return then(scanner, typeSuffix);
  if (!eat(scanner, "[")) return true;
  return eat(scanner, "]") ? then(scanner, typeSuffix) : then(scanner, type, closeBracket, typeSuffix);
}

/** One operand of a union, without any `[]` after it. */
export function primaryType(scanner: TypeScanner): boolean {
  switch (scanner.token) {
    case "identifier":
      return typeReference(scanner);
    case "string":
    case "number":
    case "bigint":
    case "void":
    case "null":
    case "true":
    case "false":
    case "this":
    case "const":
      next(scanner);
      return true;
    case "-":
      next(scanner);
      return eat(scanner, "number") || eat(scanner, "bigint") || mismatch(scanner, "a number");
    case "{":
      return then(scanner, objectType);
    case "[":
      next(scanner);
      return then(scanner, tupleElement);
    case "(":
      return atFunctionType(scanner)
        ? then(scanner, functionType)
        : eat(scanner, "(") && then(scanner, type, closeParenthesis);
    case "<":
      return then(scanner, functionType);
    case "abstract":
      return peek(scanner) === "new" ? eat(scanner, "abstract") && then(scanner, primaryType) : typeReference(scanner);
    case "new":
      next(scanner);
      return then(scanner, functionType);
    case "`":
      return templateText(scanner);
    case "typeof":
      next(scanner);
      if (at(scanner, "import")) return importType(scanner);
      return has(scanner, WORD) ? typeReference(scanner) : mismatch(scanner, "a name");
    case "import":
      return importType(scanner);
    case "keyof":
    case "readonly":
    case "unique":
      next(scanner);
      return atTypeStart(scanner) ? then(scanner, primaryType) : referenceTail(scanner);
    case "infer":
      return inferType(scanner);
    default:
      return has(scanner, IDENTIFIER) ? typeReference(scanner) : mismatch(scanner, "a type");
  }
}

function atTypeStart(scanner: TypeScanner): boolean {
  if (has(scanner, WORD)) return !at(scanner, "extends") && !at(scanner, "in");
  return ["(", "[", "{", "`", "-", "string", "number", "bigint"].includes(scanner.token);
}

/** The types that are words of their own, so that `a as number < b` is a comparison. */
function takesNoArguments(name: string): boolean {
  return /^(?:any|unknown|never|undefined|string|number|boolean|bigint|symbol|object)$/.test(name);
}

function typeReference(scanner: TypeScanner): boolean {
  const name = scanner.value;
  next(scanner);
  return ((at(scanner, "<") || at(scanner, "<<")) && takesNoArguments(name)) || referenceTail(scanner);
}

/** The `.b.c<T>` of `a.b.c<T>`. */
export function referenceTail(scanner: TypeScanner): boolean {
  while (eat(scanner, ".")) {
    if (!has(scanner, WORD) && !at(scanner, "private name")) return mismatch(scanner, "a name");
    next(scanner);
  }
  return scanner.newlineBefore || (scanner.token !== "<" && scanner.token !== "<<") || typeArguments(scanner);
}

/** `import("a", { with: {} }).B`. The attributes have the form of an object type. */
function importType(scanner: TypeScanner): boolean {
  next(scanner);
  return want(scanner, "(") && then(scanner, type, importArgumentsTail, referenceTail);
}

function importArgumentsTail(scanner: TypeScanner): boolean {
  return eat(scanner, ",") && !at(scanner, ")") ? then(scanner, type, importArgumentsTail) : want(scanner, ")");
}

function inferType(scanner: TypeScanner): boolean {
  next(scanner);
  if (!has(scanner, IDENTIFIER)) return referenceTail(scanner);
  next(scanner);
  return !eat(scanner, "extends") || then(scanner, unionType, afterInferConstraint);
}

/** Where a conditional type may stand, `infer A extends B ? C : D` is one, and `B` was no constraint. */
function afterInferConstraint(scanner: TypeScanner): boolean {
  return !at(scanner, "?") || scanner.types.goals.at(-2) !== conditionalTail || then(scanner, branches);
}

function templateText(scanner: TypeScanner): boolean {
  const { isLast } = scanTemplateText(scanner);
  next(scanner);
  return isLast || then(scanner, type, templateTail);
}

function templateTail(scanner: TypeScanner): boolean {
  return at(scanner, "}") ? templateText(scanner) : mismatch(scanner, '"}"');
}

/** `<A, B>`, from a token that starts with `<`. */
export function typeArguments(scanner: TypeScanner): boolean {
  scanner.types.openAngles.push(scanner.start);
  moveTo(scanner, scanner.start + 1);
  return then(scanner, type, typeArgumentsTail);
}

function typeArgumentsTail(scanner: TypeScanner): boolean {
  if (eat(scanner, ",")) return then(scanner, type, typeArgumentsTail);
  if (!closeAngle(scanner)) return false;
  const { openAngles, angleEnds } = scanner.types;
  const start = openAngles.pop()!;
  if (openAngles.length > 0) angleEnds?.set(start, scanner.previousEnd);
  return true;
}

/** Passes one `>`, which may be the first character of `>>` or `>=`. */
export function closeAngle(scanner: TypeScanner): boolean {
  if (codeAt(scanner.text, scanner.start) !== 62) return mismatch(scanner, '">"');
  moveTo(scanner, scanner.start + 1);
  return true;
}

/** `: T`, if it is there. */
export function annotation(scanner: TypeScanner): boolean {
  return !eat(scanner, ":") || then(scanner, type);
}

// The built-in constructor that a type comes down to, through the file's own aliases, enums and constraints.
//
//   type Id = string & { brand: 1 };   enum Role { Admin = "a" }      Id | Role  →  String
import type { TSTypeKeyword, TSTypeReference, TypeHint } from "../../../ast/nodes.ts";
import { run, type Task } from "../../../algorithms/trampoline.ts";
import type { Combination, TypeNames } from "./names.ts";

type Keyword = TSTypeKeyword["name"];

const PRIMITIVES: ReadonlySet<Keyword> = new Set(["String", "Number", "Boolean", "BigInt", "Symbol", "undefined"]);

/** `Object` also stands for a class, and for what this file does not show. */
export function keywordOf(hint: TypeHint, names: TypeNames): Keyword {
  return run(evaluate(hint, false, names));
}

/** `tsc` goes by the form of an annotation, but by the meaning of a type that `isNamed`. */
function* evaluate(hint: TypeHint, isNamed: boolean, names: TypeNames): Task<Keyword> {
  if (hint.type === "TSTypeReference") return (yield evaluateName(hint, names)) as Keyword;
  const combination = names.combinations.get(hint);
  if (combination === undefined) return hint.name;
  const keywords: Keyword[] = [];
  for (const operand of combination.operands) keywords.push((yield evaluate(operand, isNamed, names)) as Keyword);
  return combine(combination, keywords, isNamed);
}

function combine({ operator }: Combination, keywords: readonly Keyword[], isNamed: boolean): Keyword {
  if (operator === "+") return keywords.includes("String") ? "String" : "Number";
  if (operator === "new") return isNamed ? "Object" : "Function";
  if (operator === "{}") return isNamed && keywords.includes("Function") ? "Function" : "Object";
  if (isNamed && operator === "&") return keywords.find((keyword) => PRIMITIVES.has(keyword)) ?? "Object";
  const [first] = keywords;
  return keywords.every((keyword) => keyword === first) && (!isNamed || PRIMITIVES.has(first)) ? first : "Object";
}

function* evaluateName(hint: TSTypeReference, names: TypeNames): Task<Keyword> {
  const found = names.find(hint);
  if (found === undefined) {
    const name = hint.typeName.type === "Identifier" ? hint.typeName.name : "";
    return name === "Array" || name === "ReadonlyArray" ? "Array" : "Object";
  }
  const { meaning } = found;
  if (meaning === undefined || !("hint" in meaning)) return "Object";
  if (found.keyword !== undefined) return found.keyword;
  // One that depends on itself finds this.
  found.keyword = "Object";
  const keyword = (yield evaluate(meaning.hint, true, names)) as Keyword;
  return found.keyword = meaning.kind !== "parameter" || PRIMITIVES.has(keyword) ? keyword : "Object";
}

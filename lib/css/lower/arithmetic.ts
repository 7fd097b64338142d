// Works out the value of `calc(h + 2 * 15)` and the like, where every name stands for a known number.
import {
  functionName,
  isDelim,
  isNumeric,
  keywordOf,
  splitAtCommas,
  type Token,
  type Tokens,
  unitOf,
} from "../ast/tokens.ts";
import { mapTokens, someToken } from "../ast/traverse.ts";

export interface Quantity {
  readonly value: number;
  /** "" for a number, and "%" for a percentage. */
  readonly unit: string;
}

type QuantityOf = (token: Token | undefined) => Quantity | null;

function product(tokens: Tokens, quantityOf: QuantityOf): Quantity | null {
  let result = quantityOf(tokens[0]);
  for (let index = 1; index < tokens.length && result !== null; index += 2) {
    const operand = quantityOf(tokens[index + 1]);
    const isProduct = isDelim(tokens[index], "*");
    if (operand === null || !(isProduct || isDelim(tokens[index], "/"))) return null;
    if (operand.unit !== "" && (result.unit !== "" || !isProduct)) return null;
    const value = isProduct ? result.value * operand.value : result.value / operand.value;
    result = { value, unit: result.unit || operand.unit };
  }
  return result;
}

function sum(tokens: Tokens, quantityOf: QuantityOf): Quantity | null {
  let total = null as Quantity | null;
  for (let start = 0, end = 0; end <= tokens.length; end++) {
    const isLast = end === tokens.length;
    if (!isLast && !isDelim(tokens[end], "+") && !isDelim(tokens[end], "-")) continue;
    if (!isLast && !(tokens[end].space && tokens[end + 1]?.space)) return null;
    const term = product(tokens.slice(start, end), quantityOf);
    if (term === null || (total !== null && total.unit !== term.unit)) return null;
    const value = isDelim(tokens[start - 1], "-") ? -term.value : term.value;
    total = { value: (total?.value ?? 0) + value, unit: term.unit };
    start = end + 1;
  }
  return total;
}

function isOtherFunction(token: Token): boolean {
  return token.kind === "function" && !/^(?:abs|calc|clamp|max|min)$/.test(functionName(token));
}

function apply(name: string, values: readonly number[]): number {
  if (name === "min") return values.reduce((least, value) => Math.min(least, value));
  if (name === "max") return values.reduce((most, value) => Math.max(most, value));
  if (name === "clamp" && values.length === 3) return Math.max(values[0], Math.min(values[1], values[2]));
  if (name === "abs" && values.length === 1) return Math.abs(values[0]);
  return name === "calc" && values.length === 1 ? values[0] : NaN;
}

function call(name: string, tokens: Tokens, quantityOf: QuantityOf): Quantity | null {
  const operands = splitAtCommas(tokens).map((part) => sum(part, quantityOf));
  const unit = operands[0]?.unit;
  if (unit === undefined || operands.some((operand) => operand?.unit !== unit)) return null;
  return { value: apply(name, operands.map((operand) => operand!.value)), unit };
}

/** Null for what is not valid, not finite, or not known. */
export function evaluate(expression: Token, names: ReadonlyMap<string, number>): Quantity | null {
  if (someToken([expression], isOtherFunction)) return null;
  const known = new Map<Token | undefined, Quantity | null>();
  const quantityOf: QuantityOf = (token) => known.get(token) ?? null;

  function compute(token: Token, parent: Token | null): Quantity | null {
    if (isNumeric(token)) return { value: Number(token.text), unit: unitOf(token) };
    if (token.kind === "ident") return { value: names.get(keywordOf(token)) ?? NaN, unit: "" };
    if (token.kind === "(") return parent === null ? null : sum(token.children!, quantityOf);
    return token.kind === "function" ? call(functionName(token), token.children!, quantityOf) : null;
  }

  mapTokens([expression], (token, parent) => {
    const quantity = compute(token, parent);
    if (Number.isFinite(quantity?.value)) known.set(token, quantity);
    return token;
  });
  return quantityOf(expression);
}

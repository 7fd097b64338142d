// calc(1px + 2px * 3 - 10%) → calc(7px - 10%)      calc(2 * 8px) → 16px
import { formatExactly } from "../ast/numbers.ts";
import {
  functionName,
  isDelim,
  isNumeric,
  numeric,
  replacing,
  type Token,
  token,
  type Tokens,
  unitOf,
  withChildren,
  withSpace,
} from "../ast/tokens.ts";

/** A product in a sum. */
interface Term {
  readonly isNegative: boolean;
  readonly tokens: Tokens;
}

/** In these a negative value is as valid outside `calc()` as inside. Elsewhere only `calc()` clamps it. */
const TAKE_NEGATIVES =
  /^(?:margin|inset|top$|right$|bottom$|left$|translate$|transform$|text-indent$|letter-spacing$|z-index$|order$|outline-offset$)/;
const TAKE_FRACTIONS = /^(?:line-height|opacity|flex-grow|flex-shrink|scale)$/;
const TAKE_INTEGERS = /^(?:--|(?:z-index|order|font-weight|column-count)$)/;

function isMath(parent: Token | null): boolean {
  return parent !== null && (parent.kind === "(" || /^(?:calc|min|max|clamp)$/.test(functionName(parent)));
}

function valueOf(operand: Token): number {
  return Number(operand.text);
}

function exactly(place: Token, value: number, unit: string): Token | null {
  const text = formatExactly(value);
  // A negative zero, which CSS keeps apart from zero, can come only of a product or a sum with one in it.
  return text === null || Object.is(value, -0) ? null : numeric(place, text, unit);
}

/** Folds a product of literals. One with anything else in it stays, since a `var()` may hold a whole sum. */
function foldProduct(tokens: Tokens): Tokens {
  if (tokens.length < 3 || tokens.length % 2 === 0 || !isNumeric(tokens[0])) return tokens;
  let value = valueOf(tokens[0]);
  let unit = unitOf(tokens[0]);
  for (let index = 1; index < tokens.length; index += 2) {
    const operand = tokens[index + 1];
    const isProduct = isDelim(tokens[index], "*");
    if (!isNumeric(operand) || !(isProduct || isDelim(tokens[index], "/"))) return tokens;
    if (operand.kind !== "number" && (unit !== "" || !isProduct)) return tokens;
    value = isProduct ? value * valueOf(operand) : value / valueOf(operand);
    unit ||= unitOf(operand);
  }
  const folded = exactly(tokens[0], value, unit);
  return folded === null ? tokens : [folded];
}

/** Splits a sum at its operators, which need white space on both sides. Gives null if it is not a valid sum. */
function readTerms(tokens: Tokens): Term[] | null {
  const terms: Term[] = [];
  let start = 0;
  for (let index = 0; index <= tokens.length; index++) {
    const isEnd = index === tokens.length;
    if (!isEnd && !isDelim(tokens[index], "+") && !isDelim(tokens[index], "-")) continue;
    if (index === start || (!isEnd && !(tokens[index].space && tokens[index + 1]?.space))) return null;
    terms.push({ isNegative: isDelim(tokens[start - 1], "-"), tokens: foldProduct(tokens.slice(start, index)) });
    start = index + 1;
  }
  return terms;
}

function literalOf({ tokens }: Term): Token | null {
  return tokens.length === 1 && isNumeric(tokens[0]) ? tokens[0] : null;
}

/** Adds up the literals of each unit. */
function foldSum(terms: readonly Term[]): Term[] {
  const result: Term[] = [];
  const indexes = new Map<string, number>();
  const signed = (term: Term) => term.isNegative ? -valueOf(term.tokens[0]) : valueOf(term.tokens[0]);
  for (const term of terms) {
    const literal = literalOf(term);
    const index = literal === null ? undefined : indexes.get(unitOf(literal));
    const total = index === undefined ? NaN : signed(result[index]) + signed(term);
    const isNegative = total < 0 && index !== 0;
    const sum = index === undefined ? null : exactly(literal!, isNegative ? -total : total, unitOf(literal!));
    if (sum !== null) result[index!] = { isNegative, tokens: [sum] };
    else if (literal !== null) indexes.set(unitOf(literal), result.push(term) - 1);
    else result.push(term);
  }
  return result;
}

function reduceSum(tokens: Tokens): Tokens {
  const terms = readTerms(tokens);
  if (terms === null) return tokens;
  const result: Token[] = [];
  for (const { isNegative, tokens: factors } of foldSum(terms)) {
    if (result.length > 0) result.push(token("delim", isNegative ? "-" : "+", true));
    factors.forEach((factor, index) => result.push(index === 0 ? withSpace(factor, result.length > 0) : factor));
  }
  return result.length === tokens.length ? tokens : result;
}

/** Reduces what is in parentheses, which give way to a literal. */
export function reduceParentheses(block: Token): Token {
  const children = reduceSum(block.children!);
  const isLiteral = children.length === 1 && isNumeric(children[0]);
  return isLiteral ? withSpace(children[0], block.space) : withChildren(block, children);
}

/** Whether a literal means what `calc()` around it does, which also rounds it and clamps it to the allowed range. */
function canStandAlone(literal: Token, parent: Token | null, property: string): boolean {
  const value = valueOf(literal);
  if (value < 0 && !(TAKE_NEGATIVES.test(property) && (parent === null || /^translate/.test(functionName(parent))))) {
    return false;
  }
  if (literal.kind === "percentage") return value <= 100 || (parent === null && property !== "--");
  if (literal.kind === "dimension") return true;
  const isSmallInteger = Number.isInteger(value) && !/[.e]/i.test(literal.text) && value !== 0 && value <= 1000;
  return parent === null && (TAKE_FRACTIONS.test(property) || (isSmallInteger && TAKE_INTEGERS.test(property)));
}

/** Reduces a `calc()` whose inner `calc()`s have been reduced. */
export function reduceCalc(calc: Token, parent: Token | null, property: string): Token {
  const children = reduceSum(calc.children!);
  const literal = children.length === 1 && isNumeric(children[0]) ? children[0] : null;
  if (literal !== null && (isMath(parent) || canStandAlone(literal, parent, property))) {
    return withSpace(literal, calc.space);
  }
  return functionName(parent) === "calc" ? replacing(calc, "(", "", children) : withChildren(calc, children);
}

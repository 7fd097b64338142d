import { ASCII_NAME_PARTS, codeAt, digitValue, isDigit, isNamePart } from "./characters.ts";
import { failAt } from "./errors.ts";
import type { Scanner } from "./state.ts";
import { LEGACY_OCTAL, STARTS_EXPRESSION } from "./tokens.ts";

const UNDERSCORE = 95;

/** Scans a number or a BigInt. Its `value` is its source text. */
export function scanNumber(scanner: Scanner, start: number): void {
  const { text, codes } = scanner;
  scanner.token = "number";
  scanner.traits = STARTS_EXPRESSION;
  let end = start;
  while (codes[end] >= 48 && codes[end] <= 57) end++;
  // Most numbers are plain integers, with a space or punctuation after them.
  const isPlain = (end === start + 1 || codes[start] !== 48) && endsNumber(codes[end]);
  scanner.end = isPlain ? end : endOfNumber(scanner, start);
  scanner.value = text.slice(start, scanner.end);
}

function endsNumber(code: number): boolean {
  return code < 128 && ASCII_NAME_PARTS[code] === 0 && code !== 46 && code !== 92;
}

/** Checks a number of any form, and corrects the token and its traits. */
function endOfNumber(scanner: Scanner, start: number): number {
  const text = scanner.text;
  const afterZero = text.charCodeAt(start) === 48 ? codeAt(text, start + 1) : 0;
  const radix = radixOf(afterZero);
  let end: number;
  let isInteger = true;
  if (radix !== 10) {
    end = skipRequiredDigits(text, start + 2, radix);
  } else {
    end = skipDigits(text, start, 10);
    const integerEnd = end;
    let mayHaveFraction = true;
    if (isDigit(afterZero) || afterZero === UNDERSCORE) {
      const digits = text.slice(start, end);
      if (digits.includes("_")) failAt(start, end, 'A number that starts with "0" cannot have separators');
      scanner.traits |= LEGACY_OCTAL;
      mayHaveFraction = /[89]/.test(digits);
      isInteger = false;
    }
    if (mayHaveFraction) end = skipFractionAndExponent(text, end);
    isInteger &&= end === integerEnd;
  }
  if (isInteger && codeAt(text, end) === 110) {
    scanner.token = "bigint";
    end++;
  }
  const following = codeAt(text, end);
  if (following === 92 || isNamePart(following)) failAt(end, end + 1, `"${text[end]}" cannot follow a number`);
  return end;
}

function radixOf(code: number): number {
  const lowerCase = code | 32;
  if (lowerCase === 120) return 16;
  if (lowerCase === 111) return 8;
  return lowerCase === 98 ? 2 : 10;
}

function skipFractionAndExponent(text: string, position: number): number {
  if (codeAt(text, position) === 46) position = skipDigits(text, position + 1, 10);
  if ((codeAt(text, position) | 32) !== 101) return position;
  const sign = codeAt(text, position + 1);
  return skipRequiredDigits(text, position + (sign === 43 || sign === 45 ? 2 : 1), 10);
}

function skipRequiredDigits(text: string, start: number, radix: number): number {
  const end = skipDigits(text, start, radix);
  if (end === start) failAt(start, start + 1, `Expected a digit of base ${radix} in this number`);
  return end;
}

function skipDigits(text: string, start: number, radix: number): number {
  for (let position = start;; position++) {
    const code = codeAt(text, position);
    if (digitValue(code) < radix) continue;
    if (code !== UNDERSCORE) return position;
    if (position === start || digitValue(codeAt(text, position + 1)) >= radix) {
      failAt(position, position + 1, 'A "_" in a number must stand between two digits');
    }
  }
}

/** The value of the current token, a number. */
export function numberValue({ value, traits }: Scanner): number {
  if (value.length === 1) return value.charCodeAt(0) - 48;
  if ((traits & LEGACY_OCTAL) !== 0 && !/[89]/.test(value)) return Number(`0o${value}`);
  const number = Number(value);
  return Number.isNaN(number) ? Number(value.replaceAll("_", "")) : number;
}

/** The value of the current token, a BigInt. */
export function bigIntValue({ value }: Scanner): bigint {
  return BigInt(value.slice(0, -1).replaceAll("_", ""));
}

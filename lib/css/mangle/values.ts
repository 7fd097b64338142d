// Shortens the value of one declaration.
import { LENGTH_UNITS, words } from "../ast/names.ts";
import { formatExactly, shortenNumber } from "../ast/numbers.ts";
import { isCustomProperty, isUntyped } from "../ast/rules.ts";
import {
  functionName,
  isNumeric,
  joinWithCommas,
  lowerCase,
  mapShared,
  numeric,
  splitAtCommas,
  takesUntypedValues,
  type Token,
  type Tokens,
} from "../ast/tokens.ts";
import { mapTokens, someToken } from "../ast/traverse.ts";
import { reduceCalc, reduceParentheses } from "./calc.ts";
import { shortenColor } from "./colors.ts";
import { shortenFont, shortenFontFamily, shortenFontWeight } from "./fonts.ts";
import { shortenTransform } from "./transforms.ts";
import { withoutZeroUnit } from "./zeros.ts";

export interface ValueOptions {
  /** Whether the target reads `#rrggbbaa`. */
  readonly hasHexAlpha: boolean;
}

/** `1.0` is not an integer, so making it `1` would turn these from invalid to valid. */
const TAKE_INTEGERS = words(`
  column-count columns counter-increment counter-reset counter-set grid-area grid-column grid-column-end
  grid-column-start grid-row grid-row-end grid-row-start line-clamp order orphans widows z-index -webkit-line-clamp
`);

/** In these a zero is a length whether or not it has a unit. That is not so in `flex` or `line-height`. */
const TAKE_LENGTHS =
  /^(?:(?:margin|padding|inset|border|outline)(?!-image)(?:-|$)|(?:min-|max-)?(?:width|height)$|(?:top|right|bottom|left|gap|letter-spacing|text-indent|background-position)$)/;

function shortenNumeric(token: Token): Token {
  const text = shortenNumber(token.text);
  if (token.unit === "ms") {
    const seconds = formatExactly(Number(text) / 1000);
    if (seconds !== null && seconds.length <= text.length) return numeric(token, seconds, "s");
  }
  return text === token.text ? token : numeric(token, text, token.kind === "percentage" ? "%" : token.unit);
}

export function shortenNumbers(tokens: Tokens): Tokens {
  return mapTokens(tokens, (token) => token.kind === "dimension" ? shortenNumeric(token) : token);
}

/** Parentheses in parentheses are arithmetic too. */
function isInCalc(parent: Token | null): boolean {
  return functionName(parent) === "calc" || parent?.kind === "(";
}

function shortenToken(token: Token, parent: Token | null, key: string, options: ValueOptions): Token {
  if (isNumeric(token)) {
    // A script that reads a custom property may count on its unit.
    if (token.unit === "ms" && isCustomProperty(key)) return token;
    const short = shortenNumeric(token);
    const becameInteger = short !== token && token.kind === "number" && !short.text.includes(".");
    const isSensitive = becameInteger &&
      (isCustomProperty(key) || TAKE_INTEGERS.has(key) || /^(?:repeat|steps)$/.test(functionName(parent)));
    return isSensitive ? token : short;
  }
  if (token.kind === "function" && lowerCase(token.text) === "calc") return reduceCalc(token, parent, key);
  if (token.kind === "(" && isInCalc(parent)) return reduceParentheses(token);
  if (token.kind !== "ident" && token.kind !== "hash" && token.kind !== "function") return token;
  return isCustomProperty(key) ? token : shortenColor(token, parent, key, options.hasHexAlpha);
}

function isLength(token: Token): boolean {
  return token.kind === "number" || (token.kind === "dimension" && LENGTH_UNITS.has(lowerCase(token.unit)));
}

/** `0px 0px 0px 0px red` gives `0 0 red`. `mostLengths` is how many the property takes. */
function shortenShadow(shadow: Tokens, mostLengths: number): Tokens {
  const tokens = mapShared(shadow, withoutZeroUnit);
  const first = tokens.findIndex(isLength);
  let count = tokens.filter(isLength).length;
  const isRegular = count <= mostLengths && tokens.slice(first, first + count).every(isLength) &&
    tokens.every((token) =>
      token.kind !== "function" || /^(?:rgba?|hsla?|oklch|oklab|color-mix)$/.test(functionName(token))
    ) &&
    tokens.every((token) => isLength(token) || !isNumeric(token));
  const total = count;
  while (
    isRegular && count > 2 && tokens[first + count - 1].kind === "number" && tokens[first + count - 1].text === "0"
  ) count--;
  return count === total ? tokens : tokens.toSpliced(first + count, total - count);
}

/** `style()` compares text, so what it tests and all that can become a custom property's value are shortened alike. */
export function shortenUntyped(value: Tokens, options: ValueOptions): Tokens {
  // Here parentheses can be anything, such as those around a test.
  return mapTokens(value, (token, parent) => shortenToken(token, parent?.kind === "(" ? null : parent, "--", options));
}

export function shortenValue(key: string, original: Tokens, options: ValueOptions): Tokens {
  // Its hexadecimal digits only look like numbers.
  if (key === "unicode-range") return original;
  if (isUntyped(key) || someToken(original, takesUntypedValues)) return shortenUntyped(original, options);
  const value = mapTokens(original, (token, parent) => shortenToken(token, parent, key, options));
  switch (key) {
    case "font":
      return shortenFont(value);
    case "font-family":
      return shortenFontFamily(value);
    case "font-weight":
      return value.length === 1 ? mapShared(value, shortenFontWeight) : value;
    case "transform":
    case "-webkit-transform":
      return mapShared(value, shortenTransform);
    case "box-shadow":
    case "-webkit-box-shadow":
    case "text-shadow":
      return joinWithCommas(splitAtCommas(value).map((shadow) => shortenShadow(shadow, key === "text-shadow" ? 3 : 4)));
    default: {
      const hasZero = value.some((token) => token.kind === "dimension" && token.text === "0");
      return hasZero && TAKE_LENGTHS.test(key) ? mapShared(value, withoutZeroUnit) : value;
    }
  }
}

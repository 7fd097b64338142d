// white → #fff      #ff0000 → red      rgba(0, 0, 0, 0.5) → #00000080
import { NAMED_COLORS } from "../ast/color/named.ts";
import { holdsColors, isGradient } from "../ast/color/places.ts";
import { type Color, LEGACY_FUNCTIONS, readColor } from "../ast/color/read.ts";
import { hexOf, oldestForm, toSrgb } from "../ast/color/write.ts";
import { functionName, keywordOf, lowerCase, replacing, type Token } from "../ast/tokens.ts";

function shortHex(digits: string): string {
  return /^(?:(.)\1)+$/.test(digits) ? digits.replace(/(.)./g, "$1") : digits;
}

/** The names that are shorter than their digits. */
const SHORT_NAMES: ReadonlyMap<string, string> = new Map(
  [...NAMED_COLORS].filter(([name, digits]) => name.length <= shortHex(digits).length && name !== "grey")
    .map(([name, digits]) => [digits, name]),
);

function shortestForm(old: Token, color: Color, hasHexAlpha: boolean): Token {
  if (color.alpha < 1 && !hasHexAlpha) return old.kind === "function" ? oldestForm(old, color) : old;
  const digits = hexOf(color.alpha < 1 ? [...toSrgb(color), color.alpha] : toSrgb(color)).replace(/^(.{6})ff$/, "$1");
  const name = SHORT_NAMES.get(digits);
  return name === undefined ? replacing(old, "hash", shortHex(digits)) : replacing(old, "ident", name);
}

/** Whether a computed channel is halfway between two bytes, so that a browser's rounding errors pick one. */
function isOnEdge(color: Color): boolean {
  return color.space !== "srgb" &&
    toSrgb(color).some((value) => value !== 0.5 && Math.abs(value * 255 % 1 - 0.5) < 1e-4);
}

/** Where colours are blended, the hue of a grey and a fraction of a channel can show. */
function isBlended(parent: Token | null): boolean {
  const name = functionName(parent);
  return name === "color-mix" ||
    (isGradient(name) && parent!.children!.slice(0, 9).some((each) => keywordOf(each) === "in"));
}

/** Colours outside the sRGB forms stay as they are: they blend and animate in another space. */
export function shortenColor(token: Token, parent: Token | null, property: string, hasHexAlpha: boolean): Token {
  const text = lowerCase(token.text);
  const isCandidate = token.kind === "hash" || (token.kind === "ident" ? NAMED_COLORS : LEGACY_FUNCTIONS).has(text);
  if (!isCandidate || !holdsColors(property, parent) || (token.kind === "function" && isBlended(parent))) return token;
  const color = readColor(token);
  if (color === null || Number.isNaN(color.alpha) || color.channels.some(Number.isNaN)) return token;
  return isOnEdge(color) ? token : shortestForm(token, color, hasHexAlpha);
}

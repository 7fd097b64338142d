// rgb(from red r g b / 50%)   →   color(srgb 1 0 0 / .5)
import { type Color, colorArguments, LEGACY_FUNCTIONS, MODERN_FUNCTIONS, readColor } from "../ast/color/read.ts";
import { convert, isSpaceName, type SpaceName, SPACES } from "../ast/color/spaces.ts";
import { fitsSrgb } from "../ast/color/write.ts";
import { formatNumber } from "../ast/numbers.ts";
import { functionName, keywordOf, numeric, type Token, token, type Tokens } from "../ast/tokens.ts";
import { evaluate, type Quantity } from "./arithmetic.ts";
import { hasMissingPart, isGrey, isNearlyGrey } from "./blending.ts";
import type { ColorOf } from "./color_mix.ts";

export function isRelativeColor(call: Token): boolean {
  const name = functionName(call);
  return (MODERN_FUNCTIONS.has(name) || LEGACY_FUNCTIONS.has(name)) && keywordOf(call.children![0]) === "from";
}

/** The letter of each channel. That of a space such as `oklch` is in its name. */
function channelNames(space: SpaceName): string {
  if (space.startsWith("xyz")) return "xyz";
  return /^(?:hsl|hwb|(?:ok)?l(?:ab|ch))$/.test(space) ? space.slice(-3) : "rgb";
}

/** The numbers that the names of the channels, and `alpha`, stand for. */
function namesFor(origin: Color, space: SpaceName, isRgb: boolean): Map<string, number> {
  const letters = channelNames(space);
  const channels = convert(origin.channels, origin.space, space).map((value, index): [string, number] => {
    const isPercentage = (space === "hsl" || space === "hwb") && index > 0;
    return [letters[index], value * (isRgb ? 255 : isPercentage ? 100 : 1)];
  });
  return new Map([...channels, ["alpha", origin.alpha]]);
}

/** `rgb()` with `from` is not clamped to sRGB, so it is read as `color(srgb …)`. */
function fromBytes(quantity: Quantity): Quantity {
  return quantity.unit === "" ? { value: quantity.value / 255, unit: "" } : quantity;
}

function absoluteColor(space: SpaceName, values: Tokens): Color | null {
  const channels = values.toSpliced(3, 0, token("delim", "/"));
  const hasOwnFunction = MODERN_FUNCTIONS.has(space) || LEGACY_FUNCTIONS.has(space);
  const parts = hasOwnFunction ? channels : [token("ident", space), ...channels];
  const color = readColor(token("function", hasOwnFunction ? space : "color", false, parts));
  return color && { ...color, isLegacy: false };
}

/** One that only repeats its origin, as `rgb(from red r g b)` does, is written to find out whether a browser reads it. */
function isProbe(origin: Color, space: SpaceName, values: Tokens): boolean {
  return origin.space === space && values.length === 3 &&
    values.every((value, index) => keywordOf(value) === channelNames(space)[index]);
}

function spaceOf(call: Token): SpaceName | null {
  const name = functionName(call).replace(/^(rgb|hsl)a$/, "$1");
  if (name !== "color") return name === "rgb" ? "srgb" : name as SpaceName;
  const space = keywordOf(call.children![2]);
  return isSpaceName(space) && !MODERN_FUNCTIONS.has(space) && !LEGACY_FUNCTIONS.has(space) ? space : null;
}

/** The result of a colour function with `from`, or null unless its arguments are valid and constant. */
export function relativeColor(call: Token, colorOf: ColorOf): Color | null {
  const tokens = call.children!;
  const space = spaceOf(call);
  const origin = tokens.length > 2 ? colorOf(tokens[1]) : null;
  const values = colorArguments(tokens.slice(functionName(call) === "color" ? 3 : 2));
  if (space === null || origin === null || values === null || tokens.some(({ kind }) => kind === ",")) return null;
  if (hasMissingPart(origin) || isProbe(origin, space, values)) return null;
  if ((space === "hsl" || space === "hwb") && !fitsSrgb(origin)) return null;

  const isRgb = functionName(call).startsWith("rgb");
  const names = namesFor(origin, space, isRgb);
  const constants: Token[] = [];
  for (const value of values.length === 4 ? values : [...values, token("ident", "alpha")]) {
    const quantity = evaluate(value, names);
    if (quantity === null && keywordOf(value) !== "none") return null;
    const scaled = quantity !== null && isRgb && constants.length < 3 ? fromBytes(quantity) : quantity;
    constants.push(scaled === null ? value : numeric(value, formatNumber(scaled.value, 8), scaled.unit));
  }
  const color = absoluteColor(space, constants);
  // The hue that a grey gets in another space is a browser's rounding error, and would show.
  const { hue } = SPACES[space];
  const usesHue = hue !== -1 && evaluate(values[hue], new Map()) === null;
  const hasNoHue = origin.space !== space && (isGrey(origin) || (space.endsWith("lch") && isNearlyGrey(origin)));
  return color !== null && usesHue && hasNoHue && !isGrey(color) ? null : color;
}

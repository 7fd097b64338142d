import { words } from "../names.ts";
import { isDelim, isNumeric, keywordOf, lowerCase, type Token, type Tokens, unitOf } from "../tokens.ts";
import { NAMED_COLORS } from "./named.ts";
import { each, isSpaceName, type SpaceName, SPACES, type Vector } from "./spaces.ts";

export interface Color {
  readonly space: SpaceName;
  /** A channel that is `none` is NaN. Those of RGB, and the percentages of HSL and HWB, run from 0 to 1. */
  readonly channels: Vector;
  readonly alpha: number;
  /** Whether it is written in one of the sRGB forms. Only these blend in sRGB by default. */
  readonly isLegacy: boolean;
}

export const LEGACY_FUNCTIONS = words("rgb rgba hsl hsla hwb");
export const MODERN_FUNCTIONS = words("color lab lch oklab oklch");

const DEGREES: ReadonlyMap<string, number> = new Map([
  ["", 1],
  ["deg", 1],
  ["grad", 0.9],
  ["rad", 180 / Math.PI],
  ["turn", 360],
]);

/** The angle that a token stands for, in degrees. */
export function degreesOf(token: Token): number | undefined {
  const factor = isNumeric(token) ? DEGREES.get(unitOf(token)) : undefined;
  return factor === undefined ? undefined : Number(token.text) * factor;
}

/** What 100% is in each channel. */
const FULL_SCALES: Readonly<Partial<Record<SpaceName, Vector>>> = {
  lab: [100, 125, 125],
  lch: [100, 150, 0],
  oklab: [1, 0.4, 0.4],
  oklch: [1, 0.4, 0],
};

export function clamp(value: number, most = 1): number {
  return Math.min(most, Math.max(0, value));
}

function readHex(digits: string): Color | null {
  if (!/^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(digits)) return null;
  const full = digits.length <= 4 ? digits.replace(/./g, "$&$&") : digits;
  const byte = (index: number) => parseInt(full.slice(index * 2, index * 2 + 2) || "ff", 16) / 255;
  return { space: "srgb", channels: [byte(0), byte(1), byte(2)], alpha: byte(3), isLegacy: true };
}

/** The three channels and perhaps the alpha of `a b c / d` or `a, b, c, d`. */
export function colorArguments(tokens: Tokens): Tokens | null {
  if (tokens[1]?.kind === ",") {
    const isRegular = (tokens.length === 5 || tokens.length === 7) &&
      tokens.every((token, index) => (token.kind === ",") === (index % 2 === 1));
    return isRegular ? tokens.filter((token) => token.kind !== ",") : null;
  }
  if (tokens.length === 3) return tokens;
  return tokens.length === 5 && isDelim(tokens[3], "/") ? [tokens[0], tokens[1], tokens[2], tokens[4]] : null;
}

/** The form with commas is stricter about its units, and has no `none`. */
function isValidWithCommas(space: SpaceName, values: Tokens): boolean {
  if (!values.every(isNumeric)) return false;
  if (space === "hsl") return values[1].kind === "percentage" && values[2].kind === "percentage";
  return space === "srgb" && values[0].kind === values[1].kind && values[1].kind === values[2].kind;
}

/** Infinity stands for a token that is no channel. */
function readChannel(token: Token, numberScale: number, fullScale: number): number {
  if (token.kind === "number") return Number(token.text) / numberScale;
  if (token.kind === "percentage") return Number(token.text) / 100 * fullScale;
  return keywordOf(token) === "none" ? NaN : Infinity;
}

function clampChannels(space: SpaceName, channels: Vector, isLegacy: boolean): Vector {
  const { hue } = SPACES[space];
  if (isLegacy) return each(channels, (value, index) => index === hue ? value : clamp(value));
  const scales = FULL_SCALES[space];
  if (scales === undefined) return channels;
  return [clamp(channels[0], scales[0]), hue === -1 ? channels[1] : Math.max(0, channels[1]), channels[2]];
}

function readChannels(space: SpaceName, tokens: Tokens, isLegacy: boolean): Color | null {
  const values = colorArguments(tokens);
  if (values === null || (tokens[1].kind === "," && !(isLegacy && isValidWithCommas(space, values)))) return null;
  const numberScale = !isLegacy ? 1 : space === "srgb" ? 255 : 100;
  const channels = each(FULL_SCALES[space] ?? [1, 1, 1], (fullScale, index) => {
    const token = values[index];
    if (index === SPACES[space].hue && isNumeric(token)) return degreesOf(token) ?? Infinity;
    return readChannel(token, numberScale, fullScale);
  });
  const alpha = values.length === 4 ? readChannel(values[3], 1, 1) : 1;
  if (alpha === Infinity || channels.some((value) => Math.abs(value) > 1e6)) return null;
  // Browsers differ on whether they clamp these before converting them.
  const isOutside = (value: number) => value < 0 || value > 1;
  if ((space === "hsl" || space === "hwb") && (isOutside(channels[1]) || isOutside(channels[2]))) return null;
  return { space, channels: clampChannels(space, channels, isLegacy), alpha: clamp(alpha), isLegacy };
}

function readFunction(name: string, tokens: Tokens): Color | null {
  if (name === "rgb" || name === "rgba") return readChannels("srgb", tokens, true);
  if (name === "hsl" || name === "hsla") return readChannels("hsl", tokens, true);
  if (name === "hwb") return readChannels("hwb", tokens, true);
  if (name !== "color") return MODERN_FUNCTIONS.has(name) ? readChannels(name as SpaceName, tokens, false) : null;
  const space = keywordOf(tokens[0]);
  const isPredefined = isSpaceName(space) && !MODERN_FUNCTIONS.has(space) && !LEGACY_FUNCTIONS.has(space);
  return isPredefined ? readChannels(space, tokens.slice(1), false) : null;
}

/** The colour that a token spells, if it is valid and depends on nothing else. */
export function readColor(token: Token): Color | null {
  if (token.kind === "hash") return readHex(token.text);
  if (token.kind === "function") return readFunction(lowerCase(token.text), token.children!);
  const name = keywordOf(token);
  const digits = name === "transparent" ? "0000" : NAMED_COLORS.get(name);
  return digits === undefined ? null : readHex(digits);
}

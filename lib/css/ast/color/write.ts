import { formatNumber } from "../numbers.ts";
import { joinWithCommas, replacing, spaced, type Token, token } from "../tokens.ts";
import { clamp, type Color, MODERN_FUNCTIONS } from "./read.ts";
import { convert, each, normalizeHue, SPACES, type Vector } from "./spaces.ts";

/** The channels with 0 for each `none`. */
export function presentChannels(color: Color): Vector {
  return each(color.channels, (value) => value || 0);
}

function isInside(rgb: Vector): boolean {
  return rgb.every((value) => value > -0.5 / 255 && value < 255.5 / 255);
}

export function fitsSrgb(color: Color): boolean {
  return color.isLegacy || isInside(convert(presentChannels(color), color.space, "srgb"));
}

/** A distance in Oklab that the eye just notices. */
const NOTICEABLE = 0.02;

/** The sRGB colour to show for any colour: as CSS Color 4 says, chroma goes down until clipping cannot be seen. */
export function toSrgb(color: Color): Vector {
  const channels = presentChannels(color);
  const rgb = convert(channels, color.space, "srgb");
  if (isInside(rgb)) return each(rgb, (value) => clamp(value));
  const [lightness, chroma, hue] = convert(channels, color.space, "oklch");
  if (lightness >= 1 || lightness <= 0) return each(rgb, () => clamp(lightness));
  const clipped = (trial: number) => each(convert([lightness, trial, hue], "oklch", "srgb"), (value) => clamp(value));
  const isClose = (trial: number) => {
    const wanted = convert([lightness, trial, hue], "oklch", "oklab");
    const shown = convert(clipped(trial), "srgb", "oklab");
    return Math.hypot(wanted[0] - shown[0], wanted[1] - shown[1], wanted[2] - shown[2]) < NOTICEABLE;
  };
  if (isClose(chroma)) return clipped(chroma);
  let low = 0;
  let high = Math.min(chroma, 1);
  while (high - low > 0.0001) {
    const middle = (low + high) / 2;
    if (isClose(middle)) low = middle;
    else high = middle;
  }
  return clipped(low);
}

function toByte(value: number): number {
  return Math.round(value * 255 + 1e-9);
}

export function hexOf(values: readonly number[]): string {
  return values.map((value) => toByte(value).toString(16).padStart(2, "0")).join("");
}

/** The colour as `#rrggbb` or `rgba(r, g, b, a)`, which every browser reads, in the place of `old`. */
export function oldestForm(old: Token, color: Color): Token {
  const rgb = toSrgb(color);
  if (color.alpha === 1) return replacing(old, "hash", hexOf(rgb));
  const numbers = [...rgb.map((value) => String(toByte(value))), formatNumber(color.alpha || 0, 3)];
  return replacing(old, "function", "rgba", joinWithCommas(numbers.map((text) => [token("number", text)])));
}

/** The colour as a browser computes it, with `color()` or a function such as `oklch()`, in the place of `old`. */
export function exactForm(old: Token, color: Color): Token {
  const isSrgb = color.space === "hsl" || color.space === "hwb";
  const space = isSrgb ? "srgb" : color.space;
  const channels = isSrgb ? convert(presentChannels(color), color.space, space) : color.channels;
  const write = (value: number) =>
    Number.isNaN(value) ? token("ident", "none") : token("number", formatNumber(value, 6));
  const parts = channels.map((value, index) => write(index === SPACES[space].hue ? normalizeHue(value) : value));
  if (color.alpha !== 1) parts.push(token("delim", "/"), write(color.alpha));
  if (MODERN_FUNCTIONS.has(space)) return replacing(old, "function", space, spaced(parts));
  return replacing(old, "function", "color", spaced([token("ident", space), ...parts]));
}

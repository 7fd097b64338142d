// Finds the colours between two others, for gradients and `color-mix()`, as CSS Color 4 blends them.
import type { Color } from "../ast/color/read.ts";
import { convert, each, isSpaceName, normalizeHue, type SpaceName, SPACES, type Vector } from "../ast/color/spaces.ts";
import { presentChannels, toSrgb } from "../ast/color/write.ts";
import { keywordOf, spaced, type Tokens } from "../ast/tokens.ts";

export interface Blending {
  readonly space: SpaceName;
  /** Which way a hue goes round: "shorter", "longer", "increasing" or "decreasing". */
  readonly hue: string;
}

export interface Sample {
  /** From 0 at the first stop to 1 at the second. */
  readonly fraction: number;
  readonly color: Color;
}

/** The most that a channel of a straight sRGB blend may be off. */
const TOLERANCE = 3 / 255;
const SHORTEST_STEP = 1 / 64;

/** Takes `in oklch longer hue` out of the first argument. Gives null if that is not valid. */
export function takeBlending(head: Tokens): { rest: Tokens; blending: Blending | null } | null {
  const index = head.findIndex((each) => keywordOf(each) === "in");
  if (index === -1) return { rest: head, blending: null };
  const space = keywordOf(head[index + 1]);
  if (!isSpaceName(space)) return null;
  const hasMethod = keywordOf(head[index + 3]) === "hue";
  const hue = hasMethod ? keywordOf(head[index + 2]) : "shorter";
  if (hasMethod && (SPACES[space].hue === -1 || !/^(?:shorter|longer|increasing|decreasing)$/.test(hue))) return null;
  return { rest: spaced(head.toSpliced(index, hasMethod ? 4 : 2)), blending: { space, hue } };
}

/** What the channels stand for, where that is not red, green and blue. */
const CHANNEL_KINDS: Readonly<Partial<Record<SpaceName, readonly string[]>>> = {
  hsl: ["hue", "colorfulness", "lightness"],
  hwb: ["hue", "whiteness", "blackness"],
  lab: ["lightness", "a", "b"],
  lch: ["lightness", "colorfulness", "hue"],
  oklab: ["lightness", "a", "b"],
  oklch: ["lightness", "colorfulness", "hue"],
};

function kindsOf(space: SpaceName): readonly string[] {
  return CHANNEL_KINDS[space] ?? ["red", "green", "blue"];
}

/** Whether a channel or the alpha is `none`. In a blend it then takes the value of the other colour. */
export function hasMissingPart({ channels, alpha }: Color): boolean {
  return Number.isNaN(alpha) || channels.some(Number.isNaN);
}

function chromaOf(color: Color): number {
  return convert(presentChannels(color), color.space, "oklch")[1];
}

export function isGrey(color: Color): boolean {
  return chromaOf(color) < 0.0004;
}

/** Chromium gives such a colour no hue when it converts it to `oklch`, and the specification does. */
export function isNearlyGrey(color: Color): boolean {
  return chromaOf(color) > 1e-6 && chromaOf(color) <= 0.021;
}

/** The channels in `space`. What is missing stays so in a channel of the same kind, and a grey has no hue. */
function channelsIn(color: Color, space: SpaceName): Vector {
  if (color.space === space && (!color.isLegacy || hasMissingPart(color))) return color.channels;
  const channels = convert(presentChannels(color), color.space, space);
  const missing = kindsOf(color.space).filter((_, index) => Number.isNaN(color.channels[index]));
  if (isGrey(color)) missing.push("hue");
  return each(channels, (value, index) => missing.includes(kindsOf(space)[index]) ? NaN : value);
}

function hueChange(from: number, to: number, method: string): number {
  const upward = Math.round(normalizeHue(to - from) * 1e6) / 1e6 % 360;
  if (method === "increasing") return upward;
  if (method === "decreasing") return upward === 0 ? 0 : upward - 360;
  const isUpwardShorter = upward < 180 || (upward === 180 && normalizeHue(to) > normalizeHue(from));
  if (method === "shorter" || upward === 180) return isUpwardShorter ? upward : upward - 360;
  return upward === 0 ? 360 : isUpwardShorter ? upward - 360 : upward;
}

/** Whether the hues are so close to equal or to opposite that a rounding error decides which way they go round. */
export function isOnHueEdge(from: Color, to: Color, { space, hue }: Blending): boolean {
  const index = SPACES[space].hue;
  if (index === -1 || from.space === to.space) return false;
  const change = hueChange(channelsIn(from, space)[index], channelsIn(to, space)[index], "shorter");
  return Math.abs(change) > 179.99 || (Math.abs(change) < 0.01 && hue !== "shorter");
}

function present(own: number, other: number): number {
  return Number.isNaN(own) ? other || 0 : own;
}

/** Blends with each channel weighed by its alpha, so that a transparent colour adds none of its own. */
function blender(from: Color, to: Color, { space, hue }: Blending): (fraction: number) => Color {
  const [start, end] = [channelsIn(from, space), channelsIn(to, space)];
  const [startAlpha, endAlpha] = [present(from.alpha, to.alpha), present(to.alpha, from.alpha)];
  return (fraction) => {
    const alpha = startAlpha + (endAlpha - startAlpha) * fraction;
    const weight = alpha === 0 ? fraction : endAlpha * fraction / alpha;
    const channels = each(start, (_, index) => {
      const [first, second] = [present(start[index], end[index]), present(end[index], start[index])];
      if (index === SPACES[space].hue) return first + hueChange(first, second, hue) * fraction;
      return first + (second - first) * weight;
    });
    return { space, channels, alpha, isLegacy: false };
  };
}

/** One colour of a blend, in which what both colours lack is still missing. */
export function mix(from: Color, to: Color, blending: Blending, fraction: number): Color {
  const [start, end] = [channelsIn(from, blending.space), channelsIn(to, blending.space)];
  const blend = blender(from, to, blending)(fraction);
  const channels = each(blend.channels, (value, index) => [start[index], end[index]].every(Number.isNaN) ? NaN : value);
  return { ...blend, channels };
}

/** The colours at which a blend starts and ends. */
export function endsOfBlend(from: Color, to: Color, blending: Blending): [Color, Color] {
  const blend = blender(from, to, blending);
  return [hasMissingPart(from) ? blend(0) : from, hasMissingPart(to) ? blend(1) : to];
}

function shown(color: Color): number[] {
  return [...toSrgb(color).map((value) => value * color.alpha), color.alpha];
}

/** The colours that must stand between two stops for a plain blend to look right. `half` is where the midpoint is. */
export function sampleBlend(from: Color, to: Color, blending: Blending, half: number): Sample[] {
  if (half <= 0) return [{ fraction: 0, color: endsOfBlend(from, to, blending)[1] }];
  if (half >= 1) return [{ fraction: 1, color: endsOfBlend(from, to, blending)[0] }];
  const blend = blender(from, to, blending);
  const colorAt = (fraction: number) => blend(fraction ** (Math.log(0.5) / Math.log(half)));
  const samples: Sample[] = [];
  const waiting = [[0, 1]];
  for (let range = waiting.pop(); range !== undefined; range = waiting.pop()) {
    const [low, high] = range;
    const [left, right] = [shown(colorAt(low)), shown(colorAt(high))];
    const isOff = (part: number) =>
      shown(colorAt(low + (high - low) * part))
        .some((value, index) => Math.abs(value - left[index] - (right[index] - left[index]) * part) > TOLERANCE);
    if (high - low <= SHORTEST_STEP || !(isOff(0.5) || isOff(0.25))) continue;
    const fraction = (low + high) / 2;
    samples.push({ fraction, color: colorAt(fraction) });
    waiting.push([low, fraction], [fraction, high]);
  }
  return samples.sort((left, right) => left.fraction - right.fraction);
}

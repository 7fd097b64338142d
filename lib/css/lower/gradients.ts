// linear-gradient(red 10% 20%, blue)      →   linear-gradient(red 10%, red 20%, blue)
// linear-gradient(in oklch, red, blue)    →   linear-gradient(#ff0000, #fc0027 3.13%, …, #0000ff)
import type { Target } from "../../options/settings.ts";
import { type Color, readColor } from "../ast/color/read.ts";
import { convert } from "../ast/color/spaces.ts";
import { fitsSrgb, oldestForm, presentChannels } from "../ast/color/write.ts";
import { SUBSTITUTIONS, words } from "../ast/names.ts";
import { formatNumber } from "../ast/numbers.ts";
import {
  functionName,
  isNumeric,
  joinWithCommas,
  keywordOf,
  spaced,
  splitAtCommas,
  type Token,
  token,
  type Tokens,
  withChildren,
} from "../ast/tokens.ts";
import { type Blending, endsOfBlend, hasMissingPart, sampleBlend, takeBlending } from "./blending.ts";
import { between, fillPositions, fractionOf, type Position, positionToken, readPosition } from "./positions.ts";

interface Stop {
  readonly color: Color;
  readonly position: Position | null;
  /** Where the blend from the stop before is half done. */
  readonly midpoint: Position | null;
}

/** What can start a first argument that is no stop. */
const HEAD_KEYWORDS = words("at circle closest-corner closest-side ellipse farthest-corner farthest-side from in to");

function isLength(each: Token): boolean {
  return isNumeric(each) || functionName(each) === "calc";
}

function splitDoublePositions(parts: readonly Tokens[]): readonly Tokens[] {
  return parts.flatMap((part) => {
    const isDouble = part.length === 3 && isLength(part[1]) && isLength(part[2]) &&
      !isLength(part[0]) && !SUBSTITUTIONS.has(functionName(part[0])) && !HEAD_KEYWORDS.has(keywordOf(part[0]));
    return isDouble ? [[part[0], part[1]], [part[0], part[2]]] : [part];
  });
}

/** Gives null unless every colour and position is known now. */
function readStops(parts: readonly Tokens[], isConic: boolean): Stop[] | null {
  const stops: Stop[] = [];
  let midpoint: Position | null = null;
  for (const part of parts) {
    if (part.length === 0 || part.length > 2) return null;
    if (part.length === 1 && isNumeric(part[0]) && midpoint === null && stops.length > 0) {
      midpoint = readPosition(part[0], isConic);
      if (midpoint === null) return null;
      continue;
    }
    const color = readColor(part[0]);
    const position = part.length === 2 ? readPosition(part[1], isConic) : null;
    if (color === null || (part.length === 2 && position === null)) return null;
    stops.push({ color, position, midpoint });
    midpoint = null;
  }
  return stops.length >= 2 && midpoint === null ? stops : null;
}

function wideForm(color: Color): Token {
  const numbers = convert(presentChannels(color), color.space, "xyz").map((value) =>
    token("number", formatNumber(value, 4))
  );
  const alpha = color.alpha === 1 ? [] : [token("delim", "/"), token("number", formatNumber(color.alpha || 0, 3))];
  return token("function", "color", false, spaced([token("ident", "xyz"), ...numbers, ...alpha]));
}

/** Enough plain stops to look like the blend. Gives null if a midpoint cannot be placed. */
function expand(stops: readonly Stop[], blending: Blending, write: (color: Color) => Token): Tokens[] | null {
  const positions = fillPositions(stops.map((stop) => stop.position));
  const parts: Tokens[] = [];
  const add = (color: Color, position: Position) => parts.push(spaced([write(color), positionToken(position)]));
  for (let index = 1; index < stops.length; index++) {
    const { color, midpoint } = stops[index];
    const [from, to] = [positions[index - 1], positions[index]];
    const half = midpoint === null ? 0.5 : fractionOf(midpoint, from, to);
    if (half === null) return null;
    const previous = stops[index - 1].color;
    const [first, last] = endsOfBlend(previous, color, blending);
    // A stop with a missing part has another colour on each side.
    if (index === 1 || hasMissingPart(previous)) add(first, from);
    const isSharp = fractionOf(to, from, to) === 0;
    for (const sample of isSharp ? [] : sampleBlend(previous, color, blending, half)) {
      add(sample.color, between(from, to, sample.fraction));
    }
    add(last, to);
  }
  return parts;
}

/** Whether the form that the target needs for a colour would blend differently. */
export function changesBlend(color: Color, unsupported: Target["unsupported"]): boolean {
  if (!color.isLegacy) return unsupported.has("color-functions");
  return hasMissingPart(color) && unsupported.has(color.space === "hwb" ? "hwb" : "modern-rgb-hsl");
}

function resample(
  gradient: Token,
  parts: readonly Tokens[],
  unsupported: Target["unsupported"],
  onClip: () => void,
): readonly Tokens[] | null {
  const hasHead = parts[0].length > 0 && (isNumeric(parts[0][0]) || HEAD_KEYWORDS.has(keywordOf(parts[0][0])));
  const head = takeBlending(hasHead ? parts[0] : []);
  const stops = readStops(parts.slice(hasHead ? 1 : 0), functionName(gradient).includes("conic"));
  if (head === null || stops === null) return null;
  const isModern = stops.some((stop) => !stop.color.isLegacy);
  const losesBlending = (head.blending !== null && unsupported.has("gradient-interpolation")) ||
    ((isModern || head.blending !== null) && stops.some((stop) => changesBlend(stop.color, unsupported)));
  const losesMidpoint = unsupported.has("gradient-midpoints") && stops.some((stop) => stop.midpoint !== null);
  if (!losesBlending && !losesMidpoint) return null;
  const write = (color: Color) => {
    if (fitsSrgb(color)) return oldestForm(token("hash", ""), color);
    if (!unsupported.has("color-functions")) return wideForm(color);
    onClip();
    return oldestForm(token("hash", ""), color);
  };
  const expanded = expand(stops, head.blending ?? { space: isModern ? "oklab" : "srgb", hue: "shorter" }, write);
  return expanded === null || head.rest.length === 0 ? expanded : [head.rest].concat(expanded);
}

/** `onClip` is called if a colour outside sRGB is lost. */
export function lowerGradient(gradient: Token, unsupported: Target["unsupported"], onClip: () => void): Token {
  const parts = splitAtCommas(gradient.children!);
  const split = splitDoublePositions(parts);
  const resampled = resample(gradient, split, unsupported, onClip);
  if (resampled !== null) return withChildren(gradient, joinWithCommas(resampled));
  const mustSplit = split.length > parts.length && unsupported.has("gradient-double-position");
  return mustSplit ? withChildren(gradient, joinWithCommas(split)) : gradient;
}

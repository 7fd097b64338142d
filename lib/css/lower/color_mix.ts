// color-mix(in srgb, red 25%, blue)   →   color(srgb .25 0 .75)
import type { Color } from "../ast/color/read.ts";
import { SPACES } from "../ast/color/spaces.ts";
import { fitsSrgb } from "../ast/color/write.ts";
import { keywordOf, splitAtCommas, type Token, type Tokens } from "../ast/tokens.ts";
import { type Blending, hasMissingPart, isGrey, isNearlyGrey, isOnHueEdge, mix, takeBlending } from "./blending.ts";

/** The colour of a token, if it is known while building. */
export type ColorOf = (token: Token) => Color | null;

interface Ingredient {
  readonly color: Color;
  /** From 0 to 1, or null if it is not given. */
  readonly share: number | null;
}

const DEFAULT_BLENDING: Blending = { space: "oklab", hue: "shorter" };

function readIngredient(tokens: Tokens, colorOf: ColorOf): Ingredient | null {
  const percentage = tokens.find(({ kind }) => kind === "percentage");
  const rest = tokens.filter((each) => each !== percentage);
  const color = rest.length === 1 ? colorOf(rest[0]) : null;
  const share = percentage === undefined ? null : Number(percentage.text) / 100;
  return color === null || (share !== null && !(share >= 0 && share <= 1)) ? null : { color, share };
}

function readBlending(head: Tokens): Blending | null {
  const taken = takeBlending(head);
  return taken?.rest.length === 0 ? taken.blending : null;
}

/**
 * Browsers may differ on what `none` is in another space, on a colour outside sRGB in a space that holds no other, and
 * on whether a grey has a hue.
 */
function isAgreedOn({ color }: Ingredient, { space }: Blending): boolean {
  if (Number.isNaN(color.alpha) || (hasMissingPart(color) && color.space !== space)) return false;
  if (space === "hsl" || space === "hwb") {
    return color.space === "srgb" ? fitsSrgb(color) : fitsSrgb(color) && !isGrey(color);
  }
  return SPACES[space].hue === -1 || color.space === space || !isNearlyGrey(color);
}

/** The result of `color-mix()`, or null unless its arguments are valid and constant. */
export function mixedColor(call: Token, colorOf: ColorOf): Color | null {
  const parts = splitAtCommas(call.children!);
  const blending = keywordOf(parts[0][0]) === "in" ? readBlending(parts.shift()!) : DEFAULT_BLENDING;
  if (blending === null || parts.length !== 2) return null;
  const [first, second] = parts.map((part) => readIngredient(part, colorOf));
  if (first === null || second === null || !isAgreedOn(first, blending) || !isAgreedOn(second, blending)) return null;
  const firstShare = first.share ?? 1 - (second.share ?? 0.5);
  const secondShare = second.share ?? 1 - firstShare;
  const total = firstShare + secondShare;
  if (total === 0 || isOnHueEdge(first.color, second.color, blending)) return null;
  const color = mix(first.color, second.color, blending, secondShare / total);
  return { ...color, alpha: color.alpha * Math.min(total, 1) };
}

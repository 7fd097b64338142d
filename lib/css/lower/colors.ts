// color: rgb(0 0 0 / 50%);       →   color: rgba(0, 0, 0, .5);
// color: oklch(70% 0.4 20);      →   color: #ff5d69;
import type { Target } from "../../options/settings.ts";
import { holdsColors, isGradient } from "../ast/color/places.ts";
import { colorArguments, LEGACY_FUNCTIONS, MODERN_FUNCTIONS, readColor } from "../ast/color/read.ts";
import { fitsSrgb, oldestForm } from "../ast/color/write.ts";
import { type Declaration, withValue } from "../ast/rules.ts";
import {
  functionName,
  isNumeric,
  joinWithCommas,
  keywordOf,
  replacing,
  takesUntypedValues,
  type Token,
} from "../ast/tokens.ts";
import { mapTokens, someToken } from "../ast/traverse.ts";
import { changesBlend, lowerGradient } from "./gradients.ts";
import { isRelativeColor } from "./relative_colors.ts";

type Unsupported = Target["unsupported"];

/** Whether `rgb()` or `hsl()` is written as it has always been allowed. */
function isOldSyntax(name: string, { children }: Token): boolean {
  const values = colorArguments(children!);
  if (values === null || children![1].kind !== "," || (values.length === 4) !== name.endsWith("a")) return false;
  const hasFraction = name.startsWith("rgb") &&
    values.slice(0, 3).some((value) => value.kind === "number" && value.text.includes("."));
  return !hasFraction && values[0].kind !== "dimension" && values[3]?.kind !== "percentage";
}

function isUnsupported(token: Token, unsupported: Unsupported): boolean {
  if (token.kind === "hash") return (token.text.length === 4 || token.text.length === 8) && unsupported.has("hex-rgba");
  if (token.kind === "ident") return unsupported.has("rebecca-purple") && keywordOf(token) === "rebeccapurple";
  const name = functionName(token);
  if (MODERN_FUNCTIONS.has(name)) return unsupported.has("color-functions");
  if (name === "hwb") return unsupported.has("hwb");
  return LEGACY_FUNCTIONS.has(name) && unsupported.has("modern-rgb-hsl") && !isOldSyntax(name, token);
}

/** `rgb(0 0 0 / var(--a))` gives `rgba(0, 0, 0, var(--a))`. */
function withCommas(token: Token): Token {
  const name = functionName(token).slice(0, 3);
  const values = name === "rgb" || name === "hsl" ? colorArguments(token.children!) : null;
  if (values?.length !== 4 || values[3].kind !== "function" || !values.slice(0, 3).every(isNumeric)) return token;
  const channels = joinWithCommas(values.slice(0, 3).map((value) => [value]));
  if (values[0].kind === "dimension" || readColor(replacing(token, "function", name, channels)) === null) return token;
  return replacing(token, "function", name + "a", joinWithCommas(values.map((value) => [value])));
}

/** Only a browser that has all of the colour syntax has these, so lowering their arguments gains nothing. */
function needsModernBrowser(token: Token): boolean {
  const name = functionName(token);
  return name === "color-mix" || name === "light-dark" || name === "contrast-color" || takesUntypedValues(token) ||
    isRelativeColor(token);
}

function namesBlendingSpace(token: Token): boolean {
  return isGradient(functionName(token)) && token.children!.some((each) => keywordOf(each) === "in");
}

export interface LoweredColors {
  readonly lowered: Declaration;
  /** Whether it looks different: a colour outside sRGB is clipped, or a gradient blends in another way. */
  readonly isLossy: boolean;
}

export function lowerColors(rule: Declaration, unsupported: Unsupported): LoweredColors {
  if (someToken(rule.value, needsModernBrowser)) return { lowered: rule, isLossy: false };
  let isLossy = false;
  const onLoss = () => isLossy = true;
  // Gradients go first, because the syntax of their colours says which space they blend in.
  const withGradients = mapTokens(
    rule.value,
    (token) => isGradient(functionName(token)) ? lowerGradient(token, unsupported, onLoss) : token,
  );
  const hasGradient = someToken(withGradients, (token) => isGradient(functionName(token)));
  if (hasGradient && unsupported.has("gradient-interpolation") && someToken(withGradients, namesBlendingSpace)) {
    return { lowered: rule, isLossy: false };
  }
  const value = mapTokens(withGradients, (token, parent) => {
    if (!isUnsupported(token, unsupported) || (token.kind !== "function" && !holdsColors(rule.key, parent))) {
      return token;
    }
    const color = readColor(token);
    if (color === null) return token.kind === "function" ? withCommas(token) : token;
    // A stop that is still here belongs to a gradient that could not be resampled.
    if (!fitsSrgb(color) || (hasGradient && changesBlend(color, unsupported))) onLoss();
    return oldestForm(token, color);
  });
  return { lowered: withValue(rule, value), isLossy: isLossy && value !== rule.value };
}

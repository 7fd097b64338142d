// Computes `color-mix()` and relative colours. The result keeps the space and the precision that a browser gives it,
// and is then lowered like any other colour.
import type { Target } from "../../options/settings.ts";
import { type Color, readColor } from "../ast/color/read.ts";
import { exactForm } from "../ast/color/write.ts";
import { type Declaration, withValue } from "../ast/rules.ts";
import { functionName, takesUntypedValues, type Token } from "../ast/tokens.ts";
import { mapTokens, someToken } from "../ast/traverse.ts";
import { mixedColor } from "./color_mix.ts";
import { isRelativeColor, relativeColor } from "./relative_colors.ts";

function featureOf(token: Token): "color-mix" | "relative-colors" | null {
  if (token.kind !== "function") return null;
  return functionName(token) === "color-mix" ? "color-mix" : isRelativeColor(token) ? "relative-colors" : null;
}

export function computeDerivedColors(rule: Declaration, unsupported: Target["unsupported"]): Declaration {
  const isUnsupported = (token: Token) => {
    const feature = featureOf(token);
    return feature !== null && unsupported.has(feature);
  };
  if (!someToken(rule.value, isUnsupported) || someToken(rule.value, takesUntypedValues)) return rule;
  const computed = new Map<Token, Color>();
  const colorOf = (token: Token) => computed.get(token) ?? readColor(token);
  const value = mapTokens(rule.value, (token) => {
    const feature = featureOf(token);
    const color = feature && (feature === "color-mix" ? mixedColor(token, colorOf) : relativeColor(token, colorOf));
    if (color === null) return token;
    const result = isUnsupported(token) ? exactForm(token, color) : token;
    computed.set(result, color);
    return result;
  });
  return withValue(rule, value);
}

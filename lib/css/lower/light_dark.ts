// For browsers without `light-dark()`, `color-scheme` sets a switch: a custom property that is empty in the dark, and
// otherwise not set. A value that starts with the switch is then valid only in the dark.
//
//   color-scheme: dark              →   --dark-scheme: ;
//   color: light-dark(red, blue)    →   --dark-1a2b: var(--dark-scheme) blue; color: var(--dark-1a2b, red)
//
// A browser that has the function keeps using it, since a page or a script can set the scheme where we cannot see it.
import type { Target } from "../../options/settings.ts";
import { hashTokens } from "../ast/equality.ts";
import { type Declaration, declaration, isCustomProperty, renamed, withValue } from "../ast/rules.ts";
import {
  functionName,
  joinWithCommas,
  keywordOf,
  replacing,
  spaced,
  splitAtCommas,
  type Token,
  token,
  type Tokens,
  withSpace,
} from "../ast/tokens.ts";
import { mapTokens, someToken } from "../ast/traverse.ts";
import { lowerColors } from "./colors.ts";
import { computeDerivedColors } from "./derived_colors.ts";
import { featureTest, type Guard, translated } from "./guards.ts";
import { isSubstituted } from "./values.ts";

type Unsupported = Target["unsupported"];

const SWITCH = "--dark-scheme";
const ON = [token("space", "")];
const OFF = [token("ident", "initial")];
const RED = [token("ident", "red")];

/** The light and the dark colour, if the token is such a pair. */
function pairOf(call: Token): [Token, Token] | null {
  const parts = functionName(call) === "light-dark" ? splitAtCommas(call.children!) : [];
  return parts.length === 2 && parts.every((part) => part.length === 1) ? [parts[0][0], parts[1][0]] : null;
}

function hasPair({ value }: Declaration): boolean {
  return someToken(value, (each) => pairOf(each) !== null);
}

function oldColor(color: Token, unsupported: Unsupported): Token {
  if (isSubstituted([color])) return color;
  const rule = declaration("color", "color", [color], false, -1);
  return lowerColors(computeDerivedColors(rule, unsupported), unsupported).lowered.value[0];
}

function switched(rule: Declaration, unsupported: Unsupported): Declaration[] {
  const helpers: Declaration[] = [];
  const value = mapTokens(rule.value, (call) => {
    const pair = pairOf(call);
    if (pair === null) return call;
    const [light, dark] = pair.map((color) => oldColor(color, unsupported));
    // Rules for one element share a name only if they give it the same value.
    const name = `--dark-${hashTokens([dark]).toString(36)}`;
    const inTheDark = spaced([token("function", "var", false, [token("ident", SWITCH)]), dark]);
    helpers.push(declaration(name, name, inTheDark, false, rule.start));
    return replacing(call, "function", "var", joinWithCommas([[token("ident", name)], [light]]));
  });
  const result = withValue(rule, value);
  return [...helpers, isCustomProperty(rule.key) ? result : lowerColors(result, unsupported).lowered];
}

/** The value of the switch for a `color-scheme`, or null if that is not known. */
function switchFor({ key, value }: Declaration, prefersDark: boolean): Tokens | null {
  if (key !== "color-scheme" || isSubstituted(value)) return null;
  const keywords = value.map(keywordOf);
  if (/^(?:inherit|unset|revert.*)$/.test(keywords[0])) return value;
  return keywords.includes("dark") && (prefersDark || !keywords.includes("light")) ? ON : OFF;
}

function switches(declarations: readonly Declaration[], prefersDark: boolean): Declaration[] {
  return declarations.flatMap((rule) => {
    const value = switchFor(rule, prefersDark);
    return value === null ? [] : [renamed(rule, SWITCH, value)];
  });
}

export function lightDarkGuard(unsupported: Unsupported): Guard {
  return {
    test: featureTest("color", [token("function", "light-dark", true, joinWithCommas([RED, RED]))]),
    likenessesOf(declarations) {
      const colors = translated(declarations, (rule) => hasPair(rule) ? switched(rule, unsupported) : null);
      const [light, dark] = [switches(declarations, false), switches(declarations, true)];
      const followsUser = dark.some((rule, index) => rule.value !== light[index].value);
      return [
        { declarations: light.concat(colors) },
        { declarations: followsUser ? dark : [], media: featureTest("prefers-color-scheme", [token("ident", "dark")]) },
      ];
    },
  };
}

/** The declaration with its light colours, to go before it for a browser that has no custom properties either. */
export function inTheLight(rule: Declaration): Declaration | null {
  if (!hasPair(rule) || isSubstituted(rule.value)) return null;
  return withValue(rule, mapTokens(rule.value, (call) => withSpace(pairOf(call)?.[0] ?? call, call.space)));
}

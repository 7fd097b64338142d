// Where lowering changes how a declaration looks, the original follows it for the browsers that can read it.
//
//   color: oklch(70% .4 20)            →   color: #ff5d69; color: oklch(70% .4 20)
//   border: var(--a) oklch(70% .4 20)  →   border: var(--a) #ff5d69; @supports (…) { border: var(--a) oklch(70% .4 20) }
import { isGradient } from "../ast/color/places.ts";
import { atRule, type Declaration, GROUP_RULES, type ParentRule, type Rules } from "../ast/rules.ts";
import { functionName, spaced, token, type Tokens } from "../ast/tokens.ts";
import { someToken } from "../ast/traverse.ts";
import { isSubstituted } from "./values.ts";

/** `(color: color(srgb 0 0 0))`, or with a gradient `(background: linear-gradient(in lab, red, red))`. */
function conditionFor({ value }: Declaration): Tokens {
  const word = (text: string) => token("ident", text);
  const test = (property: string, name: string, parts: Tokens) => [
    token("(", "", true, [word(property), token(":", ":"), token("function", name, true, parts)]),
  ];
  if (someToken(value, (each) => isGradient(functionName(each)))) {
    const stop = [token(",", ","), token("ident", "red", true)];
    return test("background", "linear-gradient", [...spaced([word("in"), word("lab")]), ...stop, ...stop]);
  }
  const zero = token("number", "0");
  return test("color", "color", spaced([word("srgb"), zero, zero, zero]));
}

export function canHoldConditions(parent: ParentRule | null): boolean {
  return parent?.type === "style" || (parent?.type === "at" && GROUP_RULES.has(parent.key));
}

/** `hasFallback` says that the property is already set just before, in the body of `parent`. */
export function withOriginal(
  lowered: Declaration,
  original: Declaration,
  hasFallback: boolean,
  parent: ParentRule | null,
): Rules {
  if (!isSubstituted(original.value)) return hasFallback ? [original] : [lowered, original];
  // With `var()` a browser cannot tell that it lacks the syntax until it is too late to fall back, so it is asked first.
  if (!canHoldConditions(parent)) return [original];
  return [lowered, atRule("supports", "supports", conditionFor(original), [original], original.start)];
}

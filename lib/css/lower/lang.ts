// :lang(en, "fr")   →   :is(:lang(en), :lang(fr))
import { isPlainIdentifier } from "../ast/names.ts";
import { replacing, splitAtCommas, type Token, token, type Tokens } from "../ast/tokens.ts";
import { mapTokens } from "../ast/traverse.ts";
import { isPseudoClass, pseudoClass, selectorList } from "./selector_parts.ts";

/** A range with a wildcard has no older form. */
function isPlainRange(range: Tokens): boolean {
  return range.length === 1 && (range[0].kind === "ident" || range[0].kind === "string") &&
    isPlainIdentifier(range[0].text);
}

function lowerList(simple: Token): Token {
  if (!isPseudoClass(simple, "lang") || simple.children === null) return simple;
  const ranges = splitAtCommas(simple.children);
  if (!ranges.every(isPlainRange) || (ranges.length === 1 && ranges[0][0].kind === "ident")) return simple;
  const singles = ranges.map(([{ text }]) => [pseudoClass("lang", [token("ident", text)])]);
  return singles.length === 1 ? singles[0][0] : replacing(simple, "pseudo-class", "is", selectorList(singles));
}

export function lowerLanguageLists(selectors: Tokens): Tokens {
  return mapTokens(selectors, lowerList);
}

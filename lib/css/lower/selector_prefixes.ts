// :fullscreen {}   →   :-webkit-full-screen {} :fullscreen {}
//
// A browser drops a whole rule for one selector that it does not know, so each vendor gets a rule of its own.
import { lowerCase, replacing, type Token, type Tokens } from "../ast/tokens.ts";
import { mapTokens, someToken } from "../ast/traverse.ts";
import type { Prefixes } from "./prefixes.ts";
import { isPseudoClass } from "./selector_parts.ts";

/** The names that differ by more than their prefix. */
const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ["-moz-fullscreen", "-moz-full-screen"],
  ["-ms-file-selector-button", "-ms-browse"],
  ["-webkit-file-selector-button", "-webkit-file-upload-button"],
  ["-webkit-fullscreen", "-webkit-full-screen"],
  ["-webkit-placeholder", "-webkit-input-placeholder"],
]);

function prefixesOf({ kind, text }: Token, prefixes: Prefixes): readonly string[] {
  if (kind !== "pseudo-class" && kind !== "pseudo-element") return [];
  return prefixes.get((kind === "pseudo-class" ? ":" : "::") + lowerCase(text)) ?? [];
}

/** `:is()` skips what a browser does not know, so that `:not(:is(:-moz-full-screen))` would match everything. */
function negatesForgivingList(selectors: Tokens, prefixes: Prefixes): boolean {
  const [prefixed, forgiven] = [new Set<Token>(), new Set<Token>()];
  let isNegated = false;
  mapTokens(selectors, (simple) => {
    const holds = (inner: ReadonlySet<Token>) => simple.children?.some((each) => inner.has(each)) ?? false;
    const isForgiving = isPseudoClass(simple, "is") || isPseudoClass(simple, "where");
    if (prefixesOf(simple, prefixes).length > 0 || holds(prefixed)) prefixed.add(simple);
    if (holds(isForgiving ? prefixed : forgiven)) forgiven.add(simple);
    isNegated ||= forgiven.has(simple) && (simple.kind === "formula" || isPseudoClass(simple, "not"));
    return simple;
  });
  return isNegated;
}

/** The selectors as each vendor that needs it spells them. */
export function prefixedSelectors(selectors: Tokens, prefixes: Prefixes): Tokens[] {
  const vendors = new Set<string>();
  someToken(selectors, (simple) => {
    for (const prefix of prefixesOf(simple, prefixes)) vendors.add(prefix);
    return false;
  });
  if (vendors.size === 0 || negatesForgivingList(selectors, prefixes)) return [];
  return [...vendors].map((vendor) =>
    mapTokens(selectors, (simple) => {
      if (!prefixesOf(simple, prefixes).includes(vendor)) return simple;
      const name = vendor + lowerCase(simple.text);
      return replacing(simple, simple.kind, SPELLINGS.get(name) ?? name, simple.children);
    })
  );
}

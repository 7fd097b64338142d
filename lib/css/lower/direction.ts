// Tells the direction of text from `dir` attributes, for browsers that have no better way.
//
//   a:dir(rtl)   →   a[dir=rtl], [dir=rtl] a
import { keywordOf, splitAtCommas, type Token, token, type Tokens } from "../ast/tokens.ts";
import { mapTokenLists, someToken } from "../ast/traverse.ts";
import { DESCENDANT, isPseudoClass, pseudoClass, selectorList, UNIVERSAL } from "./selector_parts.ts";

export type Direction = "ltr" | "rtl";

function attribute(direction: Direction): Token {
  return token("[", "", false, [token("ident", "dir"), token("delim", "="), token("ident", direction)]);
}

const [LTR, RTL] = [attribute("ltr"), attribute("rtl")];
const HAS_DIRECTION = token("[", "", false, [token("ident", "dir")]);

/** The selectors, for a page in one direction only. */
export function onPage(selectors: Tokens, direction: Direction): Tokens {
  const condition = direction === "rtl" ? RTL : pseudoClass("not", [RTL]);
  return selectorList(
    splitAtCommas(selectors).map((selector) => {
      const [first] = selector;
      const isRoot = isPseudoClass(first, "root") || (first.kind === "type" && first.text.toLowerCase() === "html");
      return isRoot ? selector.toSpliced(1, 0, condition) : [token("type", "html"), condition, DESCENDANT, ...selector];
    }),
  );
}

function directionOf(simple: Token): Direction | null {
  const keyword = isPseudoClass(simple, "dir") && simple.children?.length === 1 ? keywordOf(simple.children[0]) : "";
  return keyword === "ltr" || keyword === "rtl" ? keyword : null;
}

/** Right to left, and not in a part of that which is left to right again. */
const RIGHT_TO_LEFT = selectorList([
  [RTL],
  [RTL, DESCENDANT, pseudoClass("not", selectorList([[HAS_DIRECTION], [RTL, DESCENDANT, LTR, DESCENDANT, UNIVERSAL]]))],
]);

/** The `:not()` at the end rules out no more, and has the specificity of `:dir()`. */
const WITH_WHERE: Readonly<Record<Direction, Tokens>> = {
  ltr: [pseudoClass("where", [pseudoClass("not", RIGHT_TO_LEFT)]), pseudoClass("not", [RTL])],
  rtl: [pseudoClass("where", RIGHT_TO_LEFT), pseudoClass("not", [LTR])],
};

/** The attribute is on the element, or above all that the selector names. Null for a `:dir()` that is not that simple. */
function withoutWhere(selector: Tokens): Tokens[] | null {
  const index = selector.findIndex((each) => directionOf(each) !== null);
  const rest = selector.toSpliced(index, index === -1 ? 0 : 1);
  if (hasDirection(rest)) return null;
  if (index === -1) return [selector];
  const direction = attribute(directionOf(selector[index])!);
  const startsCompound = index === 0 || selector[index - 1].kind === "combinator";
  const inherited = startsCompound ? selector.with(index, UNIVERSAL) : rest;
  return [selector.with(index, direction), [direction, DESCENDANT, ...inherited]];
}

function hasDirection(selectors: Tokens): boolean {
  return someToken(selectors, (each) => directionOf(each) !== null);
}

/** The selectors with attributes in the place of `:dir()`, or null if there is none, or no way. */
export function withoutDirPseudoClass(selectors: Tokens, hasWhere: boolean): Tokens | null {
  if (!hasDirection(selectors)) return null;
  if (!hasWhere) {
    const alternatives = splitAtCommas(selectors).flatMap((selector) => withoutWhere(selector) ?? []);
    return alternatives.length === 0 ? null : selectorList(alternatives);
  }
  return mapTokenLists(selectors, (list) =>
    list.flatMap((each) => {
      const direction = directionOf(each);
      return direction === null ? [each] : WITH_WHERE[direction];
    }));
}

import { equalTokens, hashTokens } from "../ast/equality.ts";
import { words } from "../ast/names.ts";
import { shortenNumber } from "../ast/numbers.ts";
import {
  keywordOf,
  lowerCase,
  mapShared,
  replacing,
  splitAtCommas,
  type Token,
  token,
  type Tokens,
} from "../ast/tokens.ts";
import { mapTokens } from "../ast/traverse.ts";

const OLD_PSEUDO_ELEMENTS = words("after before first-letter first-line");

/** Those that every browser has had since Internet Explorer 9. */
const OLD_PSEUDO_CLASSES = words(`
  active after before checked disabled empty enabled first-child first-letter first-line first-of-type focus hover
  last-child last-of-type link only-child only-of-type root target visited
`);

function shortenFormula(formula: string): string {
  if (formula === "even") return "2n";
  const short = formula.replace(/^-?0n\+?(?=.)/, "").replace(/^-?0n$/, "0").replace(/^(-?)1n/, "$1n").replace(
    /n[+-]0$/,
    "n",
  );
  return short === "2n+1" ? "odd" : short;
}

function shortenSimple(simple: Token): Token {
  if (simple.kind === "formula") return replacing(simple, "formula", shortenFormula(simple.text), simple.children);
  const isOld = simple.kind === "pseudo-element" && simple.children === null &&
    OLD_PSEUDO_ELEMENTS.has(lowerCase(simple.text));
  return isOld ? replacing(simple, "pseudo-class", simple.text) : simple;
}

function joinSelectors(selectors: readonly Tokens[]): Tokens {
  return selectors.flatMap((selector) => [token(",", ","), ...selector]).slice(1);
}

export function withoutRepeatedSelectors(tokens: Tokens): Tokens {
  if (!tokens.some((each) => each.kind === ",")) return tokens;
  const selectors = splitAtCommas(tokens);
  const seen = new Map<number, Tokens>();
  const kept = selectors.filter((selector) => {
    const hash = hashTokens(selector);
    const earlier = seen.get(hash);
    seen.set(hash, selector);
    return earlier === undefined || !equalTokens(earlier, selector);
  });
  return kept.length === selectors.length ? tokens : joinSelectors(kept);
}

/** In a nested rule, `& .a` is `.a` and `& > a` is `> a`. The first browsers with nesting need the `&` before a type. */
function withoutImpliedParent(selector: Tokens): Tokens {
  if (selector[0].kind !== "&" || selector[1]?.kind !== "combinator") return selector;
  if (selector[1].text !== " ") return selector.slice(1);
  const rest = selector.slice(2);
  const isPlain = rest.every((each) => each.kind !== "&" && (each.children === null || each.kind === "["));
  return isPlain && rest[0].kind !== "type" ? rest : selector;
}

export function shortenSelectors(tokens: Tokens, isNested: boolean): Tokens {
  let result = mapTokens(tokens, shortenSimple);
  if (isNested && result.some((each) => each.kind === "&")) {
    result = joinSelectors(splitAtCommas(result).map(withoutImpliedParent));
  }
  return withoutRepeatedSelectors(result);
}

function isUnderstoodEverywhere(simple: Token, index: number, tokens: Tokens): boolean {
  switch (simple.kind) {
    case "pseudo-class": {
      // Nothing may follow a pseudo-element.
      const name = lowerCase(simple.text);
      const isLast = index === tokens.length - 1 || tokens[index + 1].kind === ",";
      return simple.children === null && OLD_PSEUDO_CLASSES.has(name) && (isLast || !OLD_PSEUDO_ELEMENTS.has(name));
    }
    case "[": {
      const shape = simple.children!.map(({ kind, text }) => kind === "delim" ? text : kind).join(" ");
      return /^ident(?: (?:[~|^$*] )?= (?:ident|string))?$/.test(shape) && !simple.children!.some((each) => each.space);
    }
    case "qualified":
      return simple.children!.length === 1;
    default:
      return simple.kind !== "pseudo-element";
  }
}

export function areUnderstoodEverywhere(selectors: Tokens): boolean {
  return selectors.every(isUnderstoodEverywhere);
}

/** `from` is `0%`, and `100%` is `to`, unless it follows the name of a range. */
export function shortenKeyframeSelectors(tokens: Tokens): Tokens {
  return mapShared(tokens, (each, index) => {
    const isAlone = index === 0 || tokens[index - 1].kind === ",";
    if (isAlone && keywordOf(each) === "from") return replacing(each, "percentage", "0");
    if (each.kind !== "percentage") return each;
    return isAlone && Number(each.text) === 100
      ? replacing(each, "ident", "to")
      : replacing(each, "percentage", shortenNumber(each.text));
  });
}

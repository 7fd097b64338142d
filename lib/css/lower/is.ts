// :is(h1, h2) > a   →   h1 > a, h2 > a
import { words } from "../ast/names.ts";
import { lowerCase, splitAtCommas, type Token, type Tokens } from "../ast/tokens.ts";
import { mapTokenLists, someToken } from "../ast/traverse.ts";
import { isPseudoClass, isPseudoElement, selectorList } from "./selector_parts.ts";

export interface Expanded {
  readonly selectors: Tokens;
  /** False if some selectors are less specific than they were, or a browser may not know one and so drop them all. */
  readonly isExact: boolean;
}

/** Each `:is()` multiplies the selectors. One that would grow past this many tokens stays. */
const MOST_TOKENS = 2048;

/** Those of Selectors Level 3 that take no selectors. */
const OLD_PSEUDO_CLASSES = words(`
  active checked disabled empty enabled first-child first-of-type focus hover last-child last-of-type link only-child
  only-of-type root target visited
`);

/** "a" for an id, "b" for a class and its like, "c" for a type. Null for what not every browser knows. */
function plainWeight(simple: Token): string | null {
  const { kind, children } = simple;
  if (kind === "id" || kind === "local-id") return "a";
  if (kind === "class" || kind === "local-class") return "b";
  if (kind === "type") return "c";
  if (kind === "combinator" || (kind === "qualified" && children!.length === 1)) return "";
  if (kind === "[") {
    const shape = children!.map((each) => each.kind === "delim" ? each.text : each.kind).join(" ");
    return /^ident(?: (?:[~|^$*] )?= (?:ident|string))?$/.test(shape) ? "b" : null;
  }
  if (kind !== "pseudo-class") return null;
  if (children === null) return OLD_PSEUDO_CLASSES.has(lowerCase(simple.text)) ? "b" : null;
  if (children.length !== 1) return null;
  const isFormula = children[0].kind === "formula" && children[0].children === null;
  return isFormula || (isPseudoClass(simple, "lang") && children[0].kind === "ident") ? "b" : null;
}

/** A text that is the same for selectors of the same specificity. */
function specificityOf(selector: Tokens): string | null {
  const weights = selector.map((simple) =>
    plainWeight(isPseudoClass(simple, "not") && simple.children?.length === 1 ? simple.children[0] : simple)
  );
  return weights.includes(null) ? null : weights.sort().join("");
}

function isType(simple: Token | undefined): boolean {
  return simple?.kind === "type" || simple?.kind === "qualified";
}

function isUniversal({ kind, children }: Token): boolean {
  return kind === "qualified" && children!.length === 1;
}

function startOfLastCompound(selector: Tokens): number {
  return selector.findLastIndex(({ kind }) => kind === "combinator") + 1;
}

/** `own:is(choice)` without the `:is()`, or null. In `a :is(b c)`, `b` need not be inside `a`. */
function merged(own: Tokens, choice: Tokens): Tokens | null {
  const [ownStart, choiceStart] = [startOfLastCompound(own), startOfLastCompound(choice)];
  if (ownStart > 0 && choiceStart > 0) return null;
  const compounds = [own.slice(ownStart), choice.slice(choiceStart)];
  const types = compounds.map(([first]) => first).filter(isType);
  const named = types.filter((type) => !isUniversal(type));
  if (named.length > 1) return null;
  const rest = compounds.flat().filter((simple) => !isType(simple));
  const type = rest.length === 0 && named.length === 0 ? types.slice(0, 1) : named;
  return [...own.slice(0, ownStart), ...choice.slice(0, choiceStart), ...type, ...rest];
}

function isIs(simple: Token): boolean {
  return isPseudoClass(simple, "is") && simple.children !== null;
}

/** Null if an `:is()` has to stay. `onLoss` is called if the result is not exact. */
function expandSelector(selector: Tokens, onLoss: () => void): Tokens[] | null {
  let results: Token[][] = [[]];
  let isAfterElement = false;
  for (const simple of selector) {
    isAfterElement ||= isPseudoElement(simple);
    if (!isIs(simple)) {
      for (const result of results) result.push(simple);
      continue;
    }
    const inner = simple.children!;
    const choices = splitAtCommas(inner);
    const size = results.length * (choices.length * selector.length + inner.length);
    const isRegular = inner.length > 0 && !inner.some((each) => isIs(each) || isPseudoElement(each));
    if (isAfterElement || !isRegular || size > MOST_TOKENS) return null;
    const next = results.flatMap((own) => choices.map((choice) => merged(own, choice)));
    if (next.includes(null) || next.flat().length > MOST_TOKENS) return null;
    results = next as Token[][];
    const specificities = new Set(choices.map(specificityOf));
    if (specificities.size > 1 || specificities.has(null)) onLoss();
  }
  return results;
}

/** Null if there is no `:is()`, or no selector can do without. */
export function expandIs(prelude: Tokens): Expanded | null {
  if (!someToken(prelude, isIs)) return null;
  let isExact = true;
  const onLoss = () => isExact = false;
  const expanded = mapTokenLists(prelude, (list, owner) => {
    if ((owner !== null && !isIs(owner)) || !list.some(isIs)) return list;
    return selectorList(splitAtCommas(list).flatMap((selector) => expandSelector(selector, onLoss) ?? [selector]));
  });
  const all = splitAtCommas(expanded);
  const usable = all.filter((selector) => !someToken(selector, isIs));
  if (usable.length === 0) return null;
  return { selectors: selectorList(usable), isExact: isExact && usable.length === all.length };
}

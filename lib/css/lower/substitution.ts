// Puts the selectors of a rule in the place of each `&` of a rule that is nested in it.
//
// A selector refers to the text of its parent through "group" tokens and does not copy it, so a level of nesting costs
// only its own length. Selectors are written out only for the rules that have declarations.
import type { Log } from "../../diagnostics/log.ts";
import type { Target } from "../../options/settings.ts";
import { lowerCase, splitAtCommas, type Token, token, type Tokens, withChildren } from "../ast/tokens.ts";
import { mapTokenLists, someToken } from "../ast/traverse.ts";
import { COMMA, isPseudoElement, pseudoClass } from "./selector_parts.ts";

/** What one call of the lowering keeps track of. */
export interface Expansion {
  readonly target: Target;
  readonly log: Log;
  /** The characters that are left. Below zero, every result is void. */
  budget: number;
  /** Whether the rule in hand can use `:is()` and `:where()`. Every browser that reads `@scope` has them. */
  hasIs: boolean;
  /** The places that have had a warning. */
  readonly warned: Set<number>;
}

/** A selector with no `&`, split where another one can be merged into it. */
interface Selector {
  /** All that comes before the last compound selector. */
  readonly prefix: Token | null;
  readonly type: Token | null;
  /** The last compound selector, without its type. */
  readonly rest: Token | null;
  readonly hasPseudoElement: boolean;
}

export interface Parents {
  readonly root: Root;
  readonly all: readonly Selector[];
  /** What `&` can stand for: one `:is()`, or else each of the selectors. It never stands for a pseudo-element. */
  readonly choices: readonly Selector[];
}

/** Where a rule stands that is in no other style rule. */
export type Root = "document" | "scope";

const EMPTY: Selector = { prefix: null, type: null, rest: null, hasPseudoElement: false };

/** What making one selector costs of the budget, so that a number of them which is never written has a limit too. */
const COST_OF_A_STEP = 8;

function join(left: Token | null, right: Token | null): Token | null {
  return left === null || right === null ? left ?? right : token("group", "", false, [left, right]);
}

function whole({ prefix, type, rest }: Selector): Token {
  return join(join(prefix, type), rest)!;
}

function listOf(selectors: readonly Selector[]): Token[] {
  return selectors.flatMap((selector, index) => index === 0 ? [whole(selector)] : [COMMA, whole(selector)]);
}

function append(selector: Selector, next: Token): Selector {
  const { prefix, type, rest } = selector;
  const hasPseudoElement = selector.hasPseudoElement || isPseudoElement(next);
  if (next.kind === "combinator") {
    return { prefix: join(whole(selector), next), type: null, rest: null, hasPseudoElement };
  }
  if (next.kind === "type" || next.kind === "qualified") return { prefix, type: next, rest, hasPseudoElement };
  return { prefix, type, rest: join(rest, next), hasPseudoElement };
}

function warnOnce({ target, log, warned }: Expansion, ampersand: Token, text: string): void {
  if (warned.has(ampersand.start)) return;
  warned.add(ampersand.start);
  log.warning("unsupported-css-nesting", ampersand, target.description ? `${text} (${target.description})` : text);
}

function wrapInIs(expansion: Expansion, content: Token, ampersand: Token): Token {
  if (!expansion.hasIs) {
    warnOnce(
      expansion,
      ampersand,
      'This "&" can be written without nesting only by using ":is()", which the target lacks',
    );
  }
  return pseudoClass("is", [content]);
}

function isUniversal(type: Token | null): boolean {
  return type === null || (type.children?.length === 1);
}

/** `a b` can take the place of `&` in `&.c d`, but not in `c &`: there, `a` need not be inside `c`. */
function substitute(
  expansion: Expansion,
  own: Selector,
  parent: Selector,
  ampersand: Token,
  mayInline: boolean,
): Selector {
  if (parent.prefix !== null && (own.prefix !== null || !mayInline)) {
    return append(own, wrapInIs(expansion, whole(parent), ampersand));
  }
  const hasTwoTypes = !isUniversal(own.type) && !isUniversal(parent.type);
  const rest = hasTwoTypes ? join(wrapInIs(expansion, own.type!, ampersand), own.rest) : own.rest;
  const type = isUniversal(parent.type) ? own.type ?? parent.type : parent.type;
  return {
    prefix: own.prefix ?? parent.prefix,
    type,
    rest: join(rest, parent.rest),
    hasPseudoElement: own.hasPseudoElement,
  };
}

/** Every selector that comes of making a choice for each `&` that is not inside a pseudo-class. */
function expand(expansion: Expansion, tokens: Tokens, choices: readonly Selector[], mayInline: boolean): Selector[] {
  let results = [EMPTY];
  for (const next of tokens) {
    expansion.budget -= COST_OF_A_STEP * (results.length * (next.kind === "&" ? choices.length : 1) - 1);
    if (expansion.budget < 0) return [];
    results = next.kind === "&"
      ? results.flatMap((own) => choices.map((parent) => substitute(expansion, own, parent, next, mayInline)))
      : results.map((own) => append(own, next));
  }
  return results;
}

function isAmpersand({ kind }: Token): boolean {
  return kind === "&";
}

/** Inside a pseudo-class the choices become a list: `:not(&)` gives `:not(a, b)`. */
function expandArguments(expansion: Expansion, tokens: Tokens, choices: readonly Selector[]): Tokens {
  // The arguments of these are relative or compound, so a parent with a combinator cannot be written straight in.
  const isStrict = (each: Token) =>
    each.children !== null && /^(?:has|host|host-context|slotted)$/.test(lowerCase(each.text));
  return mapTokenLists(tokens, (list, owner) => {
    if (owner === null || !list.some(isAmpersand)) return list;
    const usable = choices.length > 0 ? choices : [append(EMPTY, pseudoClass("not", [token("raw", "*")]))];
    return listOf(splitAtCommas(list).flatMap((selector) => expand(expansion, selector, usable, !isStrict(owner))));
  });
}

/** Outside a style rule, `&` matches what `:scope` does, but adds no specificity. */
function rootChoices(expansion: Expansion, prelude: Tokens): Selector[] {
  const scope = pseudoClass("scope", null);
  if (expansion.hasIs) return [append(EMPTY, pseudoClass("where", [scope]))];
  someToken(prelude, (each) => {
    const text = 'This "&" becomes ":scope", which is more specific, because the target lacks ":where()"';
    if (isAmpersand(each)) warnOnce(expansion, each, text);
    return false;
  });
  return [append(EMPTY, scope)];
}

function isScope({ kind, text }: Token): boolean {
  return kind === "pseudo-class" && lowerCase(text) === "scope";
}

/** A selector in a style rule or in `@scope` is relative to that, unless it says where that goes. */
function madeAbsolute(selector: Tokens, parents: Parents | Root): Tokens {
  if (selector[0]?.kind === "combinator") return [token("&", "&")].concat(selector);
  const isAnchor = (each: Token) => isAmpersand(each) || (parents === "scope" && isScope(each));
  if (parents === "document" || someToken(selector, isAnchor)) return selector;
  return [token("&", "&"), token("combinator", " ")].concat(selector);
}

export function resolveSelectors(expansion: Expansion, prelude: Tokens, parents: Parents | Root): Parents {
  const isNested = typeof parents !== "string";
  const root = isNested ? parents.root : parents;
  expansion.hasIs = root === "scope" || !expansion.target.unsupported.has("is-pseudo-class");
  const outer = isNested ? parents.choices : rootChoices(expansion, prelude);
  const all = splitAtCommas(prelude).flatMap((selector) =>
    expand(expansion, expandArguments(expansion, madeAbsolute(selector, parents), outer), outer, true)
  );
  const elements = all.filter((selector) => !selector.hasPseudoElement);
  if (elements.length <= 1 || !expansion.hasIs) return { root, all, choices: elements };
  return { root, all, choices: [append(EMPTY, pseudoClass("is", listOf(elements)))] };
}

/** In `@scope`, a browser puts `:where(:scope) ` before each selector that has no `:scope`, so we need not. */
export function withoutImpliedScope(selectors: Tokens): Tokens {
  return splitAtCommas(selectors).flatMap((selector) => {
    const [first, second] = selector;
    const startsAtRoot = first?.kind === "pseudo-class" && first.text === "where" && first.children?.length === 1 &&
      isScope(first.children[0]) && second?.kind === "combinator" && second.text === " ";
    const rest = selector.slice(2);
    return [COMMA].concat(startsAtRoot && !someToken(rest, isScope) ? rest : selector);
  }).slice(1);
}

/** Writes the selectors out, with no groups. */
export function flatten(expansion: Expansion, { all }: Parents): Tokens {
  const result: Token[] = [];
  const frames = [{ input: listOf(all) as Tokens, index: 0, output: result }];
  while (frames.length > 0 && expansion.budget >= 0) {
    const frame = frames[frames.length - 1];
    const next = frame.input[frame.index++];
    if (frame.index >= frame.input.length) frames.pop();
    if (next === undefined) continue;
    if (next.kind === "group") {
      frames.push({ input: next.children!, index: 0, output: frame.output });
      continue;
    }
    expansion.budget -= next.text.length + 1;
    const children: Token[] = [];
    frame.output.push(next.children === null ? next : withChildren(next, children));
    if (next.children !== null) frames.push({ input: next.children, index: 0, output: children });
  }
  return result;
}

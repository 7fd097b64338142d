// The conditions of `@import "a.css" layer(a) supports(top: 0) print`.
import { type AtRule, atRule } from "../ast/rules.ts";
import { functionName, keywordOf, spaced, type Token, token, type Tokens, withSpace } from "../ast/tokens.ts";

export interface Conditions {
  /** The layer's name, which is empty for an anonymous layer. */
  readonly layer: Tokens | null;
  readonly supports: Tokens | null;
  readonly media: Tokens;
}

/** The conditions of an import, and of each import that led to it. Equal chains are one object. */
export interface Chain {
  readonly conditions: Conditions;
  readonly outer: Chain | null;
  readonly outermost: Conditions;
  /** How many imports with conditions it has. */
  readonly length: number;
  readonly hasLayer: boolean;
}

/** Reads what follows the path. */
export function readConditions(tokens: Tokens): Conditions {
  let index = 0;
  const hasLayer = keywordOf(tokens[0]) === "layer" ||
    (functionName(tokens[0]) === "layer" && tokens[0].children!.length > 0);
  const layer = hasLayer ? tokens[index++].children ?? [] : null;
  const supports = functionName(tokens[index]) === "supports" ? tokens[index++].children : null;
  return { layer, supports, media: tokens.slice(index) };
}

/** An `@import` of `path` with these conditions. */
export function importRule(path: string, { layer, supports, media }: Conditions): AtRule {
  const prelude: Token[] = [token("string", path)];
  if (layer !== null) {
    prelude.push(layer.length === 0 ? token("ident", "layer") : token("function", "layer", true, layer));
  }
  if (supports !== null) prelude.push(token("function", "supports", true, supports));
  const rest = media.length === 0 ? media : media.with(0, withSpace(media[0], true));
  return atRule("import", "import", spaced(prelude).concat(rest), null, -1);
}

function parenthesized(tokens: Tokens): Token {
  return token("(", "", false, tokens);
}

/** The rules that do what the conditions do, outermost first. A layer is declared only if the others hold. */
export function wrappersOf({ layer, supports, media }: Conditions): AtRule[] {
  const wrappers: AtRule[] = [];
  if (media.length > 0) wrappers.push(atRule("media", "media", media, [], -1));
  if (supports !== null) wrappers.push(atRule("supports", "supports", [parenthesized(supports)], [], -1));
  if (layer !== null) wrappers.push(atRule("layer", "layer", layer, [], -1));
  return wrappers;
}

/** Conditions that say what both do, or null if one import cannot. */
export function combine(outer: Conditions, inner: Conditions): Conditions | null {
  if (outer.media.length > 0 && inner.media.length > 0) return null;
  let layer = outer.layer ?? inner.layer;
  if (outer.layer !== null && inner.layer !== null) {
    if (outer.layer.length === 0 || inner.layer.length === 0) return null;
    layer = outer.layer.concat(token("delim", "."), inner.layer.map((part) => withSpace(part, false)));
  }
  const supports = outer.supports !== null && inner.supports !== null
    ? spaced([parenthesized(outer.supports), token("ident", "and"), parenthesized(inner.supports)])
    : outer.supports ?? inner.supports;
  return { layer, supports, media: outer.media.length > 0 ? outer.media : inner.media };
}

// What each at-rule holds, and where it may stand.
import { words } from "../ast/names.ts";
import { GROUP_RULES } from "../ast/rules.ts";
import { lowerCase, mapShared, replacing, type Token, type Tokens, withChildren } from "../ast/tokens.ts";
import { addImport, type Context, warn } from "./context.ts";
import { animationName, containerName, counterStyleName, withoutSwitchColons } from "./local_names.ts";
import { parseSelectors } from "./selectors.ts";

/** "style" is the body of a style rule, with declarations and nested rules. "descriptors" have no nested selectors. */
export type Contents = "rules" | "style" | "descriptors" | "keyframes";

const WITH_DESCRIPTORS = words(`
  annotation character-variant color-profile counter-style font-face font-feature-values font-palette-values function
  historical-forms ornaments page position-try property styleset stylistic swash view-transition viewport -ms-viewport
  bottom-center bottom-left bottom-left-corner bottom-right bottom-right-corner left-bottom left-middle left-top
  right-bottom right-middle right-top top-center top-left top-left-corner top-right top-right-corner
`);

export function atRuleKey(name: string): string {
  const key = lowerCase(name);
  return /^-[a-z]+-keyframes$/.test(key) ? "keyframes" : key;
}

/** What the block of an at-rule holds when it stands among `outer`, or null if we do not know the rule. */
export function contentsOf(key: string, outer: Contents): Contents | null {
  if (key === "scope") return "style";
  if (GROUP_RULES.has(key)) return outer === "keyframes" ? null : outer;
  if (key === "keyframes") return "keyframes";
  if (key === "document" || key === "-moz-document") return "rules";
  return WITH_DESCRIPTORS.has(key) ? "descriptors" : null;
}

/** Whether the tokens are layer names such as `a.b, c`. */
export function isLayerList(tokens: Tokens): boolean {
  return tokens.length % 2 === 1 && tokens.every((token, index) => {
    if (index % 2 === 0) return token.kind === "ident";
    return token.kind === "," || (token.text === "." && !token.space && !tokens[index + 1].space);
  });
}

function scopePrelude(context: Context, prelude: Tokens, isLocal: boolean): Tokens {
  return mapShared(prelude, (token) => {
    if (token.kind !== "(" || token.children!.length === 0) return token;
    const selectors = parseSelectors(context, token.children!, { isLocal, isRelative: true });
    return selectors === null ? token : withChildren(token, selectors.tokens);
  });
}

function keyframesPrelude(context: Context, prelude: Tokens, isLocal: boolean): Tokens {
  if (prelude.length === 1) return [animationName(context, prelude[0], isLocal)];
  if (context.isModule && prelude[0]?.kind === ":") {
    warn(context, prelude[0], '"@keyframes" takes one name, which may be inside ":global()" or ":local()"');
  }
  return prelude;
}

/** The prelude of an at-rule with a block, with its selectors read and its local names marked. */
export function readPrelude(context: Context, key: string, prelude: Tokens, isLocal: boolean): Tokens {
  if (key === "scope") return scopePrelude(context, prelude, isLocal);
  if (key === "keyframes") return keyframesPrelude(context, withoutSwitchColons(context, prelude), isLocal);
  if (!isLocal) return prelude;
  if (key === "counter-style" && prelude.length === 1) return [counterStyleName(context, prelude[0])];
  if (key !== "container") return prelude;
  const startsQuery = (index: number) => index === 0 || prelude[index - 1].kind === ",";
  return mapShared(prelude, (token, index) => startsQuery(index) ? containerName(context, token) : token);
}

/** The prelude of `@import` with its path as a string, or null if it has no path. */
export function readImport(context: Context, name: Token, prelude: Tokens): Tokens | null {
  const path = prelude[0];
  if (path?.kind !== "string" && path?.kind !== "url") {
    warn(context, path ?? name, '"@import" must be followed by a string or a plain "url()"');
    return null;
  }
  if (context.isBundling) addImport(context, path, "import-rule");
  return prelude.with(0, replacing(path, "string", path.text));
}

/** The prelude of `@charset`, which names the encoding that we write, or null if the rule is not valid. */
export function readCharset(context: Context, name: Token, prelude: Tokens, isFirst: boolean): Tokens | null {
  const [encoding] = prelude;
  if (!isFirst) {
    context.log.warning("invalid-@charset", name, '"@charset" has an effect only at the very start of a file');
    return null;
  }
  if (prelude.length !== 1 || encoding.kind !== "string") {
    warn(context, name, '"@charset" must be followed by one string');
    return null;
  }
  if (lowerCase(encoding.text) !== "utf-8") {
    const text = `The output is in UTF-8, although this rule names ${JSON.stringify(encoding.text)}`;
    context.log.warning("unsupported-@charset", encoding, text);
  }
  return [replacing(encoding, "string", "UTF-8")];
}

// The names of animations, counter styles and containers, where values use them.
import { ANIMATION_KEYWORDS, CONTAINER_KEYWORDS, COUNTER_STYLE_KEYWORDS, RESERVED_WORDS } from "../ast/names.ts";
import {
  functionName,
  isDelim,
  keywordOf,
  lowerCase,
  mapShared,
  replacing,
  type Token,
  type Tokens,
  withChildren,
  withSpace,
} from "../ast/tokens.ts";
import { mapTokens } from "../ast/traverse.ts";
import { type Context, localToken } from "./context.ts";

function localUnless(context: Context, name: Token, keywords: ReadonlySet<string>): Token {
  const keyword = keywordOf(name);
  const isName = keyword !== "" && !keywords.has(keyword) && !RESERVED_WORDS.has(keyword);
  return isName ? localToken(context, name, "local-ident") : name;
}

export function counterStyleName(context: Context, name: Token): Token {
  return localUnless(context, name, COUNTER_STYLE_KEYWORDS);
}

export function containerName(context: Context, name: Token): Token {
  return localUnless(context, name, CONTAINER_KEYWORDS);
}

/** Whether a token is `global(a)` or `local(a)`, in a file where that means something. */
function isModeSwitch(context: Context, token: Token | undefined): boolean {
  return context.isModule && /^(?:global|local)$/.test(functionName(token)) && token!.children!.length === 1;
}

/** `:global(a)` gives `global(a)`, which is one token. */
export function withoutSwitchColons(context: Context, tokens: Tokens): Tokens {
  if (!context.isModule) return tokens;
  return tokens.flatMap((token, index) => {
    if (token.kind === ":" && isModeSwitch(context, tokens[index + 1])) return [];
    const previous = tokens[index - 1];
    return previous?.kind === ":" && isModeSwitch(context, token) ? withSpace(token, previous.space) : token;
  });
}

export function animationName(context: Context, name: Token, isLocal: boolean): Token {
  if (!isModeSwitch(context, name)) return plainAnimationName(context, name, isLocal);
  return plainAnimationName(context, withSpace(name.children![0], name.space), functionName(name) === "local");
}

/** A name in quotes becomes an identifier, which more browsers read, unless that would be a keyword. */
function plainAnimationName(context: Context, name: Token, isLocal: boolean): Token {
  if (name.kind !== "ident" && name.kind !== "string") return name;
  const key = lowerCase(name.text);
  const isReserved = key === "none" || RESERVED_WORDS.has(key);
  if (key === "" || (isReserved && name.kind === "ident")) return name;
  if (isLocal) return localToken(context, name, "local-ident");
  return name.kind === "ident" || isReserved || ANIMATION_KEYWORDS.has(key)
    ? name
    : replacing(name, "ident", name.text);
}

function animationPart(token: Token): string | undefined {
  if (token.kind === "number") return "count";
  return /^(?:cubic-bezier|linear|steps)$/.test(functionName(token))
    ? "timing"
    : ANIMATION_KEYWORDS.get(keywordOf(token));
}

/** A keyword is the name once its own part has been given: `animation: ease ease` runs the animation "ease". */
function inAnimation(context: Context, value: Tokens, isLocal: boolean): Tokens {
  const given = new Set<string>();
  return mapShared(value, (token) => {
    if (token.kind === ",") given.clear();
    const part = animationPart(token);
    if (part === undefined || given.has(part)) return animationName(context, token, isLocal);
    given.add(part);
    return token;
  });
}

function inListStyle(context: Context, value: Tokens): Tokens {
  let hasPosition = false;
  return mapShared(value, (token) => {
    if (hasPosition || !/^(?:inside|outside)$/.test(keywordOf(token))) return counterStyleName(context, token);
    hasPosition = true;
    return token;
  });
}

/** `counter(a, style)` and `counters(a, ".", style)`. */
function inCounters(context: Context, value: Tokens): Tokens {
  return mapTokens(value, (token) => {
    const name = functionName(token);
    if (name !== "counter" && name !== "counters") return token;
    const style = name === "counter" ? 2 : 4;
    const change = (child: Token, index: number) => index === style ? counterStyleName(context, child) : child;
    return withChildren(token, mapShared(token.children!, change));
  });
}

/** The value of a declaration, with the names in it marked if they are local. */
export function withNames(context: Context, key: string, value: Tokens, isLocal: boolean): Tokens {
  if (!isLocal && !key.includes("animation")) return value;
  const property = key.replace(/^-[a-z]+-(?=animation)/, "");
  if (property === "animation") return inAnimation(context, withoutSwitchColons(context, value), isLocal);
  if (property === "animation-name") {
    return mapShared(withoutSwitchColons(context, value), (token) => animationName(context, token, isLocal));
  }
  if (!isLocal) return value;
  switch (property) {
    case "list-style":
      return inListStyle(context, value);
    case "list-style-type":
    case "fallback":
      return mapShared(value, (token) => counterStyleName(context, token));
    case "system":
      return keywordOf(value[0]) === "extends" && value.length === 2
        ? [value[0], counterStyleName(context, value[1])]
        : value;
    case "content":
      return inCounters(context, value);
    case "container":
    case "container-name": {
      const slash = value.findIndex((token) => isDelim(token, "/"));
      return mapShared(value, (token, index) => slash === -1 || index < slash ? containerName(context, token) : token);
    }
    default:
      return value;
  }
}

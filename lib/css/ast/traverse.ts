// The engines that every pass uses. They keep their own stacks, and a rewrite shares all that it does not change.
import { type ParentRule, type Rule, type Rules, withParts } from "./rules.ts";
import { type Token, type Tokens, withChildren } from "./tokens.ts";

/** Whether `test` holds for any token at any depth. Tokens are visited in no particular order. */
export function someToken(tokens: Tokens, test: (token: Token) => boolean): boolean {
  let waiting: Tokens[] | undefined;
  for (let list: Tokens | undefined = tokens; list !== undefined; list = waiting?.pop()) {
    for (const token of list) {
      if (test(token)) return true;
      if (token.children !== null) (waiting ??= []).push(token.children);
    }
  }
  return false;
}

/** Visits every rule in source order. `visit` returns false to skip what the rule holds. */
export function walkRules(rules: Rules, visit: (rule: Rule) => boolean | void): void {
  const waiting = rules.toReversed();
  for (let rule = waiting.pop(); rule !== undefined; rule = waiting.pop()) {
    if (visit(rule) === false || rule.body === null) continue;
    for (let index = rule.body.length - 1; index >= 0; index--) waiting.push(rule.body[index]);
  }
}

interface Frame<Item> {
  readonly items: readonly Item[];
  readonly index: number;
  readonly copy: Item[] | null;
}

/** Replaces each token, innermost first. `parent` is the token around it, as it was. */
export function mapTokens(tokens: Tokens, change: (token: Token, parent: Token | null) => Token): Tokens {
  let frames: Frame<Token>[] | undefined;
  let items = tokens;
  let index = 0;
  let copy = null as Token[] | null;
  let parent: Token | null = null;
  while (true) {
    let token: Token;
    if (index < items.length) {
      token = items[index];
      if (token.children !== null) {
        (frames ??= []).push({ items, index, copy });
        parent = token;
        items = token.children;
        index = 0;
        copy = null;
        continue;
      }
    } else {
      const children: Tokens = copy ?? items;
      if (frames === undefined || frames.length === 0) return children;
      ({ items, index, copy } = frames.pop()!);
      token = withChildren(items[index], children);
      const outer = frames[frames.length - 1];
      parent = frames.length === 0 ? null : outer.items[outer.index];
    }
    const changed = change(token, parent);
    if (changed !== items[index]) (copy ??= items.slice())[index] = changed;
    index++;
  }
}

/** Replaces each list of tokens, innermost first. `owner` is the token that holds the list. */
export function mapTokenLists(tokens: Tokens, change: (list: Tokens, owner: Token | null) => Tokens): Tokens {
  const inner = mapTokens(
    tokens,
    (token) => token.children ? withChildren(token, change(token.children, token)) : token,
  );
  return change(inner, null);
}

export interface RuleRewriter {
  /** Replaces a list before the lists inside it are visited. */
  enter?(rules: Rules, parent: ParentRule | null): Rules;
  /** Replaces a list after them. */
  leave?(rules: Rules, parent: ParentRule | null): Rules;
}

/** Rewrites every list of rules. `parent` is the rule that holds the list, or null for the stylesheet. */
export function rewriteRules(rules: Rules, { enter, leave }: RuleRewriter): Rules {
  const frames: Frame<Rule>[] = [];
  let items = enter ? enter(rules, null) : rules;
  let index = 0;
  let copy = null as Rule[] | null;
  while (true) {
    while (index < items.length && items[index].body === null) index++;
    if (index < items.length) {
      const parent = items[index] as ParentRule;
      frames.push({ items, index, copy });
      items = enter ? enter(parent.body!, parent) : parent.body!;
      index = 0;
      copy = null;
      continue;
    }
    const finished: Rules = copy ?? items;
    if (frames.length === 0) return leave ? leave(finished, null) : finished;
    ({ items, index, copy } = frames.pop()!);
    const parent = items[index] as ParentRule;
    const changed = withParts(parent, parent.prelude, leave ? leave(finished, parent) : finished);
    if (changed !== parent) (copy ??= items.slice())[index] = changed;
    index++;
  }
}

import { isAtRule, type Rule, type Rules, tokensOf } from "./rules.ts";
import type { Token, Tokens } from "./tokens.ts";

function isSameToken(left: Token, right: Token, previous: Token | undefined): boolean {
  if (left.kind !== right.kind || left.text !== right.text || left.unit !== right.unit) return false;
  if (left.children?.length !== right.children?.length) return false;
  return left.space === right.space || previous === undefined || previous.kind === "," || left.kind === ",";
}

/** Whether two lists are written the same, apart from white space that cannot matter. */
export function equalTokens(left: Tokens, right: Tokens): boolean {
  if (left.length !== right.length) return false;
  let waiting: Tokens[] | undefined;
  while (true) {
    let previous: Token | undefined;
    for (let index = 0; index < left.length; index++) {
      if (!isSameToken(left[index], right[index], previous)) return false;
      previous = left[index];
      if (previous.children !== null) (waiting ??= []).push(previous.children, right[index].children!);
    }
    if (waiting === undefined || waiting.length === 0) return true;
    right = waiting.pop()!;
    left = waiting.pop()!;
  }
}

function nameOf(rule: Rule): string {
  if (rule.type === "declaration") return rule.key;
  return rule.type === "at" ? rule.name : rule.type === "comment" ? rule.text : "";
}

/** Whether two rules are the same, apart from their bodies. */
export function equalHeads(left: Rule, right: Rule): boolean {
  if (left.type !== right.type || nameOf(left) !== nameOf(right)) return false;
  if (left.type === "declaration" && right.type === "declaration" && left.important !== right.important) return false;
  return equalTokens(tokensOf(left), tokensOf(right));
}

export function equalRules(left: Rules, right: Rules): boolean {
  if (left.length !== right.length) return false;
  let waiting: Rules[] | undefined;
  while (true) {
    for (let index = 0; index < left.length; index++) {
      const { body } = left[index];
      if (body?.length !== right[index].body?.length || !equalHeads(left[index], right[index])) return false;
      if (body !== null) (waiting ??= []).push(body, right[index].body!);
    }
    if (waiting === undefined || waiting.length === 0) return true;
    right = waiting.pop()!;
    left = waiting.pop()!;
  }
}

function hashText(hash: number, text: string): number {
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 16777619);
  return Math.imul(hash ^ (hash >>> 15), 16777619);
}

/** A small integer that equal lists share. */
export function hashTokens(tokens: Tokens, seed = 1): number {
  let hash = seed;
  let waiting: Tokens[] | undefined;
  for (let list: Tokens | undefined = tokens; list !== undefined; list = waiting?.pop()) {
    for (const token of list) {
      hash = hashText(hash + token.kind.length, token.text);
      if (token.unit !== "") hash = hashText(hash, token.unit);
      if (token.children !== null) (waiting ??= []).push(token.children);
    }
  }
  return hash >>> 2;
}

/** The hash of a rule whose first copy matters, so that it is never a duplicate: that copy sets the order of layers. */
const UNIQUE = -1;

/** The hashes of rules that have a body, so that each is hashed once however deep it is. */
export type RuleHashes = Map<Rule, number>;

function hashHead(rule: Rule, seed: number): number {
  if (rule.type === "raw" || isAtRule(rule, "layer") || isAtRule(rule, "import")) return UNIQUE;
  return hashTokens(tokensOf(rule), hashText(seed, nameOf(rule)));
}

function hashRule(root: Rule, hashes: RuleHashes): number {
  if (root.body === null) return hashHead(root, 1);
  const waiting: Rule[] = [root];
  while (true) {
    const rule = waiting[waiting.length - 1];
    const depth = waiting.length;
    let hash = hashHead(rule, 1);
    for (const child of rule.body!) {
      if (hash === UNIQUE) break;
      // Selectors tell style rules apart well enough, and are far shorter than their values.
      if (child.type === "declaration" && rule.type === "style") {
        hash = (Math.imul(hash, 31) + child.key.length + child.value.length) >>> 2;
        continue;
      }
      const inner = child.body === null ? hashHead(child, hash) : hashes.get(child);
      if (inner === undefined) waiting.push(child);
      else hash = inner === UNIQUE ? UNIQUE : (Math.imul(hash, 31) + inner) >>> 2;
    }
    if (waiting.length > depth) continue;
    hashes.set(rule, hash);
    waiting.pop();
    if (waiting.length === 0) return hash;
  }
}

/** So few different rules share a hash by chance that comparing more would only help a hostile file. */
const MOST_RULES_OF_A_HASH = 8;

/** Keeps the last copy of each rule. `later` holds, by hash, the rules that follow these, and gains those kept. */
export function withoutDuplicates(rules: Rules, hashes: RuleHashes, later = new Map<number, Rule[]>()): Rules {
  const kept: Rule[] = [];
  for (let index = rules.length - 1; index >= 0; index--) {
    const rule = rules[index];
    const hash = hashRule(rule, hashes);
    const similar = hash === UNIQUE ? [] : later.get(hash);
    if (similar === undefined) later.set(hash, [rule]);
    else if (similar.some((other) => equalRules([rule], [other]))) continue;
    else if (similar.length < MOST_RULES_OF_A_HASH) similar.push(rule);
    kept.push(rule);
  }
  return kept.length === rules.length ? rules : kept.reverse();
}

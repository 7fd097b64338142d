// a, b { top: 0; > c { left: 0 } @media print { top: 1px } }
//   →   a, b { top: 0 }  :is(a, b) > c { left: 0 }  @media print { a, b { top: 1px } }
import type { Log } from "../../diagnostics/log.ts";
import type { Target } from "../../options/settings.ts";
import { type AtRule, atRule, GROUP_RULES, type Rule, type Rules, type StyleRule, styleRule } from "../ast/rules.ts";
import { mapShared, token, type Tokens, withChildren } from "../ast/tokens.ts";
import { someToken } from "../ast/traverse.ts";
import {
  type Expansion,
  flatten,
  type Parents,
  resolveSelectors,
  type Root,
  withoutImpliedScope,
} from "./substitution.ts";

/** How many characters of selectors a file may gain, beyond a multiple of its own length. */
const MOST_CHARACTERS = 5_000_000;

interface Frame {
  readonly rules: Rules;
  index: number;
  readonly output: Rule[];
  /** The selectors of the style rule around these rules, or what `&` means where there is none. */
  readonly parents: Parents | Root;
  readonly start: number;
  /** Whether these rules are the body of `@scope`, which takes declarations. A group rule in that body does not. */
  readonly isScope?: boolean;
}

function isGroupRule(rule: Rule): rule is AtRule & { readonly body: Rules } {
  return rule.type === "at" && rule.body !== null && GROUP_RULES.has(rule.key);
}

function movesOut(rule: Rule): boolean {
  return rule.type === "style" || isGroupRule(rule);
}

/** `@document` cannot be nested, but holds style rules as a group rule does. */
function isDocumentRule(rule: Rule): rule is AtRule & { readonly body: Rules } {
  return rule.type === "at" && rule.body !== null && (rule.key === "document" || rule.key === "-moz-document");
}

function hasAmpersand(selectors: Tokens): boolean {
  return someToken(selectors, ({ kind }) => kind === "&");
}

function usesNesting({ prelude, body }: StyleRule): boolean {
  return body.some(movesOut) || hasAmpersand(prelude);
}

/** The first parentheses of `@scope` are relative to the rule around it, and its limit and body to those. */
function scopePrelude(expansion: Expansion, prelude: Tokens, parents: Parents | Root): Tokens {
  return mapShared(prelude, (part, index) => {
    const outer = index === 0 ? parents : "scope";
    if (part.kind !== "(" || (typeof outer === "string" && !hasAmpersand(part.children!))) return part;
    return withChildren(part, flatten(expansion, resolveSelectors(expansion, part.children!, outer)));
  });
}

/** The selectors of a rule for declarations. Those that stand directly in `@scope` are for its root. */
function selectorsFor(expansion: Expansion, parents: Parents | "scope"): Tokens {
  const own = parents === "scope" ? resolveSelectors(expansion, [token("&", "&")], parents) : parents;
  const selectors = flatten(expansion, own);
  return own.root === "scope" ? withoutImpliedScope(selectors) : selectors;
}

/** Handles the next rule, or the next run of declarations, and gives the block to go into if there is one. */
function step(expansion: Expansion, frame: Frame): Frame | null {
  const { rules, output, parents } = frame;
  const first = frame.index++;
  const rule = rules[first];
  const { start } = rule;
  if (rule.type === "style" && (parents !== "document" || usesNesting(rule))) {
    const own = resolveSelectors(expansion, rule.prelude, parents);
    if (typeof parents !== "string" && own.all.length === 0 && parents.all.length > 0 && parents.choices.length === 0) {
      const text = 'This rule matches nothing and is left out, because "&" cannot stand for a pseudo-element';
      expansion.log.warning("unsupported-css-nesting", { start, end: start + 1 }, text);
    }
    return { rules: rule.body, index: 0, output, parents: own, start };
  }
  if (isGroupRule(rule) || (parents === "document" && isDocumentRule(rule))) {
    const body: Rule[] = [];
    const isScope = rule.key === "scope";
    const prelude = isScope ? scopePrelude(expansion, rule.prelude, parents) : rule.prelude;
    output.push(atRule(rule.name, rule.key, prelude, body, start));
    return { rules: rule.body, index: 0, output: body, parents: isScope ? "scope" : parents, start, isScope };
  }
  if (parents === "document" || (parents === "scope" && !(frame.isScope && rule.type === "declaration"))) {
    output.push(rule);
    return null;
  }
  // Declarations that follow a nested rule stay after it, since they win over it.
  // A block that we cannot lower ends the run, or an old browser would skip the declaration after it.
  while (frame.index < rules.length && rules[frame.index - 1].body === null && !movesOut(rules[frame.index])) {
    frame.index++;
  }
  if (parents === "scope" || parents.all.length > 0) {
    output.push(styleRule(selectorsFor(expansion, parents), rules.slice(first, frame.index), frame.start));
  }
  return null;
}

export function lowerNesting(rules: Rules, target: Target, log: Log): Rules {
  const limit = MOST_CHARACTERS + 16 * log.source.text.length;
  const expansion: Expansion = { target, log, budget: limit, hasIs: true, warned: new Set() };
  const output: Rule[] = [];
  const frames: Frame[] = [{ rules, index: 0, output, parents: "document", start: 0 }];
  while (frames.length > 0) {
    const frame = frames[frames.length - 1];
    if (frame.index === frame.rules.length) {
      frames.pop();
      continue;
    }
    const { start } = frame.rules[frame.index];
    const inner = step(expansion, frame);
    if (inner !== null) frames.push(inner);
    if (expansion.budget >= 0) continue;
    const text = `Without nesting, the selectors of this file would take more than ${limit} characters`;
    const advice = "Nest less deeply, use shorter lists of selectors, or target browsers that have nesting.";
    log.error({ start, end: start + 1 }, text, [{ text: advice, location: null }]);
    return rules;
  }
  return output;
}

// Some features have only a likeness in older CSS. The source then stays as it is, and the likeness follows it behind a
// condition that only browsers without the feature meet.
//
//   a { inset-block-start: 0 }   →   a { inset-block-start: 0 } @supports not (inset-inline-start: 0) { a { top: 0 } }
import {
  atRule,
  type Declaration,
  isCustomProperty,
  type ParentRule,
  type Rule,
  type Rules,
  type StyleRule,
  withParts,
} from "../ast/rules.ts";
import { token, type Tokens, withSpace } from "../ast/tokens.ts";
import { canHoldConditions } from "./fallbacks.ts";

/** Declarations for old browsers, and what else must hold for them. */
export interface Likeness {
  readonly declarations: readonly Declaration[];
  /** The query of a `@media` rule around them. */
  readonly media?: Tokens;
  /** Narrows the selectors of their rule. */
  readonly select?: (selectors: Tokens) => Tokens;
}

export interface Guard {
  /** What `@supports` finds in a browser that needs nothing. */
  readonly test: Tokens;
  /** For a run of declarations. */
  likenessesOf(declarations: readonly Declaration[]): Likeness[];
}

type GuardsFor = (declarations: readonly Declaration[]) => readonly Guard[];

/** `(name: value)`. */
export function featureTest(name: string, value: Tokens): Tokens {
  return [token("(", "", true, [token("ident", name), token(":", ":"), withSpace(value[0], true), ...value.slice(1)])];
}

export function unlessSupported(test: Tokens, body: Rules, start: number): Rule {
  return atRule("supports", "supports", [token("ident", "not"), ...test], body, start);
}

/** Two properties that can set the same longhand have the same family. */
function familyOf(key: string): string {
  if (isCustomProperty(key)) return key;
  if (/(?:^|^m..-)(?:width|height|block-size|inline-size)$/.test(key)) return "size";
  const [word] = key.replace(/^-[a-z]+-/, "").split("-");
  return /^(?:top|right|bottom|left)$/.test(word) ? "inset" : word;
}

/**
 * What `translate` gives for each declaration that it does not answer with null. A later declaration that may override
 * one of those is repeated, so that it still does.
 */
export function translated(
  declarations: readonly Declaration[],
  translate: (rule: Declaration) => readonly Declaration[] | null,
): Declaration[] {
  const result: Declaration[] = [];
  const families = new Set<string>();
  for (const rule of declarations) {
    const forms = translate(rule);
    if (forms !== null) {
      for (const form of forms) {
        families.add(familyOf(form.key));
        result.push(form);
      }
    } else if (families.size > 0 && (rule.key === "all" || families.has(familyOf(rule.key)))) result.push(rule);
  }
  return result;
}

/** `owner` is the rule to repeat around the declarations, or null if the blocks go inside it. */
function blocksFor(rules: Rules, owner: StyleRule | null, guardsFor: GuardsFor): Rule[] {
  const declarations = rules.filter((rule) => rule.type === "declaration");
  if (declarations.length === 0) return [];
  const { start } = owner ?? declarations[0];
  return guardsFor(declarations).flatMap((guard) => {
    const body = guard.likenessesOf(declarations).flatMap(({ declarations, media, select }): Rules => {
      if (declarations.length === 0 || (owner === null && select !== undefined)) return [];
      const inner = owner ? [withParts(owner, select?.(owner.prelude) ?? owner.prelude, declarations)] : declarations;
      return media === undefined ? inner : [atRule("media", "media", media, inner, start)];
    });
    return body.length === 0 ? [] : [unlessSupported(guard.test, body, start)];
  });
}

export function isFlatStyleRule(rule: Rule | null): rule is StyleRule {
  return rule?.type === "style" && rule.body.every((each) => each.body === null);
}

/** Puts a block after each rule that needs one, or after each run of declarations among rules that stay nested. */
export function addGuardedBlocks(rules: Rules, parent: ParentRule | null, guardsFor: GuardsFor): Rules {
  if (isFlatStyleRule(parent)) return rules;
  const result: Rule[] = [];
  let runStart = 0;
  rules.forEach((rule, index) => {
    result.push(rule);
    if (rule.body !== null) runStart = index + 1;
    if (isFlatStyleRule(rule)) result.push(...blocksFor(rule.body, rule, guardsFor));
    else if (rule.body === null && rules[index + 1]?.body !== null && canHoldConditions(parent)) {
      result.push(...blocksFor(rules.slice(runStart, index + 1), null, guardsFor));
    }
  });
  return result.length === rules.length ? rules : result;
}

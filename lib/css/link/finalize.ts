import { rawRule, type Rule, type Rules, withParts, withValue } from "../ast/rules.ts";
import { mapShared, replacing, type Token } from "../ast/tokens.ts";
import { mapTokens, rewriteRules } from "../ast/traverse.ts";

/** Puts in the final names, and the final URLs, which are found by where their tokens start. */
export function finalize(rules: Rules, names: ReadonlyMap<string, string>, urls: ReadonlyMap<number, string>): Rules {
  if (names.size === 0 && urls.size === 0) return rules;

  function finalToken(token: Token): Token {
    switch (token.kind) {
      case "local-ident":
        return replacing(token, "ident", names.get(token.text)!);
      case "local-class":
        return replacing(token, "class", names.get(token.text)!);
      case "local-id":
        return replacing(token, "id", names.get(token.text)!);
      case "url":
        return replacing(token, "url", urls.get(token.start) ?? token.text);
      default:
        return token;
    }
  }

  function finalRule(rule: Rule): Rule {
    if (rule.type === "comment") return rule;
    if (rule.type === "declaration") return withValue(rule, mapTokens(rule.value, finalToken));
    if (rule.type === "raw") return rawRule(mapTokens(rule.tokens, finalToken));
    return withParts(rule, mapTokens(rule.prelude, finalToken), rule.body);
  }

  return rewriteRules(rules, { leave: (list) => mapShared(list, finalRule) });
}

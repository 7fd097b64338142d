import { sameItems } from "../../algorithms/same_data.ts";
import { Log } from "../../diagnostics/log.ts";
import { neededCssPrefixes } from "../../options/css_support.ts";
import { CSS_FEATURES } from "../../options/features.ts";
import type { Settings, Target } from "../../options/settings.ts";
import { applyCustomMedia, readCustomMedia, withoutDefinitions } from "../ast/custom_media.ts";
import {
  type Declaration,
  isAtRule,
  isUntyped,
  type ParentRule,
  type Rule,
  type Rules,
  type Stylesheet,
  withParts,
} from "../ast/rules.ts";
import { rewriteRules } from "../ast/traverse.ts";
import { lowerDeclaration } from "./declarations.ts";
import { addGuardedBlocks } from "./guards.ts";
import { lightDarkGuard } from "./light_dark.ts";
import { logicalGuards } from "./logical.ts";
import { lowerNesting } from "./nesting.ts";
import { transitionGuard } from "./prefixed_names.ts";
import { addPrefixes, type Prefixes } from "./prefixes.ts";
import { lowerQueries } from "./queries.ts";
import { lowerSelectors } from "./selectors.ts";

/** Lowers declarations and queries. `onNesting` is called if that puts a block among declarations. */
function lowerValues(rules: Rules, { unsupported }: Target, prefixes: Prefixes, onNesting: () => void): Rules {
  function leave(list: Rules, parent: ParentRule | null): Rules {
    const lowered: Rule[] = [];
    list.forEach((rule, index) => {
      if (rule.type !== "declaration") return lowered.push(lowerQueries(rule, unsupported, prefixes));
      // Such a value has no type until it is used, and scripts may read its text.
      if (isUntyped(rule.key)) return lowered.push(rule);
      for (const each of lowerDeclaration(rule, list[index - 1], parent, unsupported)) {
        if (each.type === "at") onNesting();
        lowered.push(each.type === "at" ? withParts(each, each.prelude, addPrefixes(each.body!, prefixes)) : each);
      }
    });
    return addPrefixes(sameItems(lowered, list) ? list : lowered, prefixes);
  }
  return rewriteRules(rules, { leave });
}

function addLikenesses(rules: Rules, { unsupported }: Target, prefixes: Prefixes): Rules {
  const guards = logicalGuards(unsupported);
  if (unsupported.has("light-dark")) guards.unshift(lightDarkGuard(unsupported));
  if (guards.length === 0 && prefixes.size === 0) return rules;
  const guardsFor = (run: readonly Declaration[]) => guards.concat(transitionGuard(run, prefixes) ?? []);
  return rewriteRules(rules, { leave: (list, parent) => addGuardedBlocks(list, parent, guardsFor) });
}

function lowerAllSelectors(rules: Rules, { unsupported }: Target, prefixes: Prefixes): Rules {
  // For each list that is open, whether it is in a style rule or in `@scope`.
  const relative: boolean[] = [];
  return rewriteRules(rules, {
    enter(list, parent) {
      relative.push(relative.at(-1) || parent?.type === "style" || isAtRule(parent, "scope"));
      return list;
    },
    leave: (list) => lowerSelectors(list, { unsupported, prefixes, isRelative: relative.pop()! }),
  });
}

/** The definitions go, unless a name had to stay. */
function lowerCustomMedia(rules: Rules, log: Log): Rules {
  const before = log.messages.length;
  const applied = applyCustomMedia(rules, readCustomMedia([rules]), () => log);
  return log.messages.length === before ? withoutDefinitions(applied) : applied;
}

/** Rewrites what the target's browsers lack. */
export function lower(sheet: Stylesheet, { target, bundle }: Settings): Stylesheet {
  const prefixes = neededCssPrefixes(target.engines);
  if (prefixes.size === 0 && !CSS_FEATURES.some((feature) => target.unsupported.has(feature))) return sheet;
  const log = new Log(sheet.source);
  let { hasNesting } = sheet;
  let rules = lowerValues(sheet.rules, target, prefixes, () => hasNesting = true);
  if (!bundle && target.unsupported.has("custom-media")) rules = lowerCustomMedia(rules, log);
  if (hasNesting && target.unsupported.has("nesting")) rules = lowerNesting(rules, target, log);
  rules = lowerAllSelectors(addLikenesses(rules, target, prefixes), target, prefixes);
  if (rules === sheet.rules && log.messages.length === 0) return sheet;
  return { ...sheet, rules, hasNesting, messages: sheet.messages.concat(log.messages) };
}

// What must be at the top of a bundle: `@charset`, the imports that stay external, and `@namespace`.
import { equalHeads } from "../ast/equality.ts";
import { type AtRule, atRule, isAtRule, type Rule, type Rules } from "../ast/rules.ts";
import { joinWithCommas, splitAtCommas, type Tokens } from "../ast/tokens.ts";
import { type Chain, combine, type Conditions, importRule } from "./conditions.ts";
import type { Entry } from "./order.ts";
import type { Parts } from "./parts.ts";

/** Each level may be written inside the one around it, so the text grows quickly. */
export const MOST_CONDITIONS = 32;

/**
 * An import under every condition of its chain. Where one rule cannot say them all, it imports a `data:` URL that
 * holds another.
 */
export function externalImport(url: string, chain: Chain | null, print: (rules: Rules) => string): AtRule {
  let path = url;
  let conditions: Conditions = { layer: null, supports: null, media: [] };
  for (let link = chain; link !== null; link = link.outer) {
    const combined = combine(link.conditions, conditions);
    if (combined === null) {
      const inner = print([importRule(path, conditions)]).trim();
      path = "data:text/css," + inner.replace(/[%#"\\\n]/g, encodeURIComponent);
    }
    conditions = combined ?? link.conditions;
  }
  return importRule(path, conditions);
}

/** The outermost layers that an entry is sure to declare. */
function certainLayers({ kind, module, chain, record }: Entry, partsOf: (module: number) => Parts): Tokens[] {
  if (chain !== null) {
    const { layer, supports, media } = chain.outermost;
    return layer !== null && layer.length > 0 && supports === null && media.length === 0 ? [layer] : [];
  }
  if (record !== -1) return [];
  const rules = kind === "head" ? partsOf(module).head : partsOf(module).layers;
  return rules.filter((rule): rule is AtRule => isAtRule(rule, "layer") && (rule as AtRule).prelude.length > 0)
    .flatMap((rule) => splitAtCommas(rule.prelude));
}

/** External imports move before everything else, so the layers that came before them are declared first. */
export function layersBeforeExternals(entries: readonly Entry[], partsOf: (module: number) => Parts): Rules {
  const before = entries.slice(0, entries.findLastIndex((entry) => entry.kind === "external") + 1);
  if (before.every((entry) => entry.kind === "external")) return [];
  const names = before.flatMap((entry) => certainLayers(entry, partsOf));
  const unique = new Map(names.map((name) => [JSON.stringify(name.map((part) => part.text)), name]));
  return unique.size === 0 ? [] : [atRule("layer", "layer", joinWithCommas([...unique.values()]), null, -1)];
}

export function namespacesOf(parts: readonly Parts[]): Rules {
  const all: Rule[] = parts.flatMap((each) => each.namespaces);
  return all.filter((rule, index) => index === 0 || !equalHeads(rule, all[index - 1]));
}

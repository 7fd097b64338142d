// Splits a stylesheet at its imports, and finds what it says about the order of layers.
import type { Memo } from "../../algorithms/memo.ts";
import { type AtRule, atRule, GROUP_RULES, isAtRule, type Rule, type Rules, type Stylesheet } from "../ast/rules.ts";
import { rewriteRules, walkRules } from "../ast/traverse.ts";
import { type Conditions, readConditions } from "./conditions.ts";
import { importedModule, type Module } from "./graph.ts";

export interface Import {
  readonly record: number;
  /** Null if it has none. */
  readonly conditions: Conditions | null;
}

export interface Parts {
  readonly charset: Rule | undefined;
  /** The `@layer` statements that come before the imports. */
  readonly head: Rules;
  readonly imports: readonly Import[];
  /** The modules that it composes from. */
  readonly composed: readonly number[];
  readonly namespaces: Rules;
  readonly body: Rules;
  /** The body with nothing left in it but the names of its layers, under their conditions. */
  readonly layers: Rules;
  /** Each copy of an anonymous layer is a layer of its own, so no copy of the file can go. */
  readonly hasAnonymousLayer: boolean;
}

function isNamedLayer(rule: Rule): rule is AtRule {
  return rule.type === "at" && rule.key === "layer" && rule.prelude.length > 0;
}

/** A default namespace is never moved to the top of a bundle, where it would change the selectors of every file. */
function isNamespacePrefix(rule: Rule): boolean {
  return rule.type === "at" && rule.key === "namespace" && rule.prelude.length > 1;
}

function isGroup(rule: Rule): boolean {
  return rule.type === "at" && GROUP_RULES.has(rule.key);
}

function onlyLayers(rules: Rules): Rules {
  const asStatement = (rule: Rule) =>
    isNamedLayer(rule) && rule.body?.length === 0 ? atRule(rule.name, rule.key, rule.prelude, null, rule.start) : rule;
  return rewriteRules(rules, {
    enter: (list) =>
      list.filter((rule) => isGroup(rule) || (rule.type === "style" && rule.body.some((each) => each.body !== null))),
    leave(list, parent) {
      const kept = list.filter((rule) => isNamedLayer(rule) || rule.body!.length > 0);
      return parent === null ? kept.map(asStatement) : kept;
    },
  });
}

function splitRules({ rules, imports: records }: Stylesheet): Omit<Parts, "composed"> {
  const recordAt = new Map(records.map((record, index) => [record.start, index]));
  const importRules = rules.filter((rule): rule is AtRule => isAtRule(rule, "import"));
  const imports = importRules.map(({ prelude }) => ({
    record: recordAt.get(prelude[0].start)!,
    conditions: prelude.length > 1 ? readConditions(prelude.slice(1)) : null,
  }));
  const isHead = (rule: Rule) => importRules.length > 0 && rule.start < importRules[0].start && isAtRule(rule, "layer");
  const body = rules.filter((rule) =>
    !isHead(rule) && !isAtRule(rule, "charset") && !isAtRule(rule, "import") && !isNamespacePrefix(rule)
  );
  let hasLayer = false;
  let hasAnonymousLayer = false;
  walkRules(body, (rule) => {
    hasLayer ||= isAtRule(rule, "layer");
    hasAnonymousLayer ||= isAtRule(rule, "layer") && !isNamedLayer(rule);
  });
  return {
    charset: rules.find((rule) => isAtRule(rule, "charset")),
    head: rules.filter(isHead),
    imports,
    namespaces: rules.filter(isNamespacePrefix),
    body,
    layers: hasLayer ? onlyLayers(body) : [],
    hasAnonymousLayer,
  };
}

export function splitIntoParts(module: Module, memo: Memo): Parts {
  const { compiled } = module;
  const composed = compiled.imports.flatMap((record, index) =>
    record.kind === "composes-from" ? importedModule(module, index) ?? [] : []
  );
  return { ...memo.recall("split", compiled, [], () => splitRules(compiled)), composed };
}

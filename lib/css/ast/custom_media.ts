// @custom-media --narrow (max-width: 30em);  @media (--narrow) and (hover) {}   →   @media (max-width: 30em) and (hover) {}
//
// A name holds for a whole bundle, so linking puts the queries in. Lowering does that for a file that stands alone.
import type { Log } from "../../diagnostics/log.ts";
import { sameItems } from "../../algorithms/same_data.ts";
import { type Query, substituteQueries } from "./media_queries.ts";
import { isCustomProperty, type Rule, type Rules, withParts } from "./rules.ts";
import {
  joinWithCommas,
  keywordOf,
  lowerCase,
  mapShared,
  splitAtCommas,
  type Token,
  token,
  type Tokens,
} from "./tokens.ts";
import { mapTokens, rewriteRules, someToken } from "./traverse.ts";

/** The queries of each name, with no names left in them. Null for a name where that cannot be done. */
export type CustomMedia = ReadonlyMap<string, readonly Query[] | null>;

/** The name and the queries of a `@custom-media` rule, which the parser passes on unread. */
export function definitionOf(rule: Rule): { readonly name: string; readonly queries: Tokens } | null {
  if (rule.type !== "raw" || rule.tokens.length < 3) return null;
  const [keyword, name] = rule.tokens;
  const isDefinition = keyword.kind === "at-keyword" && lowerCase(keyword.text) === "custom-media" &&
    name.kind === "ident" && isCustomProperty(name.text) && rule.tokens.at(-1)!.kind !== "{";
  return isDefinition ? { name: name.text, queries: rule.tokens.slice(2) } : null;
}

/** The name in `(--a)`, or "". */
function nameIn({ kind, children }: Token): string {
  const isName = kind === "(" && children!.length === 1 && children![0].kind === "ident";
  return isName && isCustomProperty(children![0].text) ? children![0].text : "";
}

function usesIn(queries: Tokens): Token[] {
  const uses: Token[] = [];
  someToken(queries, (each) => {
    if (nameIn(each) !== "") uses.push(each);
    return false;
  });
  return uses;
}

/** The tokens go into other files, where their places would mean nothing. */
function portable(queries: Tokens): Tokens {
  const constant = queries.length === 1 ? keywordOf(queries[0]) : "";
  if (constant === "true") return [token("ident", "all")];
  if (constant === "false") return [token("ident", "not"), token("ident", "all", true)];
  return mapTokens(queries, (each) => ({ ...each, start: -1, end: -1 }));
}

function substitute(queries: Tokens, known: CustomMedia): Query[] | null {
  if (usesIn(queries).some((use) => !known.get(nameIn(use)))) return null;
  return substituteQueries(splitAtCommas(queries), (each) => known.get(nameIn(each)) ?? null);
}

/** Reads the definitions among top-level rules. The last of a name counts, wherever the name is used. */
export function readCustomMedia(lists: readonly Rules[]): CustomMedia {
  const written = new Map<string, Tokens>();
  for (const rules of lists) {
    for (const definition of rules.map(definitionOf)) {
      if (definition !== null) written.set(definition.name, portable(definition.queries));
    }
  }
  const known = new Map<string, readonly Query[] | null>();
  const entered = new Set<string>();
  const waiting = [...written.keys()];
  while (waiting.length > 0) {
    const name = waiting[waiting.length - 1];
    if (entered.has(name)) {
      if (!known.has(name)) known.set(name, substitute(written.get(name)!, known));
      waiting.pop();
      continue;
    }
    entered.add(name);
    for (const used of usesIn(written.get(name)!).map(nameIn)) {
      if (written.has(used) && !entered.has(used)) waiting.push(used);
    }
  }
  return known;
}

function warn(log: Log, uses: readonly Token[], known: CustomMedia): void {
  const use = uses.find((each) => !known.get(nameIn(each))) ?? uses[0];
  const name = nameIn(use);
  const reason = !known.has(name)
    ? `No "@custom-media" rule defines "${name}"`
    : known.get(name) === null
    ? `"${name}" depends on itself, on a name that is not defined, or on queries that cannot be combined`
    : `The queries of "${name}" cannot be combined with the rest of this one`;
  log.warning("unsupported-@custom-media", use, `${reason}, so browsers will ignore this query`);
}

/** Where the media queries of a prelude start. Those of `@import` follow its path, `layer` and `supports()`. */
export function startOfQueries(key: string, prelude: Tokens): number {
  if (key !== "import") return key === "media" ? 0 : -1;
  return prelude.findIndex((each, index) => index > 0 && each.kind !== "function" && keywordOf(each) !== "layer");
}

/** The rule with the queries in the place of each name. `log` is told of those that have to stay. */
export function withCustomMedia<Given extends Rule>(rule: Given, known: CustomMedia, log: () => Log | null): Given {
  const start = rule.type === "at" ? startOfQueries(rule.key, rule.prelude) : -1;
  if (rule.type !== "at" || start === -1 || usesIn(rule.prelude).length === 0) return rule;
  const queries = splitAtCommas(rule.prelude.slice(start)).flatMap((query) => {
    const substituted = substitute(query, known);
    const place = substituted === null ? log() : null;
    if (place !== null) warn(place, usesIn(query), known);
    return substituted ?? [query];
  });
  const list = joinWithCommas(queries);
  const prelude = rule.prelude.slice(0, start).concat(start === 0 ? list : list.with(0, { ...list[0], space: true }));
  return withParts(rule, prelude, rule.body) as Given;
}

/** The rules with every use of a name replaced. */
export function applyCustomMedia(rules: Rules, known: CustomMedia, log: () => Log | null): Rules {
  return rewriteRules(rules, { leave: (list) => mapShared(list, (rule) => withCustomMedia(rule, known, log)) });
}

export function withoutDefinitions(rules: Rules): Rules {
  const kept = rules.filter((rule) => definitionOf(rule) === null);
  return sameItems(kept, rules) ? rules : kept;
}

// Removes and joins rules.
import { equalHeads, equalRules, type RuleHashes, withoutDuplicates } from "../ast/equality.ts";
import { type AtRule, atRule, isAtRule, type ParentRule, type Rule, type Rules, withParts } from "../ast/rules.ts";
import { lowerCase, mapShared, type Token, token, withSpace } from "../ast/tokens.ts";
import { areUnderstoodEverywhere, withoutRepeatedSelectors } from "./selectors.ts";

function isDeclaration(rule: Rule): boolean {
  return rule.type === "declaration";
}

/** Up to this many declarations, comparing each with all the others is quicker than hashing them. */
const SHORT_BLOCK = 24;

export function withoutRepeatedDeclarations(rules: Rules): Rules {
  if (rules.length > SHORT_BLOCK) return rules.every(isDeclaration) ? withoutDuplicates(rules, new Map()) : rules;
  let kept: Rule[] | null = null;
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index];
    let isRepeated = false;
    for (let later = index + 1; rule.type === "declaration" && later < rules.length && !isRepeated; later++) {
      const other = rules[later];
      isRepeated = other.type === "declaration" && other.key === rule.key && equalHeads(rule, other);
    }
    if (isRepeated) kept ??= rules.slice(0, index);
    else kept?.push(rule);
  }
  return kept ?? rules;
}

function canJoin(first: Rule, second: Rule): boolean {
  if (first.body === null || second.body === null || !equalHeads(first, second)) return false;
  // Browsers have differed on declarations that follow a nested rule, so we make none.
  if (first.type === "style") return first.body.every(isDeclaration);
  if (first.type !== "at" || second.body.some(isDeclaration)) return false;
  return first.key === "layer" ? first.prelude.length > 0 : /^(?:media|supports|container)$/.test(first.key);
}

export function canJoinAny(rules: Rules): boolean {
  return rules.some((rule, index) => index > 0 && canJoin(rules[index - 1], rule));
}

/** Replaces each run of neighbours that belong together. */
function mapRuns(
  rules: Rules,
  belong: (first: Rule, second: Rule) => boolean,
  join: (run: ParentRule[]) => Rule,
): Rules {
  let result: Rule[] | null = null;
  for (let start = 0, end = 1; start < rules.length; start = end++) {
    while (end < rules.length && belong(rules[end - 1], rules[end])) end++;
    if (end === start + 1) result?.push(rules[start]);
    else (result ??= rules.slice(0, start)).push(join(rules.slice(start, end) as ParentRule[]));
  }
  return result ?? rules;
}

/** `a { x } a { y }` gives `a { x; y }`, and likewise for conditions and named layers. */
export function joinNeighbors(rules: Rules): Rules {
  return mapRuns(rules, canJoin, (run) => withParts(run[0], run[0].prelude, run.flatMap((rule) => rule.body!)));
}

/** A browser drops a whole rule for one selector that it does not know. A longer list would also change `&`. */
function canShareBody(first: Rule, second: Rule): boolean {
  return first.type === "style" && second.type === "style" && first.body.length === second.body.length &&
    first.body.every(isDeclaration) && equalRules(first.body, second.body) &&
    areUnderstoodEverywhere(first.prelude) && areUnderstoodEverywhere(second.prelude);
}

/** `a { x } b { x }` gives `a, b { x }`. */
function shareBody(run: ParentRule[]): Rule {
  const selectors = run.flatMap((rule) => [token(",", ","), ...rule.prelude]).slice(1);
  return withParts(run[0], withoutRepeatedSelectors(selectors), run[0].body);
}

/** An empty `@keyframes` still fires events, and an empty named layer still has its place in the order. */
function hasEffect(rule: Rule, parent: ParentRule | null): boolean {
  if (rule.body === null || rule.body.length > 0) return true;
  if (rule.type === "block") return !isAtRule(parent, "keyframes");
  if (rule.type === "style") return false;
  if (rule.key === "layer") return rule.prelude.length > 0;
  return !/^(?:media|supports|container|scope|starting-style|font-face|page)$/.test(rule.key);
}

/** `@layer a { @layer b { x } }` gives `@layer a.b { x }`. */
function collapseLayers(outer: AtRule): Rule {
  const name: Token[] = outer.prelude.slice();
  let body = outer.body!;
  while (body.length === 1 && isNamedLayerBlock(body[0])) {
    name.push(token("delim", "."));
    for (const part of body[0].prelude) name.push(withSpace(part, false));
    body = body[0].body;
  }
  return body === outer.body ? outer : withParts(outer, name, body);
}

function isNamedLayerBlock(rule: Rule | null): rule is AtRule & { readonly body: Rules } {
  return rule?.type === "at" && rule.key === "layer" && rule.prelude.length > 0 && rule.body !== null;
}

function shortenLayer(rule: Rule, parent: ParentRule | null, isOnlyRule: boolean): Rule {
  // A chain of layers is collapsed once, from its top.
  if (!isNamedLayerBlock(rule) || (isOnlyRule && isNamedLayerBlock(parent))) return rule;
  const collapsed = collapseLayers(rule) as AtRule;
  const canBeStatement = collapsed.body!.length === 0 && parent === null;
  return canBeStatement ? atRule(collapsed.name, collapsed.key, collapsed.prelude, null, collapsed.start) : collapsed;
}

/** Browsers ignore such a rule only as long as other rules come before it. */
function isMisplacedHeader(rule: Rule): boolean {
  return rule.type === "raw" && /^(?:import|namespace|charset)$/.test(lowerCase(rule.tokens[0].text));
}

/** Tidies a list whose inner lists are tidy already. */
export function tidyRules(rules: Rules, parent: ParentRule | null, hashes: RuleHashes): Rules {
  if (rules.every(isDeclaration) || (parent === null && rules.some(isMisplacedHeader))) return rules;
  const useful = rules.filter((rule) => hasEffect(rule, parent));
  let result = mapShared(
    useful.length === rules.length ? rules : useful,
    (rule) => shortenLayer(rule, parent, useful.length === 1),
  );
  // Sharing a body can make a duplicate, and removing a duplicate can make neighbours that share a body.
  for (let round = 0; round < 4 && result.length > 1; round++) {
    const shared = mapRuns(result, canShareBody, shareBody);
    if (round > 0 && shared === result) break;
    result = withoutDuplicates(shared, hashes);
    if (result === shared) break;
  }
  return result;
}

// user-select: none;   →   -webkit-user-select: none; user-select: none;
import { type Declaration, renamed, type Rule, type Rules, withValue } from "../ast/rules.ts";
import { keywordOf, mapShared, replacing, type Tokens } from "../ast/tokens.ts";

/** For a property or a `property.value`, the prefixes that the target needs. */
type Prefixes = ReadonlyMap<string, readonly string[]>;

/** The keywords that a prefixed property spells differently. */
const PREFIXED_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ["-moz-user-select none", "-moz-none"],
  ["-webkit-mask-composite add", "source-over"],
  ["-webkit-mask-composite subtract", "source-out"],
  ["-webkit-mask-composite intersect", "source-in"],
  ["-webkit-mask-composite exclude", "xor"],
]);

function valueFor(key: string, value: Tokens): Tokens {
  return mapShared(value, (token) => {
    const keyword = PREFIXED_KEYWORDS.get(`${key} ${keywordOf(token)}`);
    return keyword === undefined ? token : replacing(token, "ident", keyword);
  });
}

function prefixedForms(rule: Declaration, prefixes: Prefixes): Declaration[] {
  const { key, value } = rule;
  const isTextClip = key === "background-clip" && value.some((token) => keywordOf(token) === "text");
  const ofProperty = prefixes.get(isTextClip ? "background-clip.text" : key);
  if (ofProperty !== undefined) {
    return ofProperty.map((prefix) => renamed(rule, prefix + key, valueFor(prefix + key, value)));
  }
  const keyword = value.length === 1 ? keywordOf(value[0]) : "";
  if (keyword !== "sticky" && keyword !== "stretch") return [];
  return (prefixes.get(`${key}.${keyword}`) ?? []).map((prefix) =>
    withValue(rule, [replacing(value[0], "ident", prefix + (keyword === "stretch" ? "fill-available" : keyword))])
  );
}

/** What tells a prefixed declaration from others: its property, or else its property and its keyword. */
function identityOf({ key, value }: Declaration): string {
  return key.startsWith("-") ? key : `${key}:${keywordOf(value[0])}`;
}

/** Puts prefixed copies before the declarations that need them, unless the block has that prefix already. */
export function addPrefixes(rules: Rules, prefixes: Prefixes): Rules {
  if (prefixes.size === 0) return rules;
  let written: Set<string> | undefined;
  const result: Rule[] = [];
  for (const rule of rules) {
    for (const form of rule.type === "declaration" ? prefixedForms(rule, prefixes) : []) {
      written ??= new Set(rules.filter((each) => each.type === "declaration").map(identityOf));
      if (!written.has(identityOf(form))) result.push(form);
    }
    result.push(rule);
  }
  return result.length === rules.length ? rules : result;
}

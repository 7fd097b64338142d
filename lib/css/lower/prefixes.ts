// user-select: none;   →   -webkit-user-select: none; user-select: none;
import { words } from "../ast/names.ts";
import { type Declaration, isUntyped, renamed, type Rule, type Rules, withValue } from "../ast/rules.ts";
import { functionName, keywordOf, mapShared, replacing, type Tokens } from "../ast/tokens.ts";
import { withPrefixedImageSets } from "./image_set.ts";

/** For each name in the table of prefixes, those that the target needs. */
export type Prefixes = ReadonlyMap<string, readonly string[]>;

/** The keywords that a prefixed property spells differently. */
const PREFIXED_KEYWORDS: ReadonlyMap<string, string> = new Map([
  ["-moz-user-select none", "-moz-none"],
  ["-webkit-mask-composite add", "source-over"],
  ["-webkit-mask-composite subtract", "source-out"],
  ["-webkit-mask-composite intersect", "source-in"],
  ["-webkit-mask-composite exclude", "xor"],
]);

/** `text-decoration` has always taken these. */
const OLD_DECORATIONS = words("blink inherit initial line-through none overline revert revert-layer underline unset");

export function prefixedName(prefix: string, key: string): string {
  return prefix + key.replace(/^mask-border/, "mask-box-image");
}

function valueFor(key: string, value: Tokens): Tokens {
  // The prefixed border always masks by alpha, and has no word for that.
  if (key === "-webkit-mask-box-image") return value.filter((token) => keywordOf(token) !== "alpha");
  return mapShared(value, (token) => {
    const keyword = PREFIXED_KEYWORDS.get(`${key} ${keywordOf(token)}`);
    return keyword === undefined ? token : replacing(token, "ident", keyword);
  });
}

/** The name in the table for the property of a declaration, or "" if a prefix is no use to its value. */
function tableName({ key, value }: Declaration): string {
  const has = (keyword: string) => value.some((token) => keywordOf(token) === keyword);
  if (key === "background-clip") return has("text") ? "background-clip.text" : "";
  if (key === "mask-border") return has("luminance") || value.every((each) => keywordOf(each) === "alpha") ? "" : key;
  return key === "text-decoration" && value.every((token) => OLD_DECORATIONS.has(keywordOf(token))) ? "" : key;
}

function withPrefixedValues(rule: Declaration, prefixes: Prefixes): Declaration[] {
  const { key, value } = rule;
  const images = prefixes.has("image-set()") && !isUntyped(key) ? withPrefixedImageSets(value) : null;
  if (images !== null) return [withValue(rule, images)];
  const keyword = value.length === 1 ? keywordOf(value[0]) : "";
  if (keyword !== "sticky" && keyword !== "stretch") return [];
  return (prefixes.get(`${key}.${keyword}`) ?? []).map((prefix) =>
    withValue(rule, [replacing(value[0], "ident", prefix + (keyword === "stretch" ? "fill-available" : keyword))])
  );
}

/** The copies of a declaration that the target needs before it. */
export function prefixedForms(rule: Declaration, prefixes: Prefixes): Declaration[] {
  const values = withPrefixedValues(rule, prefixes);
  const ofProperty = prefixes.get(tableName(rule));
  if (ofProperty === undefined) return values;
  return ofProperty.map((prefix) => prefixedName(prefix, rule.key)).flatMap((name) =>
    [...values, rule].map(({ value }) => renamed(rule, name, valueFor(name, value)))
  ).concat(values);
}

/** What tells a prefixed declaration from others: its property, or else its property and what has the prefix. */
export function identityOf({ key, value }: Declaration): string {
  if (key.startsWith("-")) return key;
  return `${key}:${value.map(functionName).find((name) => name.startsWith("-")) ?? keywordOf(value[0])}`;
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

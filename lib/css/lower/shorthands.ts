// display: inline flex             →   display: inline-flex
// overflow: hidden auto            →   overflow-x: hidden; overflow-y: auto
// text-decoration: underline 2px   →   text-decoration: underline; text-decoration-thickness: 2px
import { words } from "../ast/names.ts";
import { type Declaration, renamed, withValue } from "../ast/rules.ts";
import { keywordOf, replacing, spaced, type Token } from "../ast/tokens.ts";
import { isOneLength, isSubstituted } from "./values.ts";

/** The keywords are in alphabetical order. */
const DISPLAYS: ReadonlyMap<string, string> = new Map([
  ["block flex", "flex"],
  ["block flow", "block"],
  ["block flow list-item", "list-item"],
  ["block flow-root", "flow-root"],
  ["block grid", "grid"],
  ["block list-item", "list-item"],
  ["block table", "table"],
  ["flex inline", "inline-flex"],
  ["flow inline", "inline"],
  ["flow list-item", "list-item"],
  ["flow-root inline", "inline-block"],
  ["grid inline", "inline-grid"],
  ["inline ruby", "ruby"],
  ["inline table", "inline-table"],
]);

export function lowerDisplay(rule: Declaration): Declaration {
  const keyword = DISPLAYS.get(rule.value.map(keywordOf).sort().join(" "));
  return keyword === undefined ? rule : withValue(rule, [replacing(rule.value[0], "ident", keyword)]);
}

/** With a keyword that it lacks, such as `clip`, a browser must drop both axes and not one. */
const OLD_OVERFLOWS = words("auto hidden scroll visible");

export function lowerOverflow(rule: Declaration): Declaration[] {
  const { value } = rule;
  if (value.length !== 2 || !value.every((each) => OLD_OVERFLOWS.has(keywordOf(each)))) return [rule];
  return [renamed(rule, "overflow-x", [value[0]]), renamed(rule, "overflow-y", [value[1]])];
}

function isThickness(part: Token): boolean {
  return isOneLength(part) || keywordOf(part) === "from-font";
}

export function lowerTextDecoration(rule: Declaration): Declaration[] {
  const thickness = rule.value.filter(isThickness);
  const rest = rule.value.filter((part) => !isThickness(part));
  if (thickness.length !== 1 || rest.length === 0 || isSubstituted(rule.value)) return [rule];
  return [withValue(rule, spaced(rest)), renamed(rule, "text-decoration-thickness", thickness)];
}

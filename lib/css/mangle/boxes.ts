// margin: 1px 2px 1px 2px; margin-top: 0;   →   margin: 0 2px 1px;
import { equalTokens } from "../ast/equality.ts";
import { LENGTH_UNITS } from "../ast/names.ts";
import { type Declaration, renamed, type Rule, type Rules, withValue } from "../ast/rules.ts";
import { isDelim, isNumeric, keywordOf, spaced, type Token, token, type Tokens, unitOf } from "../ast/tokens.ts";
import { OLD_LENGTH_UNITS } from "./zeros.ts";

interface Box {
  readonly shorthand: string;
  readonly sides: readonly string[];
  /** The other properties that set the same sides. */
  readonly related: RegExp;
}

const SIDES = ["top", "right", "bottom", "left"];
const CORNERS = ["top-left", "top-right", "bottom-right", "bottom-left"];

const BOXES: readonly Box[] = [
  { shorthand: "margin", sides: SIDES.map((side) => `margin-${side}`), related: /margin|^all$/ },
  { shorthand: "padding", sides: SIDES.map((side) => `padding-${side}`), related: /padding|^all$/ },
  { shorthand: "inset", sides: SIDES, related: /inset|^all$/ },
  { shorthand: "border-radius", sides: CORNERS.map((corner) => `border-${corner}-radius`), related: /radius|^all$/ },
];

const BOX_OF: ReadonlyMap<string, Box> = new Map(
  BOXES.flatMap((box) => [box.shorthand, ...box.sides].map((key) => [key, box] as const)),
);

/** The value of one side. A corner has a second one if it is elliptical. */
type Side = readonly [Token, Token];

/** Declarations of one box that every browser either all understands or all ignores. */
interface Run {
  readonly indexes: number[];
  /** For each side, its value and the index of the declaration that gave it. */
  readonly sides: ({ readonly value: Side; readonly index: number } | undefined)[];
  /** The units that not every browser has, and the importance. */
  readonly signature: string;
}

function isValid(value: Token, box: Box): boolean {
  const isOffset = box.shorthand === "margin" || box.shorthand === "inset";
  if (!isNumeric(value)) return isOffset && keywordOf(value) === "auto";
  if (value.kind === "number") return Number(value.text) === 0;
  return (isOffset || Number(value.text) >= 0) && (value.kind === "percentage" || LENGTH_UNITS.has(unitOf(value)));
}

function toFour(values: Tokens, box: Box): Tokens | null {
  if (values.length === 0 || values.length > 4 || !values.every((value) => isValid(value, box))) return null;
  const [top, right = top, bottom = top, left = right] = values;
  return [top, right, bottom, left];
}

/** The sides that a declaration sets, or null unless it is valid and has only literals. */
function readSides({ key, value }: Declaration, box: Box): (Side | undefined)[] | null {
  const isRadius = box.shorthand === "border-radius";
  if (key !== box.shorthand) {
    const four = value.length <= (isRadius ? 2 : 1) ? toFour(value, box) : null;
    return four && box.sides.map((side) => side === key ? [four[0], four[1]] : undefined);
  }
  const slash = isRadius ? value.findIndex((each) => isDelim(each, "/")) : -1;
  const first = toFour(slash === -1 ? value : value.slice(0, slash), box);
  const second = slash === -1 ? first : toFour(value.slice(slash + 1), box);
  return first && second && first.map((each, index) => [each, second[index]]);
}

function fewest([top, right, bottom, left]: Tokens): Tokens {
  const same = (one: Token, other: Token) => equalTokens([one], [other]);
  const count = !same(left, right) ? 4 : !same(top, bottom) ? 3 : !same(top, right) ? 2 : 1;
  return spaced([top, right, bottom, left].slice(0, count));
}

function shorthandValue(sides: readonly Side[]): Tokens {
  const first = fewest(sides.map((side) => side[0]));
  const second = fewest(sides.map((side) => side[1]));
  return equalTokens(first, second) ? first : [...first, token("delim", "/"), ...second];
}

function signatureOf({ value, important }: Declaration): string {
  const units = value.filter((each) => each.kind === "dimension").map(unitOf).filter((unit) =>
    !OLD_LENGTH_UNITS.has(unit)
  );
  return [...new Set(units)].sort().join() + (important ? "!" : "");
}

/** Writes a run as one shorthand if it sets every side, and otherwise drops the sides that are set again. */
function finishRun(rules: (Rule | null)[], { indexes, sides }: Run, box: Box, hasShorthand: boolean): void {
  const lastIndex = indexes[indexes.length - 1];
  const last = rules[lastIndex] as Declaration;
  const isWhole = hasShorthand && sides.every((side) => side !== undefined);
  for (const index of indexes) {
    if (isWhole || !sides.some((side) => side?.index === index)) rules[index] = null;
  }
  if (!isWhole) return;
  const value = shorthandValue(sides.map((side) => side!.value));
  rules[lastIndex] = last.key === box.shorthand ? withValue(last, value) : renamed(last, box.shorthand, value);
}

function mergeBox(rules: (Rule | null)[], box: Box, hasShorthand: boolean): void {
  let run: Run | null = null;
  for (let index = 0; index < rules.length; index++) {
    const rule = rules[index];
    if (rule === null) continue;
    const isOwn = rule.type === "declaration" && BOX_OF.get(rule.key) === box;
    if (!isOwn && rule.type === "declaration" && (rule.key.startsWith("--") || !box.related.test(rule.key))) continue;
    const sides = isOwn && (hasShorthand || rule.key !== box.shorthand) ? readSides(rule, box) : null;
    const signature = isOwn && sides !== null ? signatureOf(rule) : null;
    if (run !== null && run.signature !== signature) {
      finishRun(rules, run, box, hasShorthand);
      run = null;
    }
    if (sides === null || signature === null) continue;
    run ??= { indexes: [], sides: SIDES.map(() => undefined), signature };
    run.indexes.push(index);
    for (const [side, value] of sides.entries()) if (value !== undefined) run.sides[side] = { value, index };
  }
  if (run !== null) finishRun(rules, run, box, hasShorthand);
}

/** Merges the declarations of margins, padding, insets and corners. `hasInset` is whether the target has `inset`. */
export function mergeBoxes(rules: Rules, hasInset: boolean): Rules {
  let seen = 0;
  let worthMerging = 0;
  for (const rule of rules) {
    const box = rule.type === "declaration" ? BOX_OF.get(rule.key) : undefined;
    if (box === undefined) continue;
    const bit = 1 << BOXES.indexOf(box);
    if ((seen & bit) !== 0 || (rule as Declaration).value.length > 1) worthMerging |= bit;
    seen |= bit;
  }
  if (worthMerging === 0) return rules;
  const result: (Rule | null)[] = rules.slice();
  BOXES.forEach((box, index) => {
    if ((worthMerging & (1 << index)) !== 0) mergeBox(result, box, hasInset || box.shorthand !== "inset");
  });
  return result.filter((rule) => rule !== null);
}

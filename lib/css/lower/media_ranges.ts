// (400px <= width < 800px)   →   (min-width: 400px) and (max-width: 799.98px)
import { formatNumber } from "../ast/numbers.ts";
import {
  isDelim,
  keywordOf,
  numeric,
  replacing,
  spaced,
  type Token,
  token,
  type Tokens,
  unitOf,
  withSpace,
} from "../ast/tokens.ts";
import { mapTokenLists } from "../ast/traverse.ts";

interface Bound {
  readonly feature: string;
  /** With the feature on its left. */
  readonly operator: string;
  readonly value: Tokens;
}

const MIRRORED: Readonly<Record<string, string>> = { "<": ">", "<=": ">=", ">": "<", ">=": "<=", "=": "=" };

function splitAtOperators(tokens: Tokens): { operands: Token[][]; operators: string[] } {
  const operands: Token[][] = [[]];
  const operators: string[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const each = tokens[index];
    if (each.kind !== "delim" || !"<>=".includes(each.text)) {
      operands[operands.length - 1].push(each);
      continue;
    }
    const orEqual = each.text !== "=" && isDelim(tokens[index + 1], "=") && !tokens[index + 1].space;
    operators.push(orEqual ? each.text + tokens[++index].text : each.text);
    operands.push([]);
  }
  return { operands, operators };
}

function readBounds(tokens: Tokens): Bound[] | null {
  const { operands, operators } = splitAtOperators(tokens);
  if (operators.length === 0 || operators.length > 2 || operands.some((operand) => operand.length === 0)) return null;
  const [first, second] = operands.map((operand) => operand.length === 1 ? keywordOf(operand[0]) : "");
  if (operators.length === 1 && first !== "") return [{ feature: first, operator: operators[0], value: operands[1] }];
  if (second === "") return null;
  const bounds = [{ feature: second, operator: MIRRORED[operators[0]], value: operands[0] }];
  if (operators.length === 1) return bounds;
  const pointOneWay = operators[0][0] === operators[1][0] && operators[0] !== "=";
  return pointOneWay ? [bounds[0], { feature: second, operator: operators[1], value: operands[2] }] : null;
}

/**
 * The next value that a browser can tell from this one. The exact `not (min-width: …)` is no use, because it came to
 * browsers together with ranges. Safari rounds away less than 0.02px.
 */
function nudged({ feature, operator, value }: Bound): Tokens | null {
  if (value.length !== 1 || (value[0].kind !== "dimension" && value[0].kind !== "number")) return null;
  const isCount = /^(?:color|color-index|monochrome)$|segments$/.test(feature);
  const unit = value[0].kind === "number" && /(?:width|height)$/.test(feature) ? "px" : unitOf(value[0]);
  const next = Number(value[0].text) + (operator === ">" ? 1 : -1) * (isCount ? 1 : unit === "px" ? 0.02 : 0.001);
  return next >= 0 && next < 1e9 ? [numeric(value[0], formatNumber(next, 5), unit)] : null;
}

function plainFeature(place: Token, prefix: string, feature: string, value: Tokens): Token {
  const name = feature.replace(/^(?:-webkit-)?/, (vendor) => vendor + prefix);
  const start = [token("ident", name), token(":", ":"), withSpace(value[0], true)];
  return replacing(place, "(", "", start.concat(value.slice(1)));
}

function lowerBound(place: Token, bound: Bound): Token {
  const { feature, operator, value } = bound;
  if (operator === "=") return plainFeature(place, "", feature, value);
  const [prefix, opposite] = operator[0] === ">" ? ["min-", "max-"] : ["max-", "min-"];
  const inclusive = operator.length === 2 ? value : nudged(bound);
  if (inclusive !== null) return plainFeature(place, prefix, feature, inclusive);
  return replacing(place, "(", "", spaced([token("ident", "not"), plainFeature(place, opposite, feature, value)]));
}

function lowerList(tokens: Tokens): Tokens {
  const result: Token[] = [];
  let hasChanged = false;
  tokens.forEach((each, index) => {
    const bounds = each.kind === "(" ? readBounds(each.children!) : null;
    if (bounds === null) return result.push(each);
    hasChanged = true;
    const [first, second] = bounds.map((bound) => lowerBound(each, bound));
    if (second === undefined) return result.push(first);
    const both = [first, token("ident", "and", true), withSpace(second, true)];
    const needsParentheses = /^(?:not|or)$/.test(keywordOf(tokens[index - 1])) || keywordOf(tokens[index + 1]) === "or";
    if (needsParentheses) result.push(replacing(each, "(", "", both));
    else result.push(both[0], both[1], both[2]);
  });
  return hasChanged ? result : tokens;
}

export function lowerMediaRanges(prelude: Tokens): Tokens {
  return mapTokenLists(prelude, (list, owner) => owner === null || owner.kind === "(" ? lowerList(list) : list);
}

// The positions of the stops of a gradient.
import { degreesOf } from "../ast/color/read.ts";
import { formatNumber } from "../ast/numbers.ts";
import { isNumeric, numeric, spaced, type Token, token, unitOf } from "../ast/tokens.ts";

/** A sum, as an amount of each unit. Zero has no units. */
export type Position = ReadonlyMap<string, number>;

function positionOf(amount: number, unit: string): Position {
  return new Map(amount === 0 ? [] : [[unit, amount]]);
}

export function readPosition(position: Token, isConic: boolean): Position | null {
  const amount = Number(position.text);
  if (!isNumeric(position) || !(Math.abs(amount) < 1e9) || (position.kind === "number" && amount !== 0)) return null;
  if (!isConic || position.kind === "percentage") return positionOf(amount, unitOf(position));
  const degrees = degreesOf(position);
  return degrees === undefined ? null : positionOf(degrees / 3.6, "%");
}

export function between(from: Position, to: Position, fraction: number): Position {
  const units = new Set([...from.keys(), ...to.keys()]);
  const amountOf = (unit: string) => (from.get(unit) ?? 0) * (1 - fraction) + (to.get(unit) ?? 0) * fraction;
  return new Map([...units].map((unit) => [unit, amountOf(unit)]));
}

/** The positions as plain numbers, if they share one unit. */
function amounts(positions: readonly Position[]): number[] | null {
  const units = new Set(positions.flatMap((position) => [...position.keys()]));
  const [unit] = units;
  return units.size > 1 ? null : positions.map((position) => position.get(unit) ?? 0);
}

/** How far `position` is on the way, from 0 to 1. It is 0 if the way has no length, and null if the units differ. */
export function fractionOf(position: Position, from: Position, to: Position): number | null {
  const values = amounts([position, from, to]);
  if (values === null) return null;
  return values[2] <= values[1] ? 0 : Math.min(1, Math.max(0, (values[0] - values[1]) / (values[2] - values[1])));
}

/** As a browser does: the ends are at 0 and 100%, no stop is before an earlier one, and the rest spread evenly. */
export function fillPositions(given: readonly (Position | null)[]): Position[] {
  const filled = [given[0] ?? positionOf(0, "%")];
  for (let index = 1; index < given.length; index++) {
    const own = given[index] ?? (index === given.length - 1 ? positionOf(100, "%") : null);
    if (own === null) continue;
    const last = filled.length - 1;
    const values = amounts([filled[last], own]);
    const position = values !== null && values[1] < values[0] ? filled[last] : own;
    while (filled.length < index) filled.push(between(filled[last], position, (filled.length - last) / (index - last)));
    filled.push(position);
  }
  return filled;
}

export function positionToken(position: Position): Token {
  const terms = [...position].map(([unit, amount]) =>
    numeric(token("number", ""), formatNumber(amount, unit === "%" || unit === "px" ? 2 : 4), unit)
  );
  if (terms.length <= 1) return terms[0] ?? token("percentage", "0");
  return token("function", "calc", false, spaced(terms.flatMap((term) => [token("delim", "+"), term]).slice(1)));
}

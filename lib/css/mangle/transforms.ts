// translate(1px, 0px) → translate(1px)      scale(2, 2) → scale(2)      scale3d(1, 1, 2) → scaleZ(2)
//
// A 3D function never becomes a 2D one, because browsers draw an element with a 3D transform in a layer of its own.
import {
  functionName,
  isNumeric,
  joinWithCommas,
  numeric,
  replacing,
  type Token,
  type Tokens,
  unitOf,
} from "../ast/tokens.ts";
import { withoutZeroUnit } from "./zeros.ts";

/**
 * A function with the arguments that it must have, and what it is then. A number must be that very number, a letter
 * stands for any value but the same one each time, and the letters that are kept follow the new name.
 */
const SHORTER: ReadonlyMap<string, readonly (readonly [pattern: string, name: string, kept: string])[]> = new Map([
  ["translate", [["x0", "translate", "x"], ["0y", "translateY", "y"]]],
  ["translatex", [["x", "translate", "x"]]],
  ["translate3d", [["00z", "translateZ", "z"]]],
  ["scale", [["xx", "scale", "x"], ["x1", "scaleX", "x"], ["1y", "scaleY", "y"]]],
  ["scale3d", [["11z", "scaleZ", "z"]]],
  ["rotate3d", [["100a", "rotateX", "a"], ["010a", "rotateY", "a"]]],
  ["skew", [["x0", "skew", "x"]]],
  ["matrix", [["x00x00", "scale", "x"], ["x00100", "scaleX", "x"], ["100y00", "scaleY", "y"], [
    "x00y00",
    "scale",
    "xy",
  ]]],
  ["matrix3d", [["1000010000z00001", "scaleZ", "z"], ["x0000y0000z00001", "scale3d", "xyz"]]],
]);

function match(pattern: string, values: Tokens): Map<string, Token> | null {
  if (pattern.length !== values.length) return null;
  const bound = new Map<string, Token>();
  for (const [index, value] of values.entries()) {
    const symbol = pattern[index];
    const wanted = symbol <= "9" ? { text: symbol, kind: "number", unit: "" } : bound.get(symbol) ?? value;
    if (value.text !== wanted.text || value.kind !== wanted.kind || value.unit !== wanted.unit) return null;
    bound.set(symbol, value);
  }
  return bound;
}

function shortenArgument(name: string, value: Token): Token {
  if (name.startsWith("translate")) return withoutZeroUnit(value);
  const isZeroAngle = /^(?:rotate[xyz]?|skew[xy]?)$/.test(name) && value.text === "0" && unitOf(value) === "deg";
  return isZeroAngle ? numeric(value, "0", "") : value;
}

export function shortenTransform(transform: Token): Token {
  const name = functionName(transform);
  const isLiteral = name !== "" && transform.children!.length % 2 === 1 &&
    transform.children!.every((token, index) => index % 2 === 0 ? isNumeric(token) : token.kind === ",");
  if (!isLiteral) return transform;
  const values = transform.children!.filter(isNumeric).map((value) => shortenArgument(name, value));
  const call = (text: string, kept: Tokens) =>
    replacing(transform, "function", text, joinWithCommas(kept.map((each) => [each])));
  if (name.startsWith("matrix") && values.some((value) => value.kind !== "number")) return transform;
  for (const [pattern, shorter, kept] of SHORTER.get(name) ?? []) {
    const bound = match(pattern, values);
    if (bound !== null) return call(shorter, [...kept].map((letter) => bound.get(letter)!));
  }
  return call(transform.text, values);
}

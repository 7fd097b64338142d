// A regular expression literal: its extent and its flags.
import * as b from "../../ast/builders.ts";
import type { RegExpLiteral } from "../../ast/nodes.ts";
import type { Feature } from "../../scopes/snapshot.ts";
import { codeAt, isLineBreak, isNamePart } from "../scan/characters.ts";
import { moveTo } from "../scan/cursor.ts";
import { failAt } from "../scan/errors.ts";
import type { Scanner } from "../scan/state.ts";
import { checkPattern } from "./pattern.ts";

const FLAG_FEATURES: Readonly<Record<string, Feature | null>> = {
  g: null,
  i: null,
  m: null,
  d: "regexp-match-indices",
  s: "regexp-dot-all-flag",
  u: "regexp-sticky-and-unicode-flags",
  y: "regexp-sticky-and-unicode-flags",
  v: "regexp-set-notation",
};

/** Reads on from the current token, a `/` or `/=` where an operand must stand. */
export function regExpLiteral(scanner: Scanner): RegExpLiteral {
  const { text, start } = scanner;
  const close = closingSlash(text, start);
  let end = close + 1;
  while (isNamePart(codeAt(text, end))) end++;
  const pattern = text.slice(start + 1, close);
  const flags = text.slice(close + 1, end);
  checkFlags(scanner, flags, close + 1);
  checkPattern(pattern, flags, start + 1, scanner.features);
  moveTo(scanner, end);
  return b.regExp(pattern, flags, start, end);
}

function closingSlash(text: string, start: number): number {
  let isInClass = false;
  let isEscaped = false;
  for (let position = start + 1; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (isLineBreak(code)) break;
    if (isEscaped) isEscaped = false;
    else if (code === 92) isEscaped = true;
    else if (code === 91) isInClass = true;
    else if (code === 93) isInClass = false;
    else if (code === 47 && !isInClass) return position;
  }
  failAt(start, start + 1, 'This regular expression has no closing "/" on its line');
}

function checkFlags(scanner: Scanner, flags: string, start: number): void {
  for (let index = 0; index < flags.length; index++) {
    const flag = flags[index];
    const feature = FLAG_FEATURES[flag];
    const position = start + index;
    if (feature === undefined) failAt(position, position + 1, `"${flag}" is not a flag of regular expressions`);
    if (flags.indexOf(flag) < index) failAt(position, position + 1, `The flag "${flag}" is given twice`);
    if (feature !== null) scanner.features.add(feature);
  }
  if (flags.includes("u") && flags.includes("v")) {
    failAt(start, start + flags.length, 'A regular expression cannot have both the "u" and the "v" flag');
  }
}

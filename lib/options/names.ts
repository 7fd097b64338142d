// Reads the options whose values are small pieces of code: dotted names and literals.
import { note, refuse } from "../diagnostics/messages.ts";
import type { DefinedValue, Definition } from "./settings.ts";

const NAME = String.raw`[$_\p{ID_Start}][$\u200c\u200d\p{ID_Continue}]*`;
const STRING = String.raw`"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'`;
const NUMBER = /^-?(?:0[xob][\da-f_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?)$/i;
const BIGINT = /^(?:0[xXoObB][\da-fA-F_]+|\d[\d_]*)n$/;
const NEVER_FIRST = new Set(
  ("break case catch class const continue debugger default delete do else enum export extends false finally for " +
    "function if in instanceof new null return super switch throw true try typeof var void while with").split(" "),
);
const ESCAPES: Readonly<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" };

function unquote(literal: string): string {
  const escape = /\\(?:u\{(10[\da-fA-F]{4}|[\da-fA-F]{1,5})\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|(.))/g;
  return literal.slice(1, -1).replace(
    escape,
    (_, point, unit, byte, letter) =>
      letter === undefined ? String.fromCodePoint(parseInt(point ?? unit ?? byte, 16)) : ESCAPES[letter] ?? letter,
  );
}

/** `a.b["c"]` as three names, or null when the text is no such name. */
export function splitName(text: string): string[] | null {
  // Unicode classes are slow to compile, and few names need them.
  const name = /^[ -~]*$/.test(text) ? "[$_a-zA-Z][$\\w]*" : NAME;
  const step = new RegExp(`^(${name})|(?<!^)(?:\\.(${name})|\\[(${STRING})\\])`, "uy");
  const names: string[] = [];
  while (step.lastIndex < text.length) {
    const match = step.exec(text);
    if (match === null) return null;
    names.push(match[1] ?? match[2] ?? unquote(match[3]));
  }
  const isValid = names.length > 0 && !NEVER_FIRST.has(names[0]) && (names[0] !== "import" || names[1] === "meta");
  return isValid ? names : null;
}

export function requireName(text: string, option: string): string[] {
  return splitName(text) ?? refuse(`${JSON.stringify(text)} in "${option}" must be a name, such as a or a.b.c`);
}

function readLiteral(text: string): DefinedValue | null {
  if (text === "undefined") return { kind: "primitive", value: undefined };
  if (new RegExp(`^(?:${STRING})$`).test(text)) return { kind: "primitive", value: unquote(text) };
  try {
    const digits = text.replace(/^-|_|n$/g, "");
    if (BIGINT.test(text)) return { kind: "primitive", value: BigInt(digits) };
    if (NUMBER.test(text) && !Number.isNaN(Number(digits))) {
      return { kind: "primitive", value: text[0] === "-" ? -Number(digits) : Number(digits) };
    }
    const value = JSON.parse(text);
    return typeof value === "object" && value !== null
      ? { kind: "compound", json: text }
      : { kind: "primitive", value };
  } catch {
    return null;
  }
}

/** The text without what JavaScript allows and JSON does not: comments, trailing commas and single quotes. */
function asJson(text: string): string {
  const comment = new RegExp(String.raw`(${STRING})|//.*|/\*[^]*?\*/`, "g");
  const rest = new RegExp(String.raw`(${STRING})|(?<![[{,\s])\s*,(?=\s*[\]}])`, "g");
  const bare = text.replace(comment, (_, string) => string ?? " ");
  return bare.replace(rest, (_, string) => string === undefined ? "" : JSON.stringify(unquote(string))).trim();
}

export function readValue(text: string, option: string): DefinedValue {
  const code = text.trim();
  const path = code === "undefined" ? null : splitName(code);
  if (path !== null) return { kind: "name", path };
  return readLiteral(code) ?? readLiteral(asJson(code)) ??
    refuse(`The value ${JSON.stringify(text)} in "${option}" must be JSON or a name`, [
      note(`To mean a string, give it quotes of its own: '${JSON.stringify(text)}'`),
    ]);
}

export function readDefinitions(define: Readonly<Record<string, string>>): Definition[] {
  return Object.entries(define).map(([name, value]) => ({
    path: requireName(name, "define"),
    value: readValue(value, "define"),
  }));
}

import { nearMiss } from "../../diagnostics/near_miss.ts";
import { type Declaration, declaration, isCustomProperty } from "../ast/rules.ts";
import { isDelim, keywordOf, lowerCase, type Token, token, type Tokens } from "../ast/tokens.ts";
import type { Context } from "./context.ts";
import { KNOWN_PROPERTIES } from "./known_properties.ts";
import { withNames } from "./local_names.ts";
import { withValues } from "./values.ts";

/** Each guess compares the name with every property. A file with more unknown names than this has them on purpose. */
const MOST_GUESSES = 50;

/** A slip leaves the start or the end of a name as it was, and that rules out most properties cheaply. */
function likelyProperty(key: string): string | undefined {
  const [start, end] = [key.slice(0, key.length / 2 - 1), key.slice(key.length / 2 + 1)];
  return nearMiss(key, [...KNOWN_PROPERTIES].filter((name) => name.startsWith(start) || name.endsWith(end)));
}

/** Warns of a property that looks like a slip. One that is merely unknown may be newer than our list. */
export function checkProperty(context: Context, name: Token, key: string): void {
  if (key.charCodeAt(0) < 97 || KNOWN_PROPERTIES.has(key)) return;
  const { nearMisses, log } = context;
  if (!nearMisses.has(key) && nearMisses.size < MOST_GUESSES) nearMisses.set(key, likelyProperty(key));
  const meant = nearMisses.get(key);
  if (meant === undefined) return;
  const notes = [{ text: `Did you mean "${meant}"?`, location: null }];
  log.warning("unsupported-css-property", name, `There is no CSS property named "${name.text}"`, notes, meant);
}

/** Reads `name: value`, which runs from `start` to before `end`. */
export function readDeclaration(
  context: Context,
  tokens: Tokens,
  start: number,
  end: number,
  isLocal: boolean,
): Declaration {
  const name = tokens[start];
  const isCustom = isCustomProperty(name.text);
  const key = isCustom ? name.text : lowerCase(name.text);
  const important = isDelim(tokens[end - 2], "!") && keywordOf(tokens[end - 1]) === "important";
  const valueEnd = important ? end - 2 : end;
  let value = withValues(context, tokens.slice(start + 2, valueEnd));
  if (!isCustom) value = withNames(context, key, value, isLocal);
  // Older browsers take `--a: ;` as an empty value, and `--a:;` as a mistake.
  else if (value.length === 0 && tokens[valueEnd]?.space !== false) value = [token("space", "")];
  return declaration(name.text, key, value, important, name.start);
}

// The values of a CSS module: `@value`, and the `:export` and `:import` blocks that Sass and other tools write.
//
//   @value accent: teal;  @value gap, wide as desktop from "./sizes.css";  :export { brand: accent }
import type { Value } from "../ast/rules.ts";
import {
  functionName,
  keywordOf,
  lowerCase,
  splitAtCommas,
  type Token,
  type Tokens,
  withSpace,
} from "../ast/tokens.ts";
import { mapTokenLists, mapTokens, someToken } from "../ast/traverse.ts";
import { addImport, type Context, warn } from "./context.ts";

/** Values that use each other can double with every line. */
const MOST_CHARACTERS = 5_000_000;

/** The value that a token names, while the file may still grow by its length. */
function valueNamedBy(context: Context, name: Token): Value | undefined {
  const value = name.kind === "ident" || name.kind === "hash" ? context.values.get(name.text) : undefined;
  if (value === undefined || context.substituted > MOST_CHARACTERS) return undefined;
  if (name.kind === "hash" && (value.tokens.length !== 1 || value.tokens[0].kind !== "ident")) return undefined;
  context.substituted += value.text.length + 1;
  if (context.substituted <= MOST_CHARACTERS) return value;
  context.log.error(name, `The values of this file would add more than ${MOST_CHARACTERS} characters to it`);
  return undefined;
}

function tokensFor(context: Context, name: Token): Tokens {
  const value = valueNamedBy(context, name);
  if (value === undefined) return [name];
  if (name.kind === "hash") return [{ ...name, text: value.tokens[0].text }];
  return value.tokens.map((each, index) => index === 0 ? withSpace(each, name.space) : each);
}

function substitute(context: Context, tokens: Tokens): Tokens {
  return mapTokenLists(tokens, (list) => list.flatMap((each) => tokensFor(context, each)));
}

/** Puts each value in the place of its name, in tokens that go to the output. */
export function withValues(context: Context, tokens: Tokens): Tokens {
  if (context.values.size === 0) return tokens;
  const result = substitute(context, tokens);
  someToken(result, (each) => {
    if (each.kind === "url") context.unusedUrls.delete(each.start);
    return false;
  });
  return result;
}

/** Scripts get a value as it was written, with the values that it names put in. */
function readValue(context: Context, tokens: Tokens): Value {
  if (tokens.length === 0) return { text: "", tokens };
  const source = context.log.source.text;
  let text = "";
  let copied = tokens[0].start;
  mapTokens(tokens, (each) => {
    const value = each.kind === "ident" ? valueNamedBy(context, each) : undefined;
    if (value === undefined) return each;
    text += source.slice(copied, each.start) + value.text;
    copied = each.end;
    return each;
  });
  return { text: text + source.slice(copied, tokens[tokens.length - 1].end), tokens: substitute(context, tokens) };
}

/** A value from another file is known only when linking parses this file again. Until then it is its own name. */
function importValue(context: Context, record: number, name: Token, alias: Token): Value {
  const index = context.valueImports.push({ record, name: name.text, start: name.start, end: name.end }) - 1;
  const given = context.importedValues[index] ?? { text: alias.text, tokens: [{ ...alias, kind: "final-name" }] };
  // Its places are in the other file.
  const tokens = mapTokens(given.tokens, (each) => ({ ...each, start: name.start, end: name.end }));
  const value = { text: given.text, tokens };
  context.values.set(alias.text, value);
  return value;
}

/** Gives the import record for the path, or null after a warning. */
function readPath(context: Context, place: Token, tokens: Tokens): number | null {
  const [path, extra] = substitute(context, tokens);
  if (path?.kind !== "string" || extra !== undefined) {
    warn(context, place, "Values are imported from a path in quotes, or from a value of this file that is one");
  } else if (!context.isBundling) warn(context, place, 'Values from another file need "bundle"');
  else return addImport(context, path, "composes-from");
  return null;
}

/** `a, b as c from "./file.css"`, where the names may be in parentheses. */
function readImports(context: Context, keyword: Token, prelude: Tokens): void {
  const record = readPath(context, prelude[prelude.length - 1], prelude.slice(-1));
  if (record === null) return;
  const list = prelude.length === 3 && prelude[0].kind === "(" ? prelude[0].children! : prelude.slice(0, -2);
  for (const part of splitAtCommas(list)) {
    const hasShape = part.length === 1 || (part.length === 3 && keywordOf(part[1]) === "as");
    if (hasShape && part.every((each) => each.kind === "ident")) {
      const alias = part[part.length - 1];
      context.exports.set(alias.text, importValue(context, record, part[0], alias));
    } else warn(context, part[0] ?? keyword, '"@value" imports each value as "name" or "name as other"');
  }
}

function readValueRule(context: Context, keyword: Token, prelude: Tokens): void {
  const hasColon = prelude[1]?.kind === ":";
  if (!hasColon && prelude.length > 2 && keywordOf(prelude.at(-2)) === "from") {
    return readImports(context, keyword, prelude);
  }
  if (prelude[0]?.kind !== "ident") return warn(context, prelude[0] ?? keyword, '"@value" must be followed by a name');
  const value = readValue(context, prelude.slice(hasColon ? 2 : 1));
  context.values.set(prelude[0].text, value);
  context.exports.set(prelude[0].text, value);
}

function statementEnd(tokens: Tokens, index: number): number {
  while (index < tokens.length && tokens[index].kind !== ";") index++;
  return index;
}

/** The `name: value` pairs of a block. */
function readPairs(context: Context, { children }: Token): [Token, Tokens][] {
  const tokens = children!;
  const pairs: [Token, Tokens][] = [];
  for (let start = 0, end = 0; start < tokens.length; start = end + 1) {
    end = statementEnd(tokens, start);
    const name = tokens[start];
    if (name.kind === "ident" && tokens[start + 1]?.kind === ":") pairs.push([name, tokens.slice(start + 2, end)]);
    else if (end > start) warn(context, name, 'This block takes only pairs of the form "name: value"');
  }
  return pairs;
}

/** `:import("./file.css") { alias: name }` */
function readImportBlock(context: Context, head: Token, block: Token): void {
  const record = readPath(context, head, head.children!);
  if (record === null) return;
  for (const [alias, names] of readPairs(context, block)) {
    if (names.length === 1 && names[0].kind === "ident") importValue(context, record, names[0], alias);
    else warn(context, alias, '":import" takes one name for each value');
  }
}

/** `end` is the index of its semicolon or its block. */
interface Statement {
  readonly kind: "value" | "import" | "export";
  readonly end: number;
}

function statementAt(tokens: Tokens, start: number): Statement | null {
  const [first, second] = [tokens[start], tokens[start + 1]];
  if (first.kind === "at-keyword" && lowerCase(first.text) === "value") {
    return { kind: "value", end: statementEnd(tokens, start) };
  }
  if (first.kind !== ":" || tokens[start + 2]?.kind !== "{" || second.space) return null;
  if (keywordOf(second) === "export") return { kind: "export", end: start + 2 };
  return functionName(second) === "import" ? { kind: "import", end: start + 2 } : null;
}

/** Reads the values of a file, which hold wherever they stand, and gives its other tokens. */
export function takeValues(context: Context, tokens: Tokens): Tokens {
  const found: { readonly kind: Statement["kind"]; readonly tokens: Tokens }[] = [];
  const rest = mapTokenLists(tokens, (list, owner) => {
    if (owner !== null && owner.kind !== "{") return list;
    const kept: Token[] = [];
    for (let index = 0; index < list.length; index++) {
      const startsRule = index === 0 || list[index - 1].kind === ";" || list[index - 1].kind === "{";
      const statement = startsRule ? statementAt(list, index) : null;
      if (statement === null) kept.push(list[index]);
      else {
        const length = statement.end - index + (statement.kind === "value" ? 0 : 1);
        found.push({ kind: statement.kind, tokens: list.slice(index, index + length) });
        index = statement.end;
      }
    }
    return kept.length === list.length ? list : kept;
  });
  found.sort((left, right) => left.tokens[0].start - right.tokens[0].start);
  for (const { kind, tokens } of found) {
    someToken(tokens, (each) => {
      if (each.kind === "url") context.unusedUrls.add(each.start);
      return false;
    });
    if (kind === "value") readValueRule(context, tokens[0], tokens.slice(1));
    else if (kind === "import") readImportBlock(context, tokens[1], tokens[2]);
  }
  for (const { tokens } of found.filter(({ kind }) => kind === "export")) {
    for (const [name, value] of readPairs(context, tokens[2])) {
      context.exports.set(name.text, readValue(context, value));
    }
  }
  return rest;
}

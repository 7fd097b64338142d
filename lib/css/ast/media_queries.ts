// Puts lists of media queries in the place of tests. Old browsers read only `not type and (a) and (b)`, so the result
// takes that form wherever it can: `(a or b) and c` becomes the list `a and c, b and c`.
import { keywordOf, spaced, type Token, token, type Tokens, withSpace } from "./tokens.ts";
import { mapTokens, someToken } from "./traverse.ts";

export type Query = Tokens;

/** The queries that a test stands for, or null for an ordinary test. */
type Lookup = (test: Token) => readonly Query[] | null;

/** `not screen and (a) and (b)`. A condition of any other form counts as one test, in parentheses. */
interface Conjunction {
  readonly modifier: "" | "not" | "only";
  /** "" if there is none. */
  readonly type: string;
  readonly tests: Tokens;
}

/** Names that use each other can double a query at each step. One that would grow past these is not written out. */
const MOST_QUERIES = 256;
const MOST_TOKENS = 4096;

const NEVER: Conjunction = { modifier: "not", type: "all", tests: [] };

function word(text: string): Token {
  return token("ident", text);
}

function parenthesized(tokens: Tokens): Token {
  return token("(", "", false, tokens);
}

function joined(parts: Tokens, operator: string): Tokens {
  return spaced(parts.flatMap((part) => [word(operator), part]).slice(1));
}

function asTests(condition: Tokens): Tokens {
  const isChain = condition.every((each, index) => index % 2 === 0 ? each.kind === "(" : keywordOf(each) === "and");
  return isChain ? condition.filter((_, index) => index % 2 === 0) : [parenthesized(condition)];
}

function read(query: Query): Conjunction {
  const first = keywordOf(query[0]);
  // `not (a)` came to browsers much later than `not all and (a)`.
  if (first === "not" && query.length === 2 && query[1].kind === "(") return { ...NEVER, tests: [query[1]] };
  const modifier = first === "not" || first === "only" ? first : "";
  const type = keywordOf(query[modifier === "" ? 0 : 1]);
  if (type === "") return { modifier: "", type, tests: asTests(query) };
  return { modifier, type, tests: asTests(query.slice(modifier === "" ? 2 : 3)) };
}

function write({ modifier, type, tests }: Conjunction): Query {
  const isImplied = modifier === "" && tests.length > 0 && (type === "" || type === "all");
  const rest = joined(isImplied ? tests : [word(type || "all"), ...tests], "and");
  return modifier === "" ? rest : spaced([word(modifier), ...rest]);
}

function isForAll({ type }: Conjunction): boolean {
  return type === "" || type === "all";
}

/** The query as one test, or null if it names a media type, which cannot stand in parentheses. */
function asTest(query: Conjunction): Token | null {
  if (!isForAll(query)) return null;
  // Every medium has a width, if only of zero.
  const always = parenthesized([word("min-width"), token(":", ":"), token("number", "0", true)]);
  const all = query.tests.length > 1 ? parenthesized(joined(query.tests, "and")) : query.tests[0] ?? always;
  return query.modifier === "not" ? parenthesized(spaced([word("not"), all])) : all;
}

function listAsTest(queries: readonly Query[]): Token | null {
  const tests = queries.map((query) => asTest(read(query)));
  if (tests.includes(null)) return null;
  return tests.length === 1 ? tests[0] : parenthesized(joined(tests as Tokens, "or"));
}

/** What matches where both do: one query, none, or null if that cannot be said. `own` is not negated. */
function both(own: Conjunction, other: Conjunction): Conjunction[] | null {
  const areApart = !isForAll(own) && !isForAll(other) && own.type !== other.type;
  if (other.modifier !== "not") {
    const type = isForAll(own) ? other.type : own.type;
    return areApart ? [] : [{ modifier: own.modifier || other.modifier, type, tests: own.tests.concat(other.tests) }];
  }
  if (areApart) return [own];
  if (!isForAll(other) && other.type !== own.type) return null;
  return other.tests.length === 0 ? [] : [{ ...own, tests: own.tests.concat(asTest({ ...other, type: "" })!) }];
}

/** The test with each name inside it replaced, or null. */
function substituteInside(test: Token, lookup: Lookup): Token | null {
  let isPossible = true;
  const [result] = mapTokens([test], (each) => {
    const queries = lookup(each);
    const replacement = queries === null ? each : listAsTest(queries);
    isPossible &&= replacement !== null;
    return withSpace(replacement ?? each, each.space);
  });
  return isPossible ? result : null;
}

/** The alternatives of a query, leaving its `not` aside. */
function distribute(query: Conjunction, lookup: Lookup): Conjunction[] | null {
  if (isForAll(query) && query.tests.length === 1 && lookup(query.tests[0]) !== null) {
    return lookup(query.tests[0])!.map(read);
  }
  let results: Conjunction[] = [{ ...query, modifier: query.modifier === "only" ? "only" : "", tests: [] }];
  for (const test of query.tests) {
    const inner = lookup(test) === null ? substituteInside(test, lookup) : test;
    if (inner === null) return null;
    const choices = (lookup(test) ?? [[inner]]).map(read);
    if (results.length * choices.length > MOST_QUERIES || results[0]?.tests.length > MOST_TOKENS) return null;
    const next = results.flatMap((own) => choices.map((choice) => both(own, choice)));
    if (next.includes(null)) return null;
    results = next.flatMap((each) => each!);
  }
  return results;
}

function negated(alternatives: readonly Conjunction[]): Conjunction | null {
  if (alternatives.length === 0) return { ...NEVER, modifier: "" };
  if (alternatives.length === 1) {
    return { ...alternatives[0], modifier: alternatives[0].modifier === "not" ? "" : "not" };
  }
  const test = listAsTest(alternatives.map(write));
  return test && { ...NEVER, tests: [test] };
}

/** `(a) or (b)` is the list `(a), (b)`. */
function alternativesOf(query: Query): Query[] {
  const isChain = query.every((each, index) => index % 2 === 0 ? each.kind === "(" : keywordOf(each) === "or");
  return isChain ? query.filter((_, index) => index % 2 === 0).map((test) => [test]) : [query];
}

function substituteQuery(query: Query, lookup: Lookup): Query[] | null {
  const own = read(query);
  const alternatives = distribute(own, lookup);
  if (alternatives === null) return null;
  if (own.modifier !== "not") return (alternatives.length === 0 ? [NEVER] : alternatives).map(write);
  const opposite = negated(alternatives);
  return opposite && [write(opposite)];
}

/** Null if a query has no form without names, or one that is too long. */
export function substituteQueries(queries: readonly Query[], lookup: Lookup): Query[] | null {
  const result: Query[] = [];
  let size = 0;
  for (const query of queries) {
    const hasName = someToken(query, (each) => lookup(each) !== null);
    for (const alternative of hasName ? alternativesOf(query) : [query]) {
      const substituted = hasName ? substituteQuery(alternative, lookup) : [query];
      if (substituted === null || someToken(substituted.flat(), () => ++size > MOST_TOKENS)) return null;
      for (const each of substituted) result.push(each);
    }
  }
  return result;
}

// Prefixes the properties that `@supports` and transitions name.
//
//   @supports (mask: none)   →   @supports ((-webkit-mask: none) or (mask: none))
//   transition: mask 1s      →   transition: mask 1s, -webkit-mask 1s
import { type Declaration, declaration, withValue } from "../ast/rules.ts";
import {
  functionName,
  joinWithCommas,
  keywordOf,
  mapShared,
  replacing,
  spaced,
  splitAtCommas,
  type Token,
  token,
  type Tokens,
  withChildren,
} from "../ast/tokens.ts";
import { mapTokens, someToken } from "../ast/traverse.ts";
import { featureTest, type Guard, translated } from "./guards.ts";
import { identityOf, prefixedForms, prefixedName, type Prefixes } from "./prefixes.ts";

function testedDeclaration({ kind, children }: Token): Declaration | null {
  const key = kind === "(" && children!.length > 2 && children![1].kind === ":" ? keywordOf(children![0]) : "";
  const value = key === "" ? [] : children!.slice(2);
  // A value that held tests of its own would double at each level.
  return key === "" || someToken(value, (each) => each.kind === ":") ? null : declaration(key, key, value, false, -1);
}

function joinTests(tests: Tokens, operator: string): Tokens {
  return spaced(tests.flatMap((test) => [token("ident", operator), test]).slice(1));
}

/** The rules inside get their prefixes, so they work in a browser that has either form. */
export function prefixCondition(condition: Tokens, prefixes: Prefixes): Tokens {
  const written = new Set<string>();
  someToken(condition, (each) => {
    const tested = testedDeclaration(each);
    if (tested !== null) written.add(identityOf(tested));
    return false;
  });
  return mapTokens(condition, (test, parent) => {
    const tested = functionName(parent) === "" ? testedDeclaration(test) : null;
    const forms = tested === null ? [] : prefixedForms(tested, prefixes);
    // An author who names a prefixed form is telling the two apart.
    if (forms.length === 0 || forms.some((form) => written.has(identityOf(form)))) return test;
    const others = forms.flatMap(({ key, value }) => featureTest(key, value));
    return withChildren(test, joinTests([...others, test], "or"));
  });
}

function isTransition({ key }: Declaration): boolean {
  return key === "transition" || key === "transition-property";
}

/** The names in a transition that need a prefix which it does not have. */
function namesToPrefix({ value }: Declaration, prefixes: Prefixes): string[] {
  const keywords = new Set(value.map(keywordOf));
  return [...keywords].filter((name) =>
    prefixes.get(name)?.some((prefix) => !keywords.has(prefixedName(prefix, name)))
  );
}

function withPrefixedNames(rule: Declaration, names: readonly string[], prefixes: Prefixes): Declaration {
  const items = splitAtCommas(rule.value);
  const copies = [...new Set(names.flatMap((name) => prefixes.get(name)!))].flatMap((prefix) => {
    const rename = (part: Token) => {
      const name = keywordOf(part);
      return prefixes.get(name)?.includes(prefix) ? replacing(part, "ident", prefixedName(prefix, name)) : part;
    };
    const renamed = items.map((item) => mapShared(item, rename));
    // Durations and delays go by the place in the list, and start over at its end, so a list of names is copied whole.
    return rule.key === "transition" ? renamed.filter((item, index) => item !== items[index]) : renamed;
  });
  return withValue(rule, joinWithCommas([...items, ...copies]));
}

/** Old browsers have these for SVG alone, so they are asked about what came with the rest. */
function testFor(name: string): Tokens {
  if (name === "clip-path") return featureTest(name, [token("function", "circle", true, [])]);
  const initial = [token("ident", "initial")];
  if (name === "text-decoration") return featureTest(name, spaced([token("ident", "none"), token("ident", "solid")]));
  return featureTest(name === "mask" ? "mask-size" : name, initial);
}

/** Any name is valid in a transition, so the prefixed ones cannot be a fallback before it. They go behind a condition. */
export function transitionGuard(declarations: readonly Declaration[], prefixes: Prefixes): Guard | null {
  const names = [...new Set(declarations.filter(isTransition).flatMap((rule) => namesToPrefix(rule, prefixes)))];
  if (names.length === 0) return null;
  const tests = names.flatMap(testFor);
  const translate = (rule: Declaration) => {
    const own = isTransition(rule) ? namesToPrefix(rule, prefixes) : [];
    return own.length === 0 ? null : [withPrefixedNames(rule, own, prefixes)];
  };
  return {
    test: tests.length === 1 ? tests : [token("(", "", true, joinTests(tests, "and"))],
    likenessesOf: (run) => [{ declarations: translated(run, translate) }],
  };
}

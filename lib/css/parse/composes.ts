import type { Composition, Declaration } from "../ast/rules.ts";
import { keywordOf, type Token, type Tokens } from "../ast/tokens.ts";
import { addImport, type Context, describe, type GrowingLocalName, localToken, warn } from "./context.ts";

/** The local classes that a rule's selectors are, or null if any selector is more than one local class. */
export function composersOf(context: Context, selectors: Tokens): GrowingLocalName[] | null {
  const isClassList = selectors.every((token, index) => token.kind === (index % 2 === 0 ? "local-class" : ","));
  if (!isClassList) return null;
  return selectors.filter((token) => token.kind !== ",").map((token) => context.locals.get(token.text)!);
}

function readOrigin(context: Context, origin: Token): Composition["from"] | null {
  if (keywordOf(origin) === "global") return "global";
  if (origin.kind === "string" || origin.kind === "url") {
    context.preludes.push(origin);
    return context.isBundling ? addImport(context, origin, "composes-from") : null;
  }
  warn(
    context,
    origin,
    `"composes" takes its names from a path in quotes or "global", not ${describe(context, origin)}`,
  );
  return null;
}

/** Reads `composes: a b`, which may end in `from "./file.css"` or `from global`. */
export function readComposes(context: Context, rule: Declaration, composers: GrowingLocalName[] | null): void {
  if (composers === null) {
    const range = { start: rule.start, end: rule.start + rule.name.length };
    return warn(context, range, '"composes" works only in a top-level rule whose selectors are single local classes');
  }
  const { value } = rule;
  const hasOrigin = value.length > 2 && keywordOf(value.at(-2)) === "from";
  const names = hasOrigin ? value.slice(0, -2) : value;
  const stray = names.find((name) => name.kind !== "ident" && name.kind !== "final-name");
  if (stray !== undefined) return warn(context, stray, `"composes" takes class names, not ${describe(context, stray)}`);
  const origin = hasOrigin ? readOrigin(context, value[value.length - 1]) : "local";
  if (origin === null) return;
  for (const name of names) {
    const isImported = name.kind === "final-name";
    if (isImported && hasOrigin) {
      return warn(context, name, `${describe(context, name)} is imported already, so it is composed without "from"`);
    }
    const from = isImported ? "global" : origin;
    if (from === "local") localToken(context, name, "local-class");
    for (const { composes } of composers) composes.push({ name: name.text, from, start: name.start, end: name.end });
  }
}

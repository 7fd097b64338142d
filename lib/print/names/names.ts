import { isIdentifierName } from "../../ast/identifiers.ts";
import type { Identifier, JSXIdentifier, Span } from "../../ast/nodes.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";
import { type Bindings, GENERATED, symbolOf } from "../../scopes/symbols.ts";
import type { Settings } from "../../options/settings.ts";
import type { Holes } from "../template/holes.ts";
import { NestedNames } from "./nested.ts";
import { type Linked, nameVariables } from "./variables.ts";

/** What everything in a module is called in the output. */
export interface Names {
  readonly bindings: Bindings;
  /** By symbol. Null when every identifier keeps its own name. */
  readonly variables: readonly string[] | null;
  /** By symbol, for a source map: what the source called it, or "" if the same. Null when no name is recorded. */
  readonly originals: readonly string[] | null;
  /** The source text, when a source map is to record the names that `mangleProps` has changed. */
  readonly propertySource: string | null;
  readonly labels: NestedNames;
  readonly privateNames: NestedNames;
  /** Whether any name at all may be hidden somewhere, by `with` or `eval`. */
  readonly isDynamic: boolean;
  /** What {@link mayBeShadowed} has found so far. */
  readonly shadowed: Map<string, boolean>;
  /** Null unless a template is printed. */
  readonly holes: Holes | null;
}

export function chooseNames(
  snapshot: Snapshot,
  settings: Settings,
  linked: (Linked & { readonly holes: Holes }) | null,
): Names {
  const { bindings, features } = snapshot;
  const { minifyIdentifiers } = settings;
  const isAsParsed = bindings.usage !== null && linked === null && !minifyIdentifiers;
  const hasEval = features.has("direct-eval");
  const variables = isAsParsed ? null : nameVariables(snapshot, settings, linked);
  return {
    bindings,
    variables,
    originals: variables === null || settings.sourcemap === "none" ? null : originalNames(bindings, variables, linked),
    propertySource: settings.mangleProps === null || settings.sourcemap === "none" ? null : snapshot.source.text,
    labels: new NestedNames(minifyIdentifiers),
    // A private method shows its name to the program.
    privateNames: new NestedNames(minifyIdentifiers && !hasEval && !settings.keepNames),
    isDynamic: hasEval || features.has("with"),
    shadowed: new Map(),
    holes: linked?.holes ?? null,
  };
}

function originalNames({ symbols }: Bindings, variables: readonly string[], linked: Linked | null): string[] {
  const originals = symbols.map(({ name, flags }, symbol) =>
    name === variables[symbol] || (flags & GENERATED) !== 0 ? "" : name
  );
  // Whether these change shows when their holes are filled.
  for (const symbol of linked?.fixedNames.keys() ?? []) originals[symbol] = "";
  return originals;
}

export function nameOf({ bindings, variables }: Names, node: Identifier | JSXIdentifier): string {
  return (variables !== null && variables[symbolOf(bindings, node)]) || node.name;
}

/** The name of a variable before any renaming. */
export function declaredNameOf({ bindings, variables }: Names, node: Identifier): string {
  return (variables !== null && bindings.symbols[symbolOf(bindings, node)]?.name) || node.name;
}

/** What the source called a variable; "" if that is its name still, or if the source does not have it. */
export function originalNameOf({ bindings, originals }: Names, node: Identifier | JSXIdentifier): string {
  return originals === null ? "" : originals[symbolOf(bindings, node)] ?? "";
}

/** What the source called the property that is printed as `name`; "" if the same. */
export function originalPropertyOf({ propertySource }: Names, { start, end }: Span, name: string): string {
  if (propertySource === null || start < 0) return "";
  const original = propertySource.slice(start, end);
  return original !== name && isIdentifierName(original) ? original : "";
}

/** Whether the global `name` may be hidden anywhere in the module. */
export function mayBeShadowed({ bindings, variables, isDynamic, shadowed }: Names, name: string): boolean {
  let result = shadowed.get(name);
  if (result === undefined) {
    result = isDynamic ||
      bindings.symbols.some((info, symbol) => info.kind !== "global" && (variables?.[symbol] ?? info.name) === name);
    shadowed.set(name, result);
  }
  return result;
}

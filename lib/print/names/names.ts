import type { Identifier, JSXIdentifier } from "../../ast/nodes.ts";
import type { Snapshot } from "../../ast/snapshot.ts";
import { type Bindings, GENERATED, symbolOf } from "../../ast/symbols.ts";
import type { Settings } from "../../options/settings.ts";
import { NestedNames } from "./nested.ts";
import { nameVariables } from "./variables.ts";

/** What everything in a module is called in the output. */
export interface Names {
  readonly bindings: Bindings;
  /** By symbol. Null when every identifier keeps its own name. */
  readonly variables: readonly string[] | null;
  readonly labels: NestedNames;
  readonly privateNames: NestedNames;
  /** Whether any name at all may be hidden somewhere, by `with` or `eval`. */
  readonly isDynamic: boolean;
  /** What {@link mayBeShadowed} has found so far. */
  readonly shadowed: Map<string, boolean>;
}

export function chooseNames(
  snapshot: Snapshot,
  settings: Settings,
  fixedNames: ReadonlyMap<number, string> | null,
): Names {
  const { bindings, features } = snapshot;
  const { minifyIdentifiers } = settings;
  const isAsParsed = bindings.usage !== null && fixedNames === null && !minifyIdentifiers;
  const hasEval = features.has("direct-eval");
  return {
    bindings,
    variables: isAsParsed ? null : nameVariables(snapshot, settings, fixedNames),
    labels: new NestedNames(minifyIdentifiers),
    // A private method shows its name to the program.
    privateNames: new NestedNames(minifyIdentifiers && !hasEval && !settings.keepNames),
    isDynamic: hasEval || features.has("with"),
    shadowed: new Map(),
  };
}

export function nameOf({ bindings, variables }: Names, node: Identifier | JSXIdentifier): string {
  return (variables !== null && variables[symbolOf(bindings, node)]) || node.name;
}

/** The name of a variable before any renaming. */
export function declaredNameOf({ bindings, variables }: Names, node: Identifier): string {
  return (variables !== null && bindings.symbols[symbolOf(bindings, node)]?.name) || node.name;
}

/** What the source called a variable that is printed as `name`; "" if the same, or if the source does not have it. */
export function originalNameOf({ bindings, variables }: Names, node: Identifier | JSXIdentifier, name: string): string {
  if (variables === null) return "";
  // The parser's own identifiers have a positive reference, and the name that stands at their offset.
  if (node.reference >= 0) return node.name === name ? "" : node.name;
  const info = bindings.symbols[-node.reference];
  return info.name === name || (info.flags & GENERATED) !== 0 ? "" : info.name;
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

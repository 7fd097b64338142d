// Property mangling, in three steps. Right after parsing, each name to mangle becomes a placeholder that is the same
// in every module. Lowering may then turn it into a string, or copy it. Once all modules are counted and the short
// names are chosen, the placeholders are swapped for them wherever they have ended up.
import { literal } from "../ast/builders.ts";
import { isIdentifierName, RESERVED_WORDS, shortName } from "../ast/identifiers.ts";
import type { Identifier, Node, StringLiteral } from "../ast/nodes.ts";
import { rewrite } from "../ast/rewrite.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import type { Settings } from "../options/settings.ts";
import { markNames } from "./property_marks.ts";
import { hasPlaceholder, replacePlaceholders } from "../ast/property_placeholders.ts";

/** What one module does with property names. It is plain data. */
export interface PropertyUsage {
  /** How often each name that is to be mangled appears. */
  readonly counts: ReadonlyMap<string, number>;
  /** The names that stay, which no mangled name may take. */
  readonly kept: ReadonlySet<string>;
  /** The members that are read from an `import * as`. They stay in every module, since one may be `exports.a`. */
  readonly exportNames: ReadonlySet<string>;
}

/** The `mangleCache` option: the name that a property gets, or `false` to leave it alone. */
export type PropertyCache = Record<string, string | false>;

/** Swaps each property name that is to be mangled for its placeholder. */
export function markProperties(
  snapshot: Snapshot,
  settings: Settings,
): { snapshot: Snapshot; properties: PropertyUsage } {
  if (settings.mangleProps === null || snapshot.language === "data") {
    return { snapshot, properties: { counts: new Map(), kept: new Set(), exportNames: new Set() } };
  }
  const { ast, ...properties } = markNames(snapshot, settings.mangleProps);
  return { snapshot: ast === snapshot.ast ? snapshot : { ...snapshot, ast }, properties };
}

/** Gives the shortest names to the most used properties. `names` has the final name of every marked property. */
export function choosePropertyNames(
  all: readonly PropertyUsage[],
  cache: PropertyCache | undefined,
): { names: Map<string, string>; cache: PropertyCache } {
  const entries = new Map(Object.entries(cache ?? {}));
  const taken = new Set(RESERVED_WORDS);
  for (const [name, chosen] of entries) taken.add(chosen === false ? name : chosen);
  const totals = new Map<string, number>();
  for (const { counts, kept } of all) {
    for (const name of kept) taken.add(name);
    for (const [name, count] of counts) totals.set(name, (totals.get(name) ?? 0) + count);
  }

  for (const { exportNames } of all) {
    for (const name of exportNames) if (totals.has(name) && !entries.has(name)) entries.set(name, false);
  }

  const names = new Map<string, string>();
  let next = 0;
  for (const [name] of [...totals].sort((a, b) => b[1] - a[1] || (a[0] < b[0] ? -1 : 1))) {
    let chosen = entries.get(name);
    if (chosen === undefined) {
      do chosen = shortName(next++); while (taken.has(chosen));
      entries.set(name, chosen);
    }
    names.set(name, chosen === false ? name : chosen);
  }
  return { names, cache: Object.fromEntries(entries) };
}

/** Swaps each placeholder for its final name. */
export function renameProperties(snapshot: Snapshot, names: ReadonlyMap<string, string>): Snapshot {
  if (names.size === 0) return snapshot;
  const ast = rewrite(snapshot.ast, { leave: (node) => renamed(node, names) });
  // Lowering names some temporaries after properties.
  const symbols = snapshot.bindings.symbols.map((info) =>
    hasPlaceholder(info.name)
      ? { ...info, name: replacePlaceholders(info.name, new Map()).replace(/[^\w$]/g, "_") }
      : info
  );
  return { ...snapshot, ast, bindings: { ...snapshot.bindings, symbols } };
}

function renamed(node: Node, names: ReadonlyMap<string, string>): Node {
  switch (node.type) {
    case "Identifier":
    case "JSXIdentifier":
      return hasPlaceholder(node.name) ? { ...node, name: replacePlaceholders(node.name, names) } : node;
    case "Literal":
      if (typeof node.value !== "string" || !hasPlaceholder(node.value)) return node;
      return { ...node, value: replacePlaceholders(node.value, names), raw: "" };
    case "TemplateElement": {
      const { raw, cooked } = node.value;
      if (cooked === null || !hasPlaceholder(cooked)) return node;
      return { ...node, value: { raw: replacePlaceholders(raw, names), cooked: replacePlaceholders(cooked, names) } };
    }
    case "MemberExpression":
      return needsQuotes(node.property, node.computed)
        ? { ...node, computed: true, property: quoted(node.property) }
        : node;
    case "Property":
    case "MethodDefinition":
    case "PropertyDefinition":
    case "AccessorProperty":
      return needsQuotes(node.key, node.computed) ? { ...node, key: quoted(node.key) } : node;
    default:
      return node;
  }
}

/** The cache can ask for any name, and `false` can bring back a quoted one. */
function needsQuotes(key: Node, computed: boolean): key is Identifier {
  return !computed && key.type === "Identifier" && !isIdentifierName(key.name);
}

function quoted({ name, start, end }: Identifier): StringLiteral {
  return literal(name, start, end);
}

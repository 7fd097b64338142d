// Property mangling, in three steps. Right after parsing, each name to mangle becomes a placeholder that is the same
// in every module. Lowering may then turn it into a string, or copy it. Once all modules are counted and the short
// names are chosen, the placeholders are swapped for them wherever they have ended up.
import { literal } from "../ast/builders.ts";
import { isIdentifierName } from "../ast/identifiers.ts";
import type { Identifier, Node, StringLiteral } from "../ast/nodes.ts";
import { rewrite } from "../ast/rewrite.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import type { Settings } from "../options/settings.ts";
import { markNames } from "./property_marks.ts";
import type { PropertyUsage } from "./property_names.ts";
import { hasPlaceholder, replacePlaceholders } from "../ast/property_placeholders.ts";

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

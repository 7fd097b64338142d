// Matches expressions against the dotted names in `define`, `inject` and `pure`.
import type { Node } from "../../ast/nodes.ts";
import type { Module } from "../module.ts";
import { memberName } from "../property_names.ts";

export interface Pattern {
  readonly path: readonly string[];
}

/** Patterns by their last name, which is the first thing that an expression shows. */
export type PatternIndex<Entry extends Pattern> = ReadonlyMap<string, readonly Entry[]>;

const INDEXES_NOTHING: PatternIndex<never> = new Map();

/** Whether the module holds what a dotted name starts with. */
export function mayHold(module: Module, [root]: readonly string[]): boolean {
  if (root === "this") return module.has("top-level-this");
  return root === "import" ? module.has("import-meta") : module.mentionsGlobal(root);
}

export function indexPatterns<Entry extends Pattern>(entries: readonly Entry[]): PatternIndex<Entry> {
  if (entries.length === 0) return INDEXES_NOTHING;
  const index = new Map<string, Entry[]>();
  for (const entry of entries) {
    const last = entry.path.at(-1)!;
    if (!index.get(last)?.push(entry)) index.set(last, [entry]);
  }
  return index;
}

function lastName(node: Node, module: Module): string | null {
  switch (node.type) {
    case "Identifier":
      return node.name;
    case "MemberExpression":
      return memberName(node, module.settings);
    case "MetaProperty":
      return node.property.name;
    case "ThisExpression":
      return "this";
    default:
      return null;
  }
}

function matches(node: Node, path: readonly string[], module: Module, isTopLevel: boolean): boolean {
  let index = path.length - 1;
  for (; node.type === "MemberExpression" && index > 0; node = node.object) {
    if (memberName(node, module.settings) !== path[index--]) return false;
  }
  if (node.type === "MetaProperty") return index === 1 && path[0] === "import" && node.meta.name === "import";
  if (index !== 0) return false;
  if (node.type === "ThisExpression") return isTopLevel && path[0] === "this";
  if (node.type !== "Identifier" || node.name !== path[0]) return false;
  return module.table.of(node) === module.table.globals.get(node.name);
}

/** The first pattern that `node` spells. `isTopLevel` says that `this` here is the module's. */
export function findPattern<Entry extends Pattern>(
  index: PatternIndex<Entry>,
  node: Node,
  module: Module,
  isTopLevel: boolean,
): Entry | undefined {
  if (index.size === 0) return undefined;
  const name = lastName(node, module);
  return name === null ? undefined : index.get(name)?.find(({ path }) => matches(node, path, module, isTopLevel));
}

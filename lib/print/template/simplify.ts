// Writes in place the values from other modules that decide what code does, and drops the calls that do nothing.
import * as b from "../../ast/builders.ts";
import { constantNode } from "../../semantics/evaluate.ts";
import type { Node, Statement } from "../../ast/nodes.ts";
import type { Outline } from "../../linkage/outline.ts";
import { type Path, rewrite } from "../../ast/rewrite.ts";
import { importMetaKey } from "../../linkage/sites.ts";
import type { Summary } from "../../linkage/summary.ts";
import type { Shape } from "../../linkage/shape.ts";
import type { Settings } from "../../options/settings.ts";
import { affectedNodes } from "./affected.ts";
import { argumentOf, fold, type Folding, withoutCall } from "./fold.ts";
import type { References } from "./holes.ts";

/** The symbols whose uses may change. */
function watchedSymbols({ symbols }: Outline, { references }: Summary, shape: Shape): Set<number> {
  const { variableCount, memberObjects } = references;
  const watched = new Set<number>();
  for (let [reference] of [...shape.constants, ...shape.tested, ...shape.trivialCallees]) {
    while (reference >= variableCount) reference = memberObjects[reference - variableCount];
    watched.add(symbols[reference]);
  }
  return watched;
}

/** Whether the value at `path` may decide a branch. */
function isTested({ parent, key }: Path): boolean {
  if (parent?.type === "UnaryExpression") return parent.operator === "!";
  return key === "test" || parent?.type === "LogicalExpression" || parent?.type === "BinaryExpression";
}

/** Gives a function from a top-level statement to what is left of it. */
export function simplifierFor(
  shape: Shape,
  { outline, summary, references }: { outline: Outline; summary: Summary; references: References },
  settings: Settings,
): (statement: Statement) => readonly Statement[] {
  if (shape.constants.length + shape.tested.length + shape.trivialCallees.length === 0 && !shape.isNeverMain) {
    return (statement) => [statement];
  }
  const folding: Folding = { outline, settings, dropping: { table: outline.table, kept: new Set() } };
  const constants = new Map<number | undefined, Shape["constants"][number][1]>(shape.constants);
  const trivialCallees = new Map<number | undefined, string>(shape.trivialCallees);
  const watched = watchedSymbols(outline, summary, shape);
  const tested: typeof constants = new Map(shape.tested.map(([reference, value]) => [reference, value]));
  const valueOf = (node: Node, reference: number | undefined, path: Path): Node | undefined => {
    const values = tested.has(reference) && isTested(path) ? tested : constants;
    return values.has(reference) ? constantNode(values.get(reference), node.start, node.end) : undefined;
  };

  return (statement) => {
    const program = b.program([statement], "module");
    const affected = affectedNodes(program, outline.table, watched);
    let skipped: Node | null = null;
    return rewrite(program, {
      enter(node, path) {
        if (!affected.has(node)) {
          skipped = node;
          return path.skipChildren();
        }
        if (node.type !== "MemberExpression") return;
        if (shape.isNeverMain && importMetaKey(node) === "main") return constantNode(false, node.start, node.end);
        return valueOf(node, references.ofMember(node), path);
      },
      leave(node, path, entered) {
        if (node === skipped) return node;
        if (node.type === "Identifier") return valueOf(node, references.ofVariable(node), path) ?? node;
        if (node.type === "CallExpression" && node.callee.type === "Identifier") {
          const kind = trivialCallees.get(references.ofImport(node.callee));
          if (kind === "empty") return withoutCall(folding, node);
          if (kind === "identity") return argumentOf(node, path.parent, path.key);
        }
        return node !== entered && settings.minifySyntax ? fold(folding, node, path.parent, path.key) : node;
      },
    }).body;
  };
}

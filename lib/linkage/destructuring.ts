// Takes apart a top-level destructuring that nothing can observe, so that each name is shaken on its own:
//
//   const { a, b: c } = { a: 1, b: 2 };   →   const a = 1, c = 2;
//   const [a, b] = [1, 2];                →   const a = 1, b = 2;
//   const { a, b } = namespace;           →   const a = namespace.a, b = namespace.b;
import * as b from "../ast/builders.ts";
import type { ArrayPattern, Expression, Identifier, Node, ObjectPattern, VariableDeclarator } from "../ast/nodes.ts";
import { walk } from "../ast/walk.ts";
import type { Settings } from "../options/settings.ts";
import type { SymbolTable } from "../scopes/symbols.ts";
import { hasSideEffects } from "../semantics/effects.ts";
import { keyOf } from "./sites.ts";

/** A variable, its value, and the name that the value has if it is a function with none of its own. */
type Pair = readonly [id: Identifier, value: Expression, functionName: string];

export interface Surroundings {
  readonly table: SymbolTable;
  readonly settings: Settings;
  isNamespace(node: Identifier): boolean;
}

/** Null unless each property of the pattern is a known key and a variable. */
function targetsOf({ properties }: ObjectPattern): [string, Identifier][] | null {
  const targets: [string, Identifier][] = [];
  for (const property of properties) {
    if (property.type !== "Property" || property.value.type !== "Identifier") return null;
    const key = keyOf(property.key, property.computed);
    if (key === null) return null;
    targets.push([key, property.value]);
  }
  return targets;
}

/** A method is no constructor, and may use `super`, so only plain values can leave their object. */
function plainValuesOf(node: Node): Map<string, Expression> | null {
  if (node.type !== "ObjectExpression") return null;
  const values = new Map<string, Expression>();
  for (const property of node.properties) {
    if (property.type !== "Property" || property.kind !== "init" || property.method) return null;
    const key = keyOf(property.key, property.computed);
    if (key === null || key === "__proto__") return null;
    values.set(key, property.value as Expression);
  }
  return values;
}

function objectPairs(pattern: ObjectPattern, init: Expression, surroundings: Surroundings): Pair[] | null {
  const targets = targetsOf(pattern);
  if (targets === null) return null;
  if (init.type === "Identifier" && surroundings.isNamespace(init)) {
    return targets.map(([key, id]) => [id, b.dot(init, key, id.start, id.end), ""]);
  }
  const values = plainValuesOf(init);
  const pairs: Pair[] = [];
  for (const [key, id] of targets) {
    const value = values?.get(key);
    if (value === undefined) return null;
    // A key that is taken twice gives one value, not two like it.
    values!.delete(key);
    pairs.push([id, value, key]);
  }
  return pairs;
}

function arrayPairs({ elements }: ArrayPattern, init: Expression): Pair[] | null {
  if (init.type !== "ArrayExpression" || init.elements.some((each) => each?.type === "SpreadElement")) return null;
  const pairs: Pair[] = [];
  for (const [place, id] of elements.entries()) {
    if (id === null) continue;
    const value = init.elements[place];
    if (id.type !== "Identifier" || !value) return null;
    pairs.push([id, value as Expression, ""]);
  }
  return pairs;
}

/** Whether evaluating `init` may see one of the variables, which would by then have its value. A call may see any. */
function maySee(init: Expression, pairs: readonly Pair[], table: SymbolTable): boolean {
  const symbols = new Set(pairs.map(([id]) => table.of(id)));
  let isFound = false;
  walk(init, {
    enter(node) {
      const { type } = node;
      isFound ||= type === "Identifier"
        ? symbols.has(table.of(node))
        : /^(Call|New|TaggedTemplate)Expression$/.test(type);
      return type !== "FunctionExpression" && type !== "ArrowFunctionExpression";
    },
  });
  return isFound;
}

function changesFunctionName([id, value, functionName]: Pair): boolean {
  const isAnonymous = value.type === "ArrowFunctionExpression" ||
    ((value.type === "FunctionExpression" || value.type === "ClassExpression") && value.id === null);
  return isAnonymous && id.name !== functionName;
}

/** One declarator for each name, or else `declarator` alone. */
export function takeApart(declarator: VariableDeclarator, surroundings: Surroundings): VariableDeclarator[] {
  const { id, init } = declarator;
  if (init === null || (id.type !== "ObjectPattern" && id.type !== "ArrayPattern")) return [declarator];
  const { table, settings: { minifyIdentifiers, keepNames, ignoreAnnotations } } = surroundings;
  const pairs = id.type === "ObjectPattern" ? objectPairs(id, init, surroundings) : arrayPairs(id, init);
  if (pairs === null || pairs.length === 0 || maySee(init, pairs, table)) return [declarator];
  if (hasSideEffects(init, { bindings: table, ignoreAnnotations })) return [declarator];
  if ((keepNames || !minifyIdentifiers) && pairs.some(changesFunctionName)) return [declarator];
  return pairs.map(([name, value]) => b.declarator(name, value, name.start, name.end));
}

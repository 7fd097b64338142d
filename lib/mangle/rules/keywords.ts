// The keyword of a declaration. `let` is as short as any, and one keyword joins with more.
//
//   const a = f(), b = void 0;          →   let a = f(), b;
//   if (a) { var b = f(); g(b, b); }    →   if (a) { let b = f(); g(b, b); }
//
// A variable of a block can share its name with those of other blocks, which makes like code more alike for gzip.
import * as b from "../../ast/builders.ts";
import type { VariableDeclaration, VariableDeclarator } from "../../ast/nodes.ts";
import { boundIdentifiers } from "../../ast/patterns.ts";
import { symbolOf } from "../../scopes/symbols.ts";
import * as fact from "../analysis/facts.ts";
import { type Context, supports } from "../context.ts";
import { isAtLastChild, type Place } from "../place.ts";
import { isLoopVariable } from "../surroundings.ts";
import { isVoid } from "./conditions.ts";

export function simplifyDeclaration(node: VariableDeclaration, place: Place, context: Context): VariableDeclaration {
  if (node.kind === "let") return withoutUndefined(node);
  const becomesLet = node.kind === "var"
    ? narrows(node, place, context)
    : node.kind === "const" && loosens(node, place, context);
  return becomesLet ? withoutUndefined(b.variableDeclaration("let", node.declarations, node.start, node.end)) : node;
}

function isUndefined({ id, init }: VariableDeclarator): boolean {
  return init !== null && isVoid(init) && id.type === "Identifier";
}

function withoutUndefined(node: VariableDeclaration): VariableDeclaration {
  if (!node.declarations.some(isUndefined)) return node;
  return { ...node, declarations: node.declarations.map((item) => isUndefined(item) ? { ...item, init: null } : item) };
}

/** Whether nothing can try to assign to the constants. */
function loosens(node: VariableDeclaration, place: Place, { bindings, facts, settings }: Context): boolean {
  const outer = place.outer!;
  if (outer.type === "ExportNamedDeclaration") return false;
  // Other scripts could assign to a script's `let`, and the linker has its own use for a `const`.
  if (outer.type === "Program" && (outer.node.sourceType === "script" || settings.format !== "preserve")) return false;
  for (const { id } of node.declarations) {
    const isFixed = id.type === "Identifier"
      ? fact.isFixed(facts, symbolOf(bindings, id))
      : boundIdentifiers(id).every((name) => fact.isFixed(facts, symbolOf(bindings, name)));
    if (!isFixed) return false;
  }
  return true;
}

/** Whether a child of `outer` is in a scope smaller than a function's. */
function isInBlock(outer: Place): boolean {
  switch (outer.type) {
    case "BlockStatement":
      return !outer.outer!.type.includes("Function");
    case "SwitchCase":
      return true;
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
      return !isAtLastChild(outer);
    default:
      return false;
  }
}

const NEEDS_HOISTING = fact.KEPT | fact.VOLATILE | fact.REDECLARED | fact.USED_ABOVE | fact.USED_EARLY;

/** Whether every use of the variables follows them in their own block. If so, the facts are told of the change. */
function narrows({ declarations }: VariableDeclaration, place: Place, context: Context): boolean {
  // The facts are about the block that a `var` was written in, and rules may have moved it since.
  if (!context.isFirstPass || !isInBlock(place.outer!) || !supports(context, "const-and-let")) return false;
  const { bindings, facts: { flags } } = context;
  const isLoopHead = isLoopVariable(place);
  const symbols: number[] = [];
  for (const { id, init } of declarations) {
    if (id.type !== "Identifier" || (isLoopHead && init !== null)) return false;
    const symbol = symbolOf(bindings, id);
    if ((flags[symbol] & NEEDS_HOISTING) !== 0) return false;
    // The turns of a loop share a `var`: one can see what another left there, and so can a closure.
    const seesOtherTurns = (init === null && !isLoopHead) || (flags[symbol] & fact.CAPTURED) !== 0;
    if (seesOtherTurns && (flags[symbol] & fact.IN_LOOP) !== 0) return false;
    symbols.push(symbol);
  }
  for (const symbol of symbols) flags[symbol] = (flags[symbol] | fact.LEXICAL) & ~fact.IN_LOOP;
  return true;
}

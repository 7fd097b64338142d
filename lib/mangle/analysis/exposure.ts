// The variables that code outside the tree can see or change.
import { globalName, type SymbolLookup } from "../../semantics/evaluate.ts";
import type { Node, Statement } from "../../ast/nodes.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";
import {
  type Bindings,
  EXPORTED,
  GENERATED,
  HOISTED_FROM_BLOCK,
  PINNED,
  symbolOf,
  USED_IN_WITH,
} from "../../scopes/symbols.ts";
import type { Settings } from "../../options/settings.ts";
import { hoistedNames } from "../dead_code.ts";
import { ESCAPES, type Facts, KEPT, LEXICAL, READ_ONLY, REPLACEABLE, USED_ABOVE, VOLATILE } from "./facts.ts";
import { makeAlwaysReady, type Timeline } from "./timeline.ts";

const GLOBAL_CONSTANTS = new Set(["undefined", "NaN", "Infinity"]);
const OPAQUE = KEPT | VOLATILE | ESCAPES | USED_ABOVE;

/** Marks what the binder has found to be out of our hands. */
export function markOutsideSymbols(timeline: Timeline, { symbols }: SymbolLookup): void {
  const { flags } = timeline.facts;
  for (let symbol = 1; symbol < symbols.length; symbol++) {
    const info = symbols[symbol];
    if (info.kind === "global" || info.kind === "import" || info.kind === "helper" || info.kind === "arguments") {
      makeAlwaysReady(timeline, symbol);
      // Any call may replace any other global, `Date` and `Promise` included.
      const isConstant = info.kind === "global" && GLOBAL_CONSTANTS.has(info.name);
      flags[symbol] = isConstant || info.kind === "helper" ? KEPT : KEPT | VOLATILE;
      if ((info.flags & USED_IN_WITH) !== 0) flags[symbol] |= OPAQUE;
      else if (isConstant) flags[symbol] |= REPLACEABLE;
    } else if ((info.flags & (PINNED | USED_IN_WITH | HOISTED_FROM_BLOCK)) !== 0) {
      flags[symbol] = OPAQUE;
    } else if ((info.flags & EXPORTED) !== 0) {
      flags[symbol] = KEPT | ESCAPES;
    }
  }
}

/** In sloppy code, `let f; { function f() {} }` needs its `let`, or the function would be hoisted. */
export function markHoistingObstacles({ flags }: Facts, { symbols, scopes }: Bindings): void {
  const names = new Set<string>();
  for (const { kind, name, scope } of symbols) {
    if (kind === "function" && scopes[scope]?.kind === "block" && !scopes[scope].isStrict) names.add(name);
  }
  symbols.forEach(({ name }, symbol) => {
    if ((flags[symbol] & LEXICAL) !== 0 && names.has(name)) flags[symbol] |= KEPT;
  });
}

/**
 * Marks the top-level declarations that must stay. It gives a test for the kept functions that cannot be called
 * until the module has run: those of a module that imports nothing, and so is in no import cycle.
 */
export function markTopLevel(
  { facts, isDeferred }: Timeline,
  snapshot: Snapshot,
  settings: Settings,
): (symbol: number) => boolean {
  const { ast, bindings } = snapshot;
  const { flags, reads } = facts;
  const isGlobalScope = settings.format === "preserve" && ast.sourceType === "script";
  const mayRunLast = !isGlobalScope && !bindings.globals.has("require") && !ast.body.some(importsSomething);
  if (!mayRunLast && !isGlobalScope && settings.treeShaking) return () => false;
  const names = isGlobalScope ? hoistedNames(ast.body) : [];
  for (const statement of ast.body) declaredIdentifiers(statement, names);

  const topLevel = new Set<number>();
  for (const name of names) {
    const symbol = symbolOf(bindings, name);
    if ((flags[symbol] & VOLATILE) === 0) topLevel.add(symbol);
    if ((bindings.symbols[symbol].flags & GENERATED) !== 0) continue;
    if (isGlobalScope) {
      const isConstant = bindings.symbols[symbol].kind === "const" && (flags[symbol] & READ_ONLY) !== 0;
      flags[symbol] |= isConstant ? KEPT | ESCAPES : OPAQUE;
    } else if (!settings.treeShaking && (reads[symbol] === 0 || isDeferred[symbol] === 1)) {
      // Only a variable whose value has been moved to its uses may go.
      flags[symbol] |= KEPT | ESCAPES;
    }
  }
  return (symbol) => mayRunLast && topLevel.has(symbol);
}

function importsSomething(statement: Statement): boolean {
  const { type } = statement;
  if (type === "ExportNamedDeclaration") return statement.source !== null;
  return type === "ImportDeclaration" || type === "ExportAllDeclaration";
}

/** The argument that the bundler would read as a path, if it were a string. */
export function pathArgumentOf(node: Node, bindings: SymbolLookup): Node | undefined {
  if (node.type === "ImportExpression") return node.source;
  if (node.type === "NewExpression") {
    if (node.arguments.length < 2) return undefined;
    const base = node.arguments[1];
    const isRelative = base.type === "MemberExpression" && base.object.type === "MetaProperty";
    return isRelative ? node.arguments[0] : undefined;
  }
  if (node.type !== "CallExpression") return undefined;
  const callee = node.callee.type === "MemberExpression" ? node.callee.object : node.callee;
  return callee.type === "Identifier" && callee.name === "require" && globalName(callee, bindings) !== ""
    ? node.arguments[0]
    : undefined;
}

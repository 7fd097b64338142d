// Declarations that nothing uses.
//
//   let a = f(), b = 1; function g() { g(); }   →   f();
import { keptNameTarget } from "../../semantics/annotations.ts";
import * as b from "../../ast/builders.ts";
import type {
  FunctionDeclaration,
  Identifier,
  Statement,
  VariableDeclaration,
  VariableDeclarator,
} from "../../ast/nodes.ts";
import { HOISTED_FROM_BLOCK, symbolOf } from "../../scopes/symbols.ts";
import { KEPT, REDECLARED, UNREACHABLE } from "../analysis/facts.ts";
import { type Context, discard, isPure } from "../context.ts";
import { effectStatements } from "./unused.ts";

/** The symbols that a `__keepName(f, "f")` statement of the list reads, and whether each has lost its declaration. */
type KeptNames = Map<number, boolean> | null;

/** The functions below the current statement whose name is declared more than once. Most lists need no set. */
interface Repeated {
  symbols: Set<number> | null;
}

/** Dropping a function can leave a later one unused, which takes another sweep. */
const MAX_SWEEPS = 4;

export function dropUnusedDeclarations(given: readonly Statement[], context: Context): readonly Statement[] {
  let statements = given;
  for (let count = 0; count < MAX_SWEEPS; count++) {
    const swept = sweep(statements, context);
    if (swept === statements) break;
    statements = swept;
  }
  return statements;
}

/** Goes from the end, since dropping one declaration can leave an earlier one unused. */
function sweep(statements: readonly Statement[], context: Context): readonly Statement[] {
  const keptNames = context.settings.keepNames ? findKeptNames(statements, context) : null;
  const repeated: Repeated = { symbols: null };
  let reversed: Statement[] | null = null;
  for (let index = statements.length - 1; index >= 0; index--) {
    const node = statements[index];
    const remains = remainsOf(node, keptNames, repeated, context);
    if (remains === null) {
      reversed?.push(node);
      continue;
    }
    reversed ??= statements.slice(index + 1).reverse();
    for (const statement of remains) reversed.push(statement);
  }
  if (reversed === null) return statements;
  reversed.reverse();
  return keptNames === null ? reversed : reversed.filter((statement) => {
    const target = keptNameTarget(statement, context.bindings);
    if (target === null || keptNames.get(symbolOf(context.bindings, target)) !== true) return true;
    discard(statement, context);
    return false;
  });
}

/** Of two functions with one name, the later one is there from the start. */
function isDeclaredAgain({ id }: FunctionDeclaration, repeated: Repeated, { bindings, facts }: Context): boolean {
  const symbol = symbolOf(bindings, id!);
  if ((facts.flags[symbol] & REDECLARED) === 0 || (bindings.symbols[symbol].flags & HOISTED_FROM_BLOCK) !== 0) {
    return false;
  }
  repeated.symbols ??= new Set();
  const isSeen = repeated.symbols.has(symbol);
  repeated.symbols.add(symbol);
  return isSeen;
}

function findKeptNames(statements: readonly Statement[], { bindings }: Context): KeptNames {
  const found = new Map<number, boolean>();
  for (const statement of statements) {
    const target = keptNameTarget(statement, bindings);
    if (target !== null) found.set(symbolOf(bindings, target), false);
  }
  return found;
}

function isDead(name: Identifier, keptNames: KeptNames, { bindings, facts }: Context): boolean {
  const symbol = symbolOf(bindings, name);
  const flags = facts.flags[symbol];
  if ((flags & KEPT) !== 0) return false;
  const ownReads = keptNames?.has(symbol) ? 1 : 0;
  return (flags & UNREACHABLE) !== 0 || (facts.reads[symbol] <= ownReads && facts.writes[symbol] === 0);
}

function forget(name: Identifier, keptNames: KeptNames, { bindings }: Context): void {
  if (keptNames?.has(symbolOf(bindings, name))) keptNames.set(symbolOf(bindings, name), true);
}

/** What takes the statement's place, last first; or null if it stays as it is. */
function remainsOf(node: Statement, keptNames: KeptNames, repeated: Repeated, context: Context): Statement[] | null {
  const { type } = node;
  if (type === "VariableDeclaration") return remainsOfVariables(node, keptNames, context);
  if (type !== "FunctionDeclaration" && type !== "ClassDeclaration") return null;
  if (type === "FunctionDeclaration" && isDeclaredAgain(node, repeated, context)) {
    discard(node, context);
    return [];
  }
  if (!isDead(node.id!, keptNames, context)) return null;
  // An unreachable class runs nothing when it is defined, however large it is.
  const isUnreachable = (context.facts.flags[symbolOf(context.bindings, node.id!)] & UNREACHABLE) !== 0;
  if (!isUnreachable && !isPure(node, context)) return null;
  forget(node.id!, keptNames, context);
  discard(node, context);
  return [];
}

function remainsOfVariables(node: VariableDeclaration, keptNames: KeptNames, context: Context): Statement[] | null {
  const { declarations } = node;
  let index = declarations.length - 1;
  while (index >= 0 && !canDrop(declarations[index], keptNames, context)) index--;
  if (index < 0) return null;

  const reversed: Statement[] = [];
  let run = declarations.slice(index + 1).reverse();
  for (; index >= 0; index--) {
    const declarator = declarations[index];
    if (!canDrop(declarator, keptNames, context)) {
      run.push(declarator);
      continue;
    }
    if (declarator.id.type === "Identifier") forget(declarator.id, keptNames, context);
    const effects = declarator.init === null ? [] : effectStatements(declarator.init, context);
    if (effects.length === 0) continue;
    reversed.push(...declarationOf(run, node), ...effects);
    run = [];
  }
  reversed.push(...declarationOf(run, node));
  return reversed;
}

/** The declaration, one or none, for some of the declarators of `origin`, which are given last first. */
function declarationOf(reversed: VariableDeclarator[], origin: VariableDeclaration): Statement[] {
  return reversed.length === 0
    ? []
    : [b.variableDeclaration(origin.kind, reversed.reverse(), origin.start, origin.end)];
}

function canDrop({ id, init }: VariableDeclarator, keptNames: KeptNames, context: Context): boolean {
  if (id.type !== "Identifier") return false;
  if (!isDead(id, keptNames, context)) return false;
  // A value with effects may have got out, and then the name that it gets here can be read.
  const isNamedHere = init?.type === "ClassExpression" || keptNames?.has(symbolOf(context.bindings, id)) === true;
  return init === null || !isNamedHere || isPure(init, context);
}

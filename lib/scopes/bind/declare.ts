// Declarations: which scope each belongs to, and which may share a name.
import type { FunctionDeclaration, Identifier } from "../../ast/nodes.ts";
import { PINNED, REASSIGNED, REPEATED_BY_MODULE_VAR, type SymbolKind, USED_IN_WITH } from "../symbols.ts";
import type { Name } from "./names.ts";
import { addFeature, addSymbol, type Declaration, type OpenScope, type State } from "./state.ts";

/** Puts a declaration of `symbol` at the front of its name's list and its scope's. */
export function addDeclaration(name: Name, scope: OpenScope, symbol: number): Declaration {
  const isInBlock = scope !== scope.variableScope;
  const declaration: Declaration = {
    name,
    scope,
    symbol,
    since: scope.bodyAt,
    outer: isInBlock ? name.inBlock : name.inFunction,
    sibling: scope.declarations,
    lastVar: 0,
    obstacle: null,
    mayHoist: false,
  };
  if (isInBlock) name.inBlock = declaration.obstacle = declaration;
  else name.inFunction = declaration;
  return scope.declarations = declaration;
}

function declareAnew(state: State, id: Identifier, kind: SymbolKind, name: Name, scope: OpenScope): Declaration {
  const symbol = state.references[id.reference] = addSymbol(state, name.text, kind, scope.index, id.start);
  return addDeclaration(name, scope, symbol);
}

function reportClash(state: State, id: Identifier, earlier: Declaration): void {
  const { start } = state.symbols[earlier.symbol];
  const note = state.log.note({ start, end: start + id.name.length }, `The first declaration of "${id.name}" is here:`);
  state.log.error(id, `"${id.name}" has already been declared`, [note]);
}

/** Whether a symbol of `kind`, declared directly in `scope`, may be declared again by a `var` or a function. */
export function isVarLike(kind: SymbolKind, scope: OpenScope): boolean {
  if (kind !== "function") return kind === "var" || kind === "parameter" || kind === "arguments";
  const { node } = scope.info;
  return scope === scope.variableScope && !(node.type === "Program" && node.sourceType === "module");
}

/** The kind of the one symbol that TypeScript makes of two declarations, or null if they do not merge. */
function mergedKind(first: SymbolKind, second: SymbolKind): SymbolKind | null {
  if (first === "enum" && second === "enum") return "enum";
  if (first !== "namespace" && second !== "namespace") return null;
  const other = first === "namespace" ? second : first;
  return other === "namespace" || other === "enum" || other === "function" || other === "class" ? other : null;
}

/** Handles a second declaration of a name in one scope. */
function declareAgain(state: State, id: Identifier, kind: SymbolKind, earlier: Declaration): void {
  const { scope } = earlier;
  const info = state.symbols[earlier.symbol];
  if (state.isTypeScript && (kind === "import" || info.kind === "import")) {
    // The import must be a type. It gets a symbol that nothing uses, so it is dropped.
    const symbol = state.references[id.reference] = addSymbol(state, id.name, kind, scope.index, id.start);
    if (kind !== "import") earlier.symbol = symbol;
    return;
  }
  state.references[id.reference] = earlier.symbol;
  if (isVarLike(kind, scope) && isVarLike(info.kind, scope)) {
    info.flags |= REASSIGNED;
    return;
  }
  const merged = mergedKind(info.kind, kind);
  if (merged === null) reportClash(state, id, earlier);
  else info.kind = merged;
}

/** Declares a name in the current scope. */
export function declare(state: State, id: Identifier, kind: SymbolKind): Declaration {
  const { scope } = state;
  const name = state.names.find(id.name);
  const isInBlock = scope !== scope.variableScope;
  const earlier = isInBlock ? name.inBlock : name.inFunction;
  if (earlier !== null && earlier.scope === scope) {
    declareAgain(state, id, kind, earlier);
    return earlier;
  }
  // `{ var a; let a; }`
  const hoisted = name.inFunction;
  if (isInBlock && hoisted !== null && hoisted.lastVar >= scope.openedAt) reportClash(state, id, hoisted);
  return declareAnew(state, id, kind, name, scope);
}

export function declareVar(state: State, id: Identifier): void {
  const { variableScope, withAt } = state.scope;
  const name = state.names.find(id.name);
  let declaration = name.inFunction;
  if (declaration !== null && declaration.scope === variableScope) declareAgain(state, id, "var", declaration);
  else declaration = declareAnew(state, id, "var", name, variableScope);
  declaration.lastVar = state.clock;

  const info = state.symbols[declaration.symbol];
  if (withAt > variableScope.openedAt) info.flags |= PINNED | USED_IN_WITH;
  const crossed = name.inBlock;
  if (crossed === null || crossed.scope.variableScope !== variableScope) return;
  if (crossed.obstacle !== null) return reportClash(state, id, crossed.obstacle);
  // In `catch (a) { var a = 1; }` one name declares the function's variable and assigns the parameter.
  info.flags |= PINNED | REASSIGNED;
  state.symbols[crossed.symbol].flags |= PINNED | REASSIGNED | (info.scope === 0 ? REPEATED_BY_MODULE_VAR : 0);
}

/** Declares the `a` of `catch (a)`, which unlike the names in a pattern lets a `var a` pass. */
export function declareSimpleCatchParameter(state: State, id: Identifier): void {
  const declaration = declare(state, id, "catch");
  const { outer, scope } = declaration;
  declaration.obstacle = outer !== null && outer.scope.variableScope === scope.variableScope ? outer.obstacle : null;
}

/** `mayRepeat` says that the function is of a kind whose parameters may share a name in sloppy code. */
export function declareParameter(state: State, id: Identifier, mayRepeat: boolean): void {
  const { scope } = state;
  const name = state.names.find(id.name);
  const earlier = name.inFunction;
  if (earlier === null || earlier.scope !== scope) {
    declareAnew(state, id, "parameter", name, scope);
    return;
  }
  declareAgain(state, id, "parameter", earlier);
  if (scope.info.isStrict || !mayRepeat) reportClash(state, id, earlier);
  else state.sloppySyntax.push({ start: id.start, end: id.end, description: "A repeated parameter name" });
}

export function declareFunction(state: State, node: FunctionDeclaration, id: Identifier): void {
  const { scope } = state;
  if (scope === scope.variableScope) {
    declare(state, id, "function");
    return;
  }
  addFeature(state, "function-in-block");
  const mayHoist = !scope.info.isStrict && !node.async && !node.generator;
  const earlier = state.names.find(id.name).inBlock;
  if (mayHoist && earlier !== null && earlier.scope === scope && earlier.mayHoist) {
    state.references[id.reference] = earlier.symbol;
    state.symbols[earlier.symbol].flags |= REASSIGNED;
    return;
  }
  const declaration = declare(state, id, "function");
  if (declaration !== earlier) declaration.mayHoist = mayHoist;
}

// Closing a scope, which is when uses find their declarations.
import type { Identifier } from "../../ast/nodes.ts";
import { NOWHERE } from "../../ast/builders.ts";
import { HOISTED_FROM_BLOCK, PINNED, REASSIGNED, type SymbolKind } from "../symbols.ts";
import { addDeclaration, isVarLike } from "./declare.ts";
import {
  addSymbol,
  claim,
  type Declaration,
  isUsedSince,
  type OpenScope,
  spanReferences,
  type State,
} from "./state.ts";

/** Closes the current scope. The module's scope stays current. */
export function closeScope(state: State): void {
  const { scope } = state;
  const { node, hasDirectEval } = scope.info;
  const { type } = node;
  if (scope.blockFunctions !== null) hoistBlockFunctions(state, scope, scope.blockFunctions);

  const isBlock = scope !== scope.variableScope;
  const hasArguments = !isBlock && (type === "FunctionDeclaration" || type === "FunctionExpression");
  if (hasArguments) adoptVarArguments(state, scope);
  for (let declaration = scope.declarations; declaration !== null; declaration = declaration.sibling) {
    claim(state, declaration.name, declaration.symbol, declaration.since);
    if (hasDirectEval) state.symbols[declaration.symbol].flags |= PINNED;
    if (isBlock) closeBlockDeclaration(state, declaration);
    else declaration.name.inFunction = declaration.outer;
  }
  if (hasArguments && isUsedSince(state, state.argumentsName, scope.openedAt)) {
    claim(state, state.argumentsName, addOwnSymbol(state, "arguments", "arguments", NOWHERE), scope.openedAt);
  }
  if ((type === "FunctionExpression" || type === "ClassExpression") && node.id !== null) {
    declareSelf(state, node.id);
  }

  if (scope.parent === null) return;
  if (hasDirectEval) scope.parent.info.hasDirectEval = true;
  spanReferences(scope.parent.info, scope.info.lowestUse, scope.info.highestUse);
  state.scope = scope.parent;
}

function addOwnSymbol(state: State, name: string, kind: SymbolKind, start: number): number {
  const symbol = addSymbol(state, name, kind, state.scope.index, start);
  if (state.scope.info.hasDirectEval) state.symbols[symbol].flags |= PINNED;
  return symbol;
}

/** The name of a function or class expression gets only the uses that nothing inside it has claimed. */
function declareSelf(state: State, id: Identifier): void {
  const symbol = state.references[id.reference] = addOwnSymbol(state, id.name, "self", id.start);
  claim(state, state.names.find(id.name), symbol, state.scope.openedAt);
}

/** `var arguments` starts out as the arguments object, so it is that symbol. */
function adoptVarArguments(state: State, scope: OpenScope): void {
  const declaration = state.argumentsName.inFunction;
  if (declaration === null || declaration.scope !== scope) return;
  const info = state.symbols[declaration.symbol];
  if (info.kind !== "var") return;
  info.kind = "arguments";
  info.flags |= PINNED | REASSIGNED;
  declaration.since = scope.openedAt;
}

function closeBlockDeclaration(state: State, declaration: Declaration): void {
  const { name, scope } = declaration;
  name.inBlock = declaration.outer;
  if (declaration.obstacle !== declaration) return;
  // A function further in is not hoisted past a declaration that a `var` would clash with.
  for (; name.hoisting !== null && name.hoisting.since > scope.openedAt; name.hoisting = name.hoisting.outer) {
    name.hoisting.mayHoist = false;
    // Under another name it would let the function through, to become a global.
    if (scope.variableScope.parent === null) state.symbols[declaration.symbol].flags |= PINNED;
    // V8 does hoist it past another function, against the specification. With both names kept, the engine decides.
    if (declaration.mayHoist) {
      for (const { symbol } of [declaration, name.hoisting]) state.symbols[symbol].flags |= PINNED;
    }
  }
  if (!declaration.mayHoist) return;
  declaration.outer = name.hoisting;
  name.hoisting = declaration;
  (scope.variableScope.blockFunctions ??= []).push(declaration);
}

/** In sloppy code, `{ function a() {} }` also declares a `var a`, unless that would be an error or hide a parameter. */
function hoistBlockFunctions(state: State, scope: OpenScope, functions: readonly Declaration[]): void {
  for (const { name, symbol, mayHoist } of functions) {
    while (name.hoisting !== null && name.hoisting.since > scope.openedAt) name.hoisting = name.hoisting.outer;
    if (!mayHoist) continue;
    const info = state.symbols[symbol];
    if (name === state.argumentsName) {
      // Engines disagree about this one, so it is left to them.
      info.flags |= PINNED;
    } else if (name.inFunction === null || name.inFunction.scope !== scope) {
      addDeclaration(name, scope, symbol);
      info.scope = scope.index;
      info.flags |= HOISTED_FROM_BLOCK | REASSIGNED;
    } else {
      const variable = state.symbols[name.inFunction.symbol];
      if (variable.kind === "parameter" || !isVarLike(variable.kind, scope)) continue;
      variable.flags |= info.flags | HOISTED_FROM_BLOCK | REASSIGNED;
      // Nothing refers to the block's own symbol from now on, and no scope declares it.
      info.scope = -1;
      (state.aliases ??= new Map()).set(symbol, name.inFunction.symbol);
    }
  }
}

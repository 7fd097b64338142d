// Notes what a statement list declares, before any of it is walked.
import { isKeepNameCall } from "../../semantics/annotations.ts";
import type { SymbolLookup } from "../../semantics/evaluate.ts";
import type { ClassNode, Identifier, Node, VariableDeclaration } from "../../ast/nodes.ts";
import { boundIdentifiers } from "../../ast/patterns.ts";
import { symbolOf } from "../../scopes/symbols.ts";
import { ESCAPES, KEPT, LEXICAL, READ_ONLY } from "./facts.ts";
import { START, type Timeline } from "./timeline.ts";

/** Stands for `export default function () {}`, which is hoisted and has no symbol. */
export function anonymousSymbol(bindings: SymbolLookup): number {
  return bindings.symbols.length;
}

function isFunctionValue(node: Node, bindings: SymbolLookup): boolean {
  const { type } = isKeepNameCall(node, bindings) ? node.arguments[0] ?? node : node;
  return type === "FunctionExpression" || type === "ArrowFunctionExpression";
}

/** Whether any of the class's code runs before its name is initialised. */
export function hasEarlyCode({ body, decorators }: ClassNode): boolean {
  return decorators.length > 0 ||
    body.body.some((member) => member.type !== "StaticBlock" && (member.computed || member.decorators.length > 0));
}

/** Whether defining the class runs none of its body. */
function isDormant(node: ClassNode): boolean {
  if (hasEarlyCode(node)) return false;
  return node.body.body.every((member) =>
    member.type === "MethodDefinition" || (member.type !== "StaticBlock" && !member.static)
  );
}

export function announce(timeline: Timeline, bindings: SymbolLookup, statement: Node, list: number): void {
  switch (statement.type) {
    case "VariableDeclaration":
      return announceVariables(timeline, bindings, statement, list, 0);
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return announceDeclaration(timeline, bindings, statement, list, 0);
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      if (statement.declaration === null) return;
      return announceDeclaration(timeline, bindings, statement.declaration, list, KEPT | ESCAPES);
    case "LabeledStatement": {
      let node = statement.body;
      while (node.type === "LabeledStatement") node = node.body;
      if (node.type === "FunctionDeclaration") announceDeclaration(timeline, bindings, node, list, KEPT | ESCAPES);
    }
  }
}

function announceDeclaration(
  timeline: Timeline,
  bindings: SymbolLookup,
  node: Node,
  list: number,
  flags: number,
): void {
  if (node.type === "VariableDeclaration") {
    announceVariables(timeline, bindings, node, list, flags);
  } else if (node.type === "FunctionDeclaration") {
    const symbol = node.id === null ? anonymousSymbol(bindings) : symbolOf(bindings, node.id);
    place(timeline, symbol, list, flags);
    timeline.isDeferred[symbol] = 1;
    timeline.readyAt[symbol] = START;
  } else if (node.type === "ClassDeclaration" && node.id !== null) {
    const symbol = symbolOf(bindings, node.id);
    place(timeline, symbol, list, flags | LEXICAL | READ_ONLY);
    if (!isDormant(node)) return;
    timeline.isDeferred[symbol] = 1;
    if (node.superClass !== null) timeline.derivedClasses.push(symbol);
  }
}

export function announceVariables(
  timeline: Timeline,
  bindings: SymbolLookup,
  { kind, declarations }: VariableDeclaration,
  list: number,
  exportFlags: number,
): void {
  const isResource = kind === "using" || kind === "await using";
  const flags = exportFlags | (isResource ? KEPT | ESCAPES : 0) |
    (kind === "var" ? 0 : kind === "let" ? LEXICAL : LEXICAL | READ_ONLY);
  for (let index = 0; index < declarations.length; index++) {
    const { id, init } = declarations[index];
    if (id.type !== "Identifier") {
      placeAll(timeline, bindings, boundIdentifiers(id), list, flags);
      continue;
    }
    const symbol = symbolOf(bindings, id);
    place(timeline, symbol, list, flags);
    if (init !== null && isFunctionValue(init, bindings)) timeline.isDeferred[symbol] = 1;
  }
}

export function placeAll(
  timeline: Timeline,
  bindings: SymbolLookup,
  names: readonly Identifier[],
  list: number,
  flags: number,
): void {
  for (const name of names) place(timeline, symbolOf(bindings, name), list, flags);
}

function place(timeline: Timeline, symbol: number, list: number, flags: number): void {
  timeline.listOf[symbol] = list;
  timeline.facts.flags[symbol] |= flags;
}

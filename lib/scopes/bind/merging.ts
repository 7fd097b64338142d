// TypeScript merges the enums and namespaces of one name, and each block sees the members of the others:
//
//   namespace A { export const b = () => c; }
//   namespace A { export const c = 1; }
import type { Node, TSEnumDeclaration, TSModuleDeclaration } from "../../ast/nodes.ts";
import { NOWHERE } from "../../ast/builders.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import { enumMemberName, statementsOf } from "../scope_contents.ts";
import { closeScope } from "./close.ts";
import type { Name } from "./names.ts";
import { addSymbol, claim, isUsedSince, type OpenScope, openScope, type State } from "./state.ts";

type Block = TSEnumDeclaration | TSModuleDeclaration;

/** The blocks of one enum or namespace. */
export interface Merged {
  readonly blocks: Block[];
  /** Filled when the first block is entered. */
  contents: Contents | null;
}

interface Contents {
  /** An enum's blocks see only these, and a namespace's blocks see only `exports`. */
  readonly enumMembers: Set<string>;
  readonly exports: Set<string>;
  /** The exported enums and namespaces, which merge across the blocks. */
  readonly nested: Map<string, Merged>;
}

function addBlock(byName: Map<string, Merged>, node: Node | null): void {
  if (node?.type !== "TSEnumDeclaration" && node?.type !== "TSModuleDeclaration") return;
  const merged = byName.get(node.id.name);
  if (merged === undefined) byName.set(node.id.name, { blocks: [node], contents: null });
  else merged.blocks.push(node);
}

function contentsOf(blocks: readonly Block[]): Contents {
  const contents: Contents = { enumMembers: new Set(), exports: new Set(), nested: new Map() };
  for (const block of blocks) {
    if (block.type === "TSEnumDeclaration") {
      for (const member of block.members) contents.enumMembers.add(enumMemberName(member));
      continue;
    }
    for (const name of block.body.ambientExports) contents.exports.add(name);
    for (const statement of block.body.body) {
      if (statement.type !== "ExportNamedDeclaration") continue;
      for (const id of declaredIdentifiers(statement)) contents.exports.add(id.name);
      addBlock(contents.nested, statement.declaration);
    }
  }
  return contents;
}

function findMerged(scope: OpenScope, node: Block, isExported: boolean): Merged | undefined {
  if (isExported && scope.owner !== null) return scope.owner.contents!.nested.get(node.id.name);
  if (scope.merged === null) {
    scope.merged = new Map();
    for (const statement of statementsOf(scope.info.node)) {
      addBlock(scope.merged, statement.type === "ExportNamedDeclaration" ? statement.declaration : statement);
    }
  }
  return scope.merged.get(node.id.name);
}

/** Opens the scope of a block, and gives the place in the trail of names where the block starts. */
export function openMergedBlock(state: State, node: Block, isExported: boolean): number {
  const owner = findMerged(state.scope, node, isExported) ?? { blocks: [node], contents: null };
  owner.contents ??= contentsOf(owner.blocks);
  openScope(state, node.type === "TSEnumDeclaration" ? "enum" : "namespace", node, false);
  state.scope.owner = owner;
  state.trail ??= [];
  // A placeholder, so that only the outermost block starts at 0.
  return state.trail.push(state.argumentsName) - 1;
}

/** Closes a block. Uses that its own declarations leave, and that name a member, get "member" symbols. */
export function closeMergedBlock(state: State, trailStart: number): void {
  const { scope } = state;
  closeScope(state);
  const contents = scope.owner!.contents!;
  const members = scope.info.kind === "enum" ? contents.enumMembers : contents.exports;
  const trail = state.trail!;
  // Going through the shorter list keeps both many blocks and deep blocks from being quadratic.
  const candidates: Name[] = members.size < trail.length - trailStart
    ? Array.from(members, (member) => state.names.find(member))
    : trail.slice(trailStart).filter((name) => members.has(name.text));
  const { node } = scope.info;
  const ambient = new Set(node.type === "TSModuleDeclaration" ? node.body.ambientNames : []);
  for (const name of candidates) {
    if (!isUsedSince(state, name, scope.openedAt) || ambient.has(name.text)) continue;
    claim(state, name, addSymbol(state, name.text, "member", scope.index, NOWHERE), scope.openedAt);
  }
  if (trailStart === 0) state.trail = null;
}

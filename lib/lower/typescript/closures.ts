// What enums and namespaces share: a variable, and a closure that fills the object in it.
import * as b from "../../ast/builders.ts";
import type {
  Expression,
  MemberExpression,
  Statement,
  TSEnumDeclaration,
  TSModuleDeclaration,
} from "../../ast/nodes.ts";
import { REASSIGNED } from "../../scopes/symbols.ts";
import type { Module } from "../module.ts";
import { propertyName } from "../property_names.ts";
import type { Block } from "./containers.ts";

type BlockNode = TSEnumDeclaration | TSModuleDeclaration;

/** `A.name`, as it is read inside a block of `A`. */
export function memberOf(
  block: Block,
  name: string,
  { table, settings }: Module,
  start = b.NOWHERE,
  end = b.NOWHERE,
): MemberExpression {
  return b.dot(table.identifier(block.parameter), propertyName(name, settings), start, end);
}

export function closure(block: Block, body: readonly Statement[], { table, settings }: Module): Expression {
  const parameters = [table.identifier(block.parameter)];
  return settings.target.unsupported.has("arrow")
    ? b.functionExpression(null, parameters, b.block(body))
    : b.arrow(parameters, b.block(body));
}

export function declareContainer(
  { id, start, end }: BlockNode,
  block: Block,
  value: Expression | null,
  isExported: boolean,
  { table }: Module,
): Statement {
  const { scope, flags } = table.symbols[block.symbol];
  // In a loop or a block, each run must start from a new object.
  const kind = scope === 0 ? "var" : "let";
  const isAssignedOnce = value !== null && value.type === "ObjectExpression";
  table.update(block.symbol, { kind, flags: isAssignedOnce ? flags : flags | REASSIGNED });
  const declaration = b.variable(kind, id, value, start, end);
  return isExported ? b.exportNamedDeclaration(declaration, [], null, b.PLAIN_IMPORT, start, end) : declaration;
}

/** `var A; ((A) => { body })(A || (A = {}));` */
export function fillContainer(
  node: BlockNode,
  block: Block,
  body: readonly Statement[],
  isExported: boolean,
  module: Module,
): Statement[] {
  const { start, end, id } = node;
  const { kind } = module.snapshot.bindings.symbols[block.symbol];
  const isDeclaredElsewhere = kind === "function" || kind === "class";
  let object: Expression = id;
  if (!isDeclaredElsewhere) {
    const holder = block.exporter === null ? id : memberOf(block.exporter, id.name, module);
    object = b.logical("||", holder, b.assign(holder, b.object([])));
    if (block.exporter !== null) object = b.assign(id, object);
  }
  const fill = b.expressionStatement(b.call(closure(block, body, module), [object], start, end), start, end);
  return block.isFirst && !isDeclaredElsewhere
    ? [declareContainer(node, block, null, isExported, module), fill]
    : [fill];
}

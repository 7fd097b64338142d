//   function F() { new.target; }      function F() { __newTarget(this, F); }
//
// In the constructor of a class it is left to the lowering of classes.
import * as b from "../../ast/builders.ts";
import type { Expression, FunctionDeclaration, FunctionExpression, Identifier } from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import { type Frame, isConstructor } from "../pass/frames.ts";
import { inferredName, nameHint } from "../pass/naming.ts";
import type { Rules } from "../pass/pass.ts";
import type { Path } from "../../ast/rewrite.ts";

type PlainFunction = FunctionDeclaration | FunctionExpression;

function canBeConstructed({ kind, node, holder }: Frame): boolean {
  if (kind !== "function" || (node as PlainFunction).generator || (node as PlainFunction).async) return false;
  if (holder?.type === "Property") return holder.value !== node || (!holder.method && holder.kind === "init");
  return holder?.type !== "MethodDefinition";
}

export function newTarget(context: Context): Rules {
  const { frames, table } = context;
  /** The names given to functions that had none. */
  const addedNames = new Map<Frame, number>();

  function read(owner: Frame): Expression {
    if (!canBeConstructed(owner)) return b.voidZero();
    const { id, type } = owner.node as PlainFunction;
    if (id === null && !addedNames.has(owner)) {
      addedNames.set(owner, table.create("_function", type === "FunctionExpression" ? "self" : "function"));
    }
    const self: Identifier = table.identifier(id === null ? addedNames.get(owner)! : table.of(id));
    return context.call("__newTarget", [b.thisExpression(), self]);
  }

  function withName(node: PlainFunction, path: Path): PlainFunction {
    const symbol = addedNames.get(frames.closed);
    if (symbol === undefined) return node;
    table.update(symbol, { name: nameHint(inferredName(path), "_function") });
    return { ...node, id: table.identifier(symbol) };
  }

  return {
    leave: {
      MetaProperty: (node) =>
        node.meta.name === "new" && !isConstructor(frames.current.owner) ? read(frames.current.owner) : node,
      FunctionDeclaration: withName,
      FunctionExpression: withName,
    },
  };
}

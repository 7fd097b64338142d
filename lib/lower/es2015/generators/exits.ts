// A statement without `yield` stays whole, but for the ways out of it, which become instructions of the machine.
//
//   if (a) break; else return b;      if (a) return 4; else return [0, b];
import * as b from "../../../ast/builders.ts";
import type { Expression, Node, Statement } from "../../../ast/nodes.ts";
import { rewrite } from "../../../ast/rewrite.ts";
import { isLoop } from "../../pass/frames.ts";
import type { Label } from "./machine.ts";

/** Where `break` and `continue` lead, among the statements that have been cut. */
export interface Exits {
  readonly breaks: Label[];
  readonly continues: Label[];
  readonly labelled: Map<string, { readonly end: Label; readonly next: Label | null }>;
}

export function returning(value: Expression | null, { start, end }: Node): Statement {
  return b.returnStatement(value && b.array([b.literal(0), value]), start, end);
}

export function withExits(root: Statement, exits: Exits): Statement {
  let loops = 0;
  let switches = 0;
  function count({ type }: Node, change: number): void {
    if (type === "SwitchStatement") switches += change;
    else if (isLoop(type)) loops += change;
  }
  function destination(node: Node): Label | null | undefined {
    if (node.type !== "BreakStatement" && node.type !== "ContinueStatement") return null;
    const isBreak = node.type === "BreakStatement";
    if (node.label !== null) return exits.labelled.get(node.label.name)?.[isBreak ? "end" : "next"];
    if (loops > 0 || (isBreak && switches > 0)) return null;
    return (isBreak ? exits.breaks : exits.continues).at(-1);
  }
  return rewrite(root, {
    enter(node, path) {
      if (node.type.endsWith("Expression")) path.skipChildren();
      count(node, 1);
    },
    leave(node) {
      count(node, -1);
      if (node.type === "ReturnStatement") return returning(node.argument, node);
      const label = destination(node);
      return label ? b.returnStatement(label, node.start, node.end) : node;
    },
  });
}

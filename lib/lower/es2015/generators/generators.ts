// A generator becomes a function that returns a state machine.
//
//   function* g() { var a = yield 1; return a; }      function g() { var a; return __generator((_label, _sent) => {
//                                                       switch (_label) { case 0: return [1, 1];
//                                                                         case 1: a = _sent; return [0, a]; } }); }
//
// The machine is an arrow, so `this`, `arguments` and `super` keep their meaning. The passes before have taken block
// scopes, patterns, spread and `for`-`of` out of the body, whatever the target.
import { run } from "../../../algorithms/trampoline.ts";
import * as b from "../../../ast/builders.ts";
import type { FunctionNode } from "../../../ast/nodes.ts";
import { REASSIGNED } from "../../../scopes/symbols.ts";
import type { Context } from "../../pass/context.ts";
import { forFunctions, type Rules } from "../../pass/pass.ts";
import { blockOf, splitDirectives, withBody } from "../../pass/statements.ts";
import { Machine } from "./machine.ts";
import { cutStatement } from "./statements.ts";
import { END_OF_PARAMETERS, hoist, suspendingNodes } from "./variables.ts";

function lower(node: FunctionNode, context: Context): FunctionNode {
  const { table } = context;
  const [directives, statements] = splitDirectives(blockOf(node).body);
  const end = statements.indexOf(END_OF_PARAMETERS);
  const { body, variables, functions } = hoist(statements.slice(end + 1));
  const machine = new Machine(suspendingNodes(body), context);
  run(cutStatement(body, machine, { breaks: [], continues: [], labelled: new Map() }));

  const declared = new Map([...variables, ...machine.temporaries].map((id) => [table.of(id), b.declarator(id, null)]));
  for (const symbol of declared.keys()) {
    const { kind, flags } = table.symbols[symbol];
    table.update(symbol, { kind: kind === "catch" ? "var" : kind, flags: flags | REASSIGNED });
  }
  return withBody({ ...node, generator: false }, [
    ...directives,
    ...statements.slice(0, Math.max(end, 0)),
    ...declared.size === 0 ? [] : [b.variableDeclaration("var", [...declared.values()])],
    ...functions,
    b.returnStatement(machine.finish()),
  ]);
}

export function generators(context: Context): Rules {
  return { leave: forFunctions((node: FunctionNode) => node.generator ? lower(node, context) : node) };
}

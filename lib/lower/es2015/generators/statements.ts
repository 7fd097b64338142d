// Cuts the statements that hold a `yield` into the cases of a machine.
//
//   while (a) yield b;      case 1: if (!a) return 4; return [2, b]; case 2: case 3: return 1; case 4:
import type { Task } from "../../../algorithms/trampoline.ts";
import * as b from "../../../ast/builders.ts";
import type {
  DoWhileStatement,
  Expression,
  ForInStatement,
  ForStatement,
  Identifier,
  IfStatement,
  Pattern,
  Statement,
  SwitchStatement,
  TryStatement,
  WhileStatement,
} from "../../../ast/nodes.ts";
import { isLoop } from "../../pass/frames.ts";
import { peelLabels } from "../../pass/statements.ts";
import { callMethod } from "../../pass/values.ts";
import { type Exits, returning, withExits } from "./exits.ts";
import { cutExpression } from "./expressions.ts";
import { type Label, type Machine, newLabel } from "./machine.ts";

type Loop = ForStatement | ForInStatement | WhileStatement | DoWhileStatement;

function* cutEffects(node: Expression, machine: Machine): Task<void> {
  for (const part of node.type === "SequenceExpression" ? node.expressions : [node]) {
    machine.evaluate((yield cutExpression(part, machine)) as Expression);
  }
}

function* cutIf(node: IfStatement, machine: Machine, exits: Exits): Task<void> {
  const test = (yield cutExpression(node.test, machine)) as Expression;
  if (!machine.suspends(node.consequent) && !machine.suspends(node.alternate)) {
    return machine.emit(withExits({ ...node, test }, exits));
  }
  const end = newLabel();
  const otherwise = node.alternate === null ? end : newLabel();
  machine.jumpUnless(test, otherwise);
  yield cutStatement(node.consequent, machine, exits);
  if (node.alternate !== null) {
    machine.jump(end);
    machine.place(otherwise);
    yield cutStatement(node.alternate, machine, exits);
  }
  machine.place(end);
}

/** Emits what comes before a turn of the loop, starting at `head`. */
function* cutLoopHead(node: Loop, head: Label, end: Label, machine: Machine): Task<void> {
  if (node.type === "ForInStatement") {
    const keys = machine.store(
      machine.context.call("__enumerate", [(yield cutExpression(node.right, machine)) as Expression]),
    );
    machine.place(head);
    machine.jumpUnless(callMethod(keys, "step"), end);
    return machine.evaluate(
      b.assign((yield cutExpression(node.left as Pattern & Expression, machine)) as Pattern, b.dot(keys, "value")),
    );
  }
  if (node.type === "ForStatement" && node.init !== null) yield cutEffects(node.init as Expression, machine);
  machine.place(head);
  if (node.type !== "DoWhileStatement" && node.test !== null) {
    machine.jumpUnless((yield cutExpression(node.test, machine)) as Expression, end);
  }
}

function* cutLoop(node: Loop, end: Label, names: readonly string[], machine: Machine, exits: Exits): Task<void> {
  const head = newLabel();
  const update = node.type === "ForStatement" ? node.update : null;
  const next = update !== null || node.type === "DoWhileStatement" ? newLabel() : head;
  for (const name of names) exits.labelled.set(name, { end, next });
  yield cutLoopHead(node, head, end, machine);
  exits.breaks.push(end);
  exits.continues.push(next);
  yield cutStatement(node.body, machine, exits);
  exits.breaks.pop();
  exits.continues.pop();
  if (next !== head) machine.place(next);
  if (update !== null) yield cutEffects(update, machine);
  if (node.type === "DoWhileStatement") machine.jumpIf((yield cutExpression(node.test, machine)) as Expression, head);
  else machine.jump(head);
}

/** A loop or a statement with labels, which `break` can leave. */
function* cutBreakable(node: Statement, machine: Machine, exits: Exits): Task<void> {
  const { labels, body } = peelLabels(node);
  const names = labels.map(({ label }) => label.name);
  const end = newLabel();
  if (isLoop(body.type)) yield cutLoop(body as Loop, end, names, machine, exits);
  else {
    for (const name of names) exits.labelled.set(name, { end, next: null });
    yield cutStatement(body, machine, exits);
  }
  for (const name of names) exits.labelled.delete(name);
  machine.place(end);
}

function* cutSwitch({ discriminant, cases }: SwitchStatement, machine: Machine, exits: Exits): Task<void> {
  const value = machine.store((yield cutExpression(discriminant, machine)) as Expression);
  const labels = cases.map(newLabel);
  const end = newLabel();
  for (const [index, { test }] of cases.entries()) {
    if (test !== null) {
      machine.jumpIf(b.binary("===", value, (yield cutExpression(test, machine)) as Expression), labels[index]);
    }
  }
  machine.jump(labels[cases.findIndex(({ test }) => test === null)] ?? end);
  exits.breaks.push(end);
  for (const [index, { consequent }] of cases.entries()) {
    machine.place(labels[index]);
    for (const inner of consequent) yield cutStatement(inner, machine, exits);
  }
  exits.breaks.pop();
  machine.place(end);
}

/** Nothing falls into or out of a region: the driver must know at each moment which one it is in. */
function* cutTry({ block, handler, finalizer }: TryStatement, machine: Machine, exits: Exits): Task<void> {
  const [start, catching, finishing, end] = [newLabel(), newLabel(), newLabel(), newLabel()];
  const ordinal = machine.regions.push(b.array([start, catching, finishing, end]));
  machine.jump(start);
  machine.place(start);
  yield cutStatement(block, machine, exits);
  machine.jump(end);
  if (handler !== null) {
    machine.place(catching);
    if (handler.param !== null) machine.temporaries.push(machine.store(machine.sent, handler.param as Identifier));
    yield cutStatement(handler.body, machine, exits);
    machine.jump(end);
  }
  if (finalizer !== null) {
    machine.place(finishing);
    yield cutStatement(finalizer, machine, exits);
    machine.emit(b.returnStatement(b.unary("-", b.literal(ordinal))));
  }
  machine.place(end);
}

export function* cutStatement(node: Statement, machine: Machine, exits: Exits): Task<void> {
  if (node.type === "BlockStatement") {
    for (const inner of node.body) yield cutStatement(inner, machine, exits);
    return;
  }
  if (!machine.suspends(node)) return machine.emit(withExits(node, exits));
  if (node.type === "LabeledStatement" || isLoop(node.type)) return void (yield cutBreakable(node, machine, exits));
  switch (node.type) {
    case "ExpressionStatement":
      return void (yield cutEffects(node.expression, machine));
    case "ReturnStatement":
      return machine.emit(returning((yield cutExpression(node.argument!, machine)) as Expression, node));
    case "ThrowStatement":
      return machine.emit({ ...node, argument: (yield cutExpression(node.argument, machine)) as Expression });
    case "IfStatement":
      return void (yield cutIf(node, machine, exits));
    case "SwitchStatement":
      return void (yield cutSwitch(node, machine, exits));
    case "TryStatement":
      return void (yield cutTry(node, machine, exits));
    default:
      machine.refuse(node);
  }
}

// Takes the steps of a dry run, on a stack of its own.
import type * as ast from "../../ast/nodes.ts";
import { arrayLiteral, call, member, objectLiteral, template } from "./expressions.ts";
import { bind, createClass, createFunction } from "./functions.ts";
import {
  ANYTHING,
  constant,
  createFrame,
  type Frame,
  giveUp,
  type Run,
  type Step,
  type Task,
  UNDEFINED,
  type Value,
} from "./model.ts";
import { assignment, binary, choose, logical, unary, update } from "./operators.ts";
import { readThis, readVariable } from "./variables.ts";

function* inOrder(frame: Frame, nodes: readonly ast.Node[]): Task {
  let value = UNDEFINED;
  for (let index = 0; index < nodes.length && !frame.hasReturned; index++) {
    // A function in a block can be used above its place, and in sloppy code outside the block.
    value = nodes[index].type === "FunctionDeclaration" ? giveUp(frame.run) : yield nodes[index];
  }
  return value;
}

function* declaration(frame: Frame, { kind, declarations }: ast.VariableDeclaration): Task {
  const { run } = frame;
  if (kind.endsWith("using")) return giveUp(run);
  const { outline: { table }, references } = run.world.uses;
  for (const { id, init } of declarations) {
    const symbol = init === null && kind === "var" ? table.of(id as ast.Identifier) : -1;
    if (symbol !== -1 && table.symbols[symbol].kind === "parameter") return giveUp(run);
    // `var a;` leaves the value as it is.
    if (symbol !== -1 && (frame.variables.has(symbol) || references.bySymbol[symbol] >= 0)) continue;
    yield bind(frame, id, init === null ? UNDEFINED : yield init);
  }
  return UNDEFINED;
}

function* leave(frame: Frame, { argument }: ast.ReturnStatement): Task {
  if (frame.outer === null) return giveUp(frame.run);
  const value = argument === null ? UNDEFINED : yield argument;
  frame.result = frame.run.branch === frame.branch ? value : ANYTHING;
  frame.hasReturned = frame.mayHaveReturned = true;
  return UNDEFINED;
}

function begin(frame: Frame, node: ast.Node): Value | Task {
  switch (node.type) {
    case "Literal":
      return node.regex === undefined && node.bigint === undefined ? constant(node.value) : ANYTHING;
    case "Identifier":
      return readVariable(frame, node);
    case "ThisExpression":
      return readThis(frame);
    case "MemberExpression":
      return member(frame, node);
    case "CallExpression":
    case "NewExpression":
      return call(frame, node);
    case "AssignmentExpression":
      return assignment(frame, node);
    case "ArrayExpression":
      return arrayLiteral(frame, node);
    case "ObjectExpression":
      return objectLiteral(frame, node);
    case "TemplateLiteral":
      return template(frame, node);
    case "FunctionDeclaration":
      return frame.run.kind === "late" ? createFunction(frame, node, false) : giveUp(frame.run);
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      return createFunction(frame, node, false);
    case "ClassDeclaration":
    case "ClassExpression":
      return createClass(frame, node);
    case "UnaryExpression":
      return unary(frame, node);
    case "UpdateExpression":
      return update(frame, node);
    case "BinaryExpression":
      return binary(frame, node);
    case "LogicalExpression":
      return logical(frame, node);
    case "IfStatement":
    case "ConditionalExpression":
      return choose(frame, node);
    case "SequenceExpression":
      return inOrder(frame, node.expressions);
    case "ExpressionStatement":
      return inOrder(frame, [node.expression]);
    case "BlockStatement":
    case "StaticBlock":
      return inOrder(frame, node.body);
    case "VariableDeclaration":
      return declaration(frame, node);
    case "ReturnStatement":
      return leave(frame, node);
    case "EmptyStatement":
      return UNDEFINED;
    default:
      return giveUp(frame.run);
  }
}

/** Follows `first` for at most `steps`. Gives its value, or null if the run gave up. */
export function follow(run: Run, first: Step, steps: number): Value | null {
  const { world } = run;
  const allowed = world.steps = Math.min(steps, world.fuel);
  world.hasGivenUp = false;
  const tasks: Task[] = [];
  const frames: Frame[] = [];
  let step: Step | null = first;
  let value = UNDEFINED;
  while (!world.hasGivenUp && (step !== null || tasks.length > 0)) {
    if (step === null) {
      const result: IteratorResult<Step, Value> = tasks[tasks.length - 1].next(value);
      if (result.done) {
        value = result.value;
        tasks.pop();
        frames.pop();
      } else step = result.value;
    } else if (--world.steps < 0) {
      giveUp(run);
    } else {
      const frame: Frame = "step" in step ? step.frame : frames.at(-1) ?? createFrame(run, null, ANYTHING);
      const inner: ast.Node | Task = "step" in step ? step.step : step;
      const begun: Value | Task = "next" in inner ? inner : begin(frame, inner);
      step = null;
      if ("next" in begun) {
        tasks.push(begun);
        frames.push(frame);
      } else value = begun;
    }
  }
  world.fuel -= allowed - world.steps;
  return world.hasGivenUp ? null : value;
}

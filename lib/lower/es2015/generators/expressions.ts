// Cuts an expression at each `yield`. What was evaluated before one is kept in a variable.
//
//   f() + (yield a)      _kept = f(); return [1, a]; case 1: _kept + _sent
import type { Task } from "../../../algorithms/trampoline.ts";
import * as b from "../../../ast/builders.ts";
import type {
  AssignmentExpression,
  BinaryOperator,
  CallExpression,
  ConditionalExpression,
  Expression,
  LogicalExpression,
  MemberExpression,
  ObjectExpression,
  Property,
  YieldExpression,
} from "../../../ast/nodes.ts";
import { callWithReceiver, isStable } from "../../pass/values.ts";
import { type Machine, newLabel } from "./machine.ts";

/** Something that gives the present value of `value` after any `yield`. */
function keep(value: Expression, machine: Machine): Expression {
  const isLasting = value !== machine.sent && ("params" in value || isStable(value, machine.context));
  return isLasting ? value : machine.store(value);
}

/** Operands in their order. `keepsAll` says that a `yield` follows the last. */
function* cutAll(operands: readonly (Expression | null)[], machine: Machine, keepsAll = false): Task<Expression[]> {
  const last = keepsAll ? operands.length : operands.findLastIndex((operand) => machine.suspends(operand));
  const values: (Expression | null)[] = [];
  for (const [index, operand] of operands.entries()) {
    const value = machine.suspends(operand) ? (yield cutExpression(operand!, machine)) as Expression : operand;
    values.push(index < last && value !== null ? keep(value, machine) : value);
  }
  return values as Expression[];
}

function* cutMember(node: MemberExpression, machine: Machine, keepsAll = false): Task<MemberExpression> {
  const operands = [
    node.object.type === "Super" ? null : node.object,
    node.computed ? node.property as Expression : null,
  ];
  const [object, property] = (yield cutAll(operands, machine, keepsAll)) as Expression[];
  return { ...node, object: object ?? node.object, property: property ?? node.property };
}

function* cutYield({ argument, delegate, start, end }: YieldExpression, machine: Machine): Task<Expression> {
  const next = newLabel();
  const value = argument === null ? [] : [(yield cutExpression(argument, machine)) as Expression];
  machine.emit(b.returnStatement(b.array([next, ...value, ...delegate ? [b.literal(1)] : []]), start, end));
  machine.place(next);
  return machine.sent;
}

function* cutCall(node: CallExpression, machine: Machine): Task<Expression> {
  const { callee } = node;
  const written = node.arguments as readonly Expression[];
  if (callee.type !== "MemberExpression") {
    const isEval = machine.context.table.isGlobal(callee, "eval");
    const [first, ...values] =
      (yield cutAll([isEval ? null : callee as Expression, ...written], machine)) as Expression[];
    return { ...node, callee: first ?? callee, arguments: values };
  }
  if (!written.some((value) => machine.suspends(value))) {
    return { ...node, callee: (yield cutMember(callee, machine)) as MemberExpression };
  }
  const member = (yield cutMember(callee, machine, true)) as MemberExpression;
  const method = machine.store(member);
  const receiver = member.object.type === "Super" ? b.thisExpression() : member.object;
  return callWithReceiver({ ...node, arguments: (yield cutAll(written, machine)) as Expression[] }, method, receiver);
}

function* cutAssignment(node: AssignmentExpression, machine: Machine): Task<Expression> {
  const { operator, right } = node;
  const left = node.left.type === "MemberExpression"
    ? (yield cutMember(node.left, machine, machine.suspends(right))) as MemberExpression
    : node.left;
  if (operator === "=" || !machine.suspends(right)) {
    return { ...node, left, right: (yield cutExpression(right, machine)) as Expression };
  }
  const before = machine.store(left as Expression);
  const value = b.binary(
    operator.slice(0, -1) as BinaryOperator,
    before,
    (yield cutExpression(right, machine)) as Expression,
  );
  return b.assign(left, value, node.start, node.end);
}

function* cutLogical(node: LogicalExpression, machine: Machine): Task<Expression> {
  const left = (yield cutExpression(node.left, machine)) as Expression;
  if (!machine.suspends(node.right)) return { ...node, left };
  const end = newLabel();
  const result = machine.store(left);
  if (node.operator === "&&") machine.jumpUnless(result, end);
  else machine.jumpIf(node.operator === "||" ? result : b.binary("!=", result, b.literal(null)), end);
  machine.store((yield cutExpression(node.right, machine)) as Expression, result);
  machine.place(end);
  return result;
}

function* cutConditional(node: ConditionalExpression, machine: Machine): Task<Expression> {
  const test = (yield cutExpression(node.test, machine)) as Expression;
  if (!machine.suspends(node.consequent) && !machine.suspends(node.alternate)) return { ...node, test };
  const [otherwise, end] = [newLabel(), newLabel()];
  machine.jumpUnless(test, otherwise);
  const result = machine.store((yield cutExpression(node.consequent, machine)) as Expression);
  machine.jump(end);
  machine.place(otherwise);
  machine.store((yield cutExpression(node.alternate, machine)) as Expression, result);
  machine.place(end);
  return result;
}

function* cutObject(node: ObjectExpression, machine: Machine): Task<Expression> {
  const written = node.properties as readonly Property[];
  const parts = (yield cutAll(
    written.flatMap(({ key, computed, value }) => [computed ? key : null, value]),
    machine,
  )) as Expression[];
  const properties = written.map((property, index) => ({
    ...property,
    key: parts[2 * index] ?? property.key,
    value: parts[2 * index + 1],
  }));
  return { ...node, properties };
}

/** Emits all up to the last `yield` in `node`, and gives the rest, which must be evaluated before anything else. */
export function* cutExpression(node: Expression, machine: Machine): Task<Expression> {
  if (!machine.suspends(node)) return node;
  switch (node.type) {
    case "YieldExpression":
      return (yield cutYield(node, machine)) as Expression;
    case "MemberExpression":
      return (yield cutMember(node, machine)) as Expression;
    case "CallExpression":
      return (yield cutCall(node, machine)) as Expression;
    case "AssignmentExpression":
      return (yield cutAssignment(node, machine)) as Expression;
    case "LogicalExpression":
      return (yield cutLogical(node, machine)) as Expression;
    case "ConditionalExpression":
      return (yield cutConditional(node, machine)) as Expression;
    case "ObjectExpression":
      return (yield cutObject(node, machine)) as Expression;
    case "SequenceExpression":
      for (const part of node.expressions.slice(0, -1)) {
        machine.evaluate((yield cutExpression(part, machine)) as Expression);
      }
      // It stays a sequence, so that a member at its end gives no `this` to a call.
      return b.sequence([b.literal(0), (yield cutExpression(node.expressions.at(-1)!, machine)) as Expression]);
    case "UnaryExpression":
    case "UpdateExpression": {
      const argument = (yield cutExpression(node.argument, machine)) as Expression;
      const deletesValue = node.operator === "delete" && argument.type === "Identifier";
      return deletesValue ? b.literal(true) : { ...node, argument };
    }
    case "BinaryExpression": {
      const [left, right] = (yield cutAll(
        [node.left.type === "PrivateIdentifier" ? null : node.left, node.right],
        machine,
      )) as Expression[];
      return { ...node, left: left ?? node.left, right };
    }
    case "ArrayExpression":
      return { ...node, elements: (yield cutAll(node.elements as readonly Expression[], machine)) as Expression[] };
    case "NewExpression": {
      const [callee, ...values] =
        (yield cutAll([node.callee, ...node.arguments as readonly Expression[]], machine)) as Expression[];
      return { ...node, callee, arguments: values };
    }
    case "ImportExpression": {
      const [source, options] = (yield cutAll([node.source, node.options], machine)) as Expression[];
      return { ...node, source, options };
    }
    default:
      machine.refuse(node);
      return node;
  }
}

// Puts the setting up of an instance where the engine would do it: first of all, or right after `super()`.
//
//   constructor() { super(); b(); }          constructor() { super(); __field(this, "a"); b(); }
//   constructor() { if (b) super(); }        constructor() { var _initialize = () => { __field(this, "a"); return this; };
//                                              if (b) _initialize(super()); }
import * as b from "../../ast/builders.ts";
import type {
  CallExpression,
  ClassMember,
  Expression,
  FunctionExpression,
  MethodDefinition,
  Parameter,
  Statement,
} from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import { moveParameters } from "../pass/parameters.ts";
import { prependToFunction, splitDirectives, statement, withBody } from "../pass/statements.ts";
import type { Sorting } from "./members.ts";
import type { ClassPlan } from "./plan.ts";

/** Each `super()` is wrapped as it is met. {@link withInstanceSetup} unwraps it if it turns out to be the only one. */
export function wrapSuperCall(node: CallExpression, plan: ClassPlan, { table }: Context): Expression {
  plan.superCalls++;
  plan.initializer ??= table.identifier(table.create("_initialize"));
  return b.call(plan.initializer, [node], node.start, node.end);
}

function runsNoCode(parameter: Parameter): boolean {
  if (parameter.type === "RestElement") return parameter.argument.type === "Identifier";
  if (parameter.type !== "AssignmentPattern") return parameter.type === "Identifier";
  return parameter.left.type === "Identifier" && parameter.right.type === "Literal";
}

/** `statements` go before the parameters' defaults, which may read a field or call `super()`. */
function beforeParameters(node: FunctionExpression, statements: Statement[], context: Context): FunctionExpression {
  return prependToFunction(
    node.params.every(runsNoCode) ? node : moveParameters(node, () => false, context),
    statements,
  );
}

/** Lowered parameters are among the generated variables at the top of the body. */
function afterParameters(node: FunctionExpression, statements: Statement[]): FunctionExpression {
  const [directives, body] = splitDirectives(node.body.body);
  let count = 0;
  while (body[count]?.type === "VariableDeclaration" && body[count].start === b.NOWHERE) count++;
  return withBody(node, [...directives, ...body.slice(0, count), ...statements, ...body.slice(count)]);
}

function afterSuperCalls(
  node: FunctionExpression,
  setup: Statement[],
  plan: ClassPlan,
  context: Context,
): FunctionExpression {
  const { initializer } = plan;
  if (initializer === null) return node;
  const { body } = node.body;
  const wrappedCall = (inner: Statement): Expression | null =>
    inner.type === "ExpressionStatement" && inner.expression.type === "CallExpression" &&
      inner.expression.callee === initializer
      ? inner.expression.arguments[0] as Expression
      : null;
  const index = plan.superCalls === 1 ? body.findIndex(wrappedCall) : -1;
  if (index !== -1) {
    return withBody(node, [
      ...body.slice(0, index),
      statement(wrappedCall(body[index])!),
      ...setup,
      ...body.slice(index + 1),
    ]);
  }
  const initialize = b.arrow([], b.block([...setup, b.returnStatement(b.thisExpression())]));
  return beforeParameters(node, [b.variable("var", initializer, initialize)], context);
}

function defaultConstructor(setup: Statement[], isDerived: boolean, context: Context): MethodDefinition {
  const { table } = context;
  // A class that becomes a function hands its `arguments` on as they are.
  const hasRest = isDerived && !context.lacks("class");
  const [name, kind] = hasRest ? ["_arguments", "parameter"] as const : ["arguments", "arguments"] as const;
  const all = isDerived ? table.identifier(table.create(name, kind)) : null;
  const body = all === null ? setup : [statement(b.call(b.superKeyword(), [b.spread(all)])), ...setup];
  const value = b.functionExpression(null, hasRest ? [b.rest(all!)] : [], b.block(body));
  return b.methodDefinition(b.name("constructor"), value, "constructor");
}

/** `methods`, with a constructor that runs `setup`. */
export function withInstanceSetup(
  { methods, instance: setup, plan, context }: Sorting,
  isDerived: boolean,
): ClassMember[] {
  if (setup.length === 0) return methods;
  const found = methods.find((member): member is MethodDefinition =>
    member.type === "MethodDefinition" && member.kind === "constructor"
  );
  if (found === undefined) return [defaultConstructor(setup, isDerived, context), ...methods];
  const value = isDerived
    ? afterSuperCalls(found.value, setup, plan, context)
    : plan.setsUpLate
    ? afterParameters(found.value, setup)
    : beforeParameters(found.value, setup, context);
  return methods.map((member) => member === found ? { ...found, value } : member);
}

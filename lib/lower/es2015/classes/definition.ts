// Makes one expression of a class. It is a pure call if the class had no side effects.
//
//   class A extends B { m() {} }      (() => { "use strict";
//                                       function A() { return __superCall(this, A, arguments); }
//                                       return __class(__inherit(A, B), { m: function () {} }); })()
import * as b from "../../../ast/builders.ts";
import type {
  ClassNode,
  Expression,
  FunctionDeclaration,
  Identifier,
  MethodDefinition,
  Statement,
} from "../../../ast/nodes.ts";
import type { Context } from "../../pass/context.ts";
import { named, nameHint, unnamed } from "../../pass/naming.ts";
import { statement } from "../../pass/statements.ts";
import { constructorFunction, defaultConstructor, type Derived } from "./constructors.ts";
import { defineMethods } from "./methods.ts";

/** What is learnt of a class while it is visited. */
export interface OpenClass {
  /** The constructor's name, which is also what the class's own name means inside it. */
  readonly name: Identifier;
  readonly isDerived: boolean;
  readonly isPure: boolean;
  readonly suspensionsBefore: number;
  derived?: Derived;
}

interface Parts {
  readonly base: Expression | null;
  readonly methods: readonly MethodDefinition[];
  /** The arrow's parameters, and what is passed to them. */
  readonly parameters: readonly Identifier[];
  readonly values: readonly Expression[];
}

/** An arrow cannot suspend the function around it, so in a class with `yield` or `await`, what may do that is passed in. */
function partsOf(node: ClassNode, suspends: boolean, context: Context): Parts {
  const { table } = context;
  const parameters: Identifier[] = [];
  const values: Expression[] = [];
  const passed = (value: Expression): Expression => {
    values.push(value);
    return parameters[parameters.push(table.identifier(table.create("_part", "parameter"))) - 1];
  };
  const base = node.superClass && suspends ? passed(node.superClass) : node.superClass;
  const methods = node.body.body.filter((member) => member.type === "MethodDefinition").map((method) =>
    suspends && method.computed
      ? { ...method, key: passed(context.call("__propertyKey", [method.key as Expression])) }
      : method
  );
  return { base, methods, parameters, values };
}

/** The constructor of an anonymous class is in a variable, since a declaration would hide what the class is named after. */
function asVariable(
  { id, params, body, start, end }: FunctionDeclaration,
  name: string | null,
  { table }: Context,
): Statement {
  const hint = nameHint(name, "");
  const self = hint === "" ? null : table.identifier(table.create(hint, "self"));
  const value = b.functionExpression(self, params, body, b.PLAIN_FUNCTION, start, end);
  return b.variable("var", id!, name === null ? unnamed(value) : named(value, b.literal(name)));
}

export function defineClass(
  node: ClassNode,
  inferredName: string | null,
  visited: OpenClass,
  context: Context,
): Expression {
  const { current } = context.frames;
  const { name, isPure, derived } = visited;
  const suspends = current.activation.suspensions > visited.suspensionsBefore;
  const { base, methods, parameters, values } = partsOf(node, suspends, context);
  const written = methods.find(({ kind }) => kind === "constructor");
  const constructor = written
    ? constructorFunction(written.value, name, derived, context)
    : defaultConstructor(name, base !== null, context);
  const statics = node.body.body.flatMap((member) => member.type === "StaticBlock" ? member.body : []);
  const first = base === null ? name : context.call("__inherit", [name, base], base);
  const calls = defineMethods(methods.filter((method) => method !== written), name, first, context);
  const isOneCall = calls.length === 1 && statics.length === 0;
  const body = b.block([
    ...current.isStrict ? [] : [b.expressionStatement(b.literal("use strict"), b.NOWHERE, b.NOWHERE, "use strict")],
    node.id === null ? asVariable(constructor, inferredName, context) : constructor,
    ...isOneCall ? [] : [...calls.map(statement), ...statics],
    b.returnStatement(isOneCall ? calls[0] : name),
  ]);
  return b.call(b.arrow(parameters, body), values, node.start, node.end, false, isPure);
}

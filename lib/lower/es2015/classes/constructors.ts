// A class's constructor as a function. In a derived class, `this` is whatever `super()` gives.
//
//   constructor(a) { this.a = a; }           function A(a) { __checkNew(this, A); this.a = a; }
//   constructor() { super(1); this.b(); }    function B() { var _this = __superCall(this, B, [1]); _this.b(); return _this; }
import * as b from "../../../ast/builders.ts";
import type { Expression, FunctionDeclaration, FunctionExpression, Identifier, Statement } from "../../../ast/nodes.ts";
import { REASSIGNED } from "../../../scopes/symbols.ts";
import type { Context } from "../../pass/context.ts";
import { type Frame, isSuperCall } from "../../pass/frames.ts";
import { moveParameters } from "../../pass/parameters.ts";
import type { Rules } from "../../pass/pass.ts";
import { splitDirectives, statement } from "../../pass/statements.ts";

/** The constructor of a derived class. */
export interface Derived {
  readonly name: Identifier;
  /** The variable that stands for `this`. */
  readonly self: Identifier;
  /** Whether one of the body's own statements is a `super()`, so that `this` exists at its end. */
  readonly endsWithThis: boolean;
  superCalls: number;
}

export function startDerived(node: FunctionExpression, name: Identifier, { table }: Context): Derived {
  const self = table.identifier(table.create("_this", "var", REASSIGNED));
  return { name, self, endsWithThis: node.body.body.some(isSuperCall), superCalls: 0 };
}

export function readThis({ self }: Derived, context: Context): Expression {
  return context.frames.current.owner.hasThis ? self : context.call("__checkThis", [self]);
}

export function derivedRules(constructors: ReadonlyMap<Frame, Derived>, context: Context): Rules {
  const { frames } = context;
  const current = (): Derived | undefined => constructors.get(frames.current.owner);
  return {
    leave: {
      ThisExpression: (node) =>
        current() ? { ...readThis(current()!, context), start: node.start, end: node.end } : node,
      JSXIdentifier(node, { key }) {
        const self = node.name === "this" && key === "object" && current()?.self;
        return self ? { ...node, name: self.name, reference: self.reference } : node;
      },
      CallExpression(node, path) {
        const derived = current();
        if (node.callee.type !== "Super" || derived === undefined) return;
        const isSurelyFirst = derived.superCalls++ === 0 && isSuperCall(path.parent as Statement) &&
          path.ancestor(3) === frames.current.owner.node;
        const [first] = node.arguments;
        const passesAllOn = first?.type === "SpreadElement" && node.start === b.NOWHERE &&
          first.argument.type === "Identifier" &&
          first.argument.name === "arguments";
        const values = passesAllOn ? first.argument : b.array(node.arguments);
        const details = [b.thisExpression(), derived.name, values, ...isSurelyFirst ? [] : [derived.self]];
        return b.assign(derived.self, context.call("__superCall", details, node), node.start, node.end);
      },
      ReturnStatement(node) {
        const derived = constructors.get(frames.current.activation);
        if (derived === undefined) return;
        const argument = node.argument === null
          ? readThis(derived, context)
          : context.call("__constructed", [node.argument, derived.self]);
        return { ...node, argument };
      },
    },
  };
}

/** The value that a statement gives to `this`, if it is a lowered `super()`. */
function superCallIn(node: Statement | undefined, { self }: Derived): Expression | null {
  if (node?.type !== "ExpressionStatement" || node.expression.type !== "AssignmentExpression") return null;
  return node.expression.left === self ? node.expression.right : null;
}

function derivedBody(body: Statement[], check: Statement, derived: Derived, context: Context): Statement[] {
  const { self, endsWithThis, superCalls } = derived;
  const end = b.returnStatement(endsWithThis ? self : context.call("__checkThis", [self]));
  // The helper for `super()` makes the check too.
  const first = superCallIn(body[0], derived);
  if (first === null) return [check, b.variable("var", self, null), ...body, end];
  if (superCalls === 1) {
    context.table.update(context.table.of(self), { flags: context.table.info(self).flags & ~REASSIGNED });
  }
  return [b.variable("var", self, first), ...body.slice(1), end];
}

export function constructorFunction(
  written: FunctionExpression,
  name: Identifier,
  derived: Derived | undefined,
  context: Context,
): FunctionDeclaration {
  // A parameter's default cannot see the variable for `this` from where it is.
  const keepsDefaults = !context.lacks("default-argument") || !context.lacks("destructuring");
  const mustMove = derived !== undefined && keepsDefaults && written.params.some(({ type }) => type !== "Identifier");
  const node = mustMove ? moveParameters(written, () => false, context) : written;
  const [directives, body] = splitDirectives(node.body.body);
  const check = statement(context.call("__checkNew", [b.thisExpression(), name]));
  const statements = derived === undefined ? [check, ...body] : derivedBody(body, check, derived, context);
  const block = b.block([...directives, ...statements], node.body.start, node.body.end);
  return b.functionDeclaration(name, node.params, block, b.PLAIN_FUNCTION, node.start, node.end);
}

export function defaultConstructor(name: Identifier, isDerived: boolean, context: Context): FunctionDeclaration {
  const { table } = context;
  const details = [b.thisExpression(), name];
  const only = isDerived
    ? b.returnStatement(
      context.call("__superCall", [...details, table.identifier(table.create("arguments", "arguments"))]),
    )
    : statement(context.call("__checkNew", details));
  return b.functionDeclaration(name, [], b.block([only]));
}

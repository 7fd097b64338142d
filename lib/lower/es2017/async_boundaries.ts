// The generator that an async function's body moves into has its own `this`, `arguments` and `new.target`, and no
// `super`. `this` is handed to it. The others are captured just outside the outermost generator that hides them.
//
//   async m() { super.a(); }       m() { var _superGet = (_key) => super[_key];
//                                    return __async(this, null, function* () { _superGet("a").call(this); }); }
//   async () => arguments          () => { var _arguments = arguments; return __async(…_arguments…); }
import * as b from "../../ast/builders.ts";
import type {
  Expression,
  FunctionNode,
  Identifier,
  MemberExpression,
  Node,
  VariableDeclarator,
} from "../../ast/nodes.ts";
import type { Context } from "../pass/context.ts";
import type { Frame } from "../pass/frames.ts";
import { forFunctions, type Rules } from "../pass/pass.ts";
import { memberRules } from "../pass/references.ts";
import { keyValue } from "../pass/values.ts";

/** A function that is lowered, or an arrow inside one. */
export interface Boundary {
  /** The outermost lowered function, and the outermost lowered arrow, that share this one's `this`. */
  outermost: Boundary;
  outermostArrow: Boundary | null;
  usesThis: boolean;
  usesArguments: boolean;
  readonly captures: Map<string, VariableDeclarator>;
}

export type Boundaries = Map<Frame, Boundary>;

function capture(boundary: Boundary, name: string, value: () => Expression, { table }: Context): Identifier {
  let declarator = boundary.captures.get(name);
  if (declarator === undefined) {
    boundary.captures.set(name, declarator = b.declarator(table.identifier(table.create(name)), value()));
  }
  return declarator.id as Identifier;
}

/** What stands for `this` here. A constructor has none until `super()` returns, so there it is read late. */
export function useThis(node: Expression, boundaries: Boundaries, context: Context): Expression {
  const { activation, owner } = context.frames.current;
  const boundary = boundaries.get(activation);
  if (boundary === undefined) return node;
  if (!owner.hasThis) return b.call(capture(boundary.outermost, "_this", () => b.arrow([], node), context), []);
  boundary.usesThis = true;
  return node;
}

function superRules(boundaries: Boundaries, context: Context): Rules[] {
  const { frames, table } = context;
  const current = (): Boundary | undefined => boundaries.get(frames.current.activation);
  const parameter = (name: string): Identifier => table.identifier(table.create(name, "parameter"));
  const matches = (node: Node): node is MemberExpression =>
    node.type === "MemberExpression" && node.object.type === "Super" && current() !== undefined;
  const keyOf = (node: MemberExpression): Expression => keyValue(node.property, node.computed);

  /** An arrow, outside the generator, that does `operation` to `super[key]`. */
  function accessor(operation: "Get" | "Set" | "Delete"): Identifier {
    return capture(current()!.outermost, `_super${operation}`, () => {
      const key = parameter("_key");
      const member = b.member(b.superKeyword(), key, true);
      if (operation !== "Set") return b.arrow([key], operation === "Get" ? member : b.unary("delete", member));
      const value = parameter("_value");
      return b.arrow([key, value], b.assign(member, value));
    }, context);
  }

  function superCaller(): Expression {
    const all = parameter("_arguments");
    return b.arrow([b.rest(all)], b.call(b.superKeyword(), [b.spread(all)]));
  }

  const read = (node: MemberExpression): Expression => b.call(accessor("Get"), [keyOf(node)], node.start, node.end);
  const members = memberRules({
    matches,
    read,
    write: (node, value) => b.call(accessor("Set"), [keyOf(node), value], node.start, node.end),
    reference: (node) => context.call("__superReference", [accessor("Get"), accessor("Set"), keyOf(node)], node),
    method: (node) => ({ callee: read(node), receiver: useThis(b.thisExpression(), boundaries, context) }),
  });
  const leave: Rules["leave"] = {
    UnaryExpression: ({ argument }) => matches(argument) ? b.call(accessor("Delete"), [keyOf(argument)]) : undefined,
    CallExpression(node) {
      const boundary = node.callee.type === "Super" && current();
      return boundary ? { ...node, callee: capture(boundary.outermost, "_superCall", superCaller, context) } : node;
    },
  };
  return [members, { leave }];
}

export function boundaryRules(boundaries: Boundaries, isLowered: (node: Node) => boolean, context: Context): Rules[] {
  const { frames, table } = context;
  const current = (): Boundary | undefined => boundaries.get(frames.current.activation);

  function open(node: FunctionNode): void {
    const isArrow = node.type === "ArrowFunctionExpression";
    const around = isArrow ? boundaries.get(frames.current.parent!.activation) : undefined;
    if (around === undefined && !isLowered(node)) return;
    const boundary = { usesThis: false, usesArguments: false, captures: new Map() } as Boundary;
    boundary.outermost = around?.outermost ?? boundary;
    boundary.outermostArrow = around?.outermostArrow ?? (isArrow && isLowered(node) ? boundary : null);
    boundaries.set(frames.current, boundary);
  }

  function close(node: FunctionNode): void {
    if (node.type !== "ArrowFunctionExpression" || !boundaries.get(frames.closed)?.usesThis) return;
    const around = current();
    if (around !== undefined) around.usesThis = true;
  }

  function captureForArrow(node: Expression, name: string): Expression {
    const arrow = current()?.outermostArrow;
    return arrow ? capture(arrow, name, () => node, context) : node;
  }

  function useArguments(): void {
    const owner = boundaries.get(frames.current.owner);
    if (owner !== undefined) owner.usesArguments = true;
  }

  const leave: Rules["leave"] = {
    ...forFunctions(close),
    JSXIdentifier: ({ name }) => void (name === "this" && useThis(b.thisExpression(), boundaries, context)),
    MetaProperty: (node) => node.meta.name === "new" ? captureForArrow(node, "_newTarget") : node,
    Identifier(node, { key }) {
      if (node.name === "eval" && key === "callee" && frames.current.owner.hasThis) {
        // What a direct `eval` will ask for is not known.
        useArguments();
        useThis(node, boundaries, context);
      }
      if (node.name !== "arguments" || node.reference === 0) return;
      useArguments();
      const { kind } = table.info(node);
      if (kind === "arguments" || (kind === "global" && table.of(node) !== 0)) {
        return captureForArrow(node, "_arguments");
      }
    },
  };
  return [{ enter: forFunctions(open), leave }, ...superRules(boundaries, context)];
}

// Classes become functions. By now a class has nothing but a constructor, methods, and one last static block.
//
//   class A extends B { m() {} }      let A = (() => { "use strict";
//                                       function A() { return __superCall(this, A, arguments); }
//                                       return __class(__inherit(A, B), { m: function () {} }); })();
//
// The call is pure if the class had no side effects.
import * as b from "../../../ast/builders.ts";
import type { ClassNode, Expression, FunctionExpression, Identifier, JSXIdentifier, Node } from "../../../ast/nodes.ts";
import type { Path } from "../../../ast/rewrite.ts";
import { PINNED } from "../../../scopes/symbols.ts";
import { hasSideEffects } from "../../../semantics/effects.ts";
import type { Context } from "../../pass/context.ts";
import { type Frame, isConstructor } from "../../pass/frames.ts";
import { inferredName, nameHint } from "../../pass/naming.ts";
import type { Rules } from "../../pass/pass.ts";
import { exportAsDefault } from "../../pass/statements.ts";
import { isAssigned } from "../../positions.ts";
import { assignedConstant } from "../block_scoping/errors.ts";
import { type Method, superProperties } from "../super_properties.ts";
import {
  constructorFunction,
  defaultConstructor,
  type Derived,
  derivedRules,
  readThis,
  startDerived,
} from "./constructors.ts";
import { defineMethods, homeOf } from "./methods.ts";

interface OpenClass {
  /** The constructor's name, which is also what the class's own name means inside it. */
  readonly name: Identifier;
  readonly isDerived: boolean;
  readonly isPure: boolean;
  readonly suspensionsBefore: number;
  derived?: Derived;
}

/** Whether the code around a class is strict, and will be in the output. A module is not, once it is in a script. */
function staysStrict({ frames, settings, snapshot }: Context): boolean {
  const staysModule = settings.format === "esm" || settings.format === "preserve";
  return frames.current.isStrict && (staysModule || snapshot.ast.sourceType === "script");
}

function lower(node: ClassNode, { name, isPure, suspensionsBefore, derived }: OpenClass, context: Context): Expression {
  const { table, frames } = context;
  // An arrow cannot suspend the function around it, so what does that is passed in.
  const suspends = frames.current.activation.suspensions > suspensionsBefore;
  const parameters: Identifier[] = [];
  const values: Expression[] = [];
  const passed = (value: Expression): Expression => {
    values.push(value);
    return parameters[parameters.push(table.identifier(table.create("_part", "parameter"))) - 1];
  };

  const base = node.superClass && suspends ? passed(node.superClass) : node.superClass;
  const members = node.body.body.filter((member) => member.type === "MethodDefinition");
  const statics = node.body.body.flatMap((member) => member.type === "StaticBlock" ? member.body : []);
  const written = members.find(({ kind }) => kind === "constructor");
  const methods = members.filter((member) => member !== written).map((method) =>
    suspends && method.computed
      ? { ...method, key: passed(context.call("__propertyKey", [method.key as Expression])) }
      : method
  );
  const body = b.block([
    ...staysStrict(context) ? [] : [b.expressionStatement(b.literal("use strict"), b.NOWHERE, b.NOWHERE, "use strict")],
    written
      ? constructorFunction(written.value, name, derived, context)
      : defaultConstructor(name, base !== null, context),
    ...defineMethods(
      methods,
      name,
      base === null ? name : context.call("__inherit", [name, base], base),
      statics,
      context,
    ),
  ]);
  return b.call(b.arrow(parameters, body), values, node.start, node.end, false, isPure);
}

export function classesAsFunctions(context: Context): Rules[] {
  const { frames, table, settings } = context;
  const open: OpenClass[] = [];
  /** The constructor of each open class, by the symbol that its name had. */
  const innerNames = new Map<number, number>();
  const constructors = new Map<Frame, Derived>();
  const methods = new Map<Frame, Method>();

  function enterClass(node: ClassNode, path: Path): void {
    const symbol = table.create(node.id?.name ?? nameHint(inferredName(path), "_class"), "function");
    if (node.id !== null) {
      table.update(symbol, { flags: table.info(node.id).flags & PINNED, start: node.id.start });
      innerNames.set(table.of(node.id), symbol);
    }
    // Only what is outside every function can be shaken, and asking of nested classes too would take quadratic time.
    const isPure = open.length === 0 && frames.current.kind === "program" && (context.pureClasses.has(node.start) ||
      !hasSideEffects(node, { bindings: table, ignoreAnnotations: settings.ignoreAnnotations }));
    const suspensionsBefore = frames.current.activation.suspensions;
    open.push({ name: table.identifier(symbol), isDerived: node.superClass !== null, isPure, suspensionsBefore });
  }

  function leaveClass(node: ClassNode): Node {
    const value = lower(node, open.pop()!, context);
    if (node.id === null) return value;
    innerNames.delete(table.of(node.id));
    if (node.type === "ClassExpression") return value;
    table.update(table.of(node.id), { kind: "let" });
    return b.variable("let", node.id, value, node.start, node.end);
  }

  function enterFunction(node: FunctionExpression, { key }: Path): void {
    const frame = frames.current;
    if (frame.holder?.type !== "MethodDefinition" || key !== "value") return;
    const around = open.at(-1)!;
    const isStatic = frame.holder.static;
    const derived = isConstructor(frame) && around.isDerived ? startDerived(node, around.name, context) : null;
    if (derived !== null) constructors.set(frame, around.derived = derived);
    const self = (): Expression => derived === null ? b.thisExpression() : readThis(derived, context);
    methods.set(frame, { home: () => homeOf(around.name, isStatic), self, isStrict: true });
  }

  function enterStaticBlock(): void {
    const { name } = open.at(-1)!;
    methods.set(frames.current, { home: () => name, self: () => name, isStrict: true });
  }

  /** The class, where it is what `this` means. */
  function staticThis(): Identifier | undefined {
    const { owner } = frames.current;
    return owner.kind === "static-block" ? methods.get(owner)!.self() as Identifier : undefined;
  }

  function useInnerName(node: Identifier | JSXIdentifier, path: Path): Node {
    const inner = innerNames.size === 0 || path.key === "id" ? undefined : innerNames.get(table.of(node));
    if (inner === undefined) return node;
    const renamed = { ...node, reference: -inner };
    return renamed.type === "Identifier" && isAssigned(path) ? assignedConstant(renamed, context) : renamed;
  }

  const enter: Rules["enter"] = {
    ClassDeclaration: enterClass,
    ClassExpression: enterClass,
    FunctionExpression: enterFunction,
    StaticBlock: enterStaticBlock,
  };
  const leave: Rules["leave"] = {
    ClassDeclaration: leaveClass,
    ClassExpression: leaveClass,
    Identifier: useInnerName,
    JSXIdentifier(node, path) {
      const self = node.name === "this" && path.key === "object" && staticThis();
      return self ? { ...node, name: self.name, reference: self.reference } : useInnerName(node, path);
    },
    ThisExpression: staticThis,
    MetaProperty(node) {
      const mustLower = node.meta.name === "new" && context.lacks("new-target");
      return mustLower ? b.dot(b.thisExpression(), "constructor", node.start, node.end) : node;
    },
    ExportDefaultDeclaration(node) {
      const declaration = node.declaration as Node;
      if (declaration.type !== "VariableDeclaration") return;
      return [declaration, exportAsDefault(declaration.declarations[0].id as Identifier)];
    },
  };
  const supers = superProperties(() => methods.get(frames.current.owner), context);
  return [...supers, derivedRules(constructors, context), { enter, leave }];
}

// The pass that makes functions of classes. By now a class has nothing but a constructor, methods, and one last static
// block. Inside it, its name and the `this` of that block mean the constructor.
//
//   class A {}      let A = (() => { function A() { __checkNew(this, A); } return __class(A); })();
import * as b from "../../../ast/builders.ts";
import type { ClassNode, Expression, FunctionExpression, Identifier, JSXIdentifier, Node } from "../../../ast/nodes.ts";
import type { Path } from "../../../ast/rewrite.ts";
import { PINNED } from "../../../scopes/symbols.ts";
import { hasSideEffects } from "../../../semantics/effects.ts";
import type { Context } from "../../pass/context.ts";
import { type Frame, isConstructor } from "../../pass/frames.ts";
import { inferredName } from "../../pass/naming.ts";
import type { Rules } from "../../pass/pass.ts";
import { exportAsDefault } from "../../pass/statements.ts";
import { isAssigned } from "../../positions.ts";
import { assignedConstant } from "../block_scoping/errors.ts";
import { type Method, superProperties } from "../super_properties.ts";
import { type Derived, derivedRules, readThis, startDerived } from "./constructors.ts";
import { defineClass, type OpenClass } from "./definition.ts";
import { homeOf } from "./methods.ts";

export function classesAsFunctions(context: Context): Rules[] {
  const { frames, table, settings } = context;
  const open: OpenClass[] = [];
  /** The open classes, by the symbol that the name of each had. */
  const byName = new Map<number, OpenClass>();
  const constructors = new Map<Frame, Derived>();
  const methods = new Map<Frame, Method>();

  function enterClass(node: ClassNode): void {
    const symbol = node.id === null ? table.create("_class") : table.create(node.id.name, "function");
    if (node.id !== null) table.update(symbol, { flags: table.info(node.id).flags & PINNED, start: node.id.start });
    // Only what is outside every function can be shaken, and asking of nested classes too would take quadratic time.
    const isPure = open.length === 0 && frames.current.kind === "program" && (context.pureClasses.has(node.start) ||
      !hasSideEffects(node, { bindings: table, ignoreAnnotations: settings.ignoreAnnotations }));
    open.push({
      name: table.identifier(symbol),
      isDerived: node.superClass !== null,
      isPure,
      suspensionsBefore: frames.current.activation.suspensions,
    });
    if (node.id !== null) byName.set(table.of(node.id), open.at(-1)!);
  }

  function leaveClass(node: ClassNode, path: Path): Node {
    const value = defineClass(node, inferredName(path), open.pop()!, context);
    if (node.id === null) return value;
    byName.delete(table.of(node.id));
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
    const inner = byName.size === 0 || path.key === "id" ? undefined : byName.get(table.of(node));
    if (inner === undefined) return node;
    const renamed = { ...node, reference: inner.name.reference };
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

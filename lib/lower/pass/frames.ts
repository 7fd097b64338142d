// Follows the functions around a node, and finds each temporary a home that is fresh on every call, so that lowered
// code can be entered again while it runs.
//
//   () => f()?.a                    () => { var _a; return (_a = f()) == null ? void 0 : _a.a; }
//   function g(x = f()?.a) {}       function g(x = (() => { var _a; return (_a = f()) == null ? … })()) {}
//
// A parameter's default cannot see the variables of the body, and a field's initializer has no body. Neither can
// hold `await` or `yield`, so an arrow around them changes nothing else.
import * as b from "../../ast/builders.ts";
import { hasUseStrict } from "../../ast/directives.ts";
import type {
  BlockStatement,
  ClassNode,
  Expression,
  FunctionNode,
  Identifier,
  Node,
  Statement,
  VariableDeclarator,
} from "../../ast/nodes.ts";
import type { Path } from "../../ast/rewrite.ts";
import { REASSIGNED, type SymbolTable } from "../../scopes/symbols.ts";
import { inferredName, named } from "./naming.ts";
import { prepend, prependToFunction } from "./statements.ts";

type FrameKind = "program" | "function" | "static-block" | "field" | "parameter" | "loop-body";

/** A node that can declare temporaries. */
export class Frame {
  readonly kind: FrameKind;
  /** The node as it was entered, and its parent. */
  readonly node: Node;
  readonly holder: Node | null;
  readonly depth: number;
  readonly parent: Frame | null;
  /** The nearest function, field, static block or program. */
  readonly activation: Frame;
  /** The nearest of those that is not an arrow, and so says what `this` is. */
  readonly owner: Frame;
  /** Whether its code is sure to be strict. */
  readonly isStrict: boolean;
  isInParameters: boolean;
  /** False in the constructor of a derived class, until a `super()` is sure to have run. */
  hasThis: boolean;
  /** How many times `await` and `yield` have appeared directly in this activation. */
  suspensions = 0;
  readonly variables: VariableDeclarator[] = [];

  constructor(kind: FrameKind, node: Node, path: Path, parent: Frame | null) {
    this.kind = kind;
    this.node = node;
    this.holder = path.parent;
    this.depth = path.depth;
    this.parent = parent;
    this.isStrict = parent?.isStrict === true || startsStrictCode(node, path.parent);
    this.isInParameters = kind === "function";
    this.hasThis = !isConstructor(this) || (path.ancestor(3) as ClassNode).superClass === null;
    const isPart = kind === "parameter" || kind === "loop-body";
    const isArrow = kind === "function" && node.type === "ArrowFunctionExpression";
    this.activation = isPart ? parent!.activation : this;
    this.owner = isPart || isArrow ? parent!.owner : this;
  }
}

function startsStrictCode(node: Node, holder: Node | null): boolean {
  if (node.type === "Program") return node.sourceType === "module" || hasUseStrict(node.body);
  if (node.type === "StaticBlock" || (holder !== null && "static" in holder)) return true;
  return "params" in node && node.body.type === "BlockStatement" && hasUseStrict(node.body.body);
}

const LOOPS = new Set(["ForStatement", "ForInStatement", "ForOfStatement", "WhileStatement", "DoWhileStatement"]);

export function isLoop(type: string): boolean {
  return LOOPS.has(type);
}

export function isSuperCall(node: Statement | undefined): boolean {
  return node?.type === "ExpressionStatement" && node.expression.type === "CallExpression" &&
    node.expression.callee.type === "Super";
}

export class Frames {
  /** The innermost frame, the outermost one, and the one that was closed last. They are set while a pass runs. */
  current!: Frame;
  program!: Frame;
  closed!: Frame;
  readonly #table: SymbolTable;

  constructor(table: SymbolTable) {
    this.#table = table;
  }

  /** A variable for a value that is needed again later in the same call. */
  temporary(name = "_a"): Identifier {
    const { current } = this;
    return this.declare(current.kind === "loop-body" ? current.activation : current, name, null);
  }

  /** Declares a new variable at the top of `frame`. */
  declare(frame: Frame, name: string, value: Expression | null): Identifier {
    const id = this.#table.identifier(this.#table.create(name, "var", REASSIGNED));
    frame.variables.push(b.declarator(id, value));
    return id;
  }

  /** Declares `id` where a closure that keeps it does not share it with other turns of a loop. */
  declareFresh(id: Identifier): void {
    this.current.variables.push(b.declarator(id, null));
  }

  /** Opens the frames that start at `node`. */
  enter(node: Node, path: Path): void {
    if (node.type === "Program") {
      this.current = this.program = new Frame("program", node, path, null);
      return;
    }
    const { key } = path;
    const { current } = this;
    if (!current.hasThis && path.depth === current.depth + 2 && key === "body") {
      current.hasThis = isSuperCall((path.parent as BlockStatement).body[path.index - 1]);
    }
    if (key === "body") {
      if (current.isInParameters) current.isInParameters = false;
      else if (LOOPS.has(path.parent!.type)) this.#open("loop-body", node, path);
    } else if (current.isInParameters) {
      if (key === "right" || key === "key") this.#open("parameter", node, path);
    } else if (key === "value") {
      const { type } = path.parent!;
      if (type === "PropertyDefinition" || type === "AccessorProperty") this.#open("field", node, path);
    }
    switch (node.type) {
      case "FunctionDeclaration":
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return this.#open("function", node, path);
      case "StaticBlock":
        return this.#open("static-block", node, path);
      case "AwaitExpression":
      case "YieldExpression":
        this.current.activation.suspensions++;
    }
  }

  /** Closes the frame of a function, a static block or the program, before any rule sees the finished node. */
  closeInside(node: Node, path: Path): Node {
    const { kind, depth, variables } = this.current;
    if (depth !== path.depth || (kind !== "function" && kind !== "static-block" && kind !== "program")) return node;
    this.#close();
    if (variables.length === 0) return node;
    const declaration = [b.variableDeclaration("var", variables)];
    return node.type === "Program" || node.type === "StaticBlock"
      ? { ...node, body: prepend(node.body, declaration) }
      : prependToFunction(node as FunctionNode, declaration);
  }

  /** Closes the frame that stands around an expression or a loop's body, after the rules have had their say. */
  closeAround(result: Node | readonly Node[], path: Path): Node | readonly Node[] {
    const { kind, depth, variables } = this.current;
    if (depth !== path.depth || kind === "program") return result;
    this.#close();
    if (variables.length === 0) return result;
    if (kind === "loop-body") {
      return b.block([b.variableDeclaration("let", variables), ...[result].flat() as Statement[]]);
    }
    const name = inferredName(path);
    const value = name === null ? result as Expression : named(result as Expression, b.literal(name));
    const body = b.block([b.variableDeclaration("var", variables), b.returnStatement(value)]);
    return b.call(b.arrow([], body), [], value.start, value.end);
  }

  #open(kind: FrameKind, node: Node, path: Path): void {
    this.current = new Frame(kind, node, path, this.current);
  }

  #close(): void {
    this.closed = this.current;
    this.current = this.current.parent ?? this.current;
  }
}

/** Whether `frame` is the constructor of a class. */
export function isConstructor({ kind, holder }: Frame): boolean {
  return kind === "function" && holder?.type === "MethodDefinition" && holder.kind === "constructor";
}

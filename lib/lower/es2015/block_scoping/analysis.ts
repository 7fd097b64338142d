// Finds out, for each `let` and `const`, which closures keep it and whether a copy of it would do for them.
import type { FunctionNode, Identifier, Node, Program, Statement, VariableDeclaration } from "../../../ast/nodes.ts";
import { boundIdentifiers } from "../../../ast/patterns.ts";
import { type Path, rewrite } from "../../../ast/rewrite.ts";
import type { Context } from "../../pass/context.ts";
import { isLoop } from "../../pass/frames.ts";
import { isAssigned } from "../../positions.ts";

export interface Variable {
  readonly symbol: number;
  readonly isConstant: boolean;
  /** The block, loop or program that it is scoped to, and how many activations are around that. */
  readonly scope: Node;
  readonly level: number;
  readonly leavesBlock: boolean;
  readonly isInLoop: boolean;
  /** Whether the declaration has been passed. */
  isReady: boolean;
  isCaptured: boolean;
  isCapturedEarly: boolean;
  /** Whether it may change after a closure was made. */
  mayChange: boolean;
}

export interface Analysis {
  readonly variables: Map<number, Variable>;
  /** The variables of loops that each closure uses, among those of the function that makes the closure. */
  readonly captures: Map<Node, Set<Variable>>;
  /** Uses that can only run before the declaration. */
  readonly dead: Set<Node>;
  /** The names that patterns declare, which look like the targets of assignments. */
  readonly declaring: Set<Node>;
}

/** A function, a field's value, a static block or the program. */
interface Activation {
  readonly depth: number;
  /** The expression that makes it: the function itself, or the object or class that it is a member of. */
  readonly maker: Node;
  readonly isLowered: boolean;
  /** The depths of the open loops. */
  readonly loops: number[];
}

export function isLexical(node: Node | null): node is VariableDeclaration {
  return node?.type === "VariableDeclaration" && (node.kind === "let" || node.kind === "const");
}

/** What is declared in the scope of `node`. A `switch` with declarations is in a block, whose scope it shares. */
function statementsIn(node: Node): readonly (Node | null)[] {
  const inside = (inner: Statement): readonly (Node | null)[] => {
    if (inner.type === "SwitchStatement") return inner.cases.flatMap(({ consequent }) => consequent);
    return [inner.type === "ExportNamedDeclaration" ? inner.declaration : inner];
  };
  switch (node.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
      return node.body.flatMap(inside);
    case "ForStatement":
      return [node.init];
    case "ForInStatement":
    case "ForOfStatement":
      return [node.left];
    default:
      return [];
  }
}

function makerOf(node: Node, path: Path): Node | null {
  const { parent, key } = path;
  if (node.type === "StaticBlock") return path.ancestor(2);
  if (key === "value" && "static" in parent!) return path.ancestor(3);
  if (key === "value" && parent!.type === "Property" && (parent!.method || parent!.kind !== "init")) {
    return path.ancestor(2);
  }
  return node.type === "Program" || "params" in node ? node : null;
}

/** The arrow that a lowered pattern hands to `__guard` is called at once, and so keeps nothing. */
function isGuarded({ parent, key }: Path, context: Context): boolean {
  return key === "arguments" && parent!.type === "CallExpression" && context.isHelper(parent!.callee, "__guard");
}

export function analyze(program: Program, context: Context): Analysis {
  const { table } = context;
  const analysis: Analysis = { variables: new Map(), captures: new Map(), dead: new Set(), declaring: new Set() };
  const { variables, captures, dead, declaring } = analysis;
  const activations: Activation[] = [];
  /** The `for` loops whose head is being visited, and the part of it. */
  const headParts = new Map<Node, string>();

  function declare(scope: Node, { parent }: Path): void {
    const level = activations.length;
    const isInLoop = activations[level - 1].loops.length > 0;
    for (const node of statementsIn(scope)) {
      if (!isLexical(node)) continue;
      for (const id of node.declarations.flatMap((declarator) => boundIdentifiers(declarator.id))) {
        const symbol = table.of(id);
        const leavesBlock = parent !== null && !("params" in parent);
        const facts = { isReady: false, isCaptured: false, isCapturedEarly: false, mayChange: false };
        variables.set(symbol, {
          symbol,
          isConstant: node.kind === "const",
          scope,
          level,
          leavesBlock,
          isInLoop,
          ...facts,
        });
      }
    }
  }

  function use(node: Identifier, variable: Variable, path: Path): void {
    const headPart = headParts.get(variable.scope);
    const isInside = activations.length > variable.level;
    // The update works on the next turn's variable, which no closure of the body has yet.
    if (isAssigned(path) && !variable.isConstant && (isInside || headPart !== "update")) variable.mayChange = true;
    if (!isInside) {
      // A node without a place may stand elsewhere too.
      if (!variable.isReady && node.start >= 0 && path.parent!.type !== "ExportSpecifier") dead.add(node);
    } else if (variable.isInLoop) {
      variable.isCaptured = true;
      variable.isCapturedEarly ||= !variable.isReady;
      variable.mayChange ||= !variable.isReady || (headPart !== undefined && !variable.isConstant);
      const { maker } = activations[variable.level];
      captures.set(maker, (captures.get(maker) ?? new Set<Variable>()).add(variable));
    }
  }

  function markReady(id: Identifier): void {
    const variable = variables.get(table.of(id));
    if (variable !== undefined) variable.isReady = true;
  }

  function enter(node: Node, path: Path): void {
    const { parent, key, depth } = path;
    if (parent?.type === "ForStatement") {
      if (key === "body") headParts.delete(parent);
      else headParts.set(parent, key);
    }
    const maker = isGuarded(path, context) ? null : makerOf(node, path);
    if (maker !== null) {
      const isLowered = context.lacks("const-and-let") ||
        ((node as FunctionNode).generator && context.lacks("generator"));
      activations.push({ depth, maker, isLowered, loops: [] });
    }
    const activation = activations.at(-1)!;
    if (isLoop(node.type)) activation.loops.push(depth);
    if (activation.isLowered) declare(node, path);
    if (node.type === "VariableDeclarator" && node.id.type !== "Identifier") {
      for (const id of boundIdentifiers(node.id)) {
        declaring.add(id);
        markReady(id);
      }
    }
    if ((node.type !== "Identifier" && node.type !== "JSXIdentifier") || key === "id" || declaring.has(node)) return;
    const variable = variables.get(table.of(node));
    if (variable !== undefined) use(node as Identifier, variable, path);
  }

  function leave(node: Node, { depth }: Path): Node {
    const activation = activations.at(-1)!;
    if (node.type === "VariableDeclarator" && node.id.type === "Identifier") markReady(node.id);
    if (activation.loops.at(-1) === depth) activation.loops.pop();
    if (activation.depth === depth) activations.pop();
    return node;
  }

  rewrite(program, { enter, leave });
  return analysis;
}

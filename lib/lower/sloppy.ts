// Sloppy code that ends up in an ES module, which is strict. A function in a block is then no longer a variable of
// the function around it, so that variable is spelled out:
//
//   if (a) { function f() {} }      if (a) { function f() {} var _f = f; }
//   f();                            _f();
//
// So it is for a target without block scopes, whose engines disagree about such functions.
//
// Where V8 hoists a function that the specification does not, this follows the specification.
import * as b from "../ast/builders.ts";
import { afterPrologue } from "../ast/directives.ts";
import type { BlockStatement, FunctionDeclaration, Identifier, Node, Program, Statement } from "../ast/nodes.ts";
import { type Path, rewrite } from "../ast/rewrite.ts";
import { statementsOf } from "../scopes/scope_contents.ts";
import { HOISTED_FROM_BLOCK, PINNED, REASSIGNED, symbolOf } from "../scopes/symbols.ts";
import { note } from "../diagnostics/messages.ts";
import type { Module } from "./module.ts";

export function lowerSloppyCode(program: Program, module: Module): Program {
  if (program.sourceType === "module") return program;
  const { format, target } = module.settings;
  if (format !== "esm") {
    const lacksBlocks = module.has("function-in-block") && target.unsupported.has("const-and-let");
    return lacksBlocks ? lowerBlockFunctions(program, module) : program;
  }
  if (module.snapshot.sloppySyntax.length > 0) program = lowerSloppySyntax(program, module);
  if (module.has("function-in-block")) program = lowerBlockFunctions(program, module);
  return lowerRedeclaredFunctions(program, module);
}

/** `for (var a = 1 in b)` becomes `for (var a in a = 1, b)`. The rest has no strict form. */
function lowerSloppySyntax(program: Program, module: Module): Program {
  const moved = new Set<string>();
  const lowered = rewrite(program, {
    leave(node) {
      if (node.type !== "ForInStatement" || node.left.type !== "VariableDeclaration") return node;
      const { id, init } = node.left.declarations[0];
      if (init === null) return node;
      moved.add(`${init.start} ${init.end}`);
      const variable = module.table.identifier(module.table.of(id as Identifier), id.start, id.end);
      return { ...node, left: b.variable("var", id, null), right: b.sequence([b.assign(variable, init), node.right]) };
    },
  });
  for (const syntax of module.snapshot.sloppySyntax) {
    if (moved.delete(`${syntax.start} ${syntax.end}`)) continue;
    module.log.error(syntax, `${syntax.description} is not allowed in the "esm" format, which is strict code`, [
      note('The "cjs" and "iife" formats can hold sloppy code.'),
    ]);
  }
  return lowered;
}

function withoutLabels(statement: Statement): Statement {
  while (statement.type === "LabeledStatement") statement = statement.body;
  return statement;
}

/** A block's function: the symbol that it has inside the block, and the declaration that gives it its value. */
interface BlockFunction {
  readonly outer: number;
  readonly inner: number;
  readonly shadowed: BlockFunction | undefined;
  readonly depth: number;
  last: FunctionDeclaration;
}

/** Strict code allows a function neither as the branch of an `if` nor after a label. */
function withPlainFunctions(node: Node, path: Path): Node | undefined {
  if (node.type === "LabeledStatement" && path.parent!.type !== "LabeledStatement") {
    const body = withoutLabels(node);
    return body.type === "FunctionDeclaration" ? body : undefined;
  }
  if (node.type !== "IfStatement") return undefined;
  const { consequent, alternate } = node;
  if (consequent.type !== "FunctionDeclaration" && alternate?.type !== "FunctionDeclaration") return undefined;
  return { ...node, consequent: b.oneStatement([consequent]), alternate: alternate && b.oneStatement([alternate]) };
}

function isFunctionBody(node: Node, path: Path): boolean {
  return node.type === "BlockStatement" && "params" in path.parent!;
}

function withSetters<Body extends Program | BlockStatement>(node: Body, setters: readonly Statement[]): Body {
  return setters.length === 0 ? node : { ...node, body: afterPrologue(node.body, setters) };
}

function lowerBlockFunctions(program: Program, module: Module): Program {
  const { table } = module;
  const visible = new Map<number, BlockFunction | undefined>();
  const open: BlockFunction[] = [];
  const hoisted = new Set<number>();
  const startsInBlock = new Set<number>();
  const fixedCatchNames = new Set(
    table.symbols.filter(({ kind, flags }) => kind === "catch" && (flags & PINNED) !== 0).map(({ name }) => name),
  );
  /** For each function that is open, the statements to put at its top. */
  const setters: Statement[][] = [[]];

  /** In `catch (f) { var f; … }` neither `f` can be renamed, so only code outside the clause can assign the variable. */
  function assignOuter({ outer, inner }: BlockFunction): Statement[] {
    const variable = table.identifier(outer);
    const { name, flags } = table.symbols[outer];
    if ((flags & PINNED) === 0 || !fixedCatchNames.has(name)) {
      return [b.variable("var", variable, table.identifier(inner))];
    }
    const setter = table.identifier(table.create(`_set_${name}`));
    const value = table.identifier(table.create("_value", "parameter"));
    const body = b.block([b.expressionStatement(b.assign(variable, value))]);
    setters.at(-1)!.push(b.variable("var", setter, b.functionExpression(null, [value], body)));
    return [b.variable("var", variable, null), b.expressionStatement(b.call(setter, [table.identifier(inner)]))];
  }

  function enterBlock(statements: readonly Statement[], depth: number): void {
    for (const statement of statements) {
      const node = withoutLabels(statement);
      if (node.type !== "FunctionDeclaration") continue;
      const outer = table.of(node.id!);
      const shadowed = visible.get(outer);
      if (shadowed?.depth === depth) {
        shadowed.last = node;
        continue;
      }
      const { name, flags } = table.symbols[outer];
      // `eval` would look for both variables under one name, so there the function stays as it is.
      const isSeenByEval = (flags & PINNED) !== 0 && module.has("direct-eval");
      const isSplit = (flags & HOISTED_FROM_BLOCK) !== 0 && !isSeenByEval;
      const inner = isSplit ? table.create(name, "function", REASSIGNED) : outer;
      if (isSplit) hoisted.add(outer);
      open.push({ outer, inner, shadowed, depth, last: node });
      visible.set(outer, open.at(-1));
    }
  }

  function leaveFunction(node: FunctionDeclaration, entered: FunctionDeclaration): Statement | Statement[] {
    const outer = table.of(entered.id!);
    const found = visible.get(outer);
    if (found === undefined) return node;
    // Strict code allows a block only one function of a name, and the last one wins.
    const statements: Statement[] = found.last === entered ? [node] : [];
    if (found.inner === outer) return statements;
    if (table.symbols[outer].start === entered.id!.start) startsInBlock.add(outer);
    return [...statements, ...assignOuter(found)];
  }

  const lowered = rewrite(program, {
    enter(node, path) {
      // The scope of a `switch` starts after its discriminant.
      if (node.type === "SwitchCase" && path.index === 0) enterBlock(statementsOf(path.parent!), path.depth - 1);
      if (isFunctionBody(node, path)) setters.push([]);
      else if (node.type === "BlockStatement") enterBlock(node.body, path.depth);
      return withPlainFunctions(node, path);
    },
    leave(node, path, entered) {
      while (open.length > 0 && open.at(-1)!.depth === path.depth) {
        const { outer, shadowed } = open.pop()!;
        visible.set(outer, shadowed);
      }
      if (isFunctionBody(node, path)) return withSetters(node as BlockStatement, setters.pop()!);
      if (node.type === "FunctionDeclaration") return leaveFunction(node, entered as FunctionDeclaration);
      if (node.type !== "Identifier" && node.type !== "JSXIdentifier") return node;
      const found = visible.get(table.of(node));
      return found === undefined || found.inner === found.outer ? node : { ...node, reference: -found.inner };
    },
  });

  for (const symbol of hoisted) {
    const { name, flags } = table.symbols[symbol];
    // The variable gives way where it can, so that the function keeps its `name`.
    const newName = startsInBlock.has(symbol) && (flags & PINNED) === 0 ? `_${name}` : name;
    table.update(symbol, { name: newName, kind: "var", flags: flags & ~HOISTED_FROM_BLOCK });
  }
  return withSetters(lowered, setters[0]);
}

/** At the top of a module a function may not share its name with a `var` or another function, but a `var` may. */
function lowerRedeclaredFunctions(program: Program, module: Module): Program {
  const { bindings } = module.snapshot;
  const isRedeclared = (node: Statement): node is FunctionDeclaration =>
    node.type === "FunctionDeclaration" &&
    ((bindings.symbols[symbolOf(bindings, node.id!)]?.flags ?? 0) & REASSIGNED) !== 0;
  if (!program.body.some(isRedeclared)) return program;

  const variables = program.body.filter(isRedeclared).map((node) => {
    module.table.update(module.table.of(node.id!), { kind: "var" });
    const value = b.functionExpression(null, node.params, node.body, node, node.start, node.end);
    return b.variable("var", node.id!, value, node.start, node.end);
  });
  return { ...program, body: afterPrologue(program.body.filter((node) => !isRedeclared(node)), variables) };
}

//   { using a = b; c; }      { _resources = __resources();
//                              try { const a = _resources.add(b); c; }
//                              catch (_error) { _resources.fail(_error); }
//                              finally { _resources.dispose(); } }
//
// With `await using`, `dispose` stops at each promise:
//
//   finally { while (_resources.dispose()) try { await _resources.pending; } catch (_error) { _resources.fail(_error); } }
//
// It happens on the way in, so that the `await`s it adds are lowered in the same pass.
import * as b from "../../ast/builders.ts";
import type { CatchClause, Identifier, Node, Statement, VariableDeclaration } from "../../ast/nodes.ts";
import type { Path } from "../../ast/rewrite.ts";
import { REASSIGNED } from "../../scopes/symbols.ts";
import { named } from "../pass/naming.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";
import { blockAfter, peelLabels, splitDirectives, statement, withLabels } from "../pass/statements.ts";
import { callMethod } from "../pass/values.ts";
import { hoistTopLevel } from "./using_top_level.ts";

export function isUsing(node: Node | null): node is VariableDeclaration {
  return node?.type === "VariableDeclaration" && (node.kind === "using" || node.kind === "await using");
}

/** The resources of one scope. */
interface Scope {
  readonly resources: Identifier;
  isAsync: boolean;
}

/** `using a = b` as a `const` that adds its value to the scope. Any other statement is left as it is. */
function acquire(node: Statement, scope: Scope, context: Context): Statement {
  if (!isUsing(node)) return node;
  const { table } = context;
  const isAsync = node.kind === "await using";
  scope.isAsync ||= isAsync;
  const declarations = node.declarations.map((declarator) => {
    const id = declarator.id as Identifier;
    table.update(table.of(id), { kind: "const" });
    const value = named(declarator.init!, b.literal(id.name));
    return { ...declarator, init: callMethod(scope.resources, isAsync ? "addAsync" : "add", [value]) };
  });
  return { ...node, kind: "const", declarations };
}

/** Runs `body`, and then disposes of what it has added to the scope. */
function guard(body: readonly Statement[], { resources, isAsync }: Scope, context: Context): Statement[] {
  const handler = (): CatchClause => {
    const error = context.table.identifier(context.table.create("_error", "catch"));
    return b.catchClause(error, b.block([statement(callMethod(resources, "fail", [error]))]));
  };
  const dispose = callMethod(resources, "dispose");
  const wait = b.block([statement(b.awaitExpression(b.dot(resources, "pending")))]);
  const finish = isAsync ? b.whileStatement(dispose, b.tryStatement(wait, handler(), null)) : statement(dispose);
  return [
    statement(b.assign(resources, context.call("__resources", []))),
    b.tryStatement(b.block(body), handler(), b.block([finish])),
  ];
}

/** At the top of a body a function may share its name with a `var` or a parameter. Under a `try` it may not. */
function withVariableFunctions(body: readonly Statement[], { table }: Context): Statement[] {
  const [functions, others]: Statement[][] = [[], []];
  for (const node of body) {
    if (node.type !== "FunctionDeclaration" || (table.info(node.id!).flags & REASSIGNED) === 0) others.push(node);
    else functions.push(b.variable("var", node.id!, { ...node, type: "FunctionExpression", id: null }));
  }
  return [...functions, ...others];
}

export function using(context: Context): Rules {
  const { frames, table } = context;
  const openScope = (): Scope => ({ resources: frames.temporary("_resources"), isAsync: false });

  function lowerBlock<Block extends { readonly body: readonly Statement[] }>(node: Block, path: Path): Block {
    if (!node.body.some(isUsing)) return node;
    const scope = openScope();
    const [directives, rest] = splitDirectives(node.body);
    const isBody = path.parent!.type === "ClassBody" || "params" in path.parent!;
    const body = (isBody ? withVariableFunctions(rest, context) : rest).map((inner) => acquire(inner, scope, context));
    return { ...node, body: [...directives, ...guard(body, scope, context)] };
  }

  function lowerLoop(node: Statement): Statement {
    const { labels, body: loop } = peelLabels(node);
    if (loop.type !== "ForStatement" || !isUsing(loop.init)) return node;
    const scope = openScope();
    const init = acquire(loop.init, scope, context) as VariableDeclaration;
    return b.block(guard([withLabels(labels, { ...loop, init })], scope, context), node.start, node.end);
  }

  return {
    enter: {
      BlockStatement: lowerBlock,
      StaticBlock: lowerBlock,
      ForStatement: lowerLoop,
      LabeledStatement: (node, { parent }) => parent!.type === "LabeledStatement" ? node : lowerLoop(node),
      ForOfStatement(node) {
        if (!isUsing(node.left)) return;
        const item = table.identifier(table.create("_item", "const"));
        const first = { ...node.left, declarations: [{ ...node.left.declarations[0], init: item }] };
        return { ...node, left: b.variable("const", item, null), body: blockAfter(first, node.body) };
      },
      Program(node) {
        const first = node.body.findIndex(isUsing);
        if (first === -1) return;
        const scope = openScope();
        const rest = node.body.slice(first).map((inner) => acquire(inner, scope, context));
        const { before, guarded, after } = hoistTopLevel(rest, context);
        return {
          ...node,
          body: [...node.body.slice(0, first), ...before, ...guard(guarded, scope, context), ...after],
        };
      },
    },
  };
}

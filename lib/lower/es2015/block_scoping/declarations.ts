// Makes a `let` of whatever else is scoped to a block, so that the pass that lowers `let` has one thing to think about.
//
//   { a(); function a() {} }              { let a = function () {}; a(); }
//   switch (a) { case 1: let b; }         { switch (a) { case 1: let b; } }
//   catch (a) {}                          catch (_error) { let a = _error; }      in a generator that is lowered
import * as b from "../../../ast/builders.ts";
import type { ClassDeclaration, FunctionDeclaration, Statement } from "../../../ast/nodes.ts";
import { rewrite } from "../../../ast/rewrite.ts";
import { GENERATED, HOISTED_FROM_BLOCK, PINNED, REASSIGNED } from "../../../scopes/symbols.ts";
import type { Context } from "../../pass/context.ts";
import type { Rules } from "../../pass/pass.ts";
import { blockAfter } from "../../pass/statements.ts";

const isFunction = (node: Statement): node is FunctionDeclaration => node.type === "FunctionDeclaration";

function functionAsVariable(node: FunctionDeclaration, { table }: Context): Statement {
  const { flags } = table.info(node.id!);
  const kind = flags & HOISTED_FROM_BLOCK ? "var" : "let";
  table.update(table.of(node.id!), { kind, flags: flags & ~HOISTED_FROM_BLOCK });
  const value = b.functionExpression(null, node.params, node.body, node, node.start, node.end);
  return b.variable(kind, node.id!, value, node.start, node.end);
}

/** For a target that has classes. The name inside the class is another variable. */
function classAsVariable(node: ClassDeclaration, { table }: Context): Statement {
  const outer = table.of(node.id!);
  const inner = table.create(node.id!.name, "self");
  table.update(outer, { kind: "let" });
  const value = rewrite(b.classExpression(node.id, node.superClass, node.body, node.start, node.end, node.decorators), {
    leave: (part) => part.type === "Identifier" && table.of(part) === outer ? { ...part, reference: -inner } : part,
  });
  return b.variable("let", node.id!, value, node.start, node.end);
}

export function blockDeclarations(context: Context): Rules {
  const { frames, table } = context;
  const isLowered = (): boolean => context.lacksHere("const-and-let");
  const variablesFor = (body: readonly Statement[]): Statement[] =>
    body.filter(isFunction).map((node) => functionAsVariable(node, context));
  const withoutFunctions = (body: readonly Statement[]): Statement[] => body.filter((node) => !isFunction(node));
  return {
    leave: {
      BlockStatement(node, { parent }) {
        if ("params" in parent! || !isLowered() || !node.body.some(isFunction)) return;
        return { ...node, body: [...variablesFor(node.body), ...withoutFunctions(node.body)] };
      },
      SwitchStatement(node) {
        const statements = isLowered() ? node.cases.flatMap(({ consequent }) => consequent) : [];
        if (
          !statements.some((inner) =>
            isFunction(inner) || (inner.type === "VariableDeclaration" && inner.kind !== "var")
          )
        ) return;
        const cases = node.cases.map((part) => ({ ...part, consequent: withoutFunctions(part.consequent) }));
        return b.block([...variablesFor(statements), { ...node, cases }], node.start, node.end);
      },
      ClassDeclaration(node) {
        const mustMove = context.isInLoweredGenerator || (isLowered() && frames.current.kind === "loop-body");
        return mustMove ? classAsVariable(node, context) : node;
      },
      CatchClause(node) {
        if (node.param?.type !== "Identifier" || !context.isInLoweredGenerator) return;
        const { flags } = table.info(node.param);
        if ((flags & GENERATED) !== 0 || (flags & (PINNED | REASSIGNED)) === (PINNED | REASSIGNED)) return;
        table.update(table.of(node.param), { kind: "let" });
        const error = table.identifier(table.create("_error", "catch"));
        return { ...node, param: error, body: blockAfter(b.variable("let", node.param, error), node.body) };
      },
    },
  };
}

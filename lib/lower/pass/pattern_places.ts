// Splits patterns wherever they stand, but among parameters.
//
//   const { a, ...b } = c;            const _source = c, { a } = _source, b = __objectRest(_source, ["a"]);
//   for (const { ...a } of b) c;      for (const _item of b) { const a = __objectRest(_item, []); c; }
import * as b from "../../ast/builders.ts";
import type {
  Expression,
  ForInStatement,
  ForOfStatement,
  Identifier,
  Node,
  Statement,
  VariableDeclaration,
  VariableDeclarator,
  VariableKind,
} from "../../ast/nodes.ts";
import { boundIdentifiers, declaredIdentifiers } from "../../ast/patterns.ts";
import { REASSIGNED } from "../../scopes/symbols.ts";
import type { Context } from "./context.ts";
import { unnamed } from "./naming.ts";
import type { Rules } from "./pass.ts";
import type { Step } from "./patterns.ts";
import { blockAfter, exportNames, statement } from "./statements.ts";

export interface Splitter {
  mustSplit(pattern: Node): boolean;
  /** The steps that do what `step` does. `temporary` gives a variable that one of them will assign. */
  split(step: Step, temporary: (name: string) => Identifier): Step[];
}

export function patternPlaces({ mustSplit, split }: Splitter, context: Context): Rules {
  const { table, frames } = context;
  const variable = (name: string, kind: VariableKind) =>
    table.identifier(
      table.create(name, kind === "let" || kind === "var" ? kind : "const", kind === "var" ? REASSIGNED : 0),
    );

  function declarators(step: Step, kind: VariableKind): VariableDeclarator[] {
    return split(step, (name) => variable(name, kind))
      .map(({ target, value }) => b.declarator(target, value, target.start, target.end));
  }

  function assignments(step: Step): Expression[] {
    return split(step, (name) => frames.temporary(name))
      .map(({ target, value }) => b.assign(target, value, target.start, target.end));
  }

  function splitDeclaration(node: VariableDeclaration): VariableDeclaration {
    if (!node.declarations.some(({ id }) => mustSplit(id))) return node;
    const declarations = node.declarations.flatMap((part) =>
      mustSplit(part.id) ? declarators({ target: part.id, value: part.init! }, node.kind) : [part]
    );
    return { ...node, declarations };
  }

  function splitLoopHead(node: ForInStatement | ForOfStatement): Statement | void {
    const { left } = node;
    const target = left.type === "VariableDeclaration" ? left.declarations[0].id : left;
    if (!mustSplit(target)) return;
    const kind = left.type === "VariableDeclaration" ? left.kind : "var";
    const value = variable("_item", kind);
    const first = left.type === "VariableDeclaration"
      ? b.variableDeclaration(kind, declarators({ target, value }, kind))
      : statement(b.commas(assignments({ target, value })));
    return { ...node, left: b.variable(kind, value, null), body: blockAfter(first, node.body) };
  }

  return {
    leave: {
      ForInStatement: splitLoopHead,
      ForOfStatement: splitLoopHead,
      VariableDeclaration: (node, { key }) => key === "left" || key === "declaration" ? node : splitDeclaration(node),
      ExportNamedDeclaration(node) {
        if (node.declaration?.type !== "VariableDeclaration") return;
        const split = splitDeclaration(node.declaration);
        return split === node.declaration ? node : [split, exportNames(declaredIdentifiers(node))];
      },
      AssignmentExpression({ left: target, right, start, end }, path) {
        if (!mustSplit(target)) return;
        if (path.parent!.type === "ExpressionStatement") {
          return b.commas(assignments({ target, value: right }), start, end);
        }
        const value = frames.temporary();
        return b.sequence([b.assign(value, unnamed(right)), ...assignments({ target, value }), value], start, end);
      },
      CatchClause(node) {
        if (node.param === null || !mustSplit(node.param)) return;
        for (const id of boundIdentifiers(node.param)) table.update(table.of(id), { kind: "let" });
        const value = table.identifier(table.create("_error", "catch"));
        const first = b.variableDeclaration("let", declarators({ target: node.param, value }, "let"));
        return { ...node, param: value, body: blockAfter(first, node.body) };
      },
    },
  };
}

// Object rest, and ES2016's patterns under an array rest, wherever a pattern can stand.
//
//   const { a, ...b } = c;            const _source = c, { a } = _source, b = __objectRest(_source, ["a"]);
//   for (const { ...a } of b) c;      for (const _item of b) { const a = __objectRest(_item, []); c; }
//   function f(...[a]) {}             function f(..._argument) { var [a] = _argument; }
import * as b from "../../ast/builders.ts";
import type {
  Expression,
  ForInStatement,
  ForOfStatement,
  FunctionNode,
  Node,
  Statement,
  VariableDeclaration,
  VariableDeclarator,
  VariableKind,
} from "../../ast/nodes.ts";
import { boundIdentifiers, declaredIdentifiers } from "../../ast/patterns.ts";
import { REASSIGNED } from "../../scopes/symbols.ts";
import { unnamed } from "../pass/naming.ts";
import type { Context } from "../pass/context.ts";
import { moveParameters, splitGeneratorParameters } from "../pass/parameters.ts";
import { forFunctions, type Rules } from "../pass/pass.ts";
import { splitPattern, type Step } from "../pass/patterns.ts";
import { blockAfter, exportNames, statement } from "../pass/statements.ts";

/** Adds to `marked`, from the inside out, each pattern that is or holds one that the target cannot parse. */
function markingRules(marked: Set<Node | null>, context: Context): Rules["leave"] {
  const mark = (node: Node, isMarked: boolean): void => void (isMarked && marked.add(node));
  return {
    RestElement(node, path) {
      const isNested = node.argument.type === "ArrayPattern" || node.argument.type === "ObjectPattern";
      const isMissing = path.parent!.type === "ObjectPattern"
        ? context.lacks("object-rest-spread")
        : isNested && context.lacks("nested-rest-binding");
      mark(node, isMissing || marked.has(node.argument));
    },
    AssignmentPattern: (node) => mark(node, marked.has(node.left)),
    ArrayPattern: (node) => mark(node, node.elements.some((element) => marked.has(element))),
    ObjectPattern: (node) =>
      mark(node, node.properties.some((part) => marked.has(part.type === "Property" ? part.value : part))),
  };
}

export function restPatterns(context: Context): Rules {
  const { table, frames } = context;
  const marked = new Set<Node | null>();
  const mustSplit = (pattern: Node): boolean => marked.has(pattern);
  const variable = (name: string, kind: VariableKind) =>
    table.identifier(
      table.create(name, kind === "let" || kind === "var" ? kind : "const", kind === "var" ? REASSIGNED : 0),
    );

  function declarators(step: Step, kind: VariableKind): VariableDeclarator[] {
    return splitPattern(step, { mustSplit, temporary: (name) => variable(name, kind) }, context)
      .map(({ target, value }) => b.declarator(target, value, target.start, target.end));
  }

  function assignments(step: Step): Expression[] {
    return splitPattern(step, { mustSplit, temporary: (name) => frames.temporary(name) }, context)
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
      ...markingRules(marked, context),
      ...forFunctions((node: FunctionNode) => {
        if (!node.params.some(mustSplit)) return;
        return (node.generator ? splitGeneratorParameters : moveParameters)(node, mustSplit, context);
      }),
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

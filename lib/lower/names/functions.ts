// `keepNames` for functions. Classes are named where they are lowered.
//
//   const a = () => {};          const a = __keepName(() => {}, "a");
//   g(); function f() {}         __keepName(f, "f"); g(); function f() {}
//
// The statement goes to the top of the scope because the function is hoisted there. Tree shaking takes it for a part
// of the declaration.
import * as b from "../../ast/builders.ts";
import type {
  ArrowFunctionExpression,
  Expression,
  FunctionExpression,
  Identifier,
  Statement,
} from "../../ast/nodes.ts";
import type { Path } from "../../ast/rewrite.ts";
import { GENERATED } from "../../scopes/symbols.ts";
import type { Context } from "../pass/context.ts";
import type { Rules } from "../pass/pass.ts";
import { peelLabels, prepend, statement } from "../pass/statements.ts";
import { inferredName, isNameAtRisk, namingVariable } from "../pass/naming.ts";

/** The name of an anonymous function or class at `path`, if the source gave it one that renaming could change. */
export function nameToKeep(path: Path, { table }: Context): string | null {
  const variable = namingVariable(path);
  if (variable !== null && (table.info(variable).flags & GENERATED) !== 0) return null;
  return isNameAtRisk(path) ? inferredName(path) : null;
}

export function keepFunctionNames(context: Context): Rules {
  const { table } = context;
  let defaultExport: Identifier | null = null;

  function namingCalls(body: readonly Statement[]): Expression[] {
    const calls: Expression[] = [];
    for (const node of body) {
      const isExport = node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration";
      const inner = isExport ? node.declaration : node.type === "LabeledStatement" ? peelLabels(node).body : node;
      if (inner?.type !== "FunctionDeclaration") continue;
      const id = inner.id!;
      const name = b.literal(id === defaultExport ? "default" : id.name);
      calls.push(context.call("__keepName", [table.identifier(table.of(id)), name]));
    }
    return calls;
  }

  function nameDeclarations<Node extends { readonly body: readonly Statement[] }>(node: Node): Node {
    const calls = namingCalls(node.body);
    return calls.length === 0 ? node : { ...node, body: prepend(node.body, calls.map(statement)) };
  }

  function nameExpression(node: FunctionExpression | ArrowFunctionExpression, path: Path): Expression {
    const name = path.parent!.type === "MethodDefinition" ? null : node.id?.name ?? nameToKeep(path, context);
    return name === null ? node : context.pureCall("__keepName", [node, b.literal(name)], node);
  }

  return {
    leave: {
      Program: nameDeclarations,
      BlockStatement: nameDeclarations,
      StaticBlock: nameDeclarations,
      FunctionExpression: nameExpression,
      ArrowFunctionExpression: nameExpression,
      FunctionDeclaration(node, path) {
        if (path.parent!.type === "IfStatement") return nameDeclarations(b.block([node], node.start, node.end));
        if (node.id !== null) return;
        return { ...node, id: defaultExport = table.identifier(table.create("_default", "function")) };
      },
      // The cases share one scope, and the first test is the only code that is sure to run in it.
      SwitchStatement(node) {
        const calls = namingCalls(node.cases.flatMap(({ consequent }) => consequent));
        if (calls.length === 0) return;
        const first = node.cases.find(({ test }) => test !== null) ?? node.cases[0];
        const naming = first.test === null
          ? { ...first, consequent: [...calls.map(statement), ...first.consequent] }
          : { ...first, test: b.sequence([...calls, first.test]) };
        return { ...node, cases: node.cases.map((other) => other === first ? naming : other) };
      },
    },
  };
}

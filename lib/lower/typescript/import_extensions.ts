// `rewriteRelativeImportExtensions`: where files are compiled one by one, an import names the other's output.
//
//   import "./a.ts";      import "./a.js";
//   import(b);            import(__outputPath(b));
import * as b from "../../ast/builders.ts";
import type { Expression, Node, Program } from "../../ast/nodes.ts";
import { rewrite } from "../../ast/rewrite.ts";
import type { Module } from "../module.ts";

/** A declaration file, such as `a.d.ts` or `a.d.css.ts`, has no output. */
function outputPath(path: string): string {
  if (!/^\.\.?[\\/]/.test(path) || /\.d\.(?:[cm]ts|(?:[^\\/]*\.)?ts)$/.test(path)) return path;
  return path.replace(/\.(?:([cm]?)ts|tsx)$/, ".$1js");
}

export function rewriteImportExtensions(program: Program, module: Module): Program {
  const { typescript, bundle, loader } = module.settings;
  if (!typescript.rewriteImportExtensions || bundle) return program;

  function rewritten(path: Expression): Expression {
    const text = path.type === "TemplateLiteral" && path.expressions.length === 0
      ? path.quasis[0].value.cooked
      : path.type === "Literal" && path.value;
    if (typeof text === "string") return b.literal(outputPath(text), path.start, path.end);
    return b.call(module.table.helper("__outputPath"), [path]);
  }

  function leave(node: Node): Node {
    switch (node.type) {
      case "ImportDeclaration":
      case "ExportAllDeclaration":
      case "ExportNamedDeclaration":
      case "ImportExpression":
        return node.source === null ? node : { ...node, source: rewritten(node.source) } as Node;
      case "TSExternalModuleReference":
        return { ...node, expression: rewritten(node.expression) } as Node;
      case "CallExpression": {
        // As with `tsc`, a plain `require` counts only in JavaScript.
        const { callee, arguments: [path, ...rest] } = node;
        const isRequire = loader.startsWith("js") && callee.type === "Identifier" && callee.name === "require";
        if (!isRequire || path === undefined || path.type === "SpreadElement" || rest.length > 0) return node;
        return { ...node, arguments: [rewritten(path)] };
      }
      default:
        return node;
    }
  }

  return rewrite(program, { leave });
}

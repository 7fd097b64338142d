// What is left of TypeScript once the parser has dropped the types. A module with none of it but imports, as most
// are, has only its top-level statements looked at.
import * as b from "../../ast/builders.ts";
import type { Node, Program, Statement } from "../../ast/nodes.ts";
import { type Path, type Replacement, rewrite } from "../../ast/rewrite.ts";
import { isAmbientName } from "../../scopes/scope_contents.ts";
import type { Module } from "../module.ts";
import { Classes, type Exporter } from "./classes.ts";
import { Containers } from "./containers.ts";
import { inlinedMember, knownEnums } from "./enum_values.ts";
import { lowerEnum } from "./enums.ts";
import { isKeptRequire, lowerImportEquals, unusedSymbols, withoutUnusedImports } from "./imports.ts";
import { lowerExportInNamespace, lowerNamespace, qualified } from "./namespaces.ts";

export function lowerTypeScript(program: Program, module: Module): Program {
  if (module.snapshot.language !== "typescript") return program;
  const { useDefineForClassFields, experimentalDecorators } = module.settings.typescript;
  const hasFields = module.has("class-field") || module.has("class-static-field");
  const needsWalk = module.has("typescript-values") || (hasFields && !useDefineForClassFields) ||
    (experimentalDecorators && module.has("decorators"));

  const isUnused = unusedSymbols(module);
  program = withoutUnusedImports(program, module, isUnused);
  return needsWalk ? withExportAssignmentLast(lowerValues(program, module, isUnused), module) : program;
}

function lowerValues(program: Program, module: Module, isUnused: (symbol: number) => boolean): Program {
  const containers = new Containers(module);
  const classes = new Classes(containers);
  module.enums = knownEnums(containers);

  function lowerNode(node: Node, path: Path, entered: Node): Replacement {
    switch (node.type) {
      case "Identifier":
      case "JSXIdentifier":
        return containers.isEmpty ? node : qualified(node, path, containers);
      case "MemberExpression":
        return containers.isEmpty ? node : inlinedMember(node, entered as typeof node, path, containers);
      case "ClassExpression":
        return classes.lowerExpression(node);
      case "ExportNamedDeclaration":
      case "ExportDefaultDeclaration":
        return node.declaration === null ? node : lowerExport(node, node.declaration, path);
      default:
        // A declaration under `export` is lowered with it, since it may become several statements.
        return path.key === "declaration" ? node : lowerDeclaration(node, null) ?? node;
    }
  }

  /** `exporter` is the statement that exports it from the module, if there is one. */
  function lowerDeclaration(node: Node, exporter: Exporter): Statement[] | null {
    switch (node.type) {
      case "ClassDeclaration":
        return classes.lowerDeclaration(node, exporter);
      case "TSEnumDeclaration":
        return lowerEnum(node, exporter !== null, containers);
      case "TSModuleDeclaration":
        return isAmbientName(node.id.name) ? [] : lowerNamespace(node, exporter !== null, containers);
      case "TSImportEqualsDeclaration":
        if (isUnused(module.table.of(node.id)) && !isKeptRequire(node, module)) return [];
        if (exporter === null && containers.isAmbientEnum(containers.aliases.get(module.table.of(node.id)))) return [];
        return [lowerImportEquals(node, exporter !== null, module)];
      default:
        return null;
    }
  }

  function lowerExport(node: NonNullable<Exporter>, declaration: Node, path: Path): Replacement {
    if (path.parent!.type !== "TSModuleBlock") return lowerDeclaration(declaration, node) ?? node;
    const lowered = lowerDeclaration(declaration, null) ?? [declaration as Statement];
    return lowerExportInNamespace(declaration as Statement, lowered, containers);
  }

  return rewrite(program, {
    enter: (node, path) => classes.enter(node, path),
    leave: (node, path, entered) => classes.leave(lowerNode(node, path, entered), entered, path),
  });
}

/** `export = a` takes effect after the rest of the module, wherever it stands. */
function withExportAssignmentLast(program: Program, { table }: Module): Program {
  const node = program.body.findLast((statement) => statement.type === "TSExportAssignment");
  if (node === undefined) return program;
  const { start, end } = node;
  const assignment = b.assign(b.dot(table.global("module", start, start), "exports"), node.expression, start, end);
  const rest = program.body.filter((statement) => statement.type !== "TSExportAssignment");
  return { ...program, body: [...rest, b.expressionStatement(assignment, start, end)] };
}

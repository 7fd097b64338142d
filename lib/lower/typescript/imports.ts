// An import that nothing reads may be a type, so it goes, and `import =` becomes a variable.
//
//   import { A, b } from "c"; b();      import { b } from "c"; b();
//   import d = require("e");            const d = require("e");
import * as b from "../../ast/builders.ts";
import type {
  ExportNamedDeclaration,
  Identifier,
  ImportDeclaration,
  Node,
  Program,
  Statement,
  TSImportEqualsDeclaration,
} from "../../ast/nodes.ts";
import { statementsOf } from "../../scopes/scope_contents.ts";
import { EXPORTED, symbolOf } from "../../scopes/symbols.ts";
import { usageOf } from "../../scopes/usage.ts";
import type { Module } from "../module.ts";

/** The `a` of `a.b.c`. */
export function rootOf(name: Node): Identifier {
  while (name.type === "MemberExpression") name = name.object;
  return name as Identifier;
}

/** For each `import a = b.c` or `import a = require("b")`, what follows the `=` by the symbol of `a`. */
export function aliasTargets({ snapshot: { bindings } }: Module): Map<number, Node> {
  const targets = new Map<number, Node>();
  for (const { kind, node } of bindings.scopes) {
    if (kind !== "module" && kind !== "namespace") continue;
    for (const outer of statementsOf(node)) {
      const statement = outer.type === "ExportNamedDeclaration" ? outer.declaration : outer;
      if (statement?.type !== "TSImportEqualsDeclaration") continue;
      targets.set(symbolOf(bindings, statement.id), statement.moduleReference);
    }
  }
  return targets;
}

/** Tells the imports and aliases that no value needs. A use by an alias that is itself unused does not count. */
export function unusedSymbols(module: Module): (symbol: number) => boolean {
  const { symbols } = module.snapshot.bindings;
  const usage = usageOf(module.snapshot);
  const targets = module.has("typescript-values") ? aliasTargets(module) : null;
  const reads = targets === null ? usage.reads : usage.reads.slice();
  const isUnused = (symbol: number): boolean =>
    reads[symbol] === 0 && usage.writes[symbol] === 0 && !module.alsoUsed.has(symbol) &&
    (symbols[symbol].flags & EXPORTED) === 0 && (symbols[symbol].kind === "import" || targets?.has(symbol) === true);
  if (targets === null) return isUnused;

  const pending = [...targets.keys()].filter(isUnused);
  for (const alias of pending) {
    const reference = targets.get(alias)!;
    if (reference.type === "TSExternalModuleReference") continue;
    const target = symbolOf(module.snapshot.bindings, rootOf(reference));
    reads[target]--;
    if (targets.has(target) && isUnused(target)) pending.push(target);
  }
  return isUnused;
}

function usedImport(node: ImportDeclaration, module: Module, isUnused: (symbol: number) => boolean): Statement | null {
  const { keepImportStatements, keepImportedNames } = module.settings.typescript;
  if (node.bare) return node;
  const { bindings } = module.snapshot;
  const specifiers = keepImportedNames
    ? node.specifiers
    : node.specifiers.filter(({ local }) => !isUnused(symbolOf(bindings, local)));
  if (specifiers.length > 0) return specifiers.length === node.specifiers.length ? node : { ...node, specifiers };
  if (!keepImportStatements) return null;
  return keepImportedNames ? node : { ...node, specifiers, phase: null, bare: true };
}

/** `export { A }` names a type if the file has no value of that name. */
function valueExport(node: ExportNamedDeclaration, { snapshot: { bindings }, settings }: Module): Statement | null {
  if (node.declaration !== null) return node;
  if (node.source !== null) return node.specifiers.length > 0 || settings.typescript.keepImportStatements ? node : null;
  const specifiers = node.specifiers.filter(({ local }) =>
    local.type !== "Identifier" || bindings.symbols[symbolOf(bindings, local)].kind !== "global"
  );
  return specifiers.length === node.specifiers.length ? node : { ...node, specifiers };
}

export function withoutUnusedImports(program: Program, module: Module, isUnused: (symbol: number) => boolean): Program {
  const body: Statement[] = [];
  let isChanged = false;
  for (const statement of program.body) {
    let kept: Statement | null = statement;
    if (statement.type === "ImportDeclaration") kept = usedImport(statement, module, isUnused);
    else if (statement.type === "ExportNamedDeclaration") kept = valueExport(statement, module);
    if (kept !== null) body.push(kept);
    isChanged ||= kept !== statement;
  }
  return isChanged ? { ...program, body } : program;
}

/** The options that keep unused imports keep `import a = require("b")` too. */
export function isKeptRequire({ moduleReference }: TSImportEqualsDeclaration, { settings }: Module): boolean {
  const { keepImportStatements, keepImportedNames } = settings.typescript;
  return moduleReference.type === "TSExternalModuleReference" && (keepImportStatements || keepImportedNames);
}

export function lowerImportEquals(node: TSImportEqualsDeclaration, isExported: boolean, module: Module): Statement {
  const { id, moduleReference, start, end } = node;
  const value = moduleReference.type === "TSExternalModuleReference"
    ? b.call(module.table.global("require", moduleReference.start, moduleReference.start), [moduleReference.expression])
    : moduleReference;
  const kind = module.settings.target.unsupported.has("const-and-let") ? "var" : "const";
  const declaration = b.variable(kind, id, value, start, end);
  return isExported ? b.exportNamedDeclaration(declaration, [], null, b.PLAIN_IMPORT, start, end) : declaration;
}

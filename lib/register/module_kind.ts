// Whether a file runs as an ES module. As in Node, what counts is the syntax that is left when the types are gone.
import type { Snapshot } from "../scopes/snapshot.ts";
import type { Settings } from "../options/settings.ts";

/** "old-require" is one that cannot load an ES module through our hooks. */
export type LoadedBy = "import" | "require" | "old-require";

const COMMONJS_NAMES = ["require", "module", "exports", "__dirname", "__filename"];

export function hasModuleSyntax({ ast, features }: Snapshot): boolean {
  return features.has("import-meta") || features.has("top-level-await") ||
    ast.body.some(({ type }) => type.startsWith("Import") || type.startsWith("Export"));
}

/** `import a = require("a")` and `export = a`. */
export function hasCommonJsSyntax({ ast }: Snapshot): boolean {
  return ast.body.some((node) =>
    node.type === "TSExportAssignment" ||
    (node.type === "TSImportEqualsDeclaration" && node.moduleReference.type === "TSExternalModuleReference")
  );
}

/** Code that was written for `tsc` to turn into CommonJS mixes `import` with names that no ES module has. */
function needsCommonJsNames({ bindings, source }: Snapshot): boolean {
  const used = COMMONJS_NAMES.filter((name) => bindings.globals.has(name));
  return used.length > 0 && !used.some((name) => source.text.includes(`typeof ${name}`));
}

/** `const require` is a syntax error in CommonJS, so Node takes it for the sign of a module. */
function redeclaresCommonJsName({ bindings }: Snapshot): boolean {
  return bindings.symbols.some(({ scope, kind, name }) =>
    scope === 0 && ["let", "const", "class"].includes(kind) && COMMONJS_NAMES.includes(name)
  );
}

export function runsAsModule(parsed: Snapshot, { moduleType }: Settings, loadedBy: LoadedBy): boolean {
  if (moduleType === "commonjs" || loadedBy === "old-require" || hasCommonJsSyntax(parsed)) return false;
  if (moduleType === "module") return true;
  if (!hasModuleSyntax(parsed)) return redeclaresCommonJsName(parsed);
  return !(loadedBy === "require" && needsCommonJsNames(parsed));
}

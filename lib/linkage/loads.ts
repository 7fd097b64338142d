// Decides how closely a module's `import()`, `require()` and `exports` are looked at. Most modules need no look.
import type { Settings } from "../options/settings.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import type { SymbolTable } from "../scopes/symbols.ts";
import { type PlainModule, plainModuleOf } from "./common_js/plain.ts";
import { splitStatements } from "./common_js/statements.ts";
import { Holders } from "./holders.ts";

interface Survey {
  readonly holders: Holders | null;
  readonly plain: PlainModule | null;
}

const NOTHING: Survey = { holders: null, plain: null };

/**
 * Names that are minified are all holes or out of the linker's reach, so only then can a variable leave its wrapper
 * without the module's being printed again. `exports.a = () => {}` gives the function no name, as `var a` would.
 */
function mayBePlain({ ast, bindings: { globals, symbols }, features }: Snapshot, settings: Settings): boolean {
  if (!settings.minifyIdentifiers || settings.keepNames || settings.moduleType === "module") return false;
  // A module is outlined again once its properties have their final names, and must then have the same parts.
  if (settings.mangleProps !== null) return false;
  if (ast.sourceType === "module" || features.has("import-meta") || globals.has("arguments")) return false;
  // Lowering and `inject` may have added imports to a script.
  return (globals.has("exports") || globals.has("module")) &&
    ast.body.every(({ type }) => type !== "ImportDeclaration") &&
    !symbols.some(({ name, scope, kind }) => scope === 0 && kind !== "global" && /^(exports|module)$/.test(name));
}

export function surveyLoads(snapshot: Snapshot, table: SymbolTable, settings: Settings): Survey {
  const { ast: { body }, features, bindings: { globals } } = snapshot;
  // Any file that `preserveModules` writes may be imported from outside.
  if (features.has("direct-eval") || features.has("with") || settings.preserveModules) return NOTHING;
  if (!mayBePlain(snapshot, settings)) {
    const loads = features.has("dynamic-import") || (settings.minifyIdentifiers && globals.has("require"));
    return loads ? { holders: new Holders(body, table), plain: null } : NOTHING;
  }
  const statements = splitStatements(body);
  const holders = new Holders(statements, table);
  return { holders, plain: plainModuleOf(statements, holders, table) };
}

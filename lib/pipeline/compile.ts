// The stages that a module goes through alone, before anything is known of the others.
import * as b from "../ast/builders.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { GENERATED, PINNED, SymbolTable } from "../scopes/symbols.ts";
import { hasErrors } from "../diagnostics/messages.ts";
import { lowerLanguage } from "../lower/language.ts";
import { settleBranches } from "../mangle/settle_branches.ts";
import type { PropertyUsage } from "../mangle/property_names.ts";
import { markProperties } from "../mangle/properties.ts";
import type { Settings } from "../options/settings.ts";
import type { Extras } from "./extras.ts";
import { inlineHelpers, prepend } from "./helpers.ts";

const NO_NODE = b.emptyStatement();

export interface Compiled {
  readonly snapshot: Snapshot;
  /** Null without `mangleProps`. */
  readonly properties: PropertyUsage | null;
  /** The settings to go on with. Their format is "preserve" only if the module needs no linking. */
  readonly settings: Settings;
}

/**
 * Bundling, shaking, injecting and exporting data are the linker's work. When no format was asked for, a module that needs
 * them is linked in the format that it is written in.
 */
function withFormat(snapshot: Snapshot, settings: Settings): Settings {
  const isBundledModule = settings.bundle && snapshot.ast.sourceType === "module";
  const needsLinking = isBundledModule || settings.treeShaking || settings.inject.length > 0 ||
    snapshot.language === "data";
  if (settings.format !== "preserve" || !needsLinking) return settings;
  return { ...settings, format: snapshot.ast.sourceType === "module" ? "esm" : "cjs" };
}

function withImports(snapshot: Snapshot, specifiers: readonly string[]): Snapshot {
  return prepend(snapshot, specifiers.map((specifier) => b.importDeclaration([], b.literal(specifier))));
}

/** A script that is linked only to be shaken or injected into is still a script, whose top-level names are globals. */
function withGlobalNamesKept(snapshot: Snapshot): Snapshot {
  const table = new SymbolTable(snapshot.bindings);
  snapshot.bindings.symbols.forEach(({ scope, kind, flags }, symbol) => {
    if (scope === 0 && kind !== "global" && (flags & GENERATED) === 0) table.update(symbol, { flags: flags | PINNED });
  });
  return { ...snapshot, bindings: table.finish() };
}

/**
 * Scopes point into the tree as it was parsed, and would keep it all alive. From here on, they are asked only whether
 * the module, or a function in a block, is in strict code.
 */
function withoutParsedTree(snapshot: Snapshot): Snapshot {
  const { bindings, features } = snapshot;
  const needed = features.has("function-in-block") ? bindings.scopes : bindings.scopes.slice(0, 1);
  return { ...snapshot, bindings: { ...bindings, scopes: needed.map((scope) => ({ ...scope, node: NO_NODE })) } };
}

/** Lowers and mangles a parsed module. `prelude` names the modules that must run before it. */
export function compile(parsed: Snapshot, given: Settings, extras: Extras, prelude: readonly string[] = []): Compiled {
  const { lower = lowerLanguage, mangle = settleBranches } = extras;
  const settings = withFormat(parsed, given);
  if (hasErrors(parsed.messages)) return { snapshot: parsed, properties: null, settings };
  const marked = settings.mangleProps === null
    ? { snapshot: parsed, properties: null }
    : markProperties(parsed, settings);

  let snapshot = lower(marked.snapshot, settings, extras.es5);
  if (hasErrors(snapshot.messages)) return { snapshot, properties: null, settings };
  if (settings.reportsComponents) snapshot = extras.refresh!(snapshot);
  if (given.format === "preserve" && settings.format === "cjs") snapshot = withGlobalNamesKept(snapshot);
  if (prelude.length > 0) snapshot = withImports(snapshot, prelude);
  const staysScript = given.format === "preserve" && snapshot.ast.sourceType === "script";
  if (settings.format === "preserve" && !staysScript) snapshot = inlineHelpers(snapshot, settings, extras);
  snapshot = mangle(snapshot, settings);
  // Vite moves the helpers of a script into its wrapper, so they must share no statement with it, or be in a runtime
  // module, whose names the wrapper could not avoid.
  if (staysScript) snapshot = inlineHelpers(snapshot, settings, extras, mangle);
  return { snapshot: withoutParsedTree(snapshot), properties: marked.properties, settings };
}

// The `import` and `export` statements of a chunk in the "esm" format.
import type { OutputReference } from "../../linkage/plan.ts";
import type { ExternalVariable } from "../bind/bind.ts";
import type { Draft } from "./draft.ts";
import { sourceText } from "./formats.ts";
import { hasOwnHelpers } from "./helpers.ts";
import { checkModuleName } from "../messages.ts";
import { CHUNK_LOCAL, type Group, type Module, NAMESPACE, type Variable } from "../model.ts";
import type { Piece, Text } from "./text.ts";

export type Names = ReadonlyMap<Variable, string>;

/** The variables that a chunk takes from each chunk or external that it imports, in order. */
export type Imported = ReadonlyMap<Group | Module, readonly Variable[]>;

export function importedVariables({ group, mentions, unit, binder }: Draft, stars: readonly Module[]): Imported {
  const { runtime } = binder.graph;
  const imported = new Map<Group | Module, Variable[]>([...group.imports, ...stars].map((source) => [source, []]));
  const ownsHelpers = hasOwnHelpers(group);
  for (const variable of mentions.keys()) {
    if (variable.slot === CHUNK_LOCAL || (ownsHelpers && variable.owner === runtime)) continue;
    const source = unit.kept.get(variable.owner)!.group ?? variable.owner;
    if (source === group) continue;
    if (!imported.has(source)) imported.set(source, []);
    imported.get(source)!.push(variable);
  }
  // A preserved module may call a helper between two of its imports, or be called before the last of them.
  const helpers = group.kind === "preserved" ? unit.kept.get(runtime)?.group : null;
  return helpers && imported.has(helpers) ? new Map([[helpers, []], ...imported]) : imported;
}

/** `a`, or `a as b`. */
function specifier({ binder, write: { code, key } }: Draft, first: string, second: string): Text {
  checkModuleName(binder.graph, first);
  checkModuleName(binder.graph, second);
  return first === second ? [key(first)] : code`${key(first)} as ${key(second)}`;
}

export function chunkImport(draft: Draft, chunk: OutputReference, pairs: readonly (readonly [string, string])[]): Text {
  const { code, list } = draft.write;
  draft.imports.push({ target: chunk, kind: "import-statement" });
  if (pairs.length === 0) return code`import ${chunk};\n`;
  return code`import { ${list(pairs.map(([exported, local]) => specifier(draft, exported, local)))} } from ${chunk};\n`;
}

function externalImport(draft: Draft, module: Module, variables: readonly Variable[], names: Names): Text {
  const { code, list } = draft.write;
  const { phase } = module.external!.record;
  const source = sourceText(draft, module);
  if (phase === "source" && variables.length > 0) return code`import source ${variables[0]} from ${source};\n`;
  const keyword = phase === "defer" ? "import defer" : "import";
  const namespace = variables.find(({ slot }) => slot === NAMESPACE);
  const named = variables.filter(({ slot }) => slot !== NAMESPACE) as ExternalVariable[];
  const byDefault = named.find(({ exportName }) => exportName === "default");
  const specifiers = named.filter((variable) => variable !== byDefault)
    .map((variable) => specifier(draft, variable.exportName, names.get(variable)!));

  const pieces: Piece[] = namespace === undefined ? [] : [...code`${keyword} * as ${namespace} from ${source};\n`];
  if (byDefault !== undefined && specifiers.length > 0) {
    return code`${pieces}import ${byDefault}, { ${list(specifiers)} } from ${source};\n`;
  }
  if (byDefault !== undefined) return code`${pieces}import ${byDefault} from ${source};\n`;
  if (specifiers.length > 0) return code`${pieces}import { ${list(specifiers)} } from ${source};\n`;
  // Without its binding, an import with a phase must not become one that runs the module.
  return pieces.length > 0 || phase !== null ? pieces : code`import ${source};\n`;
}

/** All that a chunk says about one external. `export *` runs it too, so it takes the place of a bare import. */
export function externalStatements(
  draft: Draft,
  module: Module,
  variables: readonly Variable[],
  names: Names,
  isStar: boolean,
): Text {
  draft.imports.push({ target: module.external!.path, kind: "import-statement" });
  const imports = isStar && variables.length === 0 ? [] : externalImport(draft, module, variables, names);
  return isStar ? draft.write.code`${imports}export * from ${sourceText(draft, module)};\n` : imports;
}

export function exportList(draft: Draft, exports: readonly (readonly [string, Variable])[], names: Names): Text {
  if (exports.length === 0) return [];
  const { code, list } = draft.write;
  return code`export {${
    list(exports.map(([name, variable]) => specifier(draft, names.get(variable)!, name)), "block")
  }};\n`;
}

// The summary that the rest of linking sees of a module, once it is known which CommonJS becomes an ES module. Parts
// and references keep their numbers, so a plan fits the module's template either way.
import { HAS_EFFECTS, type ImportRecord, IS_READ_AT_LOAD, type Parts, READS_STATE } from "../../linkage/summary.ts";
import type { LinkModule, Resolution } from "../types.ts";
import { isDefaultWhole, type Plain, plainAt, type Plains } from "./model.ts";

const UNWANTED: Resolution = { kind: "unwanted" };

const ADDED_IMPORT: ImportRecord = {
  kind: "import-statement",
  path: "",
  start: 0,
  end: 0,
  attributes: {},
  attributesKeyword: "with",
  phase: null,
  isBare: true,
  isOptional: false,
  isGlob: false,
  mustBeExternal: false,
};

function resolutionTo({ index }: Plain): Resolution {
  return { kind: "module", module: index };
}

/** An importer names the module at the end of the forwards, and a default import that is all of it is a namespace. */
export function importerView(module: LinkModule, plains: Plains): LinkModule {
  const { summary } = module;
  const liftedAt = (record: number) => {
    const target = plainAt(plains, module, record);
    return target?.isLifted ? target : undefined;
  };
  if (!module.resolutions.some((_, record) => liftedAt(record))) return module;
  const { references } = summary;
  const importNames = references.importNames.map((name, variable) => {
    const target = name === "default" ? liftedAt(references.importRecords[variable]) : undefined;
    return target !== undefined && isDefaultWhole(module, target) ? null : name;
  });
  const resolutions = module.resolutions.map((resolution, record) => {
    const target = liftedAt(record);
    return target === undefined ? resolution : resolutionTo(target.owner);
  });
  return { ...module, resolutions, summary: { ...summary, references: { ...references, importNames } } };
}

/** What changes in a module's parts. */
interface Changes {
  /** Those that have no effects and use nothing, and those that stay but use nothing. */
  readonly dropped: Set<number>;
  readonly emptied: ReadonlySet<number>;
  readonly forced: Set<number>;
  /** For an import that stays a property: the variable that has it, or -1 if it is known to be `undefined`. */
  readonly holders: Map<number, number>;
  /** Those of them that may be getters. */
  readonly getters: Set<number>;
}

function changedParts({ module: { summary }, owner }: Plain, changes: Changes): Parts {
  const { parts, references: { memberObjects, variableCount, flags: referenceFlags } } = summary;
  const { dropped, emptied, forced, holders, getters } = changes;
  const rootOf = (reference: number): number => {
    let root = reference;
    while (root >= variableCount) root = memberObjects[root - variableCount];
    return root;
  };
  // An import that names nothing would pass for a primitive.
  for (let index = 0; index < parts.conditions.length; index += 3) {
    if (holders.has(rootOf(parts.conditions[index + 1]))) forced.add(parts.conditions[index]);
  }
  const uses: number[] = [];
  const useStarts = [0];
  const flags = parts.flags.map((own, part) => {
    const isUnused = dropped.has(part) || emptied.has(part);
    let hasEffects = owner.isOpen || forced.has(part) || (getters.size > 0 && (own & READS_STATE) !== 0);
    for (let index = parts.useStarts[part]; !isUnused && index < parts.useStarts[part + 1]; index++) {
      const used = parts.uses[index];
      const root = rootOf(used);
      hasEffects ||= getters.has(root) && (referenceFlags[used] & IS_READ_AT_LOAD) !== 0;
      const holder = holders.get(root);
      if (holder !== -1) uses.push(holder ?? used);
    }
    useStarts.push(uses.length);
    return dropped.has(part) ? 0 : hasEffects ? own | HAS_EFFECTS : own;
  });
  return { ...parts, flags, useStarts, uses };
}

function changesOf({ module, shape, isLifted, exports, wanted }: Plain): Changes {
  const { declarationStarts, declarations } = module.summary.references;
  const gone = [...shape.markers, ...shape.blanks, ...shape.forward ? [shape.forward.part] : []];
  const forced = [...isLifted ? [] : wanted].flatMap((name) => {
    const variable = exports.get(name);
    return variable === undefined
      ? []
      : declarations.slice(declarationStarts[variable], declarationStarts[variable + 1]);
  });
  return {
    dropped: new Set(isLifted ? gone : []),
    emptied: new Set(shape.blanks),
    forced: new Set(forced),
    holders: new Map(),
    getters: new Set(),
  };
}

/** `previous` is the lifted module that forwards to it, whose own code runs first. */
export function plainView(plain: Plain, previous: Plain | undefined, plains: Plains): LinkModule {
  const { module, shape, isLifted } = plain;
  const { summary } = module;
  const changes = changesOf(plain);
  const imports = summary.imports.slice();
  const resolutions = module.resolutions.slice();
  const addImport = (resolution: Resolution): number => imports.push(ADDED_IMPORT) && resolutions.push(resolution) - 1;

  if (previous !== undefined) addImport(resolutionTo(previous));
  if (isLifted && shape.forward !== null) resolutions[shape.forward.record] = UNWANTED;
  const hoisted = new Map<number, number>();
  for (const { part, record } of shape.requires) {
    const target = plainAt(plains, module, record);
    if (!target?.isLifted) break;
    hoisted.set(record, addImport(resolutionTo(target.owner)));
    resolutions[record] = UNWANTED;
    changes.dropped.add(part);
  }

  // An import that is not bound names nothing, and no part uses it.
  let nowhere: number | undefined;
  const importRecords = summary.references.importRecords.map((record, variable) => {
    const owner = plainAt(plains, module, record)?.owner;
    if (hoisted.has(record) && owner!.exports.has(summary.references.importNames[variable]!)) {
      return hoisted.get(record)!;
    }
    changes.holders.set(variable, hoisted.has(record) ? -1 : shape.holders[variable]);
    if (owner === undefined || owner.isOpen) changes.getters.add(variable);
    return nowhere ??= addImport(UNWANTED);
  });

  const references = { ...summary.references, importRecords };
  const { exportNames, exportVariables } = shape;
  const asModule = isLifted ? { format: "esm", exportNames, exportVariables, hasExportSyntax: true } as const : {};
  const view = { ...summary, imports, references, parts: changedParts(plain, changes), ...asModule };
  return { ...module, resolutions, summary: view };
}

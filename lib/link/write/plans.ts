// Writes each module's plan.
import { NONE, orNone } from "../../algorithms/empty.ts";
import type { Code, OutputReference, Plan, Replacement, SiteChange, Wrapper } from "../../linkage/plan.ts";
import {
  IMPORTS_UNKNOWN_PATH,
  IS_HELPER,
  IS_PINNED,
  IS_TAG,
  type KeptName,
  USES_REQUIRE,
} from "../../linkage/summary.ts";
import { dynamicStarsOf } from "../bind/bind.ts";
import { type Draft, mention } from "./draft.ts";
import { madeUpVariable } from "../graph.ts";
import { planImportMeta } from "./import_meta.ts";
import { EXPORTS_OBJECT, type Kept, LOADER, type Module, NAMESPACE, type Variable, variableAt } from "../model.ts";
import { planOwnPath } from "./node_names.ts";
import { assetUrl } from "./pages.ts";
import { decidingValues, shutVariables } from "../shake/guards.ts";
import { finalBinding, trivialCallee } from "../shake/shake.ts";
import { bindingCode, call, type Coder, helperCode, requireCode, siteChange } from "./sites.ts";

/** A plan whose variables have no names yet. A string is a name that is already settled. */
export interface DraftPlan extends Omit<Plan, "names"> {
  readonly names: readonly (Variable | string)[];
}

/** In a cycle a function can be seen before its module runs, so its name is set at the top of the chunk. */
export function earlyNames({ module, parts }: Kept): readonly KeptName[] {
  return module.isCyclic && module.exports.size > 0
    ? module.summary.keptNames.filter(({ part }) => parts[part] === 1)
    : [];
}

function keptParts(kept: Kept): number[] {
  const early = earlyNames(kept);
  const flags = early.length === 0 ? kept.parts : kept.parts.slice();
  for (const { part } of early) flags[part] = 0;
  const parts: number[] = [];
  for (let part = 0; part < flags.length; part++) if (flags[part] === 1) parts.push(part);
  return parts;
}

function mentionAs(draft: Draft, module: Module, reference: number, variable: Variable): Variable {
  const { flags, counts, names } = module.summary.references;
  mention(draft, variable, counts.length === 0 ? 1 : counts[reference] + 1);
  if ((flags[reference] & IS_TAG) !== 0) draft.tags.add(variable);
  if ((flags[reference] & IS_PINNED) !== 0 && !draft.pins.has(variable)) draft.pins.set(variable, names[reference]);
  return variable;
}

/** The name of a variable that is not an import. Those inside a CommonJS wrapper are the printer's to choose. */
function ownName(draft: Draft, { module, isWrapped }: Kept, slot: number): Variable | string {
  const { flags, names } = module.summary.references;
  if ((flags[slot] & IS_HELPER) !== 0) return mentionAs(draft, module, slot, module.bindings[slot]!.variable!);
  if (module.kind === "cjs" && isWrapped) return "";
  if (module.kind === "cjs" && (names[slot] === "exports" || names[slot] === "module")) return names[slot];
  return mentionAs(draft, module, slot, variableAt(module, slot));
}

/** Fills in `names` for the module's variables, and gives what must be replaced. */
function planReferences(
  coder: Coder,
  kept: Kept,
  names: (Variable | string)[],
): Pick<Plan, "replacements" | "trivialCallees"> {
  const { draft, module } = coder;
  const { variableCount, importRecords } = module.summary.references;
  const replacements: Replacement[] = [];
  const trivialCallees: Plan["trivialCallees"][number][] = [];
  for (let reference = 0; reference < kept.references.length; reference++) {
    if (kept.references[reference] === 0) continue;
    const isMember = reference >= variableCount;
    const kind = reference < importRecords.length ? trivialCallee(module, reference) : null;
    if (!isMember && reference >= importRecords.length) names[reference] = ownName(draft, kept, reference);
    else if (kind !== null) trivialCallees.push([reference, kind]);
    else {
      const binding = finalBinding(module, reference);
      const { variable, key } = binding;
      if (variable !== null && key === null && !isMember) {
        names[reference] = mentionAs(draft, module, reference, variable);
        continue;
      }
      if (variable !== null) mention(draft, variable, module.summary.references.counts[reference] ?? 0);
      replacements.push({ reference, code: bindingCode(coder, binding) });
    }
  }
  // Printing drops nearly all dead code. What it leaves never runs, but must still parse.
  for (const variable of shutVariables(draft.unit.guarding, kept)) names[variable] ||= "undefined";
  return { replacements: orNone(replacements), trivialCallees: orNone(trivialCallees) };
}

/** The loaders that a wrapped module calls first. What is not wrapped has run by then. */
function neededLoaders(coder: Coder, { needs }: Kept): number[] {
  return needs.filter(({ isWrapped }) => isWrapped).map(({ module }) => coder.name(madeUpVariable(module, LOADER)));
}

function wrapperOf(coder: Coder, kept: Kept): Wrapper {
  const { module } = kept;
  const name = coder.name(madeUpVariable(module, LOADER));
  if (module.kind === "cjs") return { kind: "commonjs", name, helper: helperCode(coder, "__commonJS") };
  const helper = helperCode(coder, kept.isAsync ? "__lazyAsync" : "__lazy");
  const awaits = kept.isIncluded && module.summary.hasTopLevelAwait;
  return { kind: "lazy", name, helper, imports: neededLoaders(coder, kept), awaits };
}

function labelOf(coder: Coder, { isWrapped, hasParts, module: { path, summary } }: Kept): Plan["label"] {
  const { bundle, minifyIdentifiers, minifyWhitespace } = coder.draft.settings;
  if (!isWrapped || !hasParts || summary.format === "data" || !bundle || minifyIdentifiers || minifyWhitespace) {
    return null;
  }
  // As a key, this one would set the prototype.
  return { text: path === "__proto__" ? `./${path}` : path, helper: helperCode(coder, "__named") };
}

/** Node takes every `exports.a = b` in a file for an export, whatever its scope. Only a CommonJS entry means that. */
function hidesCommonJsNames({ settings, group }: Draft, kept: Kept): boolean {
  if (settings.format !== "cjs") return false;
  return group.entry?.kept !== kept || kept.module.kind !== "cjs";
}

function preludeOf(coder: Coder, kept: Kept): Code[] {
  const { draft: { unit, binder }, module } = coder;
  if (module.kind === "cjs") return kept.isWrapped ? neededLoaders(coder, kept).map((loader) => call(loader)) : [];
  const isScriptEntry = binder.graph.settings.format !== "esm" && !unit.isSplit && unit.entries[0].kept === kept;
  const prelude: Code[] = [];
  for (const object of module.madeUpVariables) {
    if (object === undefined || !unit.liveVariables.has(object)) continue;
    // An entry's exports are filled in as each source loads, for the sake of cycles.
    if (object.slot === EXPORTS_OBJECT && isScriptEntry) continue;
    for (const source of dynamicStarsOf(binder, module)) {
      const values = [coder.name(object), coder.name(madeUpVariable(source, NAMESPACE))];
      prelude.push(call(helperCode(coder, "__forward"), ...values, { kind: "constant", value: "default" }));
    }
  }
  return prelude;
}

function sitesOf(coder: Coder, { records }: Kept): readonly SiteChange[] {
  if (records.length === 0) return NONE;
  const changes = new Map<string, SiteChange>();
  for (const record of records.toSorted((first, second) => first - second)) {
    const change = siteChange(coder, record);
    if (change !== null) changes.set(change.key, change);
  }
  return [...changes.values()];
}

function createCoder(draft: Draft, module: Module, names: (Variable | string)[], references: OutputReference[]): Coder {
  let places: Map<Variable, number> | undefined;
  return {
    draft,
    module,
    name(variable) {
      mention(draft, variable, 1);
      places ??= new Map();
      if (!places.has(variable)) places.set(variable, names.push(variable) - 1);
      return places.get(variable)!;
    },
    path: (path) =>
      typeof path === "string"
        ? { kind: "constant", value: path }
        : { kind: "url", reference: references.push(path) - 1 },
  };
}

export function indentOf({ settings: { format, minifyWhitespace } }: Draft): number {
  return !minifyWhitespace && (format === "iife" || format === "umd") ? 1 : 0;
}

export function draftPlan(draft: Draft, kept: Kept): DraftPlan {
  const { module } = kept;
  const { input, runtime } = draft.binder.graph;
  const names = new Array<Variable | string>(module.summary.references.variableCount).fill("");
  const references: OutputReference[] = [];
  const coder = createCoder(draft, module, names, references);
  const { replacements, trivialCallees } = planReferences(coder, kept, names);

  const { asset } = input.modules[module.index];
  const file: OutputReference | null = asset !== -1 && kept.hasParts ? { kind: "asset", index: asset } : null;
  if (file !== null) draft.imports.push({ target: file, kind: "file-loader" });
  const needsFallback = (kept.flags & IMPORTS_UNKNOWN_PATH) !== 0 &&
    draft.settings.target.unsupported.has("dynamic-import");
  const usesRequire = module !== runtime && (needsFallback || (kept.flags & USES_REQUIRE) !== 0);
  const { ownUrl, isMain, importMeta } = planImportMeta(coder, kept);
  const { filename, dirname } = planOwnPath(coder, kept);
  return {
    references,
    parts: keptParts(kept),
    names,
    replacements,
    tested: orNone(decidingValues(draft.unit.guarding, kept)),
    trivialCallees,
    sites: sitesOf(coder, kept),
    require: usesRequire ? requireCode(coder) : null,
    importFallback: needsFallback ? helperCode(coder, "__importWithRequire") : null,
    filename,
    dirname,
    ownUrl,
    isMain,
    importMeta,
    prelude: orNone(preludeOf(coder, kept)),
    wrapper: kept.isWrapped ? wrapperOf(coder, kept) : null,
    label: labelOf(coder, kept),
    isCommonJs: module.kind === "cjs",
    hidesCommonJsNames: hidesCommonJsNames(draft, kept),
    value: file && assetUrl(coder, file),
    indent: indentOf(draft),
  };
}

// Matches each import with the variable that it means.
import { toVariableName } from "../../ast/identifiers.ts";
import type { Constant } from "../../scopes/snapshot.ts";
import { IS_HELPER, IS_WRITTEN, WASM_GLOBAL_PREFIX } from "../../linkage/summary.ts";
import { run, type Task } from "../../algorithms/trampoline.ts";
import { type Graph, isJsonImport, madeUpVariable } from "../graph.ts";
import { type Failure, reportAmbiguousExport, reportImport, reportMember } from "../messages.ts";
import {
  type Binding,
  EXTERNAL_NAME,
  isUnloaded,
  type Module,
  NAMESPACE,
  type Variable,
  variableAt,
} from "../model.ts";
import { createStarCache, dynamicStars, hasUnloadedStars, type StarCache, starOwners, starTable } from "./stars.ts";

/** A variable that stands for `exportName` of an external module. */
export interface ExternalVariable extends Variable {
  readonly exportName: string;
}

export interface Exported {
  readonly name: string;
  readonly binding: Binding;
  /** The record that it comes through, or the number of records if there is no single one. */
  readonly record: number;
}

/** What has been worked out about exports so far. */
export interface Binder {
  readonly graph: Graph;
  /** The modules, by rank. */
  readonly ranked: readonly Module[];
  readonly stars: StarCache;
  readonly externalNames: Map<Module, Map<string, Binding>>;
  readonly exportLists: Map<Module, readonly Exported[]>;
  readonly enumValues: Map<Module, Map<string, Constant>>;
}

function constant(value: Constant): Binding {
  return { variable: null, key: null, value, route: null };
}

/** An import that names nothing: a mistake that has been reported, or a TypeScript type. */
const ABSENT = constant(undefined);
/** An import that is being followed. To meet it again is to have gone round in a circle. */
const FOLLOWING = constant(undefined);

/** An import that leads to a module which was not loaded. Only code that is dropped can have one. */
export const UNLOADED: Binding = constant(undefined);

function isVoid(binding: Binding | Failure): boolean {
  return binding === ABSENT || binding === UNLOADED;
}

function bindingTo(variable: Variable, key: string | null = null): Binding {
  return { variable, key, value: undefined, route: null };
}

export function helperVariable({ runtime }: Graph, name: string): Variable {
  return variableAt(runtime, runtime.summary.exportVariables[runtime.exports.get(name)!]);
}

/** `hint` is what the importer calls it. */
function bindForeign(binder: Binder, owner: Module, name: string, hint: string): Binding {
  if (owner.kind === "interop") return bindingTo(madeUpVariable(owner, NAMESPACE), name);
  let names = binder.externalNames.get(owner);
  if (names === undefined) binder.externalNames.set(owner, names = new Map());
  if (!names.has(name)) {
    const variable: ExternalVariable = {
      owner,
      slot: EXTERNAL_NAME,
      name: hint || toVariableName(name),
      exportName: name,
    };
    names.set(name, bindingTo(variable));
  }
  return names.get(name)!;
}

/** Using a name that `module` only passes on is still a use of it, which matters if it has effects. */
function through(module: Module, binding: Binding): Binding {
  const matters = !module.sideEffects && module.hasEffects && binding.variable?.owner !== module;
  return matters && !isVoid(binding) ? { ...binding, route: { module, next: binding.route } } : binding;
}

/** The binding of an export of the module's own, or undefined if it is an import that has not been followed yet. */
function knownExport(module: Module, place: number): Binding | undefined {
  const slot = module.summary.exportVariables[place];
  if (slot < module.summary.references.importRecords.length) return module.bindings[slot];
  return module.bindings[slot] ??= bindingTo(variableAt(module, slot));
}

function* findExport(binder: Binder, module: Module, name: string, hint: string): Task<Binding | Failure> {
  if (module.kind !== "esm") return bindForeign(binder, module, name, hint);
  let found: Binding | Failure = "missing";
  for (const owner of module.exports.has(name) ? [module] : starOwners(binder.stars, module, name)) {
    const place = owner.exports.get(name)!;
    const binding = knownExport(owner, place) ??
      (yield followImport(binder, owner, owner.summary.exportVariables[place])) as Binding;
    if (binding === FOLLOWING) found = typeof found === "string" ? "circular" : found;
    else if (typeof found === "string" || isVoid(found)) {
      found = owner === module ? binding : through(owner, binding);
    } else if (!isVoid(binding) && (found.variable !== binding.variable || found.key !== binding.key)) {
      return "ambiguous";
    }
  }
  if (typeof found !== "string") return through(module, found);
  if (found === "missing" && hasUnloadedStars(binder.stars, module)) return UNLOADED;
  const dynamic = name === "default" || found === "circular" ? [] : dynamicStars(binder.stars, module);
  if (dynamic.length === 0) return found;
  if (dynamic.length === 1) return through(module, bindForeign(binder, dynamic[0], name, hint));
  return bindingTo(madeUpVariable(module, NAMESPACE), name);
}

function* followImport(binder: Binder, module: Module, slot: number): Task<Binding> {
  const { importRecords, importNames, names } = module.summary.references;
  const target = module.targets[importRecords[slot]]!;
  const name = importNames[slot];
  if (isUnloaded(target)) return module.bindings[slot] = UNLOADED;
  if (name === null) {
    // An external's namespace is called what its first importer calls it.
    const hint = target.external === null ? "" : names[slot];
    return module.bindings[slot] = bindingTo(madeUpVariable(target, NAMESPACE, hint));
  }
  module.bindings[slot] = FOLLOWING;
  const isHidden = name !== "default" && target.external === null &&
    isJsonImport(module.summary.imports[importRecords[slot]]);
  const found = isHidden ? "missing" : (yield findExport(binder, target, name, names[slot])) as Binding | Failure;
  if (typeof found === "string") reportImport(binder.graph, module, slot, found, () => exportNames(binder, target));
  return module.bindings[slot] = typeof found === "string" ? ABSENT : found;
}

/** Most imports name an export that is already known, which takes no search. */
function directExport(module: Module, name: string | null): Binding | undefined {
  const place = name === null || module.summary.format === "data" ? undefined : module.exports.get(name);
  const binding = place === undefined ? undefined : knownExport(module, place);
  return binding && through(module, binding);
}

function exportNames(binder: Binder, module: Module): Set<string> {
  return new Set([...module.exports.keys(), ...starTable(binder.stars, module).keys()]);
}

export function exportOf(binder: Binder, module: Module, name: string): Binding | Failure {
  return directExport(module, name) ?? run(findExport(binder, module, name, ""));
}

/** In Node, `require()` of an ES module gives the export of this name, if there is one. */
export const REQUIRED_VALUE = "module.exports";

export function choosesRequiredValue(binder: Binder, module: Module): boolean {
  return exportsOf(binder, module).some(({ name }) => name === REQUIRED_VALUE);
}

/** The exports of an ES module that are known while linking, sorted by name. */
export function exportsOf(binder: Binder, module: Module): readonly Exported[] {
  const known = binder.exportLists.get(module);
  if (known !== undefined) return known;
  const { exportVariables, references, imports } = module.summary;
  const list: Exported[] = [];
  for (const name of [...exportNames(binder, module)].sort()) {
    if (name.startsWith(WASM_GLOBAL_PREFIX)) continue;
    const binding = exportOf(binder, module, name);
    if (binding === "ambiguous") reportAmbiguousExport(binder.graph, module, name);
    if (typeof binding === "string" || binding.variable === null) continue;
    const place = module.exports.get(name);
    const record = place === undefined ? undefined : references.importRecords.at(exportVariables[place]);
    list.push({ name, binding, record: record ?? imports.length });
  }
  binder.exportLists.set(module, list);
  return list;
}

/** The modules whose exports `export *` adds to those of `module` at run time. */
export function dynamicStarsOf(binder: Binder, module: Module): readonly Module[] {
  return dynamicStars(binder.stars, module);
}

/** A module's enum members, by slot and name. */
function enumValuesOf(binder: Binder, module: Module): ReadonlyMap<string, Constant> {
  let values = binder.enumValues.get(module);
  if (values === undefined) {
    binder.enumValues.set(module, values = new Map());
    for (const [slot, name, value] of module.summary.enumMembers) values.set(`${slot}.${name}`, value);
  }
  return values;
}

function constantsOf(module: Module): (Binding | undefined)[] {
  const route = !module.sideEffects && module.hasEffects ? { module, next: null } : null;
  const constants = new Array<Binding | undefined>(module.summary.references.variableCount);
  for (const [slot, value] of module.summary.constants) constants[slot] = { variable: null, key: null, value, route };
  return constants;
}

/** The constant that can stand for a binding, with only its owner as its route, or else the binding itself. */
export function inlined(binding: Binding): Binding {
  if (binding.variable === null) return binding;
  const { owner, slot } = binding.variable;
  // In a cycle, a constant may be read before it has its value.
  if (slot < 0 || owner.isCyclic || owner.summary.constants.length === 0) return binding;
  return (owner.constants ??= constantsOf(owner))[slot] ?? binding;
}

function bindMember(binder: Binder, module: Module, member: number, object: Binding | undefined): Binding | undefined {
  const { names, flags } = module.summary.references;
  if (object === undefined || object.variable === null || object.key !== null) return undefined;
  if ((flags[member] & IS_WRITTEN) !== 0) return undefined;
  const { owner, slot } = object.variable;
  if (slot >= 0 && owner.summary.enumMembers.length > 0) {
    const value = enumValuesOf(binder, owner).get(`${slot}.${names[member]}`);
    return value === undefined ? undefined : constant(value);
  }
  if (slot !== NAMESPACE || owner.kind !== "esm") return undefined;
  const found = exportOf(binder, owner, names[member]);
  if (typeof found !== "string") return found;
  reportMember(binder.graph, module, member, owner, found, () => exportNames(binder, owner));
  return ABSENT;
}

function bindVariables(binder: Binder, module: Module): void {
  const { importRecords, importNames, flags, names, variableCount } = module.summary.references;
  for (let slot = 0; slot < importRecords.length; slot++) {
    const target = module.targets[importRecords[slot]]!;
    module.bindings[slot] ??= (isUnloaded(target) ? UNLOADED : directExport(target, importNames[slot])) ??
      run(followImport(binder, module, slot));
  }
  for (let slot = variableCount - module.summary.helpers.length; slot < variableCount; slot++) {
    if ((flags[slot] & IS_HELPER) !== 0) module.bindings[slot] = bindingTo(helperVariable(binder.graph, names[slot]));
  }
}

function bindMembers(binder: Binder, module: Module): void {
  const { memberObjects, variableCount } = module.summary.references;
  for (let index = 0; index < memberObjects.length; index++) {
    const member = variableCount + index;
    module.bindings[member] = bindMember(binder, module, member, module.bindings[memberObjects[index]]);
  }
}

/**
 * Sets the `bindings` of every module's imports, helpers and members. In `ranked`, imports come before their
 * importers, so a name that is exported again has nearly always been followed.
 */
export function bindImports(graph: Graph, ranked: readonly Module[]): Binder {
  const stars = createStarCache(ranked);
  const binder: Binder = {
    graph,
    ranked,
    stars,
    externalNames: new Map(),
    exportLists: new Map(),
    enumValues: new Map(),
  };
  for (const module of ranked) bindVariables(binder, module);
  for (const module of ranked) bindMembers(binder, module);
  return binder;
}

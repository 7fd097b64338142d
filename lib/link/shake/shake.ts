// Tree shaking: keeps what the entries export, what has effects, and all that those use.
import {
  HAS_CALL_WITHOUT_ONE_ARGUMENT,
  IS_EMPTY_FUNCTION,
  IS_HELPER,
  IS_IDENTITY_FUNCTION,
  IS_PINNED,
  IS_TAG,
  IS_USED_AS_VALUE,
  type Taken,
} from "../../linkage/summary.ts";
import { type Binder, dynamicStarsOf, type Exported, exportOf, exportsOf, inlined, UNLOADED } from "../bind/bind.ts";
import { partsWithEffects } from "./effects.ts";
import { takenExports } from "./taken.ts";
import { createGuarding, type Guarding, usesBehind } from "./guards.ts";
import { declaredFlags } from "./traits.ts";
import { madeUpVariable } from "../graph.ts";
import {
  type Binding,
  type Entry,
  EXPORTS_OBJECT,
  type Kept,
  type Module,
  NAMESPACE,
  type Route,
  type Variable,
} from "../model.ts";

/** What is linked together: all the entries when splitting, and otherwise one. */
export interface Unit {
  readonly binder: Binder;
  readonly isSplit: boolean;
  /** With splitting, the targets of `import()` are added. */
  readonly entries: Entry[];
  readonly entryByModule: Map<Module, Entry>;
  readonly kept: Map<Module, Kept>;
  /** Those that are used among the variables that linking makes up. */
  readonly liveVariables: Set<Variable>;
  readonly routes: Set<Route>;
  /** The modules that show every export, and what `import()` takes of others. */
  readonly exposed: Set<Module>;
  readonly taken: Map<Module, Set<Exported>>;
  readonly guarding: Guarding;
  /** What has been kept, and not yet looked into. */
  readonly pending: { modules: Kept[]; objects: Kept[]; owners: Kept[]; parts: number[]; entries: Entry[] };
}

export function keptOf(unit: Unit, module: Module): Kept {
  let kept = unit.kept.get(module);
  if (kept !== undefined) return kept;
  kept = {
    module,
    isIncluded: false,
    parts: new Array(module.summary.parts.flags.length).fill(0),
    references: new Array(module.summary.references.names.length).fill(0),
    flags: 0,
    hasParts: false,
    records: [],
    usesOtherModules: false,
    owners: unit.isSplit ? new Map() : null,
    needsNamespace: false,
    needs: [],
    lastUser: null,
    users: [],
    loads: [],
    isSensitive: false,
    isAnchored: false,
    isAsync: false,
    isWrapped: false,
    group: null,
  };
  unit.kept.set(module, kept);
  return kept;
}

function include(unit: Unit, module: Module): Kept {
  const kept = keptOf(unit, module);
  if (!kept.isIncluded) unit.pending.modules.push(kept);
  kept.isIncluded = true;
  return kept;
}

function keepPart({ pending }: Unit, kept: Kept, part: number): void {
  if (kept.parts[part] === 1) return;
  kept.parts[part] = 1;
  pending.owners.push(kept);
  pending.parts.push(part);
}

function keepDeclarations(unit: Unit, kept: Kept, slot: number): void {
  const { declarationStarts, declarations } = kept.module.summary.references;
  kept.references[slot] = 1;
  for (let index = declarationStarts[slot]; index < declarationStarts[slot + 1]; index++) {
    keepPart(unit, kept, declarations[index]);
  }
}

export function keepVariable(unit: Unit, variable: Variable): void {
  const kept = include(unit, variable.owner);
  if (variable.slot >= 0) {
    if (kept.references[variable.slot] === 0) keepDeclarations(unit, kept, variable.slot);
  } else if (!unit.liveVariables.has(variable)) {
    unit.liveVariables.add(variable);
    if (variable.owner.kind === "esm") unit.pending.objects.push(kept);
  } else if (variable.slot === NAMESPACE && unit.taken.has(variable.owner) && !unit.exposed.has(variable.owner)) {
    unit.pending.objects.push(kept);
  }
}

function addOwner(kept: Kept, owner: Module, record: number): void {
  if (owner === kept.module) return;
  kept.usesOtherModules = true;
  if (kept.owners !== null && !(kept.owners.get(owner)! <= record)) kept.owners.set(owner, record);
}

function keepRoute(unit: Unit, kept: Kept, first: Route | null, record: number): void {
  if (first !== null) addOwner(kept, first.module, record);
  for (let route = first; route !== null && !unit.routes.has(route); route = route.next) {
    unit.routes.add(route);
    include(unit, route.module);
  }
}

function keepBinding(unit: Unit, kept: Kept, binding: Binding, record: number): void {
  // The scan must load at least what shaking keeps. To go on would write `undefined` in the import's place.
  if (binding === UNLOADED) throw new TypeError(`"${kept.module.path}" uses a module that was not loaded`);
  const { variable, key, route } = binding;
  keepRoute(unit, kept, route, record);
  if (variable === null) return;
  const { owner } = variable;
  keepVariable(unit, variable);
  addOwner(kept, owner, record);
  if (owner.kind === "interop" && (key === null || key === "default")) keptOf(unit, owner).needsNamespace = true;
}

/** What is written for an import or a bound member. */
export function finalBinding(module: Module, reference: number): Binding {
  const binding = module.bindings[reference]!;
  return (module.summary.references.flags[reference] & (IS_TAG | IS_PINNED)) === 0 ? inlined(binding) : binding;
}

/** What an import is, if it is only ever called and the calls can go: an empty function, or one that gives its argument. */
export function trivialCallee(module: Module, slot: number): "empty" | "identity" | null {
  const used = module.summary.references.flags[slot];
  if ((used & (IS_USED_AS_VALUE | IS_PINNED)) !== 0 || module.bindings[slot]!.route !== null) return null;
  const declared = declaredFlags(module.bindings[slot]);
  if ((declared & IS_EMPTY_FUNCTION) !== 0) return "empty";
  return (declared & IS_IDENTITY_FUNCTION) !== 0 && (used & HAS_CALL_WITHOUT_ONE_ARGUMENT) === 0 ? "identity" : null;
}

/** Keeps the route of each step of `imported.a.b`, and gives the record of the import. */
function keepMemberRoutes(unit: Unit, kept: Kept, member: number): number {
  const { module } = kept;
  const { variableCount, memberObjects, importRecords } = module.summary.references;
  const chain = [member];
  while (chain[0] >= variableCount) chain.unshift(memberObjects[chain[0] - variableCount]);
  const record = importRecords[chain[0]];
  for (const step of chain) keepRoute(unit, kept, module.bindings[step]!.route, record);
  return record;
}

function keepReference(unit: Unit, kept: Kept, used: number): void {
  const { module } = kept;
  const { variableCount, memberObjects, importRecords, flags } = module.summary.references;
  let reference = used;
  while (reference >= variableCount && module.bindings[reference] === undefined) {
    reference = memberObjects[reference - variableCount];
  }
  if (kept.references[reference] === 1) return;
  kept.references[reference] = 1;
  if (reference >= importRecords.length && reference < variableCount) {
    if ((flags[reference] & IS_HELPER) !== 0) keepVariable(unit, module.bindings[reference]!.variable!);
    else keepDeclarations(unit, kept, reference);
    return;
  }
  if (reference < variableCount && trivialCallee(module, reference) !== null) return;

  if (reference < variableCount) keepRoute(unit, kept, module.bindings[reference]!.route, importRecords[reference]);
  const record = reference < variableCount ? importRecords[reference] : keepMemberRoutes(unit, kept, reference);
  keepBinding(unit, kept, finalBinding(module, reference), record);
}

function addEntry(unit: Unit, module: Module, kind: Entry["kind"]): void {
  const entry = { kept: include(unit, module), kind };
  unit.entries.push(entry);
  unit.pending.entries.push(entry);
  if (!unit.entryByModule.has(module)) unit.entryByModule.set(module, entry);
}

/** Keeps what an `import()` of an ES module can see. */
function keepImported(unit: Unit, kept: Kept, taken: Taken | undefined): void {
  const { module } = kept;
  if (!isLoadedAsChunk(unit, module) || exportsNamespace(unit, { kept, kind: "dynamic" })) {
    unit.liveVariables.add(madeUpVariable(module, NAMESPACE));
    keepDynamicStars(unit, kept);
  }
  const shown = unit.taken.get(module) ?? new Set();
  unit.taken.set(module, shown);
  const exports = taken === undefined ? null : takenExports(unit, module, taken);
  if (exports === null) return keepExports(unit, kept);
  for (const exported of exports) {
    shown.add(exported);
    keepBinding(unit, kept, exported.binding, exported.record);
  }
}

/** Whether `import()` of a module loads a chunk. An entry point's script is no chunk, so its module is run on demand. */
export function isLoadedAsChunk({ isSplit, binder, entryByModule }: Unit, target: Module): boolean {
  return isSplit &&
    (binder.graph.settings.format === "esm" || entryByModule.get(target.source ?? target)?.kind !== "entry");
}

function keepRecord(unit: Unit, kept: Kept, record: number): void {
  const { kind, isGlob, taken } = kept.module.summary.imports[record];
  const target = kept.module.targets[record];
  kept.records.push(record);
  if (target === null) return;
  if (isGlob) {
    const binding = exportOf(unit.binder, target, "default");
    if (typeof binding !== "string") keepBinding(unit, kept, binding, record);
  } else if (kind === "dynamic-import" && isLoadedAsChunk(unit, target)) {
    const module = target.source ?? target;
    if (!unit.entryByModule.has(module)) addEntry(unit, module, "dynamic");
    if (module.kind === "esm") keepImported(unit, keptOf(unit, module), taken);
  } else if (kind === "dynamic-import" || kind === "require-call") {
    const loaded = include(unit, target);
    kept.loads.push(loaded);
    loaded.needsNamespace = true;
    if (target.kind === "cjs") return;
    if (kind === "dynamic-import" && target.kind === "esm") return keepImported(unit, loaded, taken);
    keepVariable(unit, madeUpVariable(target, kind === "require-call" ? EXPORTS_OBJECT : NAMESPACE));
  }
}

function keepUse(unit: Unit, kept: Kept, use: number): void {
  if (use < 0) keepRecord(unit, kept, ~use);
  else keepReference(unit, kept, use);
}

function lookIntoGuard(unit: Unit, kept: Kept, guard: number): void {
  for (const use of usesBehind(unit.guarding, kept, guard)) keepUse(unit, kept, use);
}

function lookIntoPart(unit: Unit, kept: Kept, part: number): void {
  const { flags, useStarts, uses } = kept.module.summary.parts;
  kept.flags |= flags[part];
  kept.hasParts = true;
  const guard = kept.module.summary.guards?.byPart[part];
  if (guard !== undefined) return lookIntoGuard(unit, kept, guard);
  for (let index = useStarts[part]; index < useStarts[part + 1]; index++) keepUse(unit, kept, uses[index]);
}

function lookIntoModule(unit: Unit, kept: Kept): void {
  const { module } = kept;
  const { references, parts, format, hasDirectEval } = module.summary;
  if (module.source !== null) kept.loads.push(include(unit, module.source));
  for (const part of partsWithEffects(module)) {
    keepPart(unit, kept, part);
    kept.isSensitive = true;
  }
  if (module.kind === "cjs" && format === "data") keepPart(unit, kept, parts.flags.length - 1);
  // A module has effects if any of these imports has.
  if (module.hasEffects) {
    for (const target of module.imports) if (target.sideEffects && target.hasEffects) include(unit, target);
  }
  const { treeShaking, bundle } = unit.binder.graph.settings;
  if (hasDirectEval || (!treeShaking && !bundle)) {
    references.importRecords.forEach((_, slot) => keepReference(unit, kept, slot));
  }
}

function keepExports(unit: Unit, kept: Kept): void {
  if (unit.exposed.has(kept.module)) return;
  unit.exposed.add(kept.module);
  for (const { binding, record } of exportsOf(unit.binder, kept.module)) keepBinding(unit, kept, binding, record);
}

/** A namespace, and what `require` gives, use every export. */
function lookIntoExportsObject(unit: Unit, kept: Kept): void {
  keepExports(unit, kept);
  keepDynamicStars(unit, kept);
}

function keepDynamicStars(unit: Unit, kept: Kept): void {
  for (const source of dynamicStarsOf(unit.binder, kept.module)) {
    keepVariable(unit, madeUpVariable(source, NAMESPACE));
    addOwner(kept, source, kept.module.targets.length);
  }
}

/** A chunk cannot export names that only CommonJS knows, so for `import()` it exports the namespace that has them.
 * A script always does. */
export function exportsNamespace({ binder }: Unit, { kept: { module }, kind }: Entry): boolean {
  return kind === "dynamic" && module.kind === "esm" &&
    (binder.graph.settings.format !== "esm" ||
      dynamicStarsOf(binder, module).some((source) => source.kind === "interop"));
}

/** Whether an entry hands over an object of its exports. */
export function hasExportsObject({ binder }: Unit, { kept: { module }, kind }: Entry): boolean {
  const { format, globalName } = binder.graph.settings;
  if (format === "esm" || kind === "dynamic" || (format === "iife" && globalName.length === 0)) return false;
  return module.kind === "esm" && module.summary.hasExportSyntax;
}

function lookIntoEntry(unit: Unit, entry: Entry): void {
  const { module } = entry.kept;
  // Each `import()` keeps what it takes.
  if (entry.kind === "dynamic") return;
  if (hasExportsObject(unit, entry)) keepVariable(unit, madeUpVariable(module, EXPORTS_OBJECT));
  else if (unit.binder.graph.settings.format === "esm" && module.kind === "esm") keepExports(unit, entry.kept);
}

/** Keeps all that the things kept so far use. */
export function settle(unit: Unit): void {
  const { modules, objects, owners, parts, entries } = unit.pending;
  while (true) {
    if (parts.length > 0) lookIntoPart(unit, owners.pop()!, parts.pop()!);
    else if (unit.guarding.opened.length > 0) lookIntoGuard(unit, ...unit.guarding.opened.pop()!);
    else if (objects.length > 0) lookIntoExportsObject(unit, objects.pop()!);
    else if (modules.length > 0) lookIntoModule(unit, modules.pop()!);
    else if (entries.length > 0) lookIntoEntry(unit, entries.pop()!);
    else return;
  }
}

export function shake(binder: Binder, roots: readonly Module[]): Unit {
  const unit: Unit = {
    binder,
    isSplit: binder.graph.settings.splitting,
    entries: [],
    entryByModule: new Map(),
    kept: new Map(),
    liveVariables: new Set(),
    routes: new Set(),
    exposed: new Set(),
    taken: new Map(),
    guarding: createGuarding(),
    pending: { modules: [], objects: [], owners: [], parts: [], entries: [] },
  };
  for (const root of roots) addEntry(unit, root, "entry");
  settle(unit);
  return unit;
}

// Runs before the graph is built. CommonJS whose exports are plain assignments loses those that nobody reads, and
// becomes an ES module where that changes neither the order of the code nor what any importer sees.
import { stronglyConnected } from "../../algorithms/components.ts";
import { closure } from "../../algorithms/traverse.ts";
import { MAY_REPLACE_EXPORTS } from "../../linkage/summary.ts";
import type { Settings } from "../../options/settings.ts";
import { reachedIndices } from "../graph.ts";
import type { LinkInput, LinkModule } from "../types.ts";
import { type Plain, plainAt, type Plains } from "./model.ts";
import { noteTaker } from "./takers.ts";
import { importerView, plainView } from "./views.ts";

/** The modules that may be loaded again while they load, and the order in which each comes after all that it loads. */
function findLoadCycles({ modules }: LinkInput): { cyclic: Set<number>; order: number[] } {
  const edges = modules.map(({ summary: { imports }, resolutions }) =>
    resolutions.flatMap((resolution, record) => {
      const { kind, isGlob } = imports[record];
      return resolution.kind === "module" && (kind !== "dynamic-import" || isGlob) ? [resolution.module] : [];
    })
  );
  const components = stronglyConnected(edges);
  const cyclic = components.filter((members) => members.length > 1 || edges[members[0]].includes(members[0]));
  return { cyclic: new Set(cyclic.flat()), order: components.flat() };
}

/** A forward keeps the first `module.exports` that it saw. */
function hasSteadyExports({ summary: { format, parts, hasDirectEval } }: LinkModule): boolean {
  return format === "cjs" && !hasDirectEval && parts.flags.every((flags) => (flags & MAY_REPLACE_EXPORTS) === 0);
}

/** Whoever names a module that is only `module.exports = require("a")` gets `a` itself. */
function withoutBareForwards(input: LinkInput, order: readonly number[], cyclic: ReadonlySet<number>): LinkInput {
  const ends = new Map<number, number>();
  for (const index of order) {
    const { summary: { commonJs, parts, hasLegalComments }, resolutions } = input.modules[index];
    if (!commonJs?.forward || parts.flags.length > 1 || hasLegalComments || cyclic.has(index)) continue;
    const target = resolutions[commonJs.forward.record];
    if (target.kind !== "module" || !hasSteadyExports(input.modules[target.module])) continue;
    ends.set(index, ends.get(target.module) ?? target.module);
  }
  const redirect = (module: LinkModule): LinkModule => {
    if (!module.resolutions.some((each) => each.kind === "module" && ends.has(each.module))) return module;
    const resolutions = module.resolutions.map((resolution, record) => {
      const { kind } = module.summary.imports[record];
      const end = resolution.kind === "module" ? ends.get(resolution.module) : undefined;
      // A chunk is named after the module that `import()` names.
      const isDirect = kind === "import-statement" || kind === "require-call";
      return end !== undefined && isDirect ? { kind: "module", module: end } as const : resolution;
    });
    return { ...module, resolutions };
  };
  return ends.size === 0 ? input : { ...input, modules: input.modules.map(redirect) };
}

function createPlain(
  index: number,
  module: LinkModule,
  isEntry: boolean,
  isCyclic: boolean,
  settings: Settings,
): Plain {
  const { commonJs, usesTopLevelThis, hasUseStrict, pinnedNames } = module.summary;
  const shape = commonJs!;
  const keepsItsMode = hasUseStrict || settings.format === "esm";
  const plain: Omit<Plain, "owner"> = {
    index,
    module,
    shape,
    exports: new Map(shape.exportNames.map((name, place) => [name, shape.exportVariables[place]])),
    next: null,
    takerCount: 0,
    wanted: new Set(),
    isOpen: shape.isOpen || usesTopLevelThis || isEntry,
    isLifted: keepsItsMode && !isCyclic && !shape.needsFunction && pinnedNames.length === 0,
    dependents: [],
  };
  return Object.assign(plain, { owner: plain as Plain });
}

/** The module that it forwards to has been followed already. */
function followForward(plain: Plain, plains: Plains, isCyclic: boolean): void {
  const next = isCyclic ? undefined : plainAt(plains, plain.module, plain.shape.forward!.record);
  if (next === undefined) return void (plain.isOpen = true);
  plain.next = next;
  plain.owner = next.owner;
  plain.owner.isOpen ||= plain.isOpen;
}

/** A `require()` can become an import only in a module that is lifted, and only if all those before it do. */
function settleLifting(plains: Plains): void {
  for (const plain of plains.values()) {
    const { module, shape, next, owner } = plain;
    if (owner.isOpen || (next !== null && next.takerCount > 1)) plain.isLifted = false;
    next?.dependents.push(plain);
    if (next !== null) plain.dependents.push(next);
    let previous: Plain | undefined = plain;
    for (const { record } of shape.requires) {
      const target = plainAt(plains, module, record);
      if (previous === undefined && target !== undefined) target.isLifted = false;
      if (target !== undefined) previous?.dependents.push(target);
      previous = target;
    }
  }
  const wrapped = [...plains.values()].filter(({ isLifted }) => !isLifted);
  for (const plain of closure(wrapped, ({ dependents }) => dependents)) plain.isLifted = false;
}

function viewsOf(input: LinkInput, reached: readonly number[], plains: Plains): LinkModule[] {
  const modules = input.modules.slice();
  const previous = new Map<Plain, Plain>();
  const withEffects = new Set<Plain>();
  for (const plain of plains.values()) {
    if (!plain.isLifted || plain.next === null) continue;
    previous.set(plain.next, plain);
    if (plain.module.sideEffects) withEffects.add(plain);
  }
  // Whatever a forward is imported for runs with the module at its end.
  const leadsToEffects = closure(withEffects, ({ next }) => next === null ? [] : [next]);
  for (const index of reached) {
    const plain = plains.get(index);
    modules[index] = plain ? plainView(plain, previous.get(plain), plains) : importerView(modules[index], plains);
    if (plain && leadsToEffects.has(plain)) modules[index] = { ...modules[index], sideEffects: true };
  }
  return modules;
}

export function simplifyCommonJs(given: LinkInput, settings: Settings): LinkInput {
  if (given.modules.every(({ summary }) => summary.commonJs === undefined)) return given;
  const { cyclic, order } = findLoadCycles(given);
  const input = withoutBareForwards(given, order, cyclic);
  const reached = reachedIndices(input);
  const isReached = new Set(reached);
  const entries = new Set(input.entries);
  const plains = new Map<number, Plain>();
  for (const index of order) {
    const module = input.modules[index];
    if (module.summary.commonJs === undefined || !isReached.has(index)) continue;
    const plain = createPlain(index, module, entries.has(index), cyclic.has(index), settings);
    plains.set(index, plain);
    if (plain.shape.forward !== null) followForward(plain, plains, cyclic.has(index));
  }
  for (const index of reached) noteTaker(input.modules[index], plains.get(index), plains);
  settleLifting(plains);
  return { ...input, modules: viewsOf(input, reached, plains) };
}

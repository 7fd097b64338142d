// Leaves out the uses that stand behind a test which cannot pass. A variable counts as having its initial value until
// code that stays is found to assign to it, and the guards that relied on that are then looked into after all.
import { type Guard, type Known, passes, type Test } from "../../linkage/guards.ts";
import { IS_VAR } from "../../linkage/summary.ts";
import type { Constant } from "../../scopes/snapshot.ts";
import { inlined } from "../bind/bind.ts";
import { type Kept, type Module, type Variable, variableAt } from "../model.ts";

/** A guard of a module, by its place. */
type Place = readonly [kept: Kept, guard: number];

export interface Guarding {
  readonly initialValues: Map<Module, ReadonlyMap<number, Constant>>;
  readonly assigned: Set<Variable>;
  /** The guards that are shut as long as a variable is not assigned to, and those that have been opened. */
  readonly waiting: Map<Variable, Place[]>;
  readonly opened: Place[];
  /** The guards that are shut, each with the values that fail its test. */
  readonly shut: Map<Kept, Map<Guard, readonly Held[]>>;
}

export function createGuarding(): Guarding {
  return { initialValues: new Map(), assigned: new Set(), waiting: new Map(), opened: [], shut: new Map() };
}

function initialValuesOf({ initialValues }: Guarding, module: Module): ReadonlyMap<number, Constant> {
  let values = initialValues.get(module);
  if (values === undefined) {
    const { guards, references: { flags } } = module.summary;
    // In a cycle, a `var` may be read before it has its value. To read a `let` then would throw.
    const isReady = ([slot, value]: Known) => !module.isCyclic || value === undefined || (flags[slot] & IS_VAR) === 0;
    values = new Map(guards?.initialValues.filter(isReady).map(([slot, value]) => [slot, value]));
    initialValues.set(module, values);
  }
  return values;
}

/** What a reference is known to hold, and the variable that would have to be assigned to for that to change. */
interface Held {
  readonly reference: number;
  readonly value: Constant;
  readonly variable: Variable | null;
}

function heldBy(guarding: Guarding, module: Module, reference: number): Held | null {
  const { importRecords, variableCount } = module.summary.references;
  const isOwn = reference >= importRecords.length && reference < variableCount;
  const bound = module.bindings[reference];
  const binding = bound && inlined(bound);
  const variable = isOwn ? variableAt(module, reference) : binding?.variable;
  if (variable === null) return { reference, value: binding!.value, variable };
  if (variable === undefined || variable.owner.kind !== "esm" || guarding.assigned.has(variable)) return null;
  const values = initialValuesOf(guarding, variable.owner);
  return values.has(variable.slot) ? { reference, value: values.get(variable.slot), variable } : null;
}

/** Says whether the guard is shut, for now or for good. */
function tryToShut(guarding: Guarding, kept: Kept, place: number, test: Test): boolean {
  const { module } = kept;
  const { shut, waiting } = guarding;
  const subject = module.kind === "esm" ? heldBy(guarding, module, test.reference) : null;
  const other = subject === null || test.other === undefined ? undefined : heldBy(guarding, module, test.other);
  if (subject === null || other === null || passes(test, subject.value, other ? other.value : test.operand)) {
    return false;
  }
  const causes = other ? [subject, other] : [subject];
  if (!shut.has(kept)) shut.set(kept, new Map());
  shut.get(kept)!.set(module.summary.guards!.list[place], causes);
  for (const { variable } of causes) {
    if (variable === null) continue;
    if (!waiting.has(variable)) waiting.set(variable, []);
    waiting.get(variable)!.push([kept, place]);
  }
  return true;
}

function noteWrites({ assigned, waiting, opened, shut }: Guarding, module: Module, { writes }: Guard): void {
  for (const slot of writes) {
    const variable = variableAt(module, slot);
    assigned.add(variable);
    for (const [kept, place] of waiting.get(variable) ?? []) {
      if (shut.get(kept)!.delete(kept.module.summary.guards!.list[place])) opened.push([kept, place]);
    }
    waiting.delete(variable);
  }
}

/** The uses of an open guard, but for those behind the shut guards in it. */
export function usesBehind(guarding: Guarding, kept: Kept, first: number): number[] {
  const { module } = kept;
  const { uses } = module.summary.parts;
  const { list } = module.summary.guards!;
  const outer = list[first];
  const found: number[] = [];
  noteWrites(guarding, module, outer);
  let index = outer.start;
  for (let place = first + 1; place < outer.next;) {
    const guard = list[place];
    if (tryToShut(guarding, kept, place, guard.test!)) {
      while (index < guard.start) found.push(uses[index++]);
      index = guard.end;
      place = guard.next;
    } else {
      noteWrites(guarding, module, guard);
      place++;
    }
  }
  while (index < outer.end) found.push(uses[index++]);
  return found;
}

/** The references whose values shut a guard of the module. */
export function decidingValues({ shut }: Guarding, kept: Kept): Known[] {
  const guards = shut.get(kept);
  if (guards === undefined) return [];
  const values = new Map([...guards.values()].flat().map(({ reference, value }) => [reference, value]));
  return Array.from(values, ([reference, value]): Known => value === undefined ? [reference] : [reference, value])
    .sort((first, second) => first[0] - second[0]);
}

/** The variables that are mentioned behind the module's shut guards. */
export function shutVariables({ shut }: Guarding, kept: Kept): number[] {
  const { parts: { uses }, references: { variableCount, memberObjects } } = kept.module.summary;
  const variables: number[] = [];
  for (const { start, end } of shut.get(kept)?.keys() ?? []) {
    for (let reference of uses.slice(start, end)) {
      while (reference >= variableCount) reference = memberObjects[reference - variableCount];
      if (reference >= 0) variables.push(reference);
    }
  }
  return variables;
}

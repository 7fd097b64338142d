// Follows a module's parts in order, and then finds what its exports promise to other modules.
import type { Node, Statement } from "../../ast/nodes.ts";
import {
  HAS_HARMLESS_CALL,
  HAS_HARMLESS_NEW,
  IS_PLAIN_KEY,
  IS_PRIMITIVE,
  IS_WRITTEN,
  TAKES_PRIMITIVES,
  type Trait,
} from "../../linkage/summary.ts";
import type { Uses } from "../uses.ts";
import { follow } from "./follow.ts";
import { callFunction, construct } from "./functions.ts";
import {
  ANYTHING,
  type Cell,
  constant,
  createRun,
  giveUp,
  PRIMITIVE,
  type Run,
  type Task,
  UNDEFINED,
  type Value,
  type World,
} from "./model.ts";
import { isClass, isPrimitive } from "./objects.ts";
import { mayHaveTrait } from "./prospects.ts";
import { readCell } from "./variables.ts";

/** These keep the time small, and linear in the number of parts. */
const STEPS_FOR_STATEMENT = 10_000;
const STEPS_FOR_EXPORT = 150;
const FUEL_FOR_MODULE = 20_000;
const FUEL_FOR_PART = 200;

export function createWorld(uses: Uses): World {
  const { outline: { parts, table }, references, records } = uses;
  const cells: World["cells"] = [];
  const anchors: World["anchors"] = [];
  parts.forEach((pending, part) => {
    if (pending.type !== "FunctionDeclaration") return;
    cells[anchors[part] = references.bySymbol[table.of(pending.id!)]] = { value: ANYTHING, pending, part, epoch: 0 };
  });
  // In a cycle, other modules can reach functions and `var`s before the module runs.
  const epoch = records.length === 0 ? 0 : 1;
  const fuel = FUEL_FOR_MODULE + FUEL_FOR_PART * parts.length;
  return {
    uses,
    cells,
    anchors,
    doubted: new Set(),
    epoch,
    fuel,
    steps: 0,
    hasGivenUp: false,
    symbolCount: 0,
    hasEnded: false,
  };
}

/** What gives the only variable of `statement` its value: null if nothing does, and undefined if that is not plain. */
function initializerOf(statement: Statement): Node | null | undefined {
  if (statement.type === "ClassDeclaration") return statement;
  if (statement.type !== "VariableDeclaration" || statement.declarations.length !== 1) return undefined;
  const [{ id, init }] = statement.declarations;
  return id.type === "Identifier" ? init : undefined;
}

/** Passes a part that has no effects, at least if its conditions hold. It declares `variables`. */
export function passOver(world: World, part: number, variables: readonly number[], hasConditions: boolean): void {
  const { cells, epoch } = world;
  const statement = world.uses.outline.parts[part];
  if (statement.type === "FunctionDeclaration") return;
  const pending = initializerOf(statement);
  for (const variable of variables) {
    world.anchors[part] = variable;
    if (pending !== null) cells[variable] = { value: ANYTHING, pending: pending ?? null, part, epoch };
    else cells[variable] ??= { value: UNDEFINED, pending, part, epoch: isVar(statement) ? 0 : epoch };
  }
  if (hasConditions) doubt(world, part);
}

/** An annotation lets a call go. One that stays may still change anything. */
export function passAnnotatedCall(world: World): void {
  world.epoch++;
}

/** The part may turn out to run unknown code. */
function doubt(world: World, part: number): void {
  world.doubted.add(part);
  world.epoch++;
}

function isVar(statement: Statement): boolean {
  return statement.type === "VariableDeclaration" && statement.kind === "var";
}

/** Follows a part that seems to have effects. Null means that it has. */
export function tryPart(world: World, part: number, variables: readonly number[]): Run | null {
  const run = createRun(world, "statement", part, world.epoch);
  const isFollowed = follow(run, world.uses.outline.parts[part], STEPS_FOR_STATEMENT) !== null;
  if (!isFollowed) {
    for (const variable of variables) world.cells[variable] = { value: ANYTHING, pending: null, part, epoch: 0 };
    world.epoch++;
    return null;
  }
  world.anchors[part] = variables[0] ?? run.anchor;
  if (run.isDoubted || run.conditions.length > 0) doubt(world, part);
  return run;
}

function primitiveTraits(value: Value): number {
  return value.kind === "constant" && value.value !== "__proto__" ? IS_PRIMITIVE | IS_PLAIN_KEY : IS_PRIMITIVE;
}

/** Uses an export in the way that its value suggests. Gives a constant with the traits that this shows. */
function* tryExport(run: Run, variable: number, argument: Value): Task {
  const read = readCell(run, variable);
  const value = "next" in read ? yield read : read;
  if (value.kind === "symbol") return constant(IS_PLAIN_KEY);
  if (value.kind !== "object") return isPrimitive(value) ? constant(primitiveTraits(value)) : giveUp(run);
  if (isClass(value)) {
    yield construct(run, value, ANYTHING);
    return constant(HAS_HARMLESS_NEW);
  }
  yield callFunction(run, value, ANYTHING, argument);
  return constant(argument === ANYTHING ? HAS_HARMLESS_CALL | TAKES_PRIMITIVES : TAKES_PRIMITIVES);
}

function traitOf(world: World, variable: number, { pending, value }: Cell): Trait | null {
  const code = pending ?? (value.kind === "object" ? value.code : null);
  if (code === null ? value === ANYTHING || value.kind === "object" : !mayHaveTrait(world.uses, code)) return null;
  const known = pending?.type === "Literal" && pending.regex === undefined ? constant(pending.value) : ANYTHING;
  if (known !== ANYTHING) return [variable, primitiveTraits(known)];
  for (const argument of [ANYTHING, PRIMITIVE]) {
    const run = createRun(world, "timeless", world.uses.outline.parts.length, ++world.epoch);
    const found = follow(run, tryExport(run, variable, argument), STEPS_FOR_EXPORT);
    if (found?.kind === "constant") return [variable, found.value as number, ...run.conditions];
    if (!run.neededPrimitive) break;
  }
  return null;
}

/** To be called after the last part. */
export function traitsOf(world: World): Trait[] {
  const { outline: { exports }, references: { flags } } = world.uses;
  const traits: Trait[] = [];
  world.hasEnded = true;
  for (const variable of new Set(exports.map(({ variable }) => variable))) {
    const cell = world.cells[variable];
    if (cell === undefined || (flags[variable] & IS_WRITTEN) !== 0) continue;
    const trait = traitOf(world, variable, cell);
    if (trait !== null) traits.push(trait);
  }
  return traits;
}

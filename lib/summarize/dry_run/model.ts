// A dry run follows top-level code with what is known of its values, to find all that it could change. It gives up at
// the first step that it cannot see through. docs/linking.md says why its answers hold.
import type { ClassNode, FunctionNode, Node } from "../../ast/nodes.ts";
import type { Constant } from "../../scopes/snapshot.ts";
import type { Uses } from "../uses.ts";

export type Value =
  | { readonly kind: "constant"; readonly value: Constant }
  /** A "primitive" converts to a string or a number without running code or throwing. */
  | { readonly kind: "primitive" | "unknown" }
  /** `key` stands for it among an object's properties, if it is sure to be no other symbol. */
  | { readonly kind: "symbol"; readonly key: string | null }
  | { readonly kind: "import"; readonly reference: number }
  /** A global, or a member of one, such as "Math.sqrt". */
  | { readonly kind: "built-in"; readonly path: string }
  | Thing;

export const ANYTHING: Value = { kind: "unknown" };
/** What a read gives if the object lacks the property. A polyfill may have put one on a standard prototype. */
export const INHERITED: Value = { kind: "unknown" };
export const PRIMITIVE: Value = { kind: "primitive" };
export const UNDEFINED: Value = { kind: "constant", value: undefined };

/** Stands for a stretch of code that may be skipped. Null is code that is sure to run. */
export type Branch = object | null;

/** An object that the module's own code has made. */
export interface Thing {
  readonly kind: "object";
  /** The part that made it, and when. */
  readonly part: number;
  readonly epoch: number;
  readonly branch: Branch;
  /** Null is a property that is not plain: an accessor, or one that cannot be written. */
  readonly properties: Map<string, Value | null>;
  /** Its prototype. A "foreign" one may have any accessor. */
  parent: Thing | "object" | "function" | "array" | "foreign";
  /** Whether it has properties whose keys are not known. None of those is an accessor. */
  hasOtherKeys: boolean;
  isFrozen: boolean;
  /** The items of an array. */
  items: readonly Value[] | null;
  /** For a function or a class: its code, and the frame around it. */
  code: FunctionNode | ClassNode | null;
  frame: Frame | null;
  isConstructor: boolean;
  /** Whether `new` made it. */
  isInstance: boolean;
  /** For a top-level class and its prototype: the variable. Otherwise -1. */
  classVariable: number;
  /** Whether its own code may hand it on as `this`, which no use of its variable shows. */
  isSelfExposed: boolean;
}

/** One call of a function. The top level has one too. */
export interface Frame {
  readonly outer: Frame | null;
  readonly run: Run;
  readonly branch: Branch;
  /** By symbol. No loop is followed, so the blocks of a function need no frames of their own. */
  readonly variables: Map<number, Value>;
  /** Null until `super()` has returned. */
  self: Value | null;
  /** For a constructor: its class, and the object that is being made. */
  construction: { readonly maker: Thing; readonly instance: Thing } | null;
  result: Value;
  hasReturned: boolean;
  mayHaveReturned: boolean;
}

/** What a top-level variable holds. */
export interface Cell {
  value: Value;
  /** A function, a class or an initial value that is worked out only when something reads it. */
  pending: Node | null;
  readonly part: number;
  epoch: number;
}

/** What the runs over one module share. */
export interface World {
  readonly uses: Uses;
  /** By variable. One that is still in its dead zone has none. */
  readonly cells: (Cell | undefined)[];
  /** By part: a variable that is kept whenever the part is. */
  readonly anchors: (number | undefined)[];
  /** The parts that may not do what their run found, since they depend on an import or on what is stale. */
  readonly doubted: Set<number>;
  /** Goes up whenever unknown code may have run. What was made in an earlier epoch is stale. */
  epoch: number;
  /** How many more steps may be taken, for the module and for the statement at hand. */
  fuel: number;
  steps: number;
  hasGivenUp: boolean;
  symbolCount: number;
  /** Whether the last part has been passed. No run reads a method after that, since all are stale. */
  hasEnded: boolean;
}

export interface Run {
  readonly world: World;
  /** A "late" run works out a pending value, and a "timeless" one a call that may come at any time. */
  readonly kind: "statement" | "late" | "timeless";
  readonly part: number;
  readonly epoch: number;
  /** The variables that the code must stay with. */
  readonly owners: Set<number>;
  /** One that is kept whenever the code is. A branch cannot give it, since the linker may find the branch dead. */
  anchor: number | undefined;
  /** Pairs of a reference and a trait that it must have. */
  readonly conditions: number[];
  isDoubted: boolean;
  /** Whether it gave up at a value that could have been primitive. */
  neededPrimitive: boolean;
  branch: Branch;
}

/** A node to evaluate in the frame of the task that yields it, or a task, perhaps with a frame of its own. */
export type Step = Node | Task | { readonly frame: Frame; readonly step: Node | Task };
export interface Task extends Generator<Step, Value, Value> {}

export function createRun(world: World, kind: Run["kind"], part: number, epoch: number): Run {
  return {
    world,
    kind,
    part,
    epoch,
    owners: new Set(),
    anchor: undefined,
    conditions: [],
    isDoubted: false,
    neededPrimitive: false,
    branch: null,
  };
}

export function createFrame(run: Run, outer: Frame | null, self: Value | null): Frame {
  return {
    outer,
    run,
    branch: run.branch,
    variables: new Map(),
    self,
    construction: null,
    result: UNDEFINED,
    hasReturned: false,
    mayHaveReturned: false,
  };
}

/** The task that calls this is not resumed after its next `yield`. */
export function giveUp({ world }: Run): Value {
  world.hasGivenUp = true;
  return ANYTHING;
}

/** Joining ever longer strings would take ever longer. */
const LONGEST_STRING = 2000;

export function constant(value: unknown): Value {
  if (typeof value === "bigint" || typeof value === "symbol") return ANYTHING;
  if (typeof value === "string" && value.length > LONGEST_STRING) return PRIMITIVE;
  return { kind: "constant", value: value as Constant };
}

/** Notes that the run holds only if the linker finds that `reference` has `trait`. */
export function assume(run: Run, reference: number, trait: number): void {
  run.conditions.push(reference, trait);
}

/** Notes that the code must stay if `variable` does. */
export function stayWith(run: Run, variable: number | undefined): void {
  if (variable === undefined || run.kind !== "statement") return void giveUp(run);
  run.owners.add(variable);
  if (run.branch === null) run.anchor ??= variable;
}

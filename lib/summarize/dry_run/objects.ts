// Reads and writes the properties of the objects that a dry run knows.
import {
  IS_EXPOSED,
  IS_PLAIN_ARRAY,
  IS_PLAIN_DATA,
  IS_PLAIN_KEY,
  IS_PRIMITIVE,
  STAYS_AS_DECLARED,
} from "../../linkage/summary.ts";
import { isPlainBuiltInMember } from "../../semantics/known_globals.ts";
import { ANYTHING, assume, giveUp, INHERITED, PRIMITIVE, type Run, stayWith, type Thing, type Value } from "./model.ts";

/** What the standard prototypes have: accessors and what cannot be written, and then methods. */
const DELICATE_KEYS = new Set(["__proto__", "caller", "arguments", "\0Symbol.hasInstance", "\0Symbol.unscopables"]);
const STANDARD_METHODS = new Set(
  ("constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf apply bind call " +
    "__defineGetter__ __defineSetter__ __lookupGetter__ __lookupSetter__").split(" "),
);
const WELL_KNOWN_SYMBOL = /^Symbol\.(iterator|asyncIterator|hasInstance|species|toPrimitive|toStringTag|unscopables)$/;

export function createThing({ part, epoch, branch }: Run, parent: Thing["parent"]): Thing {
  return {
    kind: "object",
    part,
    epoch,
    branch,
    properties: new Map(),
    parent,
    hasOtherKeys: false,
    isFrozen: false,
    items: null,
    code: null,
    frame: null,
    isConstructor: false,
    isInstance: false,
    classVariable: -1,
    isSelfExposed: false,
  };
}

export function createArray(run: Run, items: readonly Value[]): Thing {
  const array = createThing(run, "array");
  array.items = items;
  return array;
}

export function isPrimitive({ kind }: Value): boolean {
  return kind === "constant" || kind === "primitive";
}

/** Gives up unless `value` converts to a string or a number without running code. */
export function convert(run: Run, value: Value): void {
  if (value.kind === "import") assume(run, value.reference, IS_PRIMITIVE);
  else if (!isPrimitive(value)) {
    run.neededPrimitive = value.kind === "unknown";
    giveUp(run);
  }
}

/** The key that `value` gives, or null if that is not known. */
export function keyOf(run: Run, value: Value): string | null {
  if (value.kind === "constant") return String(value.value).startsWith("\0") ? null : String(value.value);
  if (value.kind === "built-in" && WELL_KNOWN_SYMBOL.test(value.path)) return `\0${value.path}`;
  if (value.kind === "symbol") return value.key;
  if (value.kind === "import") assume(run, value.reference, IS_PLAIN_KEY);
  else convert(run, value);
  return null;
}

function stayWithMaker(run: Run, thing: Thing): void {
  if (thing.part !== run.part) stayWith(run, run.world.anchors[thing.part]);
}

/** Unknown code can have changed a stale object only if its maker is kept, so then this code must be kept too. */
export function inspect(run: Run, thing: Thing): void {
  if (thing.epoch === run.epoch) return;
  run.isDoubted = true;
  stayWithMaker(run, thing);
}

/** The same where only accessors and the prototype matter, which a class keeps unless it is handed to other code. */
export function inspectLayout(run: Run, thing: Thing): void {
  if (thing.epoch === run.epoch) return;
  const { classVariable } = thing;
  const isShielded = classVariable !== -1 && !run.owners.has(classVariable) &&
    (run.world.uses.references.flags[classVariable] & IS_EXPOSED) === 0;
  if (isShielded) assume(run, classVariable, STAYS_AS_DECLARED);
  else inspect(run, thing);
}

/** Notes that `thing` is about to be changed. */
export function change(run: Run, thing: Thing): void {
  inspect(run, thing);
  stayWithMaker(run, thing);
  if (thing.isFrozen) giveUp(run);
}

export function isClass({ code }: Thing): boolean {
  return code?.type === "ClassDeclaration" || code?.type === "ClassExpression";
}

function readThing(run: Run, thing: Thing, key: string): Value {
  if (key === "prototype" && isClass(thing)) return thing.properties.get(key) ?? giveUp(run);
  let holder: Thing["parent"] = thing;
  let isSure = true;
  for (; typeof holder !== "string"; holder = holder.parent) {
    run.world.steps--;
    inspect(run, holder);
    const value = holder.properties.get(key);
    if (value !== undefined) return value === null ? giveUp(run) : isSure ? value : ANYTHING;
    isSure &&= !holder.hasOtherKeys;
  }
  if (holder === "foreign" || DELICATE_KEYS.has(key)) return giveUp(run);
  return isSure && holder !== "array" && !STANDARD_METHODS.has(key) ? INHERITED : ANYTHING;
}

export function readProperty(run: Run, object: Value, key: string | null): Value {
  if (key === null) return giveUp(run);
  if (object.kind === "object") return readThing(run, object, key);
  if (key === "length" && object.kind === "constant" && typeof object.value === "string") return PRIMITIVE;
  if (object.kind !== "built-in" || !isPlainBuiltInMember(object.path, key)) return giveUp(run);
  if ((object.path === "Math" || object.path === "Number") && /^[A-Z]/.test(key)) return PRIMITIVE;
  return { kind: "built-in", path: `${object.path}.${key}` };
}

/** A write that may not happen leaves a value that is not known. */
function store(run: Run, thing: Thing, key: string, value: Value): void {
  if (run.world.hasGivenUp) return;
  thing.properties.set(key, run.branch === null || run.branch === thing.branch ? value : ANYTHING);
}

/** Does `object[key] = value`, unless a setter could see that or it could throw. */
export function writeProperty(run: Run, object: Value, key: string | null, value: Value): void {
  if (object.kind !== "object" || key === null || DELICATE_KEYS.has(key)) return void giveUp(run);
  change(run, object);
  let holder: Thing["parent"] = object;
  for (; typeof holder !== "string"; holder = holder.parent) {
    run.world.steps--;
    if (holder !== object) (object.isInstance ? inspectLayout : inspect)(run, holder);
    if (holder.isFrozen || holder.properties.get(key) === null) giveUp(run);
    if (key === "prototype" && isClass(holder)) giveUp(run);
  }
  if (holder === "foreign" || (holder === "array" && !/^\d{1,6}$/.test(key))) giveUp(run);
  object.items = null;
  if (holder === "function" && (key === "name" || key === "length")) giveUp(run);
  store(run, object, key, value);
}

/** Adds a member of a literal or a class, or with null an accessor. `key` is as it was evaluated. */
export function defineProperty(run: Run, thing: Thing, key: Value, value: Value | null): void {
  const name = keyOf(run, key);
  if (thing.isFrozen || (name === "prototype" && isClass(thing))) giveUp(run);
  // What is there may not be configurable.
  if (name !== null && value !== null && thing.properties.get(name) === null) giveUp(run);
  if (name !== null) return void thing.properties.set(name, value);
  if (value === null || (key.kind !== "symbol" && isClass(thing))) giveUp(run);
  addUnknownKey(run, thing);
}

/** The new property may take the place of any other. */
export function addUnknownKey(run: Run, thing: Thing): void {
  run.world.steps -= thing.properties.size >> 3;
  for (const [key, held] of thing.properties) {
    if (held !== null && (key !== "prototype" || !isClass(thing))) thing.properties.set(key, ANYTHING);
  }
  thing.hasOtherKeys = true;
}

/** Does `object[key] = value` for an imported key, which is not "__proto__". */
export function writeUnknownKey(run: Run, object: Thing): void {
  change(run, object);
  if (object.parent !== "object" || [...object.properties.values()].includes(null)) giveUp(run);
  else addUnknownKey(run, object);
}

function nothing(run: Run): never[] {
  giveUp(run);
  return [];
}

/** The properties that a spread copies from `source`, which must be a plain object with no getter. */
export function entriesOf(run: Run, source: Value): (readonly [string, Value])[] {
  if (source.kind !== "object" || source.parent !== "object" || source.hasOtherKeys) return nothing(run);
  inspect(run, source);
  run.world.steps -= source.properties.size;
  // Only a prototype has a `constructor` that it was not given, and its methods are not copied.
  if (source.properties.has("constructor")) giveUp(run);
  return [...source.properties].map(([key, value]) => [key, value ?? giveUp(run)]);
}

/** Whether `source` is an import, which must then be plain to be spread into an object or an array. */
export function spreadsImport(run: Run, source: Value, into: "object" | "array"): boolean {
  if (source.kind === "import") assume(run, source.reference, into === "array" ? IS_PLAIN_ARRAY : IS_PLAIN_DATA);
  return source.kind === "import";
}

/** What iterating over `source` gives. */
export function itemsOf(run: Run, source: Value): readonly Value[] {
  if (source.kind === "constant" && typeof source.value === "string") {
    run.world.steps -= source.value.length >> 3;
    return Array.from(source.value, (value) => ({ kind: "constant", value }));
  }
  if (source.kind !== "object" || source.items === null) return nothing(run);
  inspect(run, source);
  run.world.steps -= source.items.length >> 3;
  return source.items;
}

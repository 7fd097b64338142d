// The built-in functions whose calls a dry run can follow.
import { BUFFER_CONSTRUCTORS, MATH_FUNCTIONS } from "../../semantics/known_globals.ts";
import { ANYTHING, giveUp, PRIMITIVE, type Run, type Value } from "./model.ts";
import { change, convert, createArray, createThing, entriesOf, itemsOf, keyOf, writeProperty } from "./objects.ts";

const CONVERTERS = new Set(["String", "Number", "parseInt", "parseFloat", "isNaN", "isFinite"]);

function converting(run: Run, values: readonly Value[], result: Value): Value {
  for (const value of values) convert(run, value);
  return result;
}

function isFunction(value: Value): boolean {
  return value.kind === "object" && value.code !== null;
}

/** `Object.defineProperty`, for a key that the object does not have yet. */
function define(run: Run, [target, key, descriptor]: readonly Value[]): Value {
  if (target.kind !== "object" || descriptor === undefined) return giveUp(run);
  const name = keyOf(run, key);
  const fields = new Map(entriesOf(run, descriptor));
  const accessors = [fields.get("get"), fields.get("set")].filter((value) => value !== undefined);
  const isValid = accessors.length === 0 ||
    (accessors.every(isFunction) && !fields.has("value") && !fields.has("writable"));
  const isNew = name !== null && !target.properties.has(name) && !target.hasOtherKeys && target.parent !== "array" &&
    name !== "caller" && name !== "arguments";
  if (!isValid || !isNew) return giveUp(run);
  change(run, target);
  target.properties.set(name, null);
  return target;
}

/** Code also builds a pattern to see whether the engine knows its syntax, so only what every engine knows is followed. */
function createRegExp(run: Run, values: readonly Value[]): Value {
  const [pattern, flags = ""] = values.map((value) => value.kind === "constant" ? value.value : null);
  const isOld = typeof pattern === "string" && typeof flags === "string" && /^[gim]*$/.test(flags) &&
    !/\(\?[^:=!]/.test(pattern);
  if (!isOld) return giveUp(run);
  try {
    new RegExp(pattern, flags);
    return ANYTHING;
  } catch {
    return giveUp(run);
  }
}

function callObjectMethod(run: Run, name: string, values: readonly Value[]): Value {
  const [target] = values;
  if (name === "create" && values.length === 1) {
    if (target.kind === "object") return createThing(run, target);
    if (target.kind === "constant" && target.value === null) return createThing(run, "object");
  }
  if (target?.kind !== "object") return giveUp(run);
  if (name === "defineProperty") return define(run, values);
  if (name === "keys" || name === "values") {
    const entries = entriesOf(run, target);
    // The length is open if a key is a symbol, or was added in a branch.
    if (entries.some(([key, value]) => key.startsWith("\0") || value === ANYTHING)) return ANYTHING;
    return createArray(run, entries.map(() => name === "keys" ? PRIMITIVE : ANYTHING));
  }
  if (name === "assign") {
    for (const source of values.slice(1)) {
      for (const [key, value] of entriesOf(run, source)) writeProperty(run, target, key, value);
    }
  } else if (name === "freeze") {
    change(run, target);
    target.isFrozen = true;
  } else giveUp(run);
  return target;
}

export function callBuiltIn(run: Run, path: string, values: readonly Value[]): Value {
  if (path === "Symbol") return converting(run, values, { kind: "symbol", key: `\0${run.world.symbolCount++}` });
  if (path === "Symbol.for") return converting(run, values, { kind: "symbol", key: null });
  if (path === "Boolean") return PRIMITIVE;
  if (path === "RegExp") return createRegExp(run, values);
  const [owner, name, rest] = path.split(".");
  if (CONVERTERS.has(path) || (owner === "Math" && MATH_FUNCTIONS.has(name) && rest === undefined)) {
    return converting(run, values, PRIMITIVE);
  }
  return owner === "Object" && rest === undefined ? callObjectMethod(run, name, values) : giveUp(run);
}

export function constructBuiltIn(run: Run, path: string, values: readonly Value[]): Value {
  if (path === "RegExp") return createRegExp(run, values);
  if (values.length !== 1 || values[0].kind !== "object") return giveUp(run);
  const items = itemsOf(run, values[0]);
  if (path === "Map") items.forEach((entry) => entry.kind === "object" ? itemsOf(run, entry) : giveUp(run));
  else if (BUFFER_CONSTRUCTORS.has(path) && !/^(Big|ArrayBuffer)/.test(path)) converting(run, items, ANYTHING);
  else if (path !== "Set") giveUp(run);
  return ANYTHING;
}

// The methods of strings and arrays whose calls a dry run can follow.
import { ANYTHING, giveUp, PRIMITIVE, type Run, type Thing, type Value } from "./model.ts";
import { change, convert, createArray, isPrimitive, itemsOf } from "./objects.ts";

const STRING_METHODS = new Set(
  ("charAt charCodeAt concat endsWith includes indexOf lastIndexOf slice split startsWith substring toLowerCase " +
    "toUpperCase trim").split(" "),
);

function callStringMethod(run: Run, text: string, name: string | null, values: readonly Value[]): Value {
  if (name === null || !STRING_METHODS.has(name)) return giveUp(run);
  for (const value of values) convert(run, value);
  if (name !== "split") return PRIMITIVE;
  const [separator] = values;
  if (values.length !== 1 || separator.kind !== "constant") return ANYTHING;
  run.world.steps -= text.length >> 3;
  return createArray(run, text.split(separator.value as string).map(() => PRIMITIVE));
}

/** `concat` spreads an array, and asks any other object whether it wants to be spread. */
function concatenate(run: Run, lists: readonly Value[]): Value {
  const items = lists.flatMap((value) => isPrimitive(value) ? [value] : itemsOf(run, value));
  return createArray(run, items);
}

function callArrayMethod(run: Run, array: Thing, name: string | null, values: readonly Value[]): Value {
  const items = itemsOf(run, array);
  if (name === "concat") return concatenate(run, [array, ...values]);
  if (name === "slice" && values.length === 0) return createArray(run, items);
  if (name === "join") {
    for (const value of [...items, ...values]) convert(run, value);
  } else if (name === "push") {
    change(run, array);
    array.items = run.branch === null ? [...items, ...values] : null;
  } else giveUp(run);
  return PRIMITIVE;
}

export function hasStandardMethods(value: Value): boolean {
  return value.kind === "object" ? value.items !== null : value.kind === "constant" && typeof value.value === "string";
}

export function callStandardMethod(run: Run, self: Value, name: string | null, values: readonly Value[]): Value {
  if (self.kind === "object") return callArrayMethod(run, self, name, values);
  return self.kind === "constant" ? callStringMethod(run, String(self.value), name, values) : giveUp(run);
}

// Checks the names and types of options, which come from programs that no compiler may have seen.
import { type Diagnostic, error, note, Refusal } from "../diagnostics/messages.ts";
import { nearMiss } from "../diagnostics/near_miss.ts";

/** What an option's value must be. */
export interface Shape {
  readonly description: string;
  /** The strings that it allows, to suggest one. */
  readonly words?: readonly string[];
  accepts(value: unknown): boolean;
}

export type Shapes<Options> = { readonly [Name in keyof Required<Options>]: Shape };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export const ANYTHING: Shape = { description: "any value", accepts: () => true };
export const BOOLEAN: Shape = { description: "a boolean", accepts: (value) => typeof value === "boolean" };
export const STRING: Shape = { description: "a string", accepts: (value) => typeof value === "string" };
export const FUNCTION: Shape = { description: "a function", accepts: (value) => typeof value === "function" };
export const OBJECT: Shape = { description: "an object", accepts: isRecord };
export const REGEXP: Shape = {
  description: "a regular expression",
  accepts: (value) => Object.prototype.toString.call(value) === "[object RegExp]",
};
export const COUNT: Shape = {
  description: "a whole number, 0 or more",
  accepts: (value) => Number.isInteger(value) && (value as number) >= 0,
};
export const CONTENTS: Shape = {
  description: "a string or a Uint8Array",
  accepts: (value) => typeof value === "string" || Object.prototype.toString.call(value) === "[object Uint8Array]",
};

export function oneOf(...words: readonly string[]): Shape {
  const description = `one of ${words.map((word) => `"${word}"`).join(", ")}`;
  return { description, words, accepts: (value) => words.includes(value as string) };
}

export function either(first: Shape, second: Shape): Shape {
  return {
    description: `${first.description} or ${second.description}`,
    words: second.words,
    accepts: (value) => first.accepts(value) || second.accepts(value),
  };
}

export function listOf(shape: Shape): Shape {
  return {
    description: `an array in which each item is ${shape.description}`,
    words: shape.words,
    accepts: (value) => Array.isArray(value) && value.every(shape.accepts),
  };
}

export function recordOf(shape: Shape): Shape {
  return {
    description: `an object in which each value is ${shape.description}`,
    words: shape.words,
    accepts: (value) => isRecord(value) && Object.values(value).every(shape.accepts),
  };
}

function unknownName(name: string, known: readonly string[], place: string): Diagnostic {
  const meant = nearMiss(name, known);
  return error(`There is no option "${name}" ${place}`, null, meant ? [note(`Did you mean "${meant}"?`)] : []);
}

function wrongValue(name: string, value: unknown, { description, words = [] }: Shape): Diagnostic {
  const given = typeof value === "object" && value !== null ? Object.values(value) : [value];
  const stray = words.length > 0 ? given.find((item) => typeof item === "string" && !words.includes(item)) : undefined;
  if (typeof stray !== "string") return error(`"${name}" must be ${description}`);
  const meant = nearMiss(stray, words);
  return error(
    `"${name}" must be ${description}, not "${stray}"`,
    null,
    meant ? [note(`Did you mean "${meant}"?`)] : [],
  );
}

/** Refuses unknown names and wrong values. `place` ends a sentence, as in "in build()". Undefined is as if absent. */
export function checkOptions(options: unknown, shapes: Readonly<Record<string, Shape>>, place: string): void {
  if (!isRecord(options)) throw new Refusal([error(`The options ${place} must be an object`)]);
  const mistakes: Diagnostic[] = [];
  for (const name in options) {
    const value = options[name];
    if (value === undefined) continue;
    if (!Object.hasOwn(shapes, name)) mistakes.push(unknownName(name, Object.keys(shapes), place));
    else if (!shapes[name].accepts(value)) mistakes.push(wrongValue(name, value, shapes[name]));
  }
  if (mistakes.length > 0) throw new Refusal(mistakes);
}

/** Scripts write `format: ""` for "the default", as from an environment variable that is not set. */
export function withoutBlankChoices<Options>(options: Options, shapes: Readonly<Record<string, Shape>>): Options {
  if (!isRecord(options)) return options;
  const isBlank = (name: string): boolean => options[name] === "" && shapes[name]?.words !== undefined;
  const names: string[] = [];
  for (const name in options) names.push(name);
  if (!names.some(isBlank)) return options;
  return Object.fromEntries(names.filter((name) => !isBlank(name)).map((name) => [name, options[name]])) as Options;
}

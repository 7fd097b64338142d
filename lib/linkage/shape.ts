// A few plans ask for more than holes can give. The module is then printed again, in the shape that the plan needs.
import { NONE, orNone } from "../algorithms/empty.ts";
import type { Plan } from "./plan.ts";
import type { Constant } from "../scopes/snapshot.ts";
import { DECIDES_CODE, IS_KEY, IS_PINNED, type Summary } from "./summary.ts";
import type { Settings } from "../options/settings.ts";
import { NEEDS_HOISTING, type Template } from "./template.ts";

/** How a template differs from the one that compiling gives. It holds no names that the linker has shortened. */
export interface Shape {
  /** The references whose values simplify the code around them. */
  readonly constants: readonly (readonly [reference: number, value: Constant])[];
  readonly tested: Plan["tested"];
  readonly trivialCallees: Plan["trivialCallees"];
  readonly isNeverMain: boolean;
  /** The final names of the properties that are mangled. */
  readonly propertyNames: readonly (readonly [string, string])[];
  /** The only parts to print. Null is all of them, or of a data module the whole value. */
  readonly parts: readonly number[] | null;
  /** Names from outside that an inner variable would otherwise hide. */
  readonly avoided: readonly string[];
  /** Whether the variables in top-level blocks and loops are only assigned there. */
  readonly hoists: boolean;
  /** Whether inner variables give up the names `exports` and `module`. Null leaves it to the settings. */
  readonly hidesCommonJsNames: boolean | null;
}

export const PLAIN_SHAPE: Shape = {
  constants: NONE,
  tested: NONE,
  trivialCallees: NONE,
  isNeverMain: false,
  propertyNames: NONE,
  parts: null,
  avoided: NONE,
  hoists: false,
  hidesCommonJsNames: null,
};

/** What the code for sites may mention. */
export const SITE_GLOBALS: readonly string[] = ["Promise", "require"];

/** Equal for equal shapes, and "" for the plain one. */
export function shapeKey(shape: Shape): string {
  if (shape === PLAIN_SHAPE) return "";
  // JSON has no `undefined`, `NaN` or `-0`.
  const constants = shape.constants.map((
    [reference, value],
  ) => [reference, typeof value, Object.is(value, -0) ? "-0" : String(value)]);
  return JSON.stringify({ ...shape, constants });
}

export function hidesCommonJsNames(shape: Shape, { format, bundle }: Settings, summary: Summary): boolean {
  return shape.hidesCommonJsNames ?? (format === "cjs" && (bundle || summary.format !== "cjs"));
}

function decidingConstants({ references }: Summary, plan: Plan, { minifySyntax }: Settings): Shape["constants"] {
  const constants: [number, Constant][] = [];
  for (const { reference, code } of plan.replacements) {
    if (typeof code === "number" || code.kind !== "constant") continue;
    const deciding = typeof code.value === "string" ? DECIDES_CODE | IS_KEY : DECIDES_CODE;
    // Alone in a statement, that string would be a directive.
    const matters = minifySyntax || code.value === "use strict";
    if (matters && (references.flags[reference] & deciding) !== 0) constants.push([reference, code.value]);
  }
  return orNone(constants);
}

/** The shape that a plan asks for, as far as that shows before there is a template. */
export function shapeFor(
  summary: Summary,
  plan: Plan,
  settings: Settings,
  propertyNames: Shape["propertyNames"] = NONE,
): Shape {
  const { tested, trivialCallees, isMain, parts } = plan;
  const constants = plan.replacements.length === 0 ? NONE : decidingConstants(summary, plan, settings);
  const isNeverMain = settings.minifySyntax && typeof isMain === "object" && isMain?.kind === "constant";
  const usesKeys = summary.format === "data" && parts.length > 0 && parts[0] !== summary.parts.flags.length - 1;
  if (
    constants.length + tested.length + trivialCallees.length + propertyNames.length === 0 && !isNeverMain && !usesKeys
  ) {
    return PLAIN_SHAPE;
  }
  return {
    ...PLAIN_SHAPE,
    constants,
    tested,
    trivialCallees,
    isNeverMain,
    propertyNames,
    parts: usesKeys ? parts : null,
  };
}

/** The names that filling writes where the printer did not expect them. */
function unexpectedNames({ references }: Summary, plan: Plan, { minifyIdentifiers }: Settings): string[] {
  const isExpected = (name: string, variable: number): boolean =>
    variable < references.variableCount && name === references.names[variable] &&
    (!minifyIdentifiers || (references.flags[variable] & IS_PINNED) !== 0);
  const names = plan.names.filter((name, variable) => name !== "" && !isExpected(name, variable));
  return plan.sites.length > 0 || plan.require !== null ? names.concat(SITE_GLOBALS) : names;
}

function capturedNames(summary: Summary, plan: Plan, settings: Settings, { innerNames }: Template): readonly string[] {
  if (innerNames.length === 0) return NONE;
  const names = unexpectedNames(summary, plan, settings);
  if (names.length === 0) return NONE;
  const inner = new Set(innerNames);
  // An inner variable that gives up its name must not take another of these.
  return names.some((name) => inner.has(name)) ? [...new Set(names)].sort() : NONE;
}

function needsHoisting(summary: Summary, plan: Plan, { segments }: Template): boolean {
  if (plan.wrapper?.kind !== "lazy" || summary.exportNames.length === 0) return false;
  return segments.some(({ flags }) => (flags & NEEDS_HOISTING) !== 0);
}

/** `template` was printed in `shape`. Gives that shape again if the template can be filled for the plan. */
export function refineShape(shape: Shape, template: Template, summary: Summary, plan: Plan, settings: Settings): Shape {
  const avoided = capturedNames(summary, plan, settings, template);
  const hoists = needsHoisting(summary, plan, template);
  const hidesOtherwise = template.hasCommonJsNames &&
    plan.hidesCommonJsNames !== hidesCommonJsNames(shape, settings, summary);
  // What could not be printed may be in a part that is dropped.
  const hasFailed = template.messages.length > 0;
  if (avoided.length === 0 && !hoists && !hidesOtherwise && !hasFailed) return shape;
  return {
    ...shape,
    parts: hasFailed ? plan.parts : shape.parts,
    avoided: hasFailed ? unexpectedNames(summary, plan, settings) : avoided,
    hoists: hasFailed ? plan.wrapper?.kind === "lazy" && summary.exportNames.length > 0 : hoists,
    hidesCommonJsNames: plan.hidesCommonJsNames,
  };
}

// Fills the modules' templates, but for those that an earlier printing still serves.
import { NONE } from "../../algorithms/empty.ts";
import type { Plan } from "../../linkage/plan.ts";
import { sameData, sameItems } from "../../algorithms/same_data.ts";
import { asRefusal } from "../../diagnostics/limits.ts";
import type { Diagnostic } from "../../diagnostics/messages.ts";
import { fill, fillAlone } from "../../link/fill/fill.ts";
import { PLAIN_SHAPE, refineShape, type Shape, shapeFor, shapeKey } from "../../linkage/shape.ts";
import type { Template } from "../../linkage/template.ts";
import { usableMap } from "../../pipeline/input_maps.ts";
import type { InputMap, Printed } from "../../sourcemap/types.ts";
import { objectFor } from "../compilers/objects.ts";
import type { Printing, Unit } from "../graph.ts";
import type { Session } from "../session.ts";
import { all, start, type Steps, wait } from "../../algorithms/steps.ts";
import { decodedMap } from "./input_maps.ts";

export interface PrintOrder {
  readonly unit: Unit;
  /** Undefined for a module that is not linked. */
  readonly plan: Plan | undefined;
  readonly urls: readonly string[];
  readonly inputMapText: string | null;
}

/** A module has a shape or two in each output. The limit keeps memory flat through many edits. */
const MOST_SHAPES = 8;
const NOTHING: Printed = { bytes: new Uint8Array(), mappings: null, legalComments: [] };

function samePlan(first: Plan | undefined, second: Plan | undefined): boolean {
  if (first === second || first === undefined || second === undefined) return first === second;
  if (!sameItems(first.names, second.names) || !sameItems(first.parts, second.parts)) return false;
  for (const field in first) {
    const key = field as keyof Plan;
    if (first[key] !== second[key] && key !== "names" && key !== "parts" && !sameData(first[key], second[key])) {
      return false;
    }
  }
  return true;
}

function earlierPrinting(session: Session, { unit, plan, urls, inputMapText }: PrintOrder): Printing | undefined {
  const printing = unit.printings.find((earlier) =>
    earlier.propertyNames === session.propertyNames && earlier.inputMapText === inputMapText &&
    sameItems(earlier.urls, urls) && samePlan(earlier.plan, plan)
  );
  if (printing === undefined) return undefined;
  // While linking is skipped, the plan stays this very object, and needs no comparing.
  printing.plan = plan;
  printing.lastBuild = session.buildNumber;
  return printing;
}

/** Any shape but the plain one means compiling the module again, unless the cache has it. */
function* templateIn(session: Session, unit: Unit, shape: Shape): Steps<Template> {
  if (shape === PLAIN_SHAPE && unit.script!.template !== null) return unit.script!.template;
  const key = shapeKey(shape);
  let template = unit.templates?.get(key);
  if (template !== undefined) return template;
  const job = { ...unit.job, shape };
  const object = yield* wait(unit.parsed === null ? objectFor(session, job) : session.pool.compile(job, unit.parsed));
  if (unit.templates === null || unit.templates.size === MOST_SHAPES) unit.templates = new Map();
  unit.templates.set(key, template = object.template!);
  return template;
}

function* templateFor(session: Session, { unit, plan }: PrintOrder): Steps<Template> {
  const { summary, properties } = unit.script!;
  const { settings } = unit.job;
  const propertyNames = properties === null
    ? NONE
    : Array.from(properties.counts.keys(), (name) => [name, session.propertyNames!.get(name)!] as const);
  if (plan === undefined) {
    return yield* templateIn(session, unit, propertyNames.length > 0 ? { ...PLAIN_SHAPE, propertyNames } : PLAIN_SHAPE);
  }
  const shape = shapeFor(summary!, plan, settings, propertyNames);
  const template = yield* templateIn(session, unit, shape);
  const refined = refineShape(shape, template, summary!, plan, { ...settings, format: unit.script!.format });
  return refined === shape ? template : yield* templateIn(session, unit, refined);
}

/** What filling takes that may have to be waited for. */
interface Materials {
  readonly template: Template;
  readonly map: InputMap | string | null;
}

function* materialsFor(session: Session, order: PrintOrder): Steps<Materials> {
  const { unit, inputMapText } = order;
  const template = yield* templateFor(session, order);
  return { template, map: inputMapText === null ? null : yield* decodedMap(session, unit.job.path, inputMapText) };
}

function print(
  session: Session,
  { unit, plan, urls, inputMapText }: PrintOrder,
  { template, map }: Materials,
): Printing {
  const { summary, mapComment } = unit.script!;
  const { settings } = unit.job;
  const messages: Diagnostic[] = [...template.messages];
  const inputMap = map === null ? null : usableMap(map, mapComment!, messages);
  let printed = NOTHING;
  try {
    if (plan === undefined) printed = fillAlone(template, settings, inputMap);
    else if (template.messages.length === 0) {
      printed = fill({ template, summary: summary!, plan, urls, settings }, inputMap);
    }
  } catch (thrown) {
    messages.push(...asRefusal(thrown).messages);
  }
  const { propertyNames, buildNumber: lastBuild } = session;
  const printing = { plan, urls, propertyNames, inputMapText, printed, messages, lastBuild };
  unit.printings.push(printing);
  return printing;
}

export function* printAll(session: Session, orders: readonly PrintOrder[]): Steps<Printing[]> {
  const printings = orders.map((order) => earlierPrinting(session, order));
  const missing = [...orders.keys()].filter((index) => printings[index] === undefined);
  const materials = yield* wait(all(missing.map((index) => start(materialsFor(session, orders[index])))));
  missing.forEach((index, place) => printings[index] = print(session, orders[index], materials[place]));
  return printings as Printing[];
}

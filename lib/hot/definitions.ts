// Writes each replaceable module as a definition, from which the page makes instances. It is a generator, so that the
// exports exist, and the functions are ready, before any module of a cycle runs:
//
//   [{ id: "a.js", imports: […] }, () => ({ *"a.js"(__hot, import_b) { yield [["a", () => a]]; let a = import_b.b; } })]
import type { Steps } from "../algorithms/steps.ts";
import { loaderOfModule, type Module, type Unit } from "../builder/graph.ts";
import { printAll } from "../builder/output/printing.ts";
import { report } from "../builder/session.ts";
import { digest } from "../host/digest.ts";
import { dynamicStarsOf, exportsOf } from "../link/bind/bind.ts";
import { spell } from "../link/fill/holes.ts";
import { property } from "../link/write/sites.ts";
import type { Code, Plan } from "../linkage/plan.ts";
import { REFRESH_GLOBAL } from "../linkage/refresh.ts";
import { BLANK_TEMPLATE } from "../linkage/template.ts";
import type { Layout, OwnedPiece } from "../pipeline/assemble.ts";
import { sameBytes } from "../pipeline/bytes.ts";
import { helpersFor } from "../pipeline/extras.ts";
import { helperSource } from "../runtime/helpers.ts";
import type { Printed } from "../sourcemap/types.ts";
import { importsReact } from "./demand.ts";
import { idOf } from "./names.ts";
import { type Split, splitOffComponents } from "./patches.ts";
import { type HotPlan, planOf } from "./plans.ts";
import { type Requests, requestsOf, type Surroundings } from "./requests.ts";

/** The text of a function that makes a module's function. */
interface Maker {
  readonly head: string;
  readonly body: Printed;
  readonly tail: string;
}

export interface Definition {
  readonly id: string;
  /** Its index in the graph. */
  readonly module: number;
  /** What the registry must know before it runs, as JSON. */
  readonly facts: string;
  readonly whole: Maker;
  /** For an entry point: its components alone. */
  readonly patch: Maker | null;
}

export interface Planned extends HotPlan {
  readonly id: string;
  readonly module: Module;
  readonly unit: Unit;
  readonly requests: Requests;
  readonly helperCode: string;
  readonly split: Split | null;
}

export function sameDefinition(first: Definition, second: Definition): boolean {
  const [before, after] = [first.whole, second.whole];
  return first.facts === second.facts && before.head === after.head && before.tail === after.tail &&
    (before.body === after.body || sameBytes(before.body.bytes, after.body.bytes));
}

export function planModule(around: Surroundings, module: Module, isEntry: boolean): Planned {
  const { linkable, workshop: { graph, run } } = around.survey;
  const unit = linkable.units[graph.indexOf.get(module)!];
  const summary = unit.script!.summary!;
  const requests = requestsOf(around, module);
  const plan = planOf(around, module, summary, requests);
  const split = isEntry ? splitOffComponents(summary, plan) : null;
  const { config, pool } = run.session;
  const helperCode = plan.helpers.length === 0
    ? ""
    : helperSource(plan.helpers, "", helpersFor(unit.job.settings, pool.extras));
  return { ...plan, id: idOf(config, module), module, unit, requests, helperCode, split };
}

function textOf({ unit, plan, urls }: Planned, code: Code): string {
  return spell(code, {
    template: BLANK_TEMPLATE,
    summary: unit.script!.summary!,
    plan,
    urls,
    settings: unit.job.settings,
  });
}

/** The text of a getter for each export of the module's own, and the names that its stars add. */
function exportsIn({ survey }: Surroundings, planned: Planned): { getters: string; starNames: string[] } {
  const vertex = survey.vertexOf(planned.module);
  const { exportVariables, format } = vertex.summary;
  const getters: string[] = [];
  const starNames: string[] = [];
  for (const { name } of exportsOf(survey.binder, vertex)) {
    const place = vertex.exports.get(name);
    if (place === undefined) {
      starNames.push(name);
      continue;
    }
    const isKey = format === "data" && name !== "default";
    const code = isKey ? property(exportVariables.at(-1)!, name) : planned.codeOf(exportVariables[place]);
    getters.push(`[${JSON.stringify(name)}, () => ${textOf(planned, code)}]`);
  }
  return { getters: `[${getters.join(", ")}]`, starNames };
}

/** The function is a method, whose name is what stack traces show. */
function makerOf(planned: Planned, modifiers: string, [before, body, after]: [string, Printed, string]): Maker {
  const parameters = [REFRESH_GLOBAL, ...planned.parameters.map((code) => textOf(planned, code))].join(", ");
  const head = `() => {\n${planned.helperCode}return { ${modifiers}[${
    JSON.stringify(planned.id)
  }](${parameters}) {\n${before}`;
  return { head, body, tail: `${after}} };\n}` };
}

/** The statement that lets a patch reach the module's variables. */
function scopeStatement(planned: Planned): string {
  if (planned.split === null) return "";
  const accessors = planned.split.shared.map((variable) => textOf(planned, variable)).map((name) =>
    `get ${name}() { return ${name}; }, set ${name}(${name}_) { ${name} = ${name}_; }`
  );
  return `  ${textOf(planned, planned.parameters[0])}.scope = { ${accessors.join(", ")} };\n`;
}

/** A patch fits an instance whose definition has the same digest. */
function restDigest({ requests: { imports, loads } }: Planned, rest: Printed): string {
  return digest([JSON.stringify([imports, loads].map((list) => list.map(({ id }) => id))), rest.bytes]);
}

function define(around: Surroundings, planned: Planned, [body, components, rest]: readonly Printed[]): Definition {
  const { id, module, unit, plan: { isCommonJs, wrapper }, requests: { imports, loads }, split } = planned;
  const { workshop, binder, vertexOf } = around.survey;
  const exports = isCommonJs ? null : exportsIn(around, planned);
  const awaits = unit.script!.summary!.hasTopLevelAwait;
  const before = exports === null ? "" : `${scopeStatement(planned)}  yield ${exports.getters};\n`;
  const after = wrapper === null ? "" : `  yield ${textOf(planned, wrapper.name)};\n`;
  const facts = {
    id,
    imports,
    loads,
    isCommonJs,
    awaits,
    starNames: exports?.starNames,
    isOpen: !isCommonJs && dynamicStarsOf(binder, vertexOf(module)).length > 0,
    mayHaveComponents: importsReact(module) || /^[jt]sx$/.test(loaderOfModule(module)),
    restDigest: split && restDigest(planned, rest),
  };
  return {
    id,
    module: workshop.graph.indexOf.get(module)!,
    facts: JSON.stringify(facts),
    whole: makerOf(planned, awaits ? "async *" : "*", [before, body, after]),
    patch: split && makerOf(planned, "", ["", components, ""]),
  };
}

function plansOf({ plan, split }: Planned): Plan[] {
  return split === null ? [plan] : [plan, split.components, split.rest];
}

export function* defineAll(around: Surroundings, planned: readonly Planned[]): Steps<Definition[]> {
  const { run } = around.survey.workshop;
  const orders = planned.map((each) => {
    const { module, unit, urls } = each;
    const inputMapText = unit.script!.mapComment === null ? null : module.inputMap?.text ?? null;
    return plansOf(each).map((plan) => ({ unit, plan, urls, inputMapText }));
  });
  const printings = yield* printAll(run.session, orders.flat());
  let next = 0;
  return planned.map((each, index) => {
    const own = printings.slice(next, next += orders[index].length);
    report(run, own[0].messages);
    return define(around, each, own.map(({ printed }) => printed));
  });
}

/** A file of definitions declares no name that their code could see. Only an update has a use for patches. */
export function layOutDefinitions(
  definitions: readonly Definition[],
  isUpdate: boolean,
): Omit<Layout, "banner" | "footer"> {
  const text = (piece: string): OwnedPiece => ({ module: -1, piece });
  const pieces = definitions.flatMap(({ module, facts, whole, patch }) => {
    const makers = isUpdate && patch !== null ? [whole, patch] : [whole];
    const code = makers.flatMap(({ head, body, tail }) => [text(`, ${head}`), { module, piece: body }, text(tail)]);
    return [text(`\n[${facts}`), ...code, text("],\n")];
  });
  return { language: "js", hashbang: "", pieces: [text("export default ["), ...pieces, text("];\n")] };
}

// Writes each replaceable module as a definition, from which the page makes instances. It is a generator, so that the
// exports exist, and the functions are ready, before any module of a cycle runs:
//
//   { id: "a.js", imports: […], …, *"a.js"(__hot, import_b) { yield { a: () => a }; const a = import_b.b; } }
import type { Steps } from "../algorithms/steps.ts";
import { loaderOfModule, type Module, type Unit } from "../builder/graph.ts";
import { printAll } from "../builder/output/printing.ts";
import { report } from "../builder/session.ts";
import { dynamicStarsOf, exportsOf } from "../link/bind/bind.ts";
import { spell } from "../link/fill/holes.ts";
import { property } from "../link/write/sites.ts";
import type { Code } from "../linkage/plan.ts";
import { REFRESH_GLOBAL } from "../linkage/refresh.ts";
import { BLANK_TEMPLATE } from "../linkage/template.ts";
import type { Layout, OwnedPiece } from "../pipeline/assemble.ts";
import { sameBytes } from "../pipeline/bytes.ts";
import { helpersFor } from "../pipeline/extras.ts";
import { helperSource } from "../runtime/helpers.ts";
import type { Printed } from "../sourcemap/types.ts";
import { importsReact } from "./demand.ts";
import { idOf } from "./names.ts";
import { type HotPlan, planOf } from "./plans.ts";
import { type Requests, requestsOf, type Surroundings } from "./requests.ts";

export interface Definition {
  readonly id: string;
  /** Its index in the graph. */
  readonly module: number;
  readonly head: string;
  readonly body: Printed;
  readonly tail: string;
}

export interface Planned extends HotPlan {
  readonly module: Module;
  readonly unit: Unit;
  readonly requests: Requests;
}

export function sameDefinition(first: Definition, second: Definition): boolean {
  return first.head === second.head && first.tail === second.tail &&
    (first.body === second.body || sameBytes(first.body.bytes, second.body.bytes));
}

export function planModule(around: Surroundings, module: Module): Planned {
  const { linkable, workshop } = around.survey;
  const unit = linkable.units[workshop.graph.indexOf.get(module)!];
  const requests = requestsOf(around, module);
  return { ...planOf(around, module, unit.script!.summary!, requests), module, unit, requests };
}

/** The text of a getter for each export of the module's own, and the names that its stars add. */
function exportsText({ survey }: Surroundings, planned: Planned, text: (code: Code) => string) {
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
    getters.push(`[${JSON.stringify(name)}, () => ${text(code)}]`);
  }
  return { getters: `[${getters.join(", ")}]`, starNames, isOpen: dynamicStarsOf(survey.binder, vertex).length > 0 };
}

function define(around: Surroundings, planned: Planned, body: Printed): Definition {
  const { module, unit, plan, urls, helpers, requests: { imports, loads } } = planned;
  const { run, graph } = around.survey.workshop;
  const summary = unit.script!.summary!;
  const filling = { template: BLANK_TEMPLATE, summary, plan, urls, settings: unit.job.settings };
  const text = (code: Code): string => spell(code, filling);
  const id = idOf(run.session.config, module);
  const { getters = "", ...stars } = plan.isCommonJs ? {} : exportsText(around, planned, text);
  const awaits = summary.hasTopLevelAwait;
  const mayHaveComponents = importsReact(module) || /^[jt]sx$/.test(loaderOfModule(module));
  const facts = JSON.stringify({
    id,
    imports,
    loads,
    isCommonJs: plan.isCommonJs,
    awaits,
    mayHaveComponents,
    ...stars,
  });
  const parameters = [REFRESH_GLOBAL, ...planned.parameters.map(text)].join(", ");
  const others = helpersFor(unit.job.settings, run.session.pool.extras);
  // Stack traces show the name of the method.
  const opening = `return { ${awaits ? "async " : ""}*[${JSON.stringify(id)}](${parameters}) {\n`;
  return {
    id,
    module: graph.indexOf.get(module)!,
    head: `\n[${facts}, () => {\n${helpers.length > 0 ? helperSource(helpers, "", others) : ""}${opening}` +
      (plan.isCommonJs ? "" : `  yield ${getters};\n`),
    body,
    tail: `${plan.wrapper === null ? "" : `  yield ${text(plan.wrapper.name)};\n`}} };\n}],\n`,
  };
}

export function* defineAll(around: Surroundings, planned: readonly Planned[]): Steps<Definition[]> {
  const { run } = around.survey.workshop;
  const printings = yield* printAll(
    run.session,
    planned.map(({ module, unit, plan, urls }) => {
      const inputMapText = unit.script!.mapComment === null ? null : module.inputMap?.text ?? null;
      return { unit, plan, urls, inputMapText };
    }),
  );
  report(run, printings.flatMap(({ messages }) => messages));
  return planned.map((each, index) => define(around, each, printings[index].printed));
}

/** A file of definitions declares no name that their code could see. */
export function layOutDefinitions(definitions: readonly Definition[]): Omit<Layout, "banner" | "footer"> {
  const text = (piece: string): OwnedPiece => ({ module: -1, piece });
  const pieces = definitions.flatMap((
    { module, head, body, tail },
  ) => [text(head), { module, piece: body }, text(tail)]);
  return { language: "js", hashbang: "", pieces: [text("export default ["), ...pieces, text("];\n")] };
}

// Links the scripts that a page cannot replace: its packages, its workers, and entry points that are no ES modules.
// They are most of the bytes, so they are made again only when one of their modules changes.
import { sameData, sameItems } from "../algorithms/same_data.ts";
import type { Steps } from "../algorithms/steps.ts";
import { closure } from "../algorithms/traverse.ts";
import { type Entry, type Graph, isModule, type Module, type Target, type Unit } from "../builder/graph.ts";
import type { Draft, Workshop } from "../builder/output/drafts.ts";
import { linkableOf } from "../builder/output/linking.ts";
import { renderScripts } from "../builder/output/rendering.ts";
import { planScripts } from "../builder/output/scripts.ts";
import { isStylesheet, type Stylesheets } from "../builder/output/stylesheets.ts";
import { hasErrors } from "../diagnostics/messages.ts";
import { sameBytes } from "../pipeline/bytes.ts";
import { bytesOf } from "../pipeline/input.ts";
import { PACKAGES_FILE } from "./names.ts";
import { compileGlue, type Glue, isGlue } from "./packages.ts";
import type { Survey } from "./survey.ts";

export interface FixedScripts {
  /** What they were made from: by module key, and all else as text. */
  readonly units: ReadonlyMap<string, Unit>;
  readonly recipe: readonly string[];
  /** The graph that the drafts speak of. */
  readonly graph: Graph;
  /** The first is that of the packages. */
  readonly drafts: readonly Draft[];
}

/** What a plugin transforms is compiled anew in every build. */
export function sameCode(first: Unit, second: Unit): boolean {
  if (first === second) return true;
  const [before, after] = [first, second].map(({ script }) => script?.template?.text);
  return before !== undefined && after !== undefined && sameBytes(before, after) &&
    sameBytes(bytesOf(first.job.contents), bytesOf(second.job.contents));
}

function ingredientsOf({ linkable, workshop }: Survey, table: Glue, entries: readonly Entry[]) {
  const glues = [table, ...table.targets.filter(isGlue)];
  const named = glues.flatMap(({ targets }) => targets.filter((target): target is Target => !isGlue(target)));
  const roots = [...named.filter(isModule), ...entries.map(({ module }) => module)];
  const modules = [...closure(roots, (module) => isStylesheet(module) ? [] : module.targets.filter(isModule))];
  const externals = modules.flatMap(({ targets }) => targets.flatMap((to) => isModule(to) ? [] : to.external));
  return {
    units: new Map(modules.map((module) => [module.key, linkable.units[workshop.graph.indexOf.get(module)!]])),
    recipe: [...glues.map(({ code }) => code), ...entries.map(({ module, name }) => module.key + name), ...externals],
  };
}

function stillHold(earlier: FixedScripts, { units, recipe }: Pick<FixedScripts, "units" | "recipe">): boolean {
  return sameItems(earlier.recipe, recipe) && sameData([...earlier.units.keys()], [...units.keys()]) &&
    [...units].every(([key, unit]) => sameCode(earlier.units.get(key)!, unit));
}

/** Null after an error. */
export function* linkFixedScripts(
  survey: Survey,
  stylesheets: Stylesheets | null,
  table: Glue,
  entries: readonly Entry[],
  earlier: FixedScripts | undefined,
): Steps<FixedScripts | null> {
  const ingredients = ingredientsOf(survey, table, entries);
  if (earlier !== undefined && stillHold(earlier, ingredients)) return earlier;

  const { run, graph: given } = survey.workshop;
  const glue = yield* compileGlue(run.session, table);
  const modules = [...given.modules, ...glue];
  const graph = { ...given, modules, indexOf: new Map(modules.map((module, index) => [module, index])) };
  // The survey has warned of all that is in the user's code.
  const workshop: Workshop = { ...survey.workshop, graph, run: { ...run, messages: [] } };
  const linkable = yield* linkableOf(workshop, stylesheets);
  const packages: Entry = { module: glue.at(-1)!, name: PACKAGES_FILE, namedBy: "user" };
  const scripts = planScripts(workshop, linkable, [packages, ...entries]);
  if (!hasErrors(workshop.run.messages)) yield* renderScripts(workshop, linkable, scripts);
  const errors = workshop.run.messages.filter(({ severity }) => severity === "error");
  for (const error of errors) run.messages.push(error);
  return errors.length > 0 ? null : { ...ingredients, graph, drafts: scripts.map(({ draft }) => draft) };
}

/** The drafts, as they would be had they been made from `graph`. */
export function draftsIn(graph: Graph, fixed: FixedScripts): Draft[] {
  const byKey = new Map(graph.modules.map((module) => [module.key, module]));
  const now = (module: Module | null): Module | null => byKey.get(module?.key ?? "") ?? null;
  return fixed.drafts.map((draft) => {
    const inputs = [...draft.inputs].flatMap(([index, bytes]) => {
      const module = now(fixed.graph.modules[index]);
      return module === null ? [] : [[graph.indexOf.get(module)!, bytes] as const];
    });
    return { ...draft, entry: now(draft.entry), inputs: new Map(inputs) };
  });
}

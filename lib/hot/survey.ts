// Sorts a build's modules into those that a page can replace and those that are linked as usual, and checks the imports.
import { closure } from "../algorithms/traverse.ts";
import { type Entry, isModule, isUrl, loaderOfModule, locate, type Module } from "../builder/graph.ts";
import type { Workshop } from "../builder/output/drafts.ts";
import { type Linkable, sameModule } from "../builder/output/linking.ts";
import { isStylesheet } from "../builder/output/stylesheets.ts";
import type { Binder } from "../link/bind/bind.ts";
import { bind } from "../link/link.ts";
import type { Module as Vertex } from "../link/model.ts";
import { isInstalled } from "./demand.ts";

export interface Survey {
  readonly workshop: Workshop;
  readonly linkable: Linkable;
  /** The project's own modules, but for those that a package imports. */
  readonly replaceable: ReadonlySet<Module>;
  /** What the linker knows of imports and exports. */
  readonly binder: Binder;
  vertexOf(module: Module): Vertex;
}

/** The modules that a module's code may run. */
export function loadedBy(module: Module): Module[] {
  if (isStylesheet(module)) return [];
  return module.targets.filter((target, record): target is Module =>
    isModule(target) && !isUrl(module.unit!.imports[record]) && loaderOfModule(target) !== "copy"
  );
}

/** Most edits leave every import and export as it was. A message holds positions, which an edit of its file moves. */
function stillHolds({ graph }: Binder, { modules, units }: Linkable): boolean {
  const earlier = graph.input.modules;
  const places = graph.messages.flatMap((message) => [message, ...message.notes]);
  const mentioned = new Set(places.map(({ location }) => location?.file));
  return earlier.length === modules.length && modules.every((module, index) =>
    sameModule(module, earlier[index]) &&
    (module.summary === earlier[index].summary || !mentioned.has(units[index].job.path))
  );
}

function binderFor({ run, graph }: Workshop, { modules, units }: Linkable, roots: readonly Module[]): Binder {
  return bind({
    modules,
    entries: roots.map((root) => graph.indexOf.get(root)!),
    runtime: modules.length - 1,
    locate: (module, span) => locate(units[module], span),
  }, { ...run.session.config.settings, format: "esm", splitting: true });
}

export function surveyOf(
  workshop: Workshop,
  linkable: Linkable,
  roots: readonly Entry["module"][],
  earlier: Binder | undefined,
): Survey {
  const { run: { session }, graph } = workshop;
  const reached = [...closure(roots, loadedBy)];
  const fixed = closure(reached.filter((module) => isInstalled(session, module)), loadedBy);
  const binder = earlier !== undefined && stillHolds(earlier, linkable)
    ? earlier
    : binderFor(workshop, linkable, roots);
  const vertices = new Map(binder.graph.modules.map((vertex) => [vertex.index, vertex]));
  return {
    workshop,
    linkable,
    replaceable: new Set(reached.filter((module) => !fixed.has(module))),
    binder,
    vertexOf: (module) => vertices.get(graph.indexOf.get(module)!)!,
  };
}

// Most edits change what a module does, and not what it asks of others. Then the last scan's graph still stands, and
// only the edited modules are compiled into it.
import { sameData } from "../../algorithms/same_data.ts";
import type { Steps } from "../../algorithms/steps.ts";
import type { Diagnostic } from "../../diagnostics/messages.ts";
import { isScriptLoader } from "../../options/loaders.ts";
import { sameImports } from "../../summarize/same_linkage.ts";
import { type Graph, loaderOfModule, type Module } from "../graph.ts";
import type { Session } from "../session.ts";
import { compileModule, isDroppable, readModule } from "./compiling.ts";
import { demandSignature } from "./demand/signature.ts";
import type { Discovery } from "./discovery.ts";

export interface FinishedScan {
  readonly graph: Graph;
  readonly discovery: Discovery;
  /** Those that belong to no module, such as an entry point's. */
  readonly messages: readonly Diagnostic[];
  /** Whether it met a module that is loaded on demand. Otherwise no imported name bears on the graph. */
  readonly hasLazyModules: boolean;
  /** What it was made with. The resolver is replaced whenever a file comes or goes. */
  readonly surroundings: Pick<Session, "config" | "hot" | "isDevelopment" | "resolver" | "application">;
}

export function surroundingsOf(session: Session): FinishedScan["surroundings"] {
  const { config, hot, isDevelopment, resolver, application } = session;
  return { config, hot, isDevelopment, resolver, application };
}

/** A plugin may answer differently each time. */
function hasSameSurroundings({ surroundings: before }: FinishedScan, session: Session): boolean {
  const { onResolve, onLoad, onTransform } = session.hooks;
  return onResolve.length + onLoad.length + onTransform.length === 0 && before.config === session.config &&
    before.hot === session.hot && before.isDevelopment === session.isDevelopment &&
    before.resolver === session.resolver && sameData(before.application?.settings, session.application?.settings);
}

/** Messages about imports hold positions, which only following the imports again would mend. */
function isPlainScript({ graph, discovery }: FinishedScan, module: Module): boolean {
  return module.key === module.identity.path && graph.indexOf.has(module) && isScriptLoader(loaderOfModule(module)) &&
    module.importMessages.length === 0 && !discovery.roles.has(module) && !isDroppable(discovery, module);
}

/** Null unless each edited file is in the build as a script, and as nothing else. */
function editedModules(last: FinishedScan, edited: ReadonlySet<string>): Module[] | null {
  const modules = last.discovery.modules.filter(({ identity }) => edited.has(identity.path));
  return modules.length === edited.size && modules.every((module) => isPlainScript(last, module)) ? modules : null;
}

/** Says whether the module still leads to the same others. */
function* compileAgain({ discovery, hasLazyModules }: FinishedScan, module: Module): Steps<boolean> {
  const { script, job } = module.unit!;
  const loaded = yield* readModule(discovery, module);
  if (loaded === null) return false;
  module.unit = null;
  module.loadMessages.length = 0;
  yield* compileModule(discovery, module, loaded, { prelude: job.prelude });
  const before = script!.summary;
  const after = (module as Module).unit?.script?.summary;
  if (!before || !after) return false;
  return sameImports(before, after) && (!hasLazyModules || demandSignature(before) === demandSignature(after));
}

/** Brings the graph of a scan without errors up to date. If it says that it could not, the graph is of no more use. */
export function* revise(session: Session, last: FinishedScan, edited: ReadonlySet<string>): Steps<boolean> {
  const modules = hasSameSurroundings(last, session) ? editedModules(last, edited) : null;
  if (modules === null) return false;
  for (const module of modules) if (!(yield* compileAgain(last, module))) return false;
  for (const { unit } of last.discovery.modules) if (unit !== null) unit.lastBuild = session.buildNumber;
  return true;
}

// Compiles a module's contents, or finds that an earlier build has.
import { sameData } from "../../algorithms/same_data.ts";
import { refuse } from "../../diagnostics/messages.ts";
import { HEAP } from "../../host/heap.ts";
import { isCssLoader, isScriptLoader } from "../../options/loaders.ts";
import { sameBytes } from "../../pipeline/bytes.ts";
import { extrasFor } from "../../pipeline/extras.ts";
import { checkHeap } from "../../pipeline/heap_guard.ts";

import { readSource } from "../../pipeline/loaders.ts";
import type { CompiledScript, CompileJob } from "../compilers/types.ts";
import type { Module, Unit } from "../graph.ts";
import { isFor } from "../plugins/hooks.ts";

import type { Session } from "../session.ts";
import { type Steps, wait } from "../../algorithms/steps.ts";
import { recordOf } from "./pages.ts";

export type Order = Omit<CompileJob, "id">;

function sameContents(first: Order["contents"], second: Order["contents"]): boolean {
  return typeof first === "string" || typeof second === "string" ? first === second : sameBytes(first, second);
}

function reuse(session: Session, key: string, order: Order): Unit | undefined {
  const unit = session.units.get(key);
  if (unit === undefined) return undefined;
  const { settings, contents, prelude } = unit.job;
  if (settings !== order.settings || !sameContents(contents, order.contents)) return undefined;
  if (prelude !== order.prelude && !sameData(prelude, order.prelude)) return undefined;
  unit.lastBuild = session.buildNumber;
  return unit;
}

function keep(
  session: Session,
  key: string,
  job: CompileJob,
  compiled: Partial<Unit> & Pick<Unit, "imports" | "messages">,
): Unit {
  const replaced = session.units.get(key);
  if (replaced !== undefined) session.pool.release([replaced.job.id]);
  const { script = null, stylesheet = null, page = null, imports, messages } = compiled;
  const unit = {
    job,
    script,
    stylesheet,
    page,
    imports,
    messages,
    printings: [],
    content: null,
    log: null,
    lastBuild: session.buildNumber,
  };
  session.units.set(key, unit);
  return unit;
}

function keepScript(session: Session, key: string, job: CompileJob, script: CompiledScript): Unit {
  return keep(session, key, job, { script, imports: script.summary?.imports ?? [], messages: script.messages });
}

function* stylesheetUnit(session: Session, key: string, job: CompileJob): Steps<Unit> {
  yield* wait(session.pool.load(["css"]));
  const { source, messages } = readSource(job);
  const stylesheet = session.pool.extras.css!.compile(source, job.settings);
  return keep(session, key, job, {
    stylesheet,
    imports: stylesheet.imports,
    messages: [...messages, ...stylesheet.messages],
  });
}

function* pageUnit(session: Session, key: string, job: CompileJob): Steps<Unit> {
  if (!job.settings.bundle) refuse(`The page "${job.path}" needs "bundle"`);
  if (session.config.isToStdout) refuse(`The page "${job.path}" becomes several files, which need "outdir"`);
  if (session.mode.isSynchronous) {
    refuse("The HTML parser is loaded on demand, so a page needs build(), not buildSync()");
  }
  const { parsePage } = yield* wait(import("../../html/parse.ts"));
  const { source, messages } = readSource(job);
  const page = parsePage(source);
  return keep(session, key, job, { page, imports: page.references.map(recordOf), messages });
}

/** A unit for code that we generate while linking. */
export function generatedUnit(session: Session, key: string, order: Order): Unit {
  const reused = reuse(session, key, order);
  if (reused !== undefined) return reused;
  const job = { ...order, id: session.nextUnitId++ };
  return keepScript(session, key, job, session.pool.compileHere(job));
}

export function* unitFor(session: Session, module: Module, order: Order): Steps<Unit> {
  const { key, identity } = module;
  const { loader } = order.settings;
  const transforms = isScriptLoader(loader)
    ? session.hooks.onTransform.filter((hook) => isFor(hook, identity.path, identity.namespace))
    : [];
  // A hook may answer differently each time, so what it has touched is compiled anew.
  const reused = transforms.length === 0 ? reuse(session, key, order) : undefined;
  if (reused !== undefined) return reused;
  const job = { ...order, id: session.nextUnitId++ };
  checkHeap(job, job.settings, HEAP);

  if (isCssLoader(loader)) return yield* stylesheetUnit(session, key, job);
  if (loader === "html") return yield* pageUnit(session, key, job);
  // A file's own `tsconfig.json` can call for more than the options of the build do.
  if (loader === "ts" || loader === "tsx") yield* wait(session.pool.load(extrasFor(job.settings)));
  if (transforms.length > 0) {
    const { transformWithPlugins } = yield* wait(import("../plugins/transforms.ts"));
    const snapshot = yield* wait(transformWithPlugins(transforms, identity, job, module.loadMessages));
    return keepScript(session, key, job, session.pool.compileHere(job, snapshot));
  }
  const isWorthSending = isScriptLoader(loader) || loader === "json";
  return keepScript(
    session,
    key,
    job,
    isWorthSending ? yield* wait(session.pool.compile(job)) : session.pool.compileHere(job),
  );
}

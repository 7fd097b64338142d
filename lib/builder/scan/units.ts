// Compiles a module's contents, or finds that an earlier build has.
import { sameData } from "../../algorithms/same_data.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";
import { refuse } from "../../diagnostics/messages.ts";
import { HEAP } from "../../host/heap.ts";
import { isCssLoader, isScriptLoader } from "../../options/loaders.ts";
import { sameBytes } from "../../pipeline/bytes.ts";
import { checkHeap } from "../../pipeline/heap_guard.ts";

import { readSource } from "../../pipeline/input.ts";
import type { CompileJob } from "../../pipeline/object_types.ts";
import { objectFor } from "../compilers/objects.ts";
import type { Module, Unit } from "../graph.ts";
import { isFor } from "../plugins/hooks.ts";

import type { Session } from "../session.ts";
import { type Steps, wait } from "../../algorithms/steps.ts";
import { recordOf } from "./pages.ts";

function sameContents(first: CompileJob["contents"], second: CompileJob["contents"]): boolean {
  return typeof first === "string" || typeof second === "string" ? first === second : sameBytes(first, second);
}

function reuse(session: Session, key: string, job: CompileJob): Unit | undefined {
  const unit = session.units.get(key);
  if (unit === undefined) return undefined;
  const { settings, contents, prelude } = unit.job;
  if (settings !== job.settings || !sameContents(contents, job.contents)) return undefined;
  if (prelude !== job.prelude && !sameData(prelude, job.prelude)) return undefined;
  if (unit.job.isUnused !== job.isUnused) return undefined;
  unit.lastBuild = session.buildNumber;
  return unit;
}

function keep(
  session: Session,
  key: string,
  job: CompileJob,
  compiled: Partial<Unit> & Pick<Unit, "imports" | "messages">,
): Unit {
  const { script = null, parsed = null, stylesheet = null, page = null, imports, messages } = compiled;
  const unit = {
    job,
    script,
    parsed,
    stylesheet,
    page,
    imports,
    messages,
    templates: null,
    printings: [],
    content: null,
    log: null,
    commonJsExports: null,
    lastBuild: session.buildNumber,
  };
  session.units.set(key, unit);
  return unit;
}

function* scriptUnit(session: Session, key: string, job: CompileJob, parsed: Snapshot | null): Steps<Unit> {
  const script = yield* wait(parsed === null ? objectFor(session, job) : session.pool.compile(job, parsed));
  return keep(session, key, job, { script, parsed, imports: script.summary?.imports ?? [], messages: script.messages });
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
export function* generatedUnit(session: Session, key: string, job: CompileJob): Steps<Unit> {
  return reuse(session, key, job) ?? (yield* scriptUnit(session, key, job, null));
}

export function* unitFor(session: Session, module: Module, job: CompileJob): Steps<Unit> {
  const { key, identity } = module;
  const { loader } = job.settings;
  const transforms = isScriptLoader(loader)
    ? session.hooks.onTransform.filter((hook) => isFor(hook, identity.path, identity.namespace))
    : [];
  // A hook may answer differently each time, so what it has touched is compiled anew.
  const reused = transforms.length === 0 ? reuse(session, key, job) : undefined;
  if (reused !== undefined) return reused;
  if (loader === "html") return yield* pageUnit(session, key, job);
  if (!isCssLoader(loader) && transforms.length === 0) return yield* scriptUnit(session, key, job, null);

  checkHeap(job, job.settings, HEAP);
  if (isCssLoader(loader)) return yield* stylesheetUnit(session, key, job);
  const { transformWithPlugins } = yield* wait(import("../plugins/transforms.ts"));
  const parsed = yield* wait(transformWithPlugins(transforms, identity, job, module.loadMessages));
  return yield* scriptUnit(session, key, job, parsed);
}

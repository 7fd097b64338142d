// Compiles a module's contents, or finds that an earlier build has.
import type { CompiledCss } from "../../css/types.ts";
import type { Diagnostic } from "../../diagnostics/messages.ts";
import { isCssLoader, isScriptLoader } from "../../options/loaders.ts";
import { sameBytes } from "../../pipeline/bytes.ts";
import { loadCss } from "../../pipeline/extras.ts";
import { readSource } from "../../pipeline/loaders.ts";
import type { CompiledScript, CompileJob } from "../compilers/types.ts";
import type { Module, Unit } from "../graph.ts";
import { isFor } from "../plugins/hooks.ts";

import { sameData } from "../same_data.ts";
import type { Session } from "../session.ts";
import { type Steps, wait } from "../steps.ts";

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
  script: CompiledScript | null,
  stylesheet: CompiledCss | null,
  problems: readonly Diagnostic[] = [],
): Unit {
  const replaced = session.units.get(key);
  if (replaced !== undefined) session.pool.release([replaced.job.id]);
  const unit: Unit = {
    job,
    script,
    stylesheet,
    imports: stylesheet?.imports ?? script?.summary?.imports ?? [],
    messages: [...problems, ...(script ?? stylesheet)!.messages],
    printings: [],
    content: null,
    log: null,
    lastBuild: session.buildNumber,
  };
  session.units.set(key, unit);
  return unit;
}

/** A unit for code that we generate while linking. */
export function generatedUnit(session: Session, key: string, order: Order): Unit {
  const reused = reuse(session, key, order);
  if (reused !== undefined) return reused;
  const job = { ...order, id: session.nextUnitId++ };
  return keep(session, key, job, session.pool.compileHere(job), null);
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

  if (isCssLoader(loader)) {
    const css = session.extras.css ?? (yield* wait(loadCss()));
    session.extras = { ...session.extras, css };
    const { source, messages } = readSource(job);
    return keep(session, key, job, null, css.compile(source, job.settings), messages);
  }
  if (transforms.length > 0) {
    const { transformWithPlugins } = yield* wait(import("../plugins/transforms.ts"));
    const snapshot = yield* wait(transformWithPlugins(transforms, identity, job, module.loadMessages));
    return keep(session, key, job, session.pool.compileHere(job, snapshot), null);
  }
  const isWorthSending = isScriptLoader(loader) || loader === "json";
  return keep(
    session,
    key,
    job,
    isWorthSending ? yield* wait(session.pool.compile(job)) : session.pool.compileHere(job),
    null,
  );
}

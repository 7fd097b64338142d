import type { Snapshot as Stage } from "../../scopes/snapshot.ts";
import { type Diagnostic, error, hasErrors } from "../../diagnostics/messages.ts";
import { load } from "../../pipeline/loaders.ts";
import { type Snapshot, View } from "../../core/snapshot.ts";
import type { CompileJob } from "../../pipeline/object_types.ts";
import type { Identity } from "../graph.ts";
import { callHook, type Hooks } from "./hooks.ts";

/** Parses a module once, and hands it from one `onTransform` hook to the next. */
export async function transformWithPlugins(
  hooks: Hooks["onTransform"],
  { path, namespace, suffix }: Identity,
  job: CompileJob,
  messages: Diagnostic[],
): Promise<Stage> {
  const { settings } = job;
  const stage = load(job, settings);
  if (hasErrors(stage.messages)) return stage;

  const options = { loader: settings.loader, sourcefile: job.path };
  let snapshot: Snapshot = new View({ stage, options, settings, isLowered: false });
  for (const hook of hooks) {
    const result: Snapshot = await callHook(hook, { path, namespace, suffix, snapshot }, messages) ?? snapshot;
    if (result instanceof View) snapshot = result;
    else messages.push({ ...error("onTransform() must return a snapshot, or nothing"), pluginName: hook.plugin });
    if (hasErrors(messages)) break;
  }
  return View.passageOf(snapshot).stage;
}

import type { Snapshot } from "../../ast/snapshot.ts";
import { type Diagnostic, error, hasErrors } from "../../diagnostics/messages.ts";
import { load } from "../../pipeline/loaders.ts";
import type { CompileJob } from "../compilers/types.ts";
import type { Identity } from "../graph.ts";
import { callHook, type Hooks } from "./hooks.ts";

/** Parses a module once, and hands it from one `onTransform` hook to the next. */
export async function transformWithPlugins(
  hooks: Hooks["onTransform"],
  { path, namespace, suffix }: Identity,
  job: CompileJob,
  messages: Diagnostic[],
): Promise<Snapshot> {
  let snapshot = load(job, job.settings);
  for (const hook of hooks) {
    if (hasErrors(snapshot.messages) || hasErrors(messages)) break;
    const result = await callHook(hook, { path, namespace, suffix, snapshot }, messages) ?? snapshot;
    if (result.source === snapshot.source) snapshot = result;
    else {messages.push({
        ...error("onTransform() must return the snapshot that it got, or one made from it"),
        pluginName: hook.plugin,
      });}
  }
  return snapshot;
}

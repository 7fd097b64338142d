// Collects the hooks that plugins register, and calls them so that no mistake of theirs escapes as an exception.
import type { Snapshot } from "../../core/snapshot.ts";
import { type Diagnostic, error, note, Refusal, refuse } from "../../diagnostics/messages.ts";
import { completeMessage } from "../../diagnostics/outcome.ts";
import {
  ANYTHING,
  BOOLEAN,
  checkOptions,
  CONTENTS,
  FUNCTION,
  listOf,
  OBJECT,
  REGEXP,
  type Shape,
  type Shapes,
  STRING,
} from "../../options/check.ts";
import { LOADER, stateless } from "../../options/common.ts";
import type { BuildResult } from "../results.ts";
import type {
  HookMessages,
  HookOptions,
  HookReport,
  HookResult,
  OnLoadArgs,
  OnLoadResult,
  OnResolveArgs,
  OnResolveResult,
  OnTransformArgs,
  PluginHooks,
} from "./types.ts";

export interface Hook<Argument, Result> {
  readonly plugin: string;
  /** The function that registered it, for messages. */
  readonly name: string;
  readonly filter: RegExp | null;
  /** "" for all. */
  readonly namespace: string;
  /** What its result may hold; null when the caller checks that. */
  readonly shapes: Readonly<Record<string, Shape>> | null;
  readonly callback: (argument: Argument) => HookResult<Result>;
}

export interface Hooks {
  readonly onStart: Hook<void, HookMessages>[];
  readonly onEnd: Hook<BuildResult, HookMessages>[];
  readonly onResolve: Hook<OnResolveArgs, OnResolveResult>[];
  readonly onLoad: Hook<OnLoadArgs, OnLoadResult>[];
  readonly onTransform: Hook<OnTransformArgs, Snapshot>[];
  readonly onDispose: Hook<void, void>[];
}

const MESSAGES: Shapes<HookMessages> = { errors: listOf(OBJECT), warnings: listOf(OBJECT) };
const REPORT: Shapes<HookReport> = {
  ...MESSAGES,
  pluginName: STRING,
  pluginData: ANYTHING,
  watchFiles: listOf(STRING),
  watchDirs: listOf(STRING),
};
const RESOLVED: Shapes<OnResolveResult> = {
  ...REPORT,
  path: STRING,
  external: BOOLEAN,
  sideEffects: BOOLEAN,
  namespace: STRING,
  suffix: STRING,
};
const LOADED: Shapes<OnLoadResult> = { ...REPORT, contents: CONTENTS, resolveDir: STRING, loader: LOADER };
const FILTER: Shapes<HookOptions> = { filter: REGEXP, namespace: STRING };

export function noHooks(): Hooks {
  return { onStart: [], onEnd: [], onResolve: [], onLoad: [], onTransform: [], onDispose: [] };
}

/** The functions with which the plugin named `plugin` adds to `hooks`. */
export function registrars(hooks: Hooks, plugin: string): Omit<PluginHooks, "resolve"> {
  function hook<Argument, Result>(
    name: string,
    callback: Hook<Argument, Result>["callback"],
    shapes: Hook<Argument, Result>["shapes"],
  ): Hook<Argument, Result> {
    if (!FUNCTION.accepts(callback)) refuse(`${name}() needs a function to call`);
    return { plugin, name, filter: null, namespace: "", shapes, callback };
  }
  function filtered<Argument, Result>(
    options: HookOptions,
    unfiltered: Hook<Argument, Result>,
  ): Hook<Argument, Result> {
    checkOptions(options, FILTER, `in ${unfiltered.name}()`);
    if (options.filter === undefined) refuse(`${unfiltered.name}() needs a "filter"`);
    return { ...unfiltered, filter: stateless(options.filter), namespace: options.namespace ?? "" };
  }
  return {
    onStart: (callback) => void hooks.onStart.push(hook("onStart", callback, MESSAGES)),
    onEnd: (callback) => void hooks.onEnd.push(hook("onEnd", callback, MESSAGES)),
    onResolve: (options, callback) =>
      void hooks.onResolve.push(filtered(options, hook("onResolve", callback, RESOLVED))),
    onLoad: (options, callback) => void hooks.onLoad.push(filtered(options, hook("onLoad", callback, LOADED))),
    onTransform: (options, callback) =>
      void hooks.onTransform.push(filtered(options, hook("onTransform", callback, null))),
    onDispose: (callback) => void hooks.onDispose.push(hook("onDispose", callback, null)),
  };
}

export function isFor(
  hook: Pick<Hook<never, unknown>, "filter" | "namespace">,
  path: string,
  namespace: string,
): boolean {
  return (hook.namespace === "" || hook.namespace === namespace) && hook.filter!.test(path);
}

/** The innermost frame of a stack trace, which tells a plugin's author where to look. */
function originOf(thrown: unknown): string {
  const frame = thrown instanceof Error ? /^\s+at (?:.*\()?(.+:\d+:\d+)\)?$/m.exec(thrown.stack ?? "") : null;
  return frame === null ? "" : `, at ${frame[1]}`;
}

/** The errors for something that a plugin threw in `place`, such as "onLoad". */
export function thrownByPlugin(thrown: unknown, pluginName: string, place: string): Diagnostic[] {
  if (thrown instanceof Refusal) return thrown.messages.map((message) => ({ ...message, pluginName }));
  const text = String((thrown as Error | null)?.message ?? thrown);
  const origin = note(`The plugin threw this in ${place}()${originOf(thrown)}`);
  return [{ ...error(text, null, [origin]), pluginName, detail: thrown }];
}

/** Calls a hook, and adds what it reports or throws to `messages`. Null means that it gave nothing usable. */
export async function callHook<Argument, Result>(
  hook: Hook<Argument, Result>,
  argument: Argument,
  messages: Diagnostic[],
): Promise<Result | null> {
  try {
    const result = await hook.callback(argument) ?? null;
    if (result === null || hook.shapes === null) return result;
    // As from `onEnd(() => Promise.all([]))`.
    if (Array.isArray(result) && result.length === 0) return null;
    checkOptions(result, hook.shapes, `in the result of ${hook.name}()`);
    const { errors = [], warnings = [], pluginName = hook.plugin } = result as HookReport;
    for (const message of errors) messages.push(completeMessage(message, "error", pluginName));
    for (const message of warnings) messages.push(completeMessage(message, "warning", pluginName));
    return result;
  } catch (thrown) {
    for (const message of thrownByPlugin(thrown, hook.plugin, hook.name)) messages.push(message);
    return null;
  }
}

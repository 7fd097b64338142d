// Starts and ends the session behind a build or a context.
import { callHook, type Hooks, noHooks, registrars, thrownByPlugin } from "../builder/plugins/hooks.ts";
import { resolveForPlugin } from "../builder/plugins/resolve.ts";
import { createSession, type Mode, type Session } from "../builder/session.ts";
import { type Diagnostic, Refusal, refuse } from "../diagnostics/messages.ts";
import { failure, outcomeOf, printMessages } from "../diagnostics/outcome.ts";
import { STANDARD_ERROR } from "../host/screen.ts";
import { logSettings } from "../options/common.ts";
import type { BuildOptions, Plugin, PluginBuild } from "./types.ts";

/** Prints a refusal of the options, and gives the failure to throw in its place. */
export function asFailure(thrown: unknown, options: unknown): unknown {
  if (!(thrown instanceof Refusal)) return thrown;
  printMessages(thrown.messages, logSettings(options), STANDARD_ERROR);
  return failure("Build", outcomeOf(thrown.messages));
}

function checkPlugin(plugin: Plugin, index: number): void {
  if (typeof plugin?.name !== "string" || plugin.name === "") refuse(`The plugin at index ${index} needs a "name"`);
  if (typeof plugin.setup !== "function") refuse(`The plugin "${plugin.name}" needs a "setup" function`);
}

async function setUp(
  plugin: Plugin,
  hooks: Hooks,
  given: Pick<PluginBuild, "initialOptions" | "esbuild">,
  sessionOf: () => Session,
): Promise<void> {
  const resolve: PluginBuild["resolve"] = async (path, options = {}) =>
    await resolveForPlugin(sessionOf(), plugin.name, path, options);
  try {
    await plugin.setup({ ...given, ...registrars(hooks, plugin.name), resolve });
  } catch (thrown) {
    throw new Refusal(thrownByPlugin(thrown, plugin.name, "setup"));
  }
}

function disposePlugins(hooks: Hooks, options: unknown): void {
  for (const hook of hooks.onDispose) {
    const messages: Diagnostic[] = [];
    // Nobody waits for these, so a failure can only be printed.
    callHook(hook, undefined, messages).then(() => printMessages(messages, logSettings(options), STANDARD_ERROR));
  }
}

/** Sets the plugins up, and then reads the options, which they may have changed. */
export async function openSession(options: BuildOptions, mode: Mode): Promise<Session> {
  const hooks = noHooks();
  let session: Session | undefined;
  const sessionOf = (): Session => {
    if (session === undefined) throw new Error("resolve() can be called only after every plugin is set up");
    return session;
  };
  try {
    const plugins = Array.isArray(options?.plugins) ? [...options.plugins] : [];
    plugins.forEach(checkPlugin);
    for (const plugin of plugins) {
      const { library } = await import("./library.ts");
      await setUp(plugin, hooks, { initialOptions: options, esbuild: library }, sessionOf);
    }
    return session = createSession(options, hooks, mode);
  } catch (thrown) {
    disposePlugins(hooks, options);
    throw asFailure(thrown, options);
  }
}

export function closeSession({ pool, cache, hooks, config }: Session): void {
  cache?.save(true);
  pool.stop();
  disposePlugins(hooks, config.options);
}

import { Builder, resultOrThrow } from "../builder/context.ts";
import type { BuildResult } from "../builder/results.ts";
import { startWatching } from "../builder/watch.ts";
import { checkOptions, COUNT } from "../options/check.ts";
import type { ServeOptions, ServeResult } from "../serve/types.ts";
import { closeSession, openSession } from "./open.ts";
import type { Exactly } from "../options/types.ts";
import type { BuildOptions } from "./types.ts";

/** The options of {@link BuildContext.watch}. */
export interface WatchOptions {
  /** The milliseconds to wait between a change and the rebuild. */
  delay?: number;
}

/** A build that can be done again, at the cost of what has changed. */
export interface BuildContext<Options extends BuildOptions = BuildOptions> {
  /** Builds, or joins the build that is under way. It rejects as `build` does. */
  rebuild(): Promise<BuildResult<Options>>;
  /** Builds now, and again whenever a file that bears on the result changes. */
  watch(options?: WatchOptions): Promise<void>;
  /** Serves the outputs over HTTP, building them when they are asked for. */
  serve(options?: ServeOptions): Promise<ServeResult>;
  /** Stops the build that is under way, and waits until it has ended. */
  cancel(): Promise<void>;
  /** Stops watching and serving, and frees all that the context holds. */
  dispose(): Promise<void>;
}

/**
 * Prepares a build to be done many times.
 *
 * ```ts
 * import { context } from "@x/bundler";
 *
 * const builder = await context({ stdin: { contents: "export const one = 1" }, write: false });
 * const { outputFiles } = await builder.rebuild();
 * console.log(outputFiles[0].text);
 * await builder.dispose();
 * ```
 */
export async function context<Options extends BuildOptions>(
  options: Exactly<BuildOptions, Options>,
): Promise<BuildContext<Options>> {
  const session = await openSession(options, { isSynchronous: false, isIncremental: true });
  const builder = new Builder(session);
  let watcher: { stop(): void } | undefined;
  let server: Promise<ServeResult & { close(): Promise<void> }> | undefined;
  let disposal: Promise<void> | undefined;

  function requireOpen(): void {
    if (disposal !== undefined) throw new Error("This context has been disposed of");
  }

  async function rebuild(): Promise<BuildResult<Options>> {
    requireOpen();
    return resultOrThrow(await builder.rebuild()) as BuildResult<Options>;
  }

  async function watch(watchOptions: WatchOptions = {}): Promise<void> {
    requireOpen();
    checkOptions(watchOptions, { delay: COUNT }, "in watch()");
    if (watcher !== undefined) throw new Error("This context is already watching");
    watcher = startWatching(builder, watchOptions.delay ?? 0);
    await builder.idle();
    if (disposal === undefined) builder.rebuildFor("");
  }

  async function serve(serveOptions: ServeOptions = {}): Promise<ServeResult> {
    requireOpen();
    if (server !== undefined) throw new Error("This context is already serving");
    server = import("../serve/server.ts").then(({ startServer }) => startServer(builder, serveOptions));
    try {
      const { port, hosts } = await server;
      return { port, hosts };
    } catch (thrown) {
      server = undefined;
      throw thrown;
    }
  }

  async function close(): Promise<void> {
    watcher?.stop();
    // A server that failed to start has told its caller so.
    await server?.then((running) => running.close(), () => {});
    await builder.idle();
    closeSession(session);
  }

  return { rebuild, watch, serve, cancel: () => builder.cancel(), dispose: () => disposal ??= close() };
}

// `--watch`, `--serve` and `--dev`.
import { context } from "../api/context.ts";
import type { Plugin } from "../api/types.ts";
import type { BuildResult } from "../builder/results.ts";
import { harmless } from "../diagnostics/code_frame.ts";
import { Refusal } from "../diagnostics/messages.ts";
import * as host from "../host/terminal.ts";
import type { PlainBuildOptions } from "../options/types.ts";
import type { ServeOnRequestArgs } from "../serve/types.ts";
import type { BuildPlan } from "./plan.ts";

/** Writes a build's reports. */
export type Report = (result: BuildResult) => Promise<void>;

function reportingPlugin(report: Report): Plugin {
  return {
    name: "command line",
    setup: (build) =>
      build.onEnd(async (result) => {
        try {
          if (result.errors.length === 0) await report(result);
        } catch (thrown) {
          if (!(thrown instanceof Refusal)) throw thrown;
          return { errors: thrown.messages.map(({ text, notes }) => ({ text, notes })) };
        }
      }),
  };
}

function printRequest({ method, path, status, timeInMS }: ServeOnRequestArgs): void {
  // The path is a stranger's text.
  host.writeStderr(`${status} ${harmless(`${method} ${path}`).replaceAll("\n", "%0A")} (${Math.round(timeInMS)} ms)\n`);
}

/** Runs until it is stopped, or until the process that started it closes standard input. */
export async function keepBuilding(plan: BuildPlan, options: PlainBuildOptions, report: Report | null): Promise<void> {
  const { watch, serve, stdin } = plan;
  const isTalkative = ["verbose", "debug", "info"].includes(options.logLevel!);
  const builder = await context({ ...options, plugins: report === null ? [] : [reportingPlugin(report)] });
  try {
    // A page's requests would scroll a build's messages away.
    const onRequest = isTalkative && !serve?.hot ? printRequest : undefined;
    if (serve !== null) await builder.serve({ ...serve, onRequest });
    if (watch !== null) await builder.watch({ delay: watch.delay });
    // Reading a terminal would stop a job that runs in the background.
    const ignoresStdin = watch?.isForever || stdin !== null || host.isStdinTerminal();
    await (ignoresStdin ? host.forever() : host.stdinClosed());
    if (isTalkative) host.writeStderr(`Stopping, since standard input is closed. "--watch=forever" keeps going.\n`);
  } finally {
    await builder.dispose();
  }
}

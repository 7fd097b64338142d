// One build, or the builds of a watcher or a server, and the reports that follow each.
import { Refusal } from "../diagnostics/messages.ts";
import { workingDirectory, writeFileAtomically } from "../host/files.ts";
import { dirname, resolve } from "../host/path.ts";
import * as host from "../host/terminal.ts";
import type { PlainBuildOptions } from "../options/types.ts";
import type { BuildResult } from "../build/results.ts";
import type { BuildPlan } from "./plan.ts";

type Report = (result: BuildResult) => Promise<void>;

async function completeOptions({ options, stdin, reports }: BuildPlan): Promise<PlainBuildOptions> {
  const complete = { ...options };
  const nodePaths = host.environmentVariable("NODE_PATH")?.split(host.pathListSeparator()).filter(Boolean);
  if (nodePaths !== undefined) complete.nodePaths = nodePaths;
  if (reports.mangleCache !== undefined) {
    complete.mangleCache = (await import("./mangle_cache.ts")).readMangleCache(reports.mangleCache);
  }
  if (stdin !== null) {
    const resolveDir = stdin.sourcefile ? dirname(resolve(workingDirectory(), stdin.sourcefile)) : workingDirectory();
    complete.stdin = { ...stdin, contents: await host.readStdin(), resolveDir };
  }
  return complete;
}

function writeText(path: string, text: string): void {
  writeFileAtomically(path, new TextEncoder().encode(text));
}

function reporter({ reports }: BuildPlan, options: PlainBuildOptions): Report {
  return async ({ metafile, mangleCache }) => {
    if (reports.metafile !== undefined) writeText(reports.metafile, `${JSON.stringify(metafile, null, 2)}\n`);
    if (reports.mangleCache !== undefined) {
      const { mangleCacheText } = await import("./mangle_cache.ts");
      writeText(reports.mangleCache, mangleCacheText(mangleCache!, options.mangleCache!));
    }
    if (reports.analyze !== undefined) {
      const { analyzeMetafile } = await import("../api/analyze.ts");
      const color = options.color ?? host.terminal().color;
      host.writeStderr(`${await analyzeMetafile(metafile!, { color, verbose: reports.analyze === "verbose" })}\n`);
    }
  };
}

/** Runs until it is stopped, or until the process that started it closes standard input. */
async function keepBuilding({ watch, serve, stdin }: BuildPlan, options: PlainBuildOptions, report: Report) {
  const { context } = await import("../api/context.ts");
  const builder = await context({
    ...options,
    // A server keeps its outputs in memory.
    write: serve === null,
    plugins: [{
      name: "command line",
      setup: (build) =>
        build.onEnd(async (result) => {
          try {
            if (result.errors.length === 0) await report(result);
          } catch (thrown) {
            if (!(thrown instanceof Refusal)) throw thrown;
            return { errors: thrown.messages.map(({ text }) => ({ text })) };
          }
        }),
    }],
  });
  try {
    if (serve !== null) await builder.serve(serve);
    if (watch !== null) await builder.watch({ delay: watch.delay });
    // Reading a terminal would stop a job that runs in the background.
    const ignoresStdin = watch?.isForever || stdin !== null || host.isStdinTerminal();
    await (ignoresStdin ? host.forever() : host.stdinClosed());
  } finally {
    await builder.dispose();
  }
}

export async function runBuild(plan: BuildPlan): Promise<void> {
  const options = await completeOptions(plan);
  const report = reporter(plan, options);
  if (plan.watch !== null || plan.serve !== null) return keepBuilding(plan, options, report);
  const { build } = await import("../api/build.ts");
  await report(await build(options));
}

// One build, from the plugins' `onStart` to their `onEnd`.
import { sameData } from "../algorithms/same_data.ts";
import { asRefusal } from "../diagnostics/limits.ts";
import { type Diagnostic, hasErrors, Refusal } from "../diagnostics/messages.ts";
import { applyOverrides, completeMessages, outcomeOf } from "../diagnostics/outcome.ts";
import { choosePropertyNames } from "../mangle/properties.ts";
import { logSettings } from "../options/common.ts";
import { suspiciousDefinitions } from "../options/suspicious_define.ts";
import type { MangleCache } from "../options/types.ts";
import { extrasFor } from "../pipeline/extras.ts";
import type { Graph } from "./graph.ts";
import { type File, filesOf, outputFile, overwrittenInputs } from "./output/files.ts";
import { generate } from "./output/generate.ts";
import { hasherOf } from "./output/hashing.ts";
import { metafileOf } from "./output/metafile.ts";
import { writeFiles } from "./output/writing.ts";
import { callHook } from "./plugins/hooks.ts";
import { Reporter } from "./reporter.ts";
import type { BuildResult, Metafile, OutputFile } from "./results.ts";
import { scan } from "./scan/scan.ts";
import { beginBuild, dropUnused, report, type Run, type Session } from "./session.ts";
import { type Steps, wait } from "../algorithms/steps.ts";

interface Products {
  readonly files: readonly File[];
  readonly metafile?: Metafile;
  readonly mangleCache?: MangleCache;
}

export interface Finished {
  readonly result: BuildResult;
  /** The outputs, written or not. They are there only for a context, or when `write` is false. */
  readonly outputFiles: OutputFile[];
}

export function createRun(session: Session): Run {
  return { session, messages: [], isCancelled: false, reporter: new Reporter(logSettings(session.config.options)) };
}

/** Stops the build if there is an error so far, counting the warnings that `logOverride` makes into errors. */
function stopAtErrors({ session, messages }: Run): void {
  if (hasErrors(applyOverrides(messages, logSettings(session.config.options)))) throw new Refusal([]);
}

function* startPlugins(run: Run): Steps<void> {
  const { onStart } = run.session.hooks;
  if (onStart.length === 0) return;
  const reports: Diagnostic[][] = onStart.map(() => []);
  yield Promise.all(onStart.map((hook, index) => callHook(hook, undefined, reports[index])));
  report(run, reports.flat());
}

function mangleProperties(session: Session, { modules }: Graph): MangleCache | undefined {
  const { mangleCache, mangleProps } = session.config.options;
  if (mangleProps === undefined) return mangleCache && { ...mangleCache };
  const { names, cache } = choosePropertyNames(
    modules.flatMap(({ unit }) => unit!.script?.properties ?? []),
    mangleCache,
  );
  if (!sameData(names, session.propertyNames)) session.propertyNames = names;
  return mangleCache && cache;
}

function* produce(run: Run): Steps<Products> {
  const { session, reporter } = run;
  const { config } = session;
  report(run, suspiciousDefinitions(config.settings.define));
  yield* startPlugins(run);
  // After `onStart`, which may write the files that the build is about to read.
  beginBuild(session);
  yield* wait(session.pool.load(extrasFor(config.settings)));
  const graph = yield* scan(run);
  stopAtErrors(run);

  reporter.progress(() => `Linking ${graph.modules.length} modules`);
  const mangleCache = mangleProperties(session, graph);
  const drafts = yield* generate(run, graph);
  stopAtErrors(run);
  const files = filesOf(config, drafts, run.messages);
  const writes = config.options.write !== false;
  if (writes && !config.options.allowOverwrite) report(run, overwrittenInputs(session, graph, files));
  stopAtErrors(run);

  dropUnused(session);
  reporter.clearProgress();
  if (writes) writeFiles(session, files);
  return { files, mangleCache, metafile: config.options.metafile ? metafileOf(config, graph, files) : undefined };
}

function* produceOrReport(run: Run): Steps<Products> {
  try {
    return yield* produce(run);
  } catch (thrown) {
    report(run, asRefusal(thrown).messages);
    return { files: [] };
  }
}

/** Each hook sees the result as those before it left it. The first that fails is the last to run. */
function* endPlugins(run: Run, result: BuildResult): Steps<void> {
  for (const hook of run.session.hooks.onEnd) {
    const reported: Diagnostic[] = [];
    yield* wait(callHook(hook, result, reported));
    const messages = applyOverrides(reported, logSettings(run.session.config.options));
    run.reporter.messages(messages);
    const { errors, warnings } = outcomeOf(messages);
    result.errors = completeMessages(result.errors).concat(errors);
    result.warnings = completeMessages(result.warnings).concat(warnings);
    if (errors.length > 0) return;
  }
}

/** A build with errors finishes too: they are in its result. */
export function* runBuild(run: Run): Steps<Finished> {
  const { session, reporter } = run;
  const { config, mode } = session;
  const { files, metafile, mangleCache } = yield* produceOrReport(run);
  const messages = applyOverrides(run.messages, logSettings(config.options));
  reporter.messages(messages);
  if (!mode.isIncremental) reporter.summary(config, files);

  const isInMemory = config.options.write === false;
  const hasher = isInMemory || mode.isIncremental ? yield* hasherOf(session) : null;
  const outputFiles = hasher === null ? [] : files.map((file) => outputFile(file, hasher));
  const result = { ...outcomeOf(messages), outputFiles: isInMemory ? outputFiles : undefined, metafile, mangleCache };
  yield* endPlugins(run, result);
  return { result, outputFiles: result.outputFiles ?? outputFiles };
}

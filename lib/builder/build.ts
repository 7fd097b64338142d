// One build, from the plugins' `onStart` to their `onEnd`.
import { sameData } from "../algorithms/same_data.ts";
import { ObjectCache } from "../cache/objects.ts";
import { openCache } from "../cache/open.ts";
import { asRefusal } from "../diagnostics/limits.ts";
import { type Diagnostic, hasErrors, Refusal } from "../diagnostics/messages.ts";
import { applyOverrides, completeMessages, outcomeOf } from "../diagnostics/outcome.ts";
import { choosePropertyNames } from "../mangle/property_names.ts";
import { logSettings } from "../options/common.ts";
import { suspiciousDefinitions } from "../options/suspicious_define.ts";
import type { MangleCache } from "../options/types.ts";
import { type Delivery, outputFile } from "./delivery.ts";
import type { Graph } from "./graph.ts";
import { deliveryOf, filesOf, overwrittenInputs } from "./output/files.ts";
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
  readonly files: readonly Delivery[];
  readonly metafile?: Metafile;
  readonly mangleCache?: MangleCache;
}

const LARGE_OUTPUT = 4 << 20;

export interface Finished {
  readonly result: BuildResult;
  /** The outputs, written or not. They are there only for a context, or when `write` is false. */
  readonly outputFiles: OutputFile[];
}

export function createRun(session: Session): Run {
  const reporter = new Reporter(logSettings(session.config.options), session.mode.head?.startTime);
  return { session, messages: [], isCancelled: false, reporter };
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

function* objectCacheOf({ config, mode }: Session): Steps<ObjectCache | null> {
  const cache = mode.head === undefined
    ? yield* openCache(config.options.cache, config.workingDirectory, mode.isSynchronous)
    : mode.head.cache;
  return cache && new ObjectCache(cache.store, cache.ownCode, config.settings);
}

/** An object is right whatever becomes of its build, so a build that fails saves its objects too. */
function save(session: Session, { files, metafile, mangleCache }: Products, messages: readonly Diagnostic[]): void {
  const hasCompiled = session.cache?.hasUnsaved ?? false;
  session.objects.clear();
  session.cache?.save(session.buildNumber === 1);
  const slot = session.mode.head?.slot;
  // One edit is mostly followed by another, so large outputs are kept only once a run has had nothing to compile.
  const isWorthIt = !slot?.wasOutdated || !hasCompiled ||
    files.reduce((length, { contents }) => length + contents.length, 0) < LARGE_OUTPUT;
  const observations = slot && isWorthIt && !hasErrors(messages) ? session.files.observations() : null;
  if (observations === null) return;
  const { level, limit, style, color } = logSettings(session.config.options);
  slot!.write({ files, messages, rest: { log: { level, limit, style, color }, metafile, mangleCache } }, observations);
}

function* produce(run: Run): Steps<Products> {
  const { session, reporter } = run;
  const { config } = session;
  report(run, suspiciousDefinitions(config.settings.define));
  yield* startPlugins(run);
  // After `onStart`, which may write the files that the build is about to read.
  const edited = beginBuild(session);
  if (session.buildNumber === 1) session.cache = yield* objectCacheOf(session);
  const graph = yield* scan(run, edited);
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
  const deliveries = files.map((file) => deliveryOf(config, file));
  if (writes) writeFiles(session, deliveries);
  const metafile = config.options.metafile ? metafileOf(config, graph, files) : undefined;
  return { files: deliveries, mangleCache, metafile };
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
  save(session, { files, metafile, mangleCache }, messages);
  reporter.messages(messages);
  if (!mode.isIncremental) reporter.summary(files);

  const isInMemory = config.options.write === false;
  const hasher = isInMemory || mode.isIncremental ? yield* hasherOf(session) : null;
  const outputFiles = hasher === null ? [] : files.map((file) => outputFile(file, hasher));
  const result = { ...outcomeOf(messages), outputFiles: isInMemory ? outputFiles : undefined, metafile, mangleCache };
  yield* endPlugins(run, result);
  return { result, outputFiles: result.outputFiles ?? outputFiles };
}

// `transform`: one file through the stages, with no file system.
import { asRefusal, checkSize, type Heap } from "../diagnostics/limits.ts";
import { type Diagnostic, error, hasErrors, type Message, Refusal, type Source } from "../diagnostics/messages.ts";
import { applyOverrides, failure, outcomeOf, printMessages, type Screen } from "../diagnostics/outcome.ts";
import { choosePropertyNames } from "../mangle/property_names.ts";
import { renameProperties } from "../mangle/properties.ts";
import { CONTENTS } from "../options/check.ts";
import { logSettings } from "../options/common.ts";
import { isCssLoader, moduleTypeOf } from "../options/loaders.ts";
import type { Settings } from "../options/settings.ts";
import type { ReadBrowserslist } from "../options/target_names.ts";
import { transformSettings } from "../options/transform.ts";
import type { MangleCache, TransformOptions } from "../options/types.ts";
import { compile } from "./compile.ts";
import type { Extras } from "./extras.ts";
import { checkHeap } from "./heap_guard.ts";
import { leftExternal, linkInMemory, printChunk } from "./in_memory.ts";
import { inlineMapOf, mapCommentOf } from "./input_maps.ts";
import { type Input, readSource } from "./input.ts";
import { load } from "./loaders.ts";
import { asText, type Body, printAlone, type PrintResult } from "./text.ts";

/** What `transform` gives. */
export interface TransformResult<Options extends TransformOptions = TransformOptions> extends PrintResult {
  /** What looks wrong in the input. */
  warnings: Message[];
  /** The `mangleCache` option, with this run's names added. */
  mangleCache: MangleCache | (Options["mangleCache"] extends object ? never : undefined);
}

interface Job {
  readonly input: Input;
  readonly options: TransformOptions;
  readonly extras: Extras;
  readonly heap: Heap | null;
  readonly readBrowserslist: ReadBrowserslist | undefined;
  readonly messages: Diagnostic[];
}

interface Transformed {
  readonly body: Body;
  readonly source: Source;
  readonly mangleCache?: MangleCache;
}

/** Adds `found` to the job's messages, and stops at an error. */
function report({ messages }: Job, found: readonly Diagnostic[]): void {
  for (const message of found) messages.push(message);
  if (hasErrors(found)) throw new Refusal([]);
}

function transformScript(job: Job, given: Settings): Transformed {
  const parsed = load(job.input, given);
  const compiled = compile(parsed, given, job.extras);
  const { settings, properties } = compiled;
  report(job, compiled.snapshot.messages);
  const chosen = properties && choosePropertyNames([properties], job.options.mangleCache);
  const snapshot = chosen ? renameProperties(compiled.snapshot, chosen.names) : compiled.snapshot;

  const { source } = snapshot;
  const comment = mapCommentOf(source, snapshot.pragmas.sourceMappingURL, settings);
  const inputMap = inlineMapOf(comment, job.extras, job.messages);
  if (settings.format === "preserve") {
    return { body: printAlone(snapshot, settings, inputMap), source, mangleCache: chosen?.cache };
  }

  // A module gets another format by being linked, alone, with its imports left external.
  const linked = linkInMemory([{ snapshot, settings, inputMap, parsed }], [0], settings, job.extras, leftExternal);
  report(job, linked.messages);
  return { body: printChunk(linked, linked.chunks[0], settings, () => ""), source, mangleCache: chosen?.cache };
}

function transformStylesheet(job: Job, settings: Settings): Transformed {
  const css = job.extras.css!;
  const { source, messages } = readSource(job.input);
  const compiled = css.compile(source, settings);
  report(job, [...messages, ...compiled.messages]);
  const inputMap = inlineMapOf(mapCommentOf(source, compiled.sourceMappingURL, settings), job.extras, job.messages);
  const piece = css.print(compiled, settings, inputMap);
  return { body: { language: "css", hashbang: "", pieces: [{ module: 0, piece }] }, source };
}

function transformInput(job: Job): Omit<TransformResult, "warnings"> {
  const { options, input, messages } = job;
  const settings = {
    ...transformSettings(options, messages, job.readBrowserslist),
    moduleType: moduleTypeOf(input.path),
  };
  if (!CONTENTS.accepts(input.contents)) {
    report(job, [error(`The input of transform() must be ${CONTENTS.description}`)]);
  }
  checkSize(input.path, input.contents);
  if (job.heap !== null) checkHeap(input, settings, job.heap);
  const { body, source, mangleCache } = isCssLoader(settings.loader)
    ? transformStylesheet(job, settings)
    : transformScript(job, settings);
  return {
    ...asText(body, [source], settings, options),
    mangleCache: options.mangleCache && (mangleCache ?? { ...options.mangleCache }),
  };
}

/** Transforms one file, prints the messages that the options ask for, and throws a failure if any is an error. */
export function runTransform(
  contents: string | Uint8Array,
  options: TransformOptions,
  extras: Extras,
  screen: Screen,
  heap: Heap | null = null,
  readBrowserslist?: ReadBrowserslist,
): TransformResult {
  const job: Job = {
    input: { path: String(options?.sourcefile || "<stdin>"), contents },
    options,
    extras,
    heap,
    readBrowserslist,
    messages: [],
  };
  let result: Omit<TransformResult, "warnings"> | undefined;
  try {
    result = transformInput(job);
  } catch (thrown) {
    for (const message of asRefusal(thrown).messages) job.messages.push(message);
  }
  if (job.messages.length === 0) return { ...result!, warnings: [] };

  const log = logSettings(options, "silent");
  const messages = applyOverrides(job.messages, log);
  printMessages(messages, log, screen);
  const outcome = outcomeOf(messages);
  if (outcome.errors.length > 0) throw failure("Transform", outcome);
  return { ...result!, warnings: outcome.warnings };
}

// `transform`: one file through the stages, with no file system.
import type { Snapshot } from "../ast/snapshot.ts";
import type { Summary } from "../ast/summary.ts";
import type { CssEngine } from "../css/types.ts";
import { Log, type Range } from "../diagnostics/log.ts";
import { type Diagnostic, error, hasErrors, Refusal, type Source } from "../diagnostics/messages.ts";
import { applyOverrides, failure, outcomeOf, printMessages, type Screen } from "../diagnostics/outcome.ts";
import type { Message } from "../diagnostics/messages.ts";
import { link } from "../link/link.ts";
import type { LinkModule } from "../link/types.ts";
import { choosePropertyNames, renameProperties } from "../mangle/properties.ts";
import { CONTENTS } from "../options/check.ts";
import { logSettings } from "../options/common.ts";
import { isCssLoader } from "../options/loaders.ts";
import type { Settings } from "../options/settings.ts";
import { transformSettings } from "../options/transform.ts";
import type { MangleCache, TransformOptions } from "../options/types.ts";
import { print } from "../print/print.ts";
import type { InputMap } from "../sourcemap/input_map.ts";
import { summarize } from "../summarize/summarize.ts";
import { assemble, jsonBytes, type Layout, withLinks } from "./assemble.ts";
import { toText } from "./bytes.ts";
import { layOutChunk, runtimeCode } from "./chunks.ts";
import { compile } from "./compile.ts";
import { generatedCodeSettings, RUNTIME_PATH } from "./helpers.ts";
import { inlineMapText, mapCommentOf, readInputMap } from "./input_maps.ts";
import { type Input, load, readSource } from "./loaders.ts";

/** What `transform` gives. */
export interface TransformResult {
  /** The output. */
  code: string;
  /** The source map's JSON; "" when there is none, or when it is only inline. */
  map: string;
  /** What looks wrong in the input. */
  warnings: Message[];
  /** The `mangleCache` option, with this run's names added. */
  mangleCache: MangleCache | undefined;
  /** The licence comments, when `legalComments` is "external". */
  legalComments: string | undefined;
}

/** What the caller of {@link runTransform} supplies, since the pipeline reaches neither a terminal nor, unasked, CSS. */
export interface Surroundings {
  readonly screen: Screen;
  /** Null only when the loader is not a CSS one. */
  readonly css: CssEngine | null;
}

interface Body extends Pick<Layout, "language" | "hashbang" | "pieces"> {
  readonly source: Source;
  readonly mangleCache?: MangleCache;
}

/** Adds `found` to `messages`, and stops at an error. */
function report(messages: Diagnostic[], found: readonly Diagnostic[]): void {
  for (const message of found) messages.push(message);
  if (hasErrors(found)) throw new Refusal([]);
}

export function inlineMapOf(
  source: Source,
  range: Range | undefined,
  settings: Settings,
  messages: Diagnostic[],
): InputMap | null {
  const comment = settings.sourcemap === "none" ? null : mapCommentOf(source, range);
  const text = comment && inlineMapText(comment, messages);
  return comment !== null && text !== null ? readInputMap(text, comment, messages) : null;
}

function alone(path: string, summary: Summary): LinkModule {
  const resolutions = summary.imports.map(({ path }) => ({ kind: "external", path, sideEffects: true } as const));
  return { path, summary, resolutions, sideEffects: true, asset: -1, isEmpty: false };
}

/** Gives one module another format, by linking it with the runtime and leaving its imports external. */
function convert(
  snapshot: Snapshot,
  settings: Settings,
  inputMap: InputMap | null,
  messages: Diagnostic[],
): Omit<Body, "source"> {
  const summary = summarize(snapshot, settings);
  report(messages, summary.messages);
  const runtimeSettings = generatedCodeSettings(settings);
  const runtimeInput = { path: RUNTIME_PATH, contents: runtimeCode([summary]) };
  const runtime = compile(load(runtimeInput, runtimeSettings), runtimeSettings).snapshot;

  const log = new Log(snapshot.source);
  const modules = [alone(snapshot.source.path, summary), alone(RUNTIME_PATH, summarize(runtime, runtimeSettings))];
  const linked = link({ modules, entries: [0], runtime: 1, locate: (_, span) => log.locate(span) }, settings);
  report(messages, linked.messages);
  return layOutChunk(
    linked.chunks[0],
    [],
    settings,
    (module, plan) =>
      module === 0
        ? print(snapshot, settings, { plan, urls: [], inputMap })
        : print(runtime, runtimeSettings, { plan, urls: [] }),
  );
}

function transformScript(input: Input, given: Settings, cache: MangleCache | undefined, messages: Diagnostic[]): Body {
  const compiled = compile(load(input, given), given);
  const { settings, properties } = compiled;
  report(messages, compiled.snapshot.messages);
  const chosen = properties && choosePropertyNames([properties], cache);
  const snapshot = chosen ? renameProperties(compiled.snapshot, chosen.names) : compiled.snapshot;

  const { source, hashbang } = snapshot;
  const inputMap = inlineMapOf(source, snapshot.pragmas.sourceMappingURL, settings, messages);
  const mangleCache = chosen?.cache;
  if (settings.format !== "preserve") {
    return { ...convert(snapshot, settings, inputMap, messages), source, mangleCache };
  }
  // The hashbang is left to the layout, which puts it above the banner.
  const piece = print(hashbang === "" ? snapshot : { ...snapshot, hashbang: "" }, settings, { inputMap });
  return { language: "js", hashbang, pieces: [{ module: 0, piece }], source, mangleCache };
}

function transformStylesheet(input: Input, settings: Settings, css: CssEngine, messages: Diagnostic[]): Body {
  const { source, messages: problems } = readSource(input);
  const compiled = css.compile(source, settings);
  report(messages, [...problems, ...compiled.messages]);
  const piece = css.print(compiled, settings, inlineMapOf(source, compiled.sourceMappingURL, settings, messages));
  return { language: "css", hashbang: "", pieces: [{ module: 0, piece }], source };
}

/** The code and the map of a file that has one source. */
export function finishText(
  layout: Layout,
  source: Source,
  settings: Settings,
): Pick<TransformResult, "code" | "map" | "legalComments"> {
  const assembled = assemble(layout, settings, (_, { path, content }) => {
    const text = path === null ? source.text : content;
    return { name: path ?? source.path, content: text === null || !settings.sourcesContent ? null : jsonBytes(text) };
  });
  return {
    code: toText(withLinks(assembled, "", settings)),
    map: assembled.map === null || settings.sourcemap === "inline" ? "" : toText(assembled.map),
    legalComments: settings.legalComments === "external" ? assembled.legalComments : undefined,
  };
}

function transformText(
  contents: string | Uint8Array,
  options: TransformOptions,
  css: CssEngine | null,
  messages: Diagnostic[],
): Omit<TransformResult, "warnings"> {
  const settings = transformSettings(options);
  if (!CONTENTS.accepts(contents)) {
    report(messages, [error(`The input of transform() must be ${CONTENTS.description}`)]);
  }
  const input = { path: options.sourcefile || "<stdin>", contents };
  const body = isCssLoader(settings.loader)
    ? transformStylesheet(input, settings, css!, messages)
    : transformScript(input, settings, options.mangleCache, messages);
  const layout = { ...body, banner: options.banner ?? "", footer: options.footer ?? "" };
  const mangleCache = options.mangleCache && (body.mangleCache ?? { ...options.mangleCache });
  return { ...finishText(layout, body.source, settings), mangleCache };
}

/** Transforms one file, prints the messages that the options ask for, and throws a failure if any is an error. */
export function runTransform(
  contents: string | Uint8Array,
  options: TransformOptions,
  { screen, css }: Surroundings,
): TransformResult {
  const found: Diagnostic[] = [];
  let result: Omit<TransformResult, "warnings"> | undefined;
  try {
    result = transformText(contents, options, css, found);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    for (const message of thrown.messages) found.push(message);
  }
  if (found.length === 0) return { ...result!, warnings: [] };

  const log = logSettings(options);
  const messages = applyOverrides(found, log);
  printMessages(messages, log, screen);
  const outcome = outcomeOf(messages);
  if (outcome.errors.length > 0) throw failure("Transform", outcome);
  return { ...result!, warnings: outcome.warnings };
}

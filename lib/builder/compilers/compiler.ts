import type { Snapshot } from "../../scopes/snapshot.ts";
import { asRefusal } from "../../diagnostics/limits.ts";
import { type Diagnostic, hasErrors } from "../../diagnostics/messages.ts";
import { renameProperties } from "../../mangle/properties.ts";
import type { Settings } from "../../options/settings.ts";
import { jsonBytes } from "../../pipeline/assemble.ts";
import { compile } from "../../pipeline/compile.ts";
import { type MapComment, mapCommentOf, readInputMap } from "../../pipeline/input_maps.ts";
import { type Extra, type Extras, loadExtras } from "../../pipeline/extras.ts";
import { load } from "../../pipeline/loaders.ts";
import { print } from "../../print/print.ts";
import type { Printed } from "../../sourcemap/types.ts";
import { summarize } from "../../summarize/summarize.ts";
import { Shelf, type Shelved, takeDown } from "./shelf.ts";
import type { CompiledScript, CompileJob, PrintedScript, PrintJob, Surface } from "./types.ts";

interface Kept {
  readonly shelved: Shelved;
  readonly settings: Settings;
  readonly mapComment: MapComment | null;
}

/** A refusal must come back as data, since it may have to cross threads. */
function printOrReport(printModule: () => Printed, messages: Diagnostic[]): Printed {
  try {
    return printModule();
  } catch (thrown) {
    for (const message of asRefusal(thrown).messages) messages.push(message);
    return { bytes: new Uint8Array(), mappings: null, legalComments: [] };
  }
}

function surfaceOf(snapshot: Snapshot, settings: Settings): Surface {
  const { format, imports, exportNames } = summarize(snapshot, settings);
  return { format, imports, exportNames };
}

/** Compiles modules on this thread, and keeps their trees until they are released. */
export class Compiler {
  readonly #kept = new Map<number, Kept>();
  readonly #shelf = new Shelf();
  extras: Extras;

  constructor(extras: Extras) {
    this.extras = extras;
  }

  /** Null when there is nothing to wait for. */
  load(wanted: readonly Extra[]): Promise<void> | null {
    return loadExtras(this.extras, wanted)?.then((loaded) => void (this.extras = { ...this.extras, ...loaded })) ??
      null;
  }

  /** `parsed` is the module after plugins have changed its tree. */
  compile(job: CompileJob, parsed: Snapshot = load(job, job.settings)): CompiledScript {
    const { snapshot, settings, properties } = compile(parsed, job.settings, this.extras, job.prelude);
    const { format } = settings;
    const summary = format === "preserve" || hasErrors(snapshot.messages) ? null : summarize(snapshot, settings);
    const mapComment = mapCommentOf(snapshot.source, snapshot.pragmas.sourceMappingURL, settings);
    // The layout of the file puts the hashbang above the banner.
    const shelved = this.#shelf.put({ ...snapshot, hashbang: "" });
    this.#kept.set(job.id, { shelved, settings, mapComment });
    const messages = summary === null ? snapshot.messages : [...snapshot.messages, ...summary.messages];
    const isDescribed = job.wantsSurface && summary === null && !hasErrors(messages);
    const surface = isDescribed ? surfaceOf(snapshot, settings) : null;
    return { summary, surface, format, hashbang: snapshot.hashbang, properties, mapComment, messages };
  }

  print({ id, plan, urls, propertyNames, inputMapText, wantsContent }: PrintJob): PrintedScript {
    const { shelved, settings, mapComment } = this.#kept.get(id)!;
    const snapshot = takeDown(shelved);
    const messages: Diagnostic[] = [];
    const inputMap = inputMapText === null ? null : readInputMap(inputMapText, mapComment!, this.extras, messages);
    const renamed = propertyNames === null ? snapshot : renameProperties(snapshot, propertyNames);
    const printed = printOrReport(() => print(renamed, settings, { plan, urls, inputMap }), messages);
    const isMapped = printed.mappings?.sources.some(({ path }) => path === null) ?? false;
    return { printed, content: wantsContent && isMapped ? jsonBytes(snapshot.source.text) : null, messages };
  }

  release(id: number): void {
    this.#kept.delete(id);
  }
}

// A build without plugins depends only on its options and on what it sees of the disk. So while neither has changed,
// the outputs of its last run are handed over again, and none of the code that builds is even loaded.
import { Rope } from "../algorithms/rope.ts";
import { BuildSlot } from "../cache/builds.ts";
import { type OpenCache, openCache } from "../cache/open.ts";
import { Refusal } from "../diagnostics/messages.ts";
import { type LogSettings, outcomeOf } from "../diagnostics/outcome.ts";
import { workingDirectory } from "../host/files.ts";
import { isAbsolute } from "../host/path.ts";
import type { MangleCache, PlainBuildOptions } from "../options/types.ts";
import { deliver, type Delivery, outputFile } from "./delivery.ts";
import { loadHasher } from "./output/hashing.ts";
import { Reporter } from "./reporter.ts";
import type { BuildResult, Metafile } from "./results.ts";
import type { Steps } from "../algorithms/steps.ts";

/** What a build gives besides its files and messages. The messages have had their overrides. */
export interface Extra {
  readonly log: Omit<LogSettings, "overrides">;
  readonly metafile?: Metafile;
  readonly mangleCache?: MangleCache;
}

/** What a build that has to be done after all takes over. */
export interface Head {
  readonly cache: OpenCache | null;
  /** Where to keep the build. */
  readonly slot: BuildSlot<Delivery, Extra> | null;
  readonly startTime: number;
}

function* headOf(options: PlainBuildOptions, isSynchronous: boolean): Steps<Head> {
  const startTime = performance.now();
  const directory = workingDirectory();
  const key = BuildSlot.keyOf(options, directory);
  // The options have not been checked. Wrong ones are in no key, and are refused by the build.
  const base = typeof options.absWorkingDir === "string" && options.absWorkingDir || directory;
  const cache = isAbsolute(base) ? yield* openCache(options.cache, base, isSynchronous) : null;
  if (cache === null || key === null) return { cache, slot: null, startTime };
  return { cache, slot: new BuildSlot(cache.store, cache.ownCode, yield* cache.store.digestOf(key)), startTime };
}

function* repeat(options: PlainBuildOptions, head: Head, isSynchronous: boolean): Steps<BuildResult | undefined> {
  const stored = head.slot && (yield* head.slot.read());
  if (stored === null) return undefined;
  const { files, messages, rest: { log, metafile, mangleCache } } = stored;
  const hasher = options.write === false ? yield* loadHasher(isSynchronous) : null;
  if (hasher === null) files.forEach(deliver);
  const reporter = new Reporter({ ...log, overrides: new Map() }, head.startTime);
  reporter.messages(messages);
  reporter.summary(files);
  // Each file gets a buffer of its own, as it has from a build.
  const outputFiles = hasher === null
    ? undefined
    : files.map((file) => outputFile({ ...file, contents: new Rope([file.contents.joined().slice()]) }, hasher));
  return { ...outcomeOf(messages), outputFiles, metafile, mangleCache };
}

/** Gives the result if the cache has it. What goes wrong here is left for the build to meet and report. */
export function* replay(
  options: PlainBuildOptions,
  isSynchronous: boolean,
): Steps<{ readonly result?: BuildResult; readonly head?: Head }> {
  let head: Head | undefined;
  try {
    head = yield* headOf(options, isSynchronous);
    return { head, result: yield* repeat(options, head, isSynchronous) };
  } catch (thrown) {
    if (thrown instanceof Refusal) return { head };
    throw thrown;
  }
}

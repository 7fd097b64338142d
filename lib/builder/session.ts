// What a context keeps from one build to the next. A single build has a session too, and uses it once.
import { Memo } from "../algorithms/memo.ts";
import type { Rope } from "../algorithms/rope.ts";
import type { ObjectCache } from "../cache/objects.ts";
import type { Extras } from "../pipeline/extras.ts";
import type { ModuleObject } from "../pipeline/object_types.ts";
import type { Diagnostic } from "../diagnostics/messages.ts";
import { createFileView, type FileView } from "../host/file_view.ts";
import type { Injection, Settings } from "../options/settings.ts";
import type { PlainBuildOptions } from "../options/types.ts";
import { createResolver } from "../resolve/resolver.ts";
import type { Resolver } from "../resolve/types.ts";
import { Pool } from "./compilers/pool.ts";
import { type Config, readConfig } from "./config.ts";
import type { Unit } from "./graph.ts";
import type { HotSteps } from "./hot.ts";
import type { Hasher } from "./output/hashing.ts";
import type { Linking } from "./output/linking.ts";
import type { Application } from "./pages/application.ts";
import type { Hooks } from "./plugins/hooks.ts";
import type { Head } from "./replay.ts";
import type { Reporter } from "./reporter.ts";
import type { FinishedScan } from "./scan/revising.ts";
import type { Awaitable } from "../algorithms/steps.ts";

export interface Mode {
  /** Whether nothing may be awaited: no threads, and no loading on demand. */
  readonly isSynchronous: boolean;
  /** Whether there will be more builds, so that it pays to track the disk. */
  readonly isIncremental: boolean;
  /** Those that are not given are loaded when they are needed. */
  readonly extras?: Extras;
  /** Set if the cache has been asked for the whole build. */
  readonly head?: Head;
}

export interface Session {
  /** It changes only when a server makes the builds hot ones. */
  config: Config;
  hot: HotSteps | null;
  readonly hooks: Hooks;
  readonly mode: Mode;
  readonly files: FileView;
  /** Whether it serves somebody who is editing the pages. Set it between builds: it decides `import.meta.env.MODE`. */
  isDevelopment: boolean;
  /** Null unless the build has a page. */
  application: Application | null;
  resolver: Resolver;
  pool: Pool;
  hasher: Hasher | null;
  /** Counts builds, so that what the last one did not use can be dropped. */
  buildNumber: number;
  /** Null until the first build, and when there is none. */
  cache: ObjectCache | null;
  /** The objects of the current build, by their keys in the cache. */
  readonly objects: Map<string, Awaitable<ModuleObject>>;
  /** By module key. */
  readonly units: Map<string, Unit>;
  /** The files read so far, by path, until they change. */
  readonly contents: Map<string, Uint8Array>;
  /** Files that agree share one object, so that equal settings are the same settings. */
  readonly fileSettings: Map<string, Settings>;
  injections: readonly Injection[];
  propertyNames: ReadonlyMap<string, string> | null;
  /** That of the last build of a context, if it had no errors. */
  lastScan: FinishedScan | null;
  linkings: readonly Linking[];
  /** What has been made of each stylesheet. */
  readonly memo: Memo;
  /** What the last build wrote, by path. */
  written: ReadonlyMap<string, Rope>;
}

/** The state of one build. */
export interface Run {
  readonly session: Session;
  readonly messages: Diagnostic[];
  isCancelled: boolean;
  readonly reporter: Reporter;
}

export function createSession(options: PlainBuildOptions, hooks: Hooks, mode: Mode): Session {
  const files = createFileView({ tracking: mode.isIncremental || Boolean(mode.head?.slot) });
  const config = readConfig(options, files.realPath);
  return {
    config,
    hot: null,
    hooks,
    mode,
    files,
    isDevelopment: false,
    application: null,
    resolver: createResolver(config.resolving, files),
    pool: new Pool(mode.isSynchronous, mode.extras ?? {}),
    hasher: null,
    buildNumber: 0,
    cache: null,
    objects: new Map(),
    units: new Map(),
    contents: new Map(),
    fileSettings: new Map(),
    injections: [],
    propertyNames: null,
    lastScan: null,
    linkings: [],
    memo: new Memo(),
    written: new Map(),
  };
}

/** Forgets what the disk has made untrue since the last build, and gives the files that have changed. */
export function beginBuild(session: Session): ReadonlySet<string> {
  session.buildNumber++;
  const { files, structure } = session.buildNumber === 1 && !session.mode.isIncremental
    ? { files: new Set<string>(), structure: false }
    : session.files.refresh();
  for (const path of files) session.contents.delete(path);
  const isReconfigured = [...files].some((path) => session.resolver.dependsOn(path));
  // The files in a Yarn archive have paths of their own, which the disk knows nothing of.
  if (isReconfigured) session.contents.clear();
  // A resolver's messages would outlive the imports that led to them.
  if (structure || isReconfigured || session.resolver.messages.some(({ severity }) => severity !== "debug")) {
    session.resolver = createResolver(session.config.resolving, session.files);
  }
  if (session.pool.isBroken) {
    session.pool.stop();
    session.pool = new Pool(session.mode.isSynchronous, session.pool.extras);
  }
  return files;
}

/** Frees what the build that has just succeeded did not use. */
export function dropUnused(session: Session): void {
  const isCurrent = ({ lastBuild }: { lastBuild: number }): boolean => lastBuild === session.buildNumber;
  for (const [key, unit] of session.units) {
    if (isCurrent(unit)) {
      if (!unit.printings.every(isCurrent)) unit.printings = unit.printings.filter(isCurrent);
      continue;
    }
    session.units.delete(key);
    session.contents.delete(key);
  }
}

export function report(run: Run, messages: readonly Diagnostic[]): void {
  for (const message of messages) run.messages.push(message);
}

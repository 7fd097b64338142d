// What a scan knows of each module that it has met, and the work that it has yet to do.
import { isModule, type Module, type Target } from "../../graph.ts";
import { THEN } from "../../../linkage/summary.ts";
import type { Run } from "../../session.ts";
import type { Awaitable } from "../../../algorithms/steps.ts";
import type { Discovery } from "../discovery.ts";
import type { Loaded } from "../loading.ts";
import type { Usage } from "./usage.ts";

/**
 * An export and the members that are read from it: `["z", "object"]`. With no name it is every export. A last `null`
 * says that the export must exist, though no code uses it.
 */
export type Names = readonly (string | null)[];

export const EVERYTHING: Names = [];
/** The export `then`, if there is one. Each `import()` looks for it. */
export const ANY_THEN: Names = [THEN];

/** What an import asks of the module that it names. */
export type Want =
  | Names
  /** To run it, unless it is free of side effects. */
  | "effects"
  /** As "effects", but it is in the graph either way, for the sake of messages and stylesheets. */
  | "presence"
  /** Only its imports, which may lead into a cycle or to a stylesheet. This and the rest put nothing in the graph. */
  | "order"
  /** The steps of finding out whether it has an export. */
  | "path"
  | "text"
  | "summary";

export interface Visit {
  readonly module: Module;
  /** Whether it belongs to a package that lets it be dropped, so that only what is wanted of it counts. */
  isLazy: boolean;
  state: "unread" | "read" | "compiled";
  /** The wants that wait while it is read or compiled; null when neither is under way. */
  waiting: Want[] | null;
  /** Its contents, between reading and compiling. Null also when they could not be had. */
  loaded: Loaded | null;
  /** The wants without names that it has served. */
  readonly served: Want[];
  /** Null until its exports or its code are looked into. */
  usage: Usage | null;
  /** By import record: the target if it is known, the wants that wait for it, and whether it is in the graph. */
  targets: (Target | undefined)[];
  resolving: Map<number, Want[]> | null;
  isLive: boolean[];
}

/** Names that a module can have only from its `export *` statements. */
export interface Lookup {
  readonly origin: Visit;
  readonly names: Names;
}

/** The exports that are called on the result of an `import()`. */
export interface MethodCall {
  readonly importer: Visit;
  readonly record: number;
  readonly called: readonly string[];
}

export interface Scan {
  readonly run: Run;
  readonly discovery: Discovery;
  readonly entries: ReadonlySet<Module>;
  readonly visits: Map<Module, Visit>;
  /** The wants still to serve, and whose they are. */
  readonly wants: Want[];
  readonly wantedOf: Visit[];
  /** Names matter only to lazy modules, so those wanted of others wait here. Null once a lazy one has been met. */
  postponed: [Visit, Names][] | null;
  readonly lookups: Lookup[];
  readonly methodCalls: MethodCall[];
  /** How many plugins and threads are being waited for. */
  busy: number;
  wake(): void;
  readonly failures: unknown[];
}

export function createScan(run: Run, discovery: Discovery, entries: ReadonlySet<Module>): Scan {
  return {
    run,
    discovery,
    entries,
    visits: new Map(),
    wants: [],
    wantedOf: [],
    postponed: [],
    lookups: [],
    methodCalls: [],
    busy: 0,
    wake() {},
    failures: [],
  };
}

export function request(scan: Scan, visit: Visit, want: Want): void {
  scan.wants.push(want);
  scan.wantedOf.push(visit);
}

/** Calls `use` with the value, now or when it comes. */
export function when<Value>(scan: Scan, value: Awaitable<Value>, use: (value: Value) => void): void {
  if (!(value instanceof Promise)) return use(value);
  scan.busy++;
  value.then(use).catch((thrown) => scan.failures.push(thrown)).then(() => {
    scan.busy--;
    scan.wake();
  });
}

/** The visit of the module that a record leads to, if that is known. */
export function visitBehind({ visits }: Scan, importer: Visit, record: number): Visit | undefined {
  const target = importer.targets[record];
  return target !== undefined && isModule(target) ? visits.get(target) : undefined;
}

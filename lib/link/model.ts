// The records that the steps of linking hand to one another.
import type { OutputReference } from "../linkage/plan.ts";
import type { Constant } from "../scopes/snapshot.ts";
import type { ImportRecord, Summary } from "../linkage/summary.ts";
import type { ChunkLabel } from "./types.ts";

// The slots of the variables that linking makes up.

/** A module's namespace object. */
export const NAMESPACE = -1;
/** The function that runs a wrapped module. */
export const LOADER = -2;
/** What `require` gives for an ES module. */
export const EXPORTS_OBJECT = -3;
/** A named import of an external module. */
export const EXTERNAL_NAME = -4;
/** Declared anew by each chunk that uses it. */
export const CHUNK_LOCAL = -5;
/** What stands for a module's `import.meta`. */
export const IMPORT_META = -6;

/** A variable at the top level of the output. */
export interface Variable {
  readonly owner: Module;
  /** Its number in the owner's summary, or one of the slots above. */
  readonly slot: number;
  /** What to call it if nothing is in the way. */
  readonly name: string;
}

/** The modules that a name was exported through, which may be dropped only while nothing of theirs is used. */
export interface Route {
  readonly module: Module;
  readonly next: Route | null;
}

/** What a reference turned out to mean: a variable, its property `key`, or with no variable a known value. */
export interface Binding {
  readonly variable: Variable | null;
  readonly key: string | null;
  readonly value: Constant;
  readonly route: Route | null;
}

/** A module that is left for run time. */
export interface External {
  readonly path: string | OutputReference;
  readonly record: ImportRecord;
}

/**
 * A vertex of the graph. An "interop" is the ES module that stands for a CommonJS module, or for an external one
 * that is loaded with `require`. An "external" is one that the output imports.
 */
export interface Module {
  readonly kind: "esm" | "cjs" | "interop" | "external";
  /** Its index in the input; -1 for one that linking made up. */
  readonly index: number;
  /** Its place in the graph's list. */
  readonly id: number;
  readonly path: string;
  readonly summary: Summary;
  /** False if it may be dropped while nothing of it is used. */
  readonly sideEffects: boolean;
  /** For an interop: what it stands for, and whether its default export is always the whole value. */
  readonly source: Module | null;
  readonly external: External | null;
  readonly isNodeInterop: boolean;

  /** What each record names; null for a file that is not linked. */
  targets: readonly (Module | null)[];
  /** The targets that run before it, and the modules that it is such a target of. */
  imports: readonly Module[];
  readonly importers: Module[];
  /** The index of each export in the summary. */
  readonly exports: Map<string, number>;
  /** By slot, made when first asked for. */
  readonly variables: (Variable | undefined)[];
  readonly madeUpVariables: (Variable | undefined)[];
  /** By reference. A member that stays a property access has none. */
  readonly bindings: (Binding | undefined)[];
  /** What stands for each of its constants, by slot, made when first asked for. */
  constants: (Binding | undefined)[] | null;
  /** The traits that its variables have turned out to have, by slot. */
  traits: Map<number, number> | null;

  /** Its place in an order that has imports before their importers. */
  rank: number;
  isCyclic: boolean;
  /** Whether running it, with the imports that cannot be dropped, may be observed. */
  hasEffects: boolean;
}

/** What one output, or one set of split outputs, keeps of a module, and how the module runs there. */
export interface Kept {
  readonly module: Module;
  /** False for one that only gives its imports their order. */
  isIncluded: boolean;
  /** 1 for each part that stays, and for each reference that those parts use. */
  readonly parts: number[];
  readonly references: number[];
  /** The flags of all the parts that stay. */
  flags: number;
  hasParts: boolean;
  /** The records of the `require()`, `import()` and `new URL()` in those parts. */
  readonly records: number[];
  usesOtherModules: boolean;
  /** With splitting: the owners of the variables that it uses, each with the first record that leads there. */
  readonly owners: Map<Module, number> | null;
  /** For an interop: whether more than named exports are read from it. */
  needsNamespace: boolean;

  /** What must run before it, in order. */
  needs: Kept[];
  /** The latest module to list it as a need, so that none lists it twice. */
  lastUser: Kept | null;
  /** Those that need it. */
  readonly users: Kept[];
  /** What its code may run later. */
  readonly loads: Kept[];
  /** Whether the time at which it runs can be observed. */
  isSensitive: boolean;
  /** Whether it is sensitive, or needs a module that is. */
  isAnchored: boolean;
  isAsync: boolean;
  /** Whether it runs when its loader is called, and not where it stands. */
  isWrapped: boolean;
  group: Group | null;
}

/** Where an output starts. */
export interface Entry {
  readonly kept: Kept;
  readonly kind: "entry" | "dynamic";
}

/** What a chunk does as it loads: it runs a module where it stands, calls a loader, or imports an external. */
export interface Step {
  readonly kind: "run" | "call" | "import";
  readonly kept: Kept;
  readonly group: Group;
}

/** The modules of one chunk. */
export interface Group {
  readonly entry: Entry | null;
  /** The first entry that reaches it. */
  readonly firstEntry: Entry;
  /** What put its modules together: the entries that reach them, `manualChunks`, `minChunkSize` or `preserveModules`. */
  kind: "plain" | "manual" | "merged" | "preserved";
  readonly label: ChunkLabel | null;
  /** Whether merging found that every entry has it loaded. */
  isAlwaysLoaded: boolean;
  members: Kept[];
  steps: Step[];
  /** The chunks and the externals that it imports, in order. */
  imports: (Group | Module)[];
}

export function variableAt(owner: Module, slot: number): Variable {
  return owner.variables[slot] ??= { owner, slot, name: owner.summary.references.names[slot] };
}

/** Whether it is the empty module that stands for all those that were not loaded. */
export function isUnloaded({ kind, index }: Module): boolean {
  return kind === "esm" && index === -1;
}

export function isStatic({ kind, isGlob }: ImportRecord): boolean {
  return kind === "import-statement" || isGlob;
}

/** Whether loading it must do nothing that can be observed. */
export function isPassive({ kind }: Group): boolean {
  return kind === "manual" || kind === "merged";
}

export function isGroup(target: Group | Module): target is Group {
  return "members" in target;
}

import type { Json } from "../../options/jsonc.ts";
import type { CompilerOptions } from "../../options/tsconfig.ts";
import type { Folder } from "../folders.ts";
import type { Guess } from "./guesses.ts";
import type { Project } from "./project.ts";
import { RequiredFiles } from "./required.ts";

/** What one resolver has learnt of Deno's projects and caches. */
export interface DenoState {
  /** The folder of each entry point's nearest `deno.json` or `package.json`. Empty until a build names its entries. */
  homes: readonly Folder[];
  /** False when there are some and none is under a `deno.json`, so that such a build pays only for this test. */
  mayBeGoverned: boolean;
  /** By the folder of a root or a member. */
  readonly projects: Map<Folder, Project>;
  /** The project that governs the files of a folder, for these `homes`. */
  readonly governing: Map<Folder, Project | null>;
  /** By the folder of a root or a member. */
  readonly compilerOptions: Map<Folder, CompilerOptions | null>;
  /** By path, each downloaded module that was handed out. */
  readonly remoteModules: Map<string, { readonly url: string; readonly project: Project }>;
  /** JSR's records of packages, by path. */
  readonly records: Map<string, Json | null>;
  /** The downloads that have been compared with their checksums, by path. */
  readonly verified: Set<string>;
  /** By folder, each npm package that was found in the global cache. `id` is `name@version`. */
  readonly cachedPackages: Map<string, { readonly id: string; readonly project: Project }>;
  readonly required: RequiredFiles;
  /** Those of the import that is being resolved, and those of earlier ones by importer. */
  readonly newGuesses: Guess[];
  readonly guesses: Map<string, Guess[]>;
}

export function createDenoState(): DenoState {
  return {
    homes: [],
    mayBeGoverned: true,
    projects: new Map(),
    governing: new Map(),
    compilerOptions: new Map(),
    remoteModules: new Map(),
    records: new Map(),
    verified: new Set(),
    cachedPackages: new Map(),
    required: new RequiredFiles(),
    newGuesses: [],
    guesses: new Map(),
  };
}

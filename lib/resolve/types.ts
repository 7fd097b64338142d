import type { Diagnostic, Note } from "../diagnostics/messages.ts";
import type { CompilerOptions } from "../options/tsconfig.ts";
import type { ImportKind, Loader, Platform } from "../options/types.ts";

/** The build options that bear on resolution. Undefined means the platform's default. */
export interface ResolveSettings {
  readonly workingDirectory: string;
  readonly platform: Platform;
  readonly extensions: readonly string[];
  /** The loader of each extension, which tells the extensions that CSS may import. */
  readonly loaders: ReadonlyMap<string, Loader>;
  readonly mainFields: readonly string[] | undefined;
  readonly conditions: readonly string[] | undefined;
  readonly external: readonly string[];
  readonly externalPackages: boolean;
  readonly alias: ReadonlyMap<string, string>;
  readonly nodePaths: readonly string[];
  readonly preserveSymlinks: boolean;
  /** An absolute path, to use in place of every other `tsconfig.json`. */
  readonly tsconfig: string | undefined;
  /** JSON text, to use in place of every `tsconfig.json`. */
  readonly tsconfigRaw: string | undefined;
  /** Where the target's Node is too old for `node:fs`, which then becomes `fs`. */
  readonly lacksNodePrefix?: { readonly import: boolean; readonly require: boolean };
}

export interface ResolveRequest {
  readonly specifier: string;
  readonly kind: ImportKind;
  /** The folder that relative paths start from; "" when the importer has none. */
  readonly directory: string;
  /** The importer's absolute path, or "". */
  readonly importer: string;
}

export interface ResolvedFile {
  readonly kind: "file";
  /** Absolute. */
  readonly path: string;
  /** A `?query` or `#fragment` that is no part of the file's name. */
  readonly suffix: string;
  /** Set for a file in Deno's cache, whose name says nothing: the URL to show, and the loader for its media type. */
  readonly remote: { readonly url: string; readonly loader: Loader } | null;
  /**
   * The `main` file of a package that was found by its `module` field. If that file is in the bundle anyway, the
   * import should use it, or the package would run twice.
   */
  readonly pathForRequire?: string | null;
}

export type Resolved =
  | ResolvedFile
  /** `path` is absolute when `isFile`, and the build makes it relative to the output. */
  | { readonly kind: "external"; readonly path: string; readonly isFile: boolean; readonly sideEffects: boolean }
  /** Mapped to `false` by a `browser` field. */
  | { readonly kind: "disabled"; readonly path: string }
  /** The notes say why, and `suggestion` is a specifier that would work, or "". */
  | { readonly kind: "missing"; readonly notes: readonly Note[]; readonly suggestion: string };

/** What the configuration files around a file say of it. */
export interface FileFacts {
  readonly moduleType: "module" | "commonjs" | "unknown";
  /** False when `package.json` says so. */
  readonly sideEffects: boolean;
  /** From `tsconfig.json` or `deno.json`. Files under one configuration share one object. */
  readonly compilerOptions: CompilerOptions | null;
}

/** It remembers every answer, so it is good for as long as the files that it has looked at stay the same. */
export interface Resolver {
  resolve(request: ResolveRequest): Resolved;
  /** Whether the `external` option names the file at `path`, to which the relative URL `url` leads. */
  isExternalFile(url: string, path: string): boolean;
  /** Starts a scan. The entry points' Deno projects govern every file; "" stands for one that is no file. */
  setEntries(paths: readonly string[]): void;
  /**
   * Ends a scan. True when the whole program calls for other versions of packages than its imports were given, or for
   * another kind of module than a file was, so that it has to be scanned again. `importers` gives its files, nearest to
   * the entry points first.
   */
  revise(importers: () => readonly string[]): boolean;
  /** In a Deno project, the kind of module also depends on the `contents`. */
  factsOf(path: string, contents?: string | Uint8Array): FileFacts;
  /** The folder of a file's package, if a package manager has installed that. */
  installedPackageOf(path: string): string | null;
  /** Whether `sideEffects` in a file's `package.json` names stylesheets. */
  declaresStylesheets(path: string): boolean;
  /** Says of a specifier in that folder, without resolving it, that it names code of a package with no side effects. */
  effectlessPathsFrom(directory: string): (specifier: string) => boolean;
  /** A source file's bytes, also from a Yarn archive or Deno's cache. Throws a `Refusal` that names the cause. */
  read(path: string): Uint8Array;
  /** The files that match a pattern with `*` and `**`, spelled as the pattern spells them, sorted. */
  glob(pattern: string, directory: string): string[];
  /** The folder that a bare path such as "@/pages/" names, by `alias`, `tsconfig.json` or a package; null for none. */
  aliasedFolder(prefix: string, directory: string, importer: string): string | null;
  /** Whether it read this file as configuration, so that a change to it calls for a new resolver. */
  dependsOn(path: string): boolean;
  /** What is wrong with the configuration files read so far. */
  readonly messages: readonly Diagnostic[];
}

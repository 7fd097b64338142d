// How a compiled module asks for the files of an `import.meta.glob()`: by importing a path that holds the arguments.

export const GLOB_PREFIX = "<glob>";

export interface GlobImport {
  /** Those that start with "!" leave files out. */
  readonly patterns: readonly string[];
  readonly isEager: boolean;
  /** The export to take from each file; null for its namespace. */
  readonly name: string | null;
  /** With its "?", or "". */
  readonly query: string;
  /** The folder that relative patterns and keys start from; "" for the module's own. */
  readonly base: string;
  /** Whether wildcards also match hidden files and installed packages. */
  readonly isExhaustive: boolean;
}

export function pathOfGlobImport(glob: GlobImport): string {
  return GLOB_PREFIX + JSON.stringify(glob);
}

export function globImportOf(path: string): GlobImport {
  return JSON.parse(path.slice(GLOB_PREFIX.length));
}

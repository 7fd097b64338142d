/** What Node tells a hook about an import. */
export interface HookContext {
  /** The module that imports. */
  readonly parentURL?: string;
  /** The entries after `with`. */
  readonly importAttributes?: Readonly<Record<string, string>>;
  /** The conditions of `exports` and `imports` that hold. */
  readonly conditions?: Iterable<string>;
  /** What kind of module the file is taken for. */
  readonly format?: string | null;
}

/** The next hook in Node's chain. */
export type NextHook<Result> = (subject: string, context: HookContext) => Promise<Result>;

/** Where a module is. */
export type ResolvedModule = HookContext & { readonly url: string };

/** What Node calls on the thread that it runs import hooks on. */
export interface ImportHooks {
  /** Takes the line to the program's thread. */
  initialize(data: unknown): void;
  /** Finds a module. */
  resolve(specifier: string, context: HookContext, next: NextHook<ResolvedModule>): Promise<ResolvedModule>;
  /** Gives a module's code. */
  load(url: string, context: HookContext, next: NextHook<object>): Promise<object>;
}

/** A module's code, as a `load` hook gives it. */
export interface LoadedModule {
  readonly format?: string | null;
  readonly source?: string | Uint8Array | null;
  readonly shortCircuit?: boolean;
}

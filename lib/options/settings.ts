// Options after checking, with every default filled in. Settings are plain data, so they can cross threads.
import type { CssFeature, SyntaxFeature } from "./features.ts";
import type { Format, LegalComments, Loader, Platform } from "./types.ts";

/** An engine and the oldest version of it that must run the output. "es" has the year, or 5, as its version. */
export interface Engine {
  readonly name: string;
  readonly version: readonly number[];
  /** Whether the version has a suffix such as `-rc.1`, and so comes before the release. */
  readonly isPreRelease: boolean;
}

export interface Target {
  readonly engines: readonly Engine[];
  /** What the engines lack, after the `supported` overrides. */
  readonly unsupported: ReadonlySet<SyntaxFeature | CssFeature>;
  /** For messages, such as `"chrome58", "es2017"`. */
  readonly description: string;
}

/** What `define` puts in a name's place: another dotted name, or the text of a JSON value or a primitive literal. */
export type DefinedValue =
  | { readonly kind: "name"; readonly path: readonly string[] }
  | { readonly kind: "primitive"; readonly value: string | number | boolean | bigint | null | undefined }
  | {
    readonly kind: "compound";
    readonly json: string;
    /** In a bundle, the import that gives every module the same object. */
    readonly specifier?: string;
  };

export interface Definition {
  /** `process.env.NODE_ENV` as three names. It may start with "this", or with "import" and "meta". */
  readonly path: readonly string[];
  readonly value: DefinedValue;
}

/** An export of an injected file. It replaces the global whose dotted name is `name`. */
export interface Injection {
  readonly name: string;
  /** What to import it from. */
  readonly specifier: string;
}

export interface JsxSettings {
  readonly mode: "transform" | "preserve" | "automatic";
  readonly factory: DefinedValue;
  readonly fragment: DefinedValue;
  readonly importSource: string;
  readonly development: boolean;
  readonly sideEffects: boolean;
  /** Whether a `@jsxImportSource` comment turns on the automatic runtime, as in Deno. */
  readonly commentIsAutomatic?: boolean;
}

export interface TypeScriptSettings {
  readonly alwaysStrict: boolean;
  readonly experimentalDecorators: boolean;
  readonly emitDecoratorMetadata: boolean;
  /** Whether `null` and `undefined` count in a union, which changes decorator metadata. */
  readonly strictNullChecks: boolean;
  readonly useDefineForClassFields: boolean;
  /** Keep an import statement whose names are all unused: `verbatimModuleSyntax` or `importsNotUsedAsValues`. */
  readonly keepImportStatements: boolean;
  /** Keep unused imported names: `verbatimModuleSyntax` or `preserveValueImports`. */
  readonly keepImportedNames: boolean;
  /** `rewriteRelativeImportExtensions`. */
  readonly rewriteImportExtensions: boolean;
}

export interface PropertyManglingSettings {
  readonly pattern: RegExp;
  readonly reserved: RegExp | null;
  readonly quoted: boolean;
}

export interface PageSettings {
  /** Whether the URLs of outputs are the same from everywhere. */
  readonly hasPublicPath: boolean;
  /** Whose automatic runtime serves the JSX of a module that has no `React` and no other factory. */
  readonly jsxLibrary?: string;
}

/** What the stages read. The loader, JSX, TypeScript and module type can differ from file to file. */
export interface Settings {
  readonly loader: Loader;
  /** What the extension or `package.json` says that the file is. */
  readonly moduleType: "module" | "commonjs" | "unknown";
  /** Whether the file is in `node_modules`, where warnings about likely mistakes are only "debug" messages. */
  readonly isDependency: boolean;
  readonly jsx: JsxSettings;
  readonly typescript: TypeScriptSettings;

  readonly bundle: boolean;
  /** Also true with `preserveModules`. */
  readonly splitting: boolean;
  readonly minChunkSize: number;
  readonly preserveModules: boolean;
  /** Set in a build that has a page among its entry points. */
  readonly page?: PageSettings;
  /** "preserve" means that the module is not linked: its imports, exports and top-level names stay as they are. */
  readonly format: Format | "preserve";
  /** A dotted name, split; empty for none. */
  readonly globalName: readonly string[];
  /** The dotted name, split, of the variable that holds each external. */
  readonly globals: ReadonlyMap<string, readonly string[]>;
  /** The words of the banner that start with two underscores, as `__dirname` does. It may declare them. */
  readonly bannerNames: readonly string[];
  readonly platform: Platform;
  readonly target: Target;
  readonly treeShaking: boolean;
  readonly ignoreAnnotations: boolean;

  readonly define: readonly Definition[];
  readonly inject: readonly Injection[];
  /** Dotted names, split. */
  readonly pure: readonly (readonly string[])[];
  readonly dropConsole: boolean;
  readonly dropDebugger: boolean;
  readonly dropLabels: readonly string[];
  readonly keepNames: boolean;
  /** Whether the module tells React Refresh of its components. Only the project's scripts in a hot build do. */
  readonly reportsComponents?: boolean;

  readonly minifySyntax: boolean;
  readonly minifyIdentifiers: boolean;
  readonly minifyWhitespace: boolean;
  readonly mangleProps: PropertyManglingSettings | null;

  readonly asciiOnly: boolean;
  /** 0 for none. */
  readonly lineLimit: number;
  readonly legalComments: LegalComments;
  readonly sourcemap: "none" | "linked" | "inline" | "external" | "both";
  readonly sourceRoot: string | undefined;
  readonly sourcesContent: boolean;
}

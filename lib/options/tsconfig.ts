// The options of `tsconfig.json` that change the output.
import { type Diagnostic, diagnostic, error, Refusal, type Source } from "../diagnostics/messages.ts";
import { isObject, type Json, type JsonObject, locateInJsonc, parseJsonc } from "./jsonc.ts";
import type { DefinedValue, JsxSettings, Settings, TypeScriptSettings } from "./settings.ts";

/** Only what the file sets is present, so that spreading one over another is `extends`. */
export interface CompilerOptions {
  readonly alwaysStrict?: boolean;
  readonly emitDecoratorMetadata?: boolean;
  readonly experimentalDecorators?: boolean;
  readonly importsNotUsedAsValues?: string;
  readonly jsx?: string;
  /** No file sets this: it holds in a Deno project. */
  readonly jsxCommentIsAutomatic?: boolean;
  readonly jsxFactory?: string;
  readonly jsxFragmentFactory?: string;
  readonly jsxImportSource?: string;
  readonly preserveValueImports?: boolean;
  readonly rewriteRelativeImportExtensions?: boolean;
  readonly strict?: boolean;
  readonly strictNullChecks?: boolean;
  readonly target?: string;
  readonly useDefineForClassFields?: boolean;
  readonly verbatimModuleSyntax?: boolean;
}

const FLAGS = [
  "alwaysStrict",
  "emitDecoratorMetadata",
  "experimentalDecorators",
  "preserveValueImports",
  "rewriteRelativeImportExtensions",
  "strict",
  "strictNullChecks",
  "useDefineForClassFields",
  "verbatimModuleSyntax",
];

const DOTTED_NAME = /^(?:(?:^|\.)[\p{ID_Start}$_][\p{ID_Continue}$]*)+$/u;

/** The options whose value is text, each with the values that it may have. A choice is read in any case. */
const TEXTS: Readonly<Record<string, { readonly pattern: RegExp; readonly expected: string }>> = {
  importsNotUsedAsValues: { pattern: /^(?:remove|preserve|error)$/i, expected: '"remove", "preserve" or "error"' },
  jsx: {
    pattern: /^(?:preserve|precompile|react(?:-native|-jsx|-jsxdev)?)$/i,
    expected: '"react", "react-jsx", "react-jsxdev", "react-native" or "preserve"',
  },
  jsxFactory: { pattern: DOTTED_NAME, expected: 'a name such as "React.createElement"' },
  jsxFragmentFactory: { pattern: DOTTED_NAME, expected: 'a name such as "React.Fragment"' },
  jsxImportSource: { pattern: /./, expected: "the name of a package" },
  target: { pattern: /^es(?:[356]|next|201[5-9]|20[2-9]\d)$/i, expected: 'a version such as "ES2022" or "ESNext"' },
};

const MISPLACED = ["baseUrl", "paths", "customConditions", ...FLAGS, ...Object.keys(TEXTS)];

/** Picks the options out of a parsed configuration file. A value that makes no sense is left out, with a warning. */
export function readCompilerOptions(config: JsonObject, source: Source, messages: Diagnostic[]): CompilerOptions {
  const warn = (text: string, path: string[], part: "key" | "value") =>
    messages.push(diagnostic("warning", "tsconfig.json", text, locateInJsonc(source, path, part)));

  const misplaced = MISPLACED.find((name) => config[name] !== undefined);
  if (misplaced !== undefined) warn(`"${misplaced}" has no effect outside "compilerOptions"`, [misplaced], "key");

  const given = isObject(config.compilerOptions) ? config.compilerOptions : {};
  const options: Record<string, Json | undefined> = {};
  for (const name of [...FLAGS, ...Object.keys(TEXTS)]) {
    const value = given[name];
    if (value === undefined) continue;
    const text = TEXTS[name];
    // `null` takes back what an extended file sets.
    if (value === null) options[name] = undefined;
    else if (text === undefined && typeof value === "boolean") options[name] = value;
    else if (typeof value === "string" && text?.pattern.test(value)) {
      options[name] = text.pattern.ignoreCase ? value.toLowerCase() : value;
    } else {
      warn(`"${name}" is ignored: it must be ${text?.expected ?? "true or false"}`, ["compilerOptions", name], "value");
    }
  }
  return options;
}

/** Reads the `tsconfigRaw` option. Throws a `Refusal`, and adds any warnings to `messages`. */
export function parseTsconfigRaw(raw: string | object, messages: Diagnostic[] = []): CompilerOptions {
  const source = { path: "<tsconfig.json>", text: typeof raw === "string" ? raw : JSON.stringify(raw) };
  const config = parseJsonc(source);
  if (isObject(config)) return readCompilerOptions(config, source, messages);
  throw new Refusal([error("A TypeScript configuration must be an object", locateInJsonc(source, []))]);
}

function dottedName(text: string | undefined): DefinedValue | undefined {
  return text === undefined ? undefined : { kind: "name", path: text.split(".") };
}

/**
 * "preserve" and "react-native" mean that another tool compiles the JSX, and here we are that tool. Deno's
 * "precompile" is an optimised form of "react-jsx".
 */
function applyToJsx(jsx: JsxSettings, options: CompilerOptions): JsxSettings {
  const isAutomatic = options.jsx === "react-jsx" || options.jsx === "react-jsxdev" || options.jsx === "precompile";
  const mode = isAutomatic ? "automatic" : options.jsx === "react" ? "transform" : jsx.mode;
  return {
    mode: jsx.mode === "preserve" ? "preserve" : mode,
    factory: dottedName(options.jsxFactory) ?? jsx.factory,
    fragment: dottedName(options.jsxFragmentFactory) ?? jsx.fragment,
    importSource: options.jsxImportSource ?? jsx.importSource,
    development: options.jsx === "react-jsxdev" || (options.jsx !== "react" && jsx.development),
    sideEffects: jsx.sideEffects,
    commentIsAutomatic: options.jsxCommentIsAutomatic,
  };
}

/** Class fields became standard in ES2022. For older targets TypeScript assigns them. */
function hasClassFields(target: string | undefined): boolean | undefined {
  return target === undefined ? undefined : target === "esnext" || Number(target.slice(2)) >= 2022;
}

function applyToTypeScript(base: TypeScriptSettings, options: CompilerOptions): TypeScriptSettings {
  const isVerbatim = options.verbatimModuleSyntax === true;
  const keepsUnusedStatements = (options.importsNotUsedAsValues ?? "remove") !== "remove";
  return {
    ...base,
    alwaysStrict: options.alwaysStrict ?? options.strict ?? base.alwaysStrict,
    experimentalDecorators: options.experimentalDecorators ?? base.experimentalDecorators,
    emitDecoratorMetadata: options.emitDecoratorMetadata ?? base.emitDecoratorMetadata,
    strictNullChecks: options.strictNullChecks ?? options.strict ?? base.strictNullChecks,
    useDefineForClassFields: options.useDefineForClassFields ?? hasClassFields(options.target) ??
      base.useDefineForClassFields,
    keepImportStatements: isVerbatim || keepsUnusedStatements || base.keepImportStatements,
    keepImportedNames: isVerbatim || options.preserveValueImports === true || base.keepImportedNames,
    rewriteImportExtensions: options.rewriteRelativeImportExtensions ?? base.rewriteImportExtensions,
  };
}

/** The settings of a file under a configuration. What the configuration sets wins over the build's own options. */
export function applyCompilerOptions(settings: Settings, options: CompilerOptions): Settings {
  return {
    ...settings,
    jsx: applyToJsx(settings.jsx, options),
    typescript: applyToTypeScript(settings.typescript, options),
  };
}

// Compiles one file for Node to run. The text depends on nothing but the arguments.
import { hasUseStrict } from "../ast/directives.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { toFileUrl } from "../host/builtins.ts";
import { dirname } from "../host/path.ts";
import { lower } from "../lower/lower.ts";
import { readDefinitions } from "../options/names.ts";
import type { Settings } from "../options/settings.ts";
import { Rope } from "../algorithms/rope.ts";
import { withLinks } from "../pipeline/assemble.ts";
import { toBytes, toText } from "../pipeline/bytes.ts";
import { compile } from "../pipeline/compile.ts";
import type { Extras } from "../pipeline/extras.ts";
import { leftExternal, linkInMemory, printChunk } from "../pipeline/in_memory.ts";
import { load } from "../pipeline/loaders.ts";
import { asText, type Body, printAlone } from "../pipeline/text.ts";
import { throwErrors } from "./errors.ts";
import { hasCommonJsSyntax, hasModuleSyntax, type LoadedBy, runsAsModule } from "./module_kind.ts";
import { keepingImports, lowerKeepingImports } from "./unused_imports.ts";

export interface FileSettings {
  readonly settings: Settings;
  readonly loadedBy: LoadedBy;
  /** Whether `tsconfig.json` says so in as many words. */
  readonly dropsUnusedImports: boolean;
}

/** Nothing is minified, and no input map is read. */
const EXTRAS: Extras = { lower, mangle: (snapshot) => snapshot };

/**
 * Older versions of Node run CommonJS that a hook gives to `import` in an imitation of their loader, whose `require`
 * has no cache. This hands the file over to the real one. The arguments are `require`, `module` and `__filename`, whose
 * names the file may have taken.
 */
const HAND_OVER =
  "if (arguments[1].resolve && !arguments[1].cache) return arguments[2].constructor._load(arguments[3]);";

/** The kind of module that {@link compileFile} has made, in Node's words. */
export function formatOf(code: string): "module" | "commonjs" {
  return code.startsWith(HAND_OVER) || code.startsWith(`"use strict"; ${HAND_OVER}`) ? "commonjs" : "module";
}

/** The code with its map inline, and with `firstLine` above it. */
function withMap(body: Body, { source }: Snapshot, settings: Settings, firstLine: string): string {
  const sources = [{ path: toFileUrl(source.path), text: source.text }];
  const { code, map } = asText({ ...body, hashbang: "" }, sources, settings, { banner: firstLine });
  const assembled = { language: "js", code: toBytes(code), map: new Rope([toBytes(map)]), legalComments: "" } as const;
  return toText(withLinks(assembled, "", { ...settings, sourcemap: "inline" }));
}

function commonJsLine(isStrict: boolean): string {
  return isStrict ? `"use strict"; ${HAND_OVER}` : HAND_OVER;
}

function asModule(parsed: Snapshot, { settings, dropsUnusedImports }: FileSettings): string {
  const extras = dropsUnusedImports ? EXTRAS : { ...EXTRAS, lower: lowerKeepingImports };
  const { snapshot } = compile(parsed, settings, extras);
  throwErrors(snapshot.messages);
  return withMap(printAlone(snapshot, settings, null), snapshot, settings, "");
}

/** Null if lowering has added an import, as JSX may. */
function asScript(parsed: Snapshot, settings: Settings): string | null {
  const { snapshot } = compile({ ...parsed, ast: { ...parsed.ast, sourceType: "script" } }, settings, EXTRAS);
  throwErrors(snapshot.messages);
  if (hasModuleSyntax(snapshot)) return null;
  const firstLine = commonJsLine(hasUseStrict(snapshot.ast.body));
  return withMap(printAlone(snapshot, settings, null), snapshot, settings, firstLine);
}

function commonJsSettings(settings: Settings, path: string): Settings {
  const meta = { url: toFileUrl(path), filename: path, dirname: dirname(path) };
  const define = Object.entries(meta).map(([name, value]) => [`import.meta.${name}`, JSON.stringify(value)]);
  // The ES modules that it imports are converted too, so a default import must heed `__esModule`.
  const moduleType = settings.moduleType === "module" ? "unknown" : settings.moduleType;
  return { ...settings, format: "cjs", moduleType, define: readDefinitions(Object.fromEntries(define)) };
}

function convertedToCommonJs(parsed: Snapshot, given: Settings): string {
  const { snapshot, settings } = compile(parsed, commonJsSettings(given, parsed.source.path), EXTRAS);
  throwErrors(snapshot.messages);
  const linked = linkInMemory([{ snapshot, settings, inputMap: null }], [0], settings, EXTRAS, leftExternal);
  throwErrors(linked.messages);
  const body = printChunk(linked, linked.chunks[0], settings, () => "");
  return withMap(body, snapshot, settings, commonJsLine(snapshot.bindings.scopes[0].isStrict));
}

/** Throws a `SyntaxError` with a code frame for bad input. */
export function compileFile(path: string, contents: string | Uint8Array, file: FileSettings): string {
  const { settings, loadedBy } = file;
  // The parser would drop `export { type A } from "a"`, which Node runs. Lowering still may.
  const parsed = load({ path, contents }, keepingImports(settings));
  throwErrors(parsed.messages);
  if (runsAsModule(parsed, settings, loadedBy)) return asModule(parsed, file);
  const isScript = settings.moduleType !== "module" && !hasModuleSyntax(parsed) && !hasCommonJsSyntax(parsed);
  return (isScript ? asScript(parsed, settings) : null) ?? convertedToCommonJs(parsed, settings);
}

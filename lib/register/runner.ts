// Resolves and compiles single files as Node asks for them.
import { readConfig } from "../build/config.ts";
import { formatMessage } from "../diagnostics/format.ts";
import { type Diagnostic, hasErrors, Refusal } from "../diagnostics/messages.ts";
import { toFileUrl } from "../host/builtins.ts";
import { createFileView } from "../host/file_view.ts";
import { nodeVersion } from "../host/node_loader.ts";
import { dirname } from "../host/path.ts";
import { lower } from "../lower/lower.ts";
import { loaderOf, moduleTypeOf } from "../options/loaders.ts";
import { readDefinitions } from "../options/names.ts";
import type { Settings } from "../options/settings.ts";
import { applyCompilerOptions } from "../options/tsconfig.ts";
import { withLinks } from "../pipeline/assemble.ts";
import { toBytes, toText } from "../pipeline/bytes.ts";
import { compile } from "../pipeline/compile.ts";
import { leftExternal, linkInMemory, printChunk } from "../pipeline/in_memory.ts";
import { load } from "../pipeline/loaders.ts";
import { asText, type Body, printAlone } from "../pipeline/text.ts";
import { createResolver } from "../resolve/resolver.ts";

export const EXTENSIONS: readonly string[] = [".ts", ".tsx", ".mts", ".cts", ".jsx"];

/** Nothing is minified, and no input map is read. */
const EXTRAS = { lower };

export interface Runner {
  /** The file that a relative path or a `tsconfig.json` alias means; null for all that Node finds by itself. */
  resolve(specifier: string, importer: string, kind: "import-statement" | "require-call"): string | null;
  /** Throws a `SyntaxError` with a code frame for bad input. */
  compile(
    path: string,
    loadedBy: "import" | "require",
  ): { readonly code: string; readonly format: "module" | "commonjs" };
}

/** CommonJS that `import` loads gets a `require` that has no cache or extensions, so it makes itself a whole one. */
const WHOLE_REQUIRE = `require = require("node:module").createRequire(__filename);`;

function check(messages: readonly Diagnostic[]): void {
  if (hasErrors(messages)) throw new Refusal(messages.filter(({ severity }) => severity === "error"));
}

function asSyntaxError({ messages }: Refusal): SyntaxError {
  const frames = messages.map((message) =>
    formatMessage(message, { kind: "error", color: false, terminalWidth: 0, style: "default" })
  );
  const failure = new SyntaxError(`\n${frames.join("")}`);
  // The frames of our own stack would say nothing about the user's mistake.
  failure.stack = `SyntaxError: ${failure.message}`;
  return failure;
}

function asCommonJs(settings: Settings, path: string): Settings {
  const meta = { url: toFileUrl(path), filename: path, dirname: dirname(path) };
  const define = Object.entries(meta).map(([name, value]) => [`import.meta.${name}`, JSON.stringify(value)]);
  return { ...settings, format: "cjs", define: readDefinitions(Object.fromEntries(define)) };
}

/** The code with its map inline, and with `firstLine` above it. */
function withMap(body: Body, path: string, text: string, settings: Settings, firstLine: string): string {
  const sources = [{ path: toFileUrl(path), text }];
  const { code, map } = asText({ ...body, hashbang: "" }, sources, settings, { banner: firstLine });
  const assembled = { language: "js", code: toBytes(code), map: toBytes(map), legalComments: "" } as const;
  return toText(withLinks(assembled, "", { ...settings, sourcemap: "inline" }));
}

export function createRunner(): Runner {
  const files = createFileView({ tracking: false });
  const options = {
    platform: "node",
    packages: "external",
    target: `node${nodeVersion()}`,
    keepNames: true,
    charset: "utf8",
  } as const;
  const config = readConfig(options, files.realPath);
  const resolver = createResolver(config.resolving, files);

  function settingsOf(path: string): Settings {
    const facts = resolver.factsOf(path);
    check(resolver.messages);
    const moduleType = moduleTypeOf(path) === "unknown" ? facts.moduleType : moduleTypeOf(path);
    const settings: Settings = {
      ...config.settings,
      loader: loaderOf(path, config.loaders)!,
      moduleType,
      sourcemap: "external",
    };
    return facts.compilerOptions === null ? settings : applyCompilerOptions(settings, facts.compilerOptions);
  }

  function compileFile(path: string, loadedBy: "import" | "require"): ReturnType<Runner["compile"]> {
    const given = settingsOf(path);
    const parsed = load({ path, contents: resolver.read(path) }, given);
    const isModule = loadedBy === "import" && given.moduleType !== "commonjs" && parsed.ast.sourceType === "module";
    const { snapshot, settings } = compile(parsed, isModule ? given : asCommonJs(given, path), EXTRAS);
    check(snapshot.messages);
    const { text } = snapshot.source;
    if (isModule) {
      return { code: withMap(printAlone(snapshot, settings, null), path, text, settings, ""), format: "module" };
    }

    const linked = linkInMemory([{ snapshot, settings, inputMap: null }], [0], settings, EXTRAS, leftExternal);
    check(linked.messages);
    const body = printChunk(linked, linked.chunks[0], settings, () => "");
    const strictness = snapshot.bindings.scopes[0].isStrict ? `"use strict"; ` : "";
    return {
      code: withMap(body, path, text, settings, loadedBy === "import" ? strictness + WHOLE_REQUIRE : ""),
      format: "commonjs",
    };
  }

  return {
    resolve(specifier, importer, kind) {
      const isPublished = /[\\/]node_modules[\\/]/.test(importer) &&
        !EXTENSIONS.some((extension) => importer.endsWith(extension));
      const found = isPublished ? null : resolver.resolve({ specifier, kind, directory: dirname(importer), importer });
      return found?.kind === "file" ? found.path : null;
    },
    compile(path, loadedBy) {
      try {
        return compileFile(path, loadedBy);
      } catch (thrown) {
        throw thrown instanceof Refusal ? asSyntaxError(thrown) : thrown;
      }
    },
  };
}

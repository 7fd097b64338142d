import { type Diagnostic, refuse } from "../diagnostics/messages.ts";
import { checkOptions, type Shapes, STRING, withoutBlankChoices } from "./check.ts";
import { COMMON_SHAPES, commonSettings, LOADER } from "./common.ts";
import { DEFAULT_LOADERS, isWasmLoader, loaderOf } from "./loaders.ts";
import type { Settings } from "./settings.ts";
import { suspiciousDefinitions } from "./suspicious_define.ts";
import type { ReadBrowserslist } from "./target_names.ts";
import { applyCompilerOptions, parseTsconfigRaw } from "./tsconfig.ts";
import type { Loader, TransformOptions } from "./types.ts";

const SHAPES: Shapes<TransformOptions> = {
  ...COMMON_SHAPES,
  sourcefile: STRING,
  loader: LOADER,
  banner: STRING,
  footer: STRING,
};

function chooseLoader({ loader = "js", sourcefile = "" }: TransformOptions): Loader {
  if (loader === "file" || loader === "copy" || loader === "html") {
    refuse(`The "${loader}" loader makes files, so it needs build(), not transform()`);
  }
  const chosen = loader === "default" ? loaderOf(sourcefile, DEFAULT_LOADERS) : loader;
  if (chosen === undefined) refuse(`No loader is known for "${sourcefile}"`);
  return isWasmLoader(chosen) ? refuse(`The "${chosen}" loader needs build(), not transform()`) : chosen;
}

/** Checks the options of `transform`, and throws a `Refusal` when they are wrong. */
export function transformSettings(
  given: TransformOptions = {},
  warnings: Diagnostic[] = [],
  readBrowserslist?: ReadBrowserslist,
): Settings {
  const options = withoutBlankChoices(given, SHAPES);
  checkOptions(options, SHAPES, "in transform()");
  if (options.sourcemap === "linked") refuse(`transform() makes no files, so its source map cannot be "linked"`);
  if (options.legalComments === "linked") {
    refuse(`transform() makes no files, so its legal comments cannot be "linked"`);
  }
  const sourcemap = options.sourcemap === true ? "external" : options.sourcemap;
  const settings = { ...commonSettings({ ...options, sourcemap }, readBrowserslist), loader: chooseLoader(options) };
  for (const warning of suspiciousDefinitions(settings.define)) warnings.push(warning);
  return options.tsconfigRaw
    ? applyCompilerOptions(settings, parseTsconfigRaw(options.tsconfigRaw, warnings))
    : settings;
}

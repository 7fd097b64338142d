// Composes the five stages for CSS.
import { Memo } from "../algorithms/memo.ts";
import type { Source } from "../diagnostics/messages.ts";
import type { Settings } from "../options/settings.ts";
import type { Stylesheet, Value } from "./ast/rules.ts";
import { finalize } from "./link/finalize.ts";
import type { Module } from "./link/graph.ts";
import { link } from "./link/link.ts";
import { chooseNames } from "./link/names.ts";
import type { Recompile } from "./link/values.ts";
import { lower } from "./lower/lower.ts";
import { mangle } from "./mangle/mangle.ts";
import { parse } from "./parse/parse.ts";
import { printSections } from "./print/bundle.ts";
import { print, printText } from "./print/print.ts";
import type { CssEngine } from "./types.ts";

function compile(source: Source, settings: Settings, importedValues?: readonly (Value | undefined)[]): Stylesheet {
  return mangle(lower(parse(source, settings, importedValues), settings), settings);
}

// The rest of the project holds stylesheets without looking inside, and hands back only those that `compile` made.
export const css: CssEngine = {
  compile,

  link(cssModules, settings, memo = new Memo()) {
    const recompile: Recompile = ({ source, loader }, values) =>
      compile(source, { ...settings, loader: loader === "css" ? "global-css" : loader }, values);
    const { modules, messages, exportsOf, plan } = link(cssModules as readonly Module[], settings, memo, recompile);
    return {
      messages,
      exportsOf,
      bundle(roots, urlOfAsset) {
        const planned = plan(roots, { urlOfAsset, print: (rules) => printText(rules, { ...settings, lineLimit: 0 }) });
        const pieces = printSections(planned.sections, modules, settings, memo);
        return { pieces, imports: planned.imports, messages: planned.messages };
      },
    };
  },

  print(compiled, settings, inputMap) {
    const sheet = compiled as Stylesheet;
    const [names] = chooseNames([sheet], settings.minifyIdentifiers, new Memo());
    return print(finalize(sheet.rules, names, new Map()), settings, { sourceText: sheet.source.text, inputMap });
  },
};

import type { Memo } from "../../algorithms/memo.ts";
import type { Settings } from "../../options/settings.ts";
import type { Piece } from "../../sourcemap/types.ts";
import type { Section, Stylesheet } from "../ast/rules.ts";
import type { CssBundle, CssModule } from "../types.ts";
import { escapeRaw } from "./escape.ts";
import { print, printAround, printText } from "./print.ts";
import { escapeOptionsOf, indentation } from "./writer.ts";

function pathComment(path: string, settings: Settings): string {
  const text = path.replaceAll("*/", "*\\/").replace(/[\r\n\f\u2028\u2029]/g, " ");
  return `/* ${escapeRaw(text, escapeOptionsOf(settings))} */\n`;
}

export function printSections(
  sections: readonly Section[],
  modules: readonly (CssModule & { readonly compiled: Stylesheet })[],
  settings: Settings,
  memo: Memo,
): CssBundle["pieces"] {
  const pieces: { module: number; piece: Piece }[] = [];
  const addText = (piece: string) => piece !== "" && pieces.push({ module: -1, piece });
  const closers: string[] = [];
  for (const { module, closes, opens, rules } of sections) {
    addText(closers.splice(closers.length - closes).reverse().join(""));
    if (module === -1) {
      addText(printText(rules, settings));
      continue;
    }
    if (!settings.minifyWhitespace && pieces.length > 0) addText("\n");
    for (const wrapper of opens) {
      const { open, close } = printAround(wrapper, settings, closers.length);
      addText(open);
      closers.push(close);
    }
    const { path, compiled, inputMap } = modules[module];
    const depth = closers.length;
    if (!settings.minifyWhitespace) addText(indentation(depth) + pathComment(path, settings));
    const printRules = () => print(rules, settings, { sourceText: compiled.source.text, inputMap, depth });
    pieces.push({ module, piece: memo.recall("print", compiled, [settings, inputMap, depth, ...rules], printRules) });
  }
  addText(closers.reverse().join(""));
  return pieces;
}

// Warns of what a project expects from other tools, where the build would otherwise succeed and the page look wrong.
import { type Diagnostic, diagnostic, note } from "../../diagnostics/messages.ts";
import { readSource } from "../../pipeline/input.ts";
import { locate, type Module, type Unit } from "../graph.ts";
import type { Session } from "../session.ts";
import type { Places } from "./places.ts";

/** Comments and strings are matched only to be passed over. */
const TAILWIND_RULE =
  /\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'|(@(?:tailwind|apply(?!\s+--)|theme|utility|(?:custom-)?variant|plugin|source|config|reference))(?=\s)/g;

const POSTCSS_FILES = ["js", "cjs", "mjs", "ts"].map((extension) => `postcss.config.${extension}`)
  .concat(".postcssrc", ".postcssrc.json");

function warningAt(unit: Unit, match: RegExpExecArray, text: string, advice: string): Diagnostic {
  const location = locate(unit, { start: match.index, end: match.index + match[0].length });
  return diagnostic("warning", "needs-another-tool", text, location, [note(advice)]);
}

function inStylesheet(unit: Unit): Diagnostic[] {
  for (const match of readSource(unit.job).source.text.matchAll(TAILWIND_RULE)) {
    if (match[1] === undefined) continue;
    return [warningAt(
      unit,
      match,
      `"${match[1]}" is for Tailwind to compile, and a browser ignores it`,
      `Run "npx @tailwindcss/cli -i input.css -o output.css" and import its output, or use a plugin for Tailwind.`,
    )];
  }
  return [];
}

function inPage(unit: Unit): Diagnostic[] {
  const { text } = unit.page!;
  return Array.from(text.matchAll(/%((?:VITE|PUBLIC)_\w+|MODE|BASE_URL)%/g), (match) =>
    warningAt(
      unit,
      match,
      `"${match[0]}" is not replaced in a page`,
      `Read import.meta.env.${match[1]} in a script. For a file in "public", write its path from the root.`,
    ));
}

function ofPostcss({ files }: Session, root: string): Diagnostic[] {
  const name = POSTCSS_FILES.find((name) => files.kindIn(root, name) === "file");
  if (name === undefined) return [];
  const advice = note(`"target" adds prefixes and lowers nesting. For anything else, use a plugin that runs PostCSS.`);
  return [diagnostic("warning", "needs-another-tool", `"${name}" is not read`, null, [advice])];
}

export function unsupportedFeatures(session: Session, { root }: Places, modules: readonly Module[]): Diagnostic[] {
  const units = modules.flatMap(({ unit }) => unit?.stylesheet || unit?.page ? unit : []);
  const found = units.flatMap((unit) =>
    session.memo.recall("advice", unit, [], () => unit.page === null ? inStylesheet(unit) : inPage(unit))
  );
  const mayIgnorePostcss = session.hooks.onLoad.length === 0 && units.some(({ stylesheet }) => stylesheet !== null);
  return mayIgnorePostcss ? [...found, ...ofPostcss(session, root)] : found;
}

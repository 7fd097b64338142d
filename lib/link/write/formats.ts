// What each output format puts around a chunk's body.
import { isIdentifierName, RESERVED_WORDS, toVariableName } from "../../ast/identifiers.ts";
import { choosesRequiredValue, dynamicStarsOf, exportsOf, helperVariable, REQUIRED_VALUE } from "../bind/bind.ts";
import { type Draft, newLocal } from "./draft.ts";
import { globalLookup } from "./globals.ts";
import { madeUpVariable } from "../graph.ts";
import { reportAsyncEntry } from "../messages.ts";
import { type Entry, EXPORTS_OBJECT, LOADER, type Module, NAMESPACE, type Variable } from "../model.ts";
import { exportsNamespace, hasExportsObject } from "../shake/shake.ts";
import { shownExports } from "../shake/taken.ts";
import type { Piece, Text } from "./text.ts";

/** The text around a body. `opening` and `closing` are outside the function that some formats have. */
export interface Frame {
  readonly opening: Text;
  readonly ending: Text;
  readonly closing: Text;
  /** For an `export {}` statement. */
  readonly exports: readonly (readonly [name: string, variable: Variable])[];
  readonly exportNames: readonly string[];
  /** The externals that get an `export *` statement. */
  readonly stars: readonly Module[];
}

export const NO_FRAME: Frame = { opening: [], ending: [], closing: [], exports: [], exportNames: [], stars: [] };

/** What follows `from`: the path and its attributes. */
export function sourceText({ settings, write: { code, list, key, string } }: Draft, { external }: Module): Text {
  const { path, record: { attributes, attributesKeyword } } = external!;
  const entries = Object.entries(attributes).map(([name, value]) => code`${key(name)}: ${string(value)}`);
  const space = settings.minifyWhitespace ? "" : " ";
  const isLacking = settings.target.unsupported.has(
    attributesKeyword === "with" ? "import-attributes" : "import-assertions",
  );
  return entries.length === 0 || isLacking
    ? [string(path)]
    : code`${string(path)}${space}${attributesKeyword} { ${list(entries)} }`;
}

/** The names beside "default" that a CommonJS entry has, and that the target can write. */
function commonJsNamesOf({ binder, settings }: Draft, { kind, kept }: Entry): string[] {
  const found = kind === "entry" ? binder.graph.input.modules[kept.module.index].commonJsNames : undefined;
  const hasStrings = !settings.target.unsupported.has("arbitrary-module-namespace-names");
  const canWrite = (name: string) => hasStrings ? name.isWellFormed() : isIdentifierName(name);
  return [...new Set(found)].filter((name) => name !== "default" && name !== REQUIRED_VALUE && canWrite(name)).sort();
}

/** As in Node, the default export is `module.exports`, and the others are copied from it when the module has run. */
function frameOfCommonJs(draft: Draft, entry: Entry): Frame {
  const { code, string } = draft.write;
  const load = code`${madeUpVariable(entry.kept.module, LOADER)}()`;
  const names = commonJsNamesOf(draft, entry);
  const exports = names.map((name) => [name, newLocal(draft, toVariableName(`export_${name}`))] as const);
  const copies = exports.flatMap(([name, copy]) =>
    code`var ${copy} = ${helperVariable(draft.binder.graph, "__ownValue")}(${load}, ${string(name)});\n`
  );
  return { ...NO_FRAME, ending: code`export default ${load};\n${copies}`, exports, exportNames: ["default", ...names] };
}

function moduleFrame(draft: Draft, entry: Entry): Frame {
  const { code, binding } = draft.write;
  const { module } = entry.kept;
  if (module.kind === "cjs") return frameOfCommonJs(draft, entry);
  if (exportsNamespace(draft.unit, entry)) {
    return { ...NO_FRAME, exports: [["default", madeUpVariable(module, NAMESPACE)]], exportNames: ["default"] };
  }
  const ending: Piece[] = [];
  const exports = shownExports(draft.unit, module).map(({ name, binding: meaning }) => {
    if (meaning.key === null) return [name, meaning.variable!] as const;
    const copy = newLocal(draft, `export_${toVariableName(name)}`);
    ending.push(...code`var ${copy} = ${binding(meaning)};\n`);
    return [name, copy] as const;
  });
  const stars = dynamicStarsOf(draft.binder, module).filter(({ kind }) => kind === "external");
  return { ...NO_FRAME, ending, stars, exports, exportNames: exports.map(([name]) => name) };
}

/** A file that is converted and not bundled keeps its exports, since the imports of it become `require()` too. */
function exportsRequiredValue({ binder, settings }: Draft, module: Module): boolean {
  return settings.bundle && settings.format !== "iife" && choosesRequiredValue(binder, module);
}

/** Node finds the named exports of CommonJS by reading its text, so they are spelt out in code that never runs. */
function commonJsFrame(draft: Draft, entry: Entry): Frame {
  const { code, property, string, list } = draft.write;
  const { module, isWrapped } = entry.kept;
  if (module.kind === "cjs") {
    return { ...NO_FRAME, ending: isWrapped ? code`module.exports = ${madeUpVariable(module, LOADER)}();\n` : [] };
  }
  // The entry's variables may be inside a strict function by now, but its exports are in `module.exports`.
  if (exportsRequiredValue(draft, module)) {
    return { ...NO_FRAME, ending: code`module.exports = ${property("module.exports", REQUIRED_VALUE)};\n` };
  }
  if (draft.settings.platform !== "node") return NO_FRAME;
  const names = exportsOf(draft.binder, module).map(({ name }) => name).filter((name) => name !== "default");
  const ending = names.length === 0
    ? []
    : [...code`0 && (${list(names.map((name) => code`${property("exports", name)} = 0`))});\n`];
  for (const { external } of dynamicStarsOf(draft.binder, module)) {
    if (external !== null) ending.push(...code`0 && __exportStar(require(${string(external.path)}));\n`);
  }
  return { ...NO_FRAME, ending };
}

/** What an entry in a function gives back, or null if it has no exports. */
function resultOf(draft: Draft, entry: Entry): Text | null {
  const { module } = entry.kept;
  if (module.kind === "cjs") return draft.write.code`${madeUpVariable(module, LOADER)}()`;
  if (!hasExportsObject(draft.unit, entry)) return null;
  const exports = madeUpVariable(module, EXPORTS_OBJECT);
  return exportsRequiredValue(draft, module) ? draft.write.property(exports, REQUIRED_VALUE) : [exports];
}

/** `root.a = root.a || {}; root.a.b = `, for the path `a.b`. */
function assignmentTo({ write: { code, property } }: Draft, root: Text, path: readonly string[]): Text {
  const pieces: Piece[] = [];
  let target = root;
  path.forEach((name, index) => {
    target = property(target, name);
    if (index < path.length - 1) { for (const piece of code`${target} = ${target} || {};\n`) pieces.push(piece); }
  });
  return code`${pieces}${target} = `;
}

function globalAssignment(draft: Draft): Text {
  const { code, key } = draft.write;
  const [first, ...rest] = draft.settings.globalName;
  if (first === "this") return assignmentTo(draft, ["this"], rest);
  if (first === "import" && rest[0] === "meta") return assignmentTo(draft, ["import.meta"], rest.slice(1));
  if (!isIdentifierName(first) || RESERVED_WORDS.has(first)) return assignmentTo(draft, ["this"], [first, ...rest]);
  if (rest.length === 0) return code`var ${key(first)} = `;
  return code`var ${key(first)} = ${key(first)} || {};\n${assignmentTo(draft, [key(first)], rest)}`;
}

function iifeFrame(draft: Draft, entry: Entry): Frame {
  const { code } = draft.write;
  const { globalName, target } = draft.settings;
  const { isAsync } = entry.kept;
  const result = resultOf(draft, entry);
  const isNamed = globalName.length > 0 && !isAsync;
  const start = target.unsupported.has("arrow") ? code`function () {\n` : code`() => {\n`;
  return {
    ...NO_FRAME,
    opening: code`${isNamed ? globalAssignment(draft) : ""}(${isAsync ? "async " : ""}${start}`,
    ending: result === null || isAsync ? [] : isNamed ? code`return ${result};\n` : code`${result};\n`,
    closing: code`})();\n`,
  };
}

/** Without a loader, an external is looked for among the globals, under its path unless `globals` names it. */
function umdFrame(draft: Draft, entry: Entry): Frame {
  const { code, list, string } = draft.write;
  const { globalName } = draft.settings;
  const paths = draft.imports.filter(({ kind }) => kind === "require-call").map(({ target }) => target);
  const dependencies = list([...new Set(["require", ...paths])].map((path) => [string(path)]));
  const assignment = globalName.length === 0
    ? []
    : assignmentTo(draft, ["root"], globalName.slice(globalName[0] === "this" ? 1 : 0));
  const result = resultOf(draft, entry);
  const opening = code`(function (root, factory) {
  if (typeof exports === "object" && typeof module === "object") module.exports = factory(require) || exports;
  else if (typeof define === "function" && define.amd) define([${dependencies}], factory);
  else { ${assignment}factory(function (path) { return ${globalLookup(draft, [...new Set(paths)])}; }); }
})(typeof globalThis === "object" ? globalThis : typeof self === "object" ? self : this, function (require) {\n`;
  return { ...NO_FRAME, opening, ending: result === null ? [] : code`return ${result};\n`, closing: code`});\n` };
}

function canWait(draft: Draft, { kept: { module } }: Entry): boolean {
  const { format, globalName } = draft.settings;
  if (format !== "iife") return format === "esm";
  const { binder } = draft;
  return globalName.length === 0 || exportsOf(binder, module).length + dynamicStarsOf(binder, module).length === 0;
}

/** Opens the strict function that follows the sloppy modules. */
export function strictOpening({ settings, group, write: { code } }: Draft): Text {
  const keyword = settings.format === "cjs" ? "" : settings.minifyWhitespace ? "return" : "return ";
  const start = group.entry?.kind === "entry" && group.entry.kept.isAsync
    ? code`async function () {`
    : code`function () {`;
  return code`${keyword}(${start}\n"use strict";\n`;
}

export function frameOf(draft: Draft): Frame {
  const { entry } = draft.group;
  if (entry === null) return NO_FRAME;
  if (entry.kept.isAsync && !canWait(draft, entry)) reportAsyncEntry(draft.binder.graph, entry);
  const frame = formatFrame(draft, entry);
  if (draft.strictness !== "inner") return frame;
  // Node looks for what CommonJS exports at the top level, and a function's result has to come from inside.
  const isCommonJs = draft.settings.format === "cjs";
  const end = draft.write.code`}).call(this);\n`;
  return { ...frame, ending: isCommonJs ? end.concat(frame.ending) : frame.ending.concat(end) };
}

function formatFrame(draft: Draft, entry: Entry): Frame {
  switch (draft.settings.format) {
    case "cjs":
      return commonJsFrame(draft, entry);
    case "iife":
      return iifeFrame(draft, entry);
    case "umd":
      return umdFrame(draft, entry);
    default:
      return moduleFrame(draft, entry);
  }
}

/** The directives of the entry or the preserved module, such as "use client". */
export function directivesOf(draft: Draft): Text {
  const { code, string } = draft.write;
  const { entry, kind, members } = draft.group;
  const owner = entry?.kept ?? (kind === "preserved" ? members[0] : undefined);
  const directives = new Set(owner?.module.summary.directives);
  directives.delete("use strict");
  return [...draft.strictness === "all" ? ["use strict"] : [], ...directives].flatMap((text) =>
    code`${string(text)};\n`
  );
}

// Lays out what a chunk holds: first all that only declares, then the steps that run.
import { dynamicStarsOf, helperVariable } from "../bind/bind.ts";
import { type Draft, mention, sharedLocal } from "./draft.ts";
import { strictOpening } from "./formats.ts";
import { globalReader } from "./globals.ts";
import { madeUpVariable } from "../graph.ts";
import { importMetaDeclarations } from "./import_meta.ts";
import { EXPORTS_OBJECT, type Kept, LOADER, type Module, NAMESPACE, type Variable, variableAt } from "../model.ts";
import { type DraftPlan, draftPlan, earlyNames } from "./plans.ts";
import { hasExportsObject } from "../shake/shake.ts";
import { shownExports } from "../shake/taken.ts";
import { isLoadedScript } from "./script_chunks.ts";
import { requireVariable } from "./sites.ts";
import { isWrappedCommonJs } from "../order/strictness.ts";
import { append, isVariable, type Piece, type Text } from "./text.ts";

export interface DraftModule {
  readonly module: Module;
  readonly plan: DraftPlan;
  readonly before: Text;
}

export interface Body {
  readonly modules: DraftModule[];
  /** What follows the last module. */
  readonly after: Text;
}

function helper(draft: Draft, name: string): Variable {
  return helperVariable(draft.binder.graph, name);
}

function isLive(draft: Draft, module: Module, slot: number): boolean {
  return draft.unit.liveVariables.has(module.madeUpVariables[~slot]!);
}

function gettersOf(draft: Draft, module: Module): Text {
  const { code, list, key, getter, binding } = draft.write;
  const getters = shownExports(draft.unit, module).map((exported) => {
    const value = getter(binding(exported.binding));
    // As a plain key, this one would set the prototype.
    if (exported.name === "__proto__") return code`get __proto__() { return ${value}; }`;
    return code`${key(exported.name)}: ${value}`;
  });
  return code`{${list(getters, "block")}}`;
}

/** The objects that show a module's exports. They exist before any module runs, as they do in a cycle. */
function exportObjects(draft: Draft, module: Module): Text {
  const { code } = draft.write;
  let text: Text = [];
  if (module.madeUpVariables.length === 0) return text;
  if (isLive(draft, module, NAMESPACE)) {
    const open = dynamicStarsOf(draft.binder, module).length > 0 ? code`, true` : "";
    const value = code`${helper(draft, "__namespace")}(${gettersOf(draft, module)}${open})`;
    text = code`var ${madeUpVariable(module, NAMESPACE)} = ${value};\n`;
  }
  if (isLive(draft, module, EXPORTS_OBJECT)) {
    const value = code`${helper(draft, "__toCommonJS")}(${gettersOf(draft, module)})`;
    text = code`${text}var ${madeUpVariable(module, EXPORTS_OBJECT)} = ${value};\n`;
  }
  return text;
}

function loadOf(draft: Draft, { source, external }: Module): Text {
  const { code, string } = draft.write;
  if (source !== null) return code`${madeUpVariable(source, LOADER)}()`;
  const { path } = external!;
  draft.imports.push({ target: path, kind: "require-call" });
  const reader = globalReader(draft, path);
  if (reader !== null) return code`${reader}()`;
  // Only a chunk's header and footer can hold a URL.
  const argument = typeof path === "string"
    ? string(path)
    : sharedLocal(draft, `asset${path.index}_path`, (variable) => code`var ${variable} = ${path};\n`);
  return code`${requireVariable(draft) ?? "require"}(${argument})`;
}

/** Whether the exports of an entry in a format other than "esm" include those of `source`. */
function feedsEntry(draft: Draft, source: Module, fed: ReadonlySet<Module>): Text {
  if (!fed.has(source)) return [];
  const target = madeUpVariable(draft.group.entry!.kept.module, EXPORTS_OBJECT);
  return draft.write.code`, ${helper(draft, "__forward")}(${target}, ${madeUpVariable(source, NAMESPACE)}, "default")`;
}

/** `var import_a = __toESM(require_a());`, or a loader that does the same. */
function interopText(draft: Draft, { module, isWrapped, needsNamespace }: Kept, fed: ReadonlySet<Module>): Text {
  const { code, procedure } = draft.write;
  const variable = madeUpVariable(module, NAMESPACE);
  const isUsed = isLive(draft, module, NAMESPACE);
  let action = loadOf(draft, module);
  if (isUsed && needsNamespace) {
    action = code`${helper(draft, "__toESM")}(${action}${module.isNodeInterop ? code`, 1` : ""})`;
  }
  if (isUsed && !isWrapped && !fed.has(module)) return code`var ${variable} = ${action};\n`;
  if (isUsed) action = code`${variable} = ${action}${feedsEntry(draft, module, fed)}`;
  const declaration = isUsed ? code`var ${variable};\n` : "";
  if (!isWrapped) return code`${declaration}${action};\n`;
  const loader = madeUpVariable(module, LOADER);
  return code`${declaration}var ${loader} = ${helper(draft, "__lazy")}(${procedure(code`${action};`)});\n`;
}

function commentOf({ settings }: Draft, { path }: Module): string {
  if (settings.minifyWhitespace || !settings.bundle) return "";
  const unsafe = settings.asciiOnly ? /[^ -~]|<(?=\/script)/gi : /[\r\n\u2028\u2029]|<(?=\/script)/gi;
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `\n// ${path.replace(unsafe, escape)}\n`;
}

function declarationsOf(draft: Draft): Piece[] {
  const { group, unit, settings, write: { code, string } } = draft;
  const pieces = [...importMetaDeclarations(draft)];
  for (const kept of group.members) {
    const { module } = kept;
    if (module.kind !== "esm") continue;
    append(pieces, exportObjects(draft, module));
    for (const { variable, name } of earlyNames(kept)) {
      pieces.push(...code`${helper(draft, "__keepName")}(${variableAt(module, variable)}, ${string(name)});\n`);
    }
  }
  if (settings.format === "cjs" && group.entry !== null && hasExportsObject(unit, group.entry)) {
    pieces.push(...code`module.exports = ${madeUpVariable(group.entry.kept.module, EXPORTS_OBJECT)};\n`);
  }
  return pieces;
}

export function draftBody(draft: Draft): Body {
  const { group, unit, binder, write: { code } } = draft;
  const { entry } = group;
  const isScript = draft.settings.format !== "esm";
  const isFed = isScript && !unit.isSplit && entry!.kept.module.kind === "esm" &&
    isLive(draft, entry!.kept.module, EXPORTS_OBJECT);
  const fed = new Set(isFed ? dynamicStarsOf(binder, entry!.kept.module) : []);
  const modules: DraftModule[] = [];
  let pending: Piece[] = [];

  const add = (kept: Kept) => {
    const { module, isIncluded } = kept;
    if (module.kind === "interop") return void pending.push(...interopText(draft, kept, fed));
    const plan = draftPlan(draft, kept);
    const hasCode = plan.parts.length > 0 || plan.wrapper !== null || plan.prelude.length > 0 ||
      (isIncluded && module.summary.hasLegalComments);
    if (!hasCode && !unit.entryByModule.has(module)) return;
    const comment = hasCode ? commentOf(draft, module) : "";
    if (comment !== "") pending.push(comment);
    modules.push({ module, plan, before: pending });
    pending = [];
  };
  const isOutside = (kept: Kept) => draft.strictness === "inner" && isWrappedCommonJs(kept);
  group.members.filter(isOutside).forEach(add);
  pending = pending.concat(draft.strictness === "inner" ? strictOpening(draft) : [], declarationsOf(draft));
  for (const kept of group.members) if (kept.isWrapped && !isOutside(kept)) add(kept);
  for (const { kind, kept } of group.steps) {
    if (kind === "run") add(kept);
    // The footer calls a CommonJS entry, as it needs the value, and so it does where it hands over the promise.
    if (kind !== "call" || kept.module.kind === "cjs" || (kept.isAsync && isLoadedScript(draft))) continue;
    const loader = madeUpVariable(kept.module, LOADER);
    pending.push(...kept.isAsync ? code`await ${loader}();\n` : code`${loader}();\n`);
  }
  return { modules, after: pending };
}

export function mentionAll(draft: Draft, text: Text): void {
  for (let index = 0; index < text.length; index++) {
    const piece = text[index];
    if (isVariable(piece)) mention(draft, piece, 1);
  }
}

// How chunks reach each other in the formats that have no `import`. A chunk puts what it shares on an object, and
// others read it from there each time, which keeps bindings live:
//
//   var chunk = require("./chunk.js");        exports.add = add;
//   (0, chunk.add)(chunk.count);              Object.defineProperties(exports, { count: { get: () => count } });
import { moduleName } from "../../ast/identifiers.ts";
import type { Code, OutputReference, Plan, Replacement } from "../../linkage/plan.ts";
import { IS_WRITTEN } from "../../linkage/summary.ts";
import { helperVariable } from "../bind/bind.ts";
import { madeUpVariable } from "../graph.ts";
import { type Group, isGroup, LOADER, type Module, NAMESPACE, type Variable } from "../model.ts";
import { type Draft, mention, newLocal } from "./draft.ts";
import { type Frame, NO_FRAME } from "./formats.ts";
import type { Imported } from "./imports.ts";
import { hasLoader, loaderParameter } from "./loader.ts";
import type { DraftPlan } from "./plans.ts";
import type { Text } from "./text.ts";

/** Where a chunk finds a variable of another: the name of that one's object, and the property. */
export interface Access {
  readonly object: string;
  readonly key: string;
}

export function isSplitScript({ settings }: Draft): boolean {
  return settings.splitting && settings.format !== "esm";
}

/** Whether it is a script that only other chunks load. */
export function isLoadedScript(draft: Draft): boolean {
  return isSplitScript(draft) && draft.group.entry?.kind !== "entry";
}

/** What `import()` takes from the chunk of its target. An ES module that waits gives a promise. */
function handOver(draft: Draft): Text {
  const { group: { entry }, settings: { format }, write: { code, getter } } = draft;
  if (entry === null) return [];
  const { module, isWrapped, isAsync } = entry.kept;
  if (module.kind === "cjs" && !isWrapped) return [];
  let value: Text;
  if (module.kind === "cjs") {
    value = code`${madeUpVariable(module, LOADER)}()`;
    // A promise would take a value with a `then` for another promise.
    if (format === "iife") value = code`{ default: ${value} }`;
  } else {
    value = [madeUpVariable(module, NAMESPACE)];
    if (isAsync) value = code`${madeUpVariable(module, LOADER)}().then(${getter(value)})`;
  }
  return format === "cjs" ? code`module.exports = ${value};\n` : code`return ${value};\n`;
}

export function loadedFrame(draft: Draft): Frame {
  const end = draft.strictness === "inner" ? draft.write.code`}).call(this);\n` : [];
  return { ...NO_FRAME, ending: handOver(draft).concat(end) };
}

/** Gives a variable for the object of each chunk that something is taken from. What is taken needs no name here. */
export function objectsOfChunks(draft: Draft, imported: Imported): Map<Group, Variable> {
  const objects = new Map<Group, Variable>();
  for (const [source, variables] of imported) {
    // The loader gives an object for every chunk.
    if (!isGroup(source) || (variables.length === 0 && !hasLoader(draft))) continue;
    const name = source.kind === "preserved" ? `${moduleName(variables[0].owner.path)}_module` : "chunk";
    const object = newLocal(draft, name);
    objects.set(source, object);
    mention(draft, object, 1);
    for (const variable of variables) {
      mention(draft, object, draft.mentions.get(variable)!);
      draft.mentions.delete(variable);
      draft.pins.delete(variable);
      draft.tags.delete(variable);
    }
  }
  return objects;
}

export function chunkRequire(draft: Draft, chunk: OutputReference, object: Variable | undefined): Text {
  const { code } = draft.write;
  draft.imports.push({ target: chunk, kind: "require-call" });
  return object === undefined ? code`require(${chunk});\n` : code`var ${object} = require(${chunk});\n`;
}

/** With `preserveModules`, each file requires an external for itself, in its turn among the file's imports. */
export function externalRequire(draft: Draft, module: Module): Text {
  const { unit, binder, mentions, write: { code, string } } = draft;
  const variable = madeUpVariable(module, NAMESPACE);
  const load = code`require(${string(module.external!.path)})`;
  if (!mentions.has(variable)) return code`${load};\n`;
  if (!unit.kept.get(module)!.needsNamespace) return code`var ${variable} = ${load};\n`;
  const asInNode = module.isNodeInterop ? code`, 1` : "";
  return code`var ${variable} = ${helperVariable(binder.graph, "__toESM")}(${load}${asInNode});\n`;
}

/** Whether a variable has its last value by the time that its chunk has loaded. */
function isSettled({ unit }: Draft, { owner, slot }: Variable): boolean {
  const { isWrapped } = unit.kept.get(owner)!;
  if (slot < 0) return slot !== NAMESPACE || owner.kind !== "interop" || !isWrapped;
  return !isWrapped && !owner.summary.hasDirectEval && (owner.summary.references.flags[slot] & IS_WRITTEN) === 0;
}

type Shared = readonly (readonly [name: string, variable: Variable])[];

/** These go last. Chunks that import each other are passive, and so take nothing from one that is still loading. */
export function sharingStatements(draft: Draft, shared: Shared): Text {
  if (shared.length === 0) return [];
  const { code, list, key, property, getter } = draft.write;
  const target = draft.settings.format === "cjs" ? "exports" : loaderParameter(draft, "__exports");
  const copies = shared.filter(([, variable]) => isSettled(draft, variable))
    .flatMap(([name, variable]) => code`${property(target, name)} = ${variable};\n`);
  const getters = shared.filter(([, variable]) => !isSettled(draft, variable))
    .map(([name, variable]) => code`${key(name)}: { get: ${getter([variable])} }`);
  return getters.length === 0
    ? copies
    : code`${copies}Object.defineProperties(${target}, {${list(getters, "block")}});\n`;
}

/** The exports of a preserved module. They go first, for the sake of cycles, in a form that Node can detect. */
export function exportDefinitions({ write: { code, string } }: Draft, shared: Shared): Text {
  if (shared.length === 0) return [];
  const definitions = shared.flatMap(([name, variable]) => {
    const descriptor = code`{ enumerable: true, get: function () { return ${variable}; } }`;
    return code`Object.defineProperty(exports, ${string(name)}, ${descriptor});\n`;
  });
  if (shared.some(([name]) => name === "__esModule")) return definitions;
  return code`Object.defineProperty(exports, "__esModule", { value: true });\n${definitions}`;
}

/**
 * Has a module read other chunks' variables from their objects. Its own references become properties, which are called
 * with no `this`. What linking made up does not mind, and keeps the path that `names` has for it.
 */
export function withAccesses(
  plan: DraftPlan,
  names: string[],
  { summary: { references: { variableCount } } }: Module,
  accesses: ReadonlyMap<Variable, Access>,
): Plan {
  const places = new Map<string, number>();
  const codes = plan.names.map((variable): Code | undefined => {
    const access = typeof variable === "string" ? undefined : accesses.get(variable);
    if (access === undefined) return undefined;
    if (!places.has(access.object)) places.set(access.object, names.push(access.object) - 1);
    return { kind: "property", object: places.get(access.object)!, key: access.key };
  });
  const replacements = plan.replacements.map((replacement): Replacement =>
    typeof replacement.code === "number"
      ? { ...replacement, code: codes[replacement.code] ?? replacement.code }
      : replacement
  );
  codes.slice(0, variableCount).forEach((code, reference) => {
    if (code === undefined) return;
    names[reference] = "";
    replacements.push({ reference, code });
  });
  return { ...plan, names, replacements };
}

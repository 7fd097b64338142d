// What becomes of each `require()`, `import()` and `new URL()`.
import type { Code, OutputReference, SiteChange } from "../../linkage/plan.ts";
import { siteKey } from "../../linkage/sites.ts";
import type { ImportRecord } from "../../linkage/summary.ts";
import { choosesRequiredValue, exportOf, helperVariable, REQUIRED_VALUE } from "../bind/bind.ts";
import type { Draft } from "./draft.ts";
import { globalOf, globalReader } from "./globals.ts";
import { externalOf, madeUpVariable } from "../graph.ts";
import { type Binding, EXPORTS_OBJECT, LOADER, type Module, NAMESPACE, type Variable } from "../model.ts";
import { isModuleForNode, nodeRequire } from "./node_names.ts";
import { afterPreloading } from "./pages.ts";
import { loaderParameter } from "./loader.ts";
import { exportsNamespace, isLoadedAsChunk } from "../shake/shake.ts";

/** Turns what a module's plan mentions into code. */
export interface Coder {
  readonly draft: Draft;
  readonly module: Module;
  name(variable: Variable): number;
  path(path: string | OutputReference): Code;
}

export function call(callee: Code, ...values: Code[]): Code {
  return { kind: "call", callee, arguments: values };
}

export function property(object: Code, key: string): Code {
  return { kind: "property", object, key };
}

function then(promise: Code, callback: Code): Code {
  return call(property(promise, "then"), callback);
}

function giving(result: Code, hasParameter = false): Code {
  return { kind: "function", result, hasParameter };
}

const RESOLVED = call(property({ kind: "global", name: "Promise" }, "resolve"));

export function helperCode({ draft, name }: Coder, helper: string): number {
  return name(helperVariable(draft.binder.graph, helper));
}

export function bindingCode(coder: Coder, { variable, key, value }: Binding): Code {
  if (variable === null) return { kind: "constant", value };
  return key === null ? coder.name(variable) : property(coder.name(variable), key);
}

/** What stands for `require` where the format has none. Null leaves it as it is. */
export function requireVariable(draft: Draft): Variable | null {
  if (isModuleForNode(draft)) return nodeRequire(draft);
  const { format, bundle } = draft.settings;
  return format === "cjs" || format === "umd" || !bundle ? null : helperVariable(draft.binder.graph, "__require");
}

export function requireCode(coder: Coder): Code {
  const variable = requireVariable(coder.draft);
  return variable === null ? { kind: "global", name: "require" } : coder.name(variable);
}

function toEsm(coder: Coder, value: Code, isNodeInterop: boolean): Code {
  const helper = helperCode(coder, "__toESM");
  return isNodeInterop ? call(helper, value, { kind: "constant", value: 1 }) : call(helper, value);
}

function bundledRequire(coder: Coder, target: Module): Code {
  const load = call(coder.name(madeUpVariable(target, LOADER)));
  if (target.kind === "cjs") return load;
  const exports = coder.name(madeUpVariable(target, EXPORTS_OBJECT));
  const second = choosesRequiredValue(coder.draft.binder, target) ? property(exports, REQUIRED_VALUE) : exports;
  return { kind: "sequence", first: load, second };
}

function bundledImport(coder: Coder, target: Module): Code {
  const { draft } = coder;
  if (!isLoadedAsChunk(draft.unit, target)) {
    const loaded = then(RESOLVED, coder.name(madeUpVariable(target, LOADER)));
    return then(loaded, giving(coder.name(madeUpVariable(target, NAMESPACE))));
  }
  const entry = draft.unit.entryByModule.get(target.source ?? target)!;
  const chunk = draft.entryChunk(entry);
  draft.imports.push({ target: chunk, kind: "dynamic-import" });
  const { format } = draft.settings;
  const path = coder.path(chunk);
  if (format === "cjs") {
    const required = call(requireCode(coder), path);
    return then(RESOLVED, giving(target.kind === "interop" ? toEsm(coder, required, target.isNodeInterop) : required));
  }
  const load: Code = format === "esm"
    ? { kind: "import", path }
    : call(coder.name(loaderParameter(draft, "__import")), path);
  const loaded = afterPreloading(coder, chunk, load);
  const value = property({ kind: "parameter" }, "default");
  if (target.kind === "interop") return then(loaded, giving(toEsm(coder, value, target.isNodeInterop), true));
  return format === "esm" && exportsNamespace(draft.unit, entry) ? then(loaded, giving(value, true)) : loaded;
}

/** The source of a module is the default export of the module that stands for it. */
export function inPhase({ phase }: ImportRecord, loaded: Code): Code {
  return phase === "source" ? then(loaded, giving(property({ kind: "parameter" }, "default"), true)) : loaded;
}

function externalChange(coder: Coder, record: ImportRecord, path: string | OutputReference): SiteChange | null {
  const { draft } = coder;
  const { kind } = record;
  const key = siteKey(record);
  if (kind === "new-url" || kind === "new-worker") {
    if (typeof path === "string") return null;
    draft.imports.push({ target: path, kind: "file-loader" });
    return { key, kind: "path", code: coder.path(path) };
  }
  if (record.isGlob) return null;
  const isGlobal = kind !== "require-resolve" && globalOf(draft, path) !== undefined;
  draft.imports.push({ target: path, kind: isGlobal ? "require-call" : kind });
  if (kind === "dynamic-import" && !isGlobal && !draft.settings.target.unsupported.has("dynamic-import")) {
    return path === record.path ? null : { key, kind: "path", code: coder.path(path) };
  }
  if (kind === "require-resolve") {
    return { key, kind: "whole", code: call(property(requireCode(coder), "resolve"), coder.path(path)) };
  }
  const reader = globalReader(draft, path);
  const loaded = reader === null ? call(requireCode(coder), coder.path(path)) : call(coder.name(reader));
  if (kind !== "dynamic-import") return { key, kind: "whole", code: loaded };
  return { key, kind: "whole", code: then(RESOLVED, giving(toEsm(coder, loaded, coder.module.summary.isNodeModule))) };
}

/** The change for the record at `index`, or null if its expression stays as it is. */
export function siteChange(coder: Coder, index: number): SiteChange | null {
  const { draft, module } = coder;
  const record = module.summary.imports[index];
  const target = module.targets[index];
  if (target === null) {
    const resolution = draft.binder.graph.input.modules[module.index].resolutions[index];
    return externalChange(coder, record, externalOf(resolution, record, draft.settings)!.path);
  }
  const key = siteKey(record);
  if (record.isGlob) {
    const binding = exportOf(draft.binder, target, "default");
    return typeof binding === "string" ? null : { key, kind: "callee", code: bindingCode(coder, binding) };
  }
  switch (record.kind) {
    case "require-call":
      return { key, kind: "whole", code: bundledRequire(coder, target) };
    case "dynamic-import":
      return { key, kind: "whole", code: inPhase(record, bundledImport(coder, target)) };
    default:
      return externalChange(coder, record, record.path);
  }
}

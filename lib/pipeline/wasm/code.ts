// Writes the ES module that stands for a WebAssembly one:
//
//   import { "log" as import0 } from "./host.js";
//   var wasm = new WebAssembly.Instance(new WebAssembly.Module(BYTES), { "./host.js": { "log": import0 } }).exports;
//   var wasm_add = wasm["add"];
//   export { wasm_add as "add" };
import { toVariableName } from "../../ast/identifiers.ts";
import { WASM_GLOBAL_PREFIX } from "../../linkage/summary.ts";
import type { Interface, WasmExport, WasmImport } from "./interface.ts";

/** The name that stands for the binary. */
export const BYTES = "BYTES";

export interface Style {
  /** Whether the engine compiles while the module waits. */
  readonly waits: boolean;
  /** Whether WebAssembly modules that import each other are in one bundle. */
  readonly isBundled: boolean;
}

const STRING_CONSTANTS = "wasm:js/string-constants";
const COMPILE_OPTIONS = `{ builtins: ["js-string"], importedStringConstants: "${STRING_CONSTANTS}" }`;

const quoted = JSON.stringify;

function isFromEngine({ module }: WasmImport): boolean {
  return module === "wasm:js-string" || module === STRING_CONSTANTS;
}

function compiled({ imports }: Interface, { waits }: Style): string {
  const values = imports.some(isFromEngine) ? `${BYTES}, ${COMPILE_OPTIONS}` : BYTES;
  return waits ? `await WebAssembly.compile(${values})` : `/* @__PURE__ */ new WebAssembly.Module(${values})`;
}

/** As a plain key, "__proto__" would set the prototype. */
function objectOf(entries: ReadonlyMap<string, string>): string {
  const keyOf = (key: string) => key === "__proto__" ? `[${quoted(key)}]` : quoted(key);
  return `{ ${Array.from(entries, ([key, value]) => `${keyOf(key)}: ${value}`).join(", ")} }`;
}

/** JavaScript imports the value that a global had at first. Other WebAssembly shares the global itself. */
function importedName({ module, name, kind }: WasmImport, { isBundled }: Style): string {
  return isBundled && kind === "global" && module.endsWith(".wasm") ? WASM_GLOBAL_PREFIX + name : name;
}

/** One statement for each module, so that a module which is missing is one error. */
function linkImports(imports: readonly WasmImport[], style: Style): { statements: string[]; object: string } {
  const modules = new Map<string, { specifiers: string[]; variables: Map<string, string> }>();
  imports.forEach((entry, index) => {
    if (!modules.has(entry.module)) modules.set(entry.module, { specifiers: [], variables: new Map() });
    const { specifiers, variables } = modules.get(entry.module)!;
    specifiers.push(`${quoted(importedName(entry, style))} as import${index}`);
    variables.set(entry.name, `import${index}`);
  });
  return {
    statements: Array.from(
      modules,
      ([path, { specifiers }]) => `import { ${specifiers.join()} } from ${quoted(path)};`,
    ),
    object: objectOf(new Map(Array.from(modules, ([path, { variables }]) => [path, objectOf(variables)]))),
  };
}

/** A vector has no value in JavaScript, and reading it throws. */
const READERS = `function read(name) { return wasm[name]; }
function valueOf(name) { try { return wasm[name].value; } catch (error) {} }`;

function exportStatements(exports: readonly WasmExport[], { isBundled }: Style): string[] {
  const taken = new Set<string>();
  const declare = (exported: string, reader: string, name: string): string => {
    const base = toVariableName(`wasm_${name}`);
    let variable = base;
    for (let suffix = taken.size; taken.has(variable); suffix++) variable = base + suffix;
    taken.add(variable);
    const value = `/* @__PURE__ */ ${reader}(${quoted(name)})`;
    return `var ${variable} = ${value}; export { ${variable} as ${quoted(exported)} };`;
  };
  return exports.flatMap(({ name, kind }) => {
    if (kind !== "global") return declare(name, "read", name);
    return [declare(name, "valueOf", name), ...isBundled ? [declare(WASM_GLOBAL_PREFIX + name, "read", name)] : []];
  });
}

export function instanceCode(found: Interface, style: Style): string {
  const { statements, object } = linkImports(found.imports.filter((entry) => !isFromEngine(entry)), style);
  const create = style.waits ? "await WebAssembly.instantiate" : "new WebAssembly.Instance";
  const instance = `var wasm = (${create}(${compiled(found, style)}, ${object})).exports;`;
  return [...statements, instance, READERS, ...exportStatements(found.exports, style)].join("\n");
}

export function moduleCode(found: Interface, style: Style): string {
  return `export default ${compiled(found, style)};`;
}

// In a build with a page, `import.meta.glob()` becomes a call of a module that the build writes:
//
//   import.meta.glob("./*.js")      import glob from '<glob>{"patterns":["./*.js"],…}'; glob()
import * as b from "../ast/builders.ts";
import type { CallExpression, NewExpression, Node, Program } from "../ast/nodes.ts";
import { rewrite } from "../ast/rewrite.ts";
import { note } from "../diagnostics/messages.ts";
import { type GlobImport, pathOfGlobImport } from "../linkage/glob_import.ts";
import { entriesOf, importMetaKey, stringValue } from "../linkage/sites.ts";
import type { Module } from "./module.ts";

/** Says what is wrong, and where. */
type Fail = (node: Node, text: string) => null;

const DEFAULTS = { isEager: false, name: null, query: "", base: "", isExhaustive: false };

function literalValue(node: Node): unknown {
  return stringValue(node) ?? (node.type === "Literal" ? node.value : undefined);
}

/** `"raw"`, `"?raw"` or `{ raw: "", size: 2 }`. */
function queryOf(node: Node): string | null {
  const entries = entriesOf(node)?.map(([key, value]) => [key, literalValue(value)] as const);
  if (entries?.some(([, value]) => value === undefined)) return null;
  const pairs = entries?.map(([key, value]) => (value === "" ? [key] : [key, String(value)]).map(encodeURIComponent));
  const text = pairs?.map((pair) => pair.join("=")).join("&") ?? stringValue(node);
  return text && text.replace(/^\??/, "?");
}

function readOption(key: string, node: Node, fail: Fail): Partial<GlobImport> | null {
  const value = literalValue(node);
  switch (key) {
    case "eager":
    case "exhaustive":
      if (typeof value !== "boolean") return fail(node, `"${key}" must be written as true or false`);
      return key === "eager" ? { isEager: value } : { isExhaustive: value };
    case "import":
    case "base":
    case "as":
      if (typeof value !== "string") return fail(node, `"${key}" must be written as a string`);
      if (key === "as") return { query: `?${value}`, ...value === "raw" || value === "url" ? { name: "default" } : {} };
      return key === "base" ? { base: value } : { name: value === "*" ? null : value };
    case "query": {
      const query = queryOf(node);
      return query === null ? fail(node, `"query" must be written as a string, or an object of literals`) : { query };
    }
    default:
      return fail(node, `The options are "eager", "import", "query", "base" and "exhaustive", not "${key}"`);
  }
}

function readArguments(call: CallExpression, fail: Fail): GlobImport | null {
  const [first, second, extra] = call.arguments;
  if (first === undefined || extra !== undefined) return fail(call, "It takes patterns, and then any options");
  const patterns = (first.type === "ArrayExpression" ? first.elements : [first]).map((node) =>
    node && stringValue(node)
  );
  if (!patterns.every((pattern) => pattern !== null)) return fail(first, "Each pattern must be written as a string");
  const entries = second === undefined ? [] : entriesOf(second);
  if (entries === null) return fail(second, "The options must be written as an object");
  const options = entries.map(([key, value]) => readOption(key, value, fail));
  return options.includes(null) ? null : Object.assign({ patterns, ...DEFAULTS }, ...options);
}

function lowerCall(call: CallExpression, module: Module): Node {
  const key = importMetaKey(call.callee);
  if (key === "globEager") {
    module.log.error(call.callee, "import.meta.globEager() is not supported", [
      note("Use import.meta.glob() with { eager: true }."),
    ]);
  }
  if (key !== "glob") return call;
  const glob = readArguments(call, (node, text) => {
    module.log.error(node, "The arguments of import.meta.glob() cannot be read while building", [note(`${text}.`)]);
    return null;
  });
  if (glob === null) return call;
  const symbol = module.importSymbol(pathOfGlobImport(glob), "default", call.arguments[0]);
  return {
    ...b.call(module.table.identifier(symbol, call.start, call.callee.end), [], call.start, call.end),
    pure: true,
  };
}

function warnOfComputedUrl({ callee, arguments: [path, base] }: NewExpression, module: Module): void {
  if (!module.table.isGlobal(callee, "URL") || base === undefined || importMetaKey(base) !== "url") return;
  if (path.type !== "TemplateLiteral" || path.expressions.length === 0) return;
  if (!/^\.\.?\//.test(path.quasis[0].value.raw)) return;
  module.warn("computed-url", path, "This path is computed, so the files that it may name are not in the output", [
    note(`Get their URLs from import.meta.glob() with { eager: true, query: "?url", import: "default" }.`),
  ]);
}

export function lowerGlobImports(program: Program, module: Module): Program {
  if (module.settings.page === undefined || !module.has("import-meta")) return program;
  return rewrite(program, {
    leave(node) {
      if (node.type === "NewExpression") warnOfComputedUrl(node, module);
      return node.type === "CallExpression" ? lowerCall(node, module) : node;
    },
  });
}

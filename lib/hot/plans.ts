// The plan for a module that a page can replace. It fills the same template as a bundle's plan does, but keeps every
// part, and reads each import from a namespace:
//
//   import { a } from "./b.js"; a(import("./c.js"));   →   (0, import_b.a)(__hot.import(0));
import { NONE } from "../algorithms/empty.ts";
import { moduleName, RESERVED_WORDS } from "../ast/identifiers.ts";
import { isModule, isUrl, loaderOfModule, type Module } from "../builder/graph.ts";
import { call, inPhase, property } from "../link/write/sites.ts";
import type { Code, Plan, SiteChange } from "../linkage/plan.ts";
import { siteKey } from "../linkage/sites.ts";
import { IS_HELPER, IS_PINNED, type Summary, USES_REQUIRE } from "../linkage/summary.ts";
import type { Requests, Surroundings } from "./requests.ts";

export interface HotPlan {
  readonly plan: Plan;
  readonly urls: readonly string[];
  /** The runtime helpers that the filled template calls. */
  readonly helpers: readonly string[];
  /** What the function around it calls the registry's object for the module, and then the namespace of each import. */
  readonly parameters: readonly Code[];
  /** What stands for a variable of the summary. */
  codeOf(variable: number): Code;
}

const UNDEFINED: Code = { kind: "constant", value: undefined };

/** The names of one module's scope. */
class Names {
  readonly list: string[];
  readonly #taken: Set<string>;

  /** The variables of CommonJS are named by its wrapper. */
  constructor({ references, globals }: Summary, isCommonJs: boolean) {
    const { names, flags, variableCount, importRecords } = references;
    this.list = new Array<string>(variableCount).fill("");
    this.#taken = new Set([...globals, ...RESERVED_WORDS, ...isCommonJs ? names.slice(0, variableCount) : []]);
    const own = [...this.list.keys()].slice(importRecords.length);
    for (const variable of own) {
      // Even a pinned name yields to a global that lowered code needs.
      const isPinned = (flags[variable] & IS_PINNED) !== 0 && !this.#taken.has(names[variable]);
      if (isPinned || (flags[variable] & IS_HELPER) !== 0) this.#taken.add(this.list[variable] = names[variable]);
    }
    if (!isCommonJs) { for (const variable of own) this.list[variable] ||= this.#free(names[variable]); }
  }

  add(hint: string): number {
    return this.list.push(this.#free(hint)) - 1;
  }

  /** A helper is declared outside, under its own name. */
  addHelper(name: string): number {
    return this.list.push(name) - 1;
  }

  #free(hint: string): string {
    let name = hint;
    for (let suffix = 2; this.#taken.has(name); suffix++) name = hint + suffix;
    this.#taken.add(name);
    return name;
  }
}

interface Spelling {
  readonly hot: Code;
  readonly namespaces: readonly Code[];
  urlOf(module: Module): Code;
}

function siteChanges(module: Module, summary: Summary, { places }: Requests, spelling: Spelling): SiteChange[] {
  return summary.imports.flatMap((record, index): SiteChange[] => {
    if (record.kind === "import-statement") return [];
    const [key, target, place] = [siteKey(record), module.targets[index], places[index]];
    if (place !== -1 && record.isGlob) {
      return [{ key, kind: "callee", code: property(spelling.namespaces[place], "default") }];
    }
    if (place !== -1) {
      const load = property(spelling.hot, record.kind === "dynamic-import" ? "import" : "require");
      return [{ key, kind: "whole", code: inPhase(record, call(load, { kind: "constant", value: place })) }];
    }
    if (isModule(target)) return [{ key, kind: "path", code: spelling.urlOf(target) }];
    return isUrl(record) ? [] : [{ key, kind: "path", code: { kind: "constant", value: target.external } }];
  });
}

/** `summary` is the module's own, or that of the script which stands for a stylesheet. */
export function planOf(around: Surroundings, module: Module, summary: Summary, requests: Requests): HotPlan {
  const { importRecords, importNames } = summary.references;
  const isCommonJs = around.survey.vertexOf(module).kind === "cjs";
  const names = new Names(summary, isCommonJs);
  const hot = names.add("__hot");
  const namespaces = requests.imports.map(({ path }) => names.add(`import_${moduleName(path)}`));
  const urls: string[] = [];
  const urlOf = (file: Module): Code => ({ kind: "url", reference: urls.push(around.urlOf(file)) - 1 });
  const helpers = [...summary.helpers];
  const helper = (name: string): number => {
    helpers.push(name);
    return names.addHelper(name);
  };

  function codeOf(variable: number): Code {
    if (variable >= importRecords.length) return variable;
    const namespace = namespaces[requests.places[importRecords[variable]]];
    if (namespace === undefined) return UNDEFINED;
    return importNames[variable] === null ? namespace : property(namespace, importNames[variable]);
  }

  const parts = [...summary.parts.flags.keys()];
  const meta = property(hot, "meta");
  const plan: Plan = {
    references: NONE,
    // The last part of data is its whole value.
    parts: summary.format === "data" ? parts.slice(-1) : parts,
    names: names.list,
    replacements: importRecords.map((_, reference) => ({ reference, code: codeOf(reference) })),
    tested: NONE,
    trivialCallees: NONE,
    sites: siteChanges(module, summary, requests, { hot, namespaces, urlOf }),
    filename: null,
    dirname: null,
    require: summary.parts.flags.some((flags) => (flags & USES_REQUIRE) !== 0) ? helper("__require") : null,
    importFallback: null,
    ownUrl: property(meta, "url"),
    isMain: property(meta, "main"),
    importMeta: meta,
    prelude: isCommonJs && namespaces.length > 0 ? [call(property(hot, "runImports"))] : NONE,
    wrapper: isCommonJs ? { kind: "commonjs", name: names.add("load"), helper: helper("__commonJS") } : null,
    label: null,
    isCommonJs,
    hidesCommonJsNames: false,
    value: loaderOfModule(module) === "file" ? urlOf(module) : null,
    indent: 1,
  };
  return { plan, urls, helpers, parameters: [hot, ...namespaces], codeOf };
}

// What the linker must know of each module for `manualChunks` and `minChunkSize`.
import { closure } from "../../algorithms/traverse.ts";
import { diagnostic, note } from "../../diagnostics/messages.ts";
import { dirname, isAbsolute, resolve, SEPARATOR } from "../../host/path.ts";
import type { LinkModule } from "../../link/types.ts";
import { type Graph, isModule, type Module, type Unit } from "../graph.ts";
import { report } from "../session.ts";
import type { Workshop } from "./drafts.ts";

const RELATIVE = /^\.\.?(?:[\\/]|$)/;
const PACKAGES = "/node_modules/";

function withSlashes(path: string): string {
  return path.replaceAll(SEPARATOR, "/");
}

function escaped(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

/** What a pattern names: itself, with or without an extension, and all that is in it. `folder` is taken as it is. */
function expressionOf(folder: string, pattern: string, extension: string): RegExp {
  const stretches = pattern.replace(/\/$/, "").split("*").map(escaped);
  return new RegExp(`^${escaped(folder)}${stretches.join(".*")}(?:/|${extension}$)`, "s");
}

const ANY_EXTENSION = "(?:\\.\\w+)?";

function modulesAtPath({ run, graph }: Workshop, pattern: string): Module[] {
  const { config, files } = run.session;
  const star = pattern.indexOf("*");
  // Modules are known by their real paths, so the part before any `*` must be spelled as they are.
  const fixed = star === -1 ? pattern : dirname(pattern.slice(0, star + 1));
  const spelled = resolve(config.workingDirectory, fixed);
  const base = withSlashes(config.options.preserveSymlinks ? spelled : files.realPath(spelled));
  const expression = expressionOf(base, withSlashes(pattern.slice(fixed.length)), ANY_EXTENSION);
  return graph.modules.filter(({ identity }) => expression.test(withSlashes(identity.path)));
}

function importedBy({ unit, targets }: Module, isWanted: (path: string) => boolean): Module[] {
  return targets.filter((target, index): target is Module => isModule(target) && isWanted(unit!.imports[index].path));
}

/** A package that is linked, aliased or given by a plugin is in no folder of its name, and is known by its imports. */
function modulesOfPackage({ modules }: Graph, pattern: string): Module[] {
  // "chart" is not "chart.js", but "kit/button" is "kit/button.js".
  const hasSubpath = pattern.split("/").length > (pattern.startsWith("@") ? 2 : 1);
  const expression = expressionOf("", pattern, hasSubpath ? ANY_EXTENSION : "");
  const installed = modules.filter(({ identity }) => {
    const path = withSlashes(identity.path);
    return path.includes(PACKAGES) && expression.test(path.slice(path.lastIndexOf(PACKAGES) + PACKAGES.length));
  });
  const isNamed = (path: string) => !RELATIVE.test(path) && expression.test(path);
  const imported = modules.flatMap((module) => importedBy(module, isNamed));
  if (hasSubpath) return [...installed, ...imported];
  return [...installed, ...closure(imported, (module) => importedBy(module, (path) => RELATIVE.test(path)))];
}

/** The manual chunk of each module that has one. The first name that matches counts. */
function manualChunksOf(workshop: Workshop): Map<Module, string> {
  const names = new Map<Module, string>();
  for (const [name, patterns] of Object.entries(workshop.run.session.config.options.manualChunks ?? {})) {
    for (const pattern of patterns) {
      const isPath = RELATIVE.test(pattern) || isAbsolute(pattern);
      const modules = isPath ? modulesAtPath(workshop, pattern) : modulesOfPackage(workshop.graph, pattern);
      for (const module of modules) if (!names.has(module)) names.set(module, name);
      if (modules.length > 0) continue;
      const text = `"${pattern}" in "manualChunks" matches nothing that the build uses`;
      const notes = isPath ? [] : [note(`It is taken for a package. A path starts with "./".`)];
      report(workshop.run, [diagnostic("warning", "empty-glob", text, null, notes)]);
    }
  }
  return names;
}

/** The plain template is the same with and without the cache. Where there is none to go by, the source stands in. */
function partSizesOf({ script, job }: Unit): number[] {
  const { summary, template } = script!;
  const sizes = new Array<number>(summary?.parts.flags.length ?? 0).fill(0);
  const { length } = job.contents;
  if (template === null) return sizes.fill(Math.ceil(length / sizes.length));
  let start = 0;
  for (const { part, textEnd } of template.segments) {
    if (part !== -1) sizes[part] += textEnd - start;
    start = textEnd;
  }
  // The keys of a data module are printed only when they are asked for.
  return summary?.format === "data" ? sizes.map((size) => size || Math.ceil(length / sizes.length)) : sizes;
}

export function withChunkOptions(workshop: Workshop, modules: LinkModule[], units: readonly Unit[]): LinkModule[] {
  const { options, settings } = workshop.run.session.config;
  if (options.manualChunks === undefined && settings.minChunkSize === 0) return modules;
  const names = manualChunksOf(workshop);
  return modules.map((module, index) => ({
    ...module,
    chunkName: names.get(workshop.graph.modules[index]),
    partSizes: settings.minChunkSize === 0 ? undefined : partSizesOf(units[index]),
  }));
}

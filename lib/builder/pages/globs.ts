// The module behind an `import.meta.glob()`. It is written anew in each build, so the importer's object holds no list
// of files:
//
//   export default function () { return { "./pages/a.js": function () { return import("./pages/a.js"); } }; }
import { note, refuse } from "../../diagnostics/messages.ts";
import { isAbsolute, join, resolve } from "../../host/path.ts";
import { type GlobImport, globImportOf } from "../../linkage/glob_import.ts";
import type { ImportRecord } from "../../linkage/summary.ts";
import { isWithin, relativePath } from "../config.ts";
import { identityOf, type Module } from "../graph.ts";
import { nameOf } from "../module_names.ts";
import type { Discovery } from "../scan/discovery.ts";
import type { Session } from "../session.ts";
import { expandBraces, hasWildcard, isPassedOver, matchesSteps, mayLeadToMatch } from "./glob_patterns.ts";
import { type Places, rootsFor } from "./places.ts";
import { filesUnder } from "./walk.ts";

/** A pattern, as the folder where its wildcards start and the steps from there. */
interface Search {
  readonly directory: string;
  readonly steps: readonly string[];
}

/** Where the patterns of one call start. */
interface Origin {
  readonly session: Session;
  readonly importer: Module;
  readonly base: string;
  readonly root: string;
}

function isRelative(pattern: string): boolean {
  return /^\.\.?\//.test(pattern);
}

/** The folder that `prefix`, the part of a pattern before its wildcards, names. */
function folderOf({ session, importer, base, root }: Origin, prefix: string, pattern: string): string {
  if (isRelative(prefix)) return resolve(base, prefix);
  if (prefix.startsWith("/") || pattern.startsWith("**")) return join(root, prefix, ".");
  return session.resolver.aliasedFolder(prefix, importer.resolveDir, importer.identity.path) ??
    refuse(`The pattern "${pattern}" must start with "./", "../", "/" or an alias of a folder`);
}

function searchesFor(origin: Origin, pattern: string): Search[] {
  if (/[?*+@!]\(/.test(pattern)) {
    refuse(`The pattern "${pattern}" has a group in parentheses`, [
      note(`Write choices as {a,b}, and what to leave out as a second pattern that starts with "!".`),
    ]);
  }
  return expandBraces(pattern).map((text) => {
    const steps = text.split("/");
    const fixed = steps.findIndex((step, index) => hasWildcard(step) || index === steps.length - 1);
    const prefix = steps.slice(0, fixed).map((step) => `${step}/`).join("");
    return { directory: folderOf(origin, prefix, text), steps: steps.slice(fixed) };
  });
}

function filesFor(session: Session, { directory, steps }: Search, isExhaustive: boolean): string[] {
  const admits = (names: readonly string[], isFolder: boolean, path: string): boolean => {
    // The outputs of one build must not become the inputs of the next.
    if (path === session.config.outdir || (!isExhaustive && isPassedOver(steps, names.at(-1)!))) return false;
    return isFolder ? mayLeadToMatch(steps, names) : matchesSteps(steps, names);
  };
  return filesUnder(session, resolve(directory), admits).map((way) => join(directory, way));
}

/** A pattern that starts with `**` leaves files out wherever they are. */
function isLeftOut({ directory, steps }: Search, path: string, root: string): boolean {
  const isAnywhere = steps[0] === "**" && resolve(directory) === root;
  return (isAnywhere || isWithin(resolve(directory), path)) &&
    matchesSteps(steps, relativePath(resolve(directory), path).split("/"));
}

function matchesOf(origin: Origin, { patterns, isExhaustive }: GlobImport): string[] {
  const wanted = patterns.filter((text) => !text.startsWith("!")).flatMap((text) => searchesFor(origin, text));
  const unwanted = patterns.filter((text) => text.startsWith("!")).flatMap((text) =>
    searchesFor(origin, text.slice(1))
  );
  const paths = new Set(wanted.flatMap((search) => filesFor(origin.session, search, isExhaustive)));
  paths.delete(origin.importer.identity.path);
  return [...paths].filter((path) => !unwanted.some((search) => isLeftOut(search, path, origin.root))).sort();
}

function wayFrom(directory: string, path: string, start: "./" | "/"): string {
  const way = relativePath(directory, path);
  return way.startsWith("../") || isAbsolute(way) ? way : start + way;
}

function codeOf({ isEager, name }: GlobImport, files: readonly (readonly [key: string, specifier: string])[]): string {
  const member = name === null ? "" : `[${JSON.stringify(name)}]`;
  const lines: string[] = [];
  const entries = files.map(([key, specifier], index) => {
    const path = JSON.stringify(specifier);
    if (isEager) {
      lines.push(
        `import ${name === null ? `* as file${index}` : `{ ${JSON.stringify(name)} as file${index} }`} from ${path};`,
      );
      return `${JSON.stringify(key)}: file${index}`;
    }
    const picking = member && `.then(function (module) { return module${member}; })`;
    return `${JSON.stringify(key)}: function () { return import(${path})${picking}; }`;
  });
  return `${lines.join("\n")}\nexport default function glob() { return {\n${entries.join(",\n")}\n}; }`;
}

/** It throws a `Refusal` for a pattern that is wrong. */
export function globModule(discovery: Discovery, places: Places, importer: Module, record: ImportRecord): Module {
  const { session } = discovery;
  const { resolveDir } = importer;
  if (resolveDir === "") refuse(`import.meta.glob() has no folder to search from. Give its module a "resolveDir"`);
  const glob = globImportOf(record.path);
  const [root] = rootsFor(places, resolveDir);
  const base = glob.base.startsWith("/") ? resolve(join(root, glob.base)) : resolve(resolveDir, glob.base);
  const hasRelativeKeys = glob.base !== "" || glob.patterns.every((text) => text.startsWith("!") || isRelative(text));
  const files = matchesOf({ session, importer, base, root }, glob).map((path) => {
    const key = hasRelativeKeys ? wayFrom(base, path, "./") : wayFrom(root, path, "/");
    return [key, wayFrom(resolveDir, path, "./") + glob.query] as const;
  });
  const name = `import.meta.glob(${glob.patterns.join(", ")}) in ${nameOf(session.config, importer.identity, "code")}`;
  const identity = identityOf("", name, { suffix: `#${record.path}` });
  return discovery.provide(identity, { contents: codeOf(glob, files), loader: "js", resolveDir }, "generated");
}

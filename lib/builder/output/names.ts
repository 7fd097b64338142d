// Where each output goes, and how one output names another.
import { basename, dirname, extname, isAbsolute, join, resolve, SEPARATOR } from "../../host/path.ts";
import type { ChunkLabel } from "../../link/types.ts";
import { fileNameOf, isScriptLoader } from "../../options/loaders.ts";
import { type Config, relativePath } from "../config.ts";
import { type Entry, type Identity, loaderOfModule, type Module } from "../graph.ts";

/** An output's path from `outdir`, split where its hash goes. */
export type Pattern = readonly string[];

interface NameParts {
  readonly dir: string;
  readonly name: string;
  /** With its dot. */
  readonly extension: string;
}

export function commonDirectory(paths: readonly string[]): string {
  let common = dirname(paths[0]);
  const holds = (path: string): boolean => path.startsWith(common.endsWith(SEPARATOR) ? common : common + SEPARATOR);
  for (const path of paths) while (!holds(path) && dirname(common) !== common) common = dirname(common);
  return common;
}

function fill(template: string, { dir, name, extension }: NameParts): Pattern {
  const values: Readonly<Record<string, string>> = {
    dir: dir === "." ? "/" : `/${dir}`,
    name,
    ext: extension.slice(1),
  };
  // No path holds a NUL, so it can mark the hash's place while the rest is normalised.
  const filled = template.replaceAll("\\", "/").replace(/\[(dir|name|ext|hash)\]/g, (_, key) => values[key] ?? "\0");
  return join(".", filled + extension).replaceAll(SEPARATOR, "/").split("\0");
}

function withoutExtension(name: string): string {
  return name.endsWith(".module.css")
    ? name.slice(0, -".module.css".length)
    : name.slice(0, name.length - extname(name).length);
}

/** A plugin's path is often a URL, whose query is no part of a file's name. */
function withoutQuery({ namespace, path }: Identity): string {
  return namespace === "file" ? path : path.replace(/[?#].*/s, "");
}

/** Names that we choose are used both as paths and as URLs, so they hold nothing that means something in either. */
function harmless(text: string): string {
  return text.replace(/[<>:"|?*#%\\\p{Cc}]+/gu, "_");
}

/** The way from one folder to another, spelled so that it cannot lead out of `outdir`. */
function wayDown(from: string, to: string): string {
  const way = relativePath(from, to);
  // The way to another drive or share starts at its root, and "D:" can be no folder's name.
  const parts = (isAbsolute(way) ? harmless(way).replace(/^\/+/, "") : way).split("/");
  return parts.map((part) => part === ".." ? "_.._" : part).join("/");
}

/** Whether a module is a file whose folder the output can repeat. */
function hasPlace({ identity }: Module): boolean {
  return identity.namespace === "file" && identity.url === "";
}

/** npm packs no folder of this name, and Node looks above one for no `package.json`. */
function outOfPackages(dir: string): string {
  return dir.replace(/(?<=^|\/)node_modules(?=\/|$)/g, "_node_modules");
}

/** Where `preserveModules` puts the files that have no place under `outbase`. */
const VIRTUAL = "_virtual";

export class Namer {
  readonly #config: Config;
  readonly #outbase: string;
  /** The paths that entry points and preserved modules have, in lower case. */
  readonly #taken = new Set<string>();

  constructor(config: Config, entries: readonly Entry[]) {
    const derived = entries.filter((entry) => entry.namedBy === "path").map((entry) => entry.name);
    const { outbase } = config.options;
    this.#config = config;
    this.#outbase = outbase || derived.length === 0
      ? resolve(config.workingDirectory, outbase ?? "")
      : commonDirectory(derived);
    if (!config.settings.preserveModules) return;
    for (const entry of entries) this.#take(this.forEntry(entry, this.extensionOf("js")));
  }

  extensionOf(language: "js" | "css"): string {
    return this.#config.options.outExtension?.[`.${language}`] ?? `.${language}`;
  }

  /** `isSibling` is for the CSS of a JavaScript entry, which does not take the extension of `outfile`. */
  forEntry(entry: Entry, extension: string, isSibling = false): Pattern {
    if (entry.namedBy === "page") return this.forChunk(entry.module, extension);
    const { outfile, entryNames } = this.#config.options;
    const template = entryNames || "[dir]/[name]";
    if (outfile) {
      return fill(template, {
        dir: "",
        name: basename(outfile, extname(outfile)),
        extension: isSibling ? extension : extname(outfile),
      });
    }
    if (entry.namedBy === "path") {
      // Only the last extension goes, so that unbundled code still finds "a.module.css".
      const name = basename(entry.name).replace(/\.[^.]*$/, "");
      return fill(template, { dir: this.#dirOf(entry.name), name, extension });
    }
    const { outdir } = this.#config;
    const path = resolve(outdir, entry.name);
    return fill(template, { dir: wayDown(outdir, dirname(path)), name: basename(path), extension });
  }

  /** `module` is what the chunk stands for; null for shared code. */
  forChunk(module: Module | null, extension: string): Pattern {
    let parts = module === null ? { dir: "", name: "chunk" } : this.#partsOf(module);
    if (parts.name === "index" && module?.identity.namespace === "file") {
      parts = { dir: dirname(parts.dir), name: harmless(basename(dirname(module.identity.path))) || parts.name };
    }
    return fill(this.#config.options.chunkNames || "[name]-[hash]", { ...parts, extension });
  }

  /** `modules` are those of the graph. Each call for a preserved module gives a path of its own. */
  forLabel(label: ChunkLabel, modules: readonly Module[], extension: string): Pattern {
    const { chunkNames, entryNames } = this.#config.options;
    if ("name" in label) return fill(chunkNames || "[name]-[hash]", { dir: "", name: label.name, extension });
    const { dir, name } = "module" in label
      ? this.#preservedPartsOf(modules[label.module])
      : { dir: VIRTUAL, name: harmless(withoutExtension(fileNameOf(label.addedFor))).slice(0, 100) };
    const template = entryNames || "[dir]/[name]";
    // Without `[name]`, only a hash can tell files apart.
    for (let turn = 1;; turn++) {
      const pattern = fill(template, { dir, name: turn === 1 ? name : name + turn, extension });
      if (this.#take(pattern) || !template.includes("[name]")) return pattern;
    }
  }

  forAsset(module: Module): Pattern {
    const { assetNames, preserveModules } = this.#config.options;
    const extension = harmless(extname(withoutQuery(module.identity)));
    const { dir, name } = this.#partsOf(module);
    if (!preserveModules) return fill(assetNames || "[name]-[hash]", { dir, name, extension });
    const template = assetNames || (hasPlace(module) ? "[dir]/[name]" : `${VIRTUAL}/[name]-[hash]`);
    return fill(template, { dir: outOfPackages(dir), name, extension });
  }

  /** Says whether the path was free. */
  #take(pattern: Pattern): boolean {
    const { size } = this.#taken;
    return this.#taken.add(pattern.join("\0").toLowerCase()).size > size;
  }

  /** What is not code keeps its extension, so that "logo.png" and "logo.js" do not meet. */
  #preservedPartsOf(module: Module): Omit<NameParts, "extension"> {
    const { identity } = module;
    const file = harmless(fileNameOf(identity.url || withoutQuery(identity)));
    const name = isScriptLoader(loaderOfModule(module)) ? withoutExtension(file) : file;
    if (!hasPlace(module)) return { dir: VIRTUAL, name: name.slice(0, 100) };
    return { dir: outOfPackages(harmless(this.#dirOf(identity.path))), name };
  }

  #partsOf(module: Module): Omit<NameParts, "extension"> {
    const { identity } = module;
    const dir = hasPlace(module) ? harmless(this.#dirOf(identity.path)) : "";
    return { dir, name: harmless(withoutExtension(fileNameOf(identity.url || withoutQuery(identity)))).slice(0, 100) };
  }

  #dirOf(path: string): string {
    return wayDown(this.#outbase, dirname(path));
  }
}

/** A path as a URL that means the same file. */
export function pathAsUrl(path: string): string {
  return path.replace(/[%#?]/g, encodeURIComponent);
}

/** The path on disk from the output at `from` to the one at `to`, as `require` takes it. */
export function pathBetween({ outdir }: Config, from: string, to: string): string {
  const way = relativePath(dirname(join(outdir, from)), join(outdir, to));
  return way.startsWith("../") ? way : `./${way}`;
}

/** How the output at `from` names the one at `to`. Both are paths from `outdir`. */
export function urlBetween(config: Config, from: string, to: string): string {
  const { publicPath } = config.options;
  return publicPath ? publicPath.replace(/\/?$/, "/") + pathAsUrl(to) : pathAsUrl(pathBetween(config, from, to));
}

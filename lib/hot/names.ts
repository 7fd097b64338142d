// Names that stay the same from one build to the next, so that a page can be told what has changed.
import type { Config } from "../builder/config.ts";
import type { Entry, Module } from "../builder/graph.ts";
import { nameOf } from "../builder/module_names.ts";
import { Namer, type Pattern } from "../builder/output/names.ts";

/** The folder of the outputs that stand for no source. */
export const HOT_FOLDER = "_hot";

export const PACKAGES_FILE = `${HOT_FOLDER}/packages.js`;
export const DEFINITIONS_FILE = `${HOT_FOLDER}/modules.js`;
export const RUNTIME_FILE = `${HOT_FOLDER}/runtime.js`;

/** What the page knows a module by. For a plain file it is the path from the working directory. */
export function idOf(config: Config, { identity }: Module): string {
  const { namespace, suffix, attributes, loader } = identity;
  const traits = [namespace === "" ? suffix : "", loader ?? "", ...Object.entries(attributes).flat()];
  return [nameOf(config, identity, "metafile"), ...traits.filter((trait) => trait !== "")].join(" ");
}

/** Names what a page loads after its source, with no hash. */
export class HotNamer extends Namer {
  readonly #config: Config;

  constructor(config: Config, entries: readonly Entry[]) {
    super(config, entries);
    this.#config = config;
  }

  override forEntry(entry: Entry, extension: string, isSibling = false): Pattern {
    if (entry.name === PACKAGES_FILE) return [PACKAGES_FILE];
    return [super.forEntry(entry, extension, isSibling).join("hot")];
  }

  override forChunk(module: Module | null, extension: string): Pattern {
    if (module === null) return super.forChunk(module, extension);
    const steps = idOf(this.#config, module).split("/").filter((step) => step !== "");
    const path = steps.map((step) => step.replace(/^\.+$|[^\p{L}\p{N}.@+-]+/gu, "_")).join("/");
    return [extension === ".css" && path.endsWith(extension) ? path : path + extension];
  }
}

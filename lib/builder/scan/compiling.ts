// Reads and compiles one module of a scan. What goes wrong becomes a message of that module.
import { checkSize } from "../../diagnostics/limits.ts";
import { Refusal } from "../../diagnostics/messages.ts";
import { join } from "../../host/path.ts";
import { isScriptLoader } from "../../options/loaders.ts";
import type { CompileJob } from "../../pipeline/object_types.ts";
import type { FileFacts } from "../../resolve/types.ts";
import type { Module } from "../graph.ts";
import { nameOf } from "../module_names.ts";
import { type Steps, wait } from "../../algorithms/steps.ts";
import type { Discovery } from "./discovery.ts";
import { settingsFor } from "./file_settings.ts";
import { findInputMap } from "./input_maps.ts";
import { loadContents, type Loaded } from "./loading.ts";
import { unitFor } from "./units.ts";

const NO_PRELUDE: readonly string[] = [];

/** A module that is no file, `stdin` included, follows only the configuration that the options give. */
function factsOf({ session, provided }: Discovery, module: Module, contents: string | Uint8Array): FileFacts | null {
  const { resolver, config } = session;
  if (module.identity.namespace === "file" && !provided.has(module)) {
    return resolver.factsOf(module.identity.path, contents);
  }
  if (!config.options.tsconfig && !config.options.tsconfigRaw) return null;
  const { compilerOptions } = resolver.factsOf(join(config.workingDirectory, "module"));
  return { compilerOptions, moduleType: "unknown", sideEffects: true };
}

/** Whether it is somebody else's, and may be left out while none of its exports is used. */
export function isDroppable({ session, provided }: Discovery, module: Module): boolean {
  const { bundle, treeShaking, ignoreAnnotations } = session.config.settings;
  const { namespace, path } = module.identity;
  if (!bundle || !treeShaking || ignoreAnnotations || namespace !== "file" || provided.has(module)) return false;
  return session.resolver.installedPackageOf(path) !== null &&
    !(module.sideEffects ?? session.resolver.factsOf(path).sideEffects);
}

function noteFailure({ session }: Discovery, module: Module, thrown: unknown): void {
  if (!(thrown instanceof Refusal) || session.pool.isBroken) throw thrown;
  for (const message of thrown.messages) module.loadMessages.push(message);
}

/** Null after an error. */
export function* readModule(discovery: Discovery, module: Module): Steps<Loaded | null> {
  try {
    return discovery.provided.get(module) ?? (yield* wait(loadContents(discovery.session, module)));
  } catch (thrown) {
    noteFailure(discovery, module, thrown);
    return null;
  }
}

/** Sets the module's `unit`. */
export function* compileModule(
  discovery: Discovery,
  module: Module,
  loaded: Loaded,
  { prelude = NO_PRELUDE, isUnused = false }: Partial<Pick<CompileJob, "prelude" | "isUnused">> = {},
): Steps<void> {
  const { session } = discovery;
  const { contents, loader } = loaded;
  module.resolveDir = loaded.resolveDir;
  module.pluginData = loaded.pluginData;
  try {
    const facts = factsOf(discovery, module, contents);
    module.sideEffectsByPackage = facts?.sideEffects ?? true;
    const role = discovery.roles.get(module) ?? "source";
    const settings = settingsFor(session, {
      path: module.identity.path,
      loader,
      role,
      facts,
      isRemote: module.identity.url !== "",
    });
    const path = nameOf(session.config, module.identity, "log");
    checkSize(path, contents);
    module.unit = yield* unitFor(session, module, {
      path,
      contents,
      settings,
      prelude: isScriptLoader(loader) ? prelude : NO_PRELUDE,
      isUnused,
      wantsSurface: session.config.options.metafile,
    });
    module.inputMap = isUnused ? null : findInputMap(session, module);
    // A stylesheet is printed by code that cannot wait.
    if (module.inputMap !== null && module.unit.script === null) yield* wait(session.pool.load(["parseInputMap"]));
  } catch (thrown) {
    noteFailure(discovery, module, thrown);
  }
}

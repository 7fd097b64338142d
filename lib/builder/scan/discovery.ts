import type { ImportRecord } from "../../linkage/summary.ts";
import { type Identity, keyOf, type Module, type Target } from "../graph.ts";
import type { Session } from "../session.ts";
import type { Role } from "./file_settings.ts";
import type { Loaded } from "./loading.ts";
import type { Answer } from "./resolving.ts";

/** The modules that one scan has met. */
export class Discovery {
  readonly session: Session;
  /** In the order in which they were met, which depends on timing. */
  readonly modules: Module[] = [];
  /** What each specifier of an injection stands for. */
  readonly injected: Map<string, Target> = new Map();
  /** The contents of the modules that are not loaded from anywhere. */
  readonly provided: Map<Module, Loaded> = new Map();
  /** Of the modules that are not plain sources. */
  readonly roles: Map<Module, Role> = new Map();
  /** The file that each of these imports would lead to if it were a `require`. */
  readonly requiredCopies: Map<Module, Map<ImportRecord, string>> = new Map();
  /** The keys of the entry points. */
  readonly entryKeys: Set<string> = new Set();
  readonly #byKey = new Map<string, Module>();

  constructor(session: Session) {
    this.session = session;
  }

  find({ identity, sideEffects, pluginData }: Answer & { kind: "module" }): Module {
    const key = this.#keyOf(identity);
    let module = this.#byKey.get(key);
    if (module === undefined) {
      module = {
        key,
        identity,
        sideEffects,
        sideEffectsByPackage: true,
        pluginData,
        resolveDir: "",
        unit: null,
        inputMap: null,
        targets: [],
        loadedTargets: [],
        loadMessages: [],
        importMessages: [],
      };
      this.#byKey.set(key, module);
      this.modules.push(module);
    } else if (sideEffects !== module.sideEffects) {
      // Importers disagree. The more careful word stands, whichever came first.
      module.sideEffects = sideEffects === true || module.sideEffects === true ? true : undefined;
    }
    return module;
  }

  provide(identity: Identity, loaded: Loaded, role: Role): Module {
    const module = this.find({ kind: "module", identity });
    this.provided.set(module, loaded);
    this.roles.set(module, role);
    return module;
  }

  /** A file is one module however its path is spelled. The identity keeps the spelling, which a plugin may look for. */
  #keyOf(identity: Identity): string {
    const key = keyOf(identity);
    if (identity.namespace !== "file" || identity.url !== "" || this.#byKey.has(key)) return key;
    const path = this.session.files.spelling(identity.path);
    return path === identity.path ? key : keyOf({ ...identity, path });
  }
}

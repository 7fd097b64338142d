// The code that a page cannot replace is linked as in any bundle, behind a table from which the page runs each package
// when its turn comes:
//
//   export default { "node_modules/a/index.js": { load: () => require("<the names that are asked of a>"), … } };
import type { Steps } from "../algorithms/steps.ts";
import { closure } from "../algorithms/traverse.ts";
import { identityOf, isModule, loaderOfModule, type Module, type Target } from "../builder/graph.ts";
import { settingsFor } from "../builder/scan/file_settings.ts";
import { generatedUnit } from "../builder/scan/units.ts";
import type { Session } from "../builder/session.ts";
import { exportOf } from "../link/bind/bind.ts";
import type { Module as Vertex } from "../link/model.ts";
import type { ImportRecord } from "../linkage/summary.ts";
import { idOf } from "./names.ts";
import type { Survey } from "./survey.ts";

/** What the replaceable modules ask of one that is not. */
interface Wish {
  readonly target: Target;
  readonly attributes: ImportRecord["attributes"];
  /** Null is the whole namespace. */
  names: Set<string> | null;
}

/** Code of ours, in which each path is the index of a target. */
export interface Glue {
  readonly code: string;
  readonly targets: readonly (Target | Glue)[];
}

export function isImportedAtRunTime(target: Target): boolean {
  return !isModule(target) || loaderOfModule(target) === "copy";
}

export class PackageTable {
  /** The scripts that replaceable modules name by URL. */
  readonly workers: Set<Module> = new Set();
  readonly #wishes = new Map<string, Wish>();
  readonly #survey: Survey;
  /** The modules that wait for a top-level await, once that has been asked. */
  #waiting: ReadonlySet<Vertex> | undefined;
  /** The modules that have all their exports loaded, whoever asks. */
  readonly #whole: ReadonlySet<Module>;

  constructor(survey: Survey, whole: ReadonlySet<Module>) {
    this.#survey = survey;
    this.#whole = whole;
  }

  /** Whether an import that asks for no name leaves the module out. */
  isDroppable(target: Target): boolean {
    return !isImportedAtRunTime(target) && !this.#whole.has(target as Module);
  }

  /** Those of `names` that are no types. */
  exportsAmong(target: Target, names: readonly string[]): string[] {
    const { binder, vertexOf } = this.#survey;
    return names.filter((name) => typeof exportOf(binder, vertexOf(target as Module), name) !== "string");
  }

  /** Gives the target's id. */
  add(target: Target, names: readonly string[] | null, attributes: Wish["attributes"] = {}): string {
    const id = isModule(target)
      ? idOf(this.#survey.workshop.run.session.config, target)
      : `external ${target.external} ${JSON.stringify(attributes)}`;
    const wish = this.#wishes.get(id) ?? { target, attributes, names: new Set<string>() };
    this.#wishes.set(id, wish);
    if (names === null || !this.isDroppable(target)) wish.names = null;
    else for (const name of names) wish.names?.add(name);
    return id;
  }

  /** The module whose default export is the table. */
  glue(): Glue {
    const wishes = [...this.#wishes].sort(([first], [second]) => first < second ? -1 : 1);
    const rows = wishes.map(([id, wish], index) => `  [${JSON.stringify(id)}, ${this.#row(wish, index)}],\n`);
    const urls = Array.from(this.workers, (_, index) => `new URL("./${wishes.length + index}", import.meta.url)`);
    return {
      code: `export default new Map([\n${rows.join("")}]);\nexport const workers = () => [${urls.join(", ")}];\n`,
      targets: [
        ...wishes.map(([, wish]) => this.#isCommonJs(wish) ? wish.target : this.#facade(wish)),
        ...this.workers,
      ],
    };
  }

  #isCommonJs({ target }: Wish): boolean {
    return !isImportedAtRunTime(target) && this.#survey.vertexOf(target as Module).kind === "cjs";
  }

  #row(wish: Wish, index: number): string {
    if (this.#isCommonJs(wish)) return `{ isCommonJs: true, names: null, load: () => require("./${index}") }`;
    const awaits = !isImportedAtRunTime(wish.target) && this.#waits(wish.target as Module);
    const names = JSON.stringify(wish.names && [...wish.names].sort());
    return `{ awaits: ${awaits}, names: ${names}, load: () => ${awaits ? "import" : "require"}("./${index}") }`;
  }

  #waits(module: Module): boolean {
    const { binder, vertexOf } = this.#survey;
    this.#waiting ??= closure(
      binder.graph.modules.filter(({ summary }) => summary.hasTopLevelAwait),
      ({ importers }) => importers,
    );
    return this.#waiting.has(vertexOf(module));
  }

  /** A module that passes on just what is asked for, so that tree shaking drops the rest. */
  #facade({ target, attributes, names }: Wish): Glue {
    const hasAttributes = isImportedAtRunTime(target) && Object.keys(attributes).length > 0;
    const source = `"./0"${hasAttributes ? ` with ${JSON.stringify(attributes)}` : ""}`;
    const code = names === null
      ? `import * as namespace from ${source}; export { namespace };`
      : [...names].sort().map((name, index) => `export { ${spelled(name)} as name${index} } from ${source};`).join(
        "\n",
      );
    return { code: code || "export {};", targets: [target] };
  }
}

function spelled(name: string): string {
  return /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
}

function* moduleOf(session: Session, path: string, code: string, targets: readonly Target[]): Steps<Module> {
  const key = `\0${path}`;
  const settings = settingsFor(session, { path: "", loader: "js", role: "generated", facts: null });
  const unit = yield* generatedUnit(session, key, { path, contents: code, settings, prelude: [] });
  const byRecord = unit.imports.map((record) => targets[Number(record.path.slice("./".length))]);
  return {
    key,
    identity: identityOf("", path),
    sideEffects: true,
    sideEffectsByPackage: true,
    pluginData: undefined,
    resolveDir: "",
    unit,
    inputMap: null,
    targets: byRecord,
    loadedTargets: byRecord,
    loadMessages: [],
    importMessages: [],
  };
}

export function isGlue(target: Target | Glue): target is Glue {
  return "code" in target;
}

/** Compiles the table and its facades. The table comes last. */
export function* compileGlue(session: Session, table: Glue): Steps<Module[]> {
  const facades: Module[] = [];
  const targets: Target[] = [];
  for (const target of table.targets) {
    if (!isGlue(target)) {
      targets.push(target);
      continue;
    }
    const facade = yield* moduleOf(session, `<package ${targets.length}>`, target.code, target.targets as Target[]);
    facades.push(facade);
    targets.push(facade);
  }
  return [...facades, yield* moduleOf(session, "<packages>", table.code, targets)];
}

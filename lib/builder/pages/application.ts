// All that a build with a page has and others lack. It is loaded on demand, and made anew for each build.
import { sameData } from "../../algorithms/same_data.ts";
import type { Diagnostic, Note } from "../../diagnostics/messages.ts";
import { GLOB_PREFIX } from "../../linkage/glob_import.ts";
import type { ImportRecord } from "../../linkage/summary.ts";
import type { Settings } from "../../options/settings.ts";
import { relativePath } from "../config.ts";
import type { Module, Target } from "../graph.ts";
import type { OnResolveArgs } from "../plugins/types.ts";
import type { Discovery } from "../scan/discovery.ts";
import { type Answer, askUsualResolver } from "../scan/resolving.ts";
import { report, type Run, type Session } from "../session.ts";
import { unsupportedFeatures } from "./advice.ts";
import { environmentDefinitions } from "./environment.ts";
import { globModule } from "./globs.ts";
import { byImportMap, type ImportMap, importMapOf, unfollowedImportMaps } from "./import_maps.ts";
import { installAdvice } from "./installing.ts";
import { jsxLibraryOf } from "./jsx.ts";
import { fileFromRoot, fromRoot, isFromRoot, type Places, placesOf, publicFileAt, publicUrl } from "./places.ts";
import { queriedModule } from "./queries.ts";

export class Application {
  readonly places: Places;
  /** What the project's files add to the settings of the options. */
  readonly settings: Pick<Settings, "define" | "page">;
  readonly #session: Session;
  #importMaps: readonly ImportMap[] = [];
  /** Where the one import of a module that we have written leads. */
  readonly #soleTargets = new Map<Module, Module>();

  constructor(run: Run) {
    const { session } = run;
    const messages: Diagnostic[] = [];
    this.#session = session;
    this.places = placesOf(session, messages);
    this.settings = {
      define: environmentDefinitions(session, this.places.root, messages),
      page: { ...session.config.settings.page!, jsxLibrary: jsxLibraryOf(session, this.places.root) },
    };
    report(run, messages);
    // A module is compiled again when its settings are other ones.
    if (!sameData(this.settings, session.application?.settings)) session.fileSettings.clear();
  }

  /** Call it before any import of a script is resolved. */
  readImportMaps(pages: readonly Module[]): void {
    this.#importMaps = pages.map(importMapOf).filter(({ scopes }) => scopes.length > 0);
  }

  /** Takes the resolver's place. */
  answerTo(question: OnResolveArgs): Answer {
    const usual = askUsualResolver(this.#session, question);
    // A name that is marked as external stays as it is, for the browser to look up in the import map.
    if (usual.kind === "external" && !URL.canParse(question.path)) return usual;
    const mapped = byImportMap(this.#session, this.places, this.#importMaps, question);
    if (mapped !== null || question.kind === "entry-point" || !isFromRoot(question.path)) return mapped ?? usual;
    return fromRoot(this.#session, this.places, question) ?? usual;
  }

  /** The target of a record that is not resolved as a path is; undefined for any other. */
  specialTarget(discovery: Discovery, importer: Module, record: ImportRecord): Target | undefined {
    if (record.path.startsWith(GLOB_PREFIX)) return globModule(discovery, this.places, importer, record);
    return this.#soleTargets.get(importer);
  }

  /** The module that an import gets, given its query. It throws a `Refusal` for a query that cannot be served. */
  moduleFor(discovery: Discovery, answer: Answer & { kind: "module" }): Module {
    return queriedModule(discovery, answer, this.#soleTargets);
  }

  /** The file that a path from the root names for a module, or null. */
  fileAt({ resolveDir }: Module, url: string): string | null {
    return fileFromRoot(this.#session, this.places, resolveDir, url);
  }

  /** What stands on a page for a URL that names a file of `public/`; null for any other URL. */
  publicUrlOn({ resolveDir }: Module, url: string): string | null {
    const rooted = isFromRoot(url) ? url : `/${relativePath(this.places.root, resolveDir) || "."}/${url}`;
    if (publicFileAt(this.places, rooted) === null) return null;
    return isFromRoot(url) ? publicUrl(this.#session, url) : url;
  }

  /** What to say of an import that leads nowhere. */
  adviceOn(importer: Module, record: ImportRecord): Note[] {
    return installAdvice(this.#session, importer, record);
  }

  /** The warnings that take the whole graph. */
  review(modules: readonly Module[]): Diagnostic[] {
    return [
      ...unsupportedFeatures(this.#session, this.places, modules),
      ...unfollowedImportMaps(this.places, this.#importMaps, modules),
    ];
  }
}

// Keeps whole builds. While nothing that a build saw has changed, its outputs stand, and no module need be looked into.
import { Rope } from "../algorithms/rope.ts";
import type { Steps } from "../algorithms/steps.ts";
import type { Diagnostic } from "../diagnostics/messages.ts";
import { createFileView } from "../host/file_view.ts";
import { type Observations, stillHold } from "../host/observations.ts";
import { isAbsolute } from "../host/path.ts";
import { variableIfAllowed } from "../host/runtime.ts";
import { decodeEntry, encodeEntry } from "./entries.ts";
import { keyText } from "./keys.ts";
import { fileName, type Store } from "./store.ts";

/** They say where Deno's cache and the user's `.npmrc` are. */
const HOME_VARIABLES = ["HOME", "USERPROFILE", "XDG_CACHE_HOME", "LOCALAPPDATA"];

export interface StoredFile {
  readonly path: string;
  readonly contents: Rope;
}

/** What a build that succeeded gave. All but the files' contents is JSON. */
export interface StoredBuild<File extends StoredFile, Rest> {
  readonly files: readonly File[];
  readonly messages: readonly Diagnostic[];
  readonly rest: Rest;
}

interface Inputs {
  readonly ownCode: string;
  readonly observations: Observations;
  /** Where the outputs really went. A new link on the way there could lead to an input. */
  readonly destinations: readonly string[];
  readonly paths: readonly string[];
  /** Ties the two files of a build together, since another build may replace either. */
  readonly token: string;
}

function destinationsOf(paths: readonly string[]): string[] {
  const { realPath } = createFileView({ tracking: false });
  return paths.map((path) => isAbsolute(path) ? realPath(path) : path);
}

/** The place of one set of options in the cache. */
export class BuildSlot<File extends StoredFile, Rest> {
  /** Whether it held a build whose inputs have changed since. */
  wasOutdated = false;
  readonly #store: Store;
  readonly #ownCode: string;
  readonly #digest: string;

  constructor(store: Store, ownCode: string, keyDigest: string) {
    this.#store = store;
    this.#ownCode = ownCode;
    this.#digest = keyDigest;
  }

  /** Null for options that are not plain data, and for browserslist, which reads what the session's view does not see. */
  static keyOf(options: { readonly target?: unknown }, workingDirectory: string): string | null {
    try {
      if (/browserslist/i.test(String(options.target))) return null;
      return keyText([options, workingDirectory, HOME_VARIABLES.map(variableIfAllowed)]);
    } catch {
      return null;
    }
  }

  *read(): Steps<StoredBuild<File, Rest> | null> {
    const stored = yield* this.#store.readLightly(fileName("build", this.#digest));
    const inputs = stored && decodeEntry<Inputs>(stored).data;
    if (inputs?.ownCode !== this.#ownCode) return null;
    this.wasOutdated = !stillHold(inputs.observations);
    if (this.wasOutdated) return null;
    if (destinationsOf(inputs.paths).some((path, index) => path !== inputs.destinations[index])) return null;
    const outputs = yield* this.#store.readLightly(fileName("outputs", this.#digest));
    if (outputs === null) return null;
    const { data: { token, build }, blobs } = decodeEntry<{ token: string; build: StoredBuild<File, Rest> }>(outputs);
    if (token !== inputs.token) return null;
    return { ...build, files: build.files.map((file, index) => ({ ...file, contents: new Rope([blobs[index]]) })) };
  }

  write(build: StoredBuild<File, Rest>, observations: Observations): void {
    const token = `${Date.now()} ${Math.random()}`;
    const paths = build.files.map(({ path }) => path);
    const files = build.files.map((file) => ({ ...file, contents: null }));
    const blobs = build.files.map(({ contents }) => contents.pieces);
    const inputs: Inputs = { ownCode: this.#ownCode, observations, destinations: destinationsOf(paths), paths, token };
    this.#store.write(fileName("outputs", this.#digest), encodeEntry({ token, build: { ...build, files } }, blobs));
    this.#store.write(fileName("build", this.#digest), encodeEntry(inputs, []));
    this.#store.trim();
  }
}

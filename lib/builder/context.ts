// Builds again and again in one session: on request, on a change, or for a server.
import { failure } from "../diagnostics/outcome.ts";
import { writeStderr } from "../host/terminal.ts";
import { logSettings } from "../options/common.ts";
import { createRun, type Finished, runBuild } from "./build.ts";
import { shownPath } from "./config.ts";
import { isTalkative } from "./reporter.ts";
import type { BuildResult } from "./results.ts";
import type { Run, Session } from "./session.ts";
import type { Site, SiteBuild } from "./site.ts";
import { start } from "../algorithms/steps.ts";

export function resultOrThrow({ result }: Finished): BuildResult {
  if (result.errors.length > 0) throw failure("Build", result);
  return result;
}

function asSiteBuild({ result, outputFiles }: Finished): SiteBuild {
  return { files: result.errors.length > 0 ? [] : outputFiles, errors: result.errors };
}

/** Runs one build at a time. */
export class Builder implements Site {
  readonly outdir: string;
  readonly publicPath: string;
  readonly workingDirectory: string;
  readonly session: Session;
  readonly #listeners = new Set<(build: SiteBuild) => void>();
  #active: { readonly run: Run; readonly done: Promise<Finished> } | null = null;
  /** What those who ask for fresh output during a build will share. */
  #next: Promise<Finished> | null = null;
  #latest: Finished | null = null;
  #reconfigure: (() => void) | null = null;

  constructor(session: Session) {
    const { config } = session;
    this.session = session;
    this.outdir = config.isToStdout ? "" : config.outdir;
    this.publicPath = config.options.publicPath ?? "";
    this.workingDirectory = config.workingDirectory;
  }

  /** Joins the build that is under way, or starts one. */
  rebuild(): Promise<Finished> {
    if (this.#active !== null) return this.#active.done;
    this.#reconfigure?.();
    this.#reconfigure = null;
    const run = createRun(this.session);
    const done = Promise.resolve().then(() => start(runBuild(run))).finally(() => this.#active = null).then(
      (finished) => {
        this.#latest = run.isCancelled ? null : finished;
        for (const listener of this.#listeners) listener(asSiteBuild(finished));
        return finished;
      },
    );
    this.#active = { run, done };
    return done;
  }

  /** A path that has changed since the last build; null also while a build is under way. */
  hasChanged(suspects?: readonly string[]): string | null {
    return this.#active === null ? this.session.files.hasChanged(suspects) : null;
  }

  reconfigure(change: () => void): void {
    this.#reconfigure = change;
  }

  async rebuildFor(changedPath: string): Promise<void> {
    const cause = changedPath === "" ? "" : `, since "${shownPath(this.session.config, changedPath, "log")}" changed`;
    // Editors know that a build is under way, and that it is over, by the first three words of these lines.
    this.log(`[watch] build started${cause}`);
    const { result } = await this.rebuild();
    this.log(`[watch] build finished${result.errors.length > 0 ? " with errors" : ""}; watching for changes`);
  }

  current(): Promise<SiteBuild> {
    // A build that is under way may have read a file before it changed. Requests that arrive together share one look.
    this.#next ??= this.idle().then(() => {
      this.#next = null;
      return this.#isFresh() ? this.#latest! : this.rebuild();
    });
    return this.#next.then(asSiteBuild);
  }

  subscribe(listener: (build: SiteBuild) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  log(text: string): void {
    if (isTalkative(logSettings(this.session.config.options))) writeStderr(text + "\n");
  }

  cancel(): Promise<void> {
    if (this.#active !== null) this.#active.run.isCancelled = true;
    return this.idle();
  }

  async idle(): Promise<void> {
    // Whoever started the build hears of its failure.
    await this.#active?.done.catch(() => {});
  }

  /** Plugins may read what we cannot see, so with any of them only a new build is sure to be fresh. */
  #isFresh(): boolean {
    const { onStart, onResolve, onLoad, onTransform } = this.session.hooks;
    const hasPlugins = [onStart, onResolve, onLoad, onTransform].some((hooks) => hooks.length > 0);
    const isSettled = this.#latest !== null && this.#active === null && this.#reconfigure === null;
    return isSettled && !hasPlugins && this.hasChanged() === null;
  }
}

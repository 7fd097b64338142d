import type { Message } from "../diagnostics/messages.ts";
import type { OutputFile } from "./results.ts";
import type { Session } from "./session.ts";

/** A finished build, as a server sees it. It has no files when it has errors. */
export interface SiteBuild {
  readonly files: readonly OutputFile[];
  readonly errors: Message[];
}

/** What a server needs of a context. */
export interface Site {
  /** Absolute; "" when the build has no output path. */
  readonly outdir: string;
  readonly publicPath: string;
  readonly workingDirectory: string;
  readonly session: Session;
  /** Calls `change` before the next build, and no longer takes an earlier one for current. */
  reconfigure(change: () => void): void;
  /** A build of the files as they are at the time of the call. It never rejects. */
  current(): Promise<SiteBuild>;
  /** Waits for the build that is under way. */
  idle(): Promise<void>;
  /** Calls `listener` after each build, until the function that it returns is called. */
  subscribe(listener: (build: SiteBuild) => void): () => void;
  /** Prints a line, if the log level is "info" or lower. */
  log(text: string): void;
}

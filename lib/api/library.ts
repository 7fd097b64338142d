import { analyzeMetafile, analyzeMetafileSync } from "./analyze.ts";
import { build } from "./build.ts";
import { buildSync } from "./build_sync.ts";
import { context } from "./context.ts";
import { initialize, stop, version } from "./lifecycle.ts";
import { formatMessages, formatMessagesSync } from "./messages.ts";
import { transform, transformSync } from "./transform.ts";

/** The functions that esbuild has too, as one object. */
export interface Library {
  /** See {@link analyzeMetafile}. */
  analyzeMetafile: typeof analyzeMetafile;
  /** See {@link analyzeMetafileSync}. */
  analyzeMetafileSync: typeof analyzeMetafileSync;
  /** See {@link build}. */
  build: typeof build;
  /** See {@link buildSync}. */
  buildSync: typeof buildSync;
  /** See {@link context}. */
  context: typeof context;
  /** See {@link formatMessages}. */
  formatMessages: typeof formatMessages;
  /** See {@link formatMessagesSync}. */
  formatMessagesSync: typeof formatMessagesSync;
  /** See {@link initialize}. */
  initialize: typeof initialize;
  /** See {@link stop}. */
  stop: typeof stop;
  /** See {@link transform}. */
  transform: typeof transform;
  /** See {@link transformSync}. */
  transformSync: typeof transformSync;
  /** See {@link version}. */
  version: string;
}

/** The default export, for `import esbuild from "@x/bundler"`. */
export const library: Library = {
  analyzeMetafile,
  analyzeMetafileSync,
  build,
  buildSync,
  context,
  formatMessages,
  formatMessagesSync,
  initialize,
  stop,
  transform,
  transformSync,
  version,
};

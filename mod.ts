/**
 * A JavaScript, TypeScript and CSS bundler and minifier with esbuild's API, and an immutable tree that is yours to
 * read and change.
 *
 * ```ts
 * import { transform } from "@x/bundler";
 *
 * const { code } = await transform("const answer: number = 42", { loader: "ts" });
 * ```
 *
 * @module
 */
export { analyzeMetafile, type AnalyzeMetafileOptions, analyzeMetafileSync } from "./lib/api/analyze.ts";
export { build } from "./lib/api/build.ts";
export { buildSync } from "./lib/api/build_sync.ts";
export { type BuildContext, context, type WatchOptions } from "./lib/api/context.ts";
export { type Library, library as default } from "./lib/api/library.ts";
export { initialize, type InitializeOptions, stop, version } from "./lib/api/lifecycle.ts";
export { formatMessages, type FormatMessagesOptions, formatMessagesSync } from "./lib/api/messages.ts";
export { transform, transformSync } from "./lib/api/transform.ts";
export type * from "./lib/api/types.ts";
export type * from "./lib/builder/plugins/types.ts";
export type * from "./lib/builder/results.ts";
export type * from "./lib/serve/types.ts";
export * from "./lib/core/exports.ts";

/**
 * The stages, the tree API and `transform`, with nothing that touches a disk, a terminal or a thread. It runs
 * wherever JavaScript does.
 *
 * @module
 */
export * from "./lib/core/exports.ts";
export { transform, transformSync } from "./lib/core/transform.ts";

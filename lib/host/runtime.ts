// The runtime that this is, and what it allows.
import type NodeProcess from "node:process";

declare const process: typeof NodeProcess;

/** Engines differ in the characters that they take for letters, and so may their outputs. */
export function engineName(): string {
  if (typeof Deno !== "undefined") return `v8 ${Deno.version.v8}`;
  return process.versions.bun === undefined ? `v8 ${process.versions.v8}` : `bun ${process.versions.bun}`;
}

/** Whether it may do that without asking the user. Under Node, a call that is not allowed just fails. */
export function isAllowed(action: "read" | "write", path: string): boolean {
  return typeof Deno === "undefined" || Deno.permissions.querySync({ name: action, path }).state === "granted";
}

/** An environment variable that is not worth asking the user for. */
export function variableIfAllowed(variable: string): string | undefined {
  if (typeof Deno === "undefined") return process.env[variable];
  return Deno.permissions.querySync({ name: "env", variable }).state === "granted" ? Deno.env.get(variable) : undefined;
}

/** When this thread started, as a file's times count. */
export function startTime(): number {
  return performance.timeOrigin;
}

/** The folder in which programs keep their caches for this user, if that is known without asking. */
export function userCacheFolder(): string | undefined {
  const system = typeof Deno === "undefined" ? process.platform : Deno.build.os;
  if (system === "win32" || system === "windows") return variableIfAllowed("LOCALAPPDATA") || undefined;
  const home = variableIfAllowed("HOME");
  const chosen = variableIfAllowed("XDG_CACHE_HOME");
  // A relative one is invalid, and would put the cache in the project.
  return chosen?.startsWith("/") ? chosen : (home && `${home}/${system === "darwin" ? "Library/Caches" : ".cache"}`);
}

// Services of the runtime that few builds need. Each module is loaded at its first use, to keep start-up short.
import type NodeProcess from "node:process";
import { join, SEPARATOR } from "./path.ts";
import { environmentVariable } from "./terminal.ts";

declare const process: typeof NodeProcess;

const IS_WINDOWS = SEPARATOR === "\\";

export function sha256Hex(data: string | Uint8Array): string {
  return process.getBuiltinModule("node:crypto").createHash("sha256").update(data).digest("hex");
}

/** Throws when the data is broken or would grow past `limit` bytes. */
export function inflate(bytes: Uint8Array, limit: number): Uint8Array {
  return new Uint8Array(process.getBuiltinModule("node:zlib").inflateRawSync(bytes, { maxOutputLength: limit || 1 }));
}

/** Every Deno project needs this one, and `node:url` is slow to load there. */
export function toFileUrl(path: string): string {
  if (IS_WINDOWS) return process.getBuiltinModule("node:url").pathToFileURL(path, { windows: true }).href;
  return new URL(`file://${path.replace(/[%?#\\\s]/g, encodeURIComponent)}`).href;
}

/** Null for a URL that names no local path. */
export function fromFileUrl(text: string): string | null {
  try {
    if (IS_WINDOWS) return process.getBuiltinModule("node:url").fileURLToPath(text, { windows: true });
    const { protocol, host, pathname } = new URL(text);
    return protocol === "file:" && host === "" && !/%2f|%00/i.test(pathname) ? decodeURIComponent(pathname) : null;
  } catch {
    return null;
  }
}

export function homeDirectory(): string | undefined {
  return environmentVariable(IS_WINDOWS ? "USERPROFILE" : "HOME");
}

/** The folder in which programs keep their caches for this user. */
export function cacheDirectory(): string | undefined {
  const chosen = environmentVariable(IS_WINDOWS ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
  const home = homeDirectory();
  return chosen || (home && join(home, process.platform === "darwin" ? "Library/Caches" : ".cache"));
}

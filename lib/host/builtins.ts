// Services of the runtime that few builds need. Each module is loaded at its first use, to keep start-up short.
import process from "node:process";
import { environmentVariable } from "./files.ts";
import { join } from "./path.ts";

export function sha256Hex(text: string): string {
  return process.getBuiltinModule("node:crypto").createHash("sha256").update(text).digest("hex");
}

/** Throws when the data is broken or would grow past `limit` bytes. */
export function inflate(bytes: Uint8Array, limit: number): Uint8Array {
  return new Uint8Array(process.getBuiltinModule("node:zlib").inflateRawSync(bytes, { maxOutputLength: limit || 1 }));
}

export function toFileUrl(path: string): string {
  return process.getBuiltinModule("node:url").pathToFileURL(path).href;
}

/** Null for a URL that names no local path. */
export function fromFileUrl(url: string): string | null {
  try {
    return process.getBuiltinModule("node:url").fileURLToPath(url);
  } catch {
    return null;
  }
}

export function homeDirectory(): string | undefined {
  return environmentVariable(process.platform === "win32" ? "USERPROFILE" : "HOME");
}

/** The folder in which programs keep their caches for this user. */
export function cacheDirectory(): string | undefined {
  const chosen = environmentVariable(process.platform === "win32" ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
  const home = homeDirectory();
  return chosen ?? (home && join(home, process.platform === "darwin" ? "Library/Caches" : ".cache"));
}

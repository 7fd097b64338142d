// Keeps the cache under its size. Only files with our names are ever removed, since the folder may hold others.
import { codeOf, disk, statusOrNull } from "../host/disk.ts";
import { join } from "../host/path.ts";
import { variableIfAllowed } from "../host/runtime.ts";

const OUR_FILE = /^(?:[0-9a-f]{40}\.(?:objects|build|outputs|module|code)(?:\.\w*\.tmp)?|x-bundler\.written)$/;
/** Holds how many bytes have been written since the last trimming. A count that is lost only puts the next one off. */
const TALLY = "x-bundler.written";
const MEGABYTE = 1e6;
const DEFAULT_LIMIT = 1000;
/** Trimming leaves this share of the limit free, and is done again once as much has been written. */
const SLACK = 1 / 8;

function sizeLimit(): number {
  const given = variableIfAllowed("BUNDLER_CACHE_LIMIT") ?? "";
  const size = Number.parseFloat(given) * (/gb?$/i.test(given) ? 1000 : 1);
  return (size >= 0 ? size : DEFAULT_LIMIT) * MEGABYTE;
}

function ourFiles(folder: string): string[] {
  const entries = [...disk.list(folder)].filter(([name, type]) => type === "file" && OUR_FILE.test(name));
  return entries.map(([name]) => join(folder, name));
}

/** Another process may have removed it first. */
function remove(path: string): void {
  try {
    disk.remove(path);
  } catch (failure) {
    if (codeOf(failure) !== "ENOENT") throw failure;
  }
}

function evict(folder: string, room: number): void {
  const files = ourFiles(folder).flatMap((path) => {
    const status = statusOrNull(path);
    return status === null ? [] : { path, size: status.size, used: status.modified };
  });
  let total = 0;
  for (const { path, size } of files.sort((first, second) => second.used - first.used)) {
    // A file that could never fit must not take all the older ones with it.
    if (size > room || (total += size) > room) remove(path);
  }
}

/** Throws the runtime's own errors. */
export function noteWritten(folder: string, bytes: number): void {
  const path = join(folder, TALLY);
  const earlier = statusOrNull(path)?.type === "file" ? Number(new TextDecoder().decode(disk.read(path))) : NaN;
  const limit = sizeLimit();
  // Without a tally, nothing says how full the folder is.
  const isDue = !(earlier >= 0 && earlier + bytes < limit * SLACK);
  if (isDue) evict(folder, limit * (1 - SLACK));
  disk.writePieces(path, [new TextEncoder().encode(`${isDue ? 0 : earlier + bytes}`)], 0o600, true);
}

/** Gives the number of bytes that it freed. Throws the runtime's own errors. */
export function clear(folder: string): number {
  let freed = 0;
  for (const path of statusOrNull(folder) === null ? [] : ourFiles(folder)) {
    freed += statusOrNull(path)?.size ?? 0;
    remove(path);
  }
  return freed;
}

// Remembers enough about each file that was read to tell later whether its contents changed.
import { readFile } from "./files.ts";
import { provesUnchanged, type Stamp, stampOf } from "./stamp.ts";

export interface TrackedFile {
  stamp: Stamp;
  /** Kept only while the stamp is too recent to trust. */
  contents: Uint8Array | null;
  /** Two reads gave different contents, so somebody holds a stale copy whatever the disk says now. */
  wasSeenToChange: boolean;
}

function areEqual(left: Uint8Array | null, right: Uint8Array | null): boolean {
  if (left === null || right === null) return left === right;
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (left[index] !== right[index]) return false;
  }
  return true;
}

function contentsOrNull(path: string, stamp: Stamp): Uint8Array | null {
  try {
    return readFile(path, stamp.status);
  } catch {
    return null;
  }
}

export function trackFile(tracked: Map<string, TrackedFile>, path: string): void {
  if (tracked.has(path)) return;
  const stamp = stampOf(path);
  tracked.set(path, {
    stamp,
    contents: stamp.isTooRecent ? contentsOrNull(path, stamp) : null,
    wasSeenToChange: false,
  });
}

/** A file that cannot be read is tracked too, so that mending it counts as a change. */
export function readAndTrackFile(tracked: Map<string, TrackedFile>, path: string): Uint8Array {
  const stamp = stampOf(path);
  let contents: Uint8Array | null = null;
  try {
    contents = readFile(path, stamp.status);
    return contents;
  } finally {
    const earlier = tracked.get(path);
    if (earlier === undefined) {
      // A copy, since the caller may hand the bytes to another thread.
      tracked.set(path, {
        stamp,
        contents: stamp.isTooRecent ? contents?.slice() ?? null : null,
        wasSeenToChange: false,
      });
    } else if (earlier.stamp.isTooRecent && !areEqual(earlier.contents, contents)) {
      earlier.wasSeenToChange = true;
    }
  }
}

export function hasFileChanged(path: string, file: TrackedFile, now: number): boolean {
  if (file.wasSeenToChange) return true;
  const stamp = stampOf(path, now);
  if (provesUnchanged(file.stamp, stamp)) return false;
  if (!file.stamp.isTooRecent || stamp.status?.type !== file.stamp.status?.type) return true;
  if (!areEqual(file.contents, contentsOrNull(path, stamp))) return true;
  file.stamp = stamp;
  if (!stamp.isTooRecent) file.contents = null;
  return false;
}

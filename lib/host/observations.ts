// All that a view of the disk has seen, as JSON, so that another process can tell whether any of it has changed.
import { digest } from "./digest.ts";
import type { EntryType, Status } from "./disk.ts";
import { readFile } from "./files.ts";
import { changeInListing, type Listing, type Target } from "./listing.ts";
import { provesUnchanged, type Stamp, stampOf } from "./stamp.ts";
import { environmentNames, environmentVariable } from "./terminal.ts";
import type { TrackedFile } from "./tracked_files.ts";

/** Null where there was nothing. */
type StoredStatus = readonly [EntryType, number, number, number, number, number] | null;

/** A file whose stamp was too recent to trust has the digest of its contents, or "" if it could not be read. */
type SeenFile = readonly [path: string, status: StoredStatus, digest?: string];

interface SeenFolder {
  readonly path: string;
  readonly status: StoredStatus;
  readonly isTooRecent: boolean;
  readonly isSealed: boolean;
  readonly isPutOff: boolean;
  readonly wasListedWhole: boolean;
  readonly names: readonly string[];
  /** Those that were asked about. */
  readonly entries: readonly (readonly [string, EntryType])[] | null;
  readonly targets: readonly (readonly [string, Target])[];
}

export interface Observations {
  readonly files: readonly SeenFile[];
  readonly folders: readonly SeenFolder[];
  readonly variables: readonly (readonly [string, string | null])[];
}

/** The value of a variable. A prefix and a star stand for the names that have the prefix, between spaces. */
export function askEnvironment(question: string): string | undefined {
  if (!question.endsWith("*")) return environmentVariable(question);
  return environmentNames().filter((name) => name.startsWith(question.slice(0, -1))).join(" ");
}

export function storedStatus(status: Status | null): StoredStatus {
  return status && [status.type, status.size, status.mode, status.inode, status.modified, status.changed];
}

function stampFrom(stored: StoredStatus, isTooRecent: boolean): Stamp {
  if (stored === null) return { status: null, isTooRecent };
  const [type, size, mode, inode, modified, changed] = stored;
  return { status: { type, size, mode, inode, modified, changed }, isTooRecent };
}

function seenFolder({ path, entries, isSealed, isPutOff, targets, questions }: Listing): SeenFolder {
  const { stamp, wasListedWhole } = questions!;
  const names = [...questions!.names];
  const asked = entries && (wasListedWhole ? [...entries.keys()] : names.filter((name) => entries.has(name)));
  return {
    path,
    status: storedStatus(stamp.status),
    isTooRecent: stamp.isTooRecent,
    isSealed,
    isPutOff,
    wasListedWhole,
    names,
    entries: asked && asked.map((name) => [name, entries!.get(name)!]),
    targets: [...targets],
  };
}

/** Null if a file changed while it was being looked at. */
export function observationsOf(
  files: ReadonlyMap<string, TrackedFile>,
  listings: ReadonlyMap<string, Listing>,
  variables: ReadonlyMap<string, string | undefined>,
): Observations | null {
  const seen: SeenFile[] = [];
  for (const [path, { stamp, contents, wasSeenToChange }] of files) {
    if (wasSeenToChange) return null;
    const status = storedStatus(stamp.status);
    seen.push(stamp.isTooRecent ? [path, status, contents === null ? "" : digest([contents])] : [path, status]);
  }
  return {
    files: seen,
    folders: Array.from(listings.values(), seenFolder),
    variables: Array.from(variables, ([name, value]) => [name, value ?? null]),
  };
}

function isFileUnchanged([path, status, expected]: SeenFile, now: number): boolean {
  if (expected === undefined) return provesUnchanged(stampFrom(status, false), stampOf(path, now));
  try {
    return digest([readFile(path)]) === expected;
  } catch {
    return false;
  }
}

function isFolderUnchanged(folder: SeenFolder, now: number): boolean {
  const { path, status, isTooRecent, isSealed, isPutOff, wasListedWhole } = folder;
  const stamp = stampFrom(status, isTooRecent);
  if (folder.targets.length === 0 && provesUnchanged(stamp, stampOf(path, now))) return true;
  const questions = { stamp, names: new Set(folder.names), wasListedWhole };
  const entries = folder.entries && new Map(folder.entries);
  const targets = new Map(folder.targets);
  return changeInListing({ path, entries, isSealed, isPutOff, foldedNames: null, targets, questions }, now) === null;
}

/** The files are looked at in the order in which they were read, so the user's own come first. */
export function stillHold({ files, folders, variables }: Observations): boolean {
  const now = Date.now();
  return variables.every(([name, value]) => (askEnvironment(name) ?? null) === value) &&
    files.every((file) => isFileUnchanged(file, now)) && folders.every((folder) => isFolderUnchanged(folder, now));
}

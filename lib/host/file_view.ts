import { readFile } from "./files.ts";
import {
  changeInListing,
  childPath,
  complete,
  listedName,
  type Listing,
  lookUp,
  type PathKind,
  readListing,
} from "./listing.ts";
import { askEnvironment, type Observations, observationsOf } from "./observations.ts";
import { basename, dirname, SEPARATOR } from "./path.ts";
import { rootSpelling, withOwnSeparators } from "./spelling.ts";
import { hasFileChanged, readAndTrackFile, type TrackedFile, trackFile } from "./tracked_files.ts";

export type { PathKind };

export interface Changes {
  /** The files that were read or watched, and whose contents have changed or gone. */
  readonly files: ReadonlySet<string>;
  /** Whether any answer about existence, listing or links has changed. */
  readonly structure: boolean;
}

/** A view of the disk that asks the system about each folder once. Paths are absolute and normalised. */
export interface FileView {
  /** The names in a folder, sorted; null when it cannot be listed. */
  entries(directory: string): string[] | null;
  /** What a path leads to, through any links. */
  kind(path: string): PathKind;
  /** `kind`, for a caller that already has the path in two parts. */
  kindIn(directory: string, name: string): PathKind;
  /** Contents are not cached. Throws a `Refusal` that names the path and the cause. */
  read(path: string): Uint8Array;
  /** The path with every link followed and in its `spelling`, as far as it exists. */
  realPath(path: string): string;
  /** `realPath`, for a caller that already has the path in two parts. */
  realPathIn(directory: string, name: string): string;
  /** The one way to write a path, with each name in the case that it has on disk. Links are not followed. */
  spelling(path: string): string;
  /** Checks all that was seen, forgets what has changed, and says what that was. */
  refresh(): Changes;
  /** A path that has changed since it was seen, or null. It forgets nothing. With `suspects`, it looks only at those. */
  hasChanged(suspects?: readonly string[]): string | null;
  /** The folders of the files that it tracks, and those whose names it tracks all of. */
  directories(): string[];
  /** Tracks a file as `read` does, for one that somebody else reads. Call it before they do. */
  watchFile(path: string): void;
  /** Tracks the names in a folder. */
  watchDirectory(path: string): void;
  /** An environment variable that bears on the result. */
  variable(name: string): string | undefined;
  /** The names and values of all that have a prefix. */
  variablesStartingWith(prefix: string): [string, string][];
  /** All that it has seen, if it tracks changes and saw none. */
  observations(): Observations | null;
}

/** Without `tracking`, the view never reports a change. */
export function createFileView(options: { tracking: boolean }): FileView {
  const { tracking } = options;
  const listings = new Map<string, Listing>();
  const realDirectories = new Map<string, string>();
  const spelledDirectories = new Map<string, string>();
  const variables = new Map<string, string | undefined>();
  const trackedFiles = new Map<string, TrackedFile>();

  function listingOf(directory: string): Listing {
    let listing = listings.get(directory);
    if (listing === undefined) listings.set(directory, listing = readListing(directory, tracking));
    return listing;
  }

  function entries(directory: string): string[] | null {
    const listing = complete(listingOf(directory));
    if (listing.questions !== null) listing.questions.wasListedWhole = true;
    return listing.entries === null ? null : [...listing.entries.keys()].sort();
  }

  function kindIn(directory: string, name: string): PathKind {
    if (name === "") return "directory";
    const answer = lookUp(listingOf(directory), name);
    return typeof answer === "string" ? answer : answer.kind;
  }

  // Not every system's `realpath` corrects the case of a name, so that is left to the listing.
  function realChild(directory: string, realParent: string, name: string): string {
    const listing = listingOf(directory);
    const listed = listedName(listing, name);
    const answer = lookUp(listing, listed);
    return typeof answer === "string" || answer.realPath === null ? childPath(realParent, listed) : answer.realPath;
  }

  function spelledChild(directory: string, spelledParent: string, name: string): string {
    return childPath(spelledParent, listedName(listingOf(directory), name));
  }

  function realPathIn(directory: string, name: string): string {
    const realParent = rewriteDirectory(directory, realDirectories, realChild);
    return name === "" ? realParent : realChild(directory, realParent, name);
  }

  function realPath(given: string): string {
    const path = withOwnSeparators(given);
    return realPathIn(dirname(path), lastName(path));
  }

  function spelling(given: string): string {
    const path = withOwnSeparators(given);
    const directory = dirname(path);
    const name = lastName(path);
    const spelledParent = rewriteDirectory(directory, spelledDirectories, spelledChild);
    return name === "" ? spelledParent : spelledChild(directory, spelledParent, name);
  }

  function variable(name: string): string | undefined {
    return variables.set(name, askEnvironment(name)).get(name);
  }

  function refresh(): Changes {
    const files = new Set<string>();
    let structure = false;
    if (!tracking) return { files, structure };
    const now = Date.now();
    for (const [path, file] of trackedFiles) {
      if (!hasFileChanged(path, file, now)) continue;
      trackedFiles.delete(path);
      files.add(path);
    }
    for (const [path, listing] of listings) {
      if (changeInListing(listing, now) === null) continue;
      listings.delete(path);
      structure = true;
    }
    if (structure) {
      realDirectories.clear();
      spelledDirectories.clear();
    }
    return { files, structure };
  }

  function changeAt(path: string, now: number): string | null {
    const file = trackedFiles.get(path);
    if (file !== undefined) return hasFileChanged(path, file, now) ? path : null;
    const listing = listings.get(dirname(path));
    return listing === undefined ? null : changeInListing(listing, now);
  }

  function directories(): string[] {
    const listed = [...listings.values()].filter(({ questions }) => questions?.wasListedWhole);
    return [
      ...new Set([...Array.from(trackedFiles.keys(), (path) => dirname(path)), ...listed.map(({ path }) => path)]),
    ];
  }

  function hasChanged(suspects?: readonly string[]): string | null {
    if (!tracking) return null;
    const now = Date.now();
    if (suspects !== undefined) {
      return suspects.map((path) => changeAt(path, now)).find((path) => path !== null) ?? null;
    }
    for (const [path, file] of trackedFiles) {
      if (hasFileChanged(path, file, now)) return path;
    }
    for (const listing of listings.values()) {
      const path = changeInListing(listing, now);
      if (path !== null) return path;
    }
    return null;
  }

  return {
    entries,
    kind: (path) => kindIn(dirname(path), lastName(path)),
    kindIn,
    read: (path) => tracking ? readAndTrackFile(trackedFiles, path) : readFile(path),
    realPath,
    realPathIn,
    spelling,
    refresh,
    hasChanged,
    directories,
    watchFile: (path) => tracking ? trackFile(trackedFiles, path) : undefined,
    watchDirectory: (path) => void (tracking && entries(path)),
    variable,
    variablesStartingWith: (prefix) =>
      variable(`${prefix}*`)!.split(" ").filter(Boolean).map((name) => [name, variable(name) ?? ""]),
    observations: () => tracking ? observationsOf(trackedFiles, listings, variables) : null,
  };
}

/** "" for a root. */
function lastName(path: string): string {
  if (!path.endsWith(SEPARATOR)) return path.slice(path.lastIndexOf(SEPARATOR) + 1);
  return dirname(path) === path ? "" : basename(path);
}

/** Writes a folder's path anew, a name at a time from the nearest folder that is `known`, and adds each to those. */
function rewriteDirectory(
  directory: string,
  known: Map<string, string>,
  rewriteChild: (directory: string, rewrittenParent: string, name: string) => string,
): string {
  let rewritten = known.get(directory);
  if (rewritten !== undefined) return rewritten;
  const unknown: string[] = [];
  let current = directory;
  for (; !known.has(current) && dirname(current) !== current; current = dirname(current)) unknown.push(current);
  rewritten = known.get(current) ?? rootSpelling(current);
  known.set(current, rewritten);
  for (const path of unknown.reverse()) {
    rewritten = rewriteChild(dirname(path), rewritten, basename(path));
    known.set(path, rewritten);
  }
  return rewritten;
}

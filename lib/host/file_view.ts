import { readFile } from "./files.ts";
import { changeInListing, childPath, type Listing, lookUp, type PathKind, readListing } from "./listing.ts";
import { basename, dirname, SEPARATOR } from "./path.ts";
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
  /** The path with every link followed, as far as it exists. */
  realPath(path: string): string;
  /** `realPath`, for a caller that already has the path in two parts. */
  realPathIn(directory: string, name: string): string;
  /** Checks all that was seen, forgets what has changed, and says what that was. */
  refresh(): Changes;
  /** A path that has changed since it was seen, or null. It forgets nothing. */
  hasChanged(): string | null;
  /** Tracks a file as `read` does, for one that somebody else reads. Call it before they do. */
  watchFile(path: string): void;
  /** Tracks the names in a folder. */
  watchDirectory(path: string): void;
}

/** Without `tracking`, the view never reports a change. */
export function createFileView(options: { tracking: boolean }): FileView {
  const { tracking } = options;
  const listings = new Map<string, Listing>();
  const realDirectories = new Map<string, string>();
  const trackedFiles = new Map<string, TrackedFile>();

  function listingOf(directory: string): Listing {
    let listing = listings.get(directory);
    if (listing === undefined) listings.set(directory, listing = readListing(directory, tracking));
    return listing;
  }

  function entries(directory: string): string[] | null {
    const listing = listingOf(directory);
    if (listing.questions !== null) listing.questions.wasListedWhole = true;
    return listing.entries === null ? null : [...listing.entries.keys()].sort();
  }

  function kindIn(directory: string, name: string): PathKind {
    if (name === "") return "directory";
    const answer = lookUp(listingOf(directory), name);
    return typeof answer === "string" ? answer : answer.kind;
  }

  function realChild(directory: string, realParent: string, name: string): string {
    const answer = lookUp(listingOf(directory), name);
    return typeof answer === "string" || answer.realPath === null ? childPath(realParent, name) : answer.realPath;
  }

  function realDirectory(directory: string): string {
    let real = realDirectories.get(directory);
    if (real !== undefined) return real;
    const unknown: string[] = [];
    for (let current = directory; real === undefined; current = dirname(current)) {
      real = dirname(current) === current ? current : realDirectories.get(current);
      if (real === undefined) unknown.push(current);
    }
    for (const path of unknown.reverse()) {
      real = realChild(dirname(path), real, basename(path));
      realDirectories.set(path, real);
    }
    return real;
  }

  function realPathIn(directory: string, name: string): string {
    return name === "" ? directory : realChild(directory, realDirectory(directory), name);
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
    if (structure) realDirectories.clear();
    return { files, structure };
  }

  function hasChanged(): string | null {
    if (!tracking) return null;
    const now = Date.now();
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
    realPath: (path) => realPathIn(dirname(path), lastName(path)),
    realPathIn,
    refresh,
    hasChanged,
    watchFile: (path) => tracking ? trackFile(trackedFiles, path) : undefined,
    watchDirectory: (path) => void (tracking && entries(path)),
  };
}

function lastName(path: string): string {
  return path.endsWith(SEPARATOR) ? basename(path) : path.slice(path.lastIndexOf(SEPARATOR) + 1);
}

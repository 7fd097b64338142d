// One folder's listing, which answers every question about the names in it.
import { codeOf, disk, type EntryType, statusOrNull } from "./disk.ts";
import { basename, SEPARATOR } from "./path.ts";
import { provesUnchanged, type Stamp, stampOf } from "./stamp.ts";

/** What a path leads to. "other" cannot be read: a pipe, a device, or links that form a loop. */
export type PathKind = "file" | "directory" | "other" | "missing";

/** The answer for a name that the listing alone cannot settle. */
export interface Target {
  readonly kind: PathKind;
  readonly realPath: string | null;
}

export interface Listing {
  readonly path: string;
  /** Null when there is no such folder, or we may not list it. */
  entries: ReadonlyMap<string, EntryType> | null;
  /** A folder may let us in and still refuse to be listed. Each name is then looked up by itself. */
  isSealed: boolean;
  /** Whether it is only treated as sealed, since it is vast and few names have been asked about. */
  isPutOff: boolean;
  /** The listed names, by how a file system that ignores case compares them. Made at the first miss. */
  foldedNames: ReadonlyMap<string, string> | null;
  readonly targets: Map<string, Target>;
  /** Null unless changes are tracked. */
  readonly questions: Questions | null;
}

interface Questions {
  stamp: Stamp;
  readonly names: Set<string>;
  wasListedWhole: boolean;
}

/** A folder's size grows with its names. One of this size has thousands, and to list it takes tens of milliseconds. */
const VAST_FOLDER = 200_000;
const MOST_SINGLE_LOOKUPS = 100;

export function childPath(directory: string, name: string): string {
  return directory.endsWith(SEPARATOR) ? directory + name : directory + SEPARATOR + name;
}

/** A name or a path as a file system that ignores case compares it. */
export function fold(name: string): string {
  return (/[^ -~]/.test(name) ? name.normalize() : name).toLowerCase();
}

function list(path: string): Pick<Listing, "entries" | "isSealed"> {
  try {
    return { entries: disk.list(path), isSealed: false };
  } catch (failure) {
    const code = codeOf(failure);
    return { entries: null, isSealed: code !== "ENOENT" && code !== "ENOTDIR" && code !== "ENAMETOOLONG" };
  }
}

export function readListing(path: string, tracking: boolean): Listing {
  const stamp = stampOf(path);
  const questions = tracking ? { stamp, names: new Set<string>(), wasListedWhole: false } : null;
  const isPutOff = stamp.status?.type === "directory" && stamp.status.size >= VAST_FOLDER;
  const { entries, isSealed } = isPutOff ? { entries: null, isSealed: true } : list(path);
  return { path, entries, isSealed, isPutOff, foldedNames: null, targets: new Map(), questions };
}

/** Lists a folder for which that was put off. */
export function complete(listing: Listing): Listing {
  return listing.isPutOff ? Object.assign(listing, list(listing.path), { isPutOff: false }) : listing;
}

function findTarget(path: string): Target {
  try {
    const realPath = disk.realPath(path);
    const type = statusOrNull(realPath)?.type ?? "missing";
    return { kind: type === "link" ? "other" : type, realPath };
  } catch (failure) {
    return { kind: codeOf(failure) === "ELOOP" ? "other" : "missing", realPath: null };
  }
}

function listedTwin(listing: Listing, name: string): string | undefined {
  listing.foldedNames ??= new Map(Array.from(listing.entries?.keys() ?? [], (listed) => [fold(listed), listed]));
  return listing.foldedNames.get(fold(name));
}

/** Windows answers to a second name, such as `PROGRA~1`, that it does not list. `%TEMP%` often holds one. */
function isShortName(name: string): boolean {
  return SEPARATOR !== "/" && /~\d/.test(name);
}

/** Whether a name that is not listed may exist all the same, as `Button.js` does for `button.js` on macOS. */
function mayExistUnlisted(listing: Listing, name: string): boolean {
  if (listing.entries === null) return listing.isSealed;
  return listedTwin(listing, name) !== undefined || isShortName(name);
}

/** What a name leads to: a bare kind when it is exactly what and where the listing says. */
export function lookUp(listing: Listing, name: string): PathKind | Target {
  listing.questions?.names.add(name);
  if (listing.isPutOff && listing.targets.size >= MOST_SINGLE_LOOKUPS) complete(listing);
  const type = listing.entries?.get(name);
  if (type !== undefined && type !== "link") return type;
  let target = listing.targets.get(name);
  if (target === undefined) {
    if (type === undefined && !mayExistUnlisted(listing, name)) return "missing";
    target = findTarget(childPath(listing.path, name));
    listing.targets.set(name, target);
  }
  return target;
}

/** Only a disk that ignores case finds a name with its case swapped as well. */
function mayBeSpelledOtherwise(listing: Listing, name: string): boolean {
  const other = name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase();
  const exists = (spelling: string): boolean => {
    const answer = lookUp(listing, spelling);
    return (typeof answer === "string" ? answer : answer.kind) !== "missing";
  };
  return other !== name && exists(name) && exists(other);
}

/** How the folder itself spells what `name` finds in it. A name that finds nothing is left as it is. */
export function listedName(listing: Listing, name: string): string {
  if (listing.isPutOff && mayBeSpelledOtherwise(listing, name)) complete(listing);
  if (listing.entries === null || listing.entries.has(name)) return name;
  const answer = lookUp(listing, name);
  if (typeof answer === "string" || answer.realPath === null) return name;
  return listedTwin(listing, name) ?? listedTwin(listing, basename(answer.realPath)) ?? name;
}

function firstDifference(listing: Listing, questions: Questions, entries: Listing["entries"]): string | undefined {
  const before = listing.entries;
  const names = questions.wasListedWhole ? [...before?.keys() ?? [], ...entries?.keys() ?? []] : questions.names;
  for (const name of names) {
    if (before?.get(name) !== entries?.get(name)) return name;
  }
  return undefined;
}

/** A path for which this folder would now give another answer than it gave, or null. */
export function changeInListing(listing: Listing, now: number): string | null {
  const questions = listing.questions!;
  const stamp = stampOf(listing.path, now);
  if (!listing.isPutOff && !provesUnchanged(questions.stamp, stamp)) {
    const { entries, isSealed } = list(listing.path);
    if (isSealed !== listing.isSealed) return listing.path;
    if (questions.wasListedWhole && (entries === null) !== (listing.entries === null)) return listing.path;
    const name = firstDifference(listing, questions, entries);
    if (name !== undefined) return childPath(listing.path, name);
    // Only names that nobody asked about came or went, such as an editor's temporary files.
    listing.entries = entries;
    listing.foldedNames = null;
    questions.stamp = stamp;
  }
  for (const [name, before] of listing.targets) {
    const path = childPath(listing.path, name);
    const after = findTarget(path);
    if (before.kind !== after.kind || before.realPath !== after.realPath) return path;
  }
  return null;
}

// Yarn's two kinds of path that are not on the disk: one inside a zip archive, and a virtual one.
import { type Diagnostic, Refusal } from "../../diagnostics/messages.ts";
import type { FileView } from "../../host/file_view.ts";
import { childPath } from "../../host/listing.ts";
import { basename, dirname, join, SEPARATOR } from "../../host/path.ts";
import type { Files } from "../context.ts";
import { type Archive, openArchive, readMember } from "./zip.ts";

const VIRTUAL = /[\\/](?:__virtual__|\$\$virtual)[\\/][^\\/]+[\\/](\d{1,3})(?=[\\/]|$)/;

/** Whether a path may be one of the two kinds. */
function isYarnPath(path: string): boolean {
  return path.includes(".zip") || path.includes("virtual");
}

export function isVirtual(path: string): boolean {
  return VIRTUAL.test(path);
}

/**
 * A package with peer dependencies has a virtual path for each set of them, so that each is a module of its own.
 * `base/__virtual__/hash/2/rest` is on the disk at `base/../../rest`.
 */
function physicalPath(path: string): string {
  const match = VIRTUAL.exec(path);
  if (match === null) return path;
  const rest = path.slice(match.index + match[0].length);
  return join(path.slice(0, match.index + 1), "../".repeat(Number(match[1])), `.${rest}`);
}

/** A view that also sees those paths. It adds each archive that it opens to `dependencies`. */
export function withYarnPaths(view: FileView, dependencies: Set<string>, messages: Diagnostic[]): Files {
  const archives = new Map<string, Archive | null>();

  function archiveAt(path: string): Archive | null {
    if (!archives.has(path)) {
      archives.set(path, null);
      dependencies.add(path);
      try {
        archives.set(path, openArchive(path, view.read(path)));
      } catch (failure) {
        if (!(failure instanceof Refusal)) throw failure;
        messages.push(failure.messages[0]);
      }
    }
    return archives.get(path) ?? null;
  }

  /** The archive that `path` lies in, and its name there. */
  function enter(path: string): { archive: Archive; name: string } | null {
    const end = path.indexOf(`.zip${SEPARATOR}`) + ".zip".length;
    if (end < ".zip".length || view.kind(path.slice(0, end)) !== "file") return null;
    const archive = archiveAt(path.slice(0, end));
    return archive && { archive, name: path.slice(end + 1).replaceAll(SEPARATOR, "/") };
  }

  return {
    variable: view.variable,
    entries(directory) {
      const path = physicalPath(directory);
      const inside = enter(path);
      if (inside === null) return view.entries(path);
      const names = inside.archive.folders.get(inside.name);
      return names === undefined ? null : [...names].sort();
    },
    kindIn(directory, name) {
      if (!isYarnPath(directory)) return view.kindIn(directory, name);
      const path = physicalPath(childPath(directory, name));
      const inside = enter(path);
      if (inside === null) return view.kindIn(dirname(path), basename(path));
      if (inside.archive.members.has(inside.name)) return "file";
      return inside.archive.folders.has(inside.name) ? "directory" : "missing";
    },
    read(path) {
      if (!isYarnPath(path)) return view.read(path);
      const physical = physicalPath(path);
      const inside = enter(physical);
      if (inside !== null) return readMember(inside.archive, inside.name);
      if (physical !== path) dependencies.add(physical);
      return view.read(physical);
    },
    realPathIn(directory, name) {
      // The manifest knows a package by this very path.
      const isKept = isYarnPath(directory) && (isVirtual(directory) || enter(childPath(directory, name)) !== null);
      return isKept ? childPath(directory, name) : view.realPathIn(directory, name);
    },
  };
}

// The ways in which one file can have several paths, links aside.
import { disk, statusOrNull } from "./disk.ts";
import { basename, dirname, join, normalize, SEPARATOR } from "./path.ts";

/** Windows takes either slash, and settles `..` by the text alone. Elsewhere that could change what a path means. */
export function withOwnSeparators(path: string): string {
  return SEPARATOR === "/" ? path : normalize(path);
}

/** A drive or a share can be written in either case, and a drive can stand for a folder on another. */
export function rootSpelling(root: string): string {
  if (SEPARATOR === "/") return root;
  try {
    return disk.realPath(root).replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  } catch {
    return root;
  }
}

function inOtherCase(name: string): string {
  return name.replace(/[a-z]/i, (letter) => letter >= "a" ? letter.toUpperCase() : letter.toLowerCase());
}

/** Whether names that differ only in case are one file in a folder, judged by the nearest that exists. */
export function ignoresCase(directory: string): boolean {
  for (let path = directory; dirname(path) !== path; path = dirname(path)) {
    const name = basename(path);
    const status = inOtherCase(name) === name ? null : statusOrNull(path);
    if (status !== null) return statusOrNull(join(dirname(path), inOtherCase(name)))?.inode === status.inode;
  }
  return SEPARATOR !== "/";
}

// What lies at a URL: the build's output, over the files of `servedir`.
import type { OutputFile } from "../builder/results.ts";
import { disk, statusOrNull } from "../host/disk.ts";
import { readFile } from "../host/files.ts";
import type { FileSlice } from "../host/http.ts";
import { join } from "../host/path.ts";
import { stepsInside } from "./urls.ts";

export interface Contents {
  /** By the steps of their URLs, joined with slashes. */
  readonly outputs: ReadonlyMap<string, OutputFile>;
  readonly servedir: string | null;
}

export type Body = Uint8Array | FileSlice;

/** A smaller file is read in one go, so that a save cannot land in the middle of its response. */
const LARGEST_READ_WHOLE = 8 * 1024 * 1024;

/** An output outside the output folder has no URL. */
export function outputsByUrl(
  files: readonly OutputFile[],
  outdir: string,
  prefix: readonly string[],
): Contents["outputs"] {
  const outputs = new Map<string, OutputFile>();
  for (const file of files) {
    const steps = stepsInside(outdir, file.path);
    if (steps !== null) outputs.set([...prefix, ...steps].join("/"), file);
  }
  return outputs;
}

/** Null when there is nothing there, or links lead out of `servedir`. */
function realPathInside(servedir: string | null, steps: readonly string[]): string | null {
  if (servedir === null) return null;
  try {
    const path = disk.realPath(join(servedir, steps.join("/")));
    return stepsInside(disk.realPath(servedir), path) === null ? null : path;
  } catch {
    return null;
  }
}

/** Throws a `Refusal` when the file is there but cannot be read. */
export function bodyOfFile(path: string | null): Body | null {
  const status = path === null ? null : statusOrNull(path);
  if (path === null || status?.type !== "file") return null;
  return status.size > LARGEST_READ_WHOLE ? { path, start: 0, end: status.size } : readFile(path, status);
}

export function fileAt({ outputs, servedir }: Contents, steps: readonly string[]): Body | null {
  return outputs.get(steps.join("/"))?.contents ?? bodyOfFile(realPathInside(servedir, steps));
}

/** The output that would be written to `path`. It outranks what is there now, which may be its source or an old build. */
export function outputAt({ outputs }: Contents, path: string): Body | undefined {
  return [...outputs.values()].find((file) => file.path === path)?.contents;
}

function typeAt(servedir: string | null, steps: readonly string[]): string | undefined {
  const path = realPathInside(servedir, steps);
  return path === null ? undefined : statusOrNull(path)?.type;
}

function outputsUnder({ outputs }: Contents, steps: readonly string[]): string[] {
  const prefix = steps.map((step) => `${step}/`).join("");
  return [...outputs.keys()].filter((url) => url.startsWith(prefix)).map((url) => url.slice(prefix.length));
}

export function isFolderAt(contents: Contents, steps: readonly string[]): boolean {
  return steps.length === 0 || outputsUnder(contents, steps).length > 0 ||
    typeAt(contents.servedir, steps) === "directory";
}

/** From each name in a folder to whether it is a folder too. It holds only what a request could get. */
export function namesAt(contents: Contents, steps: readonly string[]): Map<string, boolean> {
  const names = new Map<string, boolean>();
  const directory = realPathInside(contents.servedir, steps);
  const isOnDisk = directory !== null && statusOrNull(directory)?.type === "directory";
  for (const [name, listed] of isOnDisk ? disk.list(directory) : []) {
    const type = listed === "link" ? typeAt(contents.servedir, [...steps, name]) : listed;
    if (type === "file" || type === "directory") names.set(name, type === "directory");
  }
  for (const url of outputsUnder(contents, steps)) names.set(url.split("/", 1)[0], url.includes("/"));
  return names;
}

// Between URLs and paths. Both become lists of steps, none of which is empty, "." or "..".
import { isAbsolute, relative, SEPARATOR } from "../host/path.ts";

export interface Route {
  /** The host and port of a target that is a whole URL, as clients send to a proxy. It overrules the `Host` header. */
  readonly host: string | undefined;
  readonly steps: readonly string[];
  readonly endsInSlash: boolean;
  /** With its "?", or "". */
  readonly query: string;
}

/** Null for a target that could name no file of ours. `..` stops at the root, however it is spelled. */
export function parseRoute(target: string): Route | null {
  const [, host, encoded, query] = /^(?:https?:\/\/([^/?#]*))?([^?#]*)([^#]*)/i.exec(target)!;
  let path: string;
  try {
    path = host !== undefined && encoded === "" ? "/" : decodeURIComponent(encoded);
  } catch {
    return null;
  }
  // On Windows a backslash is a separator, and a colon names a drive or a hidden stream.
  if (!path.startsWith("/") || /[\\\0]/.test(path) || (SEPARATOR !== "/" && path.includes(":"))) return null;
  const steps: string[] = [];
  for (const step of path.split("/")) {
    if (step === "..") steps.pop();
    else if (step !== "" && step !== ".") steps.push(step);
  }
  return { host, steps, endsInSlash: path.endsWith("/"), query };
}

export function encodeSteps(steps: readonly string[]): string {
  return steps.map((step) => encodeURIComponent(step)).join("/");
}

/** It starts with exactly one slash, so it cannot be taken for another host. */
export function folderUrl(steps: readonly string[]): string {
  return steps.length === 0 ? "/" : `/${encodeSteps(steps)}/`;
}

/** The way from a folder down to a path; null when the path is not inside it. */
export function stepsInside(directory: string, path: string): string[] | null {
  const way = relative(directory, path);
  const steps = way === "" ? [] : way.split(SEPARATOR);
  return steps[0] === ".." || isAbsolute(way) ? null : steps;
}

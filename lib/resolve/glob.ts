import { basename, dirname, join, resolve, SEPARATOR } from "../host/path.ts";
import type { Files } from "./context.ts";
import { matchesStars } from "./wildcards.ts";

/** A folder that the first `position` steps of the pattern have reached. */
interface Visit {
  readonly path: string;
  readonly spelling: string;
  readonly position: number;
}

function realPathOf(files: Files, path: string): string {
  return files.realPathIn(dirname(path), basename(path));
}

/** A link back to a folder that the walk has passed through would lead on for ever. */
function leadsBack(files: Files, parent: string, name: string): boolean {
  const real = files.realPathIn(parent, name);
  if (real === join(realPathOf(files, parent), name)) return false;
  for (let path = parent;; path = dirname(path)) {
    if (realPathOf(files, path) === real) return true;
    if (dirname(path) === path) return false;
  }
}

/** `*` is any text within a name, and `**`, as a whole name, is any number of folders. */
export function glob(files: Files, pattern: string, directory: string): string[] {
  const spelled = pattern.replaceAll(SEPARATOR, "/");
  const prefix = spelled.slice(0, spelled.split("*", 1)[0].lastIndexOf("/") + 1);
  const steps = spelled.slice(prefix.length).split("/").filter((step) => step !== "");
  if (steps.at(-1) === "**") steps.push("*");

  const matches = new Set<string>();
  const seen = new Set<string>();
  const pending: Visit[] = steps.length === 0
    ? []
    : [{ path: resolve(directory, prefix), spelling: prefix, position: 0 }];
  for (let visit = pending.pop(); visit !== undefined; visit = pending.pop()) {
    const { path, spelling, position } = visit;
    if (seen.has(`${position} ${spelling}`)) continue;
    seen.add(`${position} ${spelling}`);
    const step = steps[position];
    const enter = (name: string, position: number) =>
      pending.push({ path: join(path, name), spelling: `${spelling}${name}/`, position });
    if (step === "**") pending.push({ path, spelling, position: position + 1 });
    for (const name of step.includes("*") ? files.entries(path) ?? [] : [step]) {
      if (!matchesStars(step, name)) continue;
      const kind = name === "." || name === ".." ? "directory" : files.kindIn(path, name);
      if (position === steps.length - 1) {
        if (kind === "file") matches.add(spelling + name);
      } else if (kind === "directory") {
        if (step !== "**") enter(name, position + 1);
        else if (!leadsBack(files, path, name)) enter(name, position);
      }
    }
  }
  return [...matches].sort();
}

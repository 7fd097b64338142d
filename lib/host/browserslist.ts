// Asks a project's own copy of browserslist, whose data and configuration its other tools use too.
import type NodeProcess from "node:process";
import { note, Refusal, refuse } from "../diagnostics/messages.ts";
import { workingDirectory } from "./files.ts";
import { join } from "./path.ts";

declare const process: typeof NodeProcess;

interface Browserslist {
  (queries: undefined, options: { path: string }): string[];
  clearCaches(): void;
}

function reasonOf(thrown: unknown): string {
  return (thrown instanceof Error ? thrown.message : String(thrown)).split("\n")[0];
}

function load(directory: string): Browserslist {
  const require = process.getBuiltinModule("node:module").createRequire(join(directory, "package.json"));
  try {
    return require("browserslist");
  } catch (thrown) {
    if (!reasonOf(thrown).includes("Cannot find module 'browserslist'")) throw thrown;
    return refuse(`The target "browserslist" needs the package "browserslist", which "${directory}" does not have`, [
      note(`Install it with "npm install --save-dev browserslist", or "deno add --dev npm:browserslist".`),
    ]);
  }
}

/** The browsers that the configuration of `directory` selects. It throws a `Refusal` if they cannot be found. */
export function readBrowserslist(directory: string = workingDirectory()): string[] {
  try {
    const browserslist = load(directory);
    // It remembers the files that it has read, for as long as the process runs.
    browserslist.clearCaches();
    return browserslist(undefined, { path: directory });
  } catch (thrown) {
    if (thrown instanceof Refusal) throw thrown;
    return refuse(`The browserslist configuration cannot be read: ${reasonOf(thrown)}`);
  }
}

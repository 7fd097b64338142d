// The command that installs a missing package, with the package manager that the project uses.
import { type Note, note } from "../../diagnostics/messages.ts";
import { dirname, join } from "../../host/path.ts";
import type { ImportRecord } from "../../linkage/summary.ts";
import { isBuiltIn } from "../../resolve/externals.ts";
import { splitPackageSpecifier } from "../../resolve/specifiers.ts";
import type { Module } from "../graph.ts";
import type { Session } from "../session.ts";

/** By the file that shows who manages the packages. */
const COMMANDS: readonly (readonly [file: string, command: string])[] = [
  ["package-lock.json", "npm install "],
  ["pnpm-lock.yaml", "pnpm add "],
  ["yarn.lock", "yarn add "],
  ["bun.lock", "bun add "],
  ["bun.lockb", "bun add "],
  ["deno.lock", "deno add npm:"],
  ["deno.json", "deno add npm:"],
  ["deno.jsonc", "deno add npm:"],
];

/** Nothing else goes into a command that somebody will paste. */
const PACKAGE_NAME = /^(?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*$/;

export function foldersAround(directory: string): string[] {
  const folders = [directory];
  for (const folder of folders) if (dirname(folder) !== folder) folders.push(dirname(folder));
  return folders;
}

/** What to type in `directory` to get the package `name`. */
export function installCommand({ files }: Session, directory: string, name: string): string {
  for (const folder of foldersAround(directory)) {
    const known = COMMANDS.find(([file]) => files.kindIn(folder, file) === "file");
    if (known !== undefined) return known[1] + name;
  }
  return `npm install ${name}`;
}

export function installAdvice(session: Session, { resolveDir }: Module, { path, kind }: ImportRecord): Note[] {
  const { name } = splitPackageSpecifier(path);
  // In CSS, a bare path is mostly that of a file.
  const isFileName = kind === "url-token" || (kind === "import-rule" && name.endsWith(".css"));
  if (resolveDir === "" || isFileName || isBuiltIn(path) || !PACKAGE_NAME.test(name)) return [];
  const exists = (path: string): boolean => ["file", "directory"].includes(session.files.kind(path));
  const places = [resolveDir, ...foldersAround(resolveDir).map((folder) => join(folder, "node_modules"))];
  if (places.some((place) => exists(join(place, name)))) return [];
  return [note(`To install the package, run: ${installCommand(session, resolveDir, name)}`)];
}

// The likeliest reason for a miss that no configuration file accounts for.
import { note } from "../diagnostics/messages.ts";
import { nearMiss } from "../diagnostics/near_miss.ts";
import { extname, isAbsolute, join } from "../host/path.ts";
import { field, noteAt, shownPath } from "./config_files.ts";
import type { Search } from "./context.ts";
import { isBuiltIn } from "./externals.ts";
import { findFileOrFolder } from "./find_file.ts";
import { type Folder, isFolder, nodeModulesAbove, pathOf, placeFrom } from "./folders.ts";
import { isRelative, quoteAll, splitPackageSpecifier } from "./specifiers.ts";

function suggest(search: Search, specifier: string, text = `Did you mean "${specifier}"?`): void {
  search.suggestion = specifier;
  search.notes.push(note(text));
}

function exists(search: Search, from: Folder, path: string): boolean {
  return findFileOrFolder({ ...search, notes: [] }, placeFrom(search.context, from, path)) !== null;
}

/** Mends the first name in `path` that does not exist, when a neighbour is close to it. */
function respell(search: Search, from: Folder, path: string): string | undefined {
  const { context } = search;
  const steps = path.split("/");
  for (const [index, step] of steps.entries()) {
    const place = placeFrom(context, from, steps.slice(0, index + 1).join("/") || "/");
    if (isFolder(context, place)) continue;
    const names = context.files.entries(place.folder.path) ?? [];
    const stems = names.map((name) => name.slice(0, name.length - extname(name).length));
    const stem = step.slice(0, step.length - extname(step).length);
    const guesses = [nearMiss(step, [...stems, ...names]), names[stems.indexOf(step)], names[stems.indexOf(stem)]];
    return guesses.filter((guess) => guess !== undefined)
      .map((guess) => steps.with(index, guess).join("/"))
      .find((candidate) => exists(search, from, candidate));
  }
  return undefined;
}

function explainPath(search: Search, specifier: string, from: Folder): void {
  const { context } = search;
  const place = placeFrom(context, from, specifier);
  const respelled = respell(search, from, specifier);
  if (respelled !== undefined) return suggest(search, respelled);
  if (!isFolder(context, place)) return;
  const extensions = quoteAll(context.settings.extensions);
  const path = shownPath(context, pathOf(place));
  search.notes.push(note(`"${path}" is a folder, and has no "index" file with one of the extensions ${extensions}.`));
}

function installedNames(search: Search, modules: Folder, name: string): string[] {
  const { files } = search.context;
  if (!name.startsWith("@")) return files.entries(modules.path) ?? [];
  return (files.entries(modules.path) ?? []).filter((entry) => entry.startsWith("@"))
    .flatMap((scope) => (files.entries(join(modules.path, scope)) ?? []).map((entry) => `${scope}/${entry}`));
}

function explainPackage(search: Search, specifier: string, from: Folder): void {
  const { context, notes } = search;
  const { name, subpath } = splitPackageSpecifier(specifier);
  const folders = nodeModulesAbove(context, from);
  const home = folders.find((modules) => isFolder(context, placeFrom(context, modules, name)));
  if (home !== undefined) {
    const respelled = respell(search, home, specifier);
    if (respelled !== undefined) return suggest(search, respelled);
    return void notes.push(note(`The package "${name}" is installed, but has no file for "${subpath}".`));
  }
  const { packageJson } = from;
  const list = ["dependencies", "devDependencies", "peerDependencies", "optionalDependencies"]
    .find((list) => field(packageJson?.json[list], name) !== undefined);
  if (list !== undefined) {
    return void notes.push(
      noteAt(packageJson!, [list, name], `"${name}" is listed here, but is not installed.`, "key"),
    );
  }
  const near = nearMiss(name, folders.flatMap((modules) => installedNames(search, modules, name)));
  if (near !== undefined) suggest(search, near + subpath.slice(1));
}

export function explainMiss(search: Search, specifier: string, from: Folder): void {
  if (isBuiltIn(specifier)) {
    const runtime = specifier.startsWith("bun") ? "Bun" : "Node";
    const text = `"${specifier}" is built into ${runtime}. To run there, use the platform "node" (--platform=node).`;
    search.notes.push(note(text));
  } else if (search.notes.length > 0) {
    return;
  } else if (isRelative(specifier) || isAbsolute(specifier)) {
    explainPath(search, specifier, from);
  } else if (specifier !== "" && exists(search, from, specifier)) {
    suggest(search, `./${specifier}`, `Without "./" this names a package. For the file, write "./${specifier}".`);
  } else if (specifier !== "") {
    explainPackage(search, specifier, from);
  }
}

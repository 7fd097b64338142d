// From a path as an import spells it to a file: extensions, main fields and index files.
import { replacementOfFile } from "./browser_map.ts";
import { noteAt, textField } from "./config_files.ts";
import type { Context, Found, FoundFile, Search } from "./context.ts";
import { type Folder, hasFile, isFolder, ownPackageJson, pathOf, type Place, placeFrom, subfolder } from "./folders.ts";
import type { PackageJson } from "./package_json.ts";
import { namesFolder } from "./specifiers.ts";

/** TypeScript has an import name the file that it would emit. */
const SOURCE_EXTENSIONS: ReadonlyMap<string, readonly string[]> = new Map([
  [".js", [".ts", ".tsx"]],
  [".jsx", [".ts", ".tsx"]],
  [".mjs", [".mts"]],
  [".cjs", [".cts"]],
]);

function extensionsIn({ context, kind }: Search, folder: Folder): readonly string[] {
  if (kind === "import-rule" || kind === "composes-from") return context.rules.cssExtensions;
  return folder.isInNodeModules ? context.rules.dependencyExtensions : context.settings.extensions;
}

function withExtension(
  context: Context,
  folder: Folder,
  stem: string,
  extensions: readonly string[],
): FoundFile | null {
  for (const extension of extensions) {
    if (hasFile(context, folder.path, stem + extension)) return { kind: "file", folder, name: stem + extension };
  }
  return null;
}

function asItIs(context: Context, { folder, name }: Place): FoundFile | null {
  return hasFile(context, folder.path, name) ? { kind: "file", folder, name } : null;
}

function asTypeScriptSource(context: Context, { folder, name }: Place): FoundFile | null {
  const dot = name.lastIndexOf(".");
  const extensions = SOURCE_EXTENSIONS.get(name.slice(dot));
  return extensions === undefined ? null : withExtension(context, folder, name.slice(0, dot), extensions);
}

/** For a path that must be complete, as the targets of `exports` must. */
export function findExactFile(context: Context, place: Place): FoundFile | null {
  return asItIs(context, place) ?? asTypeScriptSource(context, place);
}

export function findFile(search: Search, place: Place): FoundFile | null {
  const { context } = search;
  return asItIs(context, place) ??
    withExtension(context, place.folder, place.name, extensionsIn(search, place.folder)) ??
    asTypeScriptSource(context, place);
}

function findPlainIndex(search: Search, folder: Folder): FoundFile | null {
  return withExtension(search.context, folder, "index", extensionsIn(search, folder));
}

function findIndex(search: Search, folder: Folder): Found | null {
  const { context } = search;
  const index = { folder, name: "index" };
  const replacement = replacementOfFile(context, index);
  if (replacement === null) return findPlainIndex(search, folder);
  if (replacement.specifier === false) return { kind: "disabled", path: pathOf(index) };
  const place = placeFrom(context, replacement.folder, replacement.specifier);
  return findFile(search, place) ??
    (isFolder(context, place) ? findPlainIndex(search, subfolder(context, place.folder, place.name)) : null);
}

function findByField(search: Search, packageJson: PackageJson, name: string): Found | null {
  const { context } = search;
  const value = textField(packageJson.json, name);
  if (!value) return null;
  let place = placeFrom(context, packageJson.folder, `./${value}`);
  const replacement = replacementOfFile(context, place, packageJson.folder.browserScope);
  if (replacement?.specifier === false) return { kind: "disabled", path: pathOf(place) };
  if (replacement !== null) place = placeFrom(context, replacement.folder, replacement.specifier);
  return findFile(search, place) ??
    (isFolder(context, place) ? findIndex(search, subfolder(context, place.folder, place.name)) : null);
}

/**
 * `require` expects what `main` exports, which is often a function where `module` has a default export. So unless
 * the user has chosen the fields, `require` gets `main`, and `import` is told of it, to keep one copy of the package.
 */
function chooseModuleOrMain(search: Search, packageJson: PackageJson, module: Found): Found {
  const main = textField(packageJson.json, "main")
    ? findByField(search, packageJson, "main")
    : findIndex(search, packageJson.folder);
  if (main === null) return module;
  if (search.kind === "require-call") return main;
  return module.kind === "file" && main.kind === "file" ? { ...module, forRequire: main } : module;
}

function findByMainFields(search: Search, packageJson: PackageJson): Found | null {
  const { rules, settings } = search.context;
  for (const name of rules.mainFields) {
    const found = findByField(search, packageJson, name);
    if (found === null) continue;
    return name === "module" && settings.mainFields === undefined
      ? chooseModuleOrMain(search, packageJson, found)
      : found;
  }
  return null;
}

function explainMainFields({ context, notes }: Search, packageJson: PackageJson): void {
  const { mainFields } = context.rules;
  for (const name of new Set([...mainFields, "main", "module"])) {
    if (!textField(packageJson.json, name)) continue;
    const text = mainFields.includes(name)
      ? `The "${name}" field names a file that does not exist. The package may need to be built first.`
      : `The "${name}" field is not used, because "mainFields" (--main-fields) does not list it.` +
        (context.settings.mainFields === undefined ? ' On the "neutral" platform that list starts empty.' : "");
    notes.push(noteAt(packageJson, [name], text));
  }
}

export function findInFolder(search: Search, place: Place): Found | null {
  if (!isFolder(search.context, place)) return null;
  const folder = subfolder(search.context, place.folder, place.name);
  const packageJson = ownPackageJson(folder);
  const found = (packageJson && findByMainFields(search, packageJson)) ?? findIndex(search, folder);
  if (found === null && packageJson !== null) explainMainFields(search, packageJson);
  return found;
}

export function findFileOrFolder(search: Search, place: Place): Found | null {
  return findFile(search, place) ?? findInFolder(search, place);
}

/** `spelling` is the path that led to `place`, which no longer shows a slash at its end. */
export function findAsSpelled(search: Search, place: Place, spelling: string): Found | null {
  return namesFolder(spelling) ? findInFolder(search, place) : findFileOrFolder(search, place);
}

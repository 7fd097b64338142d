// Why an `exports` or `imports` field gave no file, and what would work.
import { note } from "../diagnostics/messages.ts";
import { nearMiss } from "../diagnostics/near_miss.ts";
import type { JsonObject } from "../options/jsonc.ts";
import { noteAt, objectField, shownPath, textField } from "./config_files.ts";
import type { Search } from "./context.ts";
import { findFile, findFileOrFolder } from "./find_file.ts";
import { isFolder, pathOf, placeFrom } from "./folders.ts";
import type { PackageJson } from "./package_json.ts";
import { mapExport, type Mapping, pathOfTrail } from "./package_maps.ts";
import { quoteAll } from "./specifiers.ts";
import { starMatch } from "./wildcards.ts";

/** `subpath` is a key of `exports`, or of `imports` when it starts with "#". */
export interface MapLookup {
  readonly packageJson: PackageJson;
  readonly subpath: string;
  /** The package's name as the import spells it. */
  readonly name: string;
}

function specifierOf(lookup: MapLookup, subpath: string): string {
  return subpath.startsWith("#") ? subpath : lookup.name + subpath.slice(1);
}

/** The subpath under which a package exports the file that somebody tried to reach directly. */
function publicSubpath(search: Search, { packageJson, subpath }: MapLookup): string | undefined {
  const { context } = search;
  const found = findFileOrFolder({ ...search, notes: [] }, placeFrom(context, packageJson.folder, subpath));
  if (found?.kind !== "file") return undefined;
  const file = "." + pathOf(found).slice(packageJson.folder.path.length).replaceAll("\\", "/");
  const exports = objectField(packageJson.json, "exports");
  for (const key of [".", ...Object.keys(exports).filter((key) => key.startsWith("./"))]) {
    const only = key === "." ? packageJson.json.exports : { [key]: exports[key] };
    const mapping = mapExport(only, key, search.conditions);
    if (mapping.kind !== "path") continue;
    if (mapping.path === file) return key;
    const rest = starMatch(mapping.path, file);
    if (rest !== null) return key.replace("*", () => rest);
  }
  return undefined;
}

function suggestOtherKey(search: Search, lookup: MapLookup, field: string): void {
  const exported = field === "exports" ? publicSubpath(search, lookup) : undefined;
  const key = exported ?? nearMiss(lookup.subpath, Object.keys(objectField(lookup.packageJson.json, field)));
  if (key === undefined || key === lookup.subpath) return;
  search.suggestion = specifierOf(lookup, key);
  const text = exported
    ? `The package exports that file as "${search.suggestion}".`
    : `Did you mean "${search.suggestion}"?`;
  search.notes.push(note(text));
}

function adviseOnConditions(search: Search, offered: JsonObject): void {
  const names = Object.keys(offered).filter((name) => !name.startsWith("types"));
  const custom = names.find((name) => name !== "import" && name !== "require");
  if (names.includes("require")) search.notes.push(note('A "require()" call would turn on the condition "require".'));
  if (names.includes("import")) search.notes.push(note('An "import" would turn on the condition "import".'));
  if (custom === "node" || custom === "browser") {
    search.notes.push(note(`Building for the platform "${custom}" (--platform=${custom}) would turn on "${custom}".`));
  } else if (custom !== undefined) {
    search.notes.push(note(`If the package expects "${custom}", add it to "conditions" (--conditions=${custom}).`));
  }
}

function describeAbsentTarget(search: Search, lookup: MapLookup, path: string): string {
  const { context } = search;
  const place = placeFrom(context, lookup.packageJson.folder, path);
  const start = `This maps "${lookup.subpath}" to "${shownPath(context, pathOf(place))}"`;
  const file = findFile(search, place);
  if (file === null) {
    return `${start}, which ${isFolder(context, place) ? "is a folder. It must be a file" : "does not exist"}.`;
  }
  const extension = file.name.slice(place.name.length);
  if (lookup.subpath.endsWith(place.name)) search.suggestion = specifierOf(lookup, lookup.subpath) + extension;
  return `${start}, which does not exist. The extension "${extension}" is not implied here.`;
}

export function explainMapping(search: Search, lookup: MapLookup, mapping: Mapping): void {
  const { packageJson, subpath } = lookup;
  const field = subpath.startsWith("#") ? "imports" : "exports";
  const name = textField(packageJson.json, "name") ?? lookup.name;
  const subject = `The "${field}" field${name === "" ? "" : ` of "${name}"`}`;
  const say = (text: string) => search.notes.push(noteAt(packageJson, pathOfTrail(mapping.trail), text));
  switch (mapping.kind) {
    case "unlisted":
      say(`${subject} does not list "${subpath}".`);
      return suggestOtherKey(search, lookup, field);
    case "null":
      return void say(`${subject} blocks "${subpath}" on purpose, with null.`);
    case "invalid":
      return void say(`${subject} cannot give "${subpath}": this target ${mapping.reason}.`);
    case "path":
      return void say(describeAbsentTarget(search, lookup, mapping.path));
    case "unmatched": {
      const active = quoteAll([...search.conditions].sort());
      const offered = quoteAll(Object.keys(mapping.offered)) || "no condition";
      say(`${subject} offers "${subpath}" under ${offered}, but the conditions tried were ${active}.`);
      return adviseOnConditions(search, mapping.offered);
    }
  }
}

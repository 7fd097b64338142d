import { SEPARATOR } from "../host/path.ts";
import { isObject, type Json } from "../options/jsonc.ts";
import { type ConfigFile, field, readConfigFile, textsOf, warnAt } from "./config_files.ts";
import type { Context } from "./context.ts";
import type { Folder } from "./folders.ts";
import { pathOfTrail, type Trail } from "./package_maps.ts";
import type { FileFacts } from "./types.ts";
import { matchesPath } from "./wildcards.ts";

export interface PackageJson extends ConfigFile {
  readonly folder: Folder;
  readonly moduleType: FileFacts["moduleType"];
  /** Null on other platforms than the browser. */
  readonly browserMap: ReadonlyMap<string, string | false> | null;
  /** The patterns, split at slashes, of the only files with side effects. Null means that any file may have some. */
  readonly sideEffects: readonly (readonly string[])[] | null;
}

function moduleTypeOf(context: Context, file: ConfigFile): FileFacts["moduleType"] {
  const { type } = file.json;
  if (type === "module" || type === "commonjs") return type;
  if (type !== undefined) {
    const hint = typeof type === "string" && type.endsWith(".d.ts") ? '; type declarations go in "types"' : "";
    warnAt(context, "package.json", file, ["type"], `"type" is ignored: it must be "module" or "commonjs"${hint}`);
  }
  return "unknown";
}

function browserMapOf(context: Context, file: ConfigFile): PackageJson["browserMap"] {
  if (context.settings.platform !== "browser" || !isObject(file.json.browser)) return null;
  const map = new Map<string, string | false>();
  for (const [key, value] of Object.entries(file.json.browser)) {
    if (typeof value === "string" || value === false) map.set(key, value);
    else warnAt(context, "package.json", file, ["browser", key], 'An entry of "browser" must be a path or false');
  }
  return map;
}

function sideEffectsOf(context: Context, file: ConfigFile): PackageJson["sideEffects"] {
  const { sideEffects } = file.json;
  if (sideEffects === undefined || sideEffects === true) return null;
  if (sideEffects === false) return [];
  const patterns = textsOf(sideEffects);
  if (!Array.isArray(sideEffects) || patterns.length < sideEffects.length) {
    warnAt(context, "package.json", file, ["sideEffects"], '"sideEffects" must be true, false or a list of patterns');
    if (!Array.isArray(sideEffects)) return null;
  }
  // A pattern without a slash names files at any depth.
  return patterns.map((pattern) =>
    pattern.includes("/") ? pattern.split("/").filter((name) => name !== "." && name !== "") : ["**", pattern]
  );
}

/** Conditions are tried in order, so none after "default", or after both "import" and "require", can be reached. */
function warnOfUnreachableConditions(context: Context, file: ConfigFile): void {
  const pending = ["exports", "imports"].map((step) => ({
    value: file.json[step],
    trail: { step, previous: null } as Trail,
  }));
  for (const { value, trail } of pending) {
    const keys = isObject(value) ? Object.keys(value) : [];
    const ending = new Set<string>();
    for (const step of keys) {
      const inner = { value: field(value, step), trail: { step, previous: trail } };
      if (step !== "default" && (ending.has("default") || (ending.has("import") && ending.has("require")))) {
        const earlier = ending.has("default") ? '"default"' : '"import" and "require"';
        const text = `The condition "${step}" is never used, since it comes after ${earlier}`;
        return warnAt(context, "package.json", file, pathOfTrail(inner.trail), text);
      }
      if (typeof inner.value === "string") ending.add(step);
      else pending.push(inner);
    }
  }
}

export function readPackageJson(context: Context, folder: Folder, path: string): PackageJson | null {
  const file = readConfigFile(context, path);
  if (file !== null && !folder.isInNodeModules) warnOfUnreachableConditions(context, file);
  return file && {
    ...file,
    folder,
    moduleType: moduleTypeOf(context, file),
    browserMap: browserMapOf(context, file),
    sideEffects: sideEffectsOf(context, file),
  };
}

export function hasExports(
  packageJson: PackageJson | null,
): packageJson is PackageJson & { json: { exports: Json } } {
  return (packageJson?.json.exports ?? null) !== null;
}

export function mayHaveSideEffects(packageJson: PackageJson | null, path: string): boolean {
  if (packageJson === null || packageJson.sideEffects === null) return true;
  if (packageJson.sideEffects.length === 0) return false;
  const names = path.slice(packageJson.folder.path.length).split(SEPARATOR).filter((name) => name !== "");
  return packageJson.sideEffects.some((pattern) => matchesPath(pattern, names));
}

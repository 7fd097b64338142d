// Finds the file that `extends` names, as TypeScript does.
import { dirname, join, resolve } from "../host/path.ts";
import { isObject } from "../options/jsonc.ts";
import { textField } from "./config_files.ts";
import type { Context } from "./context.ts";
import { type Folder, folderAt, isFile, nodeModulesAbove, ownPackageJson } from "./folders.ts";
import { hasExports } from "./package_json.ts";
import { mapExport, mapImport, type Mapping } from "./package_maps.ts";
import { isBare, namesFolder, splitPackageSpecifier } from "./specifiers.ts";
import { locateYarnPackage } from "./yarn/locate.ts";

const CONDITIONS: ReadonlySet<string> = new Set(["node", "require", "types", "default"]);

function mappedPaths(root: Folder, mapping: Mapping): string[] {
  return mapping.kind === "path" ? [join(root.path, mapping.path)] : [];
}

function candidatesInPackage(root: Folder, subpath: string): string[] {
  const packageJson = ownPackageJson(root);
  const exported = hasExports(packageJson)
    ? mappedPaths(root, mapExport(packageJson.json.exports, subpath, CONDITIONS))
    : [];
  const named = subpath === "." ? textField(packageJson?.json, "tsconfig") : undefined;
  const path = resolve(root.path, named ?? subpath);
  const plain = [path, `${path}.json`, join(path, "tsconfig.json")];
  // The main export of a package that also holds a configuration is its code.
  return [...exported.filter((file) => !/\.[cm]?[jt]sx?$/.test(file)), ...plain];
}

function candidates(context: Context, specifier: string, from: Folder): string[] {
  if (!isBare(specifier)) {
    const path = resolve(from.path, specifier);
    return namesFolder(specifier) ? [join(path, "tsconfig.json")] : [path, `${path}.json`];
  }
  const { packageJson } = from;
  if (specifier.startsWith("#") && isObject(packageJson?.json.imports)) {
    return mappedPaths(packageJson.folder, mapImport(packageJson.json.imports, specifier, CONDITIONS));
  }
  const { name, subpath } = splitPackageSpecifier(specifier);
  const located = locateYarnPackage(context, name, from);
  const roots = typeof located === "string"
    ? [located]
    : nodeModulesAbove(context, from).map(({ path }) => join(path, name));
  return roots.flatMap((root) => candidatesInPackage(folderAt(context, root), subpath));
}

export function findExtendedFile(context: Context, specifier: string, configPath: string): string | undefined {
  return candidates(context, specifier, folderAt(context, dirname(configPath))).find((path) => isFile(context, path));
}

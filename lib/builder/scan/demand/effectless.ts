// A package that has no side effects speaks only for the folders that have no `package.json` of their own.
import { join } from "../../../host/path.ts";
import type { Session } from "../../session.ts";

const HAS_EXTENSION = /\.[cm]?[jt]sx?$/;

/** Tells, without resolving it, whether an import in `directory` can only lead to a file without side effects. */
export function effectlessImportsFrom({ resolver, files }: Session, directory: string): (path: string) => boolean {
  const staysInPackage = resolver.effectlessPathsFrom(directory);
  const isEffectless = (folder: string): boolean => resolver.effectlessPathsFrom(folder)("./index");
  return (path) => {
    if (!staysInPackage(path)) return false;
    const slash = path.lastIndexOf("/");
    const folder = slash === ".".length ? directory : join(directory, path.slice(0, slash));
    if (folder !== directory && !isEffectless(folder)) return false;
    const name = path.slice(slash + 1);
    return HAS_EXTENSION.test(name) || files.kindIn(folder, name) !== "directory" || isEffectless(join(folder, name));
  };
}

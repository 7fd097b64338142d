import { isScriptLoader, isWasmLoader, moduleTypeOf } from "../../options/loaders.ts";
import type { Settings } from "../../options/settings.ts";
import { applyCompilerOptions } from "../../options/tsconfig.ts";
import type { Loader } from "../../options/types.ts";
import { generatedCodeSettings } from "../../pipeline/generated_code.ts";
import type { FileFacts } from "../../resolve/types.ts";
import type { Session } from "../session.ts";
import { asImports } from "./definitions.ts";

/**
 * An injected file is not itself injected into, and generated code is left as we wrote it. The top-level
 * names of a page's classic script are globals that other scripts may use, so it is not linked unless it has to be.
 */
export type Role = "source" | "injected" | "generated" | "classic";

export interface FileTraits {
  readonly path: string;
  readonly loader: Loader;
  readonly role: Role;
  readonly facts: FileFacts | null;
  readonly isRemote?: boolean;
}

/** The settings of one file. Files that agree get the same object, also in later builds. */
export function settingsFor(session: Session, { path, loader, role, facts, isRemote = false }: FileTraits): Settings {
  const byExtension = moduleTypeOf(path);
  const moduleType = byExtension === "unknown" ? facts?.moduleType ?? byExtension : byExtension;
  const isDependency = isRemote || /[\\/]node_modules[\\/]/.test(path);
  const compilerOptions = facts?.compilerOptions ?? null;
  const key = `${loader} ${role} ${moduleType} ${isDependency} ${JSON.stringify(compilerOptions)}`;

  let settings = session.fileSettings.get(key);
  if (settings !== undefined) return settings;
  settings = { ...session.config.settings, loader, moduleType, isDependency };
  if (session.application !== null) settings = { ...settings, ...session.application.settings };
  if (compilerOptions !== null) settings = applyCompilerOptions(settings, compilerOptions);
  if (settings.bundle && role !== "classic") settings = { ...settings, define: asImports(settings.define) };
  if (role === "source") settings = { ...settings, inject: session.injections };
  if (role === "source" && session.hot !== null && !isDependency && isScriptLoader(loader)) {
    settings = { ...settings, reportsComponents: true };
  }
  if (role === "injected") settings = { ...settings, treeShaking: true };
  if (role === "classic") settings = { ...settings, format: "preserve", treeShaking: false, moduleType: "unknown" };
  if (role === "generated") settings = { ...generatedCodeSettings(settings), loader };
  if (isWasmLoader(loader)) settings = { ...generatedCodeSettings(settings), loader, moduleType: "module" };
  session.fileSettings.set(key, settings);
  return settings;
}

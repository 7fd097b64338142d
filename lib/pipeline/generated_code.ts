import type { Settings } from "../options/settings.ts";

export const RUNTIME_PATH = "<runtime>";

/** The settings for code that we wrote, which users' substitutions must not reach and source maps leave out. */
export function generatedCodeSettings(settings: Settings): Settings {
  return {
    ...settings,
    loader: "js",
    moduleType: "unknown",
    isDependency: true,
    treeShaking: true,
    ignoreAnnotations: false,
    define: [],
    inject: [],
    pure: [],
    dropConsole: false,
    dropLabels: [],
    keepNames: false,
    mangleProps: null,
    sourcemap: "none",
  };
}

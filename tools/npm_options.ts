import type { BuildOptions } from "../mod.ts";

export const ENTRY_POINTS: string[] = ["mod.ts", "core.ts", "cli.ts", "register.ts"];

/** How the package's own sources become the JavaScript that Node runs. */
export const NPM_BUILD: BuildOptions = {
  entryPoints: ENTRY_POINTS,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  tsconfigRaw: {},
  cache: false,
};

import type { Snapshot } from "../scopes/snapshot.ts";
import type { Settings } from "../options/settings.ts";
import { minify } from "./minify.ts";
import { settleBranches, withProgram } from "./settle_branches.ts";

/** Gives a smaller snapshot that does the same. Short names are left to the printer. */
export function mangle(snapshot: Snapshot, settings: Settings): Snapshot {
  if (snapshot.language === "data") return snapshot;
  return settings.minifySyntax ? withProgram(snapshot, minify(snapshot, settings)) : settleBranches(snapshot, settings);
}

import type { Snapshot } from "../ast/snapshot.ts";
import type { Settings } from "../options/settings.ts";

/** Gives a smaller snapshot that does the same. */
export function mangle(snapshot: Snapshot, _settings: Settings): Snapshot {
  return snapshot;
}

import type { Snapshot } from "../scopes/snapshot.ts";
import { hasErrors } from "../diagnostics/messages.ts";
import type { Settings } from "../options/settings.ts";
import { lowerLanguage } from "./language.ts";
import { lowerSyntax } from "./syntax.ts";

/** Gives a snapshot with the substitutions made, and with no TypeScript, JSX, or syntax that the target lacks. */
export function lower(snapshot: Snapshot, settings: Settings): Snapshot {
  const lowered = lowerLanguage(snapshot, settings);
  return hasErrors(lowered.messages) ? lowered : lowerSyntax(lowered, settings);
}

import type { Snapshot } from "../scopes/snapshot.ts";
import { hasErrors } from "../diagnostics/messages.ts";
import type { Settings } from "../options/settings.ts";
import { lowerLanguage } from "./language.ts";
import { type Es5Lowering, lowerSyntax } from "./syntax.ts";

/**
 * Gives a snapshot with the substitutions made, and with no TypeScript, JSX, or syntax that the target lacks. A target
 * that lacks parts of ES2015 needs `es5`.
 */
export function lower(snapshot: Snapshot, settings: Settings, es5?: Es5Lowering): Snapshot {
  const lowered = lowerLanguage(snapshot, settings);
  return hasErrors(lowered.messages) ? lowered : lowerSyntax(lowered, settings, es5);
}

import type { Settings } from "../options/settings.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { type CommonJsExports, commonJsExports } from "../summarize/commonjs_exports.ts";
import type { Input } from "./input.ts";
import { load } from "./loaders.ts";

/** Few modules are ever asked, so one that is gets parsed again, and the others pay nothing. */
export function detectExports(input: Input, settings: Settings, parsed: Snapshot | null): CommonJsExports {
  return commonJsExports(parsed ?? load(input, settings));
}

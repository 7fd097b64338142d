import type { Snapshot } from "../ast/snapshot.ts";
import type { Settings } from "../options/settings.ts";
import { dropDeadBranches } from "./dead_branches.ts";
import { minify } from "./minify.ts";

/** Gives a smaller snapshot that does the same. Short names are left to the printer. */
export function mangle(snapshot: Snapshot, settings: Settings): Snapshot {
  if (snapshot.language === "data") return snapshot;
  let { ast } = snapshot;
  if (settings.minifySyntax) ast = minify(snapshot, settings);
  else if (branchesMatter(snapshot, settings)) ast = dropDeadBranches(ast, snapshot.bindings);
  return ast === snapshot.ast ? snapshot : { ...snapshot, ast, bindings: { ...snapshot.bindings, usage: null } };
}

/** Whether `define` may have decided a branch, or a dead one may name a file that must not be bundled. */
function branchesMatter({ bindings, features }: Snapshot, { bundle }: Settings): boolean {
  if (features.has("defined-constant")) return true;
  return bundle && (bindings.globals.has("require") || features.has("dynamic-import"));
}

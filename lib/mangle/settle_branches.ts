// What is left of the mangle stage without `minifySyntax`. It stands apart so that the rules need not be loaded.
import type { Program } from "../ast/nodes.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import type { Settings } from "../options/settings.ts";
import { dropDeadBranches } from "./dead_branches.ts";

export function withProgram(snapshot: Snapshot, ast: Program): Snapshot {
  return ast === snapshot.ast ? snapshot : { ...snapshot, ast, bindings: { ...snapshot.bindings, usage: null } };
}

/** Drops dead branches where `define` may have decided one, or where one may name a file that must not be bundled. */
export function settleBranches(snapshot: Snapshot, { bundle }: Settings): Snapshot {
  const { ast, bindings, features } = snapshot;
  const namesFiles = bundle && (bindings.globals.has("require") || features.has("dynamic-import"));
  return features.has("defined-constant") || namesFiles
    ? withProgram(snapshot, dropDeadBranches(ast, bindings))
    : snapshot;
}

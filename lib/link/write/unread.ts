// Finds the variables that stay only for the effects of their values, as `a` does in `var a = f();`.
import { IS_PINNED, IS_SIMPLY_DECLARED, IS_WRITTEN } from "../../linkage/summary.ts";
import type { Variable } from "../model.ts";
import type { Draft } from "./draft.ts";

/** They can all have one name, but only where filling makes a `var` of every top-level variable. */
export function unreadVariables(drafts: readonly Draft[]): Set<Variable> {
  const unread = new Set<Variable>();
  const { settings, unit } = drafts[0];
  if (!settings.bundle || !settings.minifySyntax || !settings.minifyIdentifiers) return unread;
  for (const { mentions, group } of drafts) {
    mentions.forEach((count, variable) => {
      const { owner, slot } = variable;
      // Its declaration is one mention.
      if (count !== 1 || slot < 0 || owner.kind !== "esm") return;
      const flags = owner.summary.references.flags[slot] & (IS_SIMPLY_DECLARED | IS_PINNED | IS_WRITTEN);
      const kept = unit.kept.get(owner)!;
      if (flags === IS_SIMPLY_DECLARED && !kept.isWrapped && kept.group === group) unread.add(variable);
    });
  }
  for (const { mentions, group } of drafts.length > 1 && unread.size > 0 ? drafts : []) {
    for (const variable of mentions.keys()) {
      if (unread.has(variable) && unit.kept.get(variable.owner)!.group !== group) unread.delete(variable);
    }
  }
  return unread;
}

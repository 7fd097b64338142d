// The script formats hold both ES modules, which are strict, and CommonJS, which may rely on not being.
import type { Settings } from "../../options/settings.ts";
import type { Group, Kept } from "../model.ts";

/** With "inner", the CommonJS wrappers come first, and all the rest is in a strict function after them. */
export type Strictness = "none" | "all" | "inner";

export function isSloppy({ hasParts, module: { summary } }: Kept): boolean {
  return hasParts && !summary.hasUseStrict && (summary.format === "cjs" || summary.format === "none");
}

export function isWrappedCommonJs({ isWrapped, module }: Kept): boolean {
  return isWrapped && module.kind === "cjs";
}

function usesOnlyCommonJs({ needs, usesOtherModules, loads }: Kept): boolean {
  return needs.length === 0 && !usesOtherModules && loads.every(isWrappedCommonJs);
}

export function strictnessOf({ entry, members }: Group, { format }: Settings): Strictness {
  if (format === "esm") return "none";
  // A chunk of helpers alone, which most often serve strict code.
  if (entry === null && members.length === 0) return "all";
  const isAsked = entry?.kept.module.summary.hasUseStrict ?? false;
  const needsStrict = members.some((kept) =>
    kept.hasParts && !isWrappedCommonJs(kept) && kept.module.summary.format !== "data" && !isSloppy(kept)
  );
  const sloppy = members.filter(isSloppy);
  if (sloppy.length === 0) return isAsked || needsStrict ? "all" : "none";
  // A wrapper has its own directive.
  if (!needsStrict) return "none";
  if (sloppy.every(isWrappedCommonJs) && members.filter(isWrappedCommonJs).every(usesOnlyCommonJs)) return "inner";
  return isAsked ? "all" : "none";
}

// What an open page must do to get from one build to the next.
import type { OutputFile } from "../builder/results.ts";
import { sameBytes } from "../pipeline/bytes.ts";
import type { PageCode } from "./build.ts";
import { type Definition, sameDefinition } from "./definitions.ts";
import { sameCode } from "./fixed.ts";
import { HOT_FOLDER } from "./names.ts";

/** A build that has succeeded. */
export interface Edition {
  /** Null when it has no scripts. */
  readonly code: PageCode | null;
  /** By URL, without the first slash. */
  readonly outputs: ReadonlyMap<string, OutputFile>;
}

export interface Changes {
  /** What has changed that no page can take in place, or null. */
  readonly reloadFor: string | null;
  /** The URLs of those that have changed. */
  readonly stylesheets: readonly string[];
  /** Those that are new or have changed, and the ids of those that are gone. */
  readonly definitions: readonly Definition[];
  readonly removed: readonly string[];
}

function changedUrls(before: Edition, after: Edition): string[] {
  return [...after.outputs].filter(([url, { contents }]) => {
    if (url.endsWith(".map") || url.split("/").at(-2) === HOT_FOLDER) return false;
    const earlier = before.outputs.get(url);
    return earlier !== undefined && !sameBytes(earlier.contents, contents);
  }).map(([url]) => url);
}

/** Packages may come, go or give other names. Each page finds out for itself whether it lacks one. */
function changedPackage(before: PageCode, after: PageCode): string | null {
  for (const [key, unit] of after.fixedUnits) {
    const earlier = before.fixedUnits.get(key);
    const hasMoved = before.replaceableKeys.has(key) !== after.replaceableKeys.has(key);
    if (hasMoved || (earlier !== undefined && !sameCode(earlier, unit))) return unit.job.path;
  }
  return null;
}

/** Null when there is nothing to do. */
export function changesBetween(before: Edition, after: Edition): Changes | null {
  const urls = changedUrls(before, after);
  const stylesheets = urls.filter((url) => url.endsWith(".css"));
  const reloadFor = urls.find((url) => !url.endsWith(".css")) ??
    (before.code && after.code && changedPackage(before.code, after.code));
  const [earlier, later] = [before, after].map(({ code }) => code?.definitions ?? new Map<string, Definition>());
  const definitions = [...later.values()].filter((definition) =>
    !earlier.has(definition.id) || !sameDefinition(earlier.get(definition.id)!, definition)
  );
  const removed = [...earlier.keys()].filter((id) => !later.has(id));
  const isIdle = reloadFor === null && stylesheets.length + definitions.length + removed.length === 0;
  return isIdle ? null : { reloadFor, stylesheets, definitions, removed };
}

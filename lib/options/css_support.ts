// What browsers lack in CSS. Other engines, and "es" versions, say nothing about it.
import { BROWSERS, FEATURE_VERSIONS, PREFIX_VERSIONS } from "./css_table.ts";
import type { CssFeature } from "./features.ts";
import type { Engine } from "./settings.ts";

function isBefore(engine: Engine, version: number): boolean {
  const [major, minor = 0, patch = 0] = engine.version;
  const own = major * 100 + Math.min(minor, 99);
  return own < version || (own === version && patch === 0 && engine.isPreRelease);
}

/** The features that at least one of the engines lacks. */
export function unsupportedCssFeatures(engines: readonly Engine[]): CssFeature[] {
  const browsers = engines.filter((engine) => BROWSERS.includes(engine.name));
  return (Object.keys(FEATURE_VERSIONS) as CssFeature[]).filter((feature) =>
    browsers.some((browser) => isBefore(browser, FEATURE_VERSIONS[feature][browser.name] ?? Infinity))
  );
}

/** The vendor prefixes that the engines need, for each name in the table that needs any. */
export function neededCssPrefixes(engines: readonly Engine[]): Map<string, string[]> {
  const needed = new Map<string, string[]>();
  if (engines.length === 0) return needed;
  for (const [name, row] of Object.entries(PREFIX_VERSIONS)) {
    const prefixes = Object.keys(row).filter((prefix) =>
      engines.some((engine) => isBefore(engine, row[prefix][engine.name] ?? -1))
    );
    if (prefixes.length > 0) needed.set(name, prefixes);
  }
  return needed;
}

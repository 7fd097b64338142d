// The targets that stand for several engines: "baseline-2023" and the like, and "browserslist".
import { note, refuse } from "../diagnostics/messages.ts";
import { nearMiss } from "../diagnostics/near_miss.ts";
import { BASELINES, CHROMIUM_VERSIONS } from "./browser_table.ts";

/** Gives the project's browsers as browserslist names them, such as "ios_saf 15.2-15.3". */
export type ReadBrowserslist = () => readonly string[];

const ENGINES_OF_BROWSERS: ReadonlyMap<string, string> = new Map(Object.entries({
  and_chr: "chrome",
  and_ff: "firefox",
  android: "chrome",
  chrome: "chrome",
  edge: "edge",
  firefox: "firefox",
  ie: "ie",
  ie_mob: "ie",
  ios_saf: "ios",
  node: "node",
  op_mob: "chrome",
  opera: "opera",
  safari: "safari",
  samsung: "chrome",
}));

/** Android's browser has had the versions of Chromium since 37. Android 4.4 had Chromium 30, and the rest WebKit. */
function chromiumOfAndroid(version: number): number {
  return version >= 37 ? version : version >= 4.4 ? 30 : 4;
}

/** The version of the engine in a release of a browser. One that is newer than our table counts as its last. */
function engineVersion(browser: string, version: string): string {
  if (browser === "android") return String(chromiumOfAndroid(parseFloat(version)));
  if (!Object.hasOwn(CHROMIUM_VERSIONS, browser)) return version;
  const releases = CHROMIUM_VERSIONS[browser].split(/\s+/).map((pair) => pair.split(":"));
  return (releases.findLast(([release]) => Number(release) <= parseFloat(version)) ?? releases[0])[1];
}

/** The oldest version of each engine. */
function enginesOf(browsers: readonly string[]): string[] {
  const oldest = new Map<string, string>();
  for (const entry of browsers) {
    const [browser, release] = entry.split(/[ -]/);
    const engine = ENGINES_OF_BROWSERS.get(browser);
    if (engine === undefined) continue;
    // Safari's Technology Preview is ahead of every release.
    const version = release === "TP" ? "999" : engineVersion(browser, release);
    if (!oldest.has(engine) || isOlder(version, oldest.get(engine)!)) oldest.set(engine, version);
  }
  if (oldest.size > 0) return [...oldest].map(([engine, version]) => engine + version);
  return refuse(`The browserslist configuration selects no browser whose features are known`, [
    note(`It selects: ${browsers.join(", ") || "nothing"}.`),
  ]);
}

function isOlder(version: string, other: string): boolean {
  const [own, others] = [version, other].map((text) => text.split(".").map(Number));
  return (own[0] - others[0] || (own[1] ?? 0) - (others[1] ?? 0) || (own[2] ?? 0) - (others[2] ?? 0)) < 0;
}

function baseline(name: string): string[] {
  if (Object.hasOwn(BASELINES, name)) return BASELINES[name].split(" ");
  const known = Object.keys(BASELINES);
  const years = known.filter((each) => /\d$/.test(each));
  const others = known.filter((each) => !years.includes(each));
  const meant = nearMiss(name, others);
  const choices = `The Baseline targets are ${years[0]} to ${years.at(-1)}, ${others.join(" and ")}.`;
  return refuse(`${JSON.stringify(name)} is not a target`, [note(meant ? `Did you mean "${meant}"?` : choices)]);
}

/** The targets that one name stands for, which for an engine or an edition is itself. */
export function expandTarget(text: string, readBrowserslist?: ReadBrowserslist): string[] {
  const name = text.toLowerCase();
  if (name.startsWith("baseline")) return baseline(name);
  if (name !== "browserslist") return [text];
  if (readBrowserslist !== undefined) return enginesOf(readBrowserslist());
  return refuse(`The target "browserslist" has to read the project's files, which this function never does`, [
    note(`Name the browsers, as in "chrome100,safari15", or use build() or transform() of the main module.`),
  ]);
}

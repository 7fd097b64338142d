// Turns `target` and `supported` into the set of features that the output must do without.
import { note, refuse } from "../diagnostics/messages.ts";
import { nearMiss } from "../diagnostics/near_miss.ts";
import { unsupportedCssFeatures } from "./css_support.ts";
import { CSS_FEATURES, type CssFeature, SYNTAX_FEATURES, type SyntaxFeature } from "./features.ts";
import type { Engine, Target } from "./settings.ts";
import { SYNTAX_TABLE } from "./syntax_table_generated.ts";
import { expandTarget, type ReadBrowserslist } from "./target_names.ts";

type AnyFeature = SyntaxFeature | CssFeature;

const ENGINE_NAMES = "chrome deno edge es firefox hermes ie ios node opera rhino safari".split(" ");
const FIRST_YEARLY_EDITION = 2015;
const LATEST_EDITION = 2026;

/** What cannot be there without the first feature. A row comes before the rows of the features that it lists. */
const DEPENDENTS: readonly (readonly [SyntaxFeature, readonly SyntaxFeature[]])[] = [
  ["async-await", ["async-generator", "for-await", "top-level-await"]],
  ["generator", ["async-generator"]],
  ["object-accessors", ["class-private-accessor", "class-private-static-accessor"]],
  ["class", [
    "class-field",
    "class-private-accessor",
    "class-private-brand-check",
    "class-private-method",
    "class-private-static-accessor",
    "class-private-static-method",
    "class-static-blocks",
    "class-static-field",
  ]],
  ["class-field", ["class-private-field"]],
  ["class-static-field", ["class-private-static-field"]],
];

/** Checks the names in `target` and `supported`, and throws a `Refusal` for one that is wrong. */
export function resolveTarget(
  target: readonly string[],
  supported: Readonly<Record<string, boolean>>,
  readBrowserslist?: ReadBrowserslist,
): Target {
  const names = target.flatMap((text) => expandTarget(text, readBrowserslist));
  const engines = names.flatMap((text) => parseEngine(text) ?? []);
  const unsupported = new Set<AnyFeature>([...unsupportedSyntax(engines), ...unsupportedCssFeatures(engines)]);
  const overrides = Object.entries(supported);
  for (const [name, isSupported] of overrides) {
    if (isSupported) unsupported.delete(checkedFeature(name));
    else unsupported.add(checkedFeature(name));
  }
  const switchedOff = new Set(overrides.filter(([, isSupported]) => !isSupported).map(([name]) => name));
  for (const [feature, dependents] of DEPENDENTS) {
    if (!switchedOff.has(feature)) continue;
    for (const dependent of dependents) {
      switchedOff.add(dependent);
      unsupported.add(dependent);
    }
  }
  return { engines, unsupported, description: describe(names, overrides.length) };
}

function describe(target: readonly string[], overrideCount: number): string {
  const names = (target.length === 0 ? ["esnext"] : target).map((name) => JSON.stringify(name)).join(", ");
  return overrideCount === 0 ? names : `${names} with ${overrideCount} override${overrideCount === 1 ? "" : "s"}`;
}

function checkedFeature(name: string): AnyFeature {
  const known: readonly string[] = [...SYNTAX_FEATURES, ...CSS_FEATURES];
  if (known.includes(name)) return name as AnyFeature;
  const meant = nearMiss(name, known);
  const hint = meant === undefined ? `The features are: ${known.join(", ")}.` : `Did you mean "${meant}"?`;
  return refuse(`${JSON.stringify(name)} is not a feature that "supported" knows`, [note(hint)]);
}

/** Null for "esnext", which rules nothing out. */
function parseEngine(text: string): Engine | null {
  const lowerCase = text.toLowerCase();
  if (lowerCase === "esnext") return null;
  const name = /^[a-z]*/.exec(lowerCase)![0];
  const versionText = lowerCase.slice(name.length);
  if (!ENGINE_NAMES.includes(name)) {
    const meant = nearMiss(name, [...ENGINE_NAMES, "esnext", "browserslist"]);
    return refuseTarget(
      text,
      meant === undefined
        ? `A target is "esnext", "browserslist", "baseline-" and a year, or one of these followed by a version: ${
          ENGINE_NAMES.join(", ")
        }.`
        : `Did you mean "${meant}${versionText}"?`,
    );
  }
  if (name === "es") return { name, version: [parseEdition(text, versionText)], isPreRelease: false };
  const match = /^(\d+(?:\.\d+){0,2})(-[a-z\d-]+(?:\.[a-z\d-]+)*)?$/.exec(versionText);
  if (match === null) {
    return refuseTarget(text, `"${name}" needs a version of up to three numbers after it, such as "${name}12.1".`);
  }
  return { name, version: parseVersion(match[1]), isPreRelease: match[2] !== undefined };
}

function parseEdition(text: string, digits: string): number {
  if (digits === "5") return 5;
  if (digits === "6") return FIRST_YEARLY_EDITION;
  const year = /^\d{4}$/.test(digits) ? Number(digits) : 0;
  if (year >= FIRST_YEARLY_EDITION && year <= LATEST_EDITION) return year;
  return refuseTarget(text, `The editions are es5, es6, es${FIRST_YEARLY_EDITION} to es${LATEST_EDITION}, and esnext.`);
}

function refuseTarget(text: string, hint: string): never {
  return refuse(`${JSON.stringify(text)} is not a target`, [note(hint)]);
}

function parseVersion(text: string): number[] {
  return text.split(".").map(Number);
}

/** Whether `engine` is the release `version` or a later one. */
function hasReached(engine: Engine, version: string): boolean {
  const parts = parseVersion(version);
  for (let index = 0; index < 3; index++) {
    const difference = (engine.version[index] ?? 0) - (parts[index] ?? 0);
    if (difference !== 0) return difference > 0;
  }
  return !engine.isPreRelease;
}

function hasFeature(engine: Engine, row: string): boolean {
  const cell = row.split(" ").find((text) => text.startsWith(engine.name));
  return cell !== undefined && cell.slice(engine.name.length).split(",").some((range) => {
    const [added, removed] = range.split("-");
    return hasReached(engine, added) && (removed === undefined || !hasReached(engine, removed));
  });
}

function unsupportedSyntax(engines: readonly Engine[]): SyntaxFeature[] {
  return SYNTAX_FEATURES.filter((feature) => {
    const row = SYNTAX_TABLE[feature];
    // An edition says nothing of what Node's loader understands.
    const judges = feature.startsWith("node-") ? engines.filter(({ name }) => name === "node") : engines;
    return row !== undefined && judges.some((engine) => !hasFeature(engine, row));
  });
}

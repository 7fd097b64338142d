// Writes the CSS support table and the list of known properties from MDN's browser compatibility data (CC0).
//
//   deno run -A --config tests/deno.json tools/generate_css_table.ts
import { createRequire } from "node:module";

interface Statement {
  readonly version_added: string | false;
  readonly version_removed?: string;
  readonly prefix?: string;
  readonly alternative_name?: string;
  readonly partial_implementation?: boolean;
  readonly notes?: string | readonly string[];
  readonly flags?: unknown;
}

type Entry = { readonly [name: string]: Entry } & {
  readonly __compat: { readonly support: Readonly<Record<string, Statement | Statement[]>> };
};

const require = createRequire(new URL("../tests/package.json", import.meta.url));
const data: { css: Entry; __meta: { version: string } } = require("@mdn/browser-compat-data");

const BROWSERS = {
  chrome: "chrome",
  edge: "edge",
  firefox: "firefox",
  ie: "ie",
  ios: "safari_ios",
  opera: "opera",
  safari: "safari",
};

const gradients = (feature: string) =>
  ["linear", "radial", "repeating-linear", "repeating-radial"].map((kind) =>
    `types.gradient.${kind}-gradient.${feature}`
  );

/** A feature is there once all of its entries are. */
const FEATURES = {
  "color-functions": ["color", "lab", "lch", "oklab", "oklch"].map((name) => `types.color.${name}`),
  "gradient-double-position": gradients("doubleposition"),
  "gradient-interpolation": [...gradients("interpolation_color_space"), ...gradients("hue_interpolation_method")],
  "gradient-midpoints": gradients("interpolation_hints"),
  "hwb": ["types.color.hwb"],
  "hex-rgba": ["types.color.rgb_hexadecimal_notation.alpha_hexadecimal_notation"],
  "inset-property": ["properties.inset"],
  "is-pseudo-class": ["selectors.is"],
  "media-range": ["at-rules.media.range_syntax"],
  "modern-rgb-hsl": [
    "types.color.rgb.alpha_parameter",
    "types.color.rgb.float_values",
    "types.color.rgb.space_separated_parameters",
    "types.color.hsl.alpha_parameter",
    "types.color.hsl.space_separated_parameters",
  ],
  "nesting": ["selectors.nesting"],
  "rebecca-purple": ["types.color.named-color.rebeccapurple"],
};

/** Properties, and `property.value` pairs, whose prefixed form means what the standard one does. */
const PREFIXED = `
  appearance backdrop-filter backface-visibility background-clip.text box-decoration-break clip-path font-kerning
  height.stretch hyphens initial-letter mask mask-clip mask-composite mask-image mask-origin mask-position mask-repeat
  mask-size max-height.stretch max-width.stretch min-height.stretch min-width.stretch position.sticky
  print-color-adjust tab-size text-decoration-color text-decoration-line text-decoration-skip text-decoration-style
  text-emphasis text-emphasis-color text-emphasis-position text-emphasis-style text-orientation text-size-adjust
  user-select width.stretch
`.trim().split(/\s+/);

/** The data lists these as properties of their own, since their values differ. */
const SEPARATE_WEBKIT_ENTRIES = ["mask-composite"];

/** The data counts SVG masks as support for these. Image masks lost their prefix together with the other entry. */
const STAND_INS: Record<string, string> = { "mask": "mask-size", "mask-image": "mask-size" };

function statements(path: string, browser: string): Statement[] {
  const entry = path.split(".").reduce((parent, name) => parent?.[name], data.css);
  if (entry === undefined) throw new Error(`The compatibility data has no css.${path}`);
  return [entry.__compat.support[browser] ?? []].flat().filter((each) => each.version_added && !each.flags);
}

/** "15.4" is 1504. */
function versionNumber(version: string | false | undefined): number {
  if (!version || version === "preview") return Infinity;
  const [major, minor = 0] = version.replace("≤", "").split(".").map(Number);
  return major * 100 + minor;
}

function prefixOf(statement: Statement): string | undefined {
  const onlyInNotes = statement.partial_implementation && /only supported by <code>-webkit-|prefixed version/;
  if (onlyInNotes && onlyInNotes.test(String(statement.notes))) return "-webkit-";
  return statement.prefix ?? statement.alternative_name?.match(/^-[a-z]+-/)?.[0];
}

function firstStandardVersion(all: Statement[], allowPartial: boolean): number {
  const standard = all.filter((each) =>
    !prefixOf(each) && !each.alternative_name && (each.partial_implementation ? allowPartial : !each.version_removed)
  );
  return Math.min(...standard.map((each) => versionNumber(each.version_added)));
}

function featureRow(paths: string[]): Record<string, number> {
  const versions = Object.entries(BROWSERS).map(([engine, browser]): [string, number] => [
    engine,
    Math.max(...paths.map((path) => firstStandardVersion(statements(path, browser), false))),
  ]);
  return Object.fromEntries(versions.filter(([, version]) => version !== Infinity));
}

/** For each prefix, the first version of each engine that no longer needs it. */
function prefixRow(name: string): Record<string, Record<string, number>> {
  const row: Record<string, Record<string, number>> = {};
  for (const [engine, browser] of Object.entries(BROWSERS)) {
    const all = statements(`properties.${name}`, browser);
    if (SEPARATE_WEBKIT_ENTRIES.includes(name)) {
      all.push(...statements(`properties.-webkit-${name}`, browser).map((each) => ({ ...each, prefix: "-webkit-" })));
    }
    const standard = firstStandardVersion(all, true);
    const prefixed = all.filter((each) => prefixOf(each) && versionNumber(each.version_added) < standard)
      .sort((left, right) => versionNumber(left.version_added) - versionNumber(right.version_added));
    let covered = 0;
    for (const statement of prefixed) {
      const until = Math.min(standard, versionNumber(statement.version_removed));
      if (until <= covered) continue;
      (row[prefixOf(statement)!] ??= {})[engine] = covered = until;
    }
  }
  return row;
}

function objectSource(rows: [string, unknown][]): string {
  const lines = rows.map(([name, row]) => `"${name}": ${JSON.stringify(row).replaceAll("null", "Infinity")},`);
  return `{\n${lines.join("\n").replace(/"([a-z]+)":(?=\d|Inf)/g, "$1:")}\n}`;
}

const header = `// Generated by tools/generate_css_table.ts from @mdn/browser-compat-data ${data.__meta.version}.\n`;

const table = `${header}
/** A version for each engine, as 100 × major + minor. */
export type Versions = Readonly<Record<string, number>>;

export const BROWSERS: readonly string[] = ${JSON.stringify(Object.keys(BROWSERS))};

/** The first version that has each feature. A browser that is not listed has none. */
export const FEATURE_VERSIONS: Readonly<Record<string, Versions>> = ${
  objectSource(Object.entries(FEATURES).map(([name, paths]) => [name, featureRow(paths)]))
};

/** For a property or a \`property.value\`, and each prefix, the first version that no longer needs the prefix. */
export const PREFIX_VERSIONS: Readonly<Record<string, Readonly<Record<string, Versions>>>> = ${
  objectSource(PREFIXED.map((name) => [name, prefixRow(STAND_INS[name] ?? name)]))
};
`;

const properties = Object.keys(data.css.properties).filter((name) => /^[a-z]/.test(name) && name !== "custom-property");
const knownProperties = `${header}
export const KNOWN_PROPERTIES: ReadonlySet<string> = new Set(
  \`${properties.join(" ").replace(/(.{1,112})(?: |$)/g, "$1\n").trim()}\`.split(/\\s/),
);
`;

const outputs = { "../lib/options/css_table.ts": table, "../lib/css/parse/known_properties.ts": knownProperties };
for (const [path, text] of Object.entries(outputs)) {
  const url = new URL(path, import.meta.url);
  await Deno.writeTextFile(url, text);
  await new Deno.Command(Deno.execPath(), { args: ["fmt", "--quiet", decodeURIComponent(url.pathname)] }).output();
}

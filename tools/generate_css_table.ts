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

const SIDES = ["block-start", "block-end", "inline-start", "inline-end"];

const properties = (names: string[]) => names.map((name) => `properties.${name}`);

/** A feature is there once all of its entries are. */
const FEATURES = {
  "clamp": ["types.clamp"],
  "color-functions": ["color", "lab", "lch", "oklab", "oklch"].map((name) => `types.color.${name}`),
  "color-mix": ["types.color.color-mix"],
  "custom-media": ["at-rules.custom-media"],
  "custom-properties": ["properties.custom-property"],
  "dir-pseudo-class": ["selectors.dir"],
  "display-two-values": ["properties.display.multi-keyword_values"],
  "gradient-double-position": gradients("doubleposition"),
  "gradient-interpolation": [...gradients("interpolation_color_space"), ...gradients("hue_interpolation_method")],
  "gradient-midpoints": gradients("interpolation_hints"),
  "hwb": ["types.color.hwb"],
  "hex-rgba": ["types.color.rgb_hexadecimal_notation.alpha_hexadecimal_notation"],
  "inset-property": ["properties.inset"],
  "is-pseudo-class": ["selectors.is"],
  "lang-list": ["selectors.lang.argument_list"],
  "light-dark": ["types.color.light-dark"],
  "logical-border-radius": ["properties.border-start-start-radius"],
  "logical-insets": properties(SIDES.map((side) => `inset-${side}`)),
  "logical-properties": properties([
    ...SIDES.flatMap((side) => [`border-${side}`, `margin-${side}`, `padding-${side}`]),
    ...["", "min-", "max-"].flatMap((bound) => [`${bound}block-size`, `${bound}inline-size`]),
  ]),
  "logical-shorthands": properties(
    ["border", "inset", "margin", "padding"].flatMap((name) => [`${name}-block`, `${name}-inline`]),
  ),
  "media-range": ["at-rules.media.range_syntax"],
  "modern-rgb-hsl": [
    "types.color.rgb.alpha_parameter",
    "types.color.rgb.float_values",
    "types.color.rgb.space_separated_parameters",
    "types.color.hsl.alpha_parameter",
    "types.color.hsl.space_separated_parameters",
  ],
  "nesting": ["selectors.nesting"],
  "overflow-two-values": ["properties.overflow.multiple_keywords"],
  "rebecca-purple": ["types.color.named-color.rebeccapurple"],
  "relative-colors": ["color", "hsl", "hwb", "lab", "lch", "oklab", "oklch", "rgb"].map((name) =>
    `types.color.${name}.relative_syntax`
  ),
  "resolution-x-unit": ["types.resolution.x"],
  "text-decoration-thickness": ["properties.text-decoration.includes_thickness"],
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

/** What else has had prefixed forms, by the name that the table gives it. */
const OTHER_PREFIXED: Record<string, string> = {
  "image-set()": "types.image.image-set",
  "text-decoration": "properties.text-decoration.includes_color-and-style",
  ...Object.fromEntries(
    ":any-link :autofill :fullscreen :read-only :read-write ::backdrop ::file-selector-button ::placeholder ::selection"
      .split(" ").map((name) => [name, `selectors.${name.replace(/^:+/, "")}`]),
  ),
};

const MASK_BORDERS = ["", "-outset", "-repeat", "-slice", "-source", "-width"].map((part) => `mask-border${part}`);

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
  // A placeholder's prefix is given as `-webkit-input-`.
  return statement.prefix?.replace(/input-$/, "") ?? statement.alternative_name?.match(/^:*(-[a-z]+-)/)?.[1];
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
function prefixRow(path: string): Record<string, Record<string, number>> {
  const row: Record<string, Record<string, number>> = {};
  for (const [engine, browser] of Object.entries(BROWSERS)) {
    const all = statements(path, browser);
    const name = path.replace("properties.", "");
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

/** The media feature `resolution` was first another one, `-webkit-device-pixel-ratio`. */
function resolutionRow(): Record<string, Record<string, number>> {
  const prefixed = featureRow(["at-rules.media.-webkit-device-pixel-ratio"]);
  const standard = Object.entries(featureRow(["at-rules.media.resolution"]));
  return { "-webkit-": Object.fromEntries(standard.filter(([engine, version]) => prefixed[engine] < version)) };
}

const prefixRows: [string, unknown][] = [
  ...[...PREFIXED, ...MASK_BORDERS].map((name): [string, unknown] => [
    name,
    prefixRow(`properties.${STAND_INS[name] ?? name}`),
  ]),
  ...Object.entries(OTHER_PREFIXED).map(([name, path]): [string, unknown] => [name, prefixRow(path)]),
  ["(resolution)", resolutionRow()],
];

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

/**
 * For each prefix of a property, a \`property.value\`, a \`function()\`, a \`:selector\` or a \`(media-feature)\`, the first
 * version that no longer needs it.
 */
export const PREFIX_VERSIONS: Readonly<Record<string, Readonly<Record<string, Versions>>>> = ${
  objectSource(prefixRows)
};
`;

const names = Object.keys(data.css.properties).filter((name) => /^[a-z]/.test(name) && name !== "custom-property");
const knownProperties = `${header}
export const KNOWN_PROPERTIES: ReadonlySet<string> = new Set(
  \`${names.join(" ").replace(/(.{1,112})(?: |$)/g, "$1\n").trim()}\`.split(/\\s/),
);
`;

const outputs = { "../lib/options/css_table.ts": table, "../lib/css/parse/known_properties.ts": knownProperties };
for (const [path, text] of Object.entries(outputs)) {
  const url = new URL(path, import.meta.url);
  await Deno.writeTextFile(url, text);
  await new Deno.Command(Deno.execPath(), { args: ["fmt", "--quiet", decodeURIComponent(url.pathname)] }).output();
}

// Writes lib/options/syntax_table_generated.ts from @mdn/browser-compat-data.
// Run it from the project's root: deno run -A --config tests/deno.json tools/generate_syntax_table.ts
import { readFileSync, writeFileSync } from "node:fs";
import type { SyntaxFeature } from "../lib/options/features.ts";

/** Where a feature's versions come from. */
interface Origin {
  /** The edition that added it. A proposal has none. */
  readonly es?: number;
  /** Entries under `javascript` in MDN's data. An engine must have them all. */
  readonly mdn?: readonly string[];
  /** Versions that stand in for MDN's: engines that it lacks, and releases with bugs that it does not record. */
  readonly known?: string;
  /** Count a partial implementation, because the only other choice is to refuse the code. */
  readonly acceptsPartial?: true;
}

const MDN_NAMES = {
  chrome: "chrome",
  deno: "deno",
  edge: "edge",
  firefox: "firefox",
  ie: "ie",
  ios: "safari_ios",
  node: "nodejs",
  opera: "opera",
  safari: "safari",
};

const EVERY_ENGINE = "chrome0 deno0 edge0 firefox0 hermes0 ie0 ios0 node0 opera0 rhino0 safari0";
const PRIVATE_METHODS: Origin = { es: 2022, mdn: ["classes.private_class_methods"] };
const NAMES = "arbitrary_module_namespace_identifier_names";

const ORIGINS: Record<Exclude<SyntaxFeature, "inline-script">, Origin> = {
  "arbitrary-module-namespace-names": { es: 2022, mdn: [`statements.import.${NAMES}`, `statements.export.${NAMES}`] },
  "array-spread": {
    es: 2015,
    mdn: ["operators.spread.spread_in_arrays", "operators.spread.spread_in_function_calls"],
    known: "edge13 firefox36 hermes0.7 ios10 opera33 safari10",
  },
  "arrow": { es: 2015, mdn: ["functions.arrow_functions"], known: "chrome49 edge13 firefox45 node6 opera36" },
  "async-await": { es: 2017, mdn: ["statements.async_function"], known: "ios11 safari11" },
  "async-generator": { es: 2018, mdn: ["statements.async_generator_function"] },
  "bigint": { es: 2020, mdn: ["builtins.BigInt"], known: "hermes0.12 rhino1.7.14" },
  "class": { es: 2015, mdn: ["classes"], known: "chrome49 ios10 opera36 safari10" },
  "class-field": { es: 2022, mdn: ["classes.public_class_fields"], known: "chrome73" },
  "class-private-accessor": PRIVATE_METHODS,
  "class-private-brand-check": { es: 2022, mdn: ["classes.private_class_fields_in"], known: "node16.9" },
  // V8 could not parse `a?.#b` before 8.4.
  "class-private-field": { es: 2022, mdn: ["classes.private_class_fields"], known: "chrome84 edge84 node14.6 opera70" },
  "class-private-method": PRIVATE_METHODS,
  "class-private-static-accessor": PRIVATE_METHODS,
  "class-private-static-field": { es: 2022, mdn: ["classes.private_class_fields"] },
  "class-private-static-method": PRIVATE_METHODS,
  "class-static-blocks": { es: 2022, mdn: ["classes.static.initialization_blocks"] },
  "class-static-field": { es: 2022, mdn: ["classes.static.class_fields"], known: "chrome73" },
  "const-and-let": { es: 2015, mdn: ["statements.const", "statements.let"], known: "firefox51 ios11 opera36 safari11" },
  "decorators": {},
  "default-argument": { es: 2015, mdn: ["functions.default_parameters"], known: "firefox53" },
  "destructuring": { es: 2015, mdn: ["operators.destructuring", "operators.destructuring.rest_in_arrays"] },
  // Whoever targets an edition with modules has a loader, and loaders had `import()` long before ES2020.
  "dynamic-import": { es: 2015, mdn: ["operators.import"], known: "ios11 node12.20-13,13.2" },
  "exponent-operator": { es: 2016, mdn: ["operators.exponentiation"], known: "hermes0.7 rhino1.7.14" },
  "export-star-as": { es: 2020, mdn: ["statements.export.namespace"] },
  "for-await": { es: 2018, mdn: ["statements.for_await_of"] },
  "for-of": { es: 2015, mdn: ["statements.for_of", "statements.for_of.closing_iterators"], known: "hermes0.7" },
  "from-base64": { es: 2026, mdn: ["builtins.Uint8Array.fromBase64"] },
  "function-name-configurable": {
    es: 2015,
    mdn: ["builtins.Function.name.configurable_true"],
    known: "hermes0.7 rhino1.7.15",
  },
  "function-or-class-property-access": { es: 5, known: `${EVERY_ENGINE} safari16.3` },
  "generator": { es: 2015, mdn: ["statements.generator_function"], known: "chrome50 firefox53 node6 opera37" },
  // It is the shell that reads the line, so dropping it for an old engine would break a program that works.
  "hashbang": { es: 5, known: EVERY_ENGINE },
  "import-assertions": { mdn: ["statements.import.import_assertions"] },
  "import-attributes": { es: 2025, mdn: ["statements.import.import_attributes"] },
  "import-defer": { mdn: ["statements.import.defer"] },
  "import-meta": { es: 2020, mdn: ["operators.import_meta"] },
  "import-source": { mdn: ["statements.import.import_source"] },
  "logical-assignment": { es: 2021, mdn: ["operators.nullish_coalescing_assignment"], known: "hermes0.7" },
  "nested-rest-binding": {
    es: 2016,
    known: "chrome49 deno1 edge14 firefox47 hermes0.7 ios10.3 node6 opera36 safari10.1",
  },
  "new-target": { es: 2015, mdn: ["operators.new_target"], known: "edge14 hermes0.7 ios10 safari10" },
  "node-colon-prefix-import": { known: "node12.20-13,14.13.1" },
  "node-colon-prefix-require": { known: "node14.18-15,16" },
  "nullish-coalescing": { es: 2020, mdn: ["operators.nullish_coalescing"], known: "hermes0.7 rhino1.8" },
  "object-accessors": { es: 5, mdn: ["functions.get", "functions.set"], known: "hermes0.7 rhino1.7.13" },
  "object-extensions": {
    es: 2015,
    mdn: ["computed_property_names", "shorthand_method_names", "shorthand_property_names"]
      .map((name) => `operators.object_initializer.${name}`),
    known: "chrome44 hermes0.7 ios10 opera31 rhino1.8 safari10",
  },
  "object-rest-spread": {
    es: 2018,
    mdn: ["operators.spread.spread_in_object_literals", "operators.destructuring.rest_in_objects"],
    known: "hermes0.7",
  },
  "optional-catch-binding": { es: 2019, mdn: ["statements.try_catch.optional_catch_binding"], known: "hermes0.12" },
  // V8 lost `this` in `a.b?.(...c, d)` before 9.1.
  "optional-chain": {
    es: 2020,
    mdn: ["operators.optional_chaining"],
    known: "chrome91 deno1.9 edge91 hermes0.12 node16.9 opera77",
  },
  "regexp-dot-all-flag": { es: 2018, mdn: ["builtins.RegExp.dotAll"], known: "hermes0.7 rhino1.7.15" },
  "regexp-lookbehind-assertions": {
    es: 2018,
    mdn: ["regular_expressions.lookbehind_assertion"],
    known: "hermes0.7 rhino1.9",
  },
  "regexp-match-indices": { es: 2022, mdn: ["builtins.RegExp.hasIndices"] },
  "regexp-named-capture-groups": { es: 2018, mdn: ["regular_expressions.named_capturing_group"], known: "rhino1.9" },
  "regexp-set-notation": { es: 2024, mdn: ["builtins.RegExp.unicodeSets"] },
  "regexp-sticky-and-unicode-flags": {
    es: 2015,
    mdn: ["builtins.RegExp.sticky", "builtins.RegExp.unicode"],
    known: "hermes0.7 ios12 safari12",
  },
  "regexp-unicode-property-escapes": { es: 2018, mdn: ["regular_expressions.unicode_character_class_escape"] },
  "rest-argument": { es: 2015, mdn: ["functions.rest_parameters"], known: "firefox43" },
  // Older engines did not keep one strings array for each tagged template.
  "template-literal": {
    es: 2015,
    known: "chrome62 deno1 edge79 firefox53 ios13 node8.10 opera49 rhino1.9 safari13",
  },
  "top-level-await": { es: 2022, mdn: ["operators.await.top_level"], acceptsPartial: true },
  "typeof-exotic-object-is-object": { es: 2020, known: EVERY_ENGINE.replace(" ie0", "") },
  "unicode-escapes": { es: 2015, mdn: ["grammar.unicode_point_escapes"], known: "firefox53 hermes0.7 rhino1.7.15" },
  "using": { mdn: ["statements.using", "statements.await_using"], known: "chrome141 edge141 node25 opera125" },
};

interface Support {
  readonly version_added: string | false;
  readonly version_removed?: string;
  readonly partial_implementation?: true;
  readonly flags?: unknown;
  readonly prefix?: string;
  readonly alternative_name?: string;
}

type Entry = { readonly [name: string]: Entry } & {
  readonly __compat: { readonly support: Record<string, Support | Support[] | undefined> };
};

const data: { __meta: { version: string }; javascript: Entry } = JSON.parse(
  readFileSync("tests/node_modules/@mdn/browser-compat-data/data.json", "utf8"),
);

/** The newest span of releases in which an engine has an entry without a flag. */
function newestSupport(path: string, engine: string, origin: Origin): Support | undefined {
  const entry = path.split(".").reduce((parent, name) => parent[name], data.javascript);
  const usable = [entry.__compat.support[engine] ?? []].flat().filter((support) =>
    /\d/.test(String(support.version_added)) && !support.flags && !support.prefix && !support.alternative_name &&
    (origin.acceptsPartial || !support.partial_implementation)
  );
  return usable.length === 0
    ? undefined
    : usable.reduce((newer, older) =>
      older.version_removed === newer.version_added ? { ...newer, version_added: older.version_added } : newer
    );
}

const tidy = (version: string | false) => String(version).replace("≤", "").replace(/(\.0)+$/, "");
const byVersion = (a: string, b: string) => a.localeCompare(b, "en", { numeric: true });

function versionsFromMdn(engine: string, origin: Origin): string | undefined {
  const supports = (origin.mdn ?? []).map((path) => newestSupport(path, engine, origin));
  if (supports.length === 0 || supports.includes(undefined)) return undefined;
  const added = supports.map((support) => tidy(support!.version_added)).sort(byVersion).at(-1);
  const removed = supports.flatMap((support) => support!.version_removed ?? []).map(tidy).sort(byVersion)[0];
  return removed === undefined ? added : `${added}-${removed}`;
}

function rowOf(origin: Origin): string {
  const row = new Map<string, string | undefined>([["es", origin.es?.toString()]]);
  for (const [engine, mdnName] of Object.entries(MDN_NAMES)) row.set(engine, versionsFromMdn(mdnName, origin));
  for (const [, engine, versions] of (origin.known ?? "").matchAll(/([a-z]+)(\S+)/g)) row.set(engine, versions);
  return [...row].filter(([, versions]) => versions !== undefined).map((cell) => cell.join("")).join(" ");
}

writeFileSync(
  "lib/options/syntax_table_generated.ts",
  `// Generated by tools/generate_syntax_table.ts from @mdn/browser-compat-data ${data.__meta.version}. Do not edit.
// deno-fmt-ignore-file
import type { SyntaxFeature } from "./features.ts";

/** The releases that have each feature. \`node12.20-13,13.2\` is from 12.20 until 13, and again from 13.2. */
export const SYNTAX_TABLE: Readonly<Partial<Record<SyntaxFeature, string>>> = {
${Object.entries(ORIGINS).map(([feature, origin]) => `  "${feature}": "${rowOf(origin)}",\n`).join("")}};
`,
);

// Turns a module's tree into the plain data that linking works on.
import { hasUseStrict } from "../ast/directives.ts";
import { orNone } from "../algorithms/empty.ts";
import type { ImportAttribute, Program, Span, StringLiteral } from "../ast/nodes.ts";
import { commonJsSymbol, exportName, outlineOf } from "../linkage/outline.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import type { ImportRecord, Summary } from "../linkage/summary.ts";
import { PINNED } from "../scopes/symbols.ts";
import { Log } from "../diagnostics/log.ts";
import type { Settings } from "../options/settings.ts";
import { describeCommonJs } from "./common_js.ts";
import { describeParts } from "./parts.ts";
import { finishReferences, referenceTableOf } from "./references.ts";
import { withPurposes } from "./urls.ts";
import type { Uses } from "./uses.ts";
import { describeValues } from "./values.ts";

export { sameLinkage } from "./same_linkage.ts";

interface Statements {
  readonly records: ImportRecord[];
  readonly exportStars: number[];
  readonly hasExportSyntax: boolean;
}

const NO_ATTRIBUTES: ImportRecord["attributes"] = {};

function attributesOf(attributes: readonly ImportAttribute[]): ImportRecord["attributes"] {
  if (attributes.length === 0) return NO_ATTRIBUTES;
  return Object.fromEntries(attributes.map(({ key, value }) => [exportName(key), value.value]));
}

function offsetsOf(items: readonly { readonly span: Span }[]): number[] {
  const offsets: number[] = [];
  for (const { span } of items) offsets.push(span.start, span.end);
  return offsets;
}

function readStatements({ body }: Program): Statements {
  const records: ImportRecord[] = [];
  const exportStars: number[] = [];
  let hasExportSyntax = false;
  for (const statement of body) {
    const { type } = statement;
    const isImport = type === "ImportDeclaration";
    const isExportList = type === "ExportNamedDeclaration" || type === "ExportAllDeclaration";
    hasExportSyntax ||= isExportList || type === "ExportDefaultDeclaration";
    if (!isImport && !isExportList) continue;
    const { source, attributes, attributesKeyword } = statement;
    if (source === null) continue;
    if (type === "ExportAllDeclaration" && statement.exported === null) exportStars.push(records.length);
    const phase = isImport ? statement.phase : null;
    records.push({
      kind: "import-statement",
      path: source.value,
      isGlob: false,
      attributes: attributesOf(attributes),
      attributesKeyword,
      phase,
      start: source.start,
      end: source.end,
      isBare: isImport && statement.bare,
      isOptional: false,
      mustBeExternal: phase !== null,
    });
  }
  return { records, exportStars, hasExportSyntax };
}

/** A file may use `import` and still export through `module`, but not once it has any other sign of an ES module. */
function formatOf(snapshot: Snapshot, uses: Uses, hasExportSyntax: boolean): Summary["format"] {
  if (snapshot.language === "data") return "data";
  const { features, ast } = snapshot;
  const { moduleType } = uses.settings;
  const isModule = ast.sourceType === "module";
  const hasModuleSyntax = hasExportSyntax || features.has("top-level-await") || features.has("import-meta");
  if (moduleType === "module" || (isModule && hasModuleSyntax)) return "esm";
  if (uses.usesCommonJsNames) return "cjs";
  if (isModule) return "esm";
  const declaresExports = (["exports", "module"] as const).some((name) =>
    !snapshot.bindings.globals.has(name) && commonJsSymbol(snapshot, uses.outline, name) !== undefined
  );
  const isCommonJs = moduleType === "commonjs" || declaresExports || uses.usesTopLevelThis ||
    features.has("direct-eval");
  return isCommonJs ? "cjs" : "none";
}

function pinnedNamesOf({ bindings }: Snapshot): string[] {
  const pinned = bindings.symbols.filter(({ flags }) => (flags & PINNED) !== 0);
  return pinned.length === 0 ? [] : [...new Set(pinned.map(({ name }) => name))];
}

/** Describes a module that has been lowered and mangled. */
export function summarize(snapshot: Snapshot, settings: Settings, outline = outlineOf(snapshot, settings)): Summary {
  const { ast, bindings, features, language } = snapshot;
  const log = new Log(snapshot.source);
  const { records, exportStars, hasExportSyntax } = readStatements(ast);
  const references = referenceTableOf(outline, bindings.globals.values());
  const values = describeValues(snapshot, outline, references, settings);
  const uses: Uses = {
    outline,
    references,
    settings,
    log,
    mayLoad: bindings.globals.has("require") || bindings.globals.has("module") || features.has("dynamic-import"),
    records,
    list: [],
    globals: new Set(),
    lastUsers: new Array<number>(outline.symbols.length).fill(-1),
    caughtImports: new Set(),
    part: 0,
    partFlags: 0,
    usesCommonJsNames: outline.plain !== null,
    usesTopLevelThis: false,
    lastPartWithThis: -1,
    topLevelAwait: null,
  };
  const keepsAll = language !== "data" && (!settings.treeShaking || features.has("direct-eval"));
  const { parts, declarations, keptNames, traits, guards } = describeParts(uses, keepsAll, language === "data");
  const commonJs = outline.plain === null ? null : { commonJs: describeCommonJs(outline.plain, uses, parts) };

  return {
    imports: withPurposes(ast, uses),
    format: formatOf(snapshot, uses, hasExportSyntax),
    hashbang: snapshot.hashbang,
    helpers: orNone([...bindings.helpers.keys()]),
    references: finishReferences(references, outline, declarations, settings.minifyIdentifiers),
    parts,
    guards,
    exportNames: outline.exports.map(({ name }) => name),
    exportVariables: outline.exports.map(({ variable }) => variable),
    exportStars: orNone(exportStars),
    constants: orNone(values.constants),
    enumMembers: orNone(values.enumMembers),
    traits: orNone(traits),
    keptNames: orNone(keptNames),
    ...commonJs,
    globals: orNone([...uses.globals]),
    pinnedNames: orNone(pinnedNamesOf(snapshot)),
    hasExportSyntax,
    hasTopLevelAwait: uses.topLevelAwait !== null,
    hasTopLevelUsing: outline.parts.some((part) => part.type === "VariableDeclaration" && part.kind.endsWith("using")),
    hasUseStrict: hasUseStrict(ast.body),
    directives: orNone(outline.directives.map(({ expression }) => (expression as StringLiteral).value)),
    hasLegalComments: settings.legalComments !== "none" && snapshot.comments.some(({ kind }) => kind === "legal"),
    usesTopLevelThis: uses.usesTopLevelThis,
    hasDirectEval: features.has("direct-eval"),
    isNodeModule: settings.moduleType === "module",
    isTypeScript: language === "typescript",
    isDependency: settings.isDependency,
    positions: {
      references: references.spans,
      exports: offsetsOf(outline.exports),
      topLevelAwait: uses.topLevelAwait,
    },
    messages: orNone(log.messages),
  };
}

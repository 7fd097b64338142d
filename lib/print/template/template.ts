// Prints a module before it is linked: once, with holes for what only the linker knows.
import * as b from "../../ast/builders.ts";
import { NONE } from "../../algorithms/empty.ts";
import type { Statement } from "../../ast/nodes.ts";
import type { Outline } from "../../linkage/outline.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";
import type { Summary } from "../../linkage/summary.ts";
import { hidesCommonJsNames, type Shape } from "../../linkage/shape.ts";
import { BLANK_TEMPLATE, type Template } from "../../linkage/template.ts";
import type { Settings } from "../../options/settings.ts";
import { Marks } from "../../sourcemap/marks.ts";
import { Output } from "../../sourcemap/output.ts";
import { chooseNames } from "../names/names.ts";
import { createPrinter, printWhole } from "../program.ts";
import { fenceBlockFunctions, mayLeakBlockFunctions } from "./block_functions.ts";
import { wholeValue } from "./data.ts";
import { hoist } from "./hoist.ts";
import { Holes, References } from "./holes.ts";
import { commonJsFrameOf, commonJsLookalikes, hideNames, nameWithHoles } from "./names.ts";
import { SegmentPrinter } from "./segments.ts";
import { simplifierFor } from "./simplify.ts";

/** A module that has been summarized. Printing adds symbols to the outline's table. */
export interface Summarized {
  readonly snapshot: Snapshot;
  readonly outline: Outline;
  readonly summary: Summary;
}

interface Item {
  readonly part: number;
  readonly statement: Statement;
}

function marksFor({ source }: Snapshot, { sourcemap }: Settings): Marks {
  return new Marks(sourcemap === "none" ? null : source.text);
}

function codeItems(module: Summarized, references: References, settings: Settings, shape: Shape): Item[] {
  const { snapshot, outline, summary } = module;
  const simplify = simplifierFor(shape, { outline, summary, references }, settings);
  const needsFences = mayLeakBlockFunctions(snapshot, settings);
  const items: Item[] = [];
  for (const part of shape.parts ?? outline.parts.keys()) {
    for (let statement of simplify(outline.parts[part])) {
      if (needsFences) statement = fenceBlockFunctions(statement, outline.table);
      items.push({ part, statement: shape.hoists ? hoist(statement, outline.table) : statement });
    }
  }
  return items;
}

function dataItems({ parts }: Outline, shape: Shape): Item[] {
  const whole = parts.length - 1;
  const items = (shape.parts ?? [whole]).map((part) => ({ part, statement: parts[part] }));
  if (items.at(-1)?.part !== whole) return items;
  const keys = items.slice(0, -1);
  const value = wholeValue(parts[whole], keys.map(({ statement }) => statement));
  return [...keys, { part: whole, statement: b.expressionStatement(value) }];
}

function variablesByPart({ parts, declarations }: Outline): (readonly number[])[] {
  const variables = new Array<number[]>(parts.length).fill(NONE as never[]);
  for (let index = 0; index < declarations.length; index += 2) {
    const part = declarations[index + 1];
    if (variables[part].length === 0) variables[part] = [declarations[index]];
    else variables[part].push(declarations[index]);
  }
  return variables;
}

function mayHaveSites({ bindings: { globals }, features }: Snapshot): boolean {
  return globals.has("require") || globals.has("module") || features.has("dynamic-import") ||
    features.has("import-meta");
}

export function printTemplate(module: Summarized, settings: Settings, shape: Shape): Template {
  const { snapshot, outline, summary } = module;
  const { table } = outline;
  // Most index files have only imports and exports.
  if (outline.parts.length === 0 && summary.format === "esm" && !summary.hasLegalComments) return BLANK_TEMPLATE;
  const isData = snapshot.language === "data";
  const references = new References(table, outline.variableBySymbol, summary);
  const items = isData ? dataItems(outline, shape) : codeItems(module, references, settings, shape);
  const lookalikes = settings.minifyIdentifiers ? NONE : commonJsLookalikes(outline);
  if (hidesCommonJsNames(shape, settings, summary)) hideNames(table, lookalikes);

  const marks = marksFor(snapshot, settings);
  const holes = new Holes(table, references, summary, marks, mayHaveSites(snapshot));
  const body = items.map(({ statement }) => statement);
  const linked = { ...snapshot, ast: { ...snapshot.ast, body }, bindings: table.finish() };
  const { names, innerNames } = nameWithHoles(linked, module, holes, settings, shape.avoided);
  const commonJs = commonJsFrameOf(snapshot, outline, summary, holes);

  const output = new Output(snapshot.source.text.length, null, marks);
  const printer = createPrinter(linked, settings, names, output);
  const segments = new SegmentPrinter(printer, marks);
  const declared = variablesByPart(outline);
  for (const { part, statement } of items) {
    if (isData && statement.type === "ExpressionStatement") {
      segments.value(statement.expression, part, declared[part], settings.loader === "file");
    } else segments.statement(statement, part, declared[part]);
  }
  segments.comments(Infinity);
  return {
    text: output.finish().bytes,
    marks: marks.finish(),
    mappedNames: marks.names,
    segments: segments.segments,
    sites: [...holes.sites.keys()],
    innerNames,
    hasCommonJsNames: lookalikes.length > 0,
    commonJs,
    legalComments: printer.job.comments.extracted,
    messages: NONE,
  };
}

/** The template of a module that is not linked, which waits only for its input map. */
export function printTemplateAlone(snapshot: Snapshot, settings: Settings): Template {
  const marks = marksFor(snapshot, settings);
  const output = new Output(snapshot.source.text.length, null, marks.hasMappings ? marks : null);
  const printer = createPrinter(snapshot, settings, chooseNames(snapshot, settings, null), output);
  printWhole(printer);
  const { bytes: text, legalComments } = output.finish(printer.job.comments.extracted);
  const encoded = marks.finish();
  const ends = { textEnd: text.length, marksEnd: encoded.length };
  const segment = {
    part: -1,
    kind: "other",
    flags: 0,
    ...ends,
    declared: [],
    lastShortName: 0,
    mentioned: [],
  } as const;
  return { ...BLANK_TEMPLATE, text, marks: encoded, mappedNames: marks.names, segments: [segment], legalComments };
}

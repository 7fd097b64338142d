// In CommonJS whose exports are plain assignments, variables stand for `exports.a` and `required.a`. Where linking has
// not made them true variables, they are written as those properties again.
import { EXPORTS_HOLE, FIRST_REFERENCE_HOLE, HAS_NO_VALUE, type Segment } from "../../linkage/template.ts";
import { type Filling, type HoleTexts, propertyText } from "./holes.ts";
import type { StatementWriter } from "./statements.ts";

/** The variables that stand for exports. */
export function exportVariablesOf({ summary }: Filling): ReadonlySet<number> {
  return new Set(summary.commonJs?.exportVariables);
}

/** The variables of a wrapper must have their names by now. */
export function fillProperties({ summary, plan, settings }: Filling, { texts, forms }: HoleTexts): void {
  const { commonJs, references } = summary;
  if (commonJs === undefined) return;
  const set = (variable: number, object: string | null, key: string): void => {
    // With no object, the module that was required has become an ES module that lacks this export.
    texts[FIRST_REFERENCE_HOLE + variable] = object === null ? "void 0" : object + propertyText(key, settings);
    forms[FIRST_REFERENCE_HOLE + variable] = object === null ? "constant" : "method";
  };
  commonJs.holders.forEach((holder, variable) => {
    if (texts[FIRST_REFERENCE_HOLE + variable] !== null) return;
    set(variable, texts[FIRST_REFERENCE_HOLE + holder], references.importNames[variable]!);
  });
  if (!plan.isCommonJs) return;
  const exports = texts[EXPORTS_HOLE] ?? "exports";
  commonJs.exportVariables.forEach((variable, place) => set(variable, exports, commonJs.exportNames[place]));
}

export function declaresExport({ kind, declared }: Segment, exported: ReadonlySet<number>): boolean {
  return kind === "var" && exported.has(declared[0]);
}

/** Writes segments, of which those that declare exports only assign to them. */
export function writeAssigningExports(
  filling: Filling,
  writer: StatementWriter,
  kept: readonly number[],
  keyword?: "var",
) {
  const exported = exportVariablesOf(filling);
  for (const index of kept) {
    const segment = filling.template.segments[index];
    if (!declaresExport(segment, exported)) writer.segment(index, keyword);
    else if ((segment.flags & HAS_NO_VALUE) === 0) writer.segmentAsAssignment(index);
  }
}

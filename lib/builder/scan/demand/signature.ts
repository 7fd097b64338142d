// Tells whether an edit to a module that runs whole can change what is wanted of others.
import { IGNORES_THIS, type Summary } from "../../../linkage/summary.ts";
import { Usage } from "./usage.ts";

/** Where each export leads. Of a variable of its own, a scan asks only whether it may use `this`. */
function exportsOf({ exportNames, exportVariables, references }: Summary): unknown[] {
  const { importRecords, importNames, flags } = references;
  return exportVariables.map((variable, place) =>
    variable < importRecords.length
      ? [exportNames[place], importRecords[variable], importNames[variable]]
      : [exportNames[place], flags[variable] & IGNORES_THIS]
  );
}

/** All that a scan learns from the summary of a module that is not lazy, besides its import records. */
export function demandSignature(summary: Summary): string {
  const wants = new Set<string>();
  const usage = new Usage(
    summary,
    (record, names) => wants.add(`${record} ${JSON.stringify(names)}`),
    (record, called) => wants.add(`${record} calls ${JSON.stringify(called)}`),
  );
  usage.keepAllCode();
  return JSON.stringify([[...wants].sort(), summary.exportStars, exportsOf(summary)]);
}

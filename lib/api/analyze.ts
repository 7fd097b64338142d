import { nearestImporters } from "../builder/import_chains.ts";
import type { Metafile } from "../builder/results.ts";
import { formatSize } from "../builder/sizes.ts";
import { refuse } from "../diagnostics/messages.ts";
import { BOOLEAN, checkOptions, isRecord } from "../options/check.ts";

/** The options of {@link analyzeMetafile}. */
export interface AnalyzeMetafileOptions {
  /** Whether to use terminal colours. */
  color?: boolean;
  /** Whether to show, under each input, the imports that lead to it. */
  verbose?: boolean;
}

interface Row {
  readonly label: string;
  readonly figures: string;
  readonly isOutput: boolean;
}

/** A longer chain explains no more, and every file on it would repeat it. */
const LONGEST_CHAIN = 20;

function chainRows(path: string, importers: ReadonlyMap<string, string | null>): Row[] {
  const rows: Row[] = [];
  for (
    let importer = importers.get(path);
    importer && rows.length <= LONGEST_CHAIN;
    importer = importers.get(importer)
  ) {
    rows.push({ label: `       ← ${rows.length < LONGEST_CHAIN ? importer : "…"}`, figures: "", isOutput: false });
  }
  return rows;
}

function rowsOf(
  path: string,
  { bytes, inputs }: Metafile["outputs"][string],
  importers: ReadonlyMap<string, string | null>,
): Row[] {
  const figures = (size: number): string =>
    `${formatSize(size).padStart(9)} ${(100 * size / (bytes || 1)).toFixed(1).padStart(6)}%`;
  const sized = Object.entries(inputs).filter(([, input]) => input.bytesInOutput > 0);
  sized.sort(([, first], [, second]) => second.bytesInOutput - first.bytesInOutput);
  return [
    { label: `  ${path}`, figures: figures(bytes), isOutput: true },
    ...sized.flatMap(([input, { bytesInOutput }], index) => [
      {
        label: `   ${index === sized.length - 1 ? "└" : "├"} ${input}`,
        figures: figures(bytesInOutput),
        isOutput: false,
      },
      ...chainRows(input, importers),
    ]),
  ];
}

/** Does what {@link analyzeMetafile} does, and returns at once. */
export function analyzeMetafileSync(metafile: Metafile | string, options: AnalyzeMetafileOptions = {}): string {
  checkOptions(options, { color: BOOLEAN, verbose: BOOLEAN }, "in analyzeMetafile()");
  const parsed: Metafile = typeof metafile === "string" ? JSON.parse(metafile) : metafile;
  if (!isRecord(parsed?.outputs)) refuse(`A metafile must have "outputs"`);
  const importers = options.verbose ? nearestImporters({ ...parsed, inputs: parsed.inputs ?? {} }) : new Map();
  const outputs = Object.entries(parsed.outputs).filter(([path]) => !path.endsWith(".map"));
  outputs.sort(([, first], [, second]) => second.bytes - first.bytes);

  const rows = outputs.flatMap(([path, output]) => rowsOf(path, output, importers));
  const width = rows.reduce(
    (widest, { label, figures }) => figures === "" ? widest : Math.max(widest, label.length),
    0,
  );
  return rows.map(({ label, figures, isOutput }) => {
    const line = figures === "" ? label : `${label.padEnd(width)} ${figures}`;
    return !isOutput ? `${line}\n` : options.color ? `\n\x1b[1m${line}\x1b[0m\n` : `\n${line}\n`;
  }).join("");
}

/** Gives a table of each output's inputs, the largest first. */
export function analyzeMetafile(metafile: Metafile | string, options?: AnalyzeMetafileOptions): Promise<string> {
  return new Promise((resolve) => resolve(analyzeMetafileSync(metafile, options)));
}

// The figures behind the bundle report.
import { nearestImporters } from "../builder/import_chains.ts";
import type { Metafile } from "../builder/results.ts";
import { bytesBehind } from "../builder/sizes.ts";
import { gzipSize } from "../host/gzip.ts";
import { concatenate } from "../pipeline/bytes.ts";

interface Sizes {
  readonly raw: number;
  readonly gzip: number;
}

export interface ReportData {
  readonly outputs:
    readonly (Sizes & { readonly path: string; readonly inputs: readonly (Sizes & { readonly path: string })[] })[];
  /** Each input with the one that imports it on a shortest way from an entry point. */
  readonly importers: readonly (readonly [string, string | null])[];
  /** The packages that are in the bundle from more than one folder. */
  readonly duplicates: readonly {
    readonly name: string;
    readonly copies: readonly (Sizes & { readonly folder: string; readonly version: string })[];
  }[];
}

/** Gzip finds repeats across inputs, so an output's size is shared among them in proportion to their own. */
function outputOf(path: string, output: Metafile["outputs"][string]): ReportData["outputs"][number] {
  const gzip = gzipSize(concatenate(bytesBehind(output)));
  const alone = Object.entries(output.inputs).filter(([, input]) => input.bytesInOutput > 0)
    .map(([path, input]) => ({ path, raw: input.bytesInOutput, gzip: gzipSize(concatenate(bytesBehind(input))) }));
  const share = Math.min(1, gzip / alone.reduce((sum, input) => sum + input.gzip, 0));
  return {
    path,
    raw: output.bytes,
    gzip,
    inputs: alone.map((input) => ({ ...input, gzip: Math.ceil(input.gzip * share) })),
  };
}

function duplicatesIn(outputs: ReportData["outputs"], versionOf: (folder: string) => string): ReportData["duplicates"] {
  const packages = new Map<string, Map<string, Sizes>>();
  for (const { path, raw, gzip } of outputs.flatMap((output) => output.inputs)) {
    const match = /^(.*node_modules\/((?:@[^/]+\/)?[^/]+))\//.exec(path);
    if (match === null) continue;
    const [, folder, name] = match;
    const copies = packages.get(name) ?? new Map<string, Sizes>();
    const sizes = copies.get(folder) ?? { raw: 0, gzip: 0 };
    packages.set(name, copies.set(folder, { raw: sizes.raw + raw, gzip: sizes.gzip + gzip }));
  }
  return [...packages].filter(([, copies]) => copies.size > 1).map(([name, copies]) => ({
    name,
    copies: [...copies].map(([folder, sizes]) => ({ folder, version: versionOf(folder), ...sizes })),
  }));
}

/** `metafile` must come straight from a build, since it is the way to the outputs' bytes. */
export function reportData(metafile: Metafile, versionOf: (folder: string) => string): ReportData {
  const outputs = Object.entries(metafile.outputs).filter(([path]) => !path.endsWith(".map")).map(([path, output]) =>
    outputOf(path, output)
  );
  return { outputs, importers: [...nearestImporters(metafile)], duplicates: duplicatesIn(outputs, versionOf) };
}

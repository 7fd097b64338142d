import type { Plan } from "../linkage/plan.ts";
import { linkHelpersFor } from "../link/link.ts";
import { renderChunk } from "../link/write/render.ts";
import type { Chunk } from "../link/types.ts";
import type { Summary } from "../linkage/summary.ts";
import type { Settings } from "../options/settings.ts";
import { helperSource } from "../runtime/helpers.ts";
import type { Printed } from "../sourcemap/types.ts";
import type { Layout, OwnedPiece } from "./assemble.ts";
import { type Extras, helpersFor } from "./extras.ts";

/** The code of the runtime module for these modules: what they ask for, and what linking them may need. */
export function runtimeCode(
  summaries: readonly Summary[],
  settings: Settings,
  extras: Extras,
  moreHelpers: readonly string[] = [],
): string {
  const asked = summaries.flatMap((summary) => summary.helpers);
  return helperSource(
    [...linkHelpersFor(summaries), ...moreHelpers, ...asked],
    "export ",
    helpersFor(settings, extras),
  );
}

/** What goes between two modules. A `var` that ends the one and a `var` that starts the other become one statement. */
function seam(endsWithVar: boolean, between: string, startsWithVar: boolean): string {
  if (endsWithVar && startsWithVar && between === "") return ",";
  return (endsWithVar ? ";" : "") + between + (startsWithVar ? "var " : "");
}

/** Lays out a chunk around its printed modules. `urls` has one URL for each of the chunk's references. */
export function layOutChunk(
  chunk: Chunk,
  urls: readonly string[],
  settings: Settings,
  printed: (module: number, plan: Plan, index: number) => Printed,
): Pick<Layout, "language" | "hashbang" | "pieces"> {
  const { hashbang, header, footer } = renderChunk(chunk, urls, settings);
  const pieces: OwnedPiece[] = [{ module: -1, piece: header }];
  let isOpen = false;
  chunk.modules.forEach(({ module, plan, before }, index) => {
    const piece = printed(module, plan, index);
    const text = seam(isOpen, before, piece.seams?.start ?? false);
    if (text !== "") pieces.push({ module: -1, piece: text });
    pieces.push({ module, piece });
    isOpen = piece.seams?.end ?? false;
  });
  pieces.push({ module: -1, piece: seam(isOpen, footer, false) });
  return { language: "js", hashbang, pieces };
}

// Refuses an input whose tree would not fit in the heap, before the runtime aborts over it.
import { type Heap, type HeapSize, inMebibytes, MEBIBYTE, startOf } from "../diagnostics/limits.ts";
import { error, note, Refusal } from "../diagnostics/messages.ts";
import { isCssLoader, isScriptLoader } from "../options/loaders.ts";
import type { Settings } from "../options/settings.ts";
import { type Input, readSource } from "./input.ts";
import { estimateTreeSize, HIGHEST_COST } from "./tree_size.ts";

/** Asking about the heap loads a module of the runtime, which smaller inputs are spared. */
const SMALLEST_CHECKED = 2 * MEBIBYTE;

/** For the estimate's error, and since the engine gives up on a heap that stays nearly full. */
const MARGIN = 1.2;

/** Minifying holds a second version of much of the tree. */
const FOR_MINIFYING = 1.15;

function tooLarge(path: string, needed: number, { limit, used }: HeapSize, heap: Heap): Refusal {
  const enough = 2 ** Math.ceil(Math.log2(1.5 * (used + needed) / MEBIBYTE));
  const text = `This input is too large for the heap: it needs about ${inMebibytes(needed)}, and ` +
    `${inMebibytes(Math.max(limit - used, 0))} of ${inMebibytes(limit)} are free`;
  return new Refusal([error(text, startOf(path), [note(`Raise the limit with ${heap.flagFor(enough)}`)])]);
}

export function checkHeap(input: Input, settings: Settings, heap: Heap): void {
  const { loader, minifySyntax } = settings;
  const { length } = input.contents;
  if (length < SMALLEST_CHECKED || !(isScriptLoader(loader) || isCssLoader(loader) || loader === "json")) return;
  const before = heap.measure();
  if (before === null) return;
  const factor = minifySyntax ? MARGIN * FOR_MINIFYING : MARGIN;
  if (before.used + length * HIGHEST_COST * factor <= before.limit) return;

  const needed = length + estimateTreeSize(readSource(input).source.text, settings) * factor;
  if (before.used + needed <= before.limit) return;
  // What counts as used may be garbage.
  heap.collectGarbage();
  const after = heap.measure()!;
  if (after.used + needed > after.limit) throw tooLarge(input.path, needed, after, heap);
}

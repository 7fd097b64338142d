import { isRecord, REGEXP } from "./check.ts";
import type { PlainBuildOptions } from "./types.ts";

/** Inherited options count too. Lists and records are copied, since plugins go on holding the originals. */
export function copyOf(options: PlainBuildOptions): PlainBuildOptions {
  const copy: Record<string, unknown> = {};
  for (const name in options) {
    const value: unknown = options[name as keyof PlainBuildOptions];
    copy[name] = Array.isArray(value) ? [...value] : isRecord(value) && !REGEXP.accepts(value) ? { ...value } : value;
  }
  return copy;
}

import { type Status, statusOrNull } from "./disk.ts";

/** What a file or folder looked like from outside, just before we read it. */
export interface Stamp {
  readonly status: Status | null;
  /** Whether another edit could still land in the same tick of the file system's clock, and so leave no trace. */
  readonly isTooRecent: boolean;
}

/** FAT counts in steps of two seconds. A file system that shows fractions of a second steps with the kernel's timer. */
const COARSE_TICK = 3000;
const FINE_TICK = 100;

export function stampOf(path: string, now: number = Date.now()): Stamp {
  const status = statusOrNull(path);
  if (status === null) return { status, isTooRecent: false };
  // Each time is judged by its own steps: Deno gives the time of the last change in whole seconds only.
  const isRecent = (time: number): boolean => time > now - (time % 1000 === 0 ? COARSE_TICK : FINE_TICK);
  return { status, isTooRecent: isRecent(status.modified) || isRecent(status.changed) };
}

/** Whether two stamps prove that nothing was written between them. */
export function provesUnchanged(earlier: Stamp, later: Stamp): boolean {
  const before = earlier.status;
  const after = later.status;
  if (before === null || after === null) return before === after;
  return !earlier.isTooRecent && before.modified === after.modified && before.changed === after.changed &&
    before.size === after.size && before.inode === after.inode && before.mode === after.mode;
}

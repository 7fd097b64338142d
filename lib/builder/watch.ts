// Watch mode polls. That works the same on every runtime and file system, network ones included, and sees through
// atomic saves and replaced folders, where the system's own notifications lose track. Those only cut a pause short.
import { createNotifications, isEmptyFile } from "../host/notifications.ts";
import type { Session } from "./session.ts";

export interface WatchTarget {
  /** A path that has changed since the last build, or null. With `suspects`, only those are looked at. */
  hasChanged(suspects?: readonly string[]): string | null;
  readonly session: Session;
  rebuildFor(changedPath: string): Promise<unknown>;
  /** Calls `listener` after each build, until the function that it returns is called. */
  subscribe(listener: () => void): () => void;
}

const SHORTEST_PAUSE = 50;
const LONGEST_PAUSE = 2000;

/** The pause is this many times as long as a check, so that a large project costs no more of a core than a small one. */
const PAUSE_PER_CHECK = 15;

/** A save is several steps, such as to move the old file away and write a new one. They get this long to end. */
const SAVE_TIME = 3;
/** A file is empty for a moment while it is saved, and a page should not be given that. */
const REFILL_TIME = 40;

/** Systems limit how many folders are listened to. The rest are only polled. */
const MOST_DIRECTORIES = 1000;

/** Packages seldom change, and have most of the folders. */
function ownDirectories({ files }: Session): string[] {
  return files.directories().filter((path) => !/[\\/]node_modules(?:[\\/]|$)/.test(path)).slice(0, MOST_DIRECTORIES);
}

/** Rebuilds `delay` milliseconds after each change. A change during a build is found by the check that follows it. */
export function startWatching(target: WatchTarget, delay: number): { stop(): void } {
  let isStopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let interrupt: (() => void) | null = null;
  const suspects = new Set<string>();
  const notifications = createNotifications((path) => {
    suspects.add(path);
    interrupt?.();
  });
  const unsubscribe = target.subscribe(() => notifications.listenTo(ownDirectories(target.session)));

  function sleep(duration: number, isLight = false): Promise<void> {
    // Once stopped it never wakes, and no timer keeps the process alive.
    return new Promise((wake) => {
      const end = (): void => {
        clearTimeout(timer);
        interrupt = null;
        wake();
      };
      if (isStopped) return;
      timer = setTimeout(end, duration);
      if (isLight) interrupt = end;
    });
  }

  /** Waits until the next poll is due, or until the system has named a path that has indeed changed. */
  async function notifiedChange(pause: number): Promise<string | null> {
    for (const due = performance.now() + pause; performance.now() < due;) {
      if (suspects.size === 0) await sleep(Math.ceil(due - performance.now()), true);
      if (suspects.size === 0) break;
      await sleep(SAVE_TIME);
      const changedPath = target.hasChanged([...suspects]);
      suspects.clear();
      if (changedPath !== null) return changedPath;
    }
    return null;
  }

  async function poll(): Promise<void> {
    let previousCost = 0;
    for (let pause = SHORTEST_PAUSE; !isStopped;) {
      let changedPath = await notifiedChange(pause);
      if (changedPath === null) {
        const start = performance.now();
        changedPath = target.hasChanged();
        const cost = performance.now() - start;
        // One slow check is the machine's doing, not the project's.
        pause = Math.min(Math.max(Math.min(cost, previousCost) * PAUSE_PER_CHECK, SHORTEST_PAUSE), LONGEST_PAUSE);
        previousCost = cost;
      }
      if (changedPath === null) continue;
      if (isEmptyFile(changedPath)) await sleep(REFILL_TIME);
      if (delay > 0) await sleep(delay);
      // A failed build has reported its own errors, and the next edit may mend them.
      await target.rebuildFor(changedPath).catch(() => {});
    }
  }

  poll();
  return {
    stop() {
      isStopped = true;
      interrupt = null;
      clearTimeout(timer);
      unsubscribe();
      notifications.listenTo([]);
    },
  };
}

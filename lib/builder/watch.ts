// Watch mode polls. That works the same on every runtime and file system, network ones included, and sees through
// atomic saves and replaced folders, where the system's own notifications lose track.

export interface WatchTarget {
  /** A path that has changed since the last build, or null. */
  hasChanged(): string | null;
  rebuild(changedPath: string): Promise<unknown>;
}

const SHORTEST_PAUSE = 50;
const LONGEST_PAUSE = 2000;

/** The pause is this many times as long as a check, so that a large project costs no more of a core than a small one. */
const PAUSE_PER_CHECK = 15;

/** Rebuilds `delay` milliseconds after each change. A change during a build is found by the check that follows it. */
export function startWatching(target: WatchTarget, delay: number): { stop(): void } {
  let isStopped = false;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function sleep(duration: number): Promise<void> {
    // Once stopped it never wakes, and no timer keeps the process alive.
    return new Promise((wake) => {
      if (!isStopped) timer = setTimeout(wake, duration);
    });
  }

  async function poll(): Promise<void> {
    let previousCost = 0;
    for (let pause = SHORTEST_PAUSE; !isStopped;) {
      await sleep(pause);
      const start = performance.now();
      const changedPath = target.hasChanged();
      const cost = performance.now() - start;
      // One slow check is the machine's doing, not the project's.
      pause = Math.min(Math.max(Math.min(cost, previousCost) * PAUSE_PER_CHECK, SHORTEST_PAUSE), LONGEST_PAUSE);
      previousCost = cost;
      if (changedPath === null) continue;
      if (delay > 0) await sleep(delay);
      // A failed build has reported its own errors, and the next edit may mend them.
      await target.rebuild(changedPath).catch(() => {});
    }
  }

  poll();
  return {
    stop() {
      isStopped = true;
      clearTimeout(timer);
    },
  };
}

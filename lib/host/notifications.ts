// The system's word that something in a folder has changed. It may be missing, late or repeated, so it is only a hint.
import { type FSWatcher, watch } from "node:fs";
import { statusOrNull } from "./disk.ts";
import { childPath } from "./listing.ts";

export interface Notifications {
  /** Listens to these folders, and to no others. */
  listenTo(directories: readonly string[]): void;
}

export function isEmptyFile(path: string): boolean {
  const status = statusOrNull(path);
  return status?.type === "file" && status.size === 0;
}

/** `onChange` gets the path of what may have changed. */
export function createNotifications(onChange: (path: string) => void): Notifications {
  /** Null where the system has refused. */
  const watchers = new Map<string, FSWatcher | null>();

  function open(directory: string): FSWatcher | null {
    try {
      const watcher = watch(directory, (_, name) => onChange(name ? childPath(directory, name) : directory));
      return watcher.on("error", () => watcher.close());
    } catch {
      return null;
    }
  }

  return {
    listenTo(directories) {
      const wanted = new Set(directories);
      for (const [directory, watcher] of watchers) {
        if (wanted.has(directory)) continue;
        watcher?.close();
        watchers.delete(directory);
      }
      for (const directory of wanted) if (!watchers.has(directory)) watchers.set(directory, open(directory));
    },
  };
}

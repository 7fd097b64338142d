import type { Rope } from "../../algorithms/rope.ts";
import { createFileView } from "../../host/file_view.ts";
import { readFile, removeFile } from "../../host/files.ts";
import { isAbsolute } from "../../host/path.ts";
import { sameBytes } from "../../pipeline/bytes.ts";
import { deliver, type Delivery, STDOUT } from "../delivery.ts";
import type { Session } from "../session.ts";

/** Leaving a file alone spares whoever watches it. The disk is asked too, since anybody may have changed the file. */
function isUnchanged({ written }: Session, { path, contents }: Delivery): boolean {
  const earlier = written.get(path);
  if (earlier?.length !== contents.length || !sameBytes(earlier.joined(), contents.joined())) return false;
  try {
    return sameBytes(readFile(path), contents.joined());
  } catch {
    return false;
  }
}

/** An old output stays if it is a new one under another spelling, or has become an input, which is the user's. */
function removeStale(session: Session, written: Session["written"]): void {
  const stale = [...session.written.keys()].filter((path) => !written.has(path));
  if (stale.length === 0) return;
  // A view of its own, since the session's is from before the writing.
  const { realPath } = createFileView({ tracking: false });
  const inputs = [...session.units.keys()].filter((key) => isAbsolute(key)).map(session.files.realPath);
  const kept = new Set([...inputs, ...[...written.keys()].map(realPath)]);
  for (const path of stale) if (!kept.has(realPath(path))) removeFile(path);
}

/** Writes the outputs, and removes those that the context's last build wrote and this one has not. */
export function writeFiles(session: Session, files: readonly Delivery[]): void {
  const written = new Map<string, Rope>();
  for (const file of files) {
    if (!isUnchanged(session, file)) deliver(file);
    if (file.path !== STDOUT) written.set(file.path, file.contents);
  }
  removeStale(session, written);
  session.written = written;
}

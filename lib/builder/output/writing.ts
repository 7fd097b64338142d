import { refuse } from "../../diagnostics/messages.ts";
import { causeOf } from "../../host/disk.ts";
import { createFileView } from "../../host/file_view.ts";
import { readFile, removeFile, writeFileAtomically } from "../../host/files.ts";
import { isAbsolute } from "../../host/path.ts";
import { writeStdout } from "../../host/terminal.ts";
import { sameBytes } from "../../pipeline/bytes.ts";
import type { Session } from "../session.ts";
import { type File, STDOUT } from "./files.ts";

function hasHashbang({ contents, draft }: File): boolean {
  return draft !== null && !(draft.contents instanceof Uint8Array) && contents[0] === 0x23 && contents[1] === 0x21;
}

/** Leaving a file alone spares whoever watches it. The disk is asked too, since anybody may have changed the file. */
function isUnchanged({ written }: Session, { path, contents }: File): boolean {
  const earlier = written.get(path);
  if (earlier === undefined || !sameBytes(earlier, contents)) return false;
  try {
    return sameBytes(readFile(path), contents);
  } catch {
    return false;
  }
}

function toStdout(contents: Uint8Array): void {
  try {
    writeStdout(contents);
  } catch (failure) {
    refuse(`Cannot write to standard output: ${causeOf(failure)}`);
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
export function writeFiles(session: Session, files: readonly File[]): void {
  const written = new Map<string, Uint8Array>();
  for (const file of files) {
    if (file.path === STDOUT) {
      toStdout(file.contents);
      continue;
    }
    if (!isUnchanged(session, file)) writeFileAtomically(file.path, file.contents, { executable: hasHashbang(file) });
    written.set(file.path, file.contents);
  }
  removeStale(session, written);
  session.written = written;
}

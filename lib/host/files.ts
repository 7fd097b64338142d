import { inMebibytes, LARGEST_FILE } from "../diagnostics/limits.ts";
import { refuse } from "../diagnostics/messages.ts";
import { causeOf, codeOf, disk, type Status } from "./disk.ts";
import { dirname, join, resolve, SEPARATOR } from "./path.ts";

const MOST_LINKS = 40;

/** Names for a file that is already open. Replacing what they lead to would cut off whoever opened it. */
const OPEN_FILE = /^\/(?:dev\/(?:stdout$|stderr$|fd\/)|proc\/)/;

export function workingDirectory(): string {
  try {
    return disk.workingDirectory();
  } catch (failure) {
    refuse(`Cannot find the working directory: ${causeOf(failure)}`);
  }
}

function refuseToRead(path: string, cause: string): never {
  refuse(`Cannot read "${path}": ${cause}`);
}

/** Reads a regular file. It looks first, since a pipe could block for ever and a huge file exhaust memory. */
export function readFile(path: string, knownStatus: Status | null = null): Uint8Array {
  let status: Status;
  try {
    status = knownStatus ?? disk.status(path);
    if (status.type === "file" && status.size <= LARGEST_FILE) return disk.read(path);
  } catch (failure) {
    refuseToRead(path, causeOf(failure));
  }
  if (status.type === "directory") refuseToRead(path, "it is a folder");
  if (status.type !== "file") refuseToRead(path, "it is a pipe, a socket or a device, not a file");
  refuseToRead(path, `it has ${status.size} bytes, and the limit is ${inMebibytes(LARGEST_FILE)}`);
}

/** Where a write to `path` lands, also through a link whose target does not exist yet. */
function destinationOf(path: string): { path: string; status: Status | null } {
  for (let links = 0; links < MOST_LINKS; links++) {
    let status: Status;
    try {
      status = disk.linkStatus(path);
    } catch {
      return { path, status: null };
    }
    if (status.type !== "link" || OPEN_FILE.test(path)) return { path, status };
    path = resolve(disk.realPath(dirname(path)), disk.readLink(path));
  }
  throw Object.assign(new Error("Too many links"), { code: "ELOOP" });
}

function replaceFile(path: string, pieces: Iterable<Uint8Array>, existing: Status | null, executable: boolean): void {
  if (existing === null) disk.makeDirectories(dirname(path));
  const temporary = join(dirname(path), `.${Math.random().toString(36).slice(2)}.tmp`);
  try {
    disk.writePieces(temporary, pieces, executable ? 0o777 : 0o666);
    if (existing !== null && SEPARATOR === "/") {
      const mode = existing.mode & 0o777;
      // Whoever may read an executable may run it.
      disk.changeMode(temporary, executable ? mode | (mode & 0o444) >> 2 : mode);
    }
    disk.rename(temporary, path);
  } catch (failure) {
    try {
      disk.remove(temporary);
    } catch {
      // It was never made, and the first failure is the one to report.
    }
    throw failure;
  }
}

/** Writes by rename, so that a kill or a full disk leaves the file old or new. A replaced file keeps its mode. */
export function writeFileAtomically(
  path: string,
  contents: Uint8Array | Iterable<Uint8Array>,
  options: { executable?: boolean } = {},
): void {
  const pieces = contents instanceof Uint8Array ? [contents] : contents;
  try {
    const { path: destination, status } = destinationOf(path);
    if (status === null || status.type === "file") {
      replaceFile(destination, pieces, status, options.executable === true);
    } else disk.writePieces(destination, pieces, 0o666, true);
  } catch (failure) {
    refuse(`Cannot write "${path}": ${causeOf(failure)}`);
  }
}

/** Removes a file, if it is there. */
export function removeFile(path: string): void {
  try {
    disk.remove(path);
  } catch (failure) {
    if (codeOf(failure) !== "ENOENT") refuse(`Cannot remove "${path}": ${causeOf(failure)}`);
  }
}

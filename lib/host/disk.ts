// The file system's calls. Under Deno they go to `Deno.*`: there, `node:fs` is slow to load and two to four times
// slower a call.
import type * as NodeFs from "node:fs";
import type NodeProcess from "node:process";

declare const process: typeof NodeProcess;

/** "other" is a device, a pipe or a socket. */
export type EntryType = "file" | "directory" | "link" | "other";

export interface Status {
  readonly type: EntryType;
  readonly size: number;
  readonly mode: number;
  readonly inode: number;
  /** When the contents last changed, in milliseconds. */
  readonly modified: number;
  /** When anything about the entry last changed. No program can set this back. */
  readonly changed: number;
}

/** Each call throws the runtime's own error; `causeOf` puts it in plain words. */
export interface Disk {
  list(directory: string): Map<string, EntryType>;
  status(path: string): Status;
  linkStatus(path: string): Status;
  read(path: string): Uint8Array;
  readLink(path: string): string;
  realPath(path: string): string;
  writePieces(path: string, pieces: Iterable<Uint8Array>, mode: number, mayExist?: boolean): void;
  /** Sets a file's time to now. */
  touch(path: string): void;
  changeMode(path: string, mode: number): void;
  rename(from: string, to: string): void;
  remove(path: string): void;
  makeDirectories(path: string, mode?: number): void;
  workingDirectory(): string;
}

function denoType(entry: Deno.DirEntry | Deno.FileInfo): EntryType {
  if (entry.isFile) return "file";
  if (entry.isDirectory) return "directory";
  return entry.isSymlink ? "link" : "other";
}

function denoStatus(info: Deno.FileInfo): Status {
  return {
    type: denoType(info),
    size: info.size,
    mode: info.mode ?? 0o666,
    inode: info.ino ?? 0,
    modified: info.mtime?.getTime() ?? 0,
    changed: info.ctime?.getTime() ?? 0,
  };
}

/** `Deno.writeFileSync` would set the mode without regard to the umask. */
function denoWrite(path: string, pieces: Iterable<Uint8Array>, options: Deno.OpenOptions): void {
  const file = Deno.openSync(path, { ...options, write: true });
  try {
    for (const bytes of pieces) {
      for (let written = 0; written < bytes.length;) written += file.writeSync(bytes.subarray(written));
    }
  } finally {
    file.close();
  }
}

function denoDisk(): Disk {
  return {
    list(directory) {
      const entries = new Map<string, EntryType>();
      for (const entry of Deno.readDirSync(directory)) entries.set(entry.name, denoType(entry));
      return entries;
    },
    status: (path) => denoStatus(Deno.statSync(path)),
    linkStatus: (path) => denoStatus(Deno.lstatSync(path)),
    read: (path) => Deno.readFileSync(path),
    readLink: (path) => Deno.readLinkSync(path),
    realPath: (path) => Deno.realPathSync(path),
    writePieces: (path, pieces, mode, mayExist) =>
      denoWrite(path, pieces, mayExist ? { create: true, truncate: true, mode } : { createNew: true, mode }),
    touch: (path) => Deno.utimeSync(path, new Date(), new Date()),
    changeMode: (path, mode) => Deno.chmodSync(path, mode),
    rename: (from, to) => Deno.renameSync(from, to),
    remove: (path) => Deno.removeSync(path),
    makeDirectories: (path, mode) => Deno.mkdirSync(path, { recursive: true, mode }),
    workingDirectory: () => Deno.cwd(),
  };
}

function nodeType(entry: NodeFs.Dirent | NodeFs.Stats): EntryType {
  if (entry.isFile()) return "file";
  if (entry.isDirectory()) return "directory";
  return entry.isSymbolicLink() ? "link" : "other";
}

function nodeStatus(stats: NodeFs.Stats): Status {
  const { size, mode, ino, mtimeMs, ctimeMs } = stats;
  return { type: nodeType(stats), size, mode, inode: ino, modified: mtimeMs, changed: ctimeMs };
}

function nodeDisk(fs: typeof NodeFs): Disk {
  return {
    list(directory) {
      const entries = new Map<string, EntryType>();
      for (const entry of fs.readdirSync(directory, { withFileTypes: true })) entries.set(entry.name, nodeType(entry));
      return entries;
    },
    status: (path) => nodeStatus(fs.statSync(path)),
    linkStatus: (path) => nodeStatus(fs.lstatSync(path)),
    read(path) {
      // A small `Buffer` may be a slice of a shared pool, and its `slice` does not copy.
      const buffer = fs.readFileSync(path);
      return buffer.byteLength === buffer.buffer.byteLength ? new Uint8Array(buffer.buffer) : new Uint8Array(buffer);
    },
    readLink: (path) => fs.readlinkSync(path),
    realPath: (path) => fs.realpathSync.native(path),
    writePieces(path, pieces, mode, mayExist) {
      const descriptor = fs.openSync(path, mayExist ? "w" : "wx", mode);
      try {
        for (const bytes of pieces) fs.writeFileSync(descriptor, bytes);
      } finally {
        fs.closeSync(descriptor);
      }
    },
    touch: (path) => fs.utimesSync(path, new Date(), new Date()),
    changeMode: (path, mode) => fs.chmodSync(path, mode),
    rename: (from, to) => fs.renameSync(from, to),
    remove: (path) => fs.unlinkSync(path),
    makeDirectories: (path, mode) => void fs.mkdirSync(path, { recursive: true, mode }),
    workingDirectory: () => process.cwd(),
  };
}

export const disk: Disk = typeof Deno === "undefined" ? nodeDisk(process.getBuiltinModule("node:fs")) : denoDisk();

/** The status of what `path` leads to, or null if it leads nowhere that we may look. */
export function statusOrNull(path: string): Status | null {
  try {
    return disk.status(path);
  } catch {
    return null;
  }
}

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EBUSY: "another program is using it",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a part of the path is a file, not a folder",
  EFBIG: "the file is larger than the system allows",
  EIO: "the disk reported an error",
  EISDIR: "it is a folder",
  ELOOP: "its symbolic links form a loop",
  EMFILE: "too many files are open",
  ENAMETOOLONG: "the name is too long",
  ENFILE: "too many files are open",
  ENOENT: "there is no such file or folder",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is a file, not a folder",
  EPERM: "permission is denied",
  EPIPE: "the reader has closed the pipe",
  EROFS: "the file system is read-only",
};

/** The system's name for a failure, such as "ENOENT", or "". */
export function codeOf(failure: unknown): string {
  const { code, name } = failure as { code?: unknown; name?: unknown };
  if (name === "FilesystemLoop") return "ELOOP";
  return typeof code === "string" ? code : "";
}

/** Why a call failed, as a clause in plain words. */
export function causeOf(failure: unknown): string {
  return CAUSES[codeOf(failure)] ?? (failure instanceof Error ? failure.message : String(failure));
}

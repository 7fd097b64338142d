// Reads the zip archives that Yarn keeps packages in.
import { inMebibytes, LARGEST_FILE } from "../../diagnostics/limits.ts";
import { refuse } from "../../diagnostics/messages.ts";
import { inflate } from "../../host/builtins.ts";

interface Member {
  readonly method: number;
  readonly storedSize: number;
  readonly size: number;
  readonly headerOffset: number;
}

export interface Archive {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** By their paths inside the archive, with no slash at either end. */
  readonly members: ReadonlyMap<string, Member>;
  readonly folders: ReadonlyMap<string, ReadonlySet<string>>;
}

const END_SIGNATURE = 0x06054b50;
const END_64_SIGNATURE = 0x06064b50;
const ENTRY_SIGNATURE = 0x02014b50;
const STORED = 0;

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

/** The record at the end says where the index starts. With over 65,535 members, a wider record before it does. */
function indexOffset(view: DataView): number {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== END_SIGNATURE) end--;
  const wide = end - 76;
  return view.getUint32(wide >= 0 && view.getUint32(wide, true) === END_64_SIGNATURE ? wide + 48 : end + 16, true);
}

function addToFolders(folders: Map<string, Set<string>>, member: string): void {
  for (let path = member, isKnown = false; path !== "" && !isKnown;) {
    const slash = path.lastIndexOf("/");
    const parent = path.slice(0, Math.max(slash, 0));
    isKnown = folders.has(parent);
    folders.set(parent, (folders.get(parent) ?? new Set<string>()).add(path.slice(slash + 1)));
    path = parent;
  }
}

function readIndex(path: string, bytes: Uint8Array): Archive {
  const view = viewOf(bytes);
  const decoder = new TextDecoder();
  const members = new Map<string, Member>();
  const folders = new Map<string, Set<string>>();
  for (let offset = indexOffset(view); view.getUint32(offset, true) === ENTRY_SIGNATURE;) {
    const nameEnd = offset + 46 + view.getUint16(offset + 28, true);
    const name = decoder.decode(bytes.subarray(offset + 46, nameEnd));
    if (!name.endsWith("/")) {
      members.set(name, {
        method: view.getUint16(offset + 10, true),
        storedSize: view.getUint32(offset + 20, true),
        size: view.getUint32(offset + 24, true),
        headerOffset: view.getUint32(offset + 42, true),
      });
      addToFolders(folders, name);
    }
    offset = nameEnd + view.getUint16(offset + 30, true) + view.getUint16(offset + 32, true);
  }
  return { path, bytes, members, folders };
}

export function openArchive(path: string, bytes: Uint8Array): Archive {
  try {
    return readIndex(path, bytes);
  } catch {
    // A damaged archive sends some read past its end.
    refuse(`Cannot read "${path}": it is not a whole zip archive. "yarn install" fetches it again`);
  }
}

function unpack(bytes: Uint8Array, { method, storedSize, size, headerOffset }: Member): Uint8Array | null {
  try {
    const view = viewOf(bytes);
    const start = headerOffset + 30 + view.getUint16(headerOffset + 26, true) + view.getUint16(headerOffset + 28, true);
    const stored = bytes.subarray(start, start + storedSize);
    const contents = method === STORED ? stored.slice() : inflate(stored, size);
    return contents.length === size ? contents : null;
  } catch {
    return null;
  }
}

export function readMember(archive: Archive, name: string): Uint8Array {
  const start = `Cannot read "${name}" in "${archive.path}"`;
  const member = archive.members.get(name) ?? refuse(`${start}: there is no such file`);
  if (member.size > LARGEST_FILE) refuse(`${start}: it is larger than the limit of ${inMebibytes(LARGEST_FILE)}`);
  return unpack(archive.bytes, member) ?? refuse(`${start}: the archive is damaged`);
}

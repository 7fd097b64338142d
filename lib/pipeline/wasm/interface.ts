// Finds what a WebAssembly binary imports and exports. The instructions are left for the engine to check, so that a
// build does not depend on which proposals the engine that runs it has.
import { Reader } from "./reader.ts";

const KINDS = ["function", "table", "memory", "global", "tag"] as const;

export type Kind = typeof KINDS[number];

export interface WasmImport {
  readonly module: string;
  readonly name: string;
  readonly kind: Kind;
}

export interface WasmExport {
  readonly name: string;
  readonly kind: Kind;
}

export interface Interface {
  readonly imports: readonly WasmImport[];
  readonly exports: readonly WasmExport[];
}

const MAGIC = [0x00, 0x61, 0x73, 0x6d];
const VERSION = [1, 0, 0, 0];

const CUSTOM = 0;
const IMPORT = 2;
const FUNCTION = 3;
const EXPORT = 7;
const CODE = 10;
/** The ids of the sections, in the order that they must have. */
const SECTION_ORDER = [1, IMPORT, FUNCTION, 4, 5, 13, 6, EXPORT, 8, 9, 12, CODE, 11];
/** The section that declares the things of each kind. */
const SECTION_OF: Readonly<Record<Kind, number>> = { function: FUNCTION, table: 4, memory: 5, global: 6, tag: 13 };

/** The bytes of `(ref null $type)` and `(ref $type)`, which the type follows. */
const TYPED_REFERENCES = [0x63, 0x64];
const HAS_MAXIMUM = 1;
const HAS_PAGE_SIZE = 8;

function readHeader(reader: Reader): void {
  if (!MAGIC.every((byte) => !reader.isAtEnd && reader.byte() === byte)) {
    reader.fail(String.raw`it does not start with "\0asm"`, 0);
  }
  const version = VERSION.map(() => reader.byte());
  if (version[2] === 1) reader.fail("it is a component, which no engine can import", MAGIC.length);
  if (version.join() !== VERSION.join()) reader.fail("its version is not 1", MAGIC.length);
}

function readSections(reader: Reader): Map<number, Reader> {
  const sections = new Map<number, Reader>();
  let lastPlace = -1;
  while (!reader.isAtEnd) {
    const { offset } = reader;
    const id = reader.byte();
    const place = SECTION_ORDER.indexOf(id);
    if (id !== CUSTOM && place === -1) reader.fail(`no section has the id ${id}`, offset);
    if (id !== CUSTOM && place <= lastPlace) reader.fail("a section is repeated or out of order", offset);
    sections.set(id, reader.stretch());
    if (id === CUSTOM) sections.get(id)!.name();
    else lastPlace = place;
  }
  return sections;
}

function readKind(reader: Reader): Kind {
  return KINDS[reader.byte()] ?? reader.fail("an import or an export is of no known kind", reader.offset - 1);
}

function skipValueType(reader: Reader): void {
  if (TYPED_REFERENCES.includes(reader.byte())) reader.integer();
}

function skipLimits(reader: Reader): void {
  const flags = reader.byte();
  reader.integer();
  if ((flags & HAS_MAXIMUM) !== 0) reader.integer();
  if ((flags & HAS_PAGE_SIZE) !== 0) reader.integer();
}

function readImport(reader: Reader): WasmImport {
  const [module, name, kind] = [reader.name(), reader.name(), readKind(reader)];
  if (kind === "table" || kind === "global") skipValueType(reader);
  if (kind === "table" || kind === "memory") skipLimits(reader);
  // Whether a global can change, or what a tag is for.
  if (kind === "global" || kind === "tag") reader.byte();
  if (kind === "function" || kind === "tag") reader.integer();
  return { module, name, kind };
}

function readExports(section: Reader, counts: ReadonlyMap<Kind, number>): WasmExport[] {
  const names = new Set<string>();
  return section.list((reader) => {
    const { offset } = reader;
    const [name, kind, index] = [reader.name(), readKind(reader), reader.integer()];
    if (names.has(name)) reader.fail(`${JSON.stringify(name)} is exported twice`, offset);
    if (index >= counts.get(kind)!) reader.fail(`the export ${JSON.stringify(name)} names no ${kind}`, offset);
    names.add(name);
    return { name, kind };
  });
}

/** Throws `Malformed`. */
export function interfaceOf(bytes: Uint8Array): Interface {
  const reader = new Reader(bytes);
  readHeader(reader);
  const sections = readSections(reader);
  const imports = sections.get(IMPORT)?.list(readImport) ?? [];
  const counts = new Map(KINDS.map((kind) => [kind, sections.get(SECTION_OF[kind])?.integer() ?? 0]));
  const bodies = sections.get(CODE)?.list((section) => section.stretch()) ?? [];
  if (bodies.length !== counts.get("function")) reader.fail("its functions and their bodies differ in number");
  for (const { kind } of imports) counts.set(kind, counts.get(kind)! + 1);
  return { imports, exports: sections.has(EXPORT) ? readExports(sections.get(EXPORT)!, counts) : [] };
}

// Holds the snapshots of compiled modules until they are printed, and through later builds.
import { program } from "../../ast/builders.ts";
import { createScratch, pack } from "../../ast/pack/pack.ts";
import { primeBuilders } from "../../ast/pack/prime.ts";
import type { PackedTree } from "../../ast/pack/records.ts";
import { unpack } from "../../ast/pack/unpack.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";

/** Until there is this much source, the garbage collector has too little to do for packing to pay. */
const SOURCE_BEFORE_PACKING = 1 << 20;
/** A larger module has outlived several collections by the time that it is compiled. */
const LARGEST_PACKED_SOURCE = 1 << 20;
/** Priming takes some 20 ms, which the smallest builds are spared. Much later, the engine has made up its mind. */
const MODULES_BEFORE_PRIMING = 8;

const NO_TREE = program([], "script");

/** A snapshot, whose tree may be packed. */
export interface Shelved {
  readonly snapshot: Snapshot;
  readonly packed: PackedTree | null;
}

export class Shelf {
  readonly #scratch = createScratch();
  #moduleCount = 0;
  #sourceLength = 0;

  put(snapshot: Snapshot): Shelved {
    const { length } = snapshot.source.text;
    if (++this.#moduleCount === MODULES_BEFORE_PRIMING) primeBuilders();
    this.#sourceLength += length;
    if (this.#sourceLength < SOURCE_BEFORE_PACKING || length > LARGEST_PACKED_SOURCE) return { snapshot, packed: null };
    return { snapshot: { ...snapshot, ast: NO_TREE }, packed: pack(snapshot.ast, this.#scratch) };
  }
}

export function takeDown({ snapshot, packed }: Shelved): Snapshot {
  return packed === null ? snapshot : { ...snapshot, ast: unpack(packed) };
}

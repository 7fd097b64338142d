import { stronglyConnected } from "../../algorithms/components.ts";
import { toBytes } from "../../pipeline/bytes.ts";
import type { Session } from "../session.ts";
import { type Steps, wait } from "../../algorithms/steps.ts";
import { xxh64 } from "./xxh64.ts";

export type Hasher = (bytes: Uint8Array) => bigint;

/** WebAssembly memory never shrinks, so a large file goes through it in slices. */
const SLICE = 1 << 15;

async function fastHasher(): Promise<Hasher> {
  const { create64 } = await (await import("xxhash-wasm")).default();
  return (bytes) => {
    const state = create64();
    for (let offset = 0; offset < bytes.length; offset += SLICE) state.update(bytes.subarray(offset, offset + SLICE));
    return state.digest();
  };
}

export function* loadHasher(isSynchronous: boolean): Steps<Hasher> {
  return isSynchronous ? xxh64 : yield* wait(fastHasher());
}

export function* hasherOf(session: Session): Steps<Hasher> {
  return session.hasher ??= yield* loadHasher(session.mode.isSynchronous);
}

const BASE32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
const NAME_LENGTH = 8;

/** Stands in a file's name until its hash is known. */
export const UNKNOWN_HASH: string = "0".repeat(NAME_LENGTH);

/** A hash as it stands in a file's name. It has one case of letter, since some file systems know only one. */
export function hashInName(hash: bigint): string {
  return Array.from({ length: NAME_LENGTH }, (_, index) => BASE32[Number(hash >> BigInt(59 - 5 * index) & 31n)]).join(
    "",
  );
}

/**
 * For each file, a hash of its own hash and those of all that it leads to. Files in a cycle lead to each other, so
 * each cycle is hashed as one, in an order that does not depend on where it is entered.
 */
export function deepHashes(own: readonly bigint[], imports: readonly (readonly number[])[], hasher: Hasher): bigint[] {
  const hashText = (text: string): bigint => hasher(toBytes(text));
  const deep: bigint[] = new Array(own.length);
  for (const cycle of stronglyConnected(imports)) {
    const describe = (file: number): string =>
      `${own[file]}:${imports[file].map((target) => deep[target] ?? own[target])}`;
    const descriptions = cycle.map(describe);
    const shared = hashText(descriptions.toSorted().join(" "));
    cycle.forEach((file, index) => deep[file] = hashText(`${descriptions[index]} ${shared}`));
  }
  return deep;
}

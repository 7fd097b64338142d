import { gzipSync } from "node:zlib";

/** The size of `bytes` as a server would send them, at zlib's default level. */
export function gzipSize(bytes: Uint8Array): number {
  return gzipSync(bytes).length;
}

// SHA-256, in hexadecimal.
import type NodeProcess from "node:process";

declare const process: typeof NodeProcess;

export type Digestible = string | Uint8Array;

/** The digest of the parts, end to end. A string counts as its UTF-8. */
export function digest(parts: readonly Digestible[]): string {
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex");
}

/** Under Deno, loading Node's module would be a tenth of a run that has nothing to compile. */
export async function digestLater(data: Digestible): Promise<string> {
  if (typeof Deno === "undefined") return digest([data]);
  const bytes = typeof data === "string" ? new TextEncoder().encode(data) : data;
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes as Uint8Array<ArrayBuffer>));
  return Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

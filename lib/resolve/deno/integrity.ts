// Compares downloads with the checksums that `deno.lock` and JSR give for them.
import { error, type Note, note } from "../../diagnostics/messages.ts";
import { sha256Hex } from "../../host/builtins.ts";
import { field, noteAt, objectField, reporting, shownPath, textField } from "../config_files.ts";
import type { Context } from "../context.ts";
import { type Download, withoutCacheMetadata } from "./downloads.ts";
import { lockFileOf, type Project } from "./project.ts";

/** What is in `vendor` may be edited, so Deno checks only its cache. */
function verify(context: Context, download: Download, expected: string, explain: (text: string) => Note): void {
  const { path, url, isVendored } = download;
  const { verified } = context.deno;
  if (isVendored || verified.has(`${expected} ${path}`)) return;
  verified.add(`${expected} ${path}`);
  const bytes = reporting(context, () => withoutCacheMetadata(path, context.files.read(path)));
  if (bytes === null) return;
  const actual = sha256Hex(bytes);
  // The lock file's checksum is of the text, which has no byte order mark.
  if (actual === expected || sha256Hex(new TextDecoder().decode(bytes)) === expected) return;
  const reason = explain(`Its checksum should be ${expected}`);
  context.messages.push(
    error(`The integrity check of "${url}" failed: it does not match its checksum`, reason.location, [
      note(`${reason.text}, but the copy in "${shownPath(context, path)}" has ${actual}.`),
      note("Run `deno cache --reload` on the entry point to fetch it again."),
    ]),
  );
}

/** `keys` lead to the checksum in the lock file. */
export function verifyByLock(context: Context, project: Project, download: Download, keys: string[]): void {
  const file = lockFileOf(context, project);
  if (file === null) return;
  const path = keys[0] === "jsr" && file.json.packages !== undefined ? ["packages", ...keys] : keys;
  const expected = path.reduce<unknown>(field, file.json);
  if (typeof expected === "string") verify(context, download, expected, (text) => noteAt(file, path, text));
}

/** `record` is JSR's for one version of a package, and `name` is the module's path in it. */
export function verifyByRecord(context: Context, download: Download, record: unknown, name: string): void {
  const expected = textField(objectField(record, "manifest")[name], "checksum")?.replace(/^sha256-/, "");
  if (expected !== undefined) verify(context, download, expected, (text) => note(`${text}, as its package says`));
}

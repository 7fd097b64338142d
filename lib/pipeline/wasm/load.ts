// The "wasm" and "wasm-module" loaders. The binary goes into the code, so it needs no request and no file system, and
// runs in its turn in every format.
import { rewrite } from "../../ast/rewrite.ts";
import { inMebibytes, startOf } from "../../diagnostics/limits.ts";
import { type Diagnostic, error, note } from "../../diagnostics/messages.ts";
import type { Settings } from "../../options/settings.ts";
import { parse } from "../../parse/parse.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";
import { SymbolTable } from "../../scopes/symbols.ts";
import { bytesOf, type Input } from "../input.ts";
import { decodedValue } from "../loaders.ts";
import { BYTES, instanceCode, moduleCode } from "./code.ts";
import { type Interface, interfaceOf } from "./interface.ts";
import { Malformed } from "./reader.ts";

/** The most bytes that Chromium compiles at once on a page's thread, and the most before these versions. */
const MOST_AT_ONCE = 8 << 20;
const MOST_AT_ONCE_EARLIER = 4 << 10;
const LIMIT_RAISED: Readonly<Record<string, number>> = { chrome: 115, edge: 115, opera: 101 };

const RESERVED_NAME = /^wasm(?:-js)?:/;

function mostAtOnce({ platform, target }: Settings): number {
  if (platform === "node") return Infinity;
  const isOld = target.engines.some(({ name, version }) => version[0] < LIMIT_RAISED[name]);
  return isOld ? MOST_AT_ONCE_EARLIER : MOST_AT_ONCE;
}

/** Why the module cannot wait for the engine, or "". */
function obstacleToWaiting({ format, target }: Settings): string {
  if (format === "cjs" || format === "umd") return `the "${format}" format`;
  const isLacking = target.unsupported.has(format === "iife" ? "async-await" : "top-level-await");
  return isLacking ? `the target (${target.description})` : "";
}

function problemsOf(path: string, { imports, exports }: Interface, waits: boolean, settings: Settings): Diagnostic[] {
  const reserved = [...imports, ...exports].find(({ name }) => RESERVED_NAME.test(name));
  if (reserved !== undefined && settings.loader === "wasm") {
    const text = `The name ${JSON.stringify(reserved.name)} is reserved in a WebAssembly module that is imported`;
    return [error(text, startOf(path))];
  }
  const obstacle = waits ? obstacleToWaiting(settings) : "";
  if (obstacle === "") return [];
  const limit = mostAtOnce(settings) === MOST_AT_ONCE ? inMebibytes(MOST_AT_ONCE) : "4 KiB before version 115";
  return [
    error(`"${path}" is so large that it needs a top-level await, which ${obstacle} does not have`, startOf(path), [
      note(`On a page, Chrome compiles at once no more than ${limit}.`),
      note(`Use the "esm" format and a newer target, or the "file" loader and WebAssembly.instantiateStreaming().`),
    ]),
  ];
}

function parsed(path: string, text: string, settings: Settings): Snapshot {
  return parse({ path, text }, { ...settings, loader: "js", moduleType: "module" });
}

function withBytes(snapshot: Snapshot, bytes: Uint8Array): Snapshot {
  const table = new SymbolTable(snapshot.bindings);
  const ast = rewrite(snapshot.ast, {
    leave: (node) => table.isGlobal(node, BYTES) ? decodedValue(bytes, table) : node,
  });
  return { ...snapshot, ast, bindings: table.finish() };
}

export function loadWasm({ path, contents }: Input, settings: Settings): Snapshot {
  const bytes = bytesOf(contents);
  const failed = (messages: Diagnostic[]): Snapshot => ({ ...parsed(path, "", settings), messages });
  let found: Interface;
  try {
    found = interfaceOf(bytes);
  } catch (thrown) {
    if (!(thrown instanceof Malformed)) throw thrown;
    const text = `This is not a WebAssembly module: ${thrown.message} (at byte ${thrown.offset})`;
    return failed([error(text, startOf(path), [note(`To import it as it is, use the "binary" or "file" loader.`)])]);
  }
  const style = { waits: bytes.length > mostAtOnce(settings), isBundled: settings.bundle };
  const problems = problemsOf(path, found, style.waits, settings);
  if (problems.length > 0) return failed(problems);
  const code = (settings.loader === "wasm" ? instanceCode : moduleCode)(found, style);
  return withBytes(parsed(path, code, settings), bytes);
}

// Turns a file's contents into the first snapshot of its module.
import * as b from "../ast/builders.ts";
import type { Expression } from "../ast/nodes.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { SymbolTable } from "../scopes/symbols.ts";
import type { Diagnostic } from "../diagnostics/messages.ts";
import { isScriptLoader, isWasmLoader } from "../options/loaders.ts";
import type { Settings } from "../options/settings.ts";
import { parse } from "../parse/parse.ts";
import { toBase64 } from "./bytes.ts";
import { dataUrlOfImport } from "./data_urls.ts";
import type { Extras } from "./extras.ts";
import { bytesOf, type Input, readSource } from "./input.ts";

/** An expression that gives the bytes in any engine. */
export function decodedValue(bytes: Uint8Array, table: SymbolTable): Expression {
  return { ...b.call(table.helper("__fromBase64"), [b.literal(toBase64(bytes).replace(/={1,2}$/, ""))]), pure: true };
}

function binaryValue(bytes: Uint8Array, table: SymbolTable, { target }: Settings): Expression {
  if (target.unsupported.has("from-base64")) return decodedValue(bytes, table);
  return { ...b.call(b.dot(table.global("Uint8Array"), "fromBase64"), [b.literal(toBase64(bytes))]), pure: true };
}

function dataSnapshot(input: Input, settings: Settings): Snapshot {
  const empty = parse({ path: input.path, text: "" }, { ...settings, loader: "js", moduleType: "unknown" });
  const table = new SymbolTable(empty.bindings);
  const holding = (value: Expression, messages: readonly Diagnostic[] = []): Snapshot => ({
    ...empty,
    ast: b.program([b.expressionStatement(value)], "script"),
    language: "data",
    bindings: table.finish(),
    messages,
  });
  switch (settings.loader) {
    case "text": {
      const { source, messages } = readSource(input);
      return holding(b.literal(source.text), messages);
    }
    case "base64":
      return holding(b.literal(toBase64(bytesOf(input.contents))));
    case "dataurl":
      return holding(b.literal(dataUrlOfImport(input.path, bytesOf(input.contents))));
    case "binary":
      return holding(binaryValue(bytesOf(input.contents), table, settings));
    case "file":
      // The linker puts the file's URL here.
      return holding(b.literal(""));
    default:
      return empty;
  }
}

/** Loaders that give JavaScript nothing, such as "empty" and "css", give an empty script. */
export function load(input: Input, settings: Settings, extras: Extras = {}): Snapshot {
  if (isWasmLoader(settings.loader)) return extras.loadWasm!(input, settings);
  if (!isScriptLoader(settings.loader) && settings.loader !== "json") return dataSnapshot(input, settings);
  const { source, messages } = readSource(input);
  const snapshot = parse(source, settings);
  return messages.length === 0 ? snapshot : { ...snapshot, messages: [...messages, ...snapshot.messages] };
}

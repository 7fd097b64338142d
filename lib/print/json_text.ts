// Writes JSON as JavaScript straight from its text, with no tree between.
import { isIdentifierName } from "../ast/identifiers.ts";
import type { Span } from "../ast/nodes.ts";
import { DEEPEST_NESTING } from "../diagnostics/limits.ts";
import type { Source } from "../diagnostics/messages.ts";
import type { Settings } from "../options/settings.ts";
import { Output } from "../sourcemap/output.ts";
import { numberIn } from "./literals.ts";
import { writeString } from "./strings.ts";
import { styleOf } from "./style.ts";
import { Writer } from "./writer.ts";

export interface JsonText {
  readonly bytes: Uint8Array;
  /** The keys of the outermost object, with their places in the source. */
  readonly keys: readonly (Span & { readonly name: string })[];
}

const QUOTE = 34;
const BACKSLASH = 92;
const WORD_END = /[\s,\]}]|$/g;
const COLON_AHEAD = /\s*:/y;

function endOfString(text: string, start: number): number {
  let end = start + 1;
  for (let code = text.charCodeAt(end); code !== QUOTE; code = text.charCodeAt(end)) end += code === BACKSLASH ? 2 : 1;
  return end + 1;
}

function writeWord({ output, style }: Writer, word: string): void {
  const value = Number(word);
  if (style.isTerse && (word === "true" || word === "false")) output.ascii(word === "true" ? "!0" : "!1");
  else if (!Number.isFinite(value)) output.ascii(word);
  else output.ascii((word[0] === "-" ? "-" : "") + numberIn(style, Math.abs(value)));
}

/** The text must be valid JSON. Null if it has something to warn of or to mend, which takes the tree. */
export function printJsonText(source: Source, settings: Settings): JsonText | null {
  const { text } = source;
  const output = new Output(text.length, null);
  const writer = new Writer(source, output, styleOf(settings));
  const { isCompact, isTerse } = writer.style;
  const keys: JsonText["keys"][number][] = [];
  /** For each open container: its keys so far, once it has any. */
  const open: (Set<string> | null)[] = [];
  const last = text.trimEnd().length;
  for (let start = text.search(/\S/), end = 0; start < last; start = end) {
    const character = text[start];
    end = start + 1;
    if (character === '"') {
      end = endOfString(text, start);
      const inner = text.slice(start + 1, end - 1);
      const name: string = inner.includes("\\") ? JSON.parse(`"${inner}"`) : inner;
      COLON_AHEAD.lastIndex = end;
      const isKey = COLON_AHEAD.test(text);
      if (isKey) {
        const seen = open[open.length - 1] ??= new Set();
        if (name === "__proto__" || seen.has(name)) return null;
        seen.add(name);
        if (open.length === 1) keys.push({ name, start, end });
      }
      if (isKey && isTerse && isIdentifierName(name) && !/[^ -~]/.test(name)) output.ascii(name);
      else writeString(writer, name, -1, !isKey);
    } else if (character <= " ") {
      if (!isCompact && character !== "\r") output.byte(character.charCodeAt(0));
    } else if ("{[,:]}".includes(character)) {
      if ((character === "{" || character === "[") && open.push(null) > DEEPEST_NESTING) return null;
      if (character === "}" || character === "]") open.pop();
      output.ascii(character);
    } else {
      WORD_END.lastIndex = start;
      end = WORD_END.exec(text)!.index;
      writeWord(writer, text.slice(start, end));
    }
  }
  return { bytes: output.finish().bytes, keys };
}

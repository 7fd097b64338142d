// The line of source under a message, and the marks that point into it.
import type { Location } from "./messages.ts";

const TAB_WIDTH = 2;
const ELLIPSIS = "...";

/** A line cut in three around what a message points at, ready for a terminal. */
export interface Excerpt {
  readonly before: string;
  readonly marked: string;
  readonly after: string;
  /** The columns that `before` and `marked` take. */
  readonly indent: number;
  readonly width: number;
}

/** A character as it is shown. */
interface Cell {
  readonly text: string;
  readonly width: number;
}

/** `text` with a visible stand-in for each character that could steer a terminal or reorder a line. */
export function harmless(text: string): string {
  return text.replace(/(?![\t\n])[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, (character) => {
    const code = character.charCodeAt(0);
    return code < 32 ? String.fromCharCode(0x2400 + code) : "\ufffd";
  });
}

function widthOf(character: string): number {
  if (character < "\u0300") return 1;
  if (/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) return 0;
  const wide =
    /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}]/u;
  return wide.test(character) ? 2 : 1;
}

function cellsOf(text: string): Cell[] {
  return Array.from(
    harmless(text),
    (character) =>
      character === "\t"
        ? { text: " ".repeat(TAB_WIDTH), width: TAB_WIDTH }
        : { text: character, width: widthOf(character) },
  );
}

function totalWidth(cells: readonly Cell[]): number {
  return cells.reduce((sum, cell) => sum + cell.width, 0);
}

function textOf(cells: readonly Cell[]): string {
  return cells.map((cell) => cell.text).join("");
}

/** The leading cells that fit in `room` columns, with an ellipsis when some do not. */
function clip(cells: readonly Cell[], room: number): Cell[] {
  if (totalWidth(cells) <= room) return cells.slice();
  const kept: Cell[] = [];
  let left = room - ELLIPSIS.length;
  for (const cell of cells) {
    left -= cell.width;
    if (left < 0) break;
    kept.push(cell);
  }
  kept.push({ text: ELLIPSIS, width: ELLIPSIS.length });
  return kept;
}

/** The index in `text` that lies `byteCount` UTF-8 bytes after `start`. */
function advance(text: string, start: number, byteCount: number): number {
  let index = start;
  for (let left = byteCount; left > 0 && index < text.length;) {
    const code = text.codePointAt(index)!;
    left -= code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    index += code > 0xffff ? 2 : 1;
  }
  return index;
}

/** The part of `line` around a location that fits in `room` columns. */
export function excerpt(line: string, { column, length }: Location, room: number): Excerpt {
  const start = advance(line, 0, column);
  const end = advance(line, start, length);
  // A minified line may be megabytes long, and no more than this can show.
  const reach = room * 4;
  const allBefore = cellsOf(line.slice(Math.max(0, start - reach), start));
  const allMarked = cellsOf(line.slice(start, Math.min(end, start + reach)));
  const allAfter = cellsOf(line.slice(end, end + reach));

  const wantedAfter = totalWidth(allMarked) + totalWidth(allAfter);
  const before = clip(allBefore.reverse(), Math.max(room - wantedAfter, Math.floor(room / 3))).reverse();
  const indent = totalWidth(before);
  const marked = clip(allMarked, room - indent - Math.min(totalWidth(allAfter), ELLIPSIS.length));
  const width = totalWidth(marked);
  const after = width < totalWidth(allMarked) ? [] : clip(allAfter, room - indent - width);
  return { before: textOf(before), marked: textOf(marked), after: textOf(after), indent, width };
}

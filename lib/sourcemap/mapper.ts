import { COLUMN, findSegment, GENERATED_COLUMN, LINE, NAME, SOURCE } from "./segments.ts";
import { SourceLines } from "./source_lines.ts";
import type { InputMap, Mappings } from "./types.ts";
import { COMMA, grown, initialState, LONGEST_SEGMENT, SEMICOLON, writeVlq } from "./vlq.ts";

/** Encodes the mappings of one text as they come, in the order of the generated code. */
export class Mapper {
  readonly #lines: SourceLines | null;
  readonly #inputMap: InputMap | null;
  readonly #names: string[] = [];
  readonly #nameIndices = new Map<string, number>();
  readonly #last = initialState();
  #encoded: Uint8Array;
  #length = 0;
  #lineBreaks = 0;
  #firstNameOffset = -1;

  // A mapping waits here, since a later one for the same column, from a node further in, replaces it.
  #waitingColumn = -1;
  #waitingLine = 0;
  #waitingOffset = 0;
  #waitingName = "";

  /** With a `sourceText`, offsets count from its start. Without, they count from the start of a line. */
  constructor(sourceText: string | null, inputMap: InputMap | null, capacity: number) {
    this.#lines = sourceText === null ? null : new SourceLines(sourceText);
    this.#inputMap = inputMap;
    this.#encoded = new Uint8Array(capacity + 2 * LONGEST_SEGMENT);
  }

  /** Maps a column of the current line to a place in the source. `name` is "" for none. */
  add(generatedColumn: number, line: number, offset: number, name: string): void {
    if (generatedColumn !== this.#waitingColumn) this.#flush();
    this.#waitingColumn = generatedColumn;
    this.#waitingLine = line;
    this.#waitingOffset = offset;
    this.#waitingName = name;
  }

  /** Maps another column to the place of the latest mapping. */
  repeat(generatedColumn: number): void {
    if (this.#waitingColumn < 0) return;
    const name = this.#waitingName;
    this.#waitingName = "";
    this.add(generatedColumn, this.#waitingLine, this.#waitingOffset, name);
  }

  /** Gives the latest mapping a name, if it is that of this column. */
  name(generatedColumn: number, name: string): void {
    if (generatedColumn === this.#waitingColumn) this.#waitingName = name;
  }

  /** Moves the latest mapping back by one, if it is that of this column. */
  retreat(generatedColumn: number): void {
    if (generatedColumn === this.#waitingColumn) this.#waitingColumn--;
  }

  endLine(): void {
    this.#flush();
    this.#reserve();
    this.#encoded[this.#length++] = SEMICOLON;
    this.#lineBreaks++;
    this.#last.generatedColumn = -1;
  }

  finish(endColumn: number): Mappings {
    this.#flush();
    return {
      sources: this.#inputMap?.sources ?? [{ path: null, content: null, isIgnored: false }],
      names: this.#names,
      encoded: this.#encoded.slice(0, this.#length),
      firstNameOffset: this.#firstNameOffset,
      last: this.#last,
      lineBreaks: this.#lineBreaks,
      endColumn,
    };
  }

  #reserve(): void {
    const needed = this.#length + LONGEST_SEGMENT;
    if (needed > this.#encoded.length) this.#encoded = grown(this.#encoded, needed);
  }

  #flush(): void {
    if (this.#waitingColumn < 0) return;
    const lines = this.#lines;
    const line = lines === null ? this.#waitingLine : lines.lineOf(this.#waitingOffset);
    const column = lines === null ? this.#waitingOffset : this.#waitingOffset - lines.startOf(line);
    if (this.#inputMap === null) this.#write(0, line, column, this.#waitingName);
    else this.#writeThrough(this.#inputMap, line, column);
    this.#waitingColumn = -1;
  }

  #writeThrough({ segments, names }: InputMap, line: number, column: number): void {
    const found = findSegment(segments, line, column);
    if (found < 0) {
      // Code with no source must not pass for a part of the code before it.
      if (this.#last.generatedColumn >= 0) this.#writeColumn();
      return;
    }
    const hasName = segments[found + NAME] >= 0 && segments[found + GENERATED_COLUMN] === column;
    const name = hasName ? names[segments[found + NAME]] : this.#waitingName;
    this.#write(segments[found + SOURCE], segments[found + LINE], segments[found + COLUMN], name);
  }

  #writeColumn(): void {
    this.#reserve();
    const previous = this.#last.generatedColumn;
    if (previous >= 0) this.#encoded[this.#length++] = COMMA;
    this.#length = writeVlq(this.#encoded, this.#length, this.#waitingColumn - (previous < 0 ? 0 : previous));
    this.#last.generatedColumn = this.#waitingColumn;
  }

  #write(source: number, line: number, column: number, name: string): void {
    const last = this.#last;
    const isRepeat = column === last.column && line === last.line && source === last.source;
    if (isRepeat && name === "" && last.generatedColumn >= 0 && this.#inputMap === null) return;
    this.#writeColumn();
    const encoded = this.#encoded;
    let length = writeVlq(encoded, this.#length, source - last.source);
    length = writeVlq(encoded, length, line - last.line);
    length = writeVlq(encoded, length, column - last.column);
    last.source = source;
    last.line = line;
    last.column = column;
    if (name !== "") {
      let index = this.#nameIndices.get(name);
      if (index === undefined) this.#nameIndices.set(name, index = this.#names.push(name) - 1);
      if (this.#firstNameOffset < 0) this.#firstNameOffset = length;
      length = writeVlq(encoded, length, index - last.name);
      last.name = index;
    }
    this.#length = length;
  }
}

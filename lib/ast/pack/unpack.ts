import { identifier, member } from "../builders.ts";
import type { Expression, Node, Program } from "../nodes.ts";
import { type Form, FORMS, type PartReader } from "./forms.ts";
import {
  ABSENT,
  DOT,
  FIRST_FLAG,
  FORM_MASK,
  IDENTIFIER,
  type PackedTree,
  RECORD_LENGTH,
  VALUES_MASK,
  VALUES_SHIFT,
  WHOLE,
} from "./records.ts";

const FORM_BY_PLACE = Object.values(FORMS) as readonly Form[];

class Unpacker implements PartReader {
  start = 0;
  end = 0;
  readonly #values: PackedTree["values"];
  /** How many of them are still to be read. */
  #valueCount: number;
  readonly #stack: (Node | null)[] = [null];
  #stackSize = 0;
  #nextChild = 0;
  #nextValue = 0;
  #flags = 0;

  constructor(values: PackedTree["values"]) {
    this.#values = values;
    this.#valueCount = values.length;
  }

  unpack(records: Int32Array): Program {
    for (let at = records.length - RECORD_LENGTH; at >= 0; at -= RECORD_LENGTH) {
      const node = this.#read(records[at], records[at + 1], records[at + 2], records[at + 3]);
      this.#stack[this.#stackSize++] = node;
    }
    return this.#stack[0] as Program;
  }

  child(): never {
    return this.#stack[this.#nextChild++] as never;
  }

  list(followers: number): never {
    const first = this.#nextChild;
    return this.#stack.slice(first, this.#nextChild = this.#stackSize - followers) as never;
  }

  value(): never {
    return this.#values[this.#nextValue++] as never;
  }

  flag(): boolean {
    const isSet = (this.#flags & FIRST_FLAG) !== 0;
    this.#flags >>= 1;
    return isSet;
  }

  /** Takes the node's children off the stack. */
  #read(head: number, start: number, end: number, last: number): Node | null {
    if (head >= 0) return this.#readByForm(head, start, end, last);
    if (head === ABSENT) return null;
    const value = this.#values[--this.#valueCount];
    switch (head as typeof IDENTIFIER | typeof DOT | typeof WHOLE) {
      case IDENTIFIER:
        return identifier(value as string, last, start, end);
      case DOT: {
        const object = this.#stack[--this.#stackSize] as Expression;
        return member(object, identifier(value as string, 0, last, end), false, start, end);
      }
      case WHOLE:
        return value as Node;
    }
  }

  #readByForm(head: number, start: number, end: number, childCount: number): Node {
    const firstChild = this.#nextChild = this.#stackSize - childCount;
    this.#nextValue = this.#valueCount -= (head >> VALUES_SHIFT) & VALUES_MASK;
    this.#flags = head;
    this.start = start;
    this.end = end;
    const node = FORM_BY_PLACE[head & FORM_MASK].read(this);
    this.#stackSize = firstChild;
    return node;
  }
}

/** A tree equal to the one that was packed. */
export function unpack({ records, values }: PackedTree): Program {
  return new Unpacker(values).unpack(records);
}

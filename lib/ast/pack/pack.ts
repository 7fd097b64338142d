import type { MemberExpression, Node, Program } from "../nodes.ts";
import { type Form, FORMS, type PartWriter, type Value } from "./forms.ts";
import { ABSENT, DOT, FIRST_FLAG, IDENTIFIER, type PackedTree, RECORD_LENGTH, VALUES_SHIFT, WHOLE } from "./records.ts";

const FORM_BY_TYPE: ReadonlyMap<string, { readonly form: Form; readonly place: number }> = new Map(
  Object.entries(FORMS).map(([type, form], place) => [type, { form: form as Form, place }]),
);

/** Room for the records of the tree that is being packed. It can serve one tree after another. */
export interface Scratch {
  records: Int32Array;
}

export function createScratch(): Scratch {
  return { records: new Int32Array(1 << 12) };
}

class Packer implements PartWriter {
  readonly #scratch: Scratch;
  #length = 0;
  readonly #values: (Value | Node)[] = [];
  readonly #stack: (Node | null)[] = [];
  #head = 0;
  #nextFlag = 0;

  constructor(scratch: Scratch) {
    this.#scratch = scratch;
  }

  pack(program: Program): PackedTree {
    const stack = this.#stack;
    for (let node: Node | null | undefined = program; node !== undefined;) node = this.#write(node) ?? stack.pop();
    return { records: this.#scratch.records.slice(0, this.#length), values: this.#values.slice() };
  }

  child(node: Node | null): this {
    this.#stack.push(node);
    return this;
  }

  list(nodes: readonly (Node | null)[]): this {
    for (let index = 0; index < nodes.length; index++) this.#stack.push(nodes[index]);
    return this;
  }

  value(value: Value): this {
    this.#values.push(value);
    this.#head += 1 << VALUES_SHIFT;
    return this;
  }

  flag(isSet: boolean): this {
    if (isSet) this.#head |= this.#nextFlag;
    this.#nextFlag <<= 1;
    return this;
  }

  /** Gives the child to write next, if it is not on the stack. */
  #write(node: Node | null): Node | void {
    if (node === null) return this.#record(ABSENT, 0, 0, 0);
    const { type } = node;
    if (type === "Identifier") {
      this.#values.push(node.name);
      return this.#record(IDENTIFIER, node.start, node.end, node.reference);
    }
    if (type === "MemberExpression" && this.#writeDot(node)) return node.object;
    if (this.#writeByForm(node, type)) return;
    this.#values.push(node);
    this.#record(WHOLE, 0, 0, 0);
  }

  #writeDot({ start, end, property, computed, optional }: MemberExpression): boolean {
    if (computed || optional || property.type !== "Identifier") return false;
    if (property.end !== end || property.reference !== 0) return false;
    this.#values.push(property.name);
    this.#record(DOT, start, end, property.start);
    return true;
  }

  #writeByForm(node: Node, type: string): boolean {
    const found = FORM_BY_TYPE.get(type);
    if (found === undefined) return false;
    const sizeBefore = this.#stack.length;
    this.#head = found.place;
    this.#nextFlag = FIRST_FLAG;
    if (found.form.write(node, this) === false) return false;
    this.#record(this.#head, node.start, node.end, this.#stack.length - sizeBefore);
    return true;
  }

  #record(head: number, start: number, end: number, last: number): void {
    const at = this.#length;
    if (at === this.#scratch.records.length) this.#grow();
    const { records } = this.#scratch;
    records[at] = head;
    records[at + 1] = start;
    records[at + 2] = end;
    records[at + 3] = last;
    this.#length = at + RECORD_LENGTH;
  }

  #grow(): void {
    const larger = new Int32Array(this.#length * 2);
    larger.set(this.#scratch.records);
    this.#scratch.records = larger;
  }
}

export function pack(program: Program, scratch: Scratch): PackedTree {
  return new Packer(scratch).pack(program);
}

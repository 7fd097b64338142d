// Small WebAssembly modules, spelt out in bytes.

function integer(value) {
  const bytes = [];
  for (; value > 0x7f; value >>>= 7) bytes.push(value & 0x7f | 0x80);
  return [...bytes, value];
}

const sized = (bytes) => [...integer(bytes.length), ...bytes];
const name = (text) => sized([...new TextEncoder().encode(text)]);
const section = (id, items) => items.length === 0 ? [] : [id, ...sized([...integer(items.length), ...items.flat()])];

const I32 = 0x7f;
export const [FUNCTION, TABLE, MEMORY, GLOBAL, TAG] = [0, 1, 2, 3, 4];
/** The types that every module has: (i32, i32) → i32, (i32) → (), () → (), () → i32 and (externref) → i32. */
export const [BINARY, TAKES, PLAIN, GIVES, MEASURES] = [0, 1, 2, 3, 4];
const TYPES = [[2, I32, I32, 1, I32], [1, I32, 0], [0, 0], [0, 1, I32], [1, 0x6f, 1, I32]];
export const MUTABLE_I32 = [I32, 1];

export function binary({ imports = [], functions = [], globals = [], exports = [], start }) {
  return new Uint8Array([
    ...[0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    ...section(1, TYPES.map((type) => [0x60, ...type])),
    ...section(2, imports.map(([module, field, ...description]) => [...name(module), ...name(field), ...description])),
    ...section(3, functions.map(([type]) => [type])),
    ...section(6, globals.map((value) => [...MUTABLE_I32, 0x41, value, 0x0b])),
    ...section(7, exports.map(([field, kind, index]) => [...name(field), kind, index])),
    ...start === undefined ? [] : [8, 1, start],
    ...section(10, functions.map(([, ...instructions]) => sized([0, ...instructions, 0x0b]))),
  ]);
}

/** The module with a custom section of `size` bytes at its end. */
export function padded(bytes, size) {
  const head = [...bytes, 0, ...integer(size)];
  const whole = new Uint8Array(head.length + size);
  whole.set(head);
  return whole;
}

export const ADD_FUNCTION = [BINARY, 0x20, 0, 0x20, 1, 0x6a];
export const ADD = binary({ functions: [ADD_FUNCTION], exports: [["add", FUNCTION, 0]] });

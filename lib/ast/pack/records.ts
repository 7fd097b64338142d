// A tree as a row of numbers. A large build holds every tree from compiling to printing, and the garbage collector
// would copy and mark each node several times in between. Packing and unpacking cost less, and save memory too.
//
// A node's record comes before those of its children, which stand last child first. Read from the end, each node
// therefore finds its children, in order, on top of a stack.
import type { Node } from "../nodes.ts";
import type { Value } from "./forms.ts";

export interface PackedTree {
  /** Four numbers for each node: its head, its start, its end, and the number of its children. */
  readonly records: Int32Array;
  /** What is not a number, in the order of the records: names, operators, literals' values, and whole nodes. */
  readonly values: readonly (Value | Node)[];
}

export const RECORD_LENGTH = 4;

// A head holds the place of the node's form among the forms, then the number of its values, then its flags.
export const FORM_MASK = 63;
export const VALUES_SHIFT = 6;
export const VALUES_MASK = 3;
export const FIRST_FLAG = 256;

// The heads of the records that have no form. The first two are most of a tree.
/** Its last number is its `reference`. */
export const IDENTIFIER = -1;
/** `object.name`, with the object as its one child. Its last number is where the name starts. */
export const DOT = -2;
/** A child that is null. */
export const ABSENT = -3;
/** A node that is among the values as it is. */
export const WHOLE = -4;

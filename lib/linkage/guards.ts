// Code that runs only if a variable of the module, or an import, has a certain value. The linker may know the value.
import type { BinaryOperator } from "../ast/nodes.ts";
import type { Constant } from "../scopes/snapshot.ts";
import { evaluateBinary } from "../semantics/evaluate.ts";

/** A constant that survives JSON, in which `undefined` is a missing item. */
export type Known = readonly [reference: number, value?: Constant];

/** `a`, or with an operator `a === operand` and the like, and the outcome that the code needs. */
export interface Test {
  readonly reference: number;
  readonly operator: BinaryOperator | null;
  /** The operand is a constant, or the value of another reference. */
  readonly operand?: Constant;
  readonly other?: number;
  readonly outcome: boolean;
}

/** A stretch of a part's code. They are listed in order, each before those inside it. */
export interface Guard {
  /** Null for the part as a whole. */
  readonly test: Test | null;
  /** Its range of the parts' `uses`, and the place of the first guard that is not inside it. */
  readonly start: number;
  end: number;
  next: number;
  /** The variables with initial values that it assigns to, outside the guards in it. */
  readonly writes: number[];
}

export interface Guards {
  readonly list: readonly Guard[];
  /** The place of each part's own guard. A part that has no tests and no writes has none. */
  readonly byPart: Readonly<Record<number, number>>;
  /** The values that variables keep unless code that stays assigns to them. */
  readonly initialValues: readonly Known[];
}

export function passes({ operator, outcome }: Test, value: Constant, operand: Constant): boolean {
  return Boolean(operator === null ? value : evaluateBinary(operator, value, operand)) === outcome;
}

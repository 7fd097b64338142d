// Notes, during the walk, which uses stand behind a test whose outcome the linker may know.
//
//   if (DEBUG) dump();             `dump` is used only if the import `DEBUG` is truthy
//   if (!enabled) return; run();   `run` only if code that stays assigns to `let enabled = false`
import type { BinaryExpression, BinaryOperator, Node, Statement } from "../ast/nodes.ts";
import type { Guard, Guards, Known, Test } from "../linkage/guards.ts";
import { IS_PINNED, IS_VAR, IS_WRITTEN } from "../linkage/summary.ts";
import type { Constant } from "../scopes/snapshot.ts";
import { constantOf, type Evaluated, UNKNOWN } from "../semantics/evaluate.ts";
import { importedMember, type Uses } from "./uses.ts";

/** Deeper tests are passed over, since closing a guard takes time for all that is inside it. */
const DEEPEST = 24;
const MOST_STEPS_IN_TEST = 12;
/** A table of data would double the size of its summary. */
const MOST_VALUES = 256;
const LONGEST_STRING = 40;

/** The operators that a test may have, each with the one that means the same when the operands change places. */
const FLIPPED: Partial<Record<BinaryOperator, BinaryOperator>> = {
  "===": "===",
  "!==": "!==",
  "==": "==",
  "!=": "!=",
  "<": ">",
  "<=": ">=",
  ">": "<",
  ">=": "<=",
  "&": "&",
};

function isPortable(value: Evaluated): value is Constant {
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  return typeof value === "string" ? value.length <= LONGEST_STRING : value !== UNKNOWN && typeof value !== "bigint";
}

/** The initial values of the variables that are exported or assigned to. The minifier has dealt with the others. */
function initialValuesOf({ outline, references: { bySymbol, flags } }: Uses): Map<number, Constant> {
  const { table, parts, declarations } = outline;
  const exported = new Set(outline.exports.map(({ variable }) => variable));
  const values = new Map<number, Constant>();
  // Once code has run, it may have read a `var` that has no value yet.
  let hasRun = false;
  for (const statement of parts) {
    if (values.size === MOST_VALUES) break;
    if (statement.type === "FunctionDeclaration") continue;
    const declarator = statement.type === "VariableDeclaration" ? statement.declarations[0] : null;
    const value = declarator === null
      ? UNKNOWN
      : declarator.init === null
      ? undefined
      : constantOf(declarator.init, table);
    hasRun ||= value === UNKNOWN;
    if (declarator?.id.type !== "Identifier" || !isPortable(value)) continue;
    const variable = bySymbol[table.of(declarator.id)];
    if ((flags[variable] & IS_PINNED) !== 0 || ((flags[variable] & IS_VAR) !== 0 && hasRun && value !== undefined)) {
      continue;
    }
    if (exported.has(variable) || (flags[variable] & IS_WRITTEN) !== 0) values.set(variable, value);
  }
  const declared = new Set<number>();
  for (let index = 0; values.size > 0 && index < declarations.length; index += 2) {
    if (declared.has(declarations[index])) values.delete(declarations[index]);
    declared.add(declarations[index]);
  }
  return values;
}

function endsInJump(statement: Statement): boolean {
  const type = (statement.type === "BlockStatement" ? statement.body.at(-1) : statement)?.type;
  return type === "ReturnStatement" || type === "ThrowStatement" || type === "ContinueStatement" ||
    type === "BreakStatement";
}

export class GuardFinder {
  readonly #uses: Uses;
  readonly #values: ReadonlyMap<number, Constant>;
  readonly #list: Guard[] = [];
  readonly #byPart: Record<number, number> = {};
  readonly #open: Guard[] = [];
  #partStart = 0;
  /** Whether any test can be on a reference. */
  readonly isUseful: boolean;

  constructor(uses: Uses) {
    this.#uses = uses;
    this.#values = initialValuesOf(uses);
    this.isUseful = this.#values.size > 0 || uses.outline.imports.length > 0;
  }

  /** The tests that must all pass for `node` to be truthy, or falsy, or with null to be nullish. Null if there are none. */
  testsOf(root: Node, wanted: boolean | null): Test[] | null {
    let tests: Test[] | null = null;
    let pending: [Node, boolean][] | null = null;
    let node = root;
    let outcome = wanted ?? true;
    for (let steps = 0; steps < MOST_STEPS_IN_TEST; steps++) {
      if (node.type === "SequenceExpression") {
        node = node.expressions.at(-1)!;
      } else if (wanted !== null && node.type === "UnaryExpression" && node.operator === "!") {
        node = node.argument;
        outcome = !outcome;
      } else if (wanted !== null && node.type === "LogicalExpression" && node.operator === (outcome ? "&&" : "||")) {
        (pending ??= []).push([node.right, outcome]);
        node = node.left;
      } else {
        const test = wanted !== null && node.type === "BinaryExpression"
          ? this.#comparison(node, outcome)
          : this.#test(node, wanted === null ? "==" : null, outcome);
        if (test !== null) (tests ??= []).push(test);
        if (pending === null || pending.length === 0) break;
        [node, outcome] = pending.pop()!;
      }
    }
    return tests;
  }

  /** The tests for what follows `statement` in its block, as in `if (a) return;`. */
  testsAfter(statement: Node): Test[] | null {
    const isExit = statement.type === "IfStatement" && statement.alternate === null && endsInJump(statement.consequent);
    return isExit ? this.testsOf(statement.test, false) : null;
  }

  /** Gives how many guards have to be closed for these tests. */
  open(tests: readonly Test[]): number {
    if (this.#open.length > DEEPEST) return 0;
    this.#innermost();
    for (const test of tests) this.#add(test, this.#uses.list.length);
    return tests.length;
  }

  close(count: number): void {
    const { list, lastUsers } = this.#uses;
    for (let left = count; left > 0; left--) {
      const guard = this.#open.pop()!;
      guard.end = list.length;
      guard.next = this.#list.length;
      // A later use outside the guard must be listed again.
      for (let index = guard.start; index < guard.end; index++) if (list[index] >= 0) lastUsers[list[index]] = -1;
    }
  }

  noteWrite(target: Node): void {
    if (this.#values.size === 0 || target.type !== "Identifier") return;
    const variable = this.#uses.references.bySymbol[this.#uses.outline.table.of(target)];
    if (this.#values.has(variable)) this.#innermost().writes.push(variable);
  }

  endPart(): void {
    this.close(this.#open.length);
    this.#partStart = this.#uses.list.length;
  }

  /** Null if there is nothing to tell. */
  finish(): Guards | null {
    if (this.#list.length === 0 && this.#values.size === 0) return null;
    const initialValues = Array.from(
      this.#values,
      ([variable, value]): Known => value === undefined ? [variable] : [variable, value],
    );
    return { list: this.#list, byPart: this.#byPart, initialValues };
  }

  #add(test: Test | null, start: number): void {
    const guard = { test, start, end: start, next: 0, writes: [] };
    this.#list.push(guard);
    this.#open.push(guard);
  }

  #innermost(): Guard {
    if (this.#open.length === 0) {
      this.#byPart[this.#uses.part] = this.#list.length;
      this.#add(null, this.#partStart);
    }
    return this.#open.at(-1)!;
  }

  #test(node: Node, operator: Test["operator"], outcome: boolean): Test | null {
    const { references, outline } = this.#uses;
    const { type } = node;
    if (type !== "Identifier" && (type !== "MemberExpression" || outline.imports.length === 0)) return null;
    const reference = type === "Identifier"
      ? references.bySymbol[outline.table.of(node)]
      : importedMember(this.#uses, node);
    const mayBeKnown = reference >= 0 &&
      (type !== "Identifier" || reference < outline.imports.length || this.#values.has(reference));
    return mayBeKnown ? { reference, operator, outcome } : null;
  }

  #comparison({ operator, left, right }: BinaryExpression, outcome: boolean): Test | null {
    const isFlipped = left.type === "Literal";
    if (!(operator in FLIPPED)) return null;
    const test = this.#test(isFlipped ? right : left, isFlipped ? FLIPPED[operator]! : operator, outcome);
    if (test === null) return null;
    const operand = constantOf(isFlipped ? left : right, this.#uses.outline.table);
    if (isPortable(operand)) return operand === undefined ? test : { ...test, operand };
    const other = isFlipped ? null : this.#test(right, null, outcome);
    return other && { ...test, other: other.reference };
  }
}

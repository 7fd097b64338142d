// The body of a lowered generator: a `switch` that `__generator` calls with a label and the value that was sent or
// thrown. What it returns says how to go on.
//
//   3                   jump to label 3, through any `finally` on the way
//   [3, value]          yield the value, and go on at label 3
//   [3, value, 1]       the same for `yield*`
//   [0, value]          return the value; so does falling off the end
//   -1, -2, …           the `finally` of the first, second, … region is over
//
// A region is a `try` that holds a `yield`: the labels of its start, its `catch`, its `finally` and its end.
import * as b from "../../../ast/builders.ts";
import type { Expression, Identifier, Node, Statement, SwitchCase } from "../../../ast/nodes.ts";
import { REASSIGNED } from "../../../scopes/symbols.ts";
import type { Context } from "../../pass/context.ts";
import { unnamed } from "../../pass/naming.ts";
import { statement } from "../../pass/statements.ts";

/** A number in the tree that is filled in when its place is reached, since labels must be in the order of the code. */
export type Label = Expression & { value: number };

export const newLabel = (): Label => b.literal(0) as Label;

export class Machine {
  readonly context: Context;
  readonly sent: Identifier;
  readonly temporaries: Identifier[] = [];
  readonly regions: Expression[] = [];
  readonly #suspending: ReadonlySet<Node | null>;
  readonly #cases: SwitchCase[] = [];
  #statements: Statement[] = [];

  constructor(suspending: ReadonlySet<Node | null>, context: Context) {
    this.context = context;
    this.sent = context.table.identifier(context.table.create("_sent", "parameter"));
    this.#suspending = suspending;
    this.place(newLabel());
  }

  suspends(node: Node | null): boolean {
    return this.#suspending.has(node);
  }

  /** Adds a statement, unless nothing can reach it. */
  emit(node: Statement): void {
    const last = this.#statements.at(-1)?.type;
    if (last !== "ReturnStatement" && last !== "ThrowStatement") this.#statements.push(node);
  }

  evaluate(value: Expression): void {
    if (value !== this.sent) this.emit(statement(value));
  }

  place(label: Label): void {
    label.value = this.#cases.length;
    this.#cases.push(b.switchCase(label, this.#statements = []));
  }

  jump(label: Label): void {
    this.emit(b.returnStatement(label));
  }

  jumpIf(test: Expression, label: Label): void {
    this.emit(b.ifStatement(test, b.returnStatement(label), null));
  }

  jumpUnless(test: Expression, label: Label): void {
    this.jumpIf(b.unary("!", test), label);
  }

  temporary(): Identifier {
    const { table } = this.context;
    const id = table.identifier(table.create("_kept", "var", REASSIGNED));
    this.temporaries.push(id);
    return id;
  }

  store(value: Expression, variable: Identifier = this.temporary()): Identifier {
    this.evaluate(b.assign(variable, unnamed(value)));
    return variable;
  }

  refuse(node: Node): void {
    this.context.refuse(node, "generators", "generator");
  }

  /** The call that makes the generator object. */
  finish(): Expression {
    const { context, regions } = this;
    const label = context.table.identifier(context.table.create("_label", "parameter"));
    const body = this.#cases.length === 1 ? this.#statements : [b.switchStatement(label, this.#cases)];
    const run = b.arrow([label, this.sent], b.block(body));
    return context.call("__generator", regions.length === 0 ? [run] : [run, b.array(regions)]);
  }
}

// Builds the expressions that a plan describes.
import * as b from "../../ast/builders.ts";
import { constantNode } from "../../semantics/evaluate.ts";
import type { Expression, Identifier, Node, Pattern, Span, Statement } from "../../ast/nodes.ts";
import type { Outline } from "../../linkage/outline.ts";
import type { Code, Plan } from "../../linkage/plan.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";
import { run, type Task } from "../../algorithms/trampoline.ts";
import type { Settings } from "../../options/settings.ts";

/** One module, while its plan is applied. */
export interface Linking {
  readonly snapshot: Snapshot;
  readonly settings: Settings;
  readonly plan: Plan;
  readonly urls: readonly string[];
  readonly outline: Outline;
  readonly fixedNames: Map<number, string>;
  /** The symbols of the plan's names that are not variables of the module. */
  readonly outerSymbols: Map<number, number>;
  /** The dead branches that stay because they declare a `var`. */
  readonly keptBranches: Set<Node>;
}

const NO_SPAN: Span = { start: b.NOWHERE, end: b.NOWHERE };

/** An identifier for one of the names that the plan adds. */
export function outerName(linking: Linking, index: number, { start, end }: Span = NO_SPAN): Identifier {
  const { outline: { table }, outerSymbols, fixedNames, plan } = linking;
  let symbol = outerSymbols.get(index);
  if (symbol === undefined) {
    outerSymbols.set(index, symbol = table.create(plan.names[index]));
    fixedNames.set(symbol, plan.names[index]);
  }
  return table.identifier(symbol, start, end);
}

/** An arrow function, where the target has them. */
export function closureOf(
  { settings }: Linking,
  params: readonly Pattern[],
  body: Expression | readonly Statement[],
  flags = b.PLAIN_FUNCTION,
): Expression {
  if (!settings.target.unsupported.has("arrow")) return b.arrow(params, "type" in body ? body : b.block(body), flags);
  return b.functionExpression(null, params, b.block("type" in body ? [b.returnStatement(body)] : body), flags);
}

function* build(linking: Linking, code: Code, span: Span, parameter: Identifier | null): Task<Expression> {
  if (typeof code === "number") return outerName(linking, code, span);
  const { table } = linking.outline;
  const { start, end } = span;
  switch (code.kind) {
    case "global":
      return table.global(code.name, start, end);
    case "constant":
      return constantNode(code.value, start, end);
    case "url":
      return b.literal(linking.urls[code.reference], start, end);
    case "parameter":
      return parameter!;
    case "property":
      return b.dot((yield build(linking, code.object, span, parameter)) as Expression, code.key, start, end);
    case "import":
      return b.importExpression((yield build(linking, code.path, NO_SPAN, parameter)) as Expression, null, start, end);
    case "sequence": {
      const first = (yield build(linking, code.first, span, parameter)) as Expression;
      return b.sequence([first, (yield build(linking, code.second, span, parameter)) as Expression], start, end);
    }
    case "function": {
      const params = code.hasParameter ? [table.identifier(table.create("loaded", "parameter"))] : [];
      return closureOf(linking, params, (yield build(linking, code.result, NO_SPAN, params[0] ?? null)) as Expression);
    }
    case "call": {
      const values: Expression[] = [];
      for (const value of code.arguments) values.push((yield build(linking, value, NO_SPAN, parameter)) as Expression);
      return b.call((yield build(linking, code.callee, span, parameter)) as Expression, values, start, end);
    }
  }
}

/** `span` is that of the source that the expression stands for. */
export function expressionOf(linking: Linking, code: Code, span: Span = NO_SPAN): Expression {
  // The commonest code needs no task.
  if (typeof code !== "number" && code.kind === "constant") return constantNode(code.value, span.start, span.end);
  return run(build(linking, code, span, null));
}

// Operators whose result does not depend on what it seems to.
import { note } from "../diagnostics/messages.ts";
import type {
  BinaryExpression,
  Expression,
  Identifier,
  LogicalExpression,
  Node,
  SwitchStatement,
} from "../ast/nodes.ts";
import type { Reporter } from "./reporter.ts";

const TYPEOF_RESULTS: ReadonlySet<string> = new Set(
  // Internet Explorer gives "unknown" for some host objects.
  ["undefined", "object", "boolean", "number", "bigint", "string", "symbol", "function", "unknown"],
);

export function checkComparison(reporter: Reporter, node: BinaryExpression): void {
  const { operator, left, right } = node;
  if (operator === "===" || operator === "!==" || operator === "==" || operator === "!=") {
    checkOperand(reporter, left, right, operator);
    checkOperand(reporter, right, left, operator);
  } else if ((operator === "in" || operator === "instanceof") && left.type === "UnaryExpression") {
    // Parentheses around the operand show that it is meant.
    if (left.operator !== "!" || left.start !== node.start) return;
    reporter.warn("suspicious-boolean-not", left, `This "!" applies before "${operator}", not to its result`, [
      note(`To negate the test, write "!(a ${operator} b)".`),
    ]);
  }
}

export function checkSwitchComparisons(reporter: Reporter, { discriminant, cases }: SwitchStatement): void {
  for (const { test } of cases) if (test !== null) checkOperand(reporter, test, discriminant, "case");
}

function checkOperand(reporter: Reporter, operand: Node, other: Node, operator: string): void {
  switch (operand.type) {
    case "Identifier":
      if (operand.name === "NaN") reportNaN(reporter, operand, operator);
      return;
    case "Literal":
      if (typeof operand.value !== "string" || other.type !== "UnaryExpression" || other.operator !== "typeof") return;
      if (TYPEOF_RESULTS.has(operand.value)) return;
      return reporter.warn(
        "impossible-typeof",
        operand,
        `"typeof" never gives ${JSON.stringify(operand.value)}`,
        operand.value === "null" ? [note('The type of null is "object". Use "value === null" to test for it.')] : [],
      );
    case "UnaryExpression":
      if (operand.operator !== "-" || operand.argument.type !== "Literal" || operand.argument.value !== 0) return;
      return reporter.warn("equals-negative-zero", operand, `"${operator}" does not tell -0 from 0`, [
        note('Use "Object.is(value, -0)" to test for it.'),
      ]);
    case "ArrayExpression":
    case "ObjectExpression":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "ClassExpression":
      return reportNewObject(reporter, operand, operator);
  }
}

function reportNaN(reporter: Reporter, operand: Identifier, operator: string): void {
  reporter.whenBound(operand, ({ kind }) => {
    if (kind !== "global") return;
    reporter.warn("equals-nan", operand, `Nothing equals NaN, so ${outcomeOf(operator)}`, [
      note('Use "Number.isNaN(value)" to test for it.'),
    ]);
  });
}

function outcomeOf(operator: string): string {
  if (operator === "case") return "this case never matches";
  return `this "${operator}" is always ${operator.startsWith("!")}`;
}

function reportNewObject(reporter: Reporter, operand: Node, operator: string): void {
  // A loose comparison may turn the object into a primitive: `"" == []` is true.
  if (operator === "==" || operator === "!=") return;
  reporter.warn("equals-new-object", operand, `A new object equals no other value, so ${outcomeOf(operator)}`, [
    note("Objects are compared by identity, not by their contents."),
  ]);
}

/** Whether the form of an expression makes it always nullish (true) or never (false). */
function nullishness(node: Expression): boolean | undefined {
  switch (node.type) {
    case "Literal":
      return node.value === null && node.regex === undefined;
    case "UnaryExpression":
      return node.operator === "void";
    case "BinaryExpression":
    case "UpdateExpression":
    case "TemplateLiteral":
    case "ArrayExpression":
    case "ObjectExpression":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
    case "ClassExpression":
      return false;
  }
}

export function checkLogical(reporter: Reporter, node: LogicalExpression): void {
  const { operator, left } = node;
  if (operator === "??") {
    const isNullish = nullishness(left);
    if (isNullish === undefined) return;
    const text = `This "??" always gives its ${isNullish ? "right" : "left"} operand`;
    reporter.warn("suspicious-nullish-coalescing", left, text, [
      note(`The left operand is ${isNullish ? "always" : "never"} null or undefined. Parentheses may be missing.`),
    ]);
  } else if (left.type === "ArrowFunctionExpression") {
    reportArrowOperand(reporter, node);
  }
}

function reportArrowOperand(reporter: Reporter, { operator, left }: LogicalExpression): void {
  const text = `This "${operator}" always gives its ${operator === "&&" ? "right" : "left"} operand`;
  reporter.warn("suspicious-logical-operator", left, text, [
    note('The left operand is a function, which is always truthy. Is its "=>" meant to be ">="?'),
  ]);
}

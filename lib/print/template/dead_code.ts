// Drops the statements that values from other modules have made dead.
import * as b from "../../ast/builders.ts";
import type { BlockStatement, Expression, Identifier, IfStatement, Node, Statement } from "../../ast/nodes.ts";
import { declaredIdentifiers } from "../../ast/patterns.ts";
import { walk } from "../../ast/walk.ts";
import { hoistedIdentifiers, mayHoldVariables } from "../../linkage/outline.ts";
import type { SymbolTable } from "../../scopes/symbols.ts";
import { constantOf, UNKNOWN } from "../../semantics/evaluate.ts";
import { mayMention } from "../../semantics/mentions.ts";

/** These keep the time linear along chains of operators, and of blocks in blocks. */
const MOST_STEPS_IN_TEST = 12;
const MOST_TO_COPY = 64;

/** Whether `test` is sure to be truthy or falsy, as `a && false` is. Null if that is open. */
export function truthOf(test: Node, table: SymbolTable): boolean | null {
  let node = test;
  let isNegated = false;
  /** What the operand must be for the operators around it to be decided. */
  let needed: boolean | null = null;
  for (let steps = 0; steps < MOST_STEPS_IN_TEST; steps++) {
    const value = constantOf(node, table);
    if (value !== UNKNOWN) {
      return needed === null || needed === (Boolean(value) !== isNegated) ? Boolean(value) !== isNegated : null;
    }
    if (node.type === "SequenceExpression") node = node.expressions.at(-1)!;
    else if (node.type === "UnaryExpression" && node.operator === "!") {
      node = node.argument;
      isNegated = !isNegated;
    } else if (node.type === "LogicalExpression" && node.operator !== "??") {
      const deciding: boolean = (node.operator === "||") !== isNegated;
      if (needed === !deciding) return null;
      needed = deciding;
      node = node.right;
    } else break;
  }
  return null;
}

/** What must still run of an expression whose value is not needed. `a() && false` leaves `a()`. */
export function remainsOf(node: Expression, matters: (node: Node) => boolean): Expression | null {
  let rest = node;
  for (let steps = 0; steps < MOST_STEPS_IN_TEST; steps++) {
    if (rest.type === "LogicalExpression" && !matters(rest.right)) rest = rest.left;
    else if (rest.type === "UnaryExpression" && rest.operator === "!") rest = rest.argument;
    else if (rest.type === "SequenceExpression" && !matters(rest.expressions.at(-1)!)) {
      rest = b.commas(rest.expressions.slice(0, -1), rest.start, rest.end);
    } else break;
  }
  return matters(rest) ? rest : null;
}

function declaration(kind: "var" | "let", names: readonly Identifier[]): Statement[] {
  return names.length === 0 ? [] : [b.variableDeclaration(kind, names.map((name) => b.declarator(name, null)))];
}

/** One module, while dead code is dropped from it. */
export interface Dropping {
  readonly table: SymbolTable;
  /** The dead statements that stay, and are not searched again from those around them. */
  readonly kept: Set<Node>;
}

/** The `var`s that a dead statement declares, or the statement itself if there are many, or if it hoists a function. */
function hoistedRemains({ table, kept }: Dropping, dead: Statement): Statement[] | null {
  const names: Identifier[] = [];
  let stays = false;
  walk(dead, {
    enter(node) {
      const count = names.length;
      hoistedIdentifiers(node, table, names);
      stays ||= kept.has(node) || names.length > MOST_TO_COPY ||
        (node.type === "FunctionDeclaration" && names.length > count);
      return !stays && mayHoldVariables(node);
    },
  });
  if (stays) kept.add(dead);
  return stays ? null : declaration("var", names);
}

/** The statements that take the place of an `if` whose test is decided, or null if it has to stay. */
export function liveBranch(dropping: Dropping, node: IfStatement, truth: boolean): Statement[] | null {
  const [live, dead] = truth ? [node.consequent, node.alternate] : [node.alternate, node.consequent];
  const remains = dead === null ? [] : hoistedRemains(dropping, dead);
  if (remains === null || live?.type === "FunctionDeclaration") return null;
  return live === null ? remains : [...remains, live];
}

function isScoped(statement: Statement): boolean {
  const { type } = statement;
  if (type === "VariableDeclaration") return statement.kind !== "var";
  return type === "FunctionDeclaration" || type === "ClassDeclaration" || type === "LabeledStatement";
}

function isJump({ type }: Statement): boolean {
  return type === "ReturnStatement" || type === "ThrowStatement" || type === "BreakStatement" ||
    type === "ContinueStatement";
}

/** Takes off the braces that a live branch has left, and drops what follows a jump. */
export function tidyBlock(dropping: Dropping, block: BlockStatement): BlockStatement {
  const all = block.body.flatMap((item) =>
    item.type === "BlockStatement" && item.body.length <= MOST_TO_COPY && !item.body.some(isScoped) ? item.body : [item]
  );
  const end = all.findIndex(isJump) + 1;
  if (end === 0 || end === all.length) return b.block(all, block.start, block.end);
  const live = all.slice(0, end);
  const dead = all.slice(end);
  if (dead.some(({ type }) => type === "LabeledStatement")) return b.block(all, block.start, block.end);
  const isNeeded = mayMention(live, dead.filter(isScoped).flatMap((item) => declaredIdentifiers(item)), dropping.table);
  const remains = dead.flatMap((statement) => {
    const { type } = statement;
    if (type === "FunctionDeclaration" && isNeeded) return [statement];
    if (type === "FunctionDeclaration" || !isScoped(statement)) {
      return hoistedRemains(dropping, statement) ?? [statement];
    }
    return isNeeded ? declaration("let", declaredIdentifiers(statement)) : [];
  });
  return b.block([...live, ...remains], block.start, block.end);
}

// The top-level statements that CommonJS modules are made of.
import * as b from "../../ast/builders.ts";
import type { Node, Statement } from "../../ast/nodes.ts";
import { walk } from "../../ast/walk.ts";
import type { SymbolTable } from "../../scopes/symbols.ts";
import { isModuleExports } from "../holders.ts";
import { entriesOf, propertyName, stringValue } from "../sites.ts";

/** What a module starts with, before any code that could tell when a `require()` has run. */
export interface Prologue {
  /** Each `var a = require("a")` and `require("a")`. */
  readonly requires: readonly Statement[];
  /** Each `exports.a = exports.b = void 0`. */
  readonly blanks: ReadonlySet<Statement>;
}

/** Gives each declarator, and each expression of a sequence, a statement of its own. Filling joins them again. */
export function splitStatements(body: readonly Statement[]): Statement[] {
  return body.flatMap((statement): Statement[] => {
    const startOf = ({ start }: Node, place: number) => place === 0 ? statement.start : start;
    if (statement.type === "VariableDeclaration" && statement.declarations.length > 1) {
      const { kind, declarations } = statement;
      return declarations.map((each, place) => b.variableDeclaration(kind, [each], startOf(each, place), each.end));
    }
    if (statement.type !== "ExpressionStatement" || statement.expression.type !== "SequenceExpression") {
      return [statement];
    }
    const { expressions } = statement.expression;
    return expressions.map((each, place) => b.expressionStatement(each, startOf(each, place), each.end));
  });
}

function expressionOf(statement: Statement): Node | null {
  return statement.type === "ExpressionStatement" ? statement.expression : null;
}

function isTrue(node: Node): boolean {
  if (node.type === "Literal") return node.value === true;
  return node.type === "UnaryExpression" && node.operator === "!" && node.argument.type === "Literal" &&
    node.argument.value === 0;
}

export function isUndefined(node: Node, table: SymbolTable): boolean {
  if (node.type === "UnaryExpression") return node.operator === "void" && node.argument.type === "Literal";
  return table.isGlobal(node, "undefined");
}

/** Whether it sets `__esModule`, in either of the ways that compilers do. */
export function isMarker(statement: Statement, table: SymbolTable): boolean {
  const node = expressionOf(statement);
  if (node?.type === "AssignmentExpression") {
    const { left, operator, right } = node;
    return left.type === "MemberExpression" && table.isGlobal(left.object, "exports") &&
      propertyName(left) === "__esModule" && operator === "=" && isTrue(right);
  }
  if (node?.type !== "CallExpression" || node.arguments.length !== 3) return false;
  const { callee, arguments: [target, key, descriptor] } = node;
  if (callee.type !== "MemberExpression" || propertyName(callee) !== "defineProperty") return false;
  if (!table.isGlobal(callee.object, "Object") || !table.isGlobal(target, "exports")) return false;
  const entries = stringValue(key) === "__esModule" ? entriesOf(descriptor) : null;
  return entries?.length === 1 && entries[0][0] === "value" && isTrue(entries[0][1]);
}

function isRequire(node: Node | null, table: SymbolTable): boolean {
  return node?.type === "CallExpression" && !node.optional && table.isGlobal(node.callee, "require") &&
    node.arguments.length === 1 && stringValue(node.arguments[0]) !== null;
}

/** Whether it is `module.exports = require("a")`. */
export function forwardedIn(statement: Statement, table: SymbolTable): boolean {
  const node = expressionOf(statement);
  return node?.type === "AssignmentExpression" && node.operator === "=" && isModuleExports(node.left, table) &&
    isRequire(node.right, table);
}

export function hasReturn(body: readonly Statement[]): boolean {
  let isFound = false;
  const enter = ({ type }: Node): boolean => {
    isFound ||= type === "ReturnStatement";
    return type === "SwitchCase" || type === "CatchClause" || type.endsWith("Statement");
  };
  for (const statement of body) walk(statement, { enter });
  return isFound;
}

/** What `node` gives to the exports that it assigns, or itself if it assigns none. */
function assignedValue(node: Node, exports: ReadonlySet<Node>): Node {
  let value = node;
  while (value.type === "AssignmentExpression" && value.operator === "=" && exports.has(value.left)) {
    value = value.right;
  }
  return value;
}

function isInert(node: Node, table: SymbolTable): boolean {
  const { type } = node;
  if (type === "Identifier") return table.info(node).kind === "function";
  return type === "Literal" || type === "FunctionExpression" || type === "ArrowFunctionExpression" ||
    isUndefined(node, table);
}

/** `exports` has the members that stand for exports. */
export function prologueOf(body: readonly Statement[], table: SymbolTable, exports: ReadonlySet<Node>): Prologue {
  const requires: Statement[] = [];
  const blanks = new Set<Statement>();
  let hasValues = false;
  for (const statement of body) {
    if (statement.type === "FunctionDeclaration" || isMarker(statement, table)) continue;
    const declarator = statement.type === "VariableDeclaration" ? statement.declarations[0] : null;
    if (declarator !== null && declarator.init === null) continue;
    const node = declarator?.init ?? expressionOf(statement);
    if (node === null || (declarator !== null && declarator.id.type !== "Identifier")) break;
    const value = assignedValue(node, exports);
    if (isRequire(node, table)) requires.push(statement);
    else if (!isInert(value, table)) break;
    else if (value === node) continue;
    else if (declarator === null && !hasValues && requires.length === 0 && isUndefined(value, table)) {
      blanks.add(statement);
    } else hasValues = true;
  }
  return { requires, blanks };
}

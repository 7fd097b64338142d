// Recognises CommonJS whose exports are plain assignments, and gives a variable to each property that it names:
//
//   var x = require("x");           var x = require("x");
//   exports.a = () => x.b;    →     var a = () => b;
//
// Those variables are holes like any other. If the module keeps its wrapper, filling writes the properties again.
import * as b from "../../ast/builders.ts";
import type { Node, Statement } from "../../ast/nodes.ts";
import { rewrite } from "../../ast/rewrite.ts";
import { REASSIGNED, type SymbolTable } from "../../scopes/symbols.ts";
import { type Access, createHolder, type Holder, type Holders, isOnlyRead } from "../holders.ts";
import { isInherited, THEN } from "../summary.ts";
import { ThisFinder } from "./receivers.ts";
import { forwardedIn, hasReturn, isMarker, type Prologue, prologueOf } from "./statements.ts";

export interface PlainExport {
  readonly name: string;
  readonly symbol: number;
  readonly ignoresThis: boolean;
}

/** The property `name` of the variable that `statement` declares with a `require()`. */
export interface RequiredName {
  readonly name: string;
  readonly symbol: number;
  readonly holder: number;
  readonly statement: Statement;
}

export interface PlainModule extends Prologue {
  readonly body: readonly Statement[];
  readonly exports: readonly PlainExport[];
  readonly requiredNames: readonly RequiredName[];
  /** Its last statement, if that is `module.exports = require("x")`. */
  readonly forward: Statement | null;
  readonly isMarked: boolean;
  /** Whether it calls an export that may use `this` as a method. */
  readonly isOpen: boolean;
}

/** The variable that takes the place of each member, and the statements that have such members. */
interface Substitution {
  readonly symbols: Map<Node, number>;
  readonly statements: Set<number>;
}

function substitute(accesses: readonly Access[], symbol: number, { symbols, statements }: Substitution): void {
  for (const { node, statement } of accesses) {
    symbols.set(node, symbol);
    statements.add(statement);
  }
}

function byName(accesses: readonly Access[]): Map<string, Access[]> {
  const groups = new Map<string, Access[]>();
  for (const access of accesses) {
    if (!groups.has(access.name)) groups.set(access.name, []);
    groups.get(access.name)!.push(access);
  }
  return groups;
}

function holderOfGlobal({ bySymbol }: Holders, table: SymbolTable, name: string): Holder {
  return bySymbol.get(table.globals.get(name) ?? -1) ?? createHolder();
}

/** Every use of an export, or null if `exports` or `module` is used in another way. `markers` are left out. */
function exportAccesses(holders: Holders, table: SymbolTable, markers: ReadonlySet<number>, forwards: boolean) {
  const exports = holderOfGlobal(holders, table, "exports");
  const module = holderOfGlobal(holders, table, "module");
  const all = exports.accesses.concat(holders.moduleExports.accesses);
  const accesses = all.filter(({ statement }) => !markers.has(statement));
  // A marker either assigns a property or hands `exports` to `Object.defineProperty`.
  const allowedEscapes = markers.size - (all.length - accesses.length);
  if (exports.escapes + holders.moduleExports.escapes + module.escapes !== allowedEscapes) return null;
  if (forwards ? module.accesses.length !== 1 || all.length + markers.size > 0 : module.accesses.length > 0) {
    return null;
  }
  return accesses.some(({ name }) => name === THEN || isInherited(name)) ? null : accesses;
}

function isWholeStatement({ node, statement, value }: Access, body: readonly Statement[]): boolean {
  const whole = body[statement];
  const expression = whole.type === "ExpressionStatement" ? whole.expression : null;
  return value !== null && expression?.type === "AssignmentExpression" && expression.left === node;
}

function requiredNamesOf({ requires }: Prologue, holders: Holders, table: SymbolTable, substitution: Substitution) {
  const names: RequiredName[] = [];
  const unreplaced = new Set<Statement>();
  for (const statement of requires) {
    if (statement.type !== "VariableDeclaration") continue;
    const { id } = statement.declarations[0];
    const holder = id.type === "Identifier" ? table.of(id) : -1;
    const uses = holders.bySymbol.get(holder);
    if (uses === undefined || !isOnlyRead(uses)) unreplaced.add(statement);
    else {
      for (const [name, accesses] of byName(uses.accesses)) {
        const symbol = table.create("required", "import");
        substitute(accesses, symbol, substitution);
        names.push({ name, symbol, holder, statement });
      }
    }
  }
  const end = requires.findIndex((statement) => unreplaced.has(statement));
  return { requiredNames: names, requires: end === -1 ? requires : requires.slice(0, end) };
}

/** `a = b` as `var a = b`, and `var c = a = b` as `var c = b; var a = c`, where `a` is an export. */
function asDeclarations(statement: Statement, isExport: (node: Node) => boolean): Statement[] {
  const { start, end } = statement;
  const declarator = statement.type === "VariableDeclaration" ? statement.declarations[0] : null;
  const value = statement.type === "ExpressionStatement" ? statement.expression : declarator?.init;
  if (value?.type !== "AssignmentExpression" || value.operator !== "=") return [statement];
  const { left, right } = value;
  if (left.type !== "Identifier" || !isExport(left)) return [statement];
  if (statement.type !== "VariableDeclaration") return [b.variable("var", left, right, start, end)];
  const { id } = statement.declarations[0];
  if (id.type !== "Identifier") return [statement];
  return [b.variable(statement.kind, id, right, start, end), b.variable("var", left, id, left.start, left.end)];
}

function rewriteBody(
  body: readonly Statement[],
  exports: readonly PlainExport[],
  prologue: Prologue,
  { symbols, statements }: Substitution,
  table: SymbolTable,
): Pick<PlainModule, "body" | "blanks"> {
  const exported = new Set(exports.map(({ symbol }) => symbol));
  const undeclared = new Set(exported);
  const isExport = (node: Node) => node.type === "Identifier" && exported.has(table.of(node));
  const enter = (node: Node) => {
    const symbol = node.type === "MemberExpression" ? symbols.get(node) : undefined;
    return symbol === undefined ? node : table.identifier(symbol, node.start, node.end);
  };
  const blanks = new Set<Statement>();
  const result = body.flatMap((original, place) => {
    if (!statements.has(place)) return [original];
    const statement = rewrite(original, { enter });
    if (prologue.blanks.has(original)) return blanks.add(statement) && [statement];
    const pieces = asDeclarations(statement, isExport);
    const last = pieces.at(-1)!;
    const id = last.type === "VariableDeclaration" ? last.declarations[0].id : null;
    if (id?.type === "Identifier") undeclared.delete(table.of(id));
    return pieces;
  });
  for (const symbol of undeclared) result.push(b.variable("var", table.identifier(symbol), null));
  return { body: result, blanks };
}

/** `body` has one declarator or expression in each statement. Gives null if the exports are not plain. */
export function plainModuleOf(body: readonly Statement[], holders: Holders, table: SymbolTable): PlainModule | null {
  const markers = new Set([...body.keys()].filter((place) => isMarker(body[place], table)));
  const forward = body.length > 0 && forwardedIn(body.at(-1)!, table) ? body.at(-1)! : null;
  const accesses = exportAccesses(holders, table, markers, forward !== null);
  if (accesses === null || (accesses.length + markers.size === 0 && forward === null) || hasReturn(body)) return null;

  const substitution: Substitution = { symbols: new Map(), statements: new Set() };
  const finder = new ThisFinder(body, table);
  let isOpen = false;
  const exports = Array.from(byName(accesses), ([name, uses]) => {
    const writes = uses.filter(({ role }) => role === "write");
    const isConstant = writes.length === 1 && isWholeStatement(writes[0], body);
    const symbol = table.create("exported", "var", isConstant ? 0 : REASSIGNED);
    const ignoresThis = writes.every(({ value }) => value !== null && finder.ignoresThis(value));
    isOpen ||= !ignoresThis && uses.some(({ role }) => role === "call");
    substitute(uses, symbol, substitution);
    return { name, symbol, ignoresThis };
  });
  const prologue = prologueOf(body, table, new Set(substitution.symbols.keys()));
  const required = requiredNamesOf(prologue, holders, table, substitution);
  const rewritten = rewriteBody(body, exports, prologue, substitution, table);
  return { ...prologue, ...required, ...rewritten, exports, forward, isMarked: markers.size > 0, isOpen };
}

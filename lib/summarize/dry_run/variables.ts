// Reads and writes variables in a dry run.
import type { Identifier } from "../../ast/nodes.ts";
import { constantOf, UNKNOWN } from "../../semantics/evaluate.ts";
import { isKnownGlobal } from "../../semantics/known_globals.ts";
import { EXPORTED, GENERATED, REASSIGNED, type SymbolInfo } from "../../scopes/symbols.ts";
import { GLOBAL } from "../references.ts";
import {
  ANYTHING,
  type Cell,
  constant,
  createFrame,
  createRun,
  type Frame,
  giveUp,
  type Run,
  stayWith,
  type Task,
  type Value,
} from "./model.ts";

/** In CommonJS, a top-level `var` of one of these names already has a value. */
const WRAPPER_PARAMETERS = new Set(["exports", "module", "require", "__filename", "__dirname"]);

/** Passes assign to their temporaries without saying so. */
function mayChange({ flags, name }: SymbolInfo): boolean {
  return (flags & REASSIGNED) !== 0 || ((flags & (GENERATED | EXPORTED)) === GENERATED && !name.endsWith("_default"));
}

function holderOf(innermost: Frame, symbol: number): Frame | null {
  let frame: Frame | null = innermost;
  while (frame !== null && !frame.variables.has(symbol)) frame = frame.outer;
  return frame;
}

/** Lets an object know that it is the class in a top-level variable. */
function noteClass(value: Value, variable: number, part: number): void {
  if (value.kind !== "object" || value.part !== part || value.isSelfExposed) return;
  const { code } = value;
  // A class expression with a name of its own could be handed on under that.
  if (code?.type !== "ClassDeclaration" && (code?.type !== "ClassExpression" || code.id !== null)) return;
  const prototype = value.properties.get("prototype");
  if (prototype?.kind === "object") value.classVariable = prototype.classVariable = variable;
}

/** The code of a pending value reads nothing that changes, so it gives now what it would have given in its place. */
function* settle(run: Run, cell: Cell, variable: number, info: SymbolInfo): Task {
  const step = cell.pending!;
  cell.pending = null;
  const late = createRun(run.world, "late", cell.part, cell.epoch);
  cell.value = yield { frame: createFrame(late, null, ANYTHING), step };
  if (!mayChange(info)) noteClass(cell.value, variable, cell.part);
  return trust(run, cell, variable, info);
}

function trust(run: Run, cell: Cell, variable: number, info: SymbolInfo): Value {
  const changes = mayChange(info);
  const isSure = changes ? cell.epoch === run.epoch && run.kind === "statement" : !run.world.doubted.has(cell.part);
  if (isSure || cell.value === ANYTHING) return cell.value;
  if (run.kind !== "statement") return ANYTHING;
  run.isDoubted = true;
  stayWith(run, variable);
  return cell.value;
}

/** The value of a variable that the module declares at its top level. */
export function readCell(run: Run, variable: number): Value | Task {
  const { cells, uses: { outline } } = run.world;
  const info = outline.table.symbols[outline.symbols[variable]];
  const cell = cells[variable];
  if (WRAPPER_PARAMETERS.has(info.name)) return ANYTHING;
  if (cell === undefined) return info.kind === "var" || info.kind === "helper" ? ANYTHING : giveUp(run);
  if (run.kind === "late" && cell.part >= run.part && info.kind !== "function") return ANYTHING;
  return cell.pending === null ? trust(run, cell, variable, info) : settle(run, cell, variable, info);
}

export function readVariable(frame: Frame, node: Identifier): Value | Task {
  const { run } = frame;
  const { outline: { table, imports }, references } = run.world.uses;
  const symbol = table.of(node);
  const info = table.symbols[symbol];
  const reference = references.bySymbol[symbol];
  if (reference === GLOBAL) {
    const value = constantOf(node, table);
    if (value !== UNKNOWN) return constant(value);
    return isKnownGlobal(info.name) ? { kind: "built-in", path: info.name } : giveUp(run);
  }
  if (reference >= 0 && reference < imports.length) return { kind: "import", reference };
  const holder = holderOf(frame, symbol);
  if (holder !== null) return holder.run === run || !mayChange(info) ? holder.variables.get(symbol)! : ANYTHING;
  return reference >= 0 ? readCell(run, reference) : info.kind === "var" ? ANYTHING : giveUp(run);
}

export function readThis({ run, self }: Frame): Value {
  if (self?.kind === "object" && self.code !== null) self.isSelfExposed = true;
  return self ?? giveUp(run);
}

export function declareVariable(frame: Frame, node: Identifier, value: Value): void {
  const { run } = frame;
  const { outline: { table }, references } = run.world.uses;
  const symbol = table.of(node);
  const info = table.symbols[symbol];
  const variable = references.bySymbol[symbol];
  // A `var` with a parameter's name is a second variable, which functions among the defaults do not see.
  if (info.kind === "parameter" && frame.variables.has(symbol)) giveUp(run);
  const isSure = run.branch === frame.branch || info.kind !== "var";
  if (variable < 0) return void frame.variables.set(symbol, isSure ? value : ANYTHING);
  if (WRAPPER_PARAMETERS.has(info.name)) giveUp(run);
  run.world.cells[variable] = { value: isSure ? value : ANYTHING, pending: null, part: run.part, epoch: run.epoch };
  if (!mayChange(info)) noteClass(value, variable, run.part);
}

export function writeVariable(frame: Frame, node: Identifier, value: Value): void {
  const { run } = frame;
  const { cells, uses: { outline: { table }, references } } = run.world;
  const symbol = table.of(node);
  const { kind, name } = table.symbols[symbol];
  if (kind !== "var" && kind !== "let" && kind !== "parameter") return void giveUp(run);
  const variable = references.bySymbol[symbol];
  if (variable < 0) {
    const holder = holderOf(frame, symbol);
    if (holder?.run !== run) return void giveUp(run);
    return void holder.variables.set(symbol, run.branch === holder.branch ? value : ANYTHING);
  }
  if (cells[variable] === undefined || WRAPPER_PARAMETERS.has(name) || run.kind !== "statement") {
    return void giveUp(run);
  }
  stayWith(run, variable);
  cells[variable] = { value: run.branch === null ? value : ANYTHING, pending: null, part: run.part, epoch: run.epoch };
}

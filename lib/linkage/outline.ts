// A module's top level, cut into numbered parts and variables. `summarize` describes them and `print` applies a plan
// to them, so a plan holds no symbols or offsets, and an edit inside a function leaves it as it was.
import type { Settings } from "../options/settings.ts";
import * as b from "../ast/builders.ts";
import { moduleName, toVariableName } from "../ast/identifiers.ts";
import type {
  ExportDefaultDeclaration,
  Expression,
  ExpressionStatement,
  Identifier,
  ImportDeclaration,
  ModuleExportName,
  Node,
  Span,
  Statement,
  VariableDeclaration,
  VariableKind,
} from "../ast/nodes.ts";
import { declaredIdentifiers } from "../ast/patterns.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import { HOISTED_FROM_BLOCK, NO_SYMBOL, REASSIGNED, SymbolTable } from "../scopes/symbols.ts";
import { walk } from "../ast/walk.ts";
import type { PlainModule } from "./common_js/plain.ts";
import { takeApart } from "./destructuring.ts";
import type { Holders } from "./holders.ts";
import { surveyLoads } from "./loads.ts";

/** A name that a statement asks of another module; null is the namespace. */
export interface OutlinedImport {
  /** The statement's place among those that name another module. */
  readonly record: number;
  readonly name: string | null;
  readonly span: Span;
}

export interface OutlinedExport {
  readonly name: string;
  readonly variable: number;
  readonly span: Span;
}

export interface Outline {
  /** The snapshot's symbols, and those that the outline added. It belongs to the caller. */
  readonly table: SymbolTable;
  readonly directives: ExpressionStatement[];
  /** The statements, with no `import` or `export`. */
  readonly parts: Statement[];
  /** The symbol of each variable. The imports come first, and one that is only exported again has no symbol. */
  readonly symbols: number[];
  readonly variableBySymbol: Map<number, number>;
  /** Pairs of a variable and a part that declares it. */
  readonly declarations: number[];
  readonly imports: OutlinedImport[];
  readonly exports: OutlinedExport[];
  /** What is done with the results of `import()` and `require()`. Null where that is not looked into. */
  holders: Holders | null;
  /** Null unless it is CommonJS whose exports are plain assignments. */
  plain: PlainModule | null;
}

export function exportName(name: ModuleExportName): string {
  return name.type === "Identifier" ? name.name : name.value;
}

function variableOf(outline: Outline, symbol: number): number {
  let variable = outline.variableBySymbol.get(symbol);
  if (variable === undefined) outline.variableBySymbol.set(symbol, variable = outline.symbols.push(symbol) - 1);
  return variable;
}

function addImport(outline: Outline, record: number, specifier: ImportDeclaration["specifiers"][number]): void {
  variableOf(outline, outline.table.of(specifier.local));
  if (specifier.type === "ImportSpecifier") {
    outline.imports.push({ record, name: exportName(specifier.imported), span: specifier.imported });
  } else {
    outline.imports.push({
      record,
      name: specifier.type === "ImportDefaultSpecifier" ? "default" : null,
      span: specifier,
    });
  }
}

function addImports(outline: Outline, body: readonly Statement[]): void {
  const { imports, exports, symbols } = outline;
  const exportAgain = (record: number, name: string | null, span: Span, exported: ModuleExportName) => {
    exports.push({ name: exportName(exported), variable: symbols.push(NO_SYMBOL) - 1, span: exported });
    imports.push({ record, name, span });
  };
  let record = 0;
  for (let index = 0; index < body.length; index++) {
    const statement = body[index];
    const { type } = statement;
    if (type === "ImportDeclaration") {
      const { specifiers } = statement;
      for (let place = 0; place < specifiers.length; place++) addImport(outline, record, specifiers[place]);
    } else if (type === "ExportNamedDeclaration" && statement.source !== null) {
      for (const { local, exported } of statement.specifiers) exportAgain(record, exportName(local), local, exported);
    } else if (type === "ExportAllDeclaration") {
      if (statement.exported !== null) exportAgain(record, null, statement.exported, statement.exported);
    } else continue;
    record++;
  }
}

/** Whether `node`, inside a statement, may hold a `var` of the enclosing function. */
export function mayHoldVariables(node: Node): boolean {
  const { type } = node;
  if (type === "ExpressionStatement" || type === "VariableDeclaration") return false;
  return type === "SwitchCase" || type === "CatchClause" || type.endsWith("Statement");
}

/** The variables that `node` itself declares for the whole function around it. They are added to `found`. */
export function hoistedIdentifiers(node: Node, table: SymbolTable, found: Identifier[] = []): Identifier[] {
  if (node.type === "VariableDeclaration" && node.kind === "var") declaredIdentifiers(node, found);
  if (node.type === "FunctionDeclaration" && (table.info(node.id!).flags & HOISTED_FROM_BLOCK) !== 0) {
    found.push(node.id!);
  }
  return found;
}

/** The variables that the blocks and loops in `statement` declare for the whole module. */
function nestedVariables(statement: Statement, table: SymbolTable): Identifier[] {
  const found: Identifier[] = [];
  walk(statement, {
    enter(node) {
      hoistedIdentifiers(node, table, found);
      return mayHoldVariables(node);
    },
  });
  return found;
}

function addPart(outline: Outline, statement: Statement): void {
  const { table, declarations } = outline;
  const part = outline.parts.push(statement) - 1;
  const ids = mayHoldVariables(statement) ? nestedVariables(statement, table) : declaredIdentifiers(statement);
  for (let index = 0; index < ids.length; index++) declarations.push(variableOf(outline, table.of(ids[index])), part);
}

function declaratorsOf(outline: Outline, { declarations }: VariableDeclaration, settings: Settings) {
  // Mangling may change which keys match, and the parts must be the same before and after it.
  if (!settings.bundle || settings.mangleProps !== null) return declarations;
  if (declarations.every(({ id }) => id.type === "Identifier")) return declarations;
  const { table, imports, variableBySymbol } = outline;
  const isNamespace = (node: Identifier) => imports[variableBySymbol.get(table.of(node)) ?? -1]?.name === null;
  return declarations.flatMap((declarator) => takeApart(declarator, { table, settings, isNamespace }));
}

/** `var a = 1, b = 2` is two parts. */
function addParts(outline: Outline, statement: Statement, settings: Settings): void {
  if (!settings.treeShaking || statement.type !== "VariableDeclaration") return addPart(outline, statement);
  const declarations = declaratorsOf(outline, statement, settings);
  if (declarations.length === 1 && declarations[0] === statement.declarations[0]) return addPart(outline, statement);
  declarations.forEach((declarator, index) => {
    const start = index === 0 ? statement.start : declarator.start;
    addPart(outline, b.variableDeclaration(statement.kind, [declarator], start, declarator.end));
  });
}

function addExport(outline: Outline, name: string, id: Identifier, span: Span): void {
  outline.exports.push({ name, variable: variableOf(outline, outline.table.of(id)), span });
}

/** Whether `export default value` can be `export { value as default }`: the variable has its last value by now. */
function isSettled(outline: Outline, value: Node): value is Identifier {
  if (value.type !== "Identifier") return false;
  const { kind, flags } = outline.table.info(value);
  return kind !== "import" && (flags & REASSIGNED) === 0 && outline.variableBySymbol.has(outline.table.of(value));
}

function addDefaultExport(
  outline: Outline,
  statement: ExportDefaultDeclaration,
  path: string,
  kind: VariableKind,
): void {
  const { table } = outline;
  const { declaration, start, end } = statement;
  const newName = () => table.identifier(table.create(`${moduleName(path)}_default`));
  if (isSettled(outline, declaration)) return addExport(outline, "default", declaration, statement);
  if (declaration.type === "FunctionDeclaration" || declaration.type === "ClassDeclaration") {
    const id = declaration.id ?? newName();
    addPart(outline, id === declaration.id ? declaration : { ...declaration, id });
    return addExport(outline, "default", id, statement);
  }
  const id = newName();
  addPart(outline, b.variable(kind, id, declaration, start, end));
  addExport(outline, "default", id, statement);
}

/** Sets `holders` and `plain`, and gives the statements to outline. */
function addLoads(outline: Outline, snapshot: Snapshot, settings: Settings): readonly Statement[] {
  const { holders, plain } = surveyLoads(snapshot, outline.table, settings);
  outline.holders = holders;
  outline.plain = plain;
  for (const { name, symbol, statement } of plain?.requiredNames ?? []) {
    variableOf(outline, symbol);
    // The record of a `require()` has no number until the module is summarized.
    outline.imports.push({ record: -1, name, span: statement });
  }
  return plain?.body ?? snapshot.ast.body;
}

function addCode(outline: Outline, snapshot: Snapshot, settings: Settings): void {
  const { ast, source } = snapshot;
  const { treeShaking: isShaken, target, bundle } = settings;
  const defaultKind = target.unsupported.has("const-and-let") ? "var" : "const";
  const body = isShaken && bundle ? addLoads(outline, snapshot, settings) : ast.body;
  addImports(outline, body);
  const lists = [];
  for (let index = 0; index < body.length; index++) {
    const statement = body[index];
    const { type } = statement;
    if (type === "ImportDeclaration" || type === "ExportAllDeclaration" || type === "EmptyStatement") continue;
    if (type === "ExportNamedDeclaration") {
      if (statement.declaration !== null) {
        addParts(outline, statement.declaration, settings);
        for (const id of declaredIdentifiers(statement)) addExport(outline, id.name, id, id);
      } else if (statement.source === null) lists.push(statement);
    } else if (type === "ExportDefaultDeclaration") {
      addDefaultExport(outline, statement, source.path, defaultKind);
    } else if (type === "ExpressionStatement" && statement.directive !== undefined) {
      outline.directives.push(statement);
    } else {
      addParts(outline, statement, settings);
    }
  }
  for (const { specifiers } of lists) {
    for (const { local, exported } of specifiers) {
      addExport(outline, exportName(exported), local as Identifier, exported);
    }
  }
}

/** The value of each key of a data module's object. Of two with one key, the last counts. */
function dataEntries(value: Expression): Map<string, Expression> {
  const entries = new Map<string, Expression>();
  if (value.type !== "ObjectExpression") return entries;
  for (const property of value.properties) {
    if (property.type !== "Property") continue;
    const { key } = property;
    if (key.type === "Literal") entries.set(String(key.value), property.value);
    else if (key.type === "Identifier") entries.set(key.name, property.value);
  }
  entries.delete("default");
  return entries;
}

export function dataValue({ ast }: Snapshot): Expression {
  const statement = ast.body[0];
  return statement?.type === "ExpressionStatement" ? statement.expression : b.voidZero();
}

/** A part and an export for each key, and last the whole value as the default export. */
function addData(outline: Outline, snapshot: Snapshot): void {
  const add = (name: string, hint: string, value: Expression) => {
    const id = outline.table.identifier(outline.table.create(hint));
    addPart(outline, b.variable("var", id, value, value.start, value.end));
    addExport(outline, name, id, value);
  };
  const whole = dataValue(snapshot);
  for (const [key, value] of dataEntries(whole)) add(key, toVariableName(key), value);
  add("default", `${moduleName(snapshot.source.path)}_default`, whole);
}

export function outlineOf(snapshot: Snapshot, settings: Settings): Outline {
  const outline: Outline = {
    table: new SymbolTable(snapshot.bindings),
    directives: [],
    parts: [],
    symbols: [],
    variableBySymbol: new Map(),
    declarations: [],
    imports: [],
    exports: [],
    holders: null,
    plain: null,
  };
  if (snapshot.language === "data") addData(outline, snapshot);
  else addCode(outline, snapshot, settings);
  for (const symbol of snapshot.bindings.helpers.values()) variableOf(outline, symbol);
  return outline;
}

/** The symbol that means CommonJS's `name`, if the module has one. A top-level `var` of that name is the same one. */
export function commonJsSymbol(snapshot: Snapshot, outline: Outline, name: "exports" | "module"): number | undefined {
  return snapshot.bindings.globals.get(name) ?? outline.symbols.find((symbol) => {
    const info = outline.table.symbols[symbol];
    return info.name === name && info.kind === "var" && info.scope === 0;
  });
}

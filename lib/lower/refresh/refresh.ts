// Tells React Refresh of a module's components, and of the hooks that each function calls:
//
//   function App() {                         function App() { … }
//     const [a, setA] = useState(0);    →    _refresh(App, { hooks: "useState{[a, setA]}(0)", customHooks: … });
//   }                                        _refresh(App, { name: "App" });
import * as b from "../../ast/builders.ts";
import type { Expression, Identifier, Node, Statement } from "../../ast/nodes.ts";
import { type Path, rewrite } from "../../ast/rewrite.ts";
import { REFRESH_GLOBAL, SWAPPABLE_REPORTER } from "../../linkage/refresh.ts";
import type { Snapshot } from "../../scopes/snapshot.ts";
import { SymbolTable } from "../../scopes/symbols.ts";
import { addHook, hookNameOf, type Signature } from "./hooks.ts";
import { onlyRenderedSymbols } from "./rendered.ts";

type Facts = Readonly<Record<string, Expression>>;

interface Pass {
  readonly table: SymbolTable;
  /** The symbols of the functions that pass the facts on, by name, once they are needed. */
  readonly reporters: Map<string, number>;
  readonly onlyRendered: ReadonlySet<number>;
  /** By the node as it was rewritten. A call has the signature of the function that it wraps. */
  readonly signatures: Map<Node, Signature>;
  readonly alwaysResets: boolean;
}

const REPORTER = "_refresh";

/** What may be a component, when it is given a name with a capital. */
const COMPONENT_VALUES: ReadonlySet<string> = new Set([
  "ArrowFunctionExpression",
  "FunctionExpression",
  "ClassExpression",
  "CallExpression",
  "TaggedTemplateExpression",
]);

function isFunction({ type }: Node): boolean {
  return type === "FunctionDeclaration" || type === "FunctionExpression" || type === "ArrowFunctionExpression";
}

function report({ table, reporters }: Pass, value: Expression, facts: Facts, reporter = REPORTER): Expression {
  if (!reporters.has(reporter)) reporters.set(reporter, table.create(reporter, "function"));
  const object = b.object(Object.entries(facts).map(([key, fact]) => b.property(b.name(key), fact)));
  return b.call(table.identifier(reporters.get(reporter)!), [value, object]);
}

function factsOf(pass: Pass, { calls, customHooks, alwaysResets }: Signature): Facts {
  return {
    hooks: b.literal(calls.join("\n")),
    resets: b.literal(alwaysResets || pass.alwaysResets),
    customHooks: b.arrow([], b.array(customHooks)),
  };
}

/** The same code may run in a worker, where nobody listens. */
function reporterDeclaration(table: SymbolTable, reporter: number): Statement {
  const [value, facts] = ["value", "facts"].map((name) => table.identifier(table.create(name, "parameter")));
  const listener = table.global(REFRESH_GLOBAL);
  const isListening = b.binary("===", b.unary("typeof", listener), b.literal("function"));
  const result = b.conditional(isListening, b.call(listener, [value, facts]), value);
  return b.functionDeclaration(table.identifier(reporter), [value, facts], b.block([b.returnStatement(result)]));
}

/** The variables that a statement declares, each with its value. */
function declaredBy(statement: Node): { id: Identifier; value: Node }[] {
  const isExport = statement.type === "ExportNamedDeclaration" || statement.type === "ExportDefaultDeclaration";
  const node = isExport ? statement.declaration : statement;
  if (node?.type === "FunctionDeclaration" || node?.type === "ClassDeclaration") {
    return node.id === null ? [] : [{ id: node.id, value: node }];
  }
  if (node?.type !== "VariableDeclaration") return [];
  return node.declarations.flatMap(({ id, init }) => id.type === "Identifier" && init ? [{ id, value: init }] : []);
}

/** What is declared is reported after its statement, since a call around a function would cost it its name. */
function reportsAfter(pass: Pass, statement: Node, isTopLevel: boolean): Statement[] {
  const isAlone = statement.type !== "VariableDeclaration" || statement.declarations.length === 1;
  const isPrivate = isTopLevel && isAlone && !statement.type.startsWith("Export");
  return declaredBy(statement).flatMap(({ id, value }) => {
    const variable = pass.table.identifier(pass.table.of(id));
    const signature = pass.signatures.get(value);
    const isComponent = isTopLevel && /^[A-Z]/.test(id.name) &&
      (value.type.endsWith("Declaration") || COMPONENT_VALUES.has(value.type));
    const isSwappable = isComponent && isPrivate && isFunction(value) && pass.onlyRendered.has(pass.table.of(id));
    const facts: Facts[] = signature === undefined ? [] : [factsOf(pass, signature)];
    if (isComponent) facts.push({ name: b.literal(id.name) });
    const reporter = isSwappable ? SWAPPABLE_REPORTER : REPORTER;
    return facts.map((each) => b.expressionStatement(report(pass, variable, each, reporter)));
  });
}

/** The name of what `const Name = wrap(wrap(here))` or `export default wrap(here)` holds; null elsewhere. */
function wrappedName(path: Path): string | null {
  let levels = 0;
  while (path.ancestorKey(levels) === "arguments" && path.ancestor(levels + 1)!.type === "CallExpression") levels++;
  const holder = path.ancestor(levels + 1);
  if (holder?.type === "ExportDefaultDeclaration") return `default${"$".repeat(levels)}`;
  if (levels === 0 || holder?.type !== "VariableDeclarator" || holder.id.type !== "Identifier") return null;
  const outer = path.ancestor(levels + 3)?.type;
  const isTopLevel = outer === "Program" || outer === "ExportNamedDeclaration";
  return isTopLevel && /^[A-Z]/.test(holder.id.name) ? holder.id.name + "$".repeat(levels) : null;
}

/** Reports a function, or a call that wraps one, that has no variable to be known by. */
function reportedInPlace(pass: Pass, node: Expression, path: Path): Expression {
  const { key, parent, index } = path;
  const isPassedOn = key === "arguments" || key === "body" || key === "declaration" ||
    parent!.type === "ReturnStatement";
  if (!isPassedOn) return node;
  const signature = pass.signatures.get(node);
  const name = index > 0 || (key === "declaration" && isFunction(node)) ? null : wrappedName(path);
  let result = signature === undefined ? node : report(pass, node, factsOf(pass, signature));
  if (name !== null) result = report(pass, result, { name: b.literal(name) });
  if (signature !== undefined) pass.signatures.set(result, signature);
  return result;
}

function isInStatementList({ parent, key }: Path): boolean {
  return key === "body" && (parent!.type === "Program" || parent!.type === "BlockStatement");
}

/** Takes a module that has no TypeScript or JSX left. */
export function refresh(snapshot: Snapshot): Snapshot {
  const { text } = snapshot.source;
  const table = new SymbolTable(snapshot.bindings);
  const alwaysResets = /(?:\/\/|\/\*)[\s*]*@refresh reset\b/.test(text);
  const onlyRendered = onlyRenderedSymbols(snapshot.ast, table);
  const pass: Pass = { table, reporters: new Map(), onlyRendered, signatures: new Map(), alwaysResets };
  const open: { owner: Node; signature: Signature }[] = [];

  const ast = rewrite(snapshot.ast, {
    enter(node, { parent }) {
      const current = open.at(-1);
      if (isFunction(node)) open.push({ owner: node, signature: { calls: [], customHooks: [], alwaysResets: false } });
      else if (current !== undefined && node.type === "CallExpression" && hookNameOf(node) !== null) {
        addHook(current.signature, { call: node, parent, owner: current.owner }, table, text);
      }
    },
    leave(node, path) {
      const isCall = node.type === "CallExpression";
      const signature = isFunction(node)
        ? open.pop()!.signature
        : pass.signatures.get(isCall ? node.arguments[0] : node);
      if (signature?.calls.length) pass.signatures.set(node, signature);
      if (isCall || node.type === "FunctionExpression" || node.type === "ArrowFunctionExpression") {
        return reportedInPlace(pass, node, path);
      }
      const reports = isInStatementList(path) ? reportsAfter(pass, node, path.depth === 1) : [];
      return reports.length === 0 ? node : [node, ...reports];
    },
  });
  if (pass.reporters.size === 0) return snapshot;
  const body = [...ast.body, ...Array.from(pass.reporters.values(), (symbol) => reporterDeclaration(table, symbol))];
  return { ...snapshot, ast: { ...ast, body }, bindings: table.finish() };
}

// Uses of a variable that do not suit what it is.
import { note } from "../diagnostics/messages.ts";
import { bodiesWithoutGlobals } from "../scopes/bind/global_uses.ts";
import type { ClassNode, Identifier, JSXIdentifier, MemberExpression, Program } from "../ast/nodes.ts";
import { type Bindings, symbolOf, USED_IN_WITH } from "../scopes/symbols.ts";
import { walk } from "../ast/walk.ts";
import { declarationRange, type Reporter } from "./reporter.ts";

export type Invocation = "call" | "construct" | "render";

/** A bundle may turn a constant into a `var` and an import into the variable itself, so there these are errors. */
export function checkAssignedVariables(
  reporter: Reporter,
  bindings: Bindings,
  assigned: readonly Identifier[],
  isBundling: boolean,
): void {
  const { log } = reporter;
  for (const id of assigned) {
    const info = bindings.symbols[symbolOf(bindings, id)];
    const isImport = info.kind === "import";
    if (!isImport && info.kind !== "const" && info.kind !== "using") continue;
    if ((info.flags & USED_IN_WITH) !== 0) continue;
    const text = `Cannot assign to "${id.name}", which is ${isImport ? "an import" : "a constant"}`;
    const advice = isImport
      ? "Only the module that declares a variable can change it. It is imported here:"
      : 'To change it, declare it with "let" here:';
    const notes = [log.note(declarationRange(info), advice)];
    if (isBundling) log.error(id, text, notes);
    else reporter.warn(isImport ? "assign-to-import" : "assign-to-constant", id, text, notes);
  }
}

/** Inside a class, its own name is a constant. `classes` are keyed by where their names start. */
export function checkAssignedClassNames(
  reporter: Reporter,
  bindings: Bindings,
  assigned: readonly Identifier[],
  classes: ReadonlyMap<number, ClassNode>,
): void {
  for (const id of assigned) {
    const info = bindings.symbols[symbolOf(bindings, id)];
    const owner = classes.get(info.start);
    if (owner === undefined || id.start <= info.start || id.start >= owner.end) continue;
    if ((info.flags & USED_IN_WITH) !== 0) continue;
    reporter.warn("assign-to-constant", id, `Cannot assign to "${id.name}" inside the class of that name`, [
      reporter.log.note(declarationRange(info), "To the code in a class, its name is a constant:"),
    ]);
  }
}

/** The `a` of each `import * as a`, or null if there is none. */
export function namespaceImportNames(program: Program): Set<string> | null {
  let names: Set<string> | null = null;
  for (const statement of program.body) {
    if (statement.type !== "ImportDeclaration") continue;
    const last = statement.specifiers.at(-1);
    if (last?.type === "ImportNamespaceSpecifier") (names ??= new Set()).add(last.local.name);
  }
  return names;
}

export function checkNamespaceUse(reporter: Reporter, id: Identifier | JSXIdentifier, how: Invocation): void {
  reporter.whenBound(id, (info) => {
    if (info.kind !== "import") return;
    const text = `Cannot ${how} "${id.name}", which is a module's namespace object: this throws when it runs`;
    const advice = `For the module's default export, write "import ${id.name}" without "* as":`;
    reporter.warn("call-import-namespace", id, text, [reporter.log.note(declarationRange(info), advice)]);
  });
}

function isExportsMember({ computed, property }: MemberExpression): boolean {
  return !computed && property.type === "Identifier" && property.name === "exports";
}

/** The variable that `module.exports`, `module.exports.a` or `exports.a` starts with. */
export function commonJsRoot(target: MemberExpression): Identifier | null {
  const { object } = target;
  const { type } = object;
  if (type === "Identifier") {
    return object.name === "exports" || (object.name === "module" && isExportsMember(target)) ? object : null;
  }
  if (type !== "MemberExpression" || !isExportsMember(object)) return null;
  return object.object.type === "Identifier" && object.object.name === "module" ? object.object : null;
}

/** An assignment to CommonJS's exports in an ES module. */
export function checkCommonJsExport(reporter: Reporter, root: Identifier): void {
  reporter.whenBound(root, ({ kind }) => {
    if (kind !== "global") return;
    reporter.warn("commonjs-variable-in-esm", root, `This file is an ES module, so "${root.name}" is only a global`, [
      note('Assigning to it exports nothing. Use "export", or make the whole file CommonJS.'),
    ]);
  });
}

export function reportDirectEval(reporter: Reporter, callee: Identifier, isModule: boolean): void {
  const text = 'Direct "eval" stops names from being minified, and may not see imports once they are bundled';
  const notes = [note('To run code in the global scope, write "(0, eval)(code)" or use "new Function".')];
  if (isModule) reporter.warn("direct-eval", callee, text, notes);
  else reporter.log.add("debug", "direct-eval", callee, text, notes);
}

/** `const load = require`. The tree is searched only when the counts show a use that is not a call. */
export function checkIndirectRequire(reporter: Reporter, bindings: Bindings, program: Program, calls: number): void {
  const symbol = bindings.globals.get("require");
  if (symbol === undefined || bindings.usage!.reads[symbol] <= calls) return;
  const skipped = bodiesWithoutGlobals(bindings, ["require"], true);
  walk(program, {
    enter(node, parent, key) {
      if (key === "body" && skipped.has(node)) return false;
      if (node.type !== "Identifier" || symbolOf(bindings, node) !== symbol) return;
      if (key === "callee" || key === "object" || parent?.type === "UnaryExpression") return;
      reporter.log.add("debug", "indirect-require", node, 'What is loaded through this "require" is not bundled');
    },
  });
}

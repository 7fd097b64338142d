// One pass for all that options put in or take out: `define`, `inject`, `drop`, `dropLabels` and `pure`. It also
// makes the top-level `this` of an ES module `undefined`, which it would not be once the module is wrapped.
import { bodiesWithoutGlobals } from "../../scopes/bind/global_uses.ts";
import * as b from "../../ast/builders.ts";
import type { ChainExpression, Node, Program } from "../../ast/nodes.ts";
import { type Path, type Replacement, rewrite } from "../../ast/rewrite.ts";
import type { Module } from "../module.ts";
import { bindsThis } from "../positions.ts";
import { isConsoleCall, remainsOf, withoutConsole } from "./drop.ts";
import { findPattern, indexPatterns, mayHold, type Pattern, type PatternIndex } from "./patterns.ts";
import { type Replacer, replacerFor } from "./replace.ts";

/** What there is to do in one module. */
interface Work {
  readonly replacer: Replacer | null;
  readonly pure: PatternIndex<Pattern>;
  readonly dropsConsole: boolean;
  readonly dropsStatements: boolean;
  readonly clearsThis: boolean;
}

const OUTSIDE = -1;

export function substitute(program: Program, module: Module): Program {
  const { settings } = module;
  const isModule = program.sourceType === "module" || settings.moduleType === "module";
  const work: Work = {
    replacer: replacerFor(module),
    pure: indexPatterns(settings.pure.filter((path) => mayHold(module, path)).map((path) => ({ path }))),
    dropsConsole: settings.dropConsole && module.mentionsGlobal("console"),
    dropsStatements: (settings.dropDebugger && module.has("debugger")) ||
      (settings.dropLabels.length > 0 && module.has("label")),
    clearsThis: isModule && module.has("top-level-this"),
  };
  const hasWork = work.replacer !== null || work.pure.size > 0 || work.dropsConsole || work.dropsStatements ||
    work.clearsThis;
  return hasWork ? substituteAll(program, module, work) : program;
}

/** The function bodies that hold nothing for this pass. */
function bodiesToSkip(module: Module, work: Work): ReadonlySet<Node> {
  const { define, inject, pure } = module.settings;
  const roots = [...define.map(({ path }) => path), ...inject.map(({ name }) => name.split(".")), ...pure]
    .map((path) => path[0]);
  // Only variables are known by scope. An arrow function shares the module's `this`.
  if (work.dropsStatements || (module.has("import-meta") && roots.includes("import"))) return new Set();
  if (work.dropsConsole) roots.push("console");
  return bodiesWithoutGlobals(module.snapshot.bindings, roots, !module.has("top-level-this"));
}

function substituteAll(program: Program, module: Module, work: Work): Program {
  const lookup = work.replacer?.lookup;
  const tracksThis = module.has("top-level-this");
  const skipped = bodiesToSkip(module, work);
  // The depths of the outermost node with its own `this`, and of the outermost `with` body.
  let thisDepth = OUTSIDE;
  let withDepth = OUTSIDE;
  // What a node whose children were skipped turns into when it is left.
  let pending: Replacement | undefined;

  return rewrite(program, {
    enter(node, path) {
      lookup?.enter(node);
      if (tracksThis && thisDepth === OUTSIDE && bindsThis(node, path)) thisDepth = path.depth;
      if (withDepth === OUTSIDE && path.key === "body" && path.parent!.type === "WithStatement") withDepth = path.depth;
      pending = dropped(node, module, work);
      // Inside `with`, a name may be a property.
      if (withDepth === OUTSIDE) pending ??= replacement(node, path, module, work, thisDepth === OUTSIDE);
      // A name in these is no expression.
      const { type } = node;
      if (pending !== undefined || type === "ExportSpecifier" || type === "TSTypeHints") path.skipChildren();
      else if (type === "BlockStatement" && skipped.has(node)) path.skipChildren();
    },
    leave(node, path, entered) {
      const result = pending ?? (withDepth === OUTSIDE ? finished(node, entered, module, work) : node);
      pending = undefined;
      lookup?.leave(entered);
      if (thisDepth === path.depth) thisDepth = OUTSIDE;
      if (withDepth === path.depth) withDepth = OUTSIDE;
      return result;
    },
  });
}

function dropped(node: Node, module: Module, work: Work): Replacement | undefined {
  const { dropDebugger, dropLabels } = module.settings;
  if (work.dropsConsole && node.type === "ExpressionStatement" && isConsoleCall(node.expression, module)) return [];
  if (!work.dropsStatements) return undefined;
  if (node.type === "DebuggerStatement" && dropDebugger) return [];
  if (node.type === "LabeledStatement" && dropLabels.includes(node.label.name)) return remainsOf(node, module);
}

function replacement(node: Node, path: Path, module: Module, work: Work, isTopLevel: boolean): Node | undefined {
  if (node.type === "JSXIdentifier") return work.replacer?.replaceTag(node, path);
  const replaced = work.replacer?.replace(node, path, isTopLevel) ??
    (work.dropsConsole ? withoutConsole(node, path, module) : undefined);
  if (replaced !== undefined || !work.clearsThis || !isTopLevel || node.type !== "ThisExpression") return replaced;
  module.log.add("debug", "this-is-undefined-in-esm", node, 'At the top level of an ES module, "this" is undefined');
  return b.voidZero(node.start, node.end);
}

function finished(node: Node, entered: Node, module: Module, work: Work): Node {
  if (node.type === "ChainExpression") return node === entered || hasOptionalLink(node) ? node : node.expression;
  if (work.pure.size === 0 || (node.type !== "CallExpression" && node.type !== "NewExpression")) return node;
  const { callee } = entered as typeof node;
  return findPattern(work.pure, callee, module, false) === undefined ? node : { ...node, pure: true };
}

/** A replacement may have taken the only `?.` of a chain with it. */
function hasOptionalLink(chain: ChainExpression): boolean {
  let node: Node = chain.expression;
  while (node.type === "MemberExpression" || node.type === "CallExpression") {
    if (node.optional) return true;
    node = node.type === "MemberExpression" ? node.object : node.callee;
  }
  return false;
}

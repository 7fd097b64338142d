// Rewrites `require()`, `import()` and `new URL()`.
import * as b from "../../ast/builders.ts";
import { hasSideEffects } from "../../semantics/effects.ts";
import type {
  CallExpression,
  ConditionalExpression,
  Expression,
  ImportExpression,
  NewExpression,
} from "../../ast/nodes.ts";
import type { SiteChange } from "../../linkage/plan.ts";
import { type Load, loadOf, siteKey, siteOf } from "../../linkage/sites.ts";
import type { Target } from "../../options/settings.ts";
import { expressionOf, type Linking } from "./code.ts";

export type Loading = CallExpression | NewExpression | ImportExpression;

function withPath(node: Loading, path: Expression): Loading {
  if (node.type === "ImportExpression") return { ...node, source: path };
  return { ...node, arguments: [path, ...node.arguments.slice(1)] };
}

/** `require(a ? "b" : "c")` becomes `a ? require("b") : require("c")`, so that each path has a call of its own. */
export function splitChoice({ outline }: Linking, node: Loading): ConditionalExpression | undefined {
  const argument = node.type === "NewExpression" ? undefined : loadOf(node, outline.table)?.argument;
  if (argument?.type !== "ConditionalExpression") return undefined;
  const { test, consequent, alternate } = argument;
  return b.conditional(test, withPath(node, consequent), withPath(node, alternate), node.start, node.end);
}

/** Whether the target may lack the second argument of `import()`. */
export function lacksImportOptions({ unsupported }: Target): boolean {
  return unsupported.has("import-attributes") || unsupported.has("import-assertions");
}

/** The path of `node`, which also evaluates the options if that can be observed: `[path, options][0]`. */
function pathAlone({ outline, settings }: Linking, { source, options }: ImportExpression): Expression {
  const context = { bindings: outline.table, ignoreAnnotations: settings.ignoreAnnotations };
  if (options === null || !hasSideEffects(options, context)) return source;
  return b.member(b.array([source, options]), b.literal(0), true);
}

/** An `import()` that is left for run time, in a form that the target has. */
function fitImport(linking: Linking, node: ImportExpression, load: Load | null): Expression {
  const { plan, settings: { target: { unsupported } } } = linking;
  if (plan.importFallback !== null) {
    const values = [expressionOf(linking, plan.require!), pathAlone(linking, node)];
    return b.call(expressionOf(linking, plan.importFallback), values, node.start, node.end);
  }
  const isLacking = (load?.attributesKeyword === "assert" || unsupported.has("import-attributes")) &&
    (load?.attributesKeyword === "with" || unsupported.has("import-assertions"));
  return isLacking && node.options !== null ? { ...node, source: pathAlone(linking, node), options: null } : node;
}

/** `entered` is the node as the source has it, and `node` has its children rewritten. */
export function rewriteLoad(
  linking: Linking,
  changes: ReadonlyMap<string, SiteChange>,
  node: Loading,
  entered: Loading,
): Expression {
  const load = loadOf(entered, linking.outline.table);
  const site = load && siteOf(load, load.argument, linking.settings.bundle);
  const change = site === null ? undefined : changes.get(siteKey(site));
  if (change?.kind === "whole") return expressionOf(linking, change.code, node);
  if (change?.kind === "callee") {
    const path = node.type === "ImportExpression" ? node.source : node.arguments[0];
    return b.call(expressionOf(linking, change.code, node), [path], node.start, node.end);
  }
  // The `module` of a wrapper has no `require`.
  if (change === undefined && load?.kind === "require-call" && linking.plan.require !== null) {
    return { ...node as CallExpression, callee: expressionOf(linking, linking.plan.require, node) };
  }
  const result = change === undefined ? node : withPath(node, expressionOf(linking, change.code, load!.argument));
  return result.type === "ImportExpression" ? fitImport(linking, result, load) : result;
}

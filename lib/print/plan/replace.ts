// Makes the changes that a plan asks for inside expressions. Most modules have none, and are not walked.
import * as b from "../../ast/builders.ts";
import type { Expression, JSXIdentifier, MemberExpression, Node, Statement } from "../../ast/nodes.ts";
import type { Code } from "../../linkage/plan.ts";
import { rewrite } from "../../ast/rewrite.ts";
import { importMetaKey, isImportMeta, memberRoot, memberSteps, propertyName } from "../../linkage/sites.ts";
import { affectedNodes } from "./affected.ts";
import { expressionOf, type Linking, outerName } from "./code.ts";
import { argumentOf, fold, withoutCall } from "./fold.ts";
import { lacksImportOptions, type Loading, rewriteLoad, splitChoice } from "./loads.ts";

/** What stands for each symbol, and for its members by their paths. */
interface Substitutions {
  readonly variables: Map<number, Code>;
  readonly members: Map<number, Map<string, Code>>;
}

function substitutionsOf({ plan, outline, snapshot }: Linking): Substitutions {
  const found: Substitutions = { variables: new Map(), members: new Map() };
  for (const { variable, path, code } of plan.replacements) {
    const symbol = outline.symbols[variable];
    if (path.length === 0) found.variables.set(symbol, code);
    else found.members.set(symbol, (found.members.get(symbol) ?? new Map()).set(JSON.stringify(path), code));
  }
  const require = snapshot.bindings.globals.get("require");
  if (require !== undefined && typeof plan.require === "number") found.variables.set(require, plan.require);
  return found;
}

function memberCode(linking: Linking, { members }: Substitutions, node: MemberExpression): Code | undefined {
  const key = importMetaKey(node);
  if (key === "url") return linking.plan.ownUrl ?? undefined;
  if (key === "main") return linking.plan.isMain ?? undefined;
  const root = members.size === 0 ? null : memberRoot(node);
  const byPath = root === null ? undefined : members.get(linking.outline.table.of(root));
  return byPath?.get(JSON.stringify(memberSteps(node).map(propertyName)));
}

/** A function that became a property is still called with no `this`: `(0, import_a.b)()`. */
function substitute(linking: Linking, code: Code, node: Node, key: string, parent: Node | null): Expression {
  const value = expressionOf(linking, code, node);
  const isCalled = key === "tag" || (key === "callee" && parent!.type === "CallExpression");
  return isCalled && value.type === "MemberExpression"
    ? b.sequence([b.literal(0), value], node.start, node.end)
    : value;
}

function substituteTag(linking: Linking, code: Code, node: JSXIdentifier): Node {
  if (typeof code === "number" || code.kind !== "property") return node;
  const { name, reference } = outerName(linking, code.object as number);
  return b.jsxMember(b.jsxIdentifier(name, reference), b.jsxIdentifier(code.key, 0), node.start, node.end);
}

/** Where the output has an `import.meta`, `import.meta.env` and the like stay, for other tools to find. */
function substituteImportMeta(linking: Linking, node: Node, parent: Node): Node {
  const { importMeta, ownUrl } = linking.plan;
  const stays = importMeta === null || !isImportMeta(node) || (ownUrl === null && importMetaKey(parent) !== null);
  return stays ? node : expressionOf(linking, importMeta, node);
}

function hasLoadChanges({ plan, snapshot, settings }: Linking): boolean {
  return plan.sites.length > 0 || plan.require !== null ||
    (snapshot.features.has("dynamic-import") && lacksImportOptions(settings.target));
}

/** The symbols whose uses may change. */
function watchedSymbols({ plan, outline, snapshot }: Linking): Set<number> {
  const watched = new Set<number>();
  for (const { variable } of plan.replacements) watched.add(outline.symbols[variable]);
  for (const [variable] of plan.trivialCallees) watched.add(outline.symbols[variable]);
  for (const name of ["require", "module"]) {
    const symbol = snapshot.bindings.globals.get(name);
    if (symbol !== undefined) watched.add(symbol);
  }
  return watched;
}

export function replaceInside(linking: Linking, statements: readonly Statement[]): readonly Statement[] {
  const { plan, outline: { table, symbols }, settings } = linking;
  const changesLoads = hasLoadChanges(linking);
  const changesImportMeta = plan.ownUrl !== null || plan.isMain !== null;
  if (plan.replacements.length + plan.trivialCallees.length === 0 && !changesLoads && !changesImportMeta) {
    return statements;
  }
  const substitutions = substitutionsOf(linking);
  const { variables } = substitutions;
  const changes = new Map(plan.sites.map((change) => [change.key, change]));
  const trivialCallees = new Map(plan.trivialCallees.map(([variable, kind]) => [symbols[variable], kind]));
  const program = b.program(statements, "module");
  const affected = affectedNodes(program, table, watchedSymbols(linking));
  let skipped: Node | null = null;

  return rewrite(program, {
    enter(node, path) {
      if (!affected.has(node)) {
        skipped = node;
        return path.skipChildren();
      }
      if (node.type === "MemberExpression") {
        const code = memberCode(linking, substitutions, node);
        if (code === undefined) return;
        path.skipChildren();
        return substitute(linking, code, node, path.key, path.parent);
      }
      if (changesLoads && (node.type === "CallExpression" || node.type === "ImportExpression")) {
        const choice = splitChoice(linking, node);
        if (choice !== undefined) affected.add(choice.consequent).add(choice.alternate);
        return choice;
      }
    },
    leave(node, path, entered) {
      if (node === skipped) return node;
      switch (node.type) {
        case "Identifier":
        case "JSXIdentifier": {
          const code = variables.size === 0 ? undefined : variables.get(table.of(node));
          if (code === undefined || node.reference === 0) return node;
          if (node.type === "JSXIdentifier") return substituteTag(linking, code, node);
          return substitute(linking, code, node, path.key, path.parent);
        }
        case "CallExpression":
        case "NewExpression":
        case "ImportExpression":
          if (node.type === "CallExpression" && node.callee.type === "Identifier") {
            const kind = trivialCallees.get(table.of(node.callee));
            if (kind === "empty") return withoutCall(linking, node);
            if (kind === "identity") return argumentOf(node, path.parent, path.key);
          }
          return changesLoads ? rewriteLoad(linking, changes, node, entered as Loading) : node;
        case "MetaProperty":
          return substituteImportMeta(linking, node, path.parent!);
        default:
          return node !== entered && settings.minifySyntax ? fold(linking, node, path.parent, path.key) : node;
      }
    },
  }).body;
}

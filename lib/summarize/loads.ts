// Makes the import records for `require()`, `import()` and `new URL()`.
import type { CallExpression, ImportExpression, MemberExpression, NewExpression, Node } from "../ast/nodes.ts";
import { type Holder, isOnlyRead } from "../linkage/holders.ts";
import { type Load, loadOf, propertyName, siteOf } from "../linkage/sites.ts";
import { IMPORTS_UNKNOWN_PATH, type Taken, USES_REQUIRE } from "../linkage/summary.ts";
import type { Uses } from "./uses.ts";

function reportUnknownPath(uses: Uses, node: Node, isImport: boolean, isCaught: boolean): void {
  uses.partFlags |= isImport ? IMPORTS_UNKNOWN_PATH : USES_REQUIRE;
  if (!uses.settings.bundle || isCaught) return;
  const id = isImport ? "unsupported-dynamic-import" : "unsupported-require-call";
  const text = `This ${
    isImport ? "import()" : "require()"
  } is not bundled, as what it loads is not known until it runs`;
  uses.log.add("debug", id, node, text);
}

function takenFrom(holder: Holder | undefined): Taken | null {
  if (holder === undefined || !isOnlyRead(holder)) return null;
  const { accesses, keys } = holder;
  return {
    names: [...new Set(accesses.map(({ name }) => name).concat(keys))].sort(),
    called: [...new Set(accesses.filter(({ role }) => role === "call").map(({ name }) => name))].sort(),
  };
}

/** `require(a ? "b" : "c")` loads either file. */
function visitLoad(uses: Uses, node: Node, load: Load, isCaught: boolean): void {
  const isUrl = load.kind === "new-url";
  if (isUrl && !uses.settings.bundle) return;
  const taken = load.phase === null ? takenFrom(uses.outline.holders?.byLoad.get(node)) : null;
  const pending = [load.argument];
  while (pending.length > 0) {
    const argument = pending.pop()!;
    if (argument.type === "ConditionalExpression") {
      pending.push(argument.alternate, argument.consequent);
      continue;
    }
    const site = siteOf(load, argument, uses.settings.bundle);
    if (site === null) {
      reportUnknownPath(uses, node, load.kind === "dynamic-import", isCaught || load.kind === "require-resolve");
      continue;
    }
    const { start, end } = argument;
    const isOptional = isCaught || isUrl;
    const record = { ...site, start, end, isBare: false, isOptional, mustBeExternal: site.phase !== null };
    uses.list.push(~(uses.records.push(taken === null || site.isGlob ? record : { ...record, taken }) - 1));
  }
}

/** Says whether the call is a load, whose callee is then no use of `require` or `module`. */
export function visitRequire(uses: Uses, node: CallExpression, isCaught: boolean): boolean {
  const { callee } = node;
  const name = callee.type === "MemberExpression" ? callee.object : callee;
  if (name.type !== "Identifier" || (name.name !== "require" && name.name !== "module")) return false;
  const load = loadOf(node, uses.outline.table);
  if (load !== null) visitLoad(uses, node, load, isCaught);
  else if (uses.outline.table.isGlobal(callee, "require")) reportUnknownPath(uses, node, false, isCaught);
  return load !== null;
}

/** A chain is followed only so far, which keeps the walk linear. */
const MOST_STEPS_TO_A_HANDLER = 8;

/** Notes the `import()` in `import(a).then(b).catch(c)` or `import(a).then(b, c)`, if the call is one of those. */
export function noteHandler(uses: Uses, { callee, arguments: values }: CallExpression): void {
  const method = callee.type === "MemberExpression" ? propertyName(callee) : null;
  if (method !== "catch" && (method !== "then" || values.length < 2)) return;
  let promise = (callee as MemberExpression).object;
  for (let step = 0; step < MOST_STEPS_TO_A_HANDLER && promise.type === "CallExpression"; step++) {
    if (promise.callee.type === "MemberExpression") promise = promise.callee.object;
  }
  if (promise.type === "ImportExpression") uses.caughtImports.add(promise);
}

export function visitImport(uses: Uses, node: ImportExpression): void {
  const isCaught = uses.caughtImports.has(node);
  const load = loadOf(node, uses.outline.table);
  if (load === null) reportUnknownPath(uses, node, true, isCaught);
  else visitLoad(uses, node, load, isCaught);
}

export function visitUrl(uses: Uses, node: NewExpression): void {
  const load = loadOf(node, uses.outline.table);
  if (load !== null) visitLoad(uses, node, load, false);
}

// The one walk over a module: what each part refers to, and which files it loads.
import type { Identifier, JSXIdentifier, MemberExpression, Node, Span, Statement } from "../ast/nodes.ts";
import type { Outline } from "../ast/outline.ts";
import { type Load, loadOf, memberRoot, memberSteps, propertyName, siteOf } from "../ast/sites.ts";
import {
  type ImportRecord,
  IMPORTS_UNKNOWN_PATH,
  IS_HELPER,
  IS_READ_AT_LOAD,
  IS_TAG,
  IS_USED_AS_VALUE,
  IS_WRITTEN,
  READS_STATE,
  USES_IMPORT_META,
  USES_REQUIRE,
} from "../ast/summary.ts";
import { symbolOf } from "../ast/symbols.ts";
import { walk } from "../ast/walk.ts";
import type { Log } from "../diagnostics/log.ts";
import type { Settings } from "../options/settings.ts";
import { GLOBAL, memberOf, type ReferenceTable } from "./references.ts";

/** What the walks over a module's parts add to. */
export interface Uses {
  readonly outline: Outline;
  readonly references: ReferenceTable;
  readonly settings: Settings;
  readonly log: Log;
  readonly records: ImportRecord[];
  readonly list: number[];
  readonly globals: Set<string>;
  /** The last part that used each reference, so that a part lists it once. */
  readonly lastUsers: number[];
  /** The nodes that an enclosing node has said something about. */
  readonly patternTargets: Set<Node>;
  readonly caughtImports: Set<Node>;
  readonly loadCallees: Set<Node>;
  part: number;
  partFlags: number;
  /** Whether `exports`, `module` or a top-level `return` was seen. */
  usesCommonJsNames: boolean;
  usesTopLevelThis: boolean;
  topLevelAwait: Span | null;
}

// What is known about the place that the walk has reached.
const IN_FUNCTION = 1;
const HAS_OWN_THIS = 2;
const IN_TRY = 4;

/** Globals that are the same whenever they are read. Any other may be set by a module that runs earlier. */
const STEADY_GLOBALS: ReadonlySet<string> = new Set(
  ("undefined NaN Infinity Object Function Array String Number Boolean Math JSON RegExp Error TypeError RangeError " +
    "Symbol Map Set WeakMap WeakSet Promise ArrayBuffer Uint8Array Uint16Array Uint32Array Int32Array Float32Array " +
    "Float64Array").split(" "),
);

export function use(uses: Uses, reference: number): void {
  if (uses.lastUsers[reference] === uses.part) return;
  uses.lastUsers[reference] = uses.part;
  uses.list.push(reference);
}

function isWriteTarget(uses: Uses, node: Node, parent: Node | null, key: string): boolean {
  switch (parent?.type) {
    case "AssignmentExpression":
    case "AssignmentPattern":
    case "ForInStatement":
    case "ForOfStatement":
      return key === "left";
    case "UpdateExpression":
    case "ArrayPattern":
    case "RestElement":
      return true;
    case "UnaryExpression":
      return parent.operator === "delete";
    case "Property":
      return uses.patternTargets.has(node);
    default:
      return false;
  }
}

function isPlainCall(parent: Node | null, key: string): boolean {
  return key === "callee" && parent!.type === "CallExpression" && !parent!.optional &&
    parent!.arguments.every((argument) => argument.type !== "SpreadElement");
}

function visitGlobal(uses: Uses, node: Node, name: string, context: number): void {
  uses.globals.add(name);
  if (name === "require") {
    if (!uses.loadCallees.has(node)) uses.partFlags |= USES_REQUIRE;
  } else if (name === "exports" || name === "module") uses.usesCommonJsNames ||= !uses.loadCallees.has(node);
  if ((context & IN_FUNCTION) === 0 && !STEADY_GLOBALS.has(name)) uses.partFlags |= READS_STATE;
}

/** Notes a use of the variable that `node` names, and gives its reference, or -1 if it is not top-level. */
function visitName(uses: Uses, node: Identifier | JSXIdentifier, context: number): number {
  const { references, outline: { table } } = uses;
  const symbol = symbolOf(table, node);
  const reference = references.bySymbol[symbol];
  if (reference >= 0) {
    use(uses, reference);
    references.counts[reference]++;
    if ((context & IN_FUNCTION) === 0) references.flags[reference] |= IS_READ_AT_LOAD;
  } else if (reference === GLOBAL) visitGlobal(uses, node, node.name, context);
  return reference;
}

/** Notes `imported.a.b`, and says whether the node is such a member. */
function visitMember(uses: Uses, node: MemberExpression, isWritten: boolean, context: number): boolean {
  const { references } = uses;
  const reference = importedMember(uses, node);
  if (reference === -1) return false;
  use(uses, reference);
  references.counts[reference]++;
  references.flags[reference] |= (isWritten ? IS_WRITTEN : 0) | ((context & IN_FUNCTION) === 0 ? IS_READ_AT_LOAD : 0);
  references.flags[references.bySymbol[uses.outline.table.of(memberRoot(node)!)]] |= IS_USED_AS_VALUE;
  return true;
}

/** The reference of `imported.a.b`, or -1 for any other member. */
export function importedMember({ references, outline, settings }: Uses, node: MemberExpression): number {
  const root = memberRoot(node);
  let reference = root === null ? -1 : references.bySymbol[symbolOf(outline.table, root)];
  if (reference < 0 || reference >= outline.imports.length) return -1;
  const steps = memberSteps(node);
  // Printing would no longer know a property that has been given another name.
  if (steps.some((step) => settings.mangleProps?.pattern.test(propertyName(step)!))) return -1;
  for (const step of steps) reference = memberOf(references, reference, propertyName(step)!, step.property);
  return reference;
}

function reportUnknownPath(uses: Uses, node: Node, isImport: boolean, isCaught: boolean): void {
  uses.partFlags |= isImport ? IMPORTS_UNKNOWN_PATH : USES_REQUIRE;
  if (!uses.settings.bundle || isCaught) return;
  const id = isImport ? "unsupported-dynamic-import" : "unsupported-require-call";
  const text = `This ${
    isImport ? "import()" : "require()"
  } is not bundled, as what it loads is not known until it runs`;
  uses.log.add("debug", id, node, text);
}

/** `require(a ? "b" : "c")` loads either file. */
function visitLoad(uses: Uses, node: Node, load: Load, isCaught: boolean): void {
  const isUrl = load.kind === "new-url" || load.kind === "new-worker";
  if (isUrl && !uses.settings.bundle) return;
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
    const isOptional = isCaught || isUrl || load.kind === "require-resolve";
    const record = { ...site, start, end, isBare: false, isOptional, mustBeExternal: site.phase !== null };
    uses.list.push(~(uses.records.push(record) - 1));
  }
}

function visitCall(uses: Uses, node: Node & { type: "CallExpression" }, context: number): void {
  const { callee } = node;
  if (callee.type === "MemberExpression" && callee.object.type === "ImportExpression") {
    const method = propertyName(callee);
    if (method === "catch" || (method === "then" && node.arguments.length > 1)) uses.caughtImports.add(callee.object);
  }
  const name = callee.type === "MemberExpression" ? callee.object : callee;
  if (name.type !== "Identifier" || (name.name !== "require" && name.name !== "module")) return;
  const load = loadOf(node, null, uses.outline.table);
  if (load !== null) {
    uses.loadCallees.add(name);
    visitLoad(uses, node, load, (context & IN_TRY) !== 0);
  } else if (name === callee && uses.outline.table.isGlobal(callee, "require")) {
    reportUnknownPath(uses, node, false, (context & IN_TRY) !== 0);
  }
}

function visitImport(uses: Uses, node: Node, parent: Node | null, context: number): void {
  const isCaught = uses.caughtImports.has(node) || (parent?.type === "AwaitExpression" && (context & IN_TRY) !== 0);
  const load = loadOf(node, parent, uses.outline.table);
  if (load === null) reportUnknownPath(uses, node, true, isCaught);
  else visitLoad(uses, node, load, isCaught);
}

/** Adds what `statement` uses to the current part. */
export function collectUses(uses: Uses, statement: Statement): void {
  const { flags } = uses.references;
  const hasImports = uses.outline.imports.length > 0;
  const openers: Node[] = [];
  const outerContexts: number[] = [];
  let opener: Node | null = null;
  let context = 0;
  const open = (node: Node, inner: number) => {
    if (inner === context) return;
    openers.push(opener!);
    outerContexts.push(context);
    opener = node;
    context = inner;
  };
  const noteAwait = ({ start }: Node) => {
    if ((context & IN_FUNCTION) === 0) uses.topLevelAwait ??= { start, end: start + "await".length };
  };
  // A call that has no effects may still read what other modules change.
  const noteCallee = (key: string) => {
    if ((context & IN_FUNCTION) === 0 && (key === "callee" || key === "tag")) uses.partFlags |= READS_STATE;
  };

  walk(statement, {
    enter(node, parent, key) {
      if (key === "value" && (parent!.type === "PropertyDefinition" || parent!.type === "AccessorProperty")) {
        // The value of a field runs as if in a method, which for a static one is called at once.
        open(parent!, parent!.static ? context | HAS_OWN_THIS : IN_FUNCTION | HAS_OWN_THIS);
      }
      switch (node.type) {
        case "Identifier":
          if (node.reference !== 0 && key !== "id") {
            const reference = visitName(uses, node, context);
            if (reference < 0) return false;
            if (!isPlainCall(parent, key)) flags[reference] |= IS_USED_AS_VALUE;
            if ((flags[reference] & IS_HELPER) === 0) noteCallee(key);
          }
          return false;
        case "Literal":
          return false;
        case "MemberExpression":
          if (!hasImports || memberRoot(node) === null) return;
          noteCallee(key);
          return !visitMember(uses, node, isWriteTarget(uses, node, parent, key), context);
        case "CallExpression":
          return visitCall(uses, node, context);
        case "ThisExpression":
          if ((context & HAS_OWN_THIS) === 0) uses.usesTopLevelThis = true;
          return;
        case "FunctionDeclaration":
        case "FunctionExpression":
          return open(node, IN_FUNCTION | HAS_OWN_THIS);
        case "ArrowFunctionExpression":
          return open(node, IN_FUNCTION | (context & HAS_OWN_THIS));
        case "StaticBlock":
          return open(node, context | HAS_OWN_THIS);
        case "BlockStatement":
          if (key === "block" && (parent as { handler: Node | null }).handler !== null) open(node, context | IN_TRY);
          return;
        case "ReturnStatement":
          if ((context & IN_FUNCTION) === 0) uses.usesCommonJsNames = true;
          return;
        case "NewExpression": {
          const load = loadOf(node, parent, uses.outline.table);
          return load === null ? undefined : visitLoad(uses, node, load, false);
        }
        case "ImportExpression":
          return visitImport(uses, node, parent, context);
        case "ObjectPattern":
          for (const property of node.properties) {
            if (property.type === "Property" && property.value.type === "MemberExpression") {
              uses.patternTargets.add(property.value);
            }
          }
          return;
        case "MetaProperty":
          if (node.meta.name === "import") uses.partFlags |= USES_IMPORT_META;
          return;
        case "AwaitExpression":
          return noteAwait(node);
        case "ForOfStatement":
          return node.await ? noteAwait(node) : undefined;
        case "VariableDeclaration":
          return node.kind === "await using" ? noteAwait(node) : undefined;
        case "JSXIdentifier": {
          const reference = node.reference === 0 ? -1 : visitName(uses, node, context);
          if (reference >= 0) flags[reference] |= IS_USED_AS_VALUE | IS_TAG;
        }
      }
    },
    leave(node) {
      while (node === opener) {
        opener = openers.pop()!;
        context = outerContexts.pop()!;
      }
    },
  });
}

// Notes what the current part of a module refers to.
import type { Identifier, JSXIdentifier, MemberExpression, Node, Span } from "../ast/nodes.ts";
import type { Outline } from "../linkage/outline.ts";
import { hasPlaceholder } from "../ast/property_placeholders.ts";
import { memberRoot, memberSteps, propertyName } from "../linkage/sites.ts";
import {
  type ImportRecord,
  IS_EXPOSED,
  IS_READ_AT_LOAD,
  IS_USED_AS_VALUE,
  MAY_REPLACE_EXPORTS,
  READS_STATE,
  USES_DIRNAME,
  USES_FILENAME,
  USES_REQUIRE,
} from "../linkage/summary.ts";
import { symbolOf } from "../scopes/symbols.ts";
import type { Log } from "../diagnostics/log.ts";
import type { Settings } from "../options/settings.ts";
import { GLOBAL, memberOf, type ReferenceTable } from "./references.ts";

/** What the walks over a module's parts add to. */
export interface Uses {
  readonly outline: Outline;
  readonly references: ReferenceTable;
  readonly settings: Settings;
  readonly log: Log;
  /** Whether the module has `require`, `module` or `import()`. */
  readonly mayLoad: boolean;
  readonly records: ImportRecord[];
  readonly list: number[];
  readonly globals: Set<string>;
  /** The last part that used each reference, so that a part lists it once. */
  readonly lastUsers: number[];
  /** Each `import()` whose failure the code around it handles. */
  readonly caughtImports: Set<Node>;
  part: number;
  partFlags: number;
  /** Whether `exports`, `module` or a top-level `return` was seen. */
  usesCommonJsNames: boolean;
  usesTopLevelThis: boolean;
  /** The last part in which an outermost function uses its own `this`. */
  lastPartWithThis: number;
  topLevelAwait: Span | null;
}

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

function useWith(uses: Uses, reference: number, flags: number): void {
  use(uses, reference);
  uses.references.counts[reference]++;
  uses.references.flags[reference] |= flags;
}

/** Notes a use of a variable, with these flags. Gives its reference, which is negative if it is not top-level. */
export function useName(uses: Uses, node: Identifier | JSXIdentifier, flags: number): number {
  const reference = uses.references.bySymbol[symbolOf(uses.outline.table, node)];
  if (reference >= 0) useWith(uses, reference, flags);
  if (reference !== GLOBAL) return reference;
  const { name } = node;
  uses.globals.add(name);
  if (name === "require") uses.partFlags |= USES_REQUIRE;
  else if (name === "__filename") uses.partFlags |= USES_FILENAME;
  else if (name === "__dirname") uses.partFlags |= USES_DIRNAME;
  else if (name === "exports" || name === "module") uses.usesCommonJsNames = true;
  if (name === "module" && (flags & (IS_READ_AT_LOAD | IS_EXPOSED)) !== IS_READ_AT_LOAD) {
    uses.partFlags |= MAY_REPLACE_EXPORTS;
  }
  if ((flags & IS_READ_AT_LOAD) !== 0 && !STEADY_GLOBALS.has(name)) uses.partFlags |= READS_STATE;
  return reference;
}

export function isImport({ references, outline }: Uses, node: Identifier): boolean {
  const reference = references.bySymbol[outline.table.of(node)];
  return reference >= 0 && reference < outline.imports.length;
}

/** The reference of `imported.a.b`, or -1 for any other member. */
export function importedMember({ references, outline, settings }: Uses, node: MemberExpression): number {
  const root = memberRoot(node);
  let reference = root === null ? -1 : references.bySymbol[symbolOf(outline.table, root)];
  if (reference < 0 || reference >= outline.imports.length) return -1;
  const steps = memberSteps(node);
  // Printing would no longer know a property that has been given another name.
  if (settings.mangleProps !== null && steps.some((step) => hasPlaceholder(propertyName(step)!))) return -1;
  for (const step of steps) reference = memberOf(references, reference, propertyName(step)!, step.property);
  return reference;
}

/** Notes a use of `imported.a.b`, and says whether the node is such a member. */
export function useMember(uses: Uses, node: MemberExpression, flags: number): boolean {
  const reference = importedMember(uses, node);
  if (reference === -1) return false;
  useWith(uses, reference, flags);
  const { references, outline } = uses;
  references.flags[references.bySymbol[outline.table.of(memberRoot(node)!)]] |= IS_USED_AS_VALUE;
  return true;
}

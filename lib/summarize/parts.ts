// Describes each part of a module: what it uses, and whether running it matters.
import { keptNameTarget } from "../semantics/annotations.ts";
import { hasSideEffects } from "../semantics/effects.ts";
import { COUNTABLE, hasType } from "../semantics/value_types.ts";
import { plainDataTraits } from "./plain_data.ts";
import { orNone } from "../algorithms/empty.ts";
import type { CallExpression, ExpressionStatement, Statement } from "../ast/nodes.ts";
import {
  HAS_EFFECTS,
  HAS_HARMLESS_CALL,
  IS_PURE_FUNCTION,
  IS_READABLE,
  IS_SIMPLY_DECLARED,
  type KeptName,
  type Parts,
  READS_STATE,
  TAKES_PRIMITIVES,
  type Trait,
} from "../linkage/summary.ts";
import type { Guards } from "../linkage/guards.ts";
import { GuardFinder } from "./guards.ts";
import type { World } from "./dry_run/model.ts";
import { createWorld, passAnnotatedCall, passOver, traitsOf, tryPart } from "./dry_run/top_level.ts";
import { noteIgnoredThis } from "./receivers.ts";
import { importedMember, use, type Uses } from "./uses.ts";
import { collectUses } from "./visit.ts";

export interface DescribedParts {
  readonly parts: Parts;
  /** The outline's declarations, and the statements that keep a name or set a variable up. */
  readonly declarations: number[];
  readonly keptNames: KeptName[];
  readonly traits: Trait[];
  readonly guards: Guards | null;
}

/** Whether `statement` has effects whatever the imports turn out to be. If that is open, `conditions` says on what. */
function hasCertainEffects(world: World, statement: Statement, conditions: number[]): boolean {
  const { uses } = world;
  const { outline, references, settings: { ignoreAnnotations }, part } = uses;
  const assume = (reference: number, trait: number) => reference >= 0 && conditions.push(part, reference, trait) > 0;
  const before = conditions.length;
  const hasEffects = hasSideEffects(statement, {
    bindings: outline.table,
    ignoreAnnotations,
    onAnnotated: () => passAnnotatedCall(world),
    isPureCallee(callee, call) {
      let reference = callee.type === "MemberExpression" ? importedMember(uses, callee) : -1;
      if (callee.type === "Identifier") {
        reference = references.bySymbol[outline.table.of(callee)];
        if (reference >= outline.imports.length) {
          const isAnnotated = (references.flags[reference] & IS_PURE_FUNCTION) !== 0;
          if (isAnnotated) passAnnotatedCall(world);
          return isAnnotated;
        }
      }
      const hasPrimitives = call?.arguments.every((value) => hasType(value, COUNTABLE, outline.table));
      return assume(reference, hasPrimitives ? TAKES_PRIMITIVES : HAS_HARMLESS_CALL);
    },
    isPureMember(member) {
      return assume(importedMember(uses, member), IS_READABLE);
    },
  });
  if (hasEffects) conditions.length = before;
  return hasEffects;
}

/** The variable whose name `statement` keeps, or -1. */
function namedVariable({ outline, references }: Uses, statement: Statement): number {
  const target = keptNameTarget(statement, outline.table);
  const variable = target ? references.bySymbol[outline.table.of(target)] : -1;
  return variable >= outline.imports.length ? variable : -1;
}

function noteSimpleDeclaration({ outline, references }: Uses, statement: Statement): void {
  if (statement.type !== "VariableDeclaration" || statement.kind.endsWith("using")) return;
  for (const { id } of statement.declarations) {
    if (id.type === "Identifier") references.flags[references.bySymbol[outline.table.of(id)]] |= IS_SIMPLY_DECLARED;
  }
}

function declaredFunctions({ outline, references }: Uses): Set<number> {
  const functions = new Set<number>();
  for (const statement of outline.parts) {
    if (statement.type === "FunctionDeclaration") functions.add(references.bySymbol[outline.table.of(statement.id!)]);
  }
  return functions;
}

/** What is found about the parts' effects. */
interface Findings {
  readonly conditions: number[];
  readonly declarations: number[];
}

/** The flags that come of what a part does as it runs. It declares `variables`. */
function effectFlags(
  world: World,
  part: number,
  variables: readonly number[],
  { conditions, declarations }: Findings,
): number {
  const { uses } = world;
  uses.part = part;
  const before = conditions.length;
  if (!hasCertainEffects(world, uses.outline.parts[part], conditions)) {
    passOver(world, part, variables, conditions.length > before);
    return 0;
  }
  const run = tryPart(world, part, variables);
  if (run === null) return HAS_EFFECTS;
  for (const owner of run.owners) declarations.push(owner, part);
  for (let index = 0; index < run.conditions.length; index += 2) {
    conditions.push(part, run.conditions[index], run.conditions[index + 1]);
  }
  return run.isDoubted ? READS_STATE : 0;
}

/** Adds to each part's `flags`. It needs the flags of the references, so it comes after the walk. */
function findEffects(uses: Uses, flags: number[], findings: Findings): Trait[] {
  const { outline: { declarations }, settings } = uses;
  const world = createWorld(uses);
  const variables: number[] = [];
  for (let part = 0, declared = 0; part < flags.length; part++, variables.length = 0) {
    for (; declarations[declared + 1] === part; declared += 2) variables.push(declarations[declared]);
    flags[part] |= effectFlags(world, part, variables, findings);
  }
  return settings.bundle && !settings.ignoreAnnotations ? [...traitsOf(world), ...plainDataTraits(uses)] : [];
}

/** Dead branches are dropped by the minifier's rules, and only from ES modules. */
function guardFinderFor(uses: Uses): GuardFinder | null {
  const { settings: { bundle, minifySyntax }, outline: { imports, exports, plain } } = uses;
  if (plain !== null) return null;
  const finder = bundle && minifySyntax && imports.length + exports.length > 0 ? new GuardFinder(uses) : null;
  return finder?.isUseful ? finder : null;
}

/** With `keepsAll`, every part counts as having effects. Data has none. */
export function describeParts(uses: Uses, keepsAll: boolean, isData: boolean): DescribedParts {
  const { outline, list } = uses;
  const declarations = outline.declarations.slice();
  const keptNames: KeptName[] = [];
  const flags: number[] = [];
  const useStarts = [0];
  const conditions: number[] = [];
  // Index files, which can have thousands of exports, have no parts.
  const isStudied = !keepsAll && !isData && outline.parts.length > 0;
  const finder = isStudied ? guardFinderFor(uses) : null;
  let functions: ReadonlySet<number> | undefined;
  let declared = 0;
  for (let part = 0; part < outline.parts.length; part++) {
    const statement = outline.parts[part];
    uses.part = part;
    uses.partFlags = 0;
    // A part that stays for its effects brings along the other declarations of its variables.
    for (; declared < outline.declarations.length && outline.declarations[declared + 1] === part; declared += 2) {
      use(uses, outline.declarations[declared]);
    }
    collectUses(uses, statement, finder);
    finder?.endPart();
    noteIgnoredThis(uses, statement);
    noteSimpleDeclaration(uses, statement);
    const variable = namedVariable(uses, statement);
    if (variable !== -1) {
      declarations.push(variable, part);
      const name = ((statement as ExpressionStatement).expression as CallExpression).arguments[1];
      functions ??= declaredFunctions(uses);
      if (functions.has(variable) && name.type === "Literal") keptNames.push({ part, variable, name: `${name.value}` });
    }
    flags.push(uses.partFlags | (keepsAll ? HAS_EFFECTS : 0));
    useStarts.push(list.length);
  }
  const traits = isStudied ? findEffects(uses, flags, { conditions, declarations }) : [];
  return {
    parts: { flags, useStarts, uses: list, conditions: orNone(conditions) },
    declarations,
    keptNames,
    traits,
    guards: finder?.finish() ?? null,
  };
}

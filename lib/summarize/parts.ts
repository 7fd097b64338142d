// Describes each part of a module: what it uses, and whether running it matters.
import { keptNameTarget } from "../semantics/annotations.ts";
import { hasSideEffects } from "../semantics/effects.ts";
import { orNone } from "../algorithms/empty.ts";
import type { CallExpression, ExpressionStatement, Node, Statement } from "../ast/nodes.ts";
import { HAS_EFFECTS, IS_PURE_FUNCTION, type KeptName, type Parts } from "../linkage/summary.ts";
import { noteIgnoredThis } from "./receivers.ts";
import { importedMember, use, type Uses } from "./uses.ts";
import { collectUses } from "./visit.ts";

export interface DescribedParts {
  readonly parts: Parts;
  /** The outline's declarations, and the statements that keep a name. */
  readonly declarations: number[];
  readonly keptNames: KeptName[];
}

/** Whether `statement` has effects whatever the imports turn out to be. If that is open, `conditions` says on what. */
function hasCertainEffects(uses: Uses, statement: Statement, conditions: number[]): boolean {
  const { outline, references, settings: { ignoreAnnotations }, part } = uses;
  const assume = (reference: number, condition: number) => reference >= 0 && conditions.push(part, condition) > 0;
  const before = conditions.length;
  const hasEffects = hasSideEffects(statement, {
    bindings: outline.table,
    ignoreAnnotations,
    isPureCallee(callee: Node) {
      if (ignoreAnnotations) return false;
      let reference = callee.type === "MemberExpression" ? importedMember(uses, callee) : -1;
      if (callee.type === "Identifier") {
        reference = references.bySymbol[outline.table.of(callee)];
        if (reference >= outline.imports.length) return (references.flags[reference] & IS_PURE_FUNCTION) !== 0;
      }
      return assume(reference, reference);
    },
    isPureMember(member) {
      const reference = importedMember(uses, member);
      return assume(reference, ~reference);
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

function declaredFunctions({ outline, references }: Uses): Set<number> {
  const functions = new Set<number>();
  for (const statement of outline.parts) {
    if (statement.type === "FunctionDeclaration") functions.add(references.bySymbol[outline.table.of(statement.id!)]);
  }
  return functions;
}

/** With `keepsAll`, every part counts as having effects. */
export function describeParts(uses: Uses, keepsAll: boolean): DescribedParts {
  const { outline, list } = uses;
  const declarations = outline.declarations.slice();
  const keptNames: KeptName[] = [];
  const flags: number[] = [];
  const useStarts = [0];
  const conditions: number[] = [];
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
    collectUses(uses, statement);
    noteIgnoredThis(uses, statement);
    const variable = namedVariable(uses, statement);
    if (variable !== -1) {
      declarations.push(variable, part);
      const name = ((statement as ExpressionStatement).expression as CallExpression).arguments[1];
      functions ??= declaredFunctions(uses);
      if (functions.has(variable) && name.type === "Literal") keptNames.push({ part, variable, name: `${name.value}` });
    }
    flags.push(uses.partFlags | (keepsAll || hasCertainEffects(uses, statement, conditions) ? HAS_EFFECTS : 0));
    useStarts.push(list.length);
  }
  return { parts: { flags, useStarts, uses: list, conditions: orNone(conditions) }, declarations, keptNames };
}

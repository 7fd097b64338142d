// An entry point cannot run again: it would start the application twice. But while an edit leaves all else in it as it
// was, its components can be declared anew beside it, and read its other variables through accessors:
//
//   const rows = […];
//   function App() { return rows.length; }     →   function App() { return __hot.scope.rows.length; }
//   render(<App />);
import { property } from "../link/write/sites.ts";
import type { Plan } from "../linkage/plan.ts";
import { SWAPPABLE_REPORTER } from "../linkage/refresh.ts";
import { IS_HELPER, type Summary } from "../linkage/summary.ts";
import type { HotPlan } from "./plans.ts";

export interface Split {
  /** The plans for the components alone, and for all the rest. */
  readonly components: Plan;
  readonly rest: Plan;
  /** The variables of the rest. */
  readonly shared: readonly number[];
}

function declaringParts({ references: { declarations, declarationStarts } }: Summary, variable: number): number[] {
  return declarations.slice(declarationStarts[variable], declarationStarts[variable + 1]);
}

/** Null for a module without such components. */
export function splitOffComponents(summary: Summary, { plan, parameters: [hot] }: HotPlan): Split | null {
  const { references: { names, flags, importRecords, variableCount }, parts: { uses, useStarts } } = summary;
  const reporter = names.indexOf(SWAPPABLE_REPORTER);
  if (reporter === -1 || plan.isCommonJs || summary.hasDirectEval) return null;
  const usesOf = (part: number): number[] => uses.slice(useStarts[part], useStarts[part + 1]);
  const [declaration] = declaringParts(summary, reporter);
  const reports = plan.parts.filter((part) => part !== declaration && usesOf(part).includes(reporter));
  // The report of a name mentions nothing but the reporter and the component.
  const components = new Set(reports.map(usesOf).filter(({ length }) => length === 2).flat());
  components.delete(reporter);
  const parts = new Set([...reports, ...[...components].flatMap((variable) => declaringParts(summary, variable))]);

  const shared = [...names.keys()].slice(importRecords.length, variableCount)
    .filter((variable) => !components.has(variable) && (flags[variable] & IS_HELPER) === 0);
  const scope = property(hot, "scope");
  const accessors = shared.map((reference) => ({ reference, code: property(scope, plan.names[reference]) }));
  return {
    components: {
      ...plan,
      parts: plan.parts.filter((part) => parts.has(part)),
      replacements: [...plan.replacements, ...accessors],
    },
    rest: { ...plan, parts: plan.parts.filter((part) => !parts.has(part)) },
    shared,
  };
}

import type { Plan } from "../linkage/plan.ts";
import type { Snapshot } from "../scopes/snapshot.ts";
import type { Settings } from "../options/settings.ts";
import type { InputMap, Printed } from "../sourcemap/types.ts";
import { applyPlan } from "./plan/apply.ts";
import { printProgram } from "./program.ts";

/** What {@link print} may be given besides a snapshot. */
export interface PrintOptions {
  /** What linking decided for the module. Without one, the module is printed as it stands. */
  readonly plan?: Plan;
  /** One for each of the plan's references. */
  readonly urls?: readonly string[];
  /** The map that came with the source, for the new map to point through. */
  readonly inputMap?: InputMap | null;
}

/** Prints a module, on its own or as a part of a chunk. */
export function print(snapshot: Snapshot, settings: Settings, options: PrintOptions = {}): Printed {
  const { plan, urls = [], inputMap } = options;
  if (plan === undefined) return printProgram(snapshot, settings, { inputMap });
  const { linked, fixedNames } = applyPlan(snapshot, settings, plan, urls);
  return printProgram(linked, settings, { fixedNames, inputMap, indent: plan.indent });
}

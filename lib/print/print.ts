import type { Plan } from "../ast/plan.ts";
import type { Snapshot } from "../ast/snapshot.ts";
import type { Settings } from "../options/settings.ts";
import type { InputMap } from "../sourcemap/input_map.ts";
import type { Printed } from "../sourcemap/types.ts";
import { printProgram } from "./program.ts";

/** What {@link print} may be given besides a snapshot. */
export interface PrintOptions {
  /** What linking decided for the module. Without one, the module is printed as it stands. */
  readonly plan?: Plan;
  /** One for each of the plan's references. */
  readonly urls?: readonly string[];
  readonly inputMap?: InputMap | null;
}

/** Prints a module, on its own or as a part of a chunk. */
export function print(snapshot: Snapshot, settings: Settings, options: PrintOptions = {}): Printed {
  return printProgram(snapshot, settings, { inputMap: options.inputMap });
}

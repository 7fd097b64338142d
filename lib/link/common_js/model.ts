import type { PlainCommonJs } from "../../linkage/summary.ts";
import type { LinkModule } from "../types.ts";

/** What linking finds out about a CommonJS module whose exports are plain assignments. */
export interface Plain {
  readonly index: number;
  readonly module: LinkModule;
  readonly shape: PlainCommonJs;
  /** The variable of each export. */
  readonly exports: ReadonlyMap<string, number>;
  /** The plain module that it forwards to, and the one at the end of all forwards, which may be itself. */
  next: Plain | null;
  owner: Plain;
  /** The records that name it, not counting those that only pass through a forward. */
  takerCount: number;
  /** For an owner: the names that are read, and whether anything else may be done with its exports. */
  readonly wanted: Set<string>;
  isOpen: boolean;
  /** Whether it becomes an ES module, and those that cannot unless it does. */
  isLifted: boolean;
  readonly dependents: Plain[];
}

/** By index in the input. */
export type Plains = ReadonlyMap<number, Plain>;

export function plainAt(plains: Plains, { resolutions }: LinkModule, record: number): Plain | undefined {
  const resolution = resolutions[record];
  return resolution.kind === "module" ? plains.get(resolution.module) : undefined;
}

/** Whether the default import of `target` is all its exports, as opposed to the one called "default". */
export function isDefaultWhole({ summary }: LinkModule, target: Plain): boolean {
  return summary.isNodeModule || target.owner.shape.markers.length === 0;
}

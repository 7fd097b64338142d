// A chunk while it is being written: what it mentions is noted, and named afterwards.
import type { OutputReference } from "../../linkage/plan.ts";
import type { Settings } from "../../options/settings.ts";
import type { Binder } from "../bind/bind.ts";
import { CHUNK_LOCAL, type Entry, type Group, type Variable } from "../model.ts";
import type { Unit } from "../shake/shake.ts";
import { type Strictness, strictnessOf } from "../order/strictness.ts";
import type { Text, Writer } from "./text.ts";
import type { Chunk } from "../types.ts";

/** What is the same for all the chunks of a unit. */
export interface Context {
  readonly unit: Unit;
  readonly binder: Binder;
  readonly settings: Settings;
  readonly write: Writer;
  entryChunk(entry: Entry): OutputReference;
}

export interface Draft extends Context {
  readonly group: Group;
  readonly strictness: Strictness;
  /** How often each variable is written. The first to be mentioned have the first choice of names. */
  readonly mentions: Map<Variable, number>;
  /** The variables that must have a certain name, and those that must start with a capital. */
  readonly pins: Map<Variable, string>;
  readonly tags: Set<Variable>;
  /** The chunk's own variables by name, and their declarations. */
  readonly locals: Map<string, Variable>;
  readonly localDeclarations: Text[];
  readonly imports: Chunk["imports"][number][];
}

export function createDraft(context: Context, group: Group): Draft {
  return {
    ...context,
    group,
    strictness: strictnessOf(group, context.settings),
    mentions: new Map(),
    pins: new Map(),
    tags: new Set(),
    locals: new Map(),
    localDeclarations: [],
    imports: [],
  };
}

export function mention({ mentions }: Draft, variable: Variable, count: number): void {
  mentions.set(variable, (mentions.get(variable) ?? 0) + count);
}

export function newLocal({ binder }: Draft, name: string): Variable {
  return { owner: binder.graph.runtime, slot: CHUNK_LOCAL, name };
}

/** The chunk's variable for `key`, which is declared at its top the first time that it is asked for. */
export function sharedLocal(draft: Draft, name: string, declare: (variable: Variable) => Text, key = name): Variable {
  let variable = draft.locals.get(key);
  if (variable === undefined) {
    draft.locals.set(key, variable = newLocal(draft, name));
    draft.localDeclarations.push(declare(variable));
  }
  return variable;
}

// Gives each chunk its steps. Modules run where they stand wherever that is the order of the source, and are wrapped
// only for an entry whose order would otherwise change: by shared chunks, which run first, or by a top-level await.
import { dependenciesOf } from "./groups.ts";
import { asksFromSharedChunk } from "../write/import_meta.ts";
import { type Entry, type Group, isGroup, isPassive, type Kept, type Module, type Step } from "../model.ts";
import type { Unit } from "../shake/shake.ts";
import { depthFirst } from "../../algorithms/traverse.ts";

/** Wrapping for one entry can spoil the order of another. After this many tries, all entries are given up on. */
const MOST_TRIES = 4;

/** The steps that run an entry's modules in the order of the source. */
function traceOf(own: Group): Step[] {
  const root = own.entry!.kept;
  const steps: Step[] = [];
  depthFirst(root, {
    next: ({ needs }) => needs,
    finish(kept) {
      if (kept.group !== null && !kept.isWrapped) steps.push({ kind: "run", kept, group: kept.group });
    },
    edge(from, kept) {
      if (kept.group === null) steps.push({ kind: "import", kept, group: from.group! });
      else if (kept.isWrapped && !from.isWrapped) steps.push({ kind: "call", kept, group: from.group! });
    },
  });
  if (root.isWrapped) steps.push({ kind: "call", kept: root, group: own });
  return steps;
}

function isObservable({ kind, kept }: Step): boolean {
  return kind === "run" ? kept.isSensitive : kind === "call" && kept.isAnchored;
}

/** Gives each group its share of the trace of its first entry. A passive one has its steps already. */
function shareOut(groups: readonly Group[], traces: ReadonlyMap<Group, readonly Step[]>): void {
  const seen = new Map(groups.map((group) => [group, new Set<Kept>()]));
  for (const group of groups) if (!isPassive(group)) group.steps = [];
  for (const [{ entry }, trace] of traces) {
    for (const step of trace) {
      const done = seen.get(step.group)!;
      if (step.group.firstEntry !== entry || isPassive(step.group) || done.has(step.kept)) continue;
      done.add(step.kept);
      step.group.steps.push(step);
    }
  }
}

/** An entry imports each chunk that can be observed in the order of its trace. */
function importsOf(group: Group, trace: readonly Step[]): (Group | Module)[] {
  const imports = new Set<Group | Module>();
  for (const step of trace) {
    if (isObservable(step)) imports.add(step.group);
    else if (step.kind === "import" && step.group === group) imports.add(step.kept.module);
  }
  const add = (dependency: Kept) => {
    if (dependency.group !== group) imports.add(dependency.group ?? dependency.module);
  };
  for (const member of group.members) dependenciesOf(member).forEach(add);
  if (group.entry !== null) imports.add(group.entry.kept.group!);
  imports.delete(group);
  return [...imports];
}

function keepsOrder(own: Group, trace: readonly Step[]): boolean {
  const actual = new Set<Kept>();
  depthFirst(own, {
    next: ({ imports }) => imports.filter(isGroup),
    finish({ steps }) {
      for (const step of steps) if (isObservable(step)) actual.add(step.kept);
    },
  });
  const expected = [...new Set(trace.filter(isObservable).map(({ kept }) => kept))];
  return [...actual].every((kept, index) => kept === expected[index]);
}

/** An `await` that stands in a chunk holds up all that follows, which is right only if all that follows needs it. */
function keepsTiming({ kept: root }: Entry, trace: readonly Step[]): boolean {
  let awaited: Kept | null = null;
  const called = new Set<Kept>();
  for (const { kind, kept } of trace) {
    if (!kept.isAnchored || called.has(kept)) continue;
    if (kind === "call") called.add(kept);
    if (kind === "call" && kept.isAsync && kept !== root) return false;
    if (awaited !== null && (kind !== "run" || !kept.needs.includes(awaited))) return false;
    if (awaited !== null || kept.module.summary.hasTopLevelAwait) awaited = kept;
  }
  return true;
}

/** Wraps the entry's shared modules. If it waits, all that comes after the first shared or waiting one is wrapped. */
function wrapForOrder(own: Group): void {
  const root = own.entry!.kept;
  let wrapsTheRest = false;
  depthFirst(root, {
    next: ({ needs }) => needs,
    finish(kept) {
      if (!kept.isAnchored) return;
      wrapsTheRest ||= root.isAsync && (kept.isAsync || kept.isWrapped || kept.group !== own);
      kept.isWrapped ||= wrapsTheRest || kept.group !== own;
    },
  });
}

/** Sets each group's `steps` and `imports`, and wraps the modules that this takes. */
export function schedule({ binder: { graph: { settings } } }: Unit, groups: readonly Group[]): void {
  const entryGroups = groups.filter(({ entry }) => entry !== null);
  entryGroups.filter(asksFromSharedChunk).forEach(wrapForOrder);
  // A script that another one loads cannot wait where it stands.
  if (settings.splitting && settings.format !== "esm") {
    entryGroups.filter(({ entry }) => entry!.kept.isAsync).forEach(wrapForOrder);
  }
  let open = entryGroups;
  for (let tries = 1;; tries++) {
    const traces = new Map(entryGroups.map((group) => [group, traceOf(group)]));
    shareOut(groups, traces);
    for (const group of groups) group.imports = importsOf(group, traces.get(group) ?? []);
    const isRight = (group: Group) =>
      (groups.length === 1 || keepsOrder(group, traces.get(group)!)) &&
      (!group.entry!.kept.isAsync || keepsTiming(group.entry!, traces.get(group)!));
    const wrong = new Set(open.filter((group) => !isRight(group)));
    if (wrong.size === 0) return;
    for (const group of tries < MOST_TRIES ? wrong : open) wrapForOrder(group);
    open = tries < MOST_TRIES ? open.filter((group) => !wrong.has(group)) : [];
  }
}

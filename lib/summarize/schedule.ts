// The stack of the walk in `visit.ts`: what is still to be visited, in which context, and behind which guards.
import { childAt, childKeysOf, isList } from "../ast/child_keys.ts";
import type { Node } from "../ast/nodes.ts";
import type { Test } from "../linkage/guards.ts";
import { mayMention } from "../semantics/mentions.ts";
import type { GuardFinder } from "./guards.ts";
import type { Uses } from "./uses.ts";

/** Code that runs only if the tests pass: `nodes` from `from` on. */
export interface Guarded {
  readonly type: "Guarded";
  readonly tests: readonly Test[];
  readonly nodes: readonly Node[];
  readonly from: number;
}

export interface Walk {
  readonly uses: Uses;
  readonly hasImports: boolean;
  readonly guards: GuardFinder | null;
  /** What is still to be visited, last first. A number is the context from there on, or if negative closes guards. */
  readonly stack: (Node | Guarded | number | null)[];
  context: number;
}

export function schedule({ stack }: Walk, nodes: readonly (Node | null)[]): void {
  for (let index = nodes.length - 1; index >= 0; index--) stack.push(nodes[index]);
}

export function scheduleChildren(walk: Walk, node: Node): void {
  const keys = childKeysOf(node);
  for (let index = keys.length - 1; index >= 0; index--) {
    const child = childAt(node, keys[index]);
    if (isList(child)) schedule(walk, child);
    else walk.stack.push(child);
  }
}

/** Schedules code that runs only if `test` is truthy, or falsy, or with null nullish. */
export function scheduleBranch({ stack, guards }: Walk, node: Node | null, test: Node, wanted: boolean | null): void {
  const tests = node === null || guards === null ? null : guards.testsOf(test, wanted);
  stack.push(tests === null ? node : { type: "Guarded", tests, nodes: [node!], from: 0 });
}

/** Schedules the statements of a block from `from` on. Those after `if (a) return;` run only if `a` is falsy. */
export function scheduleBlock({ stack, guards }: Walk, nodes: readonly Node[], from: number): void {
  let end = from;
  let tests: Test[] | null = null;
  while (tests === null && end < nodes.length - 1) tests = guards!.testsAfter(nodes[end++]);
  if (tests === null) end = nodes.length;
  else stack.push({ type: "Guarded", tests, nodes, from: end });
  while (end > from) stack.push(nodes[--end]);
}

export function enterGuarded(walk: Walk, { tests, nodes, from }: Guarded): void {
  // A function can be called from above its place.
  const functions = nodes.slice(from).flatMap((node) => node.type === "FunctionDeclaration" ? [node.id!] : []);
  const isHoisted = functions.length > 0 && mayMention(nodes.slice(0, from), functions, walk.uses.outline.table);
  const count = isHoisted ? 0 : walk.guards!.open(tests);
  if (count > 0) {
    walk.stack.push(-count);
    scheduleBlock(walk, nodes, from);
  } else schedule(walk, nodes.slice(from));
}

/** What is scheduled next is visited in `context`. */
export function enter(walk: Walk, context: number): void {
  if (context !== walk.context) walk.stack.push(walk.context);
  walk.context = context;
}

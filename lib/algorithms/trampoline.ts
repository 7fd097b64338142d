import { DEEPEST_NESTING } from "../diagnostics/limits.ts";

/**
 * A computation that reads as if it recursed, and runs on the heap. Where it would call itself it yields the
 * inner task and gets the result back: `const type = (yield parseType()) as Type`. `yield*` uses the call stack,
 * so keep it for calls that cannot lead back to their caller.
 */
export type Task<Result> = Generator<Task<unknown>, Result, unknown>;

/**
 * Runs a task and all that it yields. An exception ends the whole run: outer tasks cannot catch it. `onTooDeep` is
 * called when more tasks wait than input may nest.
 */
export function run<Result>(task: Task<Result>, onTooDeep?: () => never): Result {
  const waiting: Task<unknown>[] = [];
  let current: Task<unknown> = task;
  let value: unknown;
  while (true) {
    const step = current.next(value);
    if (!step.done) {
      if (waiting.push(current) > DEEPEST_NESTING) onTooDeep?.();
      current = step.value;
      value = undefined;
    } else if (waiting.length > 0) {
      current = waiting.pop()!;
      value = step.value;
    } else {
      return step.value as Result;
    }
  }
}

// One build serves both `build` and `buildSync`: its steps are generators that yield only when they must wait.

export type Awaitable<Value> = Value | Promise<Value>;

/** Work that may have to wait for a plugin or a thread. Call other steps with `yield*`. */
export type Steps<Result> = Generator<Promise<unknown>, Result, unknown>;

export function* wait<Value>(value: Awaitable<Value>): Steps<Value> {
  return value instanceof Promise ? (yield value) as Value : value;
}

async function finishLater<Result>(steps: Steps<Result>, first: Promise<unknown>): Promise<Result> {
  let step: IteratorResult<Promise<unknown>, Result> = { done: false, value: first };
  while (!step.done) step = await step.value.then((value) => steps.next(value), (thrown) => steps.throw(thrown));
  return step.value;
}

/** Runs steps. The result is a promise only if one of them had to wait. */
export function start<Result>(steps: Steps<Result>): Awaitable<Result> {
  const step = steps.next();
  return step.done ? step.value : finishLater(steps, step.value);
}

/** Runs steps that never wait. */
export function finish<Result>(steps: Steps<Result>): Result {
  return steps.next().value as Result;
}

export function all<Value>(values: readonly Awaitable<Value>[]): Awaitable<Value[]> {
  return values.some((value) => value instanceof Promise) ? Promise.all(values) : values as Value[];
}

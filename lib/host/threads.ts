// Node's modules are loaded at their first use, since most builds are too small for threads.
import type NodeProcess from "node:process";
import type { Worker } from "node:worker_threads";
import { environmentVariable } from "./terminal.ts";

declare const process: typeof NodeProcess;

export function workerClass(): typeof Worker {
  return process.getBuiltinModule("node:worker_threads").Worker;
}

/** The number of threads that `BUNDLER_THREADS` asks for, if it is set. */
export function requestedThreads(): number | undefined {
  const count = Number(environmentVariable("BUNDLER_THREADS"));
  return Number.isInteger(count) && count > 0 ? count : undefined;
}

export function coreCount(): number {
  // Under Deno, loading Node's module takes some 30 ms. Node 20 has no `navigator`.
  return globalThis.navigator?.hardwareConcurrency ?? process.getBuiltinModule("node:os").availableParallelism();
}

/** Calls `callback` once the messages that have arrived are handled. */
export function onNextTurn(callback: () => void): void {
  // Deno runs one `setImmediate` after another for a second on end before it looks for messages.
  setTimeout(callback, 0);
}

/** Deno searches each message for ports, through every field and every byte of an array, but not inside a `Map`. */
type Envelope<Contents> = Map<0, Contents>;

function envelopeOf<Contents>(contents: Contents): Envelope<Contents> {
  return new Map([[0, contents]]);
}

/** In a worker: says that it is ready, then answers each request in turn. */
export function answerParent<Request, Reply>(answer: (request: Request) => Promise<Reply>): void {
  const port = process.getBuiltinModule("node:worker_threads").parentPort!;
  let turn = Promise.resolve();
  port.on("message", (request: Envelope<Request>) => {
    // An exception rejects this for good, which ends the worker, and the parent hears of that.
    turn = turn.then(async () => port.postMessage(envelopeOf(await answer(request.get(0)!))));
  });
  port.postMessage(envelopeOf("ready"));
}

/** A worker that answers requests in order. It keeps the process alive only while somebody waits for it. */
export class Thread<Request, Reply> {
  /** Resolves to whether the worker started. */
  readonly started: Promise<boolean>;
  readonly #worker: Worker;
  readonly #waiting: { resolve(reply: Reply): void; reject(cause: Error): void }[] = [];
  #failure: Error | null = null;

  constructor(worker: Worker) {
    this.#worker = worker;
    this.started = this.#nextReply().then(() => true, () => false);
    worker.on("message", (reply: Envelope<Reply>) => {
      this.#waiting.shift()?.resolve(reply.get(0)!);
      if (this.#waiting.length === 0) worker.unref();
    });
    worker.on("error", (cause: Error) => this.#fail(cause));
    worker.on("exit", (code: number) => this.#fail(new Error(`it exited with code ${code}`)));
  }

  /** The number of requests that have no answer yet. */
  get load(): number {
    return this.#waiting.length;
  }

  ask(request: Request): Promise<Reply> {
    if (this.#failure !== null) return Promise.reject(this.#failure);
    this.#worker.ref();
    this.#worker.postMessage(envelopeOf(request));
    return this.#nextReply();
  }

  stop(): void {
    this.#fail(new Error("it was stopped"));
    this.#worker.unref();
    this.#worker.terminate();
  }

  #nextReply(): Promise<Reply> {
    return new Promise((resolve, reject) => this.#waiting.push({ resolve, reject }));
  }

  #fail(cause: Error): void {
    this.#failure ??= cause;
    for (const { reject } of this.#waiting.splice(0)) reject(cause);
  }
}

// Shares modules between this thread and workers. Which thread gets a module has no effect on its object.
import type { Snapshot } from "../../scopes/snapshot.ts";
import { error, Refusal } from "../../diagnostics/messages.ts";
import { HEAP } from "../../host/heap.ts";
import { coreCount, onNextTurn, requestedThreads } from "../../host/threads.ts";
import { type Extra, type Extras, extrasFor, loadExtras } from "../../pipeline/extras.ts";
import { checkHeap } from "../../pipeline/heap_guard.ts";
import type { CompileJob, ModuleObject } from "../../pipeline/object_types.ts";
import type { Awaitable } from "../../algorithms/steps.ts";
import { type CompilerThread, startWorker } from "./start_worker.ts";

/** A worker starts cold, so each must have this much source waiting for it to be a gain. */
const BYTES_FOR_A_WORKER = 2 << 20;
/** The engine optimises code and collects garbage on a spare core, so the worker that takes the last must earn more. */
const BYTES_FOR_THE_LAST_CORE = 64 << 20;
/** The source in one message to a worker, and in one turn of this thread. */
const BYTES_IN_A_BATCH = 96 << 10;
/** A worker has further batches at hand, so that it does not idle while this thread is busy. */
const BATCHES_IN_FLIGHT = 4;

/**
 * Without workers, a module of this size waits for the smaller ones. Its tree lives long, and would otherwise keep the
 * collector busy while theirs should be dying young. That saves an application about 8%.
 */
const BYTES_IN_A_LARGE_MODULE = 64 << 10;

interface Waiting {
  readonly job: CompileJob;
  resolve(object: ModuleObject): void;
  reject(cause: unknown): void;
}

export class Pool {
  /** Whether a worker has crashed. */
  isBroken = false;
  /** Those that this thread has loaded. */
  extras: Extras;
  readonly #loading = new Map<Extra, Promise<void>>();
  readonly #isSynchronous: boolean;
  /** With a requested number of threads, workers start however small the build is. */
  readonly #requested = requestedThreads();
  readonly #started: (CompilerThread | null)[] = [];
  readonly #ready: CompilerThread[] = [];
  #queue: Waiting[] = [];
  #large: Waiting[] = [];
  #taken = 0;
  #queuedBytes = 0;
  #isScheduled = false;
  #cores: number | undefined;

  constructor(isSynchronous: boolean, extras: Extras) {
    this.#isSynchronous = isSynchronous;
    this.extras = extras;
  }

  /** Loads these extras on this thread. */
  load(wanted: readonly Extra[]): Awaitable<void> {
    const missing = wanted.filter((name) => this.extras[name] === undefined);
    if (missing.length === 0) return;
    const unasked = missing.filter((name) => !this.#loading.has(name));
    const loading = loadExtras(this.extras, unasked)?.then((loaded) => {
      this.extras = { ...this.extras, ...loaded };
    });
    for (const name of unasked) this.#loading.set(name, loading!);
    return Promise.all(missing.map((name) => this.#loading.get(name))).then(() => {});
  }

  /** The compiler is loaded only now, since a run may find all its objects in the cache. A tree stays on this thread. */
  compile(job: CompileJob, parsed?: Snapshot): Awaitable<ModuleObject> {
    const loading = this.load(["compileObject", ...extrasFor(job.settings)]);
    return loading instanceof Promise ? loading.then(() => this.#accept(job, parsed)) : this.#accept(job, parsed);
  }

  stop(): void {
    for (const thread of this.#started) thread?.stop();
  }

  #accept(job: CompileJob, parsed: Snapshot | undefined): Awaitable<ModuleObject> {
    if (this.#isSynchronous || parsed !== undefined) return this.#compileHere(job, parsed);
    return new Promise((resolve, reject) => {
      const waits = job.contents.length >= BYTES_IN_A_LARGE_MODULE && this.#started.length === 0;
      if (!waits) this.#enqueue({ job, resolve, reject });
      else if (this.#large.push({ job, resolve, reject }) === 1) onNextTurn(() => this.#releaseLarge());
    });
  }

  #enqueue(waiting: Waiting): void {
    this.#queue.push(waiting);
    this.#queuedBytes += waiting.job.contents.length;
    if (this.#wantsAnotherWorker()) this.#addWorker();
    this.#schedule();
  }

  #releaseLarge(): void {
    for (const waiting of this.#large.splice(0)) this.#enqueue(waiting);
  }

  #compileHere(job: CompileJob, parsed?: Snapshot): ModuleObject {
    if (parsed === undefined) checkHeap(job, job.settings, HEAP);
    return this.extras.compileObject!(job, this.extras, parsed);
  }

  #wantsAnotherWorker(): boolean {
    const threads = this.#started.length + 1;
    if (this.#requested !== undefined) return threads < this.#requested;
    if (this.#queuedBytes <= BYTES_FOR_A_WORKER * threads || this.#queue.length - this.#taken <= threads) return false;
    const spareCores = (this.#cores ??= coreCount()) - threads;
    return spareCores > 1 || (spareCores === 1 && this.#queuedBytes >= BYTES_FOR_THE_LAST_CORE);
  }

  #addWorker(): void {
    const thread = startWorker();
    this.#started.push(thread);
    thread?.started.then((hasStarted) => hasStarted && this.#ready.push(thread));
  }

  #schedule(): void {
    if (this.#isScheduled || this.#taken === this.#queue.length) return;
    this.#isScheduled = true;
    // Without workers there are no messages to make way for.
    const later = this.#started.length > 0 ? onNextTurn : queueMicrotask;
    later(() => {
      this.#isScheduled = false;
      // First, so that the timer is due by the time that the work is done.
      this.#schedule();
      this.#work();
    });
  }

  #work(): void {
    const own = this.#takeBatch();
    for (const thread of this.#ready) {
      while (thread.load < BATCHES_IN_FLIGHT && this.#taken < this.#queue.length) this.#send(thread, this.#takeBatch());
    }
    for (const { job, resolve, reject } of own) {
      try {
        resolve(this.#compileHere(job));
      } catch (thrown) {
        reject(thrown);
      }
    }
  }

  #takeBatch(): Waiting[] {
    const batch: Waiting[] = [];
    const limit = this.#queuedBytes - BYTES_IN_A_BATCH;
    while (this.#taken < this.#queue.length && this.#queuedBytes > limit) {
      const waiting = this.#queue[this.#taken++];
      this.#queuedBytes -= waiting.job.contents.length;
      batch.push(waiting);
    }
    if (this.#taken === this.#queue.length) {
      this.#queue = [];
      this.#taken = 0;
    }
    return batch;
  }

  #send(thread: CompilerThread, batch: readonly Waiting[]): void {
    thread.ask(batch.map(({ job }) => job)).then(
      (objects) => batch.forEach(({ resolve }, index) => resolve(objects[index])),
      (cause: Error) => {
        this.isBroken = true;
        const refusal = new Refusal([{ ...error(`A worker thread crashed: ${cause.message}`), detail: cause }]);
        for (const { reject } of batch) reject(refusal);
      },
    );
  }
}

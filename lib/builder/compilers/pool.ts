// Shares modules between this thread and workers. Which thread gets a module has no effect on the output.
import type { Snapshot } from "../../scopes/snapshot.ts";
import { error, Refusal } from "../../diagnostics/messages.ts";
import { HEAP } from "../../host/heap.ts";
import { coreCount, onNextTurn, requestedThreads } from "../../host/threads.ts";
import type { Extra, Extras } from "../../pipeline/extras.ts";
import { checkHeap } from "../../pipeline/heap_guard.ts";
import type { Awaitable } from "../../algorithms/steps.ts";
import { Compiler } from "./compiler.ts";
import { type CompilerThread, startWorker } from "./start_worker.ts";
import type { CompiledScript, CompileJob, PrintedScript, PrintJob, Reply, Request } from "./types.ts";

/** A worker starts cold, so each must have this much source waiting for it to be a gain. */
const BYTES_FOR_A_WORKER = 2 << 20;
/** The engine optimises code and collects garbage on a spare core, so the worker that takes the last must earn more. */
const BYTES_FOR_THE_LAST_CORE = 64 << 20;
/** The source in one message to a worker, and in one turn of this thread. */
const BYTES_IN_A_BATCH = 96 << 10;
/** A worker has further batches at hand, so that it does not idle while this thread is busy. */
const BATCHES_IN_FLIGHT = 4;

interface Waiting {
  readonly job: CompileJob;
  resolve(compiled: CompiledScript): void;
  reject(cause: unknown): void;
}

export class Pool {
  /** Whether a worker has crashed, and taken trees with it. */
  isBroken = false;
  readonly #local: Compiler;
  /** The extras that have been asked for. Every worker loads them too. */
  readonly #wanted = new Set<Extra>();
  readonly #isSynchronous: boolean;
  /** With a requested number of threads, workers start however small the build is. */
  readonly #requested = requestedThreads();
  readonly #started: (CompilerThread | null)[] = [];
  readonly #ready: CompilerThread[] = [];
  readonly #owners = new Map<number, CompilerThread>();
  #queue: Waiting[] = [];
  #taken = 0;
  #queuedBytes = 0;
  #isScheduled = false;
  #cores: number | undefined;

  constructor(isSynchronous: boolean, extras: Extras) {
    this.#isSynchronous = isSynchronous;
    this.#local = new Compiler(extras);
  }

  /** Those that this thread has loaded. */
  get extras(): Extras {
    return this.#local.extras;
  }

  /** Has every thread load these extras before any later job. */
  load(wanted: readonly Extra[]): Awaitable<void> {
    const added = wanted.filter((name) => !this.#wanted.has(name));
    for (const name of added) this.#wanted.add(name);
    if (added.length > 0) { for (const thread of this.#ready) this.#loadOn(thread); }
    return this.#local.load(wanted) ?? undefined;
  }

  compileHere(job: CompileJob, parsed?: Snapshot): CompiledScript {
    return this.#local.compile(job, parsed);
  }

  compile(job: CompileJob): Awaitable<CompiledScript> {
    if (this.#isSynchronous) return this.compileHere(job);
    return new Promise((resolve, reject) => {
      this.#queue.push({ job, resolve, reject });
      this.#queuedBytes += job.contents.length;
      if (this.#wantsAnotherWorker()) this.#addWorker();
      this.#schedule();
    });
  }

  /** Gives the results in the order of `jobs`. */
  print(jobs: readonly PrintJob[]): Awaitable<PrintedScript[]> {
    const results: PrintedScript[] = new Array(jobs.length);
    const placesOf = (owner: CompilerThread | undefined): number[] =>
      jobs.flatMap((job, place) => this.#owners.get(job.id) === owner ? place : []);
    const remote = this.#ready.flatMap((thread) => {
      const places = placesOf(thread);
      if (places.length === 0) return [];
      const reply = this.#ask(thread, { kind: "print", jobs: places.map((place) => jobs[place]) });
      return reply.then((printed) =>
        places.forEach((place, index) => results[place] = printed[index] as PrintedScript)
      );
    });
    for (const place of placesOf(undefined)) results[place] = this.#local.print(jobs[place]);
    return remote.length === 0 ? results : Promise.all(remote).then(() => results);
  }

  release(ids: readonly number[]): void {
    for (const thread of this.#ready) {
      const owned = ids.filter((id) => this.#owners.get(id) === thread);
      // A crash here is reported by the next build that needs the worker.
      if (owned.length > 0) thread.ask({ kind: "release", ids: owned }).catch(() => {});
    }
    for (const id of ids) if (!this.#owners.delete(id)) this.#local.release(id);
  }

  stop(): void {
    for (const thread of this.#started) thread?.stop();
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
    thread?.started.then((hasStarted) => {
      if (!hasStarted) return;
      this.#loadOn(thread);
      this.#ready.push(thread);
    });
  }

  #loadOn(thread: CompilerThread): void {
    // A crash here is reported with the worker's next job.
    thread.ask({ kind: "load", extras: [...this.#wanted].filter((name) => name !== "css") }).catch(() => {});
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
        // Again, since the trees of other modules have filled the heap while this one waited.
        checkHeap(job, job.settings, HEAP);
        resolve(this.compileHere(job));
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
    for (const { job } of batch) this.#owners.set(job.id, thread);
    this.#ask(thread, { kind: "compile", jobs: batch.map(({ job }) => job) }).then(
      (reply) => batch.forEach(({ resolve }, index) => resolve(reply[index] as CompiledScript)),
      (cause) => batch.forEach(({ reject }) => reject(cause)),
    );
  }

  #ask(thread: CompilerThread, request: Request): Promise<Reply> {
    return thread.ask(request).catch((cause: Error) => {
      this.isBroken = true;
      throw new Refusal([{ ...error(`A worker thread crashed: ${cause.message}`), detail: cause }]);
    });
  }
}

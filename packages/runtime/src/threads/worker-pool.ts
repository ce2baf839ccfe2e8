import type { Budget } from '../budget.js';
import { coreCount } from './core-count.js';
import { PooledThread } from './pooled-thread.js';
import { type FromWorker, sharedClock } from './protocol.js';
import type { WorkerScript } from './thread.js';

/** A longer delay would fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

export interface JobOptions<Note> {
  /** The job gets a budget with the time and the work that this one has left. Default: no limit. */
  budget?: Budget;
  /** Gets what the job posts while it runs. */
  onNote?: (note: Note) => void;
  /** Objects in the job that move to the worker, such as message ports. */
  transfer?: object[];
}

/** A job that a worker has been given, or that waits for one. */
export interface RunningJob<Result, Note = never> {
  /**
   * Rejects if the worker does not start, the job throws, or the thread dies. Handling that is optional.
   * It is undefined if the job was stopped, or its time ran out, while it waited.
   */
  readonly result: Promise<Result | undefined>;
  /** False while it waits for other calls to free a worker, and once it has ended. */
  readonly hasWorker: boolean;
  post(note: Note): void;
  /** Ends the job's budget. From now on the job does not keep the process alive. */
  stop(): void;
  /** Ends the thread at once, for a job that cannot stop by itself. It must not share an `Incumbent`. */
  terminate(): void;
}

/**
 * Worker threads that run one job at a time each, from a script that calls `serveJobs`. A thread stays for a while
 * after a job, so that the next call finds its code compiled. Idle threads never keep a process alive.
 * Jobs with the same `budget`, or with none, are one call. The pool grows to one thread for each core but the caller's, or for each
 * job of the largest call; further jobs wait in line.
 */
export class WorkerPool<Job, Result = void, Note = never> {
  private readonly threads = new Set<PooledThread>();
  /** Those that have not ended, oldest first. */
  private readonly jobs = new Set<PooledJob<Result, Note>>();
  private spareCores?: number;

  constructor(private readonly script: WorkerScript) {}

  /** How many threads could take a job without starting first. */
  get idleCount(): number {
    return [...this.threads].filter((thread) => thread.isIdle).length;
  }

  /** Starts threads until there are `count`, so that they load while the caller does something else. Resolves once they have loaded or failed. */
  async warm(count: number): Promise<void> {
    while (this.threads.size < count) this.addThread();
    const loading = [...this.threads].map((thread) => thread.loaded());
    this.dispatch();
    await Promise.all(loading);
  }

  run(job: Job, options: JobOptions<Note> = {}): RunningJob<Result, Note> {
    const pooled: PooledJob<Result, Note> = new PooledJob(job, options, (hasEnded) => {
      if (hasEnded) this.jobs.delete(pooled);
      this.dispatch();
    });
    this.jobs.add(pooled);
    this.dispatch();
    return pooled;
  }

  private addThread(): PooledThread {
    const thread: PooledThread = new PooledThread(this.script, () => this.threads.delete(thread));
    this.threads.add(thread);
    return thread;
  }

  private dispatch(): void {
    const callSizes = new Map<Budget | undefined, number>();
    for (const { options, isStopped } of this.jobs) {
      if (!isStopped) callSizes.set(options.budget, (callSizes.get(options.budget) ?? 0) + 1);
    }
    const limit = Math.max(this.spareCores ?? 0, ...callSizes.values());
    let someWait = false;
    for (const job of this.jobs) {
      if (job.thread) continue;
      // Always the first, so that under light traffic the others stay idle, and end.
      const idle = [...this.threads].find((thread) => thread.isIdle);
      if (!idle && this.threads.size >= limit) {
        someWait = true;
        break;
      }
      job.start(idle ?? this.addThread());
    }
    for (const job of this.jobs) job.thread?.hold(someWait || !job.isStopped);
    if (someWait && this.spareCores === undefined) void this.countCores();
  }

  private async countCores(): Promise<void> {
    this.spareCores = 0;
    this.spareCores = (await coreCount()) - 1;
    this.dispatch();
  }
}

class PooledJob<Result, Note> implements RunningJob<Result, Note> {
  readonly result: Promise<Result | undefined>;
  thread?: PooledThread;
  isStopped = false;
  private settle?: { resolve(result?: Result): void; reject(error: Error): void };
  private readonly stopFlag =
    typeof SharedArrayBuffer === 'undefined' ? undefined : new Int32Array(new SharedArrayBuffer(4));
  /** What was posted while it waited. */
  private readonly notes: Note[] = [];
  private readonly expiry?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly job: unknown,
    readonly options: JobOptions<Note>,
    private readonly onChange: (hasEnded: boolean) => void,
  ) {
    this.result = new Promise((resolve, reject) => (this.settle = { resolve, reject }));
    this.result.catch(() => {});
    const milliseconds = 1000 * (options.budget?.remaining.seconds ?? Infinity);
    if (milliseconds < LONGEST_TIMER) this.expiry = setTimeout(() => this.stop(), Math.max(milliseconds, 0));
  }

  get hasWorker(): boolean {
    return this.thread !== undefined;
  }

  start(thread: PooledThread): void {
    const { budget, transfer } = this.options;
    const { seconds, work } = budget?.remaining ?? { seconds: Infinity, work: Infinity };
    const limits = { deadline: sharedClock() + 1000 * seconds, work, stop: this.stopFlag };
    clearTimeout(this.expiry);
    this.thread = thread;
    thread.engage((message) => this.receive(message));
    thread.post({ job: this.job, limits }, transfer);
    for (const note of this.notes.splice(0)) this.post(note);
  }

  post(note: Note): void {
    if (this.thread) this.thread.post({ note });
    else if (this.settle) this.notes.push(note);
  }

  stop(): void {
    this.isStopped = true;
    if (this.stopFlag) Atomics.store(this.stopFlag, 0, 1);
    if (this.thread) this.onChange(false);
    else this.receive({ result: undefined });
  }

  terminate(): void {
    if (this.thread) this.thread.end('it was terminated');
    else this.stop();
  }

  private receive(message: FromWorker): void {
    if ('note' in message) return this.options.onNote?.(message.note as Note);
    if ('result' in message) this.settle?.resolve(message.result as Result);
    else this.settle?.reject(new Error(message.failure));
    clearTimeout(this.expiry);
    this.thread = this.settle = undefined;
    this.onChange(true);
  }
}

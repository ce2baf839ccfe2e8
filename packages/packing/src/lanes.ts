import { coreCount, type RunningJob, type Task, WorkerPool } from '@anticlique/runtime';
import { type Job, merge, type Note, planOf, takeNews } from './jobs.js';
import { Shape } from './model/split.js';
import type { Part, Parts } from './parts.js';
import type { Run } from './run.js';
import type { Pass } from './search/search.js';
import { TUNING } from './tuning.js';

/** This file sits beside the worker's, in the source as in every bundle. */
const pool = /* @__PURE__ */ new WorkerPool<Job, string[], Note>({
  file: 'packing-worker.js',
  beside: import.meta.url,
  inBrowser: () => new Worker(new URL('./packing-worker.js', import.meta.url), { type: 'module' }),
});

/** The calling thread's side of the workers. They start once the search has proved long enough to pay for them. */
export class Lanes {
  private jobs?: RunningJob<string[], Note>[];
  private owners = new Int32Array(0);
  /** The lanes that are searching, and how many have yet to begin or fail. */
  private readonly working = new Set<number>();
  private starting = 0;
  /** The work at which to start the workers, and then to tell them the news. */
  private dueAt: number;

  constructor(
    private readonly parts: Parts,
    private readonly run: Run,
  ) {
    const items = this.searched().reduce((sum, part) => sum + part.items.length, 0);
    const mayStart =
      run.driver.canWait && run.options.threads !== 1 && items > 0 && typeof SharedArrayBuffer !== 'undefined';
    this.dueAt = !mayStart
      ? Infinity
      : items < TUNING.itemsForWorkers
        ? run.budget.spent + TUNING.workBeforeWorkers
        : 0;
  }

  get isDue(): boolean {
    return this.run.budget.spent >= this.dueAt;
  }

  get areBusy(): boolean {
    return this.starting + this.working.size > 0 && this.searched().length > 0;
  }

  /** Workers that have not begun are relied on for the first round, which leaves time to do without them. */
  plan(level: number): Pass {
    const { owners, working } = this;
    const isTrusting = level < 2 && this.starting > 0;
    const isOwn = ({ index }: Part): boolean => !owners[index] || !(isTrusting || working.has(owners[index]));
    return planOf(this.parts, isOwn, level, isTrusting ? TUNING.trustingShare : 1);
  }

  *exchange(): Task {
    if (!this.isDue) return;
    const { parts, run } = this;
    if (!this.jobs) this.start(run.options.threads ?? (yield* run.awaited(coreCount())));
    else if (parts.news.size > 0) {
      const note = takeNews(parts);
      for (const job of this.jobs) job.post(note);
    }
    this.dueAt = this.jobs?.length ? run.budget.spent + TUNING.workPerExchange : Infinity;
  }

  stop(): void {
    for (const job of this.jobs ?? []) job.stop();
  }

  private searched(): Part[] {
    return this.parts.all.filter((part) => part.shape === Shape.general && !part.closed);
  }

  private start(threads: number): void {
    const { parts, run } = this;
    const { problem, layout, chosen } = parts;
    const searched = this.searched().sort((a, b) => b.items.length - a.items.length);
    const seconds = run.budget.remaining.seconds - (pool.idleCount > 0 ? 0 : TUNING.workerStartSeconds);
    const count = seconds > TUNING.leastWorkerSeconds ? Math.min(threads, TUNING.lanesPerPart * searched.length) : 1;
    const owners = (this.owners = new Int32Array(parts.all.length));
    searched.forEach((part, rank) => (owners[part.index] = rank % count));
    const bounds = parts.all.map(({ bound }) => bound);
    parts.news.clear();
    this.jobs = [];
    for (let lane = 1; lane < count; lane++) {
      this.jobs.push(this.launch({ problem, layout, chosen, bounds, owners, lane, seed: run.seed }));
    }
  }

  private launch(job: Job): RunningJob<string[], Note> {
    const { run, working } = this;
    const onNote = (note: Note): void => {
      if (note.length > 0) return merge(note, this.parts);
      working.add(job.lane);
      this.starting--;
      run.threads++;
    };
    const running = pool.run(job, { budget: run.budget, onNote });
    this.starting++;
    // The other threads' answer is still valid without this one, so a failure is only a warning.
    void running.result
      .catch((error: Error) => [`a worker failed: ${error.message}`])
      .then((warnings = []) => {
        for (const warning of warnings) run.warnings.add(warning);
        if (!working.delete(job.lane)) this.starting--;
      });
    return running;
  }
}

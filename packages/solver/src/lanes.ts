import { laneMemory } from '@anticlique/exact';
import type { RunningJob } from '@anticlique/runtime';
import { type Note, pool } from './jobs.js';
import { type Assignment, Lane } from './lane.js';
import { CHORES } from './peeling.js';
import { clockOf, type Run, type Stage } from './run.js';
import { TUNING } from './tuning.js';

/** The lanes of one run: the calling thread's, and one on each worker once those are due. */
export class Lanes {
  readonly own: Lane;
  private readonly assignments: Assignment[] = [];
  private jobs?: RunningJob<void, Note>[];
  /** Searching waits until these seconds are used at least, for a step that may well end the run. */
  notBefore = 0;
  /** Whether it does not wait at all. */
  isUrgent = false;

  constructor(
    private readonly run: Run,
    private readonly count = run.threads,
  ) {
    this.own = new Lane(0, run.budget);
  }

  /** Whether some worker is searching, or about to. */
  get hasWorkers(): boolean {
    return this.jobs?.some((job) => job.hasWorker) ?? false;
  }

  /** Seconds until searching begins beside the stages that may prove an easy graph. */
  get secondsToSearch(): number {
    const { used, left } = clockOf(this.run.budget);
    if (this.isUrgent) return 0;
    const usual = Math.min(TUNING.searchAfterSeconds, TUNING.searchAfterShare * (used + left));
    return Math.max(usual, this.notBefore) - used;
  }

  /** Has every lane run these searches on the stage. */
  assign(name: Assignment['spec']['name'], stage: Stage): void {
    const { options, input, groups } = this.run;
    const { seed = 1, configuration, branching } = options;
    const lanes = this.count;
    const memory = lanes > 1 && name !== 'adaptive' && !(name in CHORES) ? laneMemory(lanes) : undefined;
    const spec = { name, seed, lanes, memory, configuration, branching, groups: stage === input ? groups : [] };
    const assignment = { graph: stage.graph.buffer, incumbent: stage.incumbent.buffer, spec };
    this.own.assign(assignment);
    this.assignments.push(assignment);
    for (const job of this.jobs ?? []) job.post(assignment);
  }

  /** Starts the workers if they are due, and have not been started. */
  poll(): void {
    if (this.jobs || this.count === 1) return;
    const { budget, stats } = this.run;
    const lead = pool.idleCount > 0 ? 0 : TUNING.workerStartSeconds;
    if (this.secondsToSearch > lead) return;
    this.jobs = Array.from({ length: this.count - 1 }, (_, i) => {
      const onNote = (): void => void stats.threads++;
      const job = pool.run({ lane: i + 1, assignments: [...this.assignments] }, { budget, onNote });
      // The other threads' answer is still valid without this one, so a failure is only a warning.
      job.result.catch((error: Error) => stats.warnings.push(`a worker failed: ${error.message}`));
      return job;
    });
  }

  dispose(): void {
    for (const job of this.jobs ?? []) job.stop();
    this.run.stats.warnings.push(...this.own.warnings);
    this.own.dispose();
  }
}

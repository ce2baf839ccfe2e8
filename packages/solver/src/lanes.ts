import { laneMemory } from '@anticlique/exact';
import { Exchange, Ledger, type TaskContext, type Stage } from '@anticlique/reductions/internal';
import type { RunningJob, Task } from '@anticlique/runtime';
import { type Note, pool } from './jobs.js';
import { type Assignment, Lane } from './lane.js';
import type { MethodName } from './methods.js';
import type { MethodStats } from './options.js';
import type { Row } from './plan.js';
import type { Run } from './run.js';
import { CALLER_STEPS } from './steps.js';

interface Started extends Pick<MethodStats, 'name' | 'thread' | 'start'> {
  stage: Stage;
  ledger: Ledger;
}

/** The threads of one run, which it hands the rows of the plan. A worker starts with its first row. */
export class Lanes {
  readonly own: Lane;
  private readonly started: Started[] = [];
  private readonly jobs: RunningJob<void, Note>[] = [];
  /** The stages that have had a row, with the memory in which the threads split their proofs. */
  private readonly stages: { stage: Stage; memory?: SharedArrayBuffer }[] = [];

  constructor(private readonly run: Run) {
    this.own = new Lane(run.budget);
    const onLift = (seconds: number): void => run.reserve('lifting', seconds);
    const ledger = this.record('exchange', run.stages.input, 0);
    this.own.race.add(new Exchange(this.own.race, run.stages, { ledger, onLift }));
  }

  /** Leaves out the threads that have the method on that stage already. */
  *start({ method, stage: name, threads, start, share }: Row): Task {
    const { run } = this;
    const stage = name === 'input' ? run.stages.input : run.stages.latest;
    const all = Array.from({ length: run.threads }, (_, thread) => thread);
    const chosen = { caller: [0], any: [0], workers: all.slice(1), last: all.slice(-1), all }[threads];
    for (const thread of chosen) {
      const earlier = this.started.filter((other) => other.name === method && other.stage === stage);
      if (earlier.some((other) => threads === 'any' || other.thread === thread)) continue;
      const ledger = this.record(method, stage, thread);
      if (!isStep(method)) {
        this.post(thread, this.assignment(method, stage, thread, share, ledger));
        // Other calls may hold all workers, or none can start.
        if (thread > 0 && !this.jobs[thread].hasWorker) chosen.push(0);
        continue;
      }
      const step = CALLER_STEPS[method];
      const runner = { task: (context: TaskContext) => step.task(context, run) };
      const terms = { stage, role: step.role, share, ledger };
      if (start === 'first') yield* this.own.race.runAlone(runner, terms);
      else this.own.race.enter(runner, terms);
    }
  }

  /** What each method that had a turn got and achieved. `scale` turns the engines' weights into the caller's. */
  methods(scale: (amount: number) => number): MethodStats[] {
    return this.started.flatMap(({ stage: { graph, kernel }, ledger, ...rest }) => {
      const { gained, tightened, verdict, ...spent } = ledger.read();
      const achieved = { gained: scale(gained), tightened: scale(tightened) };
      const about = { stage: kernel ? ('kernel' as const) : ('input' as const), n: graph.n };
      return verdict === 'waiting' ? [] : [{ ...rest, ...about, ...spent, ...achieved, verdict }];
    });
  }

  dispose(): void {
    this.jobs.forEach((job) => job.stop());
    this.run.stats.warnings.push(...this.own.warnings);
    this.own.race.dispose();
  }

  private record(name: string, stage: Stage, thread: number): Ledger {
    const ledger = Ledger.create(thread > 0);
    this.started.push({ name, thread, start: this.run.budget.elapsed, stage, ledger });
    return ledger;
  }

  private assignment(method: MethodName, stage: Stage, lane: number, share: number, ledger: Ledger): Assignment {
    const { options, groups, threads: lanes } = this.run;
    const { seed = 1, configuration, branching } = options;
    if (!this.stages.some((known) => known.stage === stage)) {
      this.stages.push({ stage, memory: lanes > 1 ? laneMemory(lanes) : undefined });
    }
    const index = this.stages.findIndex((known) => known.stage === stage);
    const { memory } = this.stages[index];
    const settings = { seed, lane, lanes, memory, configuration, branching, groups: stage.kernel ? [] : groups };
    const buffers = { graph: stage.graph.buffer, incumbent: stage.incumbent.buffer, ledger: ledger.buffer };
    return { method, share, stage: index, settings, ...buffers };
  }

  private post(thread: number, assignment: Assignment): void {
    if (thread === 0) return this.own.assign(assignment);
    if (thread in this.jobs) return this.jobs[thread].post(assignment);
    const { budget, stats } = this.run;
    const job = (this.jobs[thread] = pool.run(assignment, { budget, onNote: () => void stats.threads++ }));
    // The other threads' answer is still valid without this one, so a failure is only a warning.
    job.result.catch((error: Error) => stats.warnings.push(`a worker failed: ${error.message}`));
  }
}

function isStep(method: Row['method']): method is keyof typeof CALLER_STEPS {
  return method in CALLER_STEPS;
}

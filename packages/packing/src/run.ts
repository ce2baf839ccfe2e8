import { Budget, type Task } from '@anticlique/runtime';
import { WORK_PER_SECOND } from '@anticlique/runtime/internal';
import { checkOptions, type PackingOptions } from './options.js';

/** The limits and settings of one call. */
export class Run {
  /** The call's own limits. `counted` charges it. */
  readonly budget: Budget;
  readonly warnings = new Set<string>();
  readonly seed: number;
  /** The threads that have taken part. */
  threads = 1;

  /** `driver` is the budget that the task runs under, which may be shorter, and may be able to wait. */
  constructor(
    readonly options: PackingOptions,
    readonly driver: Budget,
  ) {
    checkOptions(options);
    const { timeLimit, workLimit = Infinity, signal, seed = 1 } = options;
    const { seconds, work } = driver.remaining;
    this.seed = seed;
    this.budget = new Budget({
      seconds: Math.min(timeLimit || Infinity, seconds),
      work: Math.min(workLimit, work),
      stopped: () => signal?.aborted === true || driver.ending === 'aborted',
    });
  }

  /** What the limits leave, with time counted as work. Under a work limit the clock decides nothing, so runs repeat. */
  get workLeft(): number {
    const { seconds, work } = this.budget.remaining;
    return work < Infinity ? work : seconds * WORK_PER_SECOND;
  }

  *counted<Result>(task: Task<Result>): Task<Result> {
    try {
      for (;;) {
        const step = task.next();
        if (step.done) return step.value;
        this.budget.spend(step.value);
        yield step.value;
      }
    } finally {
      task.return(undefined as Result);
    }
  }

  /** Needs a driver that can wait. */
  *awaited<Result>(promise: Promise<Result>): Task<Result> {
    const outcomes: PromiseSettledResult<Result>[] = [];
    this.driver.waitFor(Promise.allSettled([promise]).then((settled) => outcomes.push(...settled)));
    yield 0;
    const [outcome] = outcomes;
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  }
}

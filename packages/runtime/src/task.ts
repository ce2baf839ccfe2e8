import { Budget } from './budget.js';
import { TUNING } from './tuning.js';
import { beginTurn, mayStartNow, waitInLine } from './turns.js';

/**
 * Work that can pause. It yields the units that it has spent since it last yielded, a millisecond's worth or less, and
 * whoever runs it keeps the budget.
 */
export type Task<Result = void> = Generator<number, Result, void>;

/** Takes steps of a task until the budget runs out, and says whether the task has ended instead. */
export function advance(task: Task<unknown>, budget: Budget): boolean {
  if (budget.exhausted) return false;
  for (let step = task.next(); !step.done; step = task.next()) if (budget.spend(step.value)) return false;
  return true;
}

/**
 * A `run(budget)` method as a task, for `work` units or until it leaves a slice unused or returns true.
 * Its slices show the progress and the limits of `within`, if given. The result says whether it ended by itself.
 */
export function* runFor(
  run: (slice: Budget) => unknown,
  work = Infinity,
  within?: Pick<Budget, 'fork'>,
): Task<boolean> {
  for (let left = work; left > 0;) {
    const length = Math.min(left, TUNING.stepWork);
    const slice = within ? within.fork(length) : new Budget({ work: length });
    const ended = run(slice) === true || !slice.exhausted;
    yield slice.spent + 1;
    if (ended) return true;
    // Nothing is spent once `within` has run out.
    if (slice.spent === 0) return false;
    left -= slice.spent;
  }
  return false;
}

/** Abandons a task as soon as it is no longer needed, and then has no result. */
export function* until<Result>(done: () => boolean, task: Task<Result>): Task<Result | undefined> {
  try {
    while (!done()) {
      const step = task.next();
      if (step.done) return step.value;
      yield step.value;
    }
    return undefined;
  } finally {
    task.return(undefined as Result);
  }
}

/**
 * Runs a task to its end without pausing, and charges its work to the budget. The task decides what to do once that
 * has run out. `onTurn` is called every few milliseconds.
 */
export function driveSync<Result>(task: Task<Result>, budget = new Budget(), onTurn?: () => void): Result {
  try {
    for (;;) {
      const step = takeTurn(task, budget, performance.now() + TUNING.turnMilliseconds);
      if (step) return step.value;
      onTurn?.();
    }
  } finally {
    // If `onTurn` threw, the task still has to release what it holds.
    task.return(undefined as Result);
  }
}

/** The same, but timers, messages and signals are served after each turn, and `budget.waitFor` works. Tasks that run at once take turns. */
export async function drive<Result>(task: Task<Result>, budget = new Budget(), onTurn?: () => void): Promise<Result> {
  const awaited = budget.collectWaits();
  try {
    if (!mayStartNow()) await waitInLine();
    for (;;) {
      const step = takeTurn(task, budget, beginTurn(), awaited);
      if (step) return step.value;
      onTurn?.();
      if (awaited.length > 0) await Promise.all(awaited.splice(0));
      await waitInLine();
    }
  } finally {
    task.return(undefined as Result);
  }
}

function takeTurn<Result>(
  task: Task<Result>,
  budget: Budget,
  end: number,
  awaited?: unknown[],
): { value: Result } | undefined {
  for (let unclocked = 0; ;) {
    const step = task.next();
    if (step.done) return step;
    budget.spend(step.value);
    if (awaited?.length) return undefined;
    // Steps that report little work still take some time.
    if ((unclocked += step.value + TUNING.pollWork / 64) < TUNING.pollWork) continue;
    if (performance.now() >= end) return undefined;
    unclocked = 0;
  }
}

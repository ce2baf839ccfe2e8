import { drive, driveSync, refuseUnknownOptions, type Task } from '@anticlique/runtime';
import { budgetOf, type Limits, shown } from '@anticlique/runtime/internal';
import type { Choosable, Model } from './model/types.js';
import { Optimizer } from './once/optimize.js';
import { type Choice, type Continuity, Problem } from './once/problem.js';
import { type Listener, Run } from './once/run.js';

const DEFAULT_SECONDS = 10;

export interface SearchOptions extends Limits, Continuity {
  /** Seconds for the whole call, which ends sooner if it has a proof. Default: 10. 0 means no limit. */
  timeLimit?: number;
  /** Default: 1. */
  seed?: number;
  /** The most threads to use, this one included. Default: all cores. Workers start only if the model needs them. */
  threads?: number;
  /** Aborting resolves the call with the best so far. */
  signal?: AbortSignal;
}

export interface ChooseOptions<Item> extends SearchOptions {
  /** Called as the search goes on, and once at its end. */
  onProgress?: (progress: Progress<Item>) => void;
}

export interface Progress<Item> {
  seconds: number;
  weight: number;
  bound: number;
  /** A choice of at least that weight. Call it before `onProgress` returns. */
  chosen(): Item[];
}

/** The heaviest choice of items that fit together that it can find in time, with a proven bound. */
export async function choose<Item extends Choosable>(
  model: Model<Item>,
  options: ChooseOptions<Item> = {},
): Promise<Choice<Item>> {
  const run = startRun(options, ['onProgress']);
  return drive(chooseOnce(new Problem(model, options), run, options.onProgress), run.budget);
}

/** The same on the calling thread alone, which it blocks. */
export function chooseSync<Item extends Choosable>(
  model: Model<Item>,
  options: Omit<ChooseOptions<Item>, 'threads'> = {},
): Choice<Item> {
  const run = startRun(options, ['onProgress']);
  return driveSync(chooseOnce(new Problem(model, options), run, options.onProgress), run.budget);
}

export function startRun(options: SearchOptions, otherOptions: string[]): Run {
  const { timeLimit = DEFAULT_SECONDS, workLimit, seed, threads, signal } = options;
  // Checked here too, since a small model never reaches packing.
  if (seed !== undefined && !Number.isSafeInteger(seed)) {
    throw new RangeError(`seed must be a whole number, not ${shown(seed)}`);
  }
  if (threads !== undefined) checkCount('threads', threads);
  refuseUnknownOptions(options, [
    'timeLimit',
    'workLimit',
    'seed',
    'threads',
    'signal',
    'previous',
    'changeCost',
    ...otherOptions,
  ]);
  return new Run(budgetOf({ timeLimit, workLimit }, signal), { seed, threads, signal }, new Set());
}

export function checkCount(name: string, value: number): void {
  if (Number.isInteger(value) && value >= 1) return;
  throw new RangeError(`${name} must be a whole number, 1 or more, not ${shown(value)}`);
}

function* chooseOnce<Item extends Choosable>(
  problem: Problem<Item>,
  run: Run,
  onProgress: ChooseOptions<Item>['onProgress'],
): Task<Choice<Item>> {
  const listener: Listener | undefined =
    onProgress &&
    ((weight, bound, vertices) =>
      onProgress({
        seconds: run.budget.elapsed,
        ...problem.figures(weight, bound, vertices),
        chosen: () => problem.choiceOf(vertices(), bound).chosen,
      }));
  const { vertices, bound } = yield* new Optimizer(problem.model, run).optimize(run, {
    initial: problem.previous,
    listener,
  });
  const choice = problem.choiceOf(vertices, bound, run.warnings);
  onProgress?.({
    seconds: run.budget.elapsed,
    weight: choice.weight,
    bound: choice.bound,
    chosen: () => choice.chosen,
  });
  return choice;
}

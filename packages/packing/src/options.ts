import { type Ending, refuseUnknownOptions } from '@anticlique/runtime';
import { shown } from '@anticlique/runtime/internal';

export interface PackingOptions {
  /** Seconds for the whole call, which ends sooner if it has a proof. Default: 10. 0 means no limit. */
  timeLimit?: number;
  /** Work for each thread, in units of about 5 ns. With one thread and a seed, it fixes the result. */
  workLimit?: number;
  /** The most threads to use, this one included. Default: all cores. Workers start only if the model needs them. */
  threads?: number;
  /** Default: 1. */
  seed?: number;
  /** Items to start from. The result is never lighter than those of them that fit in turn. */
  initial?: ArrayLike<number>;
  /** Aborting resolves the call with the best choice so far. */
  signal?: AbortSignal;
  /** Called as the search goes on, and once at its end. */
  onProgress?: (progress: PackingProgress) => void;
}

export interface PackingProgress {
  seconds: number;
  weight: number;
  bound: number;
  /** A choice of at least that weight, ascending. Call it before `onProgress` returns. */
  chosen(): number[];
}

export interface PackingStats {
  seconds: number;
  /** Work done on the calling thread. */
  work: number;
  /** The threads that took part. */
  threads: number;
  ended: Ending;
  /** Things that did not affect the result's validity, such as a worker that failed. */
  warnings: string[];
}

export interface Packing {
  /** Ascending. No further item of weight 0 or more fits. */
  chosen: number[];
  weight: number;
  /** Proven: no choice weighs more. */
  bound: number;
  optimal: boolean;
  stats: PackingStats;
}

const NAMES = ['timeLimit', 'workLimit', 'threads', 'seed', 'initial', 'signal', 'onProgress'];

/** Throws on a bad value or an unknown name. */
export function checkOptions(options: PackingOptions): void {
  const demand = (name: keyof PackingOptions, holds: (value: number) => boolean, expected: string): void => {
    const value = options[name];
    if (value === undefined || (typeof value === 'number' && holds(value))) return;
    throw new RangeError(`${name} must be ${expected}, not ${shown(value)}`);
  };
  demand('timeLimit', (value) => value >= 0, 'a number of seconds, or 0 for none');
  demand('workLimit', (value) => value >= 0, 'a number, 0 or more');
  demand('threads', (value) => Number.isInteger(value) && value >= 1, 'a whole number, 1 or more');
  demand('seed', Number.isSafeInteger, 'a whole number');
  refuseUnknownOptions(options, NAMES);
}

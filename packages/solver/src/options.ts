import { type Branching, BRANCHINGS, type Configuration, CONFIGURATIONS } from '@anticlique/exact';
import type { Problem, SelfLoops } from '@anticlique/graph';
import type { Preset, RuleStats } from '@anticlique/reductions';
import { refuseUnknownOptions } from '@anticlique/runtime';

export const ALGORITHMS = [
  'auto',
  'greedy',
  'htwis',
  'dtwis',
  'wtwis',
  'ils',
  'arw',
  'hils',
  'dynwvc',
  'dynwvc1',
  'online-mis',
  'kermis',
  'evomis',
  'redumis',
  'branch-reduce',
  'clique',
  'portfolio',
] as const;
export type Algorithm = (typeof ALGORITHMS)[number];

export interface SolveOptions {
  /** Default: `independent-set`. */
  problem?: Problem;
  /** Default: `auto`. */
  algorithm?: Algorithm;
  /** Seconds for the whole call. Default: 10. 0 means no limit. */
  timeLimit?: number;
  /** Work for each thread, in adjacency entries visited. With one thread and a seed, it fixes the result. */
  workLimit?: number;
  /** The most threads to use, this one included. Default: all cores. */
  threads?: number;
  /** Default: 1. */
  seed?: number;
  /** The reductions to run first. Default: `full` for `auto`, else `none`. */
  reduce?: Preset | 'none';
  /** For `branch-reduce`: which reductions it runs. Default: `full`. */
  configuration?: Configuration;
  /** For `branch-reduce`: how it chooses the vertex to branch on. Default: `max-degree`. */
  branching?: Branching;
  /** The vertices of a valid solution. The result is never worse. */
  initial?: Iterable<number>;
  /** Vertices that must be in the independent set or clique, and so are kept out of the cover. */
  required?: Iterable<number>;
  /** Vertices that may not be in the independent set or clique, and so must be in the cover. */
  forbidden?: Iterable<number>;
  /** Default: `forbid` for a vertex cover, which then covers each loop; else `ignore`. */
  selfLoops?: SelfLoops;
  /** Known cliques, such as the bids on one good. They change no answer, but can shorten a proof. */
  groups?: Iterable<Iterable<number>>;
  /** Aborting resolves the call with the best solution so far. */
  signal?: AbortSignal;
  /** Called when the weight or the bound improves, and a few times a second otherwise. */
  onProgress?: (progress: ProgressWithSet) => void;
}

export interface Progress {
  seconds: number;
  weight: number;
  bound: number;
}

export interface ProgressWithSet extends Progress {
  /** The solution of that moment, checked and ascending. It weighs `weight` or is better. Each call takes a pass over the graph. */
  vertices(): number[];
}

/** What one method got and achieved on one thread. */
export interface MethodStats {
  name: string;
  /** 0 is the calling thread. */
  thread: number;
  /** The graph that it ran on, and its vertices. */
  stage: 'input' | 'kernel';
  n: number;
  /** Seconds from the call until it joined in. */
  start: number;
  /** The time and the work of its own turns. */
  seconds: number;
  work: number;
  /** By how much its sets raised the best weight of its stage, and its bounds tightened the bound there. */
  gained: number;
  tightened: number;
  /**
   * `closed`: its set or its bound made the two meet. `finished`: it had nothing left to do. `replaced`: it went on in
   * a kernel. `stopped`: the run ended first.
   */
  verdict: 'closed' | 'finished' | 'replaced' | 'stopped';
}

export interface SolveStats {
  seconds: number;
  /** Work done on the calling thread. */
  work: number;
  /** The threads that took part. */
  threads: number;
  /** `finished`: the algorithm had nothing left to do, with or without a proof. */
  ended: 'finished' | 'time-limit' | 'work-limit' | 'aborted';
  /** With `optimal`: the method whose bound the solution met, such as `reductions` or `clique-search`. */
  provedBy?: string;
  /** What the reductions left, if any ran. */
  kernel?: { n: number; m: number };
  rules: Record<string, RuleStats>;
  /** In the order in which they joined in. */
  methods: MethodStats[];
  /** Things that did not affect the result's validity, such as a worker that failed. */
  warnings: string[];
}

export interface SolveResult {
  /** Ascending. */
  vertices: number[];
  weight: number;
  /** A proven limit on the optimum: from below for vertex cover, else from above. */
  bound: number;
  optimal: boolean;
  stats: SolveStats;
}

const OPTION_NAMES = Object.keys({
  problem: 0,
  algorithm: 0,
  timeLimit: 0,
  workLimit: 0,
  threads: 0,
  seed: 0,
  reduce: 0,
  configuration: 0,
  branching: 0,
  initial: 0,
  required: 0,
  forbidden: 0,
  selfLoops: 0,
  groups: 0,
  signal: 0,
  onProgress: 0,
} satisfies Record<keyof SolveOptions, 0>);

/** A checked copy, which the caller's later changes do not reach. */
export function readOptions(given: SolveOptions): SolveOptions {
  refuseUnknownOptions(given, OPTION_NAMES);
  const options: SolveOptions = Object.fromEntries(
    OPTION_NAMES.map((name) => [name, given[name as keyof SolveOptions]]),
  );
  const oneOf = (name: keyof SolveOptions, allowed: readonly unknown[]): void =>
    demand(name, allowed.includes(options[name]), `one of ${allowed.join(', ')}`);
  const demand = (name: keyof SolveOptions, holds: boolean, expected: string): void => {
    const value: unknown = options[name];
    if (value !== undefined && !holds)
      throw new RangeError(`${name} must be ${expected}, not ${JSON.stringify(value)}`);
  };
  const { timeLimit, workLimit, threads, seed } = options;
  oneOf('problem', ['independent-set', 'vertex-cover', 'clique']);
  oneOf('algorithm', ALGORITHMS);
  oneOf('reduce', ['none', 'fast', 'full', 'strong']);
  oneOf('configuration', CONFIGURATIONS);
  oneOf('branching', BRANCHINGS);
  for (const name of ['configuration', 'branching'] as const) {
    demand(name, options.algorithm === 'branch-reduce', 'left out unless the algorithm is branch-reduce');
  }
  demand('timeLimit', typeof timeLimit === 'number' && timeLimit >= 0, 'a number of seconds, or 0 for none');
  demand('workLimit', typeof workLimit === 'number' && workLimit >= 0, 'a number, 0 or more');
  demand('threads', Number.isInteger(threads) && Number(threads) >= 1, 'a whole number, 1 or more');
  demand('seed', Number.isSafeInteger(seed), 'a whole number');
  return options;
}

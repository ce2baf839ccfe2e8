import { type Graph, Random } from '@anticlique/graph';
import { Budget } from '@anticlique/runtime';
import { type Context, totalSize } from './level.js';

export interface PartitionOptions {
  /** Default: 2. */
  parts?: number;
  /** How far a part's load may exceed the average, as a share of it. Default: 0.03, and 0.2 for separators. */
  imbalance?: number;
  /** Vertex → what it adds to its part's load, a positive whole number. Default: 1 each, whatever the weights. */
  sizes?: ArrayLike<number>;
  /** Default: 1. */
  seed?: number;
  /** When it runs out, the result is still valid and balanced, but cuts more. Default: no limit. */
  budget?: Budget;
}

export interface Request extends Context {
  parts: number;
  sizes: Float64Array;
  /** The largest load that a part should have. */
  capacity: number;
}

export function readOptions({ n }: Graph, options: PartitionOptions, defaultImbalance: number): Request {
  const { parts = 2, imbalance = defaultImbalance, seed = 1, budget = new Budget() } = options;
  checkCount('parts', parts, 1);
  if (!(imbalance >= 0 && imbalance < Infinity)) throw new RangeError(`imbalance must be 0 or more, not ${imbalance}`);
  const sizes = options.sizes ? Float64Array.from(options.sizes) : new Float64Array(n).fill(1);
  if (sizes.length !== n) throw new RangeError(`Expected ${n} sizes, got ${sizes.length}`);
  for (let v = 0; options.sizes && v < n; v++) checkCount('A vertex size', sizes[v], 1);
  const average = totalSize(sizes) / parts;
  const capacity = Math.max(Math.ceil(average), Math.floor(average * (1 + imbalance)));
  // Parts beyond one a vertex would stay empty.
  return { parts: Math.max(1, Math.min(parts, n)), sizes, capacity, random: new Random(seed), budget };
}

export function checkCount(name: string, value: number, least: number): void {
  if (Number.isInteger(value) && value >= least) return;
  throw new RangeError(`${name} must be a whole number of at least ${least}, not ${value}`);
}

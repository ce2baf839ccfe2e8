import type { Int } from '@anticlique/assembly';

/** A minimum-cost flow problem in whole numbers, without lower bounds. Its supplies add up to 0. */
export class Network {
  constructor(
    readonly n: Int,
    readonly m: Int,
    readonly from: Int32Array,
    readonly to: Int32Array,
    readonly capacity: Float64Array,
    readonly cost: Float64Array,
    readonly supply: Float64Array,
  ) {}
}

/** How a solve ends. */
export const OPTIMAL = 0;
export const INFEASIBLE = 1;
export const UNBOUNDED = 2;
export const INTERRUPTED = 3;
export const UNFINISHED = 4;

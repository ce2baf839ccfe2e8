/**
 * A model as the solvers see it. Each resource is a run of rows, one for each moment that matters, and a use takes its
 * amount from a range of them. All numbers are integers. It is plain data, so it can be posted to a worker.
 */
export interface Problem {
  readonly n: number;
  readonly weights: Float64Array;
  /** Item → where its uses start; they end where the next item's start. */
  readonly firstUse: Int32Array;
  /** Use → its first row, the row after its last, and what it takes of each. The length of `from` counts the uses. */
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly amounts: Float64Array;
  /** Row → its capacity, and its resource. */
  readonly capacities: Float64Array;
  readonly resourceOf: Int32Array;
  /** Resource → where its rows start. */
  readonly firstRow: Int32Array;
  /** Item → where the items that it is paired with start in `rivals`. A pair may repeat. */
  readonly firstRival: Int32Array;
  readonly rivals: Int32Array;
}

/** A problem made of some items of another. Its weights are positive, each item fits alone, and each row can bind. */
export interface Subproblem extends Problem {
  /** Item → its number in the other. */
  readonly origins: Int32Array;
  /** Resource → 1 if all its amounts and capacities are 1. */
  readonly isExclusive: Uint8Array;
}

/** The work of a pass over it. */
export function sizeOf({ n, from, capacities, rivals }: Problem): number {
  return n + from.length + capacities.length + rivals.length;
}

/** The indices of `keys`, grouped by key: those with key k are `order[first[k]]` up to `order[first[k + 1]]`, ascending. */
export function groupByKey(keys: ArrayLike<number>, keyCount: number): { first: Int32Array; order: Int32Array } {
  const first = new Int32Array(keyCount + 1);
  const order = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) first[keys[i]]++;
  for (let key = 0; key < keyCount; key++) first[key + 1] += first[key];
  for (let i = keys.length - 1; i >= 0; i--) order[--first[keys[i]]] = i;
  return { first, order };
}

/** Use → its item. */
export function usersOf({ n, firstUse }: Problem): Int32Array {
  const users = new Int32Array(firstUse[n]);
  for (let item = 0; item < n; item++)
    for (let use = firstUse[item]; use < firstUse[item + 1]; use++) users[use] = item;
  return users;
}

// Linear passes as tasks. The loop itself stays in a plain function, which the engine compiles sooner than a generator.
import type { Task } from './task.js';
import { TUNING } from './tuning.js';

/** For passes that take their own steps. */
export const PASS_WORK: number = TUNING.passWork;

/** Handles the items from `first` up to, but not including, `end`. */
type Range = (first: number, end: number) => unknown;

/** A pass over `count` items of `cost` units each. */
export function* inSteps(count: number, cost: number, handle: Range): Task {
  const length = Math.min(Math.ceil(TUNING.passWork / cost), TUNING.passItems);
  for (let first = 0; first < count; first += length) {
    const end = Math.min(first + length, count);
    handle(first, end);
    yield cost * (end - first);
  }
}

/** A pass over the `n` rows of a sparse matrix, such as a graph, at `cost` units a row and an entry. */
export function* overRows({ n, offsets }: { n: number; offsets: Int32Array }, cost: number, handle: Range): Task {
  for (let first = 0, end; first < n; first = end) {
    end = Math.min(first + TUNING.passItems, n);
    while (end > first + 1 && cost * (offsets[end] - offsets[first]) > TUNING.passWork) end = (first + end) >>> 1;
    handle(first, end);
    yield cost * (end - first + offsets[end] - offsets[first]);
  }
}

/** A pass over `count` items whose cost is known only afterwards: `visit` returns it. */
export function* eachInSteps(count: number, visit: (index: number) => number): Task {
  let index = 0;
  const step = () => {
    let work = 0;
    while (index < count && work < TUNING.passWork) work += visit(index++);
    return Math.ceil(work);
  };
  while (index < count) yield step();
}

/** Copies `source` to the start of `target`, and returns that. Fresh pages make even this slow. */
export function* copying<T extends Int32Array | Float64Array | Uint8Array>(source: T, target: T): Task<T> {
  for (let first = 0, length = 4 * TUNING.passWork; first < source.length; first += length) {
    const piece = source.subarray(first, first + length);
    target.set(piece, first);
    yield piece.length >> 2;
  }
  return target;
}

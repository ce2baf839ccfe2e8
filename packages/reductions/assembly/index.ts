// One instance reduces one graph. src/sweep/sweep.ts says in which order these are called.
import { Span } from '../../../tooling/assembly/span';
import { describe, nextQueued, remove, reserveGraph, size, unqueue, vertex } from './graph';
import { applyLowDegree, reserveRules, steps } from './low-degree';
import { reservedPages, startLayout } from './memory';
import { reservePeeling } from './peeling';
import { reserveSnapshot } from './snapshot';

export { liveEdges, liveVertices, liveWeight, pool } from './graph';
export { offset, steps, stepWords, tally } from './low-degree';
export { droppedWeight, examineAll, examined, peel } from './peeling';
export { copiedOffsets, copiedTargets, copiedVertices, copiedWeights, snapshot } from './snapshot';

/**
 * Returns the pages of memory that the graph needs. If the instance has them, the graph's targets then go to `pool`,
 * and its weights and offsets to `steps`.
 */
export function layOut(n: i32, m: i32, rules: i32, policy: i32): i32 {
  startLayout();
  reserveGraph(n, m);
  reserveRules(n, rules);
  reservePeeling(n, policy);
  reserveSnapshot(n);
  return reservedPages();
}

/** Fresh pages are dear, so the input lies where the steps will be written once every vertex is loaded. */
export function load(first: i32, end: i32): void {
  for (let v = first; v < end; v++) describe(v, changetype<Span<f64>>(steps), steps.from(2 * size));
}

export function dropWeightless(): void {
  for (let v = 0; v < size; v++) if (vertex(v).weight == 0) remove(v);
}

/** Applies the low-degree rules to these vertices, and again wherever that changes one behind the sweep. */
export function sweep(first: i32, end: i32): void {
  for (let v = first; v < end; v++) {
    for (let u = unqueue(v) ? v : -1; u >= 0; u = nextQueued()) applyLowDegree(u);
  }
}

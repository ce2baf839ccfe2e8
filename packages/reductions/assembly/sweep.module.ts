// One instance reduces one graph. src/sweep/sweep.ts says in which order these are called.
import { Span } from '../../../tooling/assembly/span';
import { reserveBlowUp } from './blow-up';
import { describe, nextQueued, remove, reserveGraph, size, unqueue } from './graph';
import { charge, startStep, vertex, work } from './vertices';
import { applyLowDegree, reserveRules, steps } from './low-degree';
import { reservePeeling } from './peeling';
import { reserveSnapshot } from './snapshot';
import { reserveStructions } from './struction-passes';

export { liveEdges, liveVertices, liveWeight, pool, size } from './graph';
export { offset, steps, stepWords, tally } from './low-degree';
export { singleEdgeTally } from './single-edge';
export { droppedWeight, examineAll, examined, peel } from './peeling';
export { copiedOffsets, copiedTargets, copiedVertices, copiedWeights, copyLists, numberVertices } from './snapshot';
export { blowUp, blowUpEnded, keptTrials } from './blow-up';
export { isFull, structionTally } from './struction';
export { applyStructions, structionsEnded } from './struction-passes';

/** The graph's targets then go to `pool`, and its weights and offsets to `steps`. */
export function layOut(n: i32, m: i32, rules: i32, policy: i32, spare: i32): void {
  reserveGraph(n, m, spare);
  reserveRules(n + spare, rules);
  reservePeeling(n, policy);
  reserveSnapshot(n + spare);
  if (spare > 0) {
    reserveStructions();
    reserveBlowUp();
  }
}

/** Fresh pages are dear, so the input lies where the steps will be written once every vertex is loaded. */
export function load(first: i32, end: i32): void {
  for (let v = first; v < end; v++) describe(v, changetype<Span<f64>>(steps), steps.from(2 * size));
}

export function dropWeightless(first: i32, end: i32): void {
  for (let v = first; v < end; v++) if (vertex(v).weight == 0) remove(v);
}

/** How many vertices the sweep has passed; one more than there are once it has ended. */
export let swept = 0;

/**
 * Applies the low-degree rules to each vertex in turn, and again wherever that changes one behind the sweep. Goes on
 * for about `limit` units of work, and returns what it took.
 */
export function sweep(limit: i32): i32 {
  for (startStep(); swept <= size && work < limit; charge(5)) {
    let v = nextQueued();
    if (v < 0) {
      v = swept++;
      if (v == size || !unqueue(v)) continue;
    }
    applyLowDegree(v);
  }
  return work;
}

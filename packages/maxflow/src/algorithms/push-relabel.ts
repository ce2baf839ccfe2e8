import { flowBound } from '../flow-bound.js';
import { EXACT_LIMIT } from '../checks.js';
import { Preflow } from '../modules/preflow.js';
import type { Run } from '../run.js';
import { returnExcess } from './return-excess.js';

/** Goldberg and Tarjan's push-relabel: highest label first, with gap and global relabelling. O(n²√m). */
export function pushRelabel(run: Run): void {
  const { sources, sinks } = run;
  const { n, first, head, twin, residual, integral } = run.graph;
  const preflow = new Preflow(n, first, head, twin, residual, sources, sinks, run);
  let offered = 0;
  for (const s of sources) for (let slot = first[s]; slot < first[s + 1]; slot++) offered += residual[slot];
  const perArc = integral && offered <= EXACT_LIMIT ? Infinity : flowBound(run);

  // Whole numbers stay exact if no more than 2^53 is under way at once. More than that takes several rounds.
  for (let heldBack = true; heldBack;) {
    const exact = integral && run.value < EXACT_LIMIT;
    heldBack = preflow.flood(perArc, exact ? EXACT_LIMIT : Infinity);
    preflow.drain();
    for (const sink of sinks) {
      run.value += preflow.excess[sink];
      preflow.excess[sink] = 0;
    }
    if (run.stopped) {
      run.excess = preflow.excess;
      return;
    }
    returnExcess(run, preflow.excess);
  }
}

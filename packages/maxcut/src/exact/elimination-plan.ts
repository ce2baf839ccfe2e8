import { GraphBuilder } from '@anticlique/graph';
import { eliminateByFill, Elimination } from '@anticlique/graph/internal';
import { type Task, until } from '@anticlique/runtime';
import { overRows } from '@anticlique/runtime/internal';
import type { CutGraph } from '../cut-graph.js';
import { TUNING } from '../tuning.js';

/** A tree decomposition, as an order in which to eliminate the vertices. */
export interface EliminationPlan {
  order: Int32Array;
  /** Step → the neighbours of its vertex at that time, in the order of their own elimination. */
  scope: (step: number) => Int32Array;
  /** The size of all tables together. */
  entries: number;
}

/** A cut and its mirror image weigh the same, so a table fixes the last vertex of its scope on side 0. */
export function tableSize(width: number): number {
  return 2 ** Math.max(width - 1, 0);
}

/** Returns nothing if the tables would be too large. */
export function* planElimination(input: CutGraph): Task<EliminationPlan | undefined> {
  const { widest, mostEntries, mostLiveEntries } = TUNING.elimination;
  const { n, offsets, targets } = input;
  const builder = new GraphBuilder(n);
  yield* overRows(input, 4, (first, end) => {
    for (let v = first; v < end; v++) {
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (v < targets[arc]) builder.addEdge(v, targets[arc]);
    }
  });
  const plan = new Elimination();
  let [entries, counted] = [0, 0];
  const isTooLarge = (): boolean => {
    while (counted < plan.order.length) entries += tableSize(plan.scope(counted++).length);
    return entries > mostEntries;
  };
  if (!(yield* until(isTooLarge, eliminateByFill(builder.build(), widest, plan)))) return undefined;

  const order = plan.order.view();
  const stepOf = new Int32Array(n);
  for (let step = 0; step < n; step++) stepOf[order[step]] = step;
  const scope = (step: number): Int32Array => plan.scope(step);
  const freedAt = new Float64Array(n);
  for (let step = 0, live = 0; step < n - 1; step++) {
    const sorted = scope(step).sort((a, b) => stepOf[a] - stepOf[b]);
    live += tableSize(sorted.length);
    if (live > mostLiveEntries) return undefined;
    live -= freedAt[step];
    freedAt[stepOf[sorted[0]]] += tableSize(sorted.length);
    yield 200;
  }
  return { order, scope, entries };
}

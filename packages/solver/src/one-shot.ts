import { CliqueCoverBound } from '@anticlique/exact';
import type { Graph } from '@anticlique/graph';
import { greedy } from '@anticlique/local-search';
import { type PeelPolicy, startPeeling } from '@anticlique/reductions';
import type { Run } from './run.js';

/** A greedy clique cover rarely comes closer than this, so it is skipped where peeling's own bound does. */
const LOOSE_GAP = 0.1;

export async function runGreedy(graph: Graph, run: Run): Promise<Uint8Array> {
  const set = greedy(graph);
  run.report(0, await firstCover(graph, run));
  return set;
}

export async function runPeeling(graph: Graph, policy: PeelPolicy, run: Run): Promise<Uint8Array> {
  const peeling = startPeeling(graph, { policy });
  if (await run.inSlices((slice) => peeling.reduce(slice))) run.stats.kernel = peeling.left;
  const finished = await run.inSlices((slice) => {
    run.report(peeling.offset, Infinity);
    return peeling.run(slice);
  });
  const { offset, droppedWeight } = peeling;
  if (finished) run.report(offset, offset + droppedWeight);
  if (droppedWeight > LOOSE_GAP * offset) run.report(offset, await firstCover(graph, run));
  return peeling.best();
}

/** The greedy clique cover, without the tightening that would cost more than these algorithms do. */
async function firstCover(graph: Graph, run: Run): Promise<number> {
  const cover = new CliqueCoverBound(graph);
  const total = cover.bound;
  await run.inSlices((slice) => {
    while (cover.bound === total && !cover.converged && !slice.exhausted) cover.run(slice.slice(20_000));
    return cover.bound < total || cover.converged;
  });
  return cover.bound;
}

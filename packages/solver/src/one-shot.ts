import { CliqueCoverBound } from '@anticlique/exact';
import type { Graph } from '@anticlique/graph';
import { greedy } from '@anticlique/local-search';
import { type PeelPolicy, startPeeling } from '@anticlique/reductions';
import type { Run } from './run.js';

/** A kernel of up to this many edges is copied for its clique cover. A larger one would take as long as the peeling. */
const COPIED_EDGES = 60_000;
/** Where the rules leave less than this share of the edges, peeling's own bound beats a cover of the whole graph. */
const COVERED_SHARE = 0.2;

export async function runGreedy(graph: Graph, run: Run): Promise<Uint8Array> {
  const set = greedy(graph);
  run.report(0, await firstCover(graph, run));
  return set;
}

export async function runPeeling(graph: Graph, policy: PeelPolicy, run: Run): Promise<Uint8Array> {
  const peeling = startPeeling(graph, { policy });
  const reporting = (finished: boolean): boolean => {
    run.report(peeling.offset, peeling.bound);
    return finished;
  };
  if (await run.inSlices((slice) => reporting(peeling.reduce(slice)))) {
    const { m } = (run.stats.kernel = peeling.left);
    // Until the first guess the reductions are exact, so a bound on what they leave holds for the whole graph.
    if (m <= COPIED_EDGES) run.report(0, peeling.offset + (await firstCover(peeling.rest(), run)));
    else if (m > COVERED_SHARE * graph.m) run.report(0, await firstCover(graph, run));
  }
  await run.inSlices((slice) => reporting(peeling.run(slice)));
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

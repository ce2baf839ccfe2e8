import { type Graph, roughlyDescending } from '@anticlique/graph';
import { maximumMatching } from '@anticlique/maxflow';
import type { Budget, Task } from '@anticlique/runtime';
import { CliqueGrower } from '../cover/clique-grower.js';
import { TUNING } from '../tuning.js';

/**
 * A greedy cover by cliques, from the vertices of least degree, with weights split among cliques. Returns vertex → the
 * price of the clique grown from it, so that the prices in a component add up to a bound for it. Yields its work.
 */
export function* cliquePrices(graph: Graph): Task<Float64Array> {
  const { n, weights } = graph;
  const grower = new CliqueGrower(graph);
  const { clique } = grower;
  const left = weights.slice();
  const prices = new Float64Array(n);
  const order = roughlyDescending(left.map((_, v) => 1 / (1 + graph.degree(v))));
  let work = 20 * n;
  for (let i = 0; i < n; i++) {
    const v = order[i];
    if (left[v] <= 0) continue;
    grower.grow(v, left, 0);
    prices[v] = left[v];
    for (let j = 0; j < clique.length; j++) left[clique.items[j]] -= prices[v];
    if ((work += 2 * grower.work) < TUNING.stepWork) continue;
    yield work;
    work = 0;
  }
  yield work;
  return prices;
}

/**
 * A limit on the number of independent vertices. A matching of the bipartite double cover splits the graph into
 * cycles and paths; a set holds at most half of a cycle, rounded down, and half of a path, rounded up.
 */
export function cycleCoverBound(graph: Graph, budget: Budget): number {
  const { n, offsets, targets } = graph;
  const shouldStop = (work: number) => budget.spend(work);
  const { leftMate: next, rightMate: previous } = maximumMatching(
    { leftCount: n, rightCount: n, offsets, targets },
    { shouldStop },
  );
  const seen = new Uint8Array(n);
  const walk = (start: number) => {
    let length = 0;
    for (let v = start; v >= 0 && !seen[v]; v = next[v], length++) seen[v] = 1;
    return length;
  };
  let bound = 0;
  for (let v = 0; v < n; v++) if (previous[v] < 0) bound += (walk(v) + 1) >> 1;
  for (let v = 0; v < n; v++) bound += walk(v) >> 1;
  return bound;
}

/** Lets a costly test run less and less often while it keeps failing. */
export class Backoff {
  private failures = 0;
  private skips = 0;

  isDue(): boolean {
    return this.skips-- <= 0;
  }

  record(succeeded: boolean): void {
    this.failures = succeeded ? 0 : this.failures + 1;
    this.skips = this.failures >> 1;
  }
}

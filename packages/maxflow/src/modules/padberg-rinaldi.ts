import type { Float, Int } from '@anticlique/assembly';
import type { CutGraph } from './cut-graph.js';
import type { Groups } from './groups.js';

/** Degrees up to here are exact. */
const EXACT: Float = 9e15;

/**
 * Padberg and Rinaldi's local tests. Each merges two nodes only if, should there be a cut below `bound`, some minimum
 * cut keeps them together. `bound` is at most every degree. The tests that move a node across a cut need its true
 * degree, so they take only nodes that are still alone. Both methods take linear time.
 */
export class LocalTests {
  private readonly tested: Uint8Array;
  /** Node → the weight of its edge to the node being tested. */
  private readonly toCentre: Float64Array;

  constructor(
    n: Int,
    private readonly groups: Groups,
  ) {
    this.tested = new Uint8Array(n);
    this.toCentre = new Float64Array(n);
  }

  /** Merges the ends of an edge that is as heavy as the bound, or as all other edges at one end. */
  mergeHeavyEdges(graph: CutGraph, bound: Float): void {
    const { groups } = this;
    const { n, first, head, weight, degree } = graph;
    for (let u = 0; u < n; u++) {
      if (!groups.isAlone(u)) continue;
      const enough = degree[u] <= EXACT ? Math.min(degree[u] / 2, bound) : bound;
      for (let slot = first[u], end = first[u + 1]; slot < end; slot++) {
        if (weight[slot] < enough) continue;
        groups.merge(u, head[slot]);
        break;
      }
    }
  }

  /**
   * Merges neighbours whose triangles carry the bound, or of which one triangle holds half of both degrees.
   * The graph must have no parallel edges.
   */
  mergeTriangles(graph: CutGraph, bound: Float): void {
    const { groups, tested, toCentre } = this;
    const { n, first, head, weight, degree } = graph;
    for (let u = 0; u < n; u++) tested[u] = 0;
    for (let u = 0; u < n; u++) {
      if (tested[u] === 1 || !groups.isAlone(u)) continue;
      const end = first[u + 1];
      for (let slot = first[u]; slot < end; slot++) toCentre[head[slot]] = weight[slot];
      for (let slot = first[u]; slot < end; slot++) {
        const v = head[slot];
        if (tested[v] === 1) continue;
        tested[v] = 1;
        const direct = weight[slot];
        const movable = groups.isAlone(u) && groups.isAlone(v) && degree[u] + degree[v] <= EXACT;
        let carried = direct;
        for (let far = first[v], stop = first[v + 1]; far < stop && carried < bound; far++) {
          const side = toCentre[head[far]];
          if (side === 0) continue;
          carried += side < weight[far] ? side : weight[far];
          if (movable && 2 * (direct + side) >= degree[u] && 2 * (direct + weight[far]) >= degree[v]) carried = bound;
        }
        if (carried >= bound) groups.merge(u, v);
      }
      for (let slot = first[u]; slot < end; slot++) toCentre[head[slot]] = 0;
    }
  }
}

// Problem: a quick bound for graphs of any size.
// Method: a greedy packing of frustrated cycles. On a cycle with an odd number of positive edges, every cut misses a
// positive edge or cuts a negative one, so cycles that share out the edges' magnitudes each lower the bound by their share.
// Invariant: the shares of the cycles through an edge total at most its magnitude.
// Cost: a bounded breadth-first search from each vertex, for each radius.
import { IntList, Marks } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { overRows } from '@anticlique/runtime/internal';
import { type CutGraph, edgeOfArcs } from '../cut-graph.js';
import type { Part } from '../part.js';
import { TUNING } from '../tuning.js';

const packingRadii = TUNING.prover.packingRadii;
const largestSearch = TUNING.prover.largestSearch;

export function* packCycles(part: Part): Task {
  const packing = new CyclePacking(part.graph, yield* edgeOfArcs(part.graph));
  yield* overRows(part.graph, 2, (first, end) => packing.addEdges(first, end));
  let work = 0;
  for (const radius of packingRadii) {
    const before = packing.bound;
    let passWork = 0;
    for (let v = 0; v < part.graph.n; v++) {
      const searchWork = packing.packAround(v, radius);
      passWork += searchWork;
      if ((work += searchWork) < TUNING.stepWork) continue;
      part.tighten(packing.bound);
      yield work;
      work = 0;
    }
    // The searches end at their size limit, so a larger radius would find no more.
    if (packing.bound === before && passWork > largestSearch * part.graph.n) break;
  }
  part.tighten(packing.bound);
  yield work;
}

class CyclePacking {
  bound = 0;
  /** Edge → the magnitude that no cycle has taken yet. */
  private readonly spare: Float64Array;
  private readonly reached: Marks;
  /** Reached vertex → its place in the search tree, and the parity of the positive edges above it. */
  private readonly parent: Int32Array;
  private readonly parentEdge: Int32Array;
  private readonly depth: Int32Array;
  private readonly parity: Uint8Array;
  private readonly queue = new IntList();
  private readonly cycle = new IntList();

  constructor(
    private readonly graph: CutGraph,
    private readonly edgeOf: Int32Array,
  ) {
    const { n, weights } = graph;
    this.spare = new Float64Array(weights.length / 2);
    this.reached = new Marks(n);
    this.parent = new Int32Array(n);
    this.parentEdge = new Int32Array(n);
    this.depth = new Int32Array(n);
    this.parity = new Uint8Array(n);
  }

  /** Starts on the edges from these vertices to later ones. */
  addEdges(first: number, end: number): void {
    const { offsets, targets, weights } = this.graph;
    for (let v = first; v < end; v++) {
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        if (targets[arc] < v) continue;
        this.spare[this.edgeOf[arc]] = Math.abs(weights[arc]);
        this.bound += Math.max(weights[arc], 0);
      }
    }
  }

  /** Packs the cycles that one breadth-first search closes, and returns the work done. */
  packAround(root: number, radius: number): number {
    const { edgeOf, spare, reached, depth, parity, queue } = this;
    const { offsets, targets, weights } = this.graph;
    reached.clear();
    reached.add(root);
    depth[root] = parity[root] = 0;
    queue.clear();
    queue.push(root);
    let visited = 0;
    for (let head = 0; head < queue.length && visited < largestSearch; head++) {
      const v = queue.items[head];
      const end = Math.min(offsets[v + 1], offsets[v] + largestSearch);
      for (let arc = offsets[v]; arc < end && (v === root || spare[this.parentEdge[v]] > 0); arc++) {
        visited++;
        if (spare[edgeOf[arc]] === 0) continue;
        const u = targets[arc];
        const wanted = weights[arc] > 0 ? parity[v] ^ 1 : parity[v];
        if (reached.has(u)) {
          if (parity[u] !== wanted) visited += this.packCycle(u, v, edgeOf[arc]);
        } else if (depth[v] < radius) {
          reached.add(u);
          this.parent[u] = v;
          this.parentEdge[u] = edgeOf[arc];
          depth[u] = depth[v] + 1;
          parity[u] = wanted;
          queue.push(u);
        }
      }
    }
    return 10 + 2 * visited;
  }

  /** Gives as much as possible to the cycle that an edge closes in the search tree, and returns its length. */
  private packCycle(u: number, v: number, closing: number): number {
    const { cycle, spare, depth } = this;
    cycle.clear();
    cycle.push(closing);
    let share = spare[closing];
    while (u !== v && share > 0) {
      const deeper = depth[u] > depth[v] ? u : v;
      cycle.push(this.parentEdge[deeper]);
      share = Math.min(share, spare[this.parentEdge[deeper]]);
      if (deeper === u) u = this.parent[u];
      else v = this.parent[v];
    }
    for (let i = 0; i < cycle.length; i++) spare[cycle.items[i]] -= share;
    this.bound -= share;
    return cycle.length;
  }
}

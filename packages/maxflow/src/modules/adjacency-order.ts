import type { Float, Int } from '@anticlique/assembly';
import type { CutGraph } from './cut-graph.js';
import type { Groups } from './groups.js';
import { NodeHeap } from './heap.js';

const SCANNED = -1;

/**
 * Nagamochi and Ibaraki's scan. It always takes the node most heavily attached to those taken before. An edge that
 * brings a node's attachment up to the bound has ends that no lighter cut parts, and they are merged. Attachments count
 * only up to the bound, which saves most moves in the heap (Henzinger, Noe, Schulz and Strash). O(m log n).
 */
export class AdjacencyOrder {
  readonly order: Int32Array;
  private readonly attached: Float64Array;
  private readonly heap: NodeHeap;
  /** A stack of the nodes whose attachment has reached the bound. */
  private readonly ready: Int32Array;

  constructor(
    n: Int,
    private readonly groups: Groups,
  ) {
    this.order = new Int32Array(n);
    this.attached = new Float64Array(n);
    this.heap = new NodeHeap(n);
    this.ready = new Int32Array(n);
  }

  /** Returns the length of the start of `order` that seems to have the lightest cut below the bound, or 0. */
  scan(graph: CutGraph, bound: Float): Int {
    const { order, attached, heap, ready, groups } = this;
    const { n, first, head, weight, degree } = graph;
    for (let v = 0; v < n; v++) attached[v] = 0;
    heap.clear();
    ready[0] = 0;
    let readyCount = 1;
    let count = 0;
    let cut: Float = 0;
    let lightest = bound;
    let lightestCount = 0;
    while (readyCount > 0 || heap.size > 0) {
      const u = readyCount > 0 ? ready[--readyCount] : heap.take();
      if (attached[u] === SCANNED) continue;
      order[count++] = u;
      if (count === n) break;
      cut += degree[u] - 2 * attached[u];
      if (cut < lightest) {
        lightest = cut;
        lightestCount = count;
      }
      attached[u] = SCANNED;
      for (let slot = first[u], end = first[u + 1]; slot < end; slot++) {
        const v = head[slot];
        const before = attached[v];
        if (before === SCANNED) continue;
        const after = before + weight[slot];
        attached[v] = after;
        if (after < bound) {
          heap.offer(v, -after);
          continue;
        }
        if (before < bound) ready[readyCount++] = v;
        groups.merge(u, v);
      }
    }
    if (count < n) return count;
    // No cut between the last two is lighter than the last one's degree. This ensures progress whatever the rounding.
    groups.merge(order[n - 2], order[n - 1]);
    return lightestCount;
  }
}

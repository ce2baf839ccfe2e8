import { IntList } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';
import { buildCutGraph, type CutGraph } from '../cut-graph.js';
import type { PackedEdges } from '../edge-list.js';
import { TUNING } from '../tuning.js';
import { type Reduction, unreduced } from './reduction.js';

/**
 * Makes every biconnected component a connected component, by giving it its own copy of the vertex it hangs from.
 * The lift mirrors each one where its copy disagrees, which changes no weight. The edges must not repeat.
 */
export function* splitBlocks(edges: PackedEdges): Task<Reduction> {
  const { n } = edges;
  const { order, rank, parent, low } = yield* searchDepthFirst(yield* buildCutGraph(edges));
  /** Vertex → the vertex that the block of its parent edge hangs from, and what stands for that in the block. */
  const head = new Int32Array(n);
  const standIn = new Int32Array(n);
  let size = n;
  yield* inSteps(n, 8, (first, end) => {
    for (let i = first; i < end; i++) {
      const v = order[i];
      const above = parent[v];
      if (above < 0) {
        head[v] = standIn[v] = v;
      } else if (low[v] < rank[above]) {
        head[v] = head[above];
        standIn[v] = standIn[above];
      } else {
        head[v] = above;
        // A root stays in its first block.
        standIn[v] = parent[above] < 0 && rank[above] === i - 1 ? above : size++;
      }
    }
  });
  if (size === n) return unreduced(edges);

  const from = edges.from.slice();
  const to = edges.to.slice();
  yield* inSteps(from.length, 2, (first, end) => {
    for (let i = first; i < end; i++) {
      if (head[to[i]] === from[i]) from[i] = standIn[to[i]];
      else if (head[from[i]] === to[i]) to[i] = standIn[from[i]];
    }
  });
  const lift = (split: Uint8Array): Uint8Array => {
    const sides = split.slice(0, n);
    for (let i = 0; i < n; i++) {
      const v = order[i];
      sides[v] = split[v] ^ split[standIn[v]] ^ sides[head[v]];
    }
    return sides;
  };
  return { kernel: { n: size, from, to, weights: edges.weights }, offset: 0, lift };
}

/** `rank` inverts `order`; `low` is the lowest rank adjacent to a vertex's subtree (Hopcroft and Tarjan). */
function* searchDepthFirst({
  n,
  offsets,
  targets,
}: CutGraph): Task<Record<'order' | 'rank' | 'parent' | 'low', Int32Array>> {
  const order = new IntList(n);
  const rank = new Int32Array(n).fill(-1);
  const parent = new Int32Array(n).fill(-1);
  const low = new Int32Array(n);
  const nextArc = offsets.slice();
  for (let root = 0, work = 0; root < n; root++) {
    for (let v = rank[root] < 0 ? root : -1; v >= 0;) {
      if ((work += 4) >= TUNING.stepWork) {
        yield work;
        work = 0;
      }
      if (rank[v] < 0) {
        rank[v] = low[v] = order.length;
        order.push(v);
      }
      if (nextArc[v] === offsets[v + 1]) {
        if (parent[v] >= 0) low[parent[v]] = Math.min(low[parent[v]], low[v]);
        v = parent[v];
        continue;
      }
      const u = targets[nextArc[v]++];
      if (rank[u] >= 0) {
        low[v] = Math.min(low[v], rank[u]);
      } else {
        parent[u] = v;
        v = u;
      }
    }
  }
  return { order: order.view(), rank, parent, low };
}

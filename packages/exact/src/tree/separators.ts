// Vertices whose removal splits a connected graph, after Hespe, Lamm and Schorr.
import type { Graph, Random } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { maximumMatching, NetworkBuilder } from '@anticlique/maxflow';
import { nestedDissection } from '@anticlique/partition';
import { TUNING } from '../tuning.js';

/** By Hopcroft and Tarjan's depth-first search. */
export function articulationPoints({ n, offsets, targets }: Graph): number[] {
  const found = new Set<number>();
  const depth = new Int32Array(n).fill(-1);
  /** Vertex → the least depth that its subtree has an edge to. */
  const low = new Int32Array(n);
  const nextArc = offsets.slice();
  const path = [0];
  let rootChildren = 0;
  depth[0] = 0;
  while (path.length > 0) {
    const v = path[path.length - 1];
    if (nextArc[v] < offsets[v + 1]) {
      const u = targets[nextArc[v]++];
      if (depth[u] < 0) low[u] = depth[u] = path.push(u) - 1;
      else low[v] = Math.min(low[v], depth[u]);
    } else if (path.pop() !== 0) {
      const parent = path[path.length - 1];
      low[parent] = Math.min(low[parent], low[v]);
      if (low[v] >= depth[parent] && (parent !== 0 || ++rootChildren > 1)) found.add(parent);
    }
  }
  return [...found];
}

/** A least cover of a minimum cut between two random vertices of highest degree, if it is small and balanced. */
export function edgeCutSeparator(graph: Graph, random: Random, budget: Budget): number[] {
  const { n, offsets, targets } = graph;
  const byDegree = Array.from({ length: n }, (_, v) => v);
  random.shuffle(byDegree);
  const [source, sink] = byDegree.sort((u, v) => graph.degree(v) - graph.degree(u));
  const builder = new NetworkBuilder(n);
  for (let v = 0; v < n; v++) for (const u of graph.neighbors(v)) if (u > v) builder.addArc(v, u, 1, 1);
  const flow = builder.build().solve(source, sink, { shouldStop: (work) => budget.spend(work) });
  if (flow.status === 'interrupted') return [];
  const side = flow.smallestSourceSide();
  const inside = side.reduce((sum, flag) => sum + flag, 0);
  if (Math.min(inside, n - inside) < TUNING.edgeCutSide * n) return [];
  const cutOffsets = new Int32Array(n + 1);
  const cutTargets: number[] = [];
  for (let v = 0; v < n; v++) {
    for (let arc = offsets[v]; side[v] && arc < offsets[v + 1]; arc++)
      if (!side[targets[arc]]) cutTargets.push(targets[arc]);
    cutOffsets[v + 1] = cutTargets.length;
  }
  const cut = { leftCount: n, rightCount: n, offsets: cutOffsets, targets: Int32Array.from(cutTargets) };
  const { size, leftCover, rightCover } = maximumMatching(cut);
  return size > TUNING.edgeCutVertices ? [] : byDegree.filter((v) => leftCover[v] || rightCover[v]);
}

/** The separators of a shallow nested dissection, outermost first, down to the last level at which they are small. */
export function dissectionOrder(graph: Graph, random: Random, budget: Budget): number[] {
  const options = { levels: TUNING.dissectionLevels, imbalance: 0.2, seed: random.int(2 ** 30), budget };
  const { order, levelOf } = nestedDissection(graph, options);
  const found: number[] = [];
  for (let level = 0; level < TUNING.dissectionLevels; level++) {
    const separators = order.filter((v) => levelOf[v] === level);
    if (separators.length > TUNING.dissectionSeparator << level) break;
    found.push(...separators);
  }
  return found;
}

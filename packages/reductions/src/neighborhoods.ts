import type { IntList, Marks, MutableGraph } from '@anticlique/graph';
import type { RuleContext } from './rule.js';

/** Whether to ask about each of `count` vertices rather than scan the list of u. */
export function dwarfs(graph: MutableGraph, u: number, count: number): boolean {
  return graph.degree[u] > 32 * count;
}

/** The neighbours of v, as scratch marks. */
export function markNeighbors(reducer: RuleContext, v: number, slot = 0): Marks {
  const { start, degree, targets } = reducer.graph;
  const marks = reducer.marks(slot);
  for (let arc = start[v], end = arc + degree[v]; arc < end; arc++) marks.add(targets[arc]);
  reducer.work += degree[v];
  return marks;
}

/** The neighbours that u shares with v, whose own are in `aroundV`, as a scratch list. */
export function commonNeighbors(reducer: RuleContext, u: number, v: number, aroundV: Marks, slot = 0): IntList {
  const { graph } = reducer;
  const { start, degree, targets } = graph;
  const common = reducer.list(slot);
  if (dwarfs(graph, u, degree[v])) {
    for (let arc = start[v], end = arc + degree[v]; arc < end; arc++) {
      if (targets[arc] !== u && graph.hasEdge(u, targets[arc])) common.push(targets[arc]);
    }
    reducer.work += 16 * degree[v];
  } else {
    for (let arc = start[u], end = arc + degree[u]; arc < end; arc++) {
      if (aroundV.has(targets[arc])) common.push(targets[arc]);
    }
    reducer.work += degree[u];
  }
  return common;
}

/** The neighbour of v with the fewest neighbours. */
export function sparsestNeighbor(graph: MutableGraph, v: number): number {
  const { start, degree, targets } = graph;
  let best = targets[start[v]];
  for (let arc = start[v] + 1, end = start[v] + degree[v]; arc < end; arc++) {
    if (degree[targets[arc]] < degree[best]) best = targets[arc];
  }
  return best;
}

export function heavierNeighbors({ start, degree, targets, weights }: MutableGraph, v: number): number {
  let count = 0;
  for (let arc = start[v], end = arc + degree[v]; arc < end; arc++) if (weights[targets[arc]] > weights[v]) count++;
  return count;
}

/** Whether the neighbours of v, apart from `except` (or -1), are all adjacent to each other. */
export function neighborsFormClique(reducer: RuleContext, v: number, except: number): boolean {
  const { start, degree, targets } = reducer.graph;
  const size = except < 0 ? degree[v] : degree[v] - 1;
  const end = start[v] + degree[v];
  for (let arc = start[v]; arc < end; arc++) if (degree[targets[arc]] < size && targets[arc] !== except) return false;
  const aroundV = markNeighbors(reducer, v);
  for (let arc = start[v]; arc < end; arc++) {
    if (targets[arc] === except) continue;
    const { items, length } = commonNeighbors(reducer, targets[arc], v, aroundV);
    let inside = length;
    if (except >= 0) for (let i = 0; i < length; i++) if (items[i] === except) inside--;
    if (inside < size - 1) return false;
  }
  return true;
}

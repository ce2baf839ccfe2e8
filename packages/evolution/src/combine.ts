import { type Graph, IndexedHeap, IntList } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { maximumClosure, maximumMatching } from '@anticlique/maxflow';
import type { Split } from './partition-pool.js';

/** Takes each part from its donor, and nothing of a vertex separator. Cut edges may be left in conflict. */
export function splice({ partOf }: Split, donors: Uint8Array[]): Uint8Array {
  const child = new Uint8Array(partOf.length);
  for (let v = 0; v < partOf.length; v++) if (partOf[v] >= 0) child[v] = donors[partOf[v]][v];
  return child;
}

/** Part → the parent that is heaviest in it, which is the one whose cover is lightest. Ties go to the earlier. */
export function bestDonors({ weights }: Graph, { parts, partOf }: Split, parents: Uint8Array[]): Uint8Array[] {
  const donors = new Array<Uint8Array>(parts).fill(parents[0]);
  const best = new Float64Array(parts);
  for (const parent of parents) {
    // Slot 0 takes the separator.
    const scores = new Float64Array(parts + 1);
    for (let v = 0; v < partOf.length; v++) scores[partOf[v] + 1] += parent[v] * weights[v];
    for (let part = 0; part < parts; part++) {
      if (scores[part + 1] <= best[part]) continue;
      best[part] = scores[part + 1];
      donors[part] = parent;
    }
  }
  return donors;
}

/** Makes a child of two parts independent by dropping a minimum weight cover of its conflicts, which are bipartite. */
export function repairOptimally(graph: Graph, split: Split, child: Uint8Array, budget: Budget): void {
  const { vertices, edges } = conflictsOf(graph, split, child);
  if (edges.length === 0) return;
  const { weights } = graph;
  const isLeft = (v: number): boolean => split.partOf[v] === 0;
  // Both solvers give a valid cover when they are interrupted.
  const options = { shouldStop: (work: number) => budget.spend(work) };
  if (vertices.every((v) => weights[v] === weights[vertices[0]])) {
    const count = vertices.length;
    const { leftCover, rightCover } = maximumMatching({ leftCount: count, rightCount: count, edges }, options);
    vertices.forEach((v, i) => (child[v] = 1 - (isLeft(v) ? leftCover : rightCover)[i]));
  } else {
    // Keeping a left vertex requires dropping its right neighbours.
    const profits = Float64Array.from(vertices, (v) => (isLeft(v) ? weights[v] : -weights[v]));
    const { smallest } = maximumClosure({ weights: profits, requires: edges }, options);
    vertices.forEach((v, i) => (child[v] = isLeft(v) ? smallest[i] : 1 - smallest[i]));
  }
}

/** Makes a child independent by dropping, again and again, the vertex with most conflicts for its weight. */
export function repairGreedily(graph: Graph, split: Split, child: Uint8Array): void {
  const { offsets, targets, weights } = graph;
  const { vertices, edges, indexOf } = conflictsOf(graph, split, child);
  const conflicts = new Int32Array(vertices.length);
  for (const end of edges) conflicts[end]++;
  const queue = new IndexedHeap(vertices.length);
  vertices.forEach((v, i) => queue.set(i, conflicts[i] / weights[v]));
  while (queue.size > 0 && conflicts[queue.top] > 0) {
    const v = vertices[queue.pop()];
    child[v] = 0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = targets[arc];
      if (child[u]) queue.set(indexOf[u], --conflicts[indexOf[u]] / weights[u]);
    }
  }
}

interface Conflicts {
  vertices: Int32Array;
  /** Pairs of indices into `vertices`, the end in the lower part first. */
  edges: Int32Array;
  /** Vertex → its index in `vertices`, or -1. */
  indexOf: Int32Array;
}

function conflictsOf({ n, offsets, targets }: Graph, { partOf, seam }: Split, child: Uint8Array): Conflicts {
  const vertices = new IntList();
  const edges = new IntList();
  const indexOf = new Int32Array(n).fill(-1);
  const addEnd = (v: number): void => {
    if (indexOf[v] < 0) {
      indexOf[v] = vertices.length;
      vertices.push(v);
    }
    edges.push(indexOf[v]);
  };
  for (const v of seam) {
    if (!child[v]) continue;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      if (!child[targets[arc]] || partOf[targets[arc]] < partOf[v]) continue;
      addEnd(v);
      addEnd(targets[arc]);
    }
  }
  return { vertices: vertices.view(), edges: edges.view(), indexOf };
}

import type { Graph, Random } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';

/** A graph of the multilevel hierarchy. Its lists are in no order. */
export interface Level {
  n: number;
  offsets: Int32Array;
  targets: Int32Array;
  /** Arc → how many edges of the input it stands for. */
  strengths: Int32Array;
  /** Vertex → what it adds to its part's load. */
  sizes: Float64Array;
}

/** What every step of one call shares. */
export interface Context {
  random: Random;
  budget: Budget;
}

export function finestLevel({ n, offsets, targets }: Graph, sizes: Float64Array): Level {
  return { n, offsets, targets, strengths: new Int32Array(targets.length).fill(1), sizes };
}

export function totalSize(sizes: Float64Array): number {
  let total = 0;
  for (let v = 0; v < sizes.length; v++) total += sizes[v];
  return total;
}

/** Part → its load. Vertices of part -1 count nowhere. */
export function loadsOf(sizes: Float64Array, partOf: Int32Array, parts: number): Float64Array {
  const loads = new Float64Array(parts);
  for (let v = 0; v < sizes.length; v++) if (partOf[v] >= 0) loads[partOf[v]] += sizes[v];
  return loads;
}

export function cutOf({ n, offsets, targets, strengths }: Level, partOf: Int32Array): number {
  let cut = 0;
  for (let v = 0; v < n; v++) {
    const part = partOf[v];
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      if (partOf[targets[arc]] < part) cut += strengths[arc];
    }
  }
  return cut;
}

/**
 * Merges the vertices of each cluster into one, and drops those of cluster -1. Returns nothing if the budget
 * runs out.
 */
export function contract(level: Level, clusterOf: Int32Array, clusters: number, budget: Budget): Level | undefined {
  const { n, offsets, targets, strengths } = level;
  const first = new Int32Array(clusters).fill(-1);
  const next = new Int32Array(n);
  for (let v = n - 1; v >= 0; v--) {
    if (clusterOf[v] < 0) continue;
    next[v] = first[clusterOf[v]];
    first[clusterOf[v]] = v;
  }
  const newOffsets = new Int32Array(clusters + 1);
  const newTargets = new Int32Array(offsets[n]);
  const newStrengths = new Int32Array(offsets[n]);
  const sizes = new Float64Array(clusters);
  /** Cluster → the latest arc that leads to it. */
  const arcTo = new Int32Array(clusters).fill(-1);
  let arcs = 0;
  for (let cluster = 0; cluster < clusters; cluster++) {
    const start = arcs;
    let work = 0;
    for (let v = first[cluster]; v >= 0; v = next[v]) {
      sizes[cluster] += level.sizes[v];
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        const other = clusterOf[targets[arc]];
        if (other === cluster || other < 0) continue;
        if (arcTo[other] < start) newTargets[(arcTo[other] = arcs++)] = other;
        newStrengths[arcTo[other]] += strengths[arc];
      }
      work += offsets[v + 1] - offsets[v] + 2;
    }
    newOffsets[cluster + 1] = arcs;
    if (budget.spend(3 * work)) return undefined;
  }
  return { n: clusters, offsets: newOffsets, targets: newTargets, strengths: newStrengths, sizes };
}

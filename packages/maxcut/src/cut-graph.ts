import type { Task } from '@anticlique/runtime';
import { inSteps, overRows } from '@anticlique/runtime/internal';
import { allocateEdges, type PackedEdges } from './edge-list.js';

/** The most that the magnitudes of a graph's weights may total: up to this, doubles hold all sums of halves. */
export const EXACT_TOTAL = 2 ** 52;

/**
 * An edge-weighted graph in compressed rows, with no loops, repeats or zero weights.
 * Weights are multiples of one half, and every cut has a whole weight.
 */
export interface CutGraph {
  readonly n: number;
  /** Vertex → where its arcs start; they end where the next vertex's start. */
  readonly offsets: Int32Array;
  /** Arc → the neighbour it leads to, and the weight of its edge. */
  readonly targets: Int32Array;
  readonly weights: Float64Array;
}

export function* buildCutGraph({ n, from, to, weights: edgeWeights }: PackedEdges): Task<CutGraph> {
  const m = from.length;
  const offsets = new Int32Array(n + 1);
  yield* inSteps(m, 2, (first, end) => {
    for (let i = first; i < end; i++) {
      if (edgeWeights[i] === 0) continue;
      offsets[from[i]]++;
      offsets[to[i]]++;
    }
  });
  for (let v = 0; v < n; v++) offsets[v + 1] += offsets[v];
  const targets = new Int32Array(offsets[n]);
  const weights = new Float64Array(offsets[n]);
  yield* inSteps(m, 8, (first, end) => {
    for (let i = m - 1 - first; i >= m - end; i--) {
      if (edgeWeights[i] === 0) continue;
      const forth = --offsets[from[i]];
      const back = --offsets[to[i]];
      targets[forth] = to[i];
      targets[back] = from[i];
      weights[forth] = weights[back] = edgeWeights[i];
    }
  });
  return yield* mergeParallelArcs({ n, offsets, targets, weights });
}

function* mergeParallelArcs(graph: CutGraph): Task<CutGraph> {
  const { n, offsets, targets, weights } = graph;
  const firstArcTo = new Int32Array(n).fill(-1);
  let kept = 0;
  yield* overRows(graph, 2, (firstRow, endRow) => {
    for (let v = firstRow; v < endRow; v++) {
      const start = offsets[v];
      const end = offsets[v + 1];
      for (let arc = start; arc < end; arc++) {
        const first = firstArcTo[targets[arc]];
        if (first < start) {
          firstArcTo[targets[arc]] = arc;
        } else {
          weights[first] += weights[arc];
          weights[arc] = 0;
        }
      }
      offsets[v] = kept;
      for (let arc = start; arc < end; arc++) {
        if (weights[arc] === 0) continue;
        targets[kept] = targets[arc];
        weights[kept++] = weights[arc];
      }
    }
  });
  offsets[n] = kept;
  return { n, offsets, targets: targets.subarray(0, kept), weights: weights.subarray(0, kept) };
}

/** Each edge once, in the order of its lower end. */
export function* edgesOf(graph: CutGraph): Task<PackedEdges> {
  const { n, offsets, targets, weights } = graph;
  const edges = allocateEdges(n, targets.length / 2);
  let edge = 0;
  yield* overRows(graph, 1, (first, end) => {
    for (let v = first; v < end; v++) {
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        if (targets[arc] < v) continue;
        edges.from[edge] = v;
        edges.to[edge] = targets[arc];
        edges.weights[edge++] = weights[arc];
      }
    }
  });
  return edges;
}

/** Arc → its edge's index in `edgesOf(graph)`. */
export function* edgeOfArcs(graph: CutGraph): Task<Int32Array> {
  const { n, offsets, targets } = graph;
  const edgeOf = new Int32Array(targets.length);
  // Each edge waits in the row of its higher end, with its lower end, until that row's turn.
  const waitingEdge = new Int32Array(targets.length);
  const waitingEnd = new Int32Array(targets.length);
  const filled = offsets.slice();
  const edgeTo = new Int32Array(n);
  let edge = 0;
  yield* overRows(graph, 4, (first, end) => {
    for (let v = first; v < end; v++) {
      for (let i = offsets[v]; i < filled[v]; i++) edgeTo[waitingEnd[i]] = waitingEdge[i];
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        const u = targets[arc];
        if (u < v) {
          edgeOf[arc] = edgeTo[u];
        } else {
          waitingEnd[filled[u]] = v;
          edgeOf[arc] = waitingEdge[filled[u]++] = edge++;
        }
      }
    }
  });
  return edgeOf;
}

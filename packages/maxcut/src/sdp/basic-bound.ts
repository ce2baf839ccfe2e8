// Problem: a bound for dense and random graphs, where it is far stronger than odd cycles.
// Method: the semidefinite relaxation (Delorme and Poljak) by Wang, Chang and Kolter's mixing. With W the weight matrix,
// any diagonal D that makes W + D positive semidefinite bounds every cut by (sum of W + trace of D) / 4.
// Invariant: the bound counts only once a Cholesky factorisation has confirmed it.
// Cost: O(m) a sweep, and up to n^3 / 6 for the factorisation.
import { Random } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';
import type { CutGraph } from '../cut-graph.js';
import type { Part } from '../part.js';
import { TUNING } from '../tuning.js';
import { factorize, rowStart } from './cholesky.js';

const mostVertices = TUNING.semidefinite.mostVertices;
const rank = TUNING.semidefinite.rank;
const sweeps = TUNING.semidefinite.sweeps;
const overRelaxation = TUNING.semidefinite.overRelaxation;
const paddings = TUNING.semidefinite.paddings;

/** The factorisation's rounding adds a share of n^2 2^-53 to the bound, which this covers many times over. */
const ROUNDING_MARGIN = 1e-7;

export function* boundBySemidefinite(part: Part): Task {
  const { graph } = part;
  if (graph.n > mostVertices) return;
  let total = 0;
  for (let arc = 0; arc < graph.weights.length; arc++) total += graph.weights[arc];
  const boundFor = (diagonal: Float64Array): number =>
    (total +
      ROUNDING_MARGIN * part.magnitude +
      (1 + ROUNDING_MARGIN) * diagonal.reduce((sum, entry) => sum + entry, 0)) /
    4;

  const random = new Random();
  const vectors = Float64Array.from({ length: graph.n * rank }, () => random.float() - 0.5);
  const pulls = new Float64Array(graph.n);
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (let v = 0; v < graph.n;) {
      const first = v;
      for (; v < graph.n && rank * (graph.offsets[v] - graph.offsets[first]) < TUNING.stepWork; v++) {
        pulls[v] = mix(graph, vectors, v);
      }
      yield (rank / 2) * (graph.offsets[v] - graph.offsets[first] + 4 * (v - first));
    }
    // The estimate rises as the vectors settle, so there is nothing to gain once it passes the present bound.
    if (sweep >= 3 && boundFor(pulls) >= part.bound) return;
  }

  const mean = pulls.reduce((sum, pull) => sum + pull, 0) / graph.n;
  for (const padding of paddings) {
    const diagonal = pulls.map((pull) => pull + (padding * (pull + mean)) / 2);
    if (boundFor(diagonal) >= part.bound) return;
    if (yield* isPositiveDefinite(graph, diagonal)) return part.tighten(boundFor(diagonal));
  }
}

const field = new Float64Array(rank);

/** Points the unit vector of v against its neighbours' (Wang, Chang and Kolter's mixing), and returns their pull. */
function mix({ offsets, targets, weights }: CutGraph, vectors: Float64Array, v: number): number {
  field.fill(0);
  for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
    const weight = weights[arc];
    const at = rank * targets[arc];
    for (let i = 0; i < rank; i++) field[i] -= weight * vectors[at + i];
  }
  const pull = norm(field);
  if (pull === 0) return 0;
  for (let i = 0; i < rank; i++)
    field[i] = (1 + overRelaxation) * field[i] - overRelaxation * pull * vectors[rank * v + i];
  const length = norm(field);
  for (let i = 0; i < rank; i++) vectors[rank * v + i] = field[i] / length;
  return pull;
}

function norm(vector: Float64Array): number {
  let squares = 0;
  for (let i = 0; i < vector.length; i++) squares += vector[i] * vector[i];
  return Math.sqrt(squares);
}

/** Whether the Cholesky factorisation of W + D succeeds. */
export function* isPositiveDefinite(graph: CutGraph, diagonal: Float64Array): Task<boolean> {
  const { n, offsets, targets, weights } = graph;
  const matrix = new Float64Array(rowStart(n));
  yield* inSteps(n, n / 8, (first, end) => {
    for (let v = first; v < end; v++) {
      matrix[rowStart(v) + v] = diagonal[v];
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++)
        if (targets[arc] < v) matrix[rowStart(v) + targets[arc]] = weights[arc];
    }
  });
  return yield* factorize(matrix, n);
}

import type { Task } from '@anticlique/runtime';
import { EXACT_TOTAL } from './cut-graph.js';
import type { PackedEdges } from './edge-list.js';

/** A sum of weighted terms to maximise, of which each cut of some graph selects a part. */
export interface Objective {
  /** The size of that graph. */
  n: number;
  m: number;
  weights: Float64Array;
  /** Adds to every selection. */
  base: number;
  /** The most that the magnitudes of the weights may total as integers. */
  limit: number;
  /** Whether the cut with all vertices on one side selects no term. */
  mayBeEmpty: boolean;
  /** A cut that takes one pass at most to find. */
  firstCut(): Uint8Array;
  /** Term → 1 if the cut selects it. */
  select(sides: Uint8Array): Uint8Array;
  /** For integers in place of the weights: the graph in which each cut weighs `offset` less than what it selects. */
  toGraph(integers: Float64Array): Task<{ edges: PackedEdges; offset: number }>;
}

/** The terms are the edges. */
export function cutObjective(edges: PackedEdges): Objective {
  const { n, from, to, weights } = edges;
  return {
    n,
    m: from.length,
    weights,
    base: 0,
    limit: EXACT_TOTAL,
    mayBeEmpty: true,
    firstCut: () => streamingCut(edges),
    select(sides) {
      const selected = new Uint8Array(from.length);
      for (let i = 0; i < from.length; i++) selected[i] = sides[from[i]] ^ sides[to[i]];
      return selected;
    },
    *toGraph(integers) {
      yield 1;
      return { edges: { ...edges, weights: integers }, offset: 0 };
    },
  };
}

/**
 * Puts each vertex, at its first run of edges in `from`, on its better side against those placed so far. Where the
 * edges are grouped by either end, as in most files, that is the greedy cut.
 */
function streamingCut({ n, from, to, weights }: PackedEdges): Uint8Array {
  /** Vertex → 1 on side 0 and -1 on side 1, once it is placed; until then `fields` sums weight times spin around it. */
  const spins = new Int8Array(n);
  const fields = new Float32Array(n);
  for (let first = 0, end = 0; first < from.length; first = end) {
    const u = from[first];
    let field = fields[u];
    for (; end < from.length && from[end] === u; end++) field += weights[end] * spins[to[end]];
    if (spins[u] === 0) spins[u] = field > 0 ? -1 : 1;
    for (let i = first; i < end; i++) fields[to[i]] += weights[i] * spins[u];
  }
  const sides = new Uint8Array(n);
  for (let v = 0; v < n; v++) sides[v] = +(spins[v] === 0 ? fields[v] > 0 : spins[v] < 0);
  return sides;
}

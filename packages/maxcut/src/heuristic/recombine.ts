import type { Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';
import { buildCutGraph, type CutGraph, edgesOf } from '../cut-graph.js';
import { MAX_CUT_RULES, reduce } from '../reduce/driver.js';
import { TUNING } from '../tuning.js';

/** The cuts that keep every edge on which some parents agree, as a smaller graph. */
export interface Contraction {
  kernel: CutGraph;
  lift: (sides: Uint8Array) => Uint8Array;
}

/**
 * Contracts the edges that all parents cut or all leave uncut, and reduces the result, in the manner of Houdayer and
 * Martin's genetic renormalisation. One flip in what remains moves a whole region. At most 32 parents.
 */
export function* contractAgreement(graph: CutGraph, parents: Uint8Array[]): Task<Contraction> {
  const base = parents[0];
  const { regionOf, count } = yield* findRegions(graph, parents);
  // A region's side says whether it is mirrored against the base, so the edges that the base cuts change sign.
  const edges = yield* edgesOf(graph);
  const { from, to, weights } = edges;
  yield* inSteps(from.length, 3, (first, end) => {
    for (let i = first; i < end; i++) {
      if (base[from[i]] !== base[to[i]]) weights[i] = -weights[i];
      from[i] = regionOf[from[i]];
      to[i] = regionOf[to[i]];
      if (from[i] === to[i]) weights[i] = 0;
    }
  });
  const contracted = { ...edges, n: count };
  const { kernel, lift } = yield* reduce(contracted, { rules: MAX_CUT_RULES, fired: {}, stopped: () => false });
  return {
    kernel: yield* buildCutGraph(kernel),
    lift: (sides) => {
      const mirrored = lift(sides);
      const lifted = base.slice();
      for (let v = 0; v < lifted.length; v++) lifted[v] ^= mirrored[regionOf[v]];
      return lifted;
    },
  };
}

function* findRegions(graph: CutGraph, parents: Uint8Array[]): Task<{ regionOf: Int32Array; count: number }> {
  const { n, offsets, targets } = graph;
  /** Vertex → one bit for each parent that puts it on the other side than the first does. */
  const pattern = new Int32Array(n);
  yield* inSteps(n, parents.length, (first, end) => {
    parents.forEach((sides, bit) => {
      for (let v = first; v < end; v++) pattern[v] |= (sides[v] ^ parents[0][v]) << bit;
    });
  });
  const regionOf = new Int32Array(n).fill(-1);
  const stack = new Int32Array(n);
  let count = 0;
  for (let root = 0, work = 0; root < n; root++) {
    if (regionOf[root] >= 0) continue;
    regionOf[root] = count;
    stack[0] = root;
    for (let size = 1; size > 0;) {
      const v = stack[--size];
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
        const u = targets[arc];
        if (regionOf[u] >= 0 || pattern[u] !== pattern[v]) continue;
        regionOf[u] = count;
        stack[size++] = u;
      }
      if ((work += 4 + 2 * (offsets[v + 1] - offsets[v])) < TUNING.stepWork) continue;
      yield work;
      work = 0;
    }
    count++;
  }
  return { regionOf, count };
}

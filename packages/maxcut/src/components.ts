import { findComponents } from '@anticlique/graph/internal';
import type { Task } from '@anticlique/runtime';
import { eachInSteps, inSteps } from '@anticlique/runtime/internal';
import type { CutGraph } from './cut-graph.js';

export interface Component {
  graph: CutGraph;
  /** Its vertex → the vertex of the whole graph. */
  vertices: Int32Array;
}

/** The connected components that have edges, each numbered breadth first. With `shared`, workers need no copies. */
export function* splitComponents(whole: CutGraph, { shared }: { shared: boolean }): Task<Component[]> {
  const { n, offsets, targets, weights } = whole;
  const { componentOf, vertices, offsets: starts } = yield* findComponents(whole);
  const placeOf = new Int32Array(n);
  yield* inSteps(n, 1, (first, end) => {
    for (let i = first; i < end; i++) placeOf[vertices[i]] = i - starts[componentOf[vertices[i]]];
  });
  const Memory = shared && typeof SharedArrayBuffer !== 'undefined' ? SharedArrayBuffer : ArrayBuffer;
  const allOffsets = new Int32Array(new Memory(8 * n));
  const allTargets = new Int32Array(new Memory(4 * targets.length));
  const allWeights = new Float64Array(new Memory(8 * targets.length));
  const components: Component[] = [];
  let firstArc = 0;
  let filled = 0;
  yield* eachInSteps(n, (i) => {
    const v = vertices[i];
    const component = componentOf[v];
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      allTargets[filled] = placeOf[targets[arc]];
      allWeights[filled++] = weights[arc];
    }
    allOffsets[component + i + 1] = filled - firstArc;
    const work = 1 + 3 * (offsets[v + 1] - offsets[v]);
    if (i + 1 < starts[component + 1] || filled === firstArc) return work;
    const graph = {
      n: i + 1 - starts[component],
      offsets: allOffsets.subarray(component + starts[component], component + i + 2),
      targets: allTargets.subarray(firstArc, filled),
      weights: allWeights.subarray(firstArc, filled),
    };
    components.push({ graph, vertices: vertices.subarray(starts[component], i + 1) });
    firstArc = filled;
    return work + 200;
  });
  return components;
}

import { refuseUnknownOptions } from '@anticlique/runtime';
import { Graph } from './graph.js';

/** The graph with exactly the missing edges. Its size is quadratic in the vertex count. */
export function complement(graph: Graph, options: { shared?: boolean } = {}): Graph {
  refuseUnknownOptions(options, ['shared']);
  const { shared = false } = options;
  const { n, m, offsets, targets } = graph;
  const result = Graph.allocate(n, (n * (n - 1)) / 2 - m, { shared });
  result.weights.set(graph.weights);
  let written = 0;
  for (let v = 0; v < n; v++) {
    let arc = offsets[v];
    for (let u = 0; u < n; u++) {
      if (arc < offsets[v + 1] && targets[arc] === u) arc++;
      else if (u !== v) result.targets[written++] = u;
    }
    result.offsets[v + 1] = written;
  }
  return result;
}

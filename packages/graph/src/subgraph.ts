import { refuseUnknownOptions } from '@anticlique/runtime';
import { Graph } from './graph.js';
import { toIndicator } from './indicators.js';

/**
 * Builds the subgraph on `vertices`.
 * `rank` maps each of them to its index + 1 and every other vertex to 0.
 */
function extract(
  { weights, targets, offsets }: Graph,
  loops: number[],
  vertices: ArrayLike<number>,
  rank: Int32Array,
  shared: boolean,
): Graph {
  const n = vertices.length;
  const cursor = new Int32Array(n + 1);
  let arcs = 0;
  for (let i = 0; i < n; i++) {
    cursor[i] = arcs;
    const v = vertices[i];
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) arcs += (0 - rank[targets[arc]]) >>> 31;
  }
  cursor[n] = arcs;
  const subgraph = Graph.allocate(n, arcs / 2, { shared, loops });
  subgraph.offsets.set(cursor);
  const subTargets = subgraph.targets;
  // Writing each arc at its far end leaves every list sorted.
  for (let i = 0; i < n; i++) {
    const v = vertices[i];
    subgraph.weights[i] = weights[v];
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      const j = rank[targets[arc]];
      if (j !== 0) subTargets[cursor[j - 1]++] = i;
    }
  }
  return subgraph;
}

/** Cuts many subgraphs out of one graph, each in time proportional to its vertices' degrees. */
export class SubgraphExtractor {
  private readonly rank: Int32Array;
  private readonly hasLoop?: Uint8Array;

  constructor(private readonly graph: Graph) {
    this.rank = new Int32Array(graph.n);
    if (graph.loops.length > 0) this.hasLoop = toIndicator(graph.n, graph.loops);
  }

  /** Vertex i of the result is `vertices[i]`. */
  induced(vertices: ArrayLike<number>, { shared = false }: { shared?: boolean } = {}): Graph {
    const { graph, rank, hasLoop } = this;
    const loops: number[] = [];
    try {
      for (let i = 0; i < vertices.length; i++) {
        if (rank[vertices[i]] !== 0) throw new RangeError(`Vertex ${vertices[i]} is repeated or not in the graph`);
        rank[vertices[i]] = i + 1;
        if (hasLoop?.[vertices[i]]) loops.push(i);
      }
      return extract(graph, loops, vertices, rank, shared);
    } finally {
      for (let i = 0; i < vertices.length; i++) rank[vertices[i]] = 0;
    }
  }
}

/** Vertex i of the result is `vertices[i]`. */
export function inducedSubgraph(graph: Graph, vertices: ArrayLike<number>, options: { shared?: boolean } = {}): Graph {
  refuseUnknownOptions(options, ['shared']);
  return new SubgraphExtractor(graph).induced(vertices, options);
}

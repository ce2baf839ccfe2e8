import { type Graph, graphFromEdges, Random } from '@anticlique/graph';
import fc from 'fast-check';
import { edgesOf } from './brute-force.js';

/** Each pair is an edge with probability `density`; weights are uniform from 1 to `maxWeight`. */
export function randomGraph(n: number, density: number, maxWeight: number, seed: number): Graph {
  const random = new Random(seed);
  const edges: [number, number][] = [];
  for (let v = 0; v < n; v++) for (let u = 0; u < v; u++) if (random.float() < density) edges.push([u, v]);
  const weights = Array.from({ length: n }, () => 1 + Math.floor(random.float() * maxWeight));
  return graphFromEdges(n, edges, weights);
}

/** Cliques in a shuffled numbering, with random conflicts between them that spare one vertex of each (model RB). */
export function plantedInCliques(cliques: number, size: number, constraints: number, seed: number): Graph {
  const random = new Random(seed);
  const names = Int32Array.from({ length: cliques * size }, (_, v) => v);
  random.shuffle(names);
  const edges: [number, number][] = [];
  names.forEach((name, v) => {
    for (let u = v - (v % size); u < v; u++) edges.push([names[u], name]);
  });
  for (let i = 0; i < constraints; i++) {
    const [first, second] = [random.int(cliques) * size, random.int(cliques) * size];
    if (first === second) continue;
    for (let pair = 1; pair < size * size; pair++) {
      if (random.float() < 0.25) edges.push([names[first + (pair % size)], names[second + Math.floor(pair / size)]]);
    }
  }
  return graphFromEdges(names.length, edges);
}

export interface GraphShape {
  minVertices?: number;
  maxVertices?: number;
  /** Default: a mix of equal, nearly equal and spread weights. */
  maxWeight?: number;
}

/** Sparse to dense graphs with positive integer weights. A counterexample prints as the call that builds it. */
export function graphs({ minVertices = 0, maxVertices = 14, maxWeight }: GraphShape = {}): fc.Arbitrary<Graph> {
  return fc
    .tuple(
      fc.noBias(fc.integer({ min: minVertices, max: maxVertices })),
      fc.constantFrom(1, 2, 2.5, 3, 3.5, 4, 5, 7, maxVertices / 2, maxVertices * 0.8),
      maxWeight === undefined ? fc.constantFrom(1, 2, 4, 10, 200) : fc.constant(maxWeight),
      fc.noBias(fc.nat()),
    )
    .map(([n, degree, heaviest, seed]) => {
      const graph = randomGraph(n, degree / n, heaviest, seed);
      const call = () => `graphFromEdges(${n}, ${JSON.stringify(edgesOf(graph))}, [${graph.weights.join()}])`;
      return Object.defineProperty(graph, fc.toStringMethod, { value: call });
    });
}

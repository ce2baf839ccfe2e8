import { refuseUnknownOptions } from '@anticlique/runtime';
import { type Graph, GraphBuilder } from '@anticlique/graph';

/** A graph with the caller's own labels: `result.vertices.map((v) => labels[v])` turns a solution back. */
export interface LabelledGraph<Label> {
  graph: Graph;
  labels: Label[];
  /** The vertices that have a self-loop, ascending. */
  loops: number[];
}

export interface LabelledOptions<Label> {
  /** Vertices to number first, in this order. Needed for those that have no edge. */
  vertices?: Iterable<Label>;
  /** A weight for every vertex. The keys of a map or an object are vertices too. Default: 1 each. */
  weights?: ReadonlyMap<Label, number> | Readonly<Record<string, number>> | ((label: Label) => number);
}

/** A graph from pairs of labels of any type, which are compared as the keys of a `Map` are. */
export function fromLabelledEdges<Label>(
  edges: Iterable<readonly [Label, Label, ...unknown[]] | readonly Label[]>,
  options: LabelledOptions<Label> = {},
): LabelledGraph<Label> {
  refuseUnknownOptions(options, ['vertices', 'weights']);
  const { vertices = [], weights = () => 1 } = options;
  const builder = new GraphBuilder();
  const numbers = new Map<Label, number>();
  const vertexOf = (label: Label): number => {
    let v = numbers.get(label);
    if (v === undefined) numbers.set(label, (v = builder.addVertex()));
    return v;
  };
  for (const label of vertices) vertexOf(label);
  for (const edge of edges) {
    if (!Array.isArray(edge) || edge[0] === undefined || edge[1] === undefined)
      throw new TypeError('Each edge must be an array of two labels');
    builder.addEdge(vertexOf(edge[0] as Label), vertexOf(edge[1] as Label));
  }

  let weightOf: (label: Label) => number | undefined;
  if (typeof weights === 'function') weightOf = weights;
  else if (weights instanceof Map) {
    const map = weights as ReadonlyMap<Label, number>;
    for (const label of map.keys()) vertexOf(label);
    weightOf = (label) => map.get(label);
  } else {
    const map = new Map(Object.entries(weights as Record<string, number>));
    const known = new Set([...numbers.keys()].map(String));
    const numeric = numbers.size > 0 && [...numbers.keys()].every((label) => typeof label === 'number');
    for (const key of map.keys())
      if (!known.has(key)) vertexOf((numeric && String(Number(key)) === key ? Number(key) : key) as Label);
    weightOf = (label) => map.get(String(label));
  }
  const labels = [...numbers.keys()];
  labels.forEach((label, v) => {
    const weight = weightOf(label);
    if (weight === undefined || !Number.isFinite(weight)) {
      throw new RangeError(`Vertex ${String(label)} has weight ${weight}; weights must be finite numbers`);
    }
    builder.setWeight(v, weight);
  });
  const graph = builder.build();
  return { graph, labels, loops: [...graph.loops] };
}

/** The part of a graphology graph that is read, so that graphology need not be a dependency. */
export interface GraphologyLike {
  nodes(): string[];
  getNodeAttributes(node: string): object;
  edgeEntries(): Iterable<{ source: string; target: string }>;
}

/** Directions are ignored. Weights come from the node attribute `weightAttribute`; by default `weight`, or else 1. */
export function fromGraphology(
  source: GraphologyLike,
  options: { weightAttribute?: string } = {},
): LabelledGraph<string> {
  refuseUnknownOptions(options, ['weightAttribute']);
  const { weightAttribute } = options;
  function* pairs(): Generator<[string, string]> {
    for (const edge of source.edgeEntries()) yield [edge.source, edge.target];
  }
  const weights = (node: string): number => {
    const attributes = source.getNodeAttributes(node) as Record<string, number>;
    return weightAttribute === undefined ? (attributes.weight ?? 1) : attributes[weightAttribute];
  };
  return fromLabelledEdges<string>(pairs(), { vertices: source.nodes(), weights });
}

import {
  describeReading,
  type EdgeFile,
  type EdgeOptions,
  type GraphFile,
  readEdges,
  readGraph,
  type ReadOptions,
  readWeights,
} from '@anticlique/formats';
import type { Graph } from '@anticlique/graph';

/** What cuts and flows need. */
export type Edges = Pick<EdgeFile, 'n' | 'from' | 'to' | 'weights'> &
  Partial<Pick<EdgeFile, 'directed' | 'twoWay' | 'source' | 'sink' | 'zones' | 'hasEdgeWeights' | 'warnings'>>;

export interface FileRequest {
  file: File;
  options?: ReadOptions;
}

/** The graph that the page is working on. */
export interface Subject extends Pick<GraphFile, 'graph' | 'ids' | 'warnings'> {
  title: string;
  /** Where it came from, or what it stands for. */
  origin: string;
  /** What downloads are named after. */
  stem: string;
  /** Vertex → its place in the drawing, y upwards, if the graph has a natural one. */
  positions?: Positions;
  /** Whether `edges` reads a file, and so heeds its options. */
  hasFile?: boolean;
  edges(options: EdgeOptions): Promise<Edges> | Edges;
}

export interface Positions {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
}

export async function readSubject({ file, options }: FileRequest): Promise<Subject> {
  const { graph, ids, warnings, loops, reading } = await readGraph(file, options);
  let last: { key: string; edges: Promise<Edges> } | undefined;
  return {
    title: file.name,
    origin: `Read as ${describeReading(reading)}`,
    stem: file.name.replace(/\.(gz|xz|bz2|zip)$/i, '').replace(/\.\w+$/, ''),
    graph,
    ids,
    warnings: loops.length
      ? [...warnings, `Edges from a vertex to itself count only for a vertex cover: ${loops.length}`]
      : warnings,
    hasFile: true,
    // Directions and capacities are not part of a Graph, so cuts read the file again.
    edges(edgeOptions) {
      const key = JSON.stringify(edgeOptions);
      if (last?.key !== key) last = { key, edges: readEdges(file, { ...options, ...edgeOptions }) };
      return last.edges;
    },
  };
}

/** The subject with a file's vertex weights, and that file's warnings. */
export async function weighSubject(subject: Subject, { file, options }: FileRequest) {
  const bare = { format: 'json', loops: [], directed: false, hasVertexWeights: false } satisfies Partial<GraphFile>;
  const { graph, ids, warnings } = await readWeights(file, { ...bare, ...subject, warnings: [] }, options);
  const weighted: Subject = {
    ...subject,
    graph,
    ids,
    origin: `${subject.origin}. Weights from ${file.name}`,
    warnings: [...subject.warnings, ...warnings],
    // The file may add vertices that have no edge.
    positions: graph.n === subject.graph.n ? subject.positions : undefined,
    edges: async (edgeOptions) => ({ ...(await subject.edges(edgeOptions)), n: graph.n }),
  };
  return { weighted, warnings };
}

/** Each edge once, with the weight that `weightOf` gives it. */
export function edgesOf(graph: Graph, weightOf: (u: number, v: number) => number = () => 1): Edges {
  const { n, m } = graph;
  const edges = { n, from: new Int32Array(m), to: new Int32Array(m), weights: new Float64Array(m) };
  let edge = 0;
  for (let u = 0; u < n; u++) {
    for (const v of graph.neighbors(u)) {
      if (v < u) continue;
      edges.from[edge] = u;
      edges.to[edge] = v;
      edges.weights[edge++] = weightOf(u, v);
    }
  }
  return edges;
}

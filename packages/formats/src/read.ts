import { type Graph, GraphBuilder } from '@anticlique/graph';
import type { Source } from './bytes/source.js';
import type { BuiltContent, ListedContent } from './content.js';
import type { EdgeBuffer } from './edge-buffer.js';
import type { VertexIds } from './ids.js';
import { counted } from './input-error.js';
import type { InputFormat, ReadOptions } from './options.js';
import { parse } from './parse.js';
import { type Reading, readingOf } from './reading.js';
import { directionsOf, settleEdges } from './settle-edges.js';

export interface GraphFile {
  graph: Graph;
  format: InputFormat;
  ids: VertexIds;
  /** The vertices that have a self-loop, ascending. They have no entry in `warnings`. */
  loops: number[];
  /** Whether the file says that its edges have directions, which the graph drops. */
  directed: boolean;
  /** False when the file gave none, and every weight is 1. */
  hasVertexWeights: boolean;
  /** Arc of `graph.targets` → its weight, with parallel edges summed. Only on request, and if the file has any. */
  edgeWeights?: Float64Array;
  warnings: string[];
}

/** Reads a simple undirected graph with vertex weights. Bad input rejects with an `InputError`. */
export async function readGraph(
  source: Source,
  options: ReadOptions & { edgeWeights?: boolean } = {},
): Promise<GraphFile> {
  const reading = readingOf(source, options, options.edgeWeights);
  const { format, content } = await parse(source, reading);
  const built = 'graph' in content ? { ...content, directed: false } : build(content, reading);
  const { graph, ids, loops, directed, hasVertexWeights, edges } = built;
  const edgeWeights = edges?.weights && weightsByArc(graph, edges, edges.weights);
  return {
    graph,
    format,
    ids,
    loops,
    directed,
    hasVertexWeights,
    ...(edgeWeights && { edgeWeights }),
    warnings: reading.warnings,
  };
}

function build(content: ListedContent, reading: Reading): BuiltContent & { directed: boolean } {
  const { n, ids, edges, vertexWeights, listing } = content;
  const builder = new GraphBuilder(n);
  const { from, to, length } = edges;
  for (let i = 0; i < length; i++) builder.addEdge(from[i], to[i]);
  const graph = builder.build();
  if (vertexWeights) graph.weights.set(vertexWeights);
  let { directed } = directionsOf(content);
  const surplus = length - builder.loops.length - graph.m;
  if (surplus > 0) {
    const { repeats, firstRepeat, firstOpposite } = findRepeats(graph, edges, reading.options.strict);
    if (repeats > 0) reading.repair(counted(repeats, 'repeated edge'), 'merged', edges.lineOf(firstRepeat));
    // Listing every edge from both ends is a convention, and so are opposite arcs in a directed graph.
    const opposite = surplus - repeats;
    if (opposite > 0 && opposite < graph.m) {
      const fault = `${counted(opposite, 'edge')} listed in both directions`;
      if (directed === false) reading.repair(fault, 'merged', edges.lineOf(firstOpposite));
      else reading.warn(`${fault}; merged`);
    } else if (opposite > 0 && listing === 'matrix' && !edges.weights) directed = false;
  }
  if (edges.weights || (reading.wantsEdgeWeights && reading.options.defaultEdgeWeight !== undefined))
    directed = settleEdges(content, reading, false);
  const hasVertexWeights = vertexWeights !== undefined;
  return { graph, ids, loops: [...graph.loops], hasVertexWeights, edges, directed: directed === true };
}

/** Edges listed again in the same direction; under `strict`, also the first that is listed again in the other. */
function findRepeats(
  graph: Graph,
  { from, to, length }: EdgeBuffer,
  strict = false,
): { repeats: number; firstRepeat: number; firstOpposite: number } {
  const seen = new Uint8Array(2 * graph.m);
  const found = { repeats: 0, firstRepeat: -1, firstOpposite: -1 };
  for (let i = 0; i < length; i++) {
    if (from[i] === to[i]) continue;
    const arc = arcBetween(graph, from[i], to[i]);
    if (seen[arc] && found.repeats++ === 0) found.firstRepeat = i;
    if (strict && found.firstOpposite < 0 && seen[arcBetween(graph, to[i], from[i])]) found.firstOpposite = i;
    seen[arc] = 1;
  }
  return found;
}

function weightsByArc(graph: Graph, { from, to, length }: EdgeBuffer, weights: Float64Array): Float64Array {
  const byArc = new Float64Array(2 * graph.m);
  for (let i = 0; i < length; i++) {
    if (from[i] === to[i]) continue;
    byArc[arcBetween(graph, from[i], to[i])] += weights[i];
    byArc[arcBetween(graph, to[i], from[i])] += weights[i];
  }
  return byArc;
}

/** For an edge that exists. */
function arcBetween({ offsets, targets }: Graph, u: number, v: number): number {
  let arc = offsets[u];
  for (let count = offsets[u + 1] - arc; count > 1; count -= count >> 1) {
    if (targets[arc + (count >> 1)] <= v) arc += count >> 1;
  }
  return arc;
}

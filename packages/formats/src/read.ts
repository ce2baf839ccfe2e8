import { type Graph, GraphBuilder } from '@anticlique/graph';
import type { Account } from './account.js';
import type { Source } from './bytes/source.js';
import { asListed, type BuiltContent, type ListedContent } from './content.js';
import type { EdgeBuffer } from './edge-buffer.js';
import { arcBetween, countBelow, type VertexIds } from './ids.js';
import { counted } from './input-error.js';
import type { GraphOptions, InputFormat } from './options.js';
import { parse } from './parse.js';
import { type Reading, readingOf } from './reading.js';
import { directionsOf, nameDirections, settleEdges } from './settle-edges.js';
import type { GraphTables } from './writers/writable.js';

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
  /** Likewise for each of `loops`. */
  loopWeights?: Float64Array;
  /** Only on request, and unless the graph holds all that the format can. */
  tables?: GraphTables;
  reading?: Account;
  warnings: string[];
}

/** Reads a simple undirected graph with vertex weights. Bad input rejects with an `InputError`. */
export async function readGraph(source: Source, options: GraphOptions = {}): Promise<GraphFile & { reading: Account }> {
  const reading = readingOf(source, options, options.edgeWeights);
  const { format, content } = await parse(source, reading);
  const listed = 'graph' in content && content.vertexColumns ? asListed(content, reading) : content;
  const { edges, directed, ...built } = 'graph' in listed ? { ...listed, directed: false } : build(listed, reading);
  return {
    ...built,
    format,
    loops: [...built.graph.loops],
    directed: directed === true,
    ...(edges?.weights && weightsOf(built.graph, edges, edges.weights)),
    reading: { format, ...reading.account, ...(reading.options.tables && { directions: nameDirections(directed) }) },
    warnings: reading.warnings,
  };
}

function build(content: ListedContent, reading: Reading): BuiltContent & { directed?: boolean; tables?: GraphTables } {
  const { n, ids, edges, vertexWeights, listing } = content;
  const { options } = reading;
  const builder = new GraphBuilder(n);
  const { from, to, length } = edges;
  for (let i = 0; i < length; i++) builder.addEdge(from[i], to[i]);
  const graph = builder.build();
  if (vertexWeights) graph.weights.set(vertexWeights);
  if (options.directed !== undefined) {
    content.directed = options.directed;
    delete edges.details.directed;
  }
  let { directed } = directionsOf(content);
  const surplus = length - builder.loops.length - graph.m;
  const { repeats, firstRepeat, firstOpposite } = findRepeats(graph, edges, surplus > 0 ? length : 0, options.strict);
  // Listing every edge from both ends is a convention, and so are opposite arcs in a directed graph.
  const opposite = surplus - repeats;
  const isSymmetric = opposite > 0 && opposite === graph.m;
  // A conversion keeps repeats, or stops at them.
  if (!options.tables || options.strict) {
    if (repeats > 0) reading.repair(counted(repeats, 'repeated edge'), 'merged', edges.lineOf(firstRepeat));
    const fault = `${counted(opposite, 'edge')} listed in both directions`;
    if (opposite > 0 && !isSymmetric && directed === false)
      reading.repair(fault, 'merged', edges.lineOf(firstOpposite));
    else if (opposite > 0 && !isSymmetric && !options.tables) reading.warn(`${fault}; merged`);
  }
  // Opposite arcs are two, and so are opposite edges that may differ in other columns, unless the format mirrors them.
  const areTwo =
    listing === 'matrix'
      ? (options.directed ?? (directed !== false && edges.kept.length > 0))
      : (directed ?? false) || edges.kept.length > 0;
  let tables = options.tables && areTwo ? tablesOf(content, directed, reading) : undefined;
  if (
    edges.weights ||
    (options.tables && surplus > 0) ||
    (reading.wantsEdgeWeights && options.defaultEdgeWeight !== undefined)
  )
    directed = settleEdges(content, reading, false);
  else if (isSymmetric && listing === 'matrix') directed = false;
  if (options.tables) tables ??= tablesOf(content, edges.length < length ? false : directed, reading);
  if (tables) {
    tables.repeats = edges.length - graph.loops.length - graph.m;
    tables.isMultigraph = repeats > 0 || (directed === false && listing === 'multigraph' && (areTwo || surplus > 0));
  }
  return { graph, ids, hasVertexWeights: vertexWeights !== undefined, edges, directed, ...(tables && { tables }) };
}

function tablesOf(content: ListedContent, directed: boolean | undefined, { account }: Reading): GraphTables {
  const { edges, vertexColumns = [], source, sink, zones } = content;
  const { length, kept } = edges;
  const isCapacity = (source ?? sink) !== undefined || /^(cap|upper|ub|max)/i.test(account.edgeWeights ?? '');
  const name = kept.some(({ kind }) => kind === 'weight')
    ? (account.edgeWeights as string)
    : isCapacity
      ? 'capacity'
      : 'weight';
  return {
    from: edges.from.slice(0, length),
    to: edges.to.slice(0, length),
    directed,
    twoWay: directed ? directionsOf(content).twoWay : undefined,
    isMultigraph: false,
    repeats: 0,
    weights: edges.weights && { name, kind: isCapacity ? 'capacity' : 'weight', cells: edges.weights.slice(0, length) },
    edgeColumns: kept.map((column) => ({ ...column, cells: column.cells.slice(0, length) })),
    vertexColumns,
    source,
    sink,
    zones,
  };
}

/** Among the first `length`: edges listed again in the same direction; under `strict`, also the first that is listed again in the other. */
function findRepeats(
  graph: Graph,
  { from, to }: EdgeBuffer,
  length: number,
  strict = false,
): { repeats: number; firstRepeat: number; firstOpposite: number } {
  const seen = new Uint8Array(length && 2 * graph.m);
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

function weightsOf(
  graph: Graph,
  { from, to, length }: EdgeBuffer,
  weights: Float64Array,
): Pick<GraphFile, 'edgeWeights' | 'loopWeights'> {
  const edgeWeights = new Float64Array(2 * graph.m);
  const loopWeights = new Float64Array(graph.loops.length);
  for (let i = 0; i < length; i++) {
    if (from[i] === to[i]) loopWeights[countBelow(graph.loops, from[i])] += weights[i];
    else {
      edgeWeights[arcBetween(graph, from[i], to[i])] += weights[i];
      edgeWeights[arcBetween(graph, to[i], from[i])] += weights[i];
    }
  }
  return { edgeWeights, loopWeights };
}

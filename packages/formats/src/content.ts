import type { Graph } from '@anticlique/graph';
import type { EdgeBuffer } from './edge-buffer.js';
import type { VertexIds } from './ids.js';
import { counted } from './input-error.js';
import { edgesOfRows } from './readers/adjacency-rows.js';
import type { Reading } from './reading.js';
import type { KeptColumn } from './writers/writable.js';

/** What a reader of a format that lists edges found. */
export interface ListedContent {
  n: number;
  ids: VertexIds;
  edges: EdgeBuffer;
  vertexWeights?: ArrayLike<number>;
  /** For edges that have no direction of their own. Undefined when the file does not say. */
  directed?: boolean;
  /** What opposite edges are: in a `matrix` or adjacency lists one edge, in a `multigraph` two. Else it is in doubt. */
  listing?: 'matrix' | 'multigraph';
  /** Whether the format leaves out an edge weight of 1, so that a missing one is no fault. */
  omitsUnitWeights?: boolean;
  labels?: string[];
  supplies?: Float64Array;
  vertexColumns?: KeptColumn[];
  /** How many of the first vertices may send and take flow, but not pass it on. */
  zones?: number;
  /** The terminals of a flow problem. */
  source?: number;
  sink?: number;
}

/** What a reader of a format that stores adjacency lists found. */
export interface BuiltContent {
  ids: VertexIds;
  graph: Graph;
  hasVertexWeights: boolean;
  /** Present if the caller wants edge weights and the format can hold them. */
  edges?: EdgeBuffer;
  /** For a conversion, if the vertices have more than a weight. */
  vertexColumns?: KeptColumn[];
}

export type Content = ListedContent | BuiltContent;

export function asListed(
  { graph, ids, edges, hasVertexWeights, vertexColumns }: BuiltContent,
  reading: Reading,
): ListedContent {
  const { n, offsets, targets, weights } = graph;
  const vertexWeights = hasVertexWeights ? weights : undefined;
  edges ??= edgesOfRows({ n, offsets, targets }, reading);
  return { n, ids, edges, vertexWeights, vertexColumns, directed: false, listing: 'multigraph' };
}

/** NaN marks a vertex without a weight. Undefined if none has one. */
export function completeWeights(weights: Float64Array, reading: Reading): Float64Array | undefined {
  let missing = 0;
  for (let v = 0; v < weights.length; v++) if (Number.isNaN(weights[v])) missing += weights[v] = 1;
  if (missing === weights.length) return undefined;
  if (missing > 0) reading.warn(`no weight is given for ${counted(missing, 'vertex', 'vertices')}; using 1`);
  return weights;
}

import type { VertexIds } from '../ids.js';
import type { OutputFormat } from '../options.js';
import type { GraphTables } from './writable.js';

export interface WriteOptions {
  /** Default: `metis`. */
  format?: OutputFormat;
  /** Default: numbers from 1. */
  ids?: VertexIds;
  /** Whether to write vertex weights. Default: unless all are 1. */
  vertexWeights?: boolean;
  /** Arc of `graph.targets` → its weight. */
  edgeWeights?: Float64Array;
  /** Vertices that get a self-loop. Default: the graph's. */
  loops?: readonly number[];
  /** The weight of each of those. Default: 1. */
  loopWeights?: ArrayLike<number>;
  /** From `readGraph`: directions and other columns, which are written where the format holds them. */
  tables?: GraphTables;
  /** Told, before any byte is made, of each thing that the format cannot hold. */
  onWarning?: (text: string) => void;
  /** If given, a loss is a `RangeError` unless it is named here, or `all` is. The message has the names. */
  drop?: readonly string[];
}

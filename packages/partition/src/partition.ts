import type { Graph } from '@anticlique/graph';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { cutOf, finestLevel } from './level.js';
import { partitionLevel } from './multilevel.js';
import { type PartitionOptions, readOptions } from './options.js';

export interface Partition {
  /** Vertex → its part, from 0. */
  partOf: Int32Array;
  /** How many edges join different parts. */
  cut: number;
}

/** Splits the vertices into parts of about equal load, with few edges between them. */
export function partition(graph: Graph, options: PartitionOptions = {}): Partition {
  refuseUnknownOptions(options, ['parts', 'imbalance', 'sizes', 'seed', 'budget']);
  const request = readOptions(graph, options, 0.03);
  const level = finestLevel(graph, request.sizes);
  const partOf = partitionLevel(level, request.parts, request.capacity, request);
  return { partOf, cut: cutOf(level, partOf) };
}

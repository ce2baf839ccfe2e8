import type { Graph } from '@anticlique/graph';
import type { VertexIds } from '../ids.js';
import { type ByteWriter, type Chunks, section } from './byte-writer.js';

/** A value for each row of a table; undefined or NaN where there is none. `kind` is what its name usually means. */
export interface Column<Cell = unknown> {
  name: string;
  kind: string;
  cells: ArrayLike<Cell>;
}

export type KeptColumn = Column & { cells: unknown[] };

/** What a file holds beyond a simple undirected graph: its edges as listed, and its other columns. */
export interface GraphTables {
  from: Int32Array;
  to: Int32Array;
  /** Undefined when the file does not say. */
  directed: boolean | undefined;
  /** In a directed file that has undirected edges too: 1 for each of those. */
  twoWay?: Uint8Array;
  isMultigraph: boolean;
  /** How many edges the simple graph has merged into others. */
  repeats: number;
  weights?: Column<number>;
  edgeColumns: Column[];
  vertexColumns: Column[];
  source?: number;
  sink?: number;
  zones?: number;
}

/** Everything that a writer may put in a file. */
export interface Writable {
  graph: Graph;
  ids: VertexIds;
  hasVertexWeights: boolean;
  /** Row → weight. Without `listed`, the rows are the graph's arcs and then its loops. */
  edgeWeights: ArrayLike<number> | undefined;
  loops: readonly number[];
  /** The edges to write in place of the graph's. */
  listed?: GraphTables;
  /** All that the format holds of each edge and each vertex, the weights included. */
  edgeColumns: Column[];
  vertexColumns: Column[];
}

/** A head, then the listed edges, or each of the graph's once from its lower end and then the loops. */
export function* edgeSection(
  head: string,
  { graph, loops, listed }: Writable,
  edge: (out: ByteWriter, u: number, v: number, row: number) => void,
): Chunks {
  if (listed) {
    yield* section(head, listed.from.length, (out, i) => edge(out, listed.from[i], listed.to[i], i));
    return;
  }
  const { offsets, targets } = graph;
  yield* section(head, graph.n, (out, v) => {
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (targets[arc] > v) edge(out, v, targets[arc], arc);
  });
  yield* section('', loops.length, (out, i) => edge(out, loops[i], loops[i], targets.length + i));
}

export function edgeCount({ graph, loops, listed }: Writable): number {
  return listed?.from.length ?? graph.m + loops.length;
}

export function cellOf(column: Column | undefined, row: number): unknown {
  const cell = column?.cells[row];
  return Number.isNaN(cell) ? undefined : cell;
}

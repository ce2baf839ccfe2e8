import type { Graph } from '@anticlique/graph';
import { FROM_ONE, idOf, type VertexIds } from './ids.js';
import { counted } from './input-error.js';
import { writeBinary } from './writers/binary.js';
import type { Chunks } from './writers/byte-writer.js';
import { writeEdgeList, writeGml, writeGraphml, writeJson, writePajek, writeTable } from './writers/named.js';
import { writeDimacs, writeMatrixMarket, writeMetis, writePace, writeRudy } from './writers/numbered.js';
import type { Writable } from './writers/writable.js';

export const OUTPUT_FORMATS = [
  'metis',
  'dimacs',
  'pace',
  'edgelist',
  'rudy',
  'csv',
  'tsv',
  'mtx',
  'graphml',
  'gml',
  'pajek',
  'json',
  'binary',
] as const;
export type OutputFormat = (typeof OUTPUT_FORMATS)[number];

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
  /** Told, before any byte is made, of each thing that the format cannot hold. */
  onWarning?: (text: string) => void;
}

type Feature = 'ids' | 'vertexWeights' | 'edgeWeights' | 'loops' | 'isolated';

const WRITERS: Record<OutputFormat, { write: (content: Writable) => Chunks; lacks?: Feature[] }> = {
  metis: { write: writeMetis, lacks: ['ids', 'loops'] },
  dimacs: { write: writeDimacs, lacks: ['ids'] },
  pace: { write: writePace, lacks: ['ids', 'vertexWeights', 'edgeWeights'] },
  edgelist: { write: writeEdgeList, lacks: ['vertexWeights', 'isolated'] },
  rudy: { write: writeRudy, lacks: ['ids', 'vertexWeights'] },
  csv: { write: (content) => writeTable(content, ',') },
  tsv: { write: (content) => writeTable(content, '\t') },
  mtx: { write: writeMatrixMarket, lacks: ['ids', 'vertexWeights'] },
  graphml: { write: writeGraphml },
  gml: { write: writeGml },
  pajek: { write: writePajek },
  json: { write: writeJson },
  binary: { write: writeBinary },
};

/** The bytes of a graph file, made as they are asked for. */
export function writeGraph(graph: Graph, options: WriteOptions = {}): Chunks {
  const { format = 'metis', ids = FROM_ONE, edgeWeights, loops = [...graph.loops], onWarning } = options;
  if (!OUTPUT_FORMATS.includes(format))
    throw new RangeError(`Cannot write "${format}"; expected one of ${OUTPUT_FORMATS.join(', ')}`);
  if (ids.kind === 'listed' && ids.list.length !== graph.n)
    throw new RangeError(`Expected ${graph.n} ids, got ${ids.list.length}`);
  if (edgeWeights && edgeWeights.length !== 2 * graph.m)
    throw new RangeError(`Expected ${2 * graph.m} arc weights, got ${edgeWeights.length}`);
  const hasVertexWeights = options.vertexWeights ?? graph.weights.some((weight) => weight !== 1);
  const content = { graph, ids, hasVertexWeights, edgeWeights, loops };
  const { write, lacks = [] } = WRITERS[format];
  if (onWarning) {
    for (const feature of lacks) {
      const loss = lossOf(feature, content);
      if (loss) onWarning(`${format} ${loss}`);
    }
    const isOdd = (weight: number): boolean => !Number.isSafeInteger(weight) || weight < 0;
    if (format === 'metis' && ((hasVertexWeights && graph.weights.some(isOdd)) || edgeWeights?.some(isOdd))) {
      onWarning('some weights are negative, fractional or huge, which other METIS readers do not accept');
    }
  }
  return write(content);
}

function lossOf(feature: Feature, { graph, ids, hasVertexWeights, edgeWeights, loops }: Writable): string | false {
  switch (feature) {
    case 'ids':
      return (
        graph.weights.some((_, v) => String(idOf(ids, v)) !== String(v + 1)) &&
        `numbers the vertices 1 to ${graph.n}, in place of their ids`
      );
    case 'vertexWeights':
      return hasVertexWeights && 'holds no vertex weights; they are left out';
    case 'edgeWeights':
      return edgeWeights !== undefined && 'holds no edge weights; they are left out';
    case 'loops':
      return loops.length > 0 && `holds no self-loops; left out ${loops.length}`;
    case 'isolated': {
      const looped = new Set(loops);
      const count = graph.weights.filter((_, v) => graph.degree(v) === 0 && !looped.has(v)).length;
      return count > 0 && `holds only edges; left out ${counted(count, 'isolated vertex', 'isolated vertices')}`;
    }
  }
}

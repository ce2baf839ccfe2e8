import type { Graph } from '@anticlique/graph';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { FROM_ONE, idOf } from './ids.js';
import { quoted } from './input-error.js';
import { OUTPUT_FORMATS, type OutputFormat } from './options.js';
import { writeBinary } from './writers/binary.js';
import type { Chunks } from './writers/byte-writer.js';
import { writeEdgeList, writeGml, writeGraphml, writeJson, writePajek, writeTable } from './writers/named.js';
import { writeDimacs, writeMatrixMarket, writeMetis, writePace, writeRudy } from './writers/numbered.js';
import type { WriteOptions } from './writers/options.js';
import { type Feature, planOf } from './writers/plan.js';
import type { Writable } from './writers/writable.js';

/** The last five let a `GraphFile` be spread into the options. */
const OPTION_NAMES = `format ids vertexWeights edgeWeights loops loopWeights tables onWarning drop
  graph directed hasVertexWeights reading warnings`.split(/\s+/);

const EDGES: Feature[] = ['edgeWeights', 'loops', 'isolated'];
const NAMED: Feature[] = [...EDGES, 'ids', 'vertexWeights'];
const RECORDS: Feature[] = [...NAMED, 'repeats', 'arcs', 'columns', 'vertexColumns'];
const TABLE: Feature[] = [...NAMED, 'repeats', 'arcs', 'unstated', 'columns'];
const WRITERS: Record<OutputFormat, [write: (content: Writable) => Chunks, holds: Feature[]]> = {
  metis: [writeMetis, ['vertexWeights', 'edgeWeights', 'isolated']],
  dimacs: [writeDimacs, [...EDGES, 'vertexWeights', 'repeats', 'arcs']],
  pace: [writePace, ['loops', 'isolated']],
  edgelist: [writeEdgeList, ['ids', 'edgeWeights', 'loops', 'repeats', 'arcs', 'unstated']],
  rudy: [writeRudy, [...EDGES, 'repeats']],
  csv: [(content) => writeTable(content, ','), TABLE],
  tsv: [(content) => writeTable(content, '\t'), TABLE],
  mtx: [writeMatrixMarket, [...EDGES, 'arcs']],
  graphml: [writeGraphml, RECORDS],
  gml: [writeGml, RECORDS],
  pajek: [writePajek, [...NAMED, 'repeats', 'arcs']],
  json: [writeJson, [...RECORDS, 'unstated']],
  binary: [writeBinary, NAMED],
};

/** The bytes of a graph file, made as they are asked for. */
export function writeGraph(graph: Graph, options: WriteOptions = {}): Chunks {
  refuseUnknownOptions(options, OPTION_NAMES);
  const { format = 'metis', ids = FROM_ONE, edgeWeights, drop, onWarning } = options;
  if (!OUTPUT_FORMATS.includes(format))
    throw new RangeError(`Cannot write "${format}"; expected one of ${OUTPUT_FORMATS.join(', ')}`);
  if (ids.kind === 'listed' && ids.list.length !== graph.n)
    throw new RangeError(`Expected ${graph.n} ids, got ${ids.list.length}`);
  if (edgeWeights && edgeWeights.length !== 2 * graph.m)
    throw new RangeError(`Expected ${2 * graph.m} arc weights, got ${edgeWeights.length}`);
  const [write, holds] = WRITERS[format];
  const { content, losses } = planOf(graph, holds, options);
  for (const name of drop ?? []) losses.delete(name);
  if (drop && !drop.includes('all') && losses.size > 0) {
    const advice = `write another format, or pass --drop ${quoted([...losses.keys()].join(), Infinity)}`;
    throw new RangeError(`${format} holds no ${[...losses.values()].join(', no ')}; ${advice}`);
  }
  if (onWarning) {
    for (const what of losses.values()) onWarning(`${format} holds no ${what}; left out`);
    if (!holds.includes('ids') && graph.weights.some((_, v) => String(idOf(ids, v)) !== String(v + 1)))
      onWarning(`${format} numbers the vertices 1 to ${graph.n}, in place of their ids`);
    const isOdd = (weight: number): boolean => !Number.isSafeInteger(weight) || weight < 0;
    if (format === 'metis' && ((content.hasVertexWeights && graph.weights.some(isOdd)) || edgeWeights?.some(isOdd)))
      onWarning('some weights are negative, fractional or huge, which other METIS readers do not accept');
  }
  return write(content);
}

import { type Graph, grown } from '@anticlique/graph';
import { refuseUnknownOptions } from '@anticlique/runtime';
import { FROM_ONE, idOf, type VertexIds } from './ids.js';
import { quoted } from './input-error.js';
import { writeBinary } from './writers/binary.js';
import type { Chunks } from './writers/byte-writer.js';
import { writeEdgeList, writeGml, writeGraphml, writeJson, writePajek, writeTable } from './writers/named.js';
import {
  networkColumns,
  writeDimacs,
  writeMatrixMarket,
  writeMetis,
  writePace,
  writeRudy,
} from './writers/numbered.js';
import type { Column, GraphTables, Writable } from './writers/writable.js';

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
  /** The weight of each of those. Default: 1. */
  loopWeights?: ArrayLike<number>;
  /** From `readGraph`: directions and other columns, which are written where the format holds them. */
  tables?: GraphTables;
  /** Told, before any byte is made, of each thing that the format cannot hold. */
  onWarning?: (text: string) => void;
  /** If given, a loss is a `RangeError` unless it is named here, or `all` is. The message has the names. */
  drop?: readonly string[];
}

/** What a format holds besides a simple undirected graph. Only those with `columns` may mix arcs and edges. */
/** The last five let a `GraphFile` be spread into the options. */
const OPTION_NAMES = `format ids vertexWeights edgeWeights loops loopWeights tables onWarning drop
  graph directed hasVertexWeights reading warnings`.split(/\s+/);

type Feature =
  'ids' | 'vertex-weights' | 'edge-weights' | 'loops' | 'isolated' | 'arcs' | 'unstated' | 'columns' | 'vertex-columns';

const EDGES: Feature[] = ['edge-weights', 'loops', 'isolated'];
const NAMED: Feature[] = [...EDGES, 'ids', 'vertex-weights'];
const RECORDS: Feature[] = [...NAMED, 'arcs', 'columns', 'vertex-columns'];
const TABLE: Feature[] = [...NAMED, 'arcs', 'unstated', 'columns'];
const WRITERS: Record<OutputFormat, [write: (content: Writable) => Chunks, holds: Feature[]]> = {
  metis: [writeMetis, ['vertex-weights', 'edge-weights', 'isolated']],
  dimacs: [writeDimacs, [...EDGES, 'vertex-weights', 'arcs']],
  pace: [writePace, ['loops', 'isolated']],
  edgelist: [writeEdgeList, ['ids', 'edge-weights', 'loops', 'arcs']],
  rudy: [writeRudy, EDGES],
  csv: [(content) => writeTable(content, ','), TABLE],
  tsv: [(content) => writeTable(content, '\t'), TABLE],
  mtx: [writeMatrixMarket, [...EDGES, 'arcs']],
  graphml: [writeGraphml, RECORDS],
  gml: [writeGml, RECORDS],
  pajek: [writePajek, [...NAMED, 'arcs']],
  json: [writeJson, [...RECORDS, 'unstated']],
  binary: [writeBinary, NAMED],
};

/** The bytes of a graph file, made as they are asked for. */
export function writeGraph(graph: Graph, options: WriteOptions = {}): Chunks {
  refuseUnknownOptions(options, OPTION_NAMES);
  const { format = 'metis', ids = FROM_ONE, edgeWeights, loops = [...graph.loops], drop, onWarning } = options;
  if (!OUTPUT_FORMATS.includes(format))
    throw new RangeError(`Cannot write "${format}"; expected one of ${OUTPUT_FORMATS.join(', ')}`);
  if (ids.kind === 'listed' && ids.list.length !== graph.n)
    throw new RangeError(`Expected ${graph.n} ids, got ${ids.list.length}`);
  if (edgeWeights && edgeWeights.length !== 2 * graph.m)
    throw new RangeError(`Expected ${2 * graph.m} arc weights, got ${edgeWeights.length}`);
  const [write, features] = WRITERS[format];
  const holds = (feature: Feature): boolean => features.includes(feature);
  const losses = new Map<string, string>();
  const hasVertexWeights = options.vertexWeights ?? graph.weights.some((weight) => weight !== 1);
  const content: Writable = { graph, ids, hasVertexWeights, edgeWeights, loops, edgeColumns: [], vertexColumns: [] };
  if (edgeWeights && loops.length > 0) {
    const all = (content.edgeWeights = grown(edgeWeights, edgeWeights.length + loops.length).fill(
      1,
      edgeWeights.length,
    ));
    all.set(options.loopWeights ?? [], edgeWeights.length);
    if (format === 'binary' && all.subarray(edgeWeights.length).some((weight) => weight !== 1))
      losses.set('loop-weights', 'weights of self-loops');
  }
  if (content.edgeWeights) content.edgeColumns.push({ name: 'weight', kind: 'weight', cells: content.edgeWeights });
  if (hasVertexWeights) content.vertexColumns.push({ name: 'weight', kind: 'weight', cells: graph.weights });
  if (options.tables) addTables(content, options.tables, holds, losses, options);

  if (hasVertexWeights && (!holds('vertex-weights') || (format === 'dimacs' && content.listed)))
    losses.set('vertex-weights', 'vertex weights');
  if (edgeWeights && !holds('edge-weights')) losses.set('edge-weights', 'edge weights');
  if (loops.length > 0 && !holds('loops')) losses.set('loops', 'self-loops');
  const looped = new Set(loops);
  const isolated = holds('isolated')
    ? 0
    : graph.weights.filter((_, v) => graph.degree(v) === 0 && !looped.has(v)).length;
  if (isolated > 0) losses.set('isolated', `isolated vertices (${isolated})`);
  const refused = drop && !drop.includes('all') ? [...losses].filter(([name]) => !drop.includes(name)) : [];
  if (refused.length > 0) {
    const advice = `write ${format === 'json' ? 'dimacs' : 'json'}, or pass --drop ${quoted(refused.map(([name]) => name).join(), Infinity)}`;
    throw new RangeError(`${format} holds no ${refused.map(([, what]) => what).join(', no ')}; ${advice}`);
  }

  for (const [name, what] of losses) if (!drop?.includes(name)) onWarning?.(`${format} holds no ${what}; left out`);
  if (onWarning && !holds('ids') && graph.weights.some((_, v) => String(idOf(ids, v)) !== String(v + 1)))
    onWarning(`${format} numbers the vertices 1 to ${graph.n}, in place of their ids`);
  const isOdd = (weight: number): boolean => !Number.isSafeInteger(weight) || weight < 0;
  if (onWarning && format === 'metis' && ((hasVertexWeights && graph.weights.some(isOdd)) || edgeWeights?.some(isOdd)))
    onWarning('some weights are negative, fractional or huge, which other METIS readers do not accept');
  return write(content);
}

/** Has the edges written as listed, if the format can then hold more. Notes in `losses` what it cannot. */
function addTables(
  content: Writable,
  tables: GraphTables,
  holds: (feature: Feature) => boolean,
  losses: Map<string, string>,
  options: WriteOptions,
): void {
  const { format, drop = [], onWarning } = options;
  const { weights, twoWay, source, sink } = tables;
  const [others, ofVertices] = [tables.edgeColumns, tables.vertexColumns].map((all) =>
    all.filter(({ name }) => !drop.includes(name)),
  );
  const ofEdges = weights ? [weights, ...others] : others;
  const isNetwork = ofEdges.some(({ kind }) => /capacity|cost|lower/.test(kind));
  const network = format === 'dimacs' && tables.directed ? networkColumns(ofEdges, ofVertices) : {};
  const holdsArcs =
    holds('arcs') && (holds('columns') || !twoWay) && (format !== 'dimacs' || (network.capacity ?? network.cost));
  let { directed } = tables;
  if (drop.includes('directions') || (directed ? !holdsArcs : !holds('unstated'))) {
    if (directed === undefined && isNetwork)
      losses.set(
        'directions',
        'capacities or costs without stated directions (--directed or --undirected states them)',
      );
    else if (directed && (weights ?? isNetwork)) losses.set('directions', 'directions');
    else if (directed) onWarning?.('the input is directed; the output is not');
    directed = false;
  }

  const isHeld = (column: Column, feature: Feature): boolean =>
    format === 'dimacs'
      ? directed === true && Object.values(network).includes(column)
      : holds(feature) &&
        (format !== 'gml' ||
          /^(?!(label|id)$)[a-z]\w*$/i.test(column.name) ||
          (feature === 'columns' && /^(label|id)$/i.test(column.name)));
  const keep = (columns: Column[], feature: Feature): Column[] =>
    columns.filter(
      (column) =>
        isHeld(column, feature) ||
        (column === weights && !(directed && format === 'dimacs')) ||
        !losses.set(column.name, `column ${quoted(column.name)}`),
    );
  const kept = keep(ofEdges, 'columns');
  content.vertexColumns.push(...keep(ofVertices, 'vertex-columns'));
  if ((source ?? sink) !== undefined && !(directed && network.capacity && !network.cost))
    losses.set('terminals', 'source and sink');
  if (tables.zones) losses.set('zones', 'zones that flow may not pass through');
  if (!directed && !(holds('columns') && kept.some(({ kind }) => kind !== 'weight'))) return;

  // A table has no other way to state directions, and neither has a file that mixes them.
  if (directed !== undefined && (twoWay ?? (holds('unstated') && !holds('vertex-columns'))))
    kept.push({
      name: 'directed',
      kind: 'direction',
      cells: Array.from(tables.from, (_, i) => directed && !twoWay?.[i]),
    });
  content.listed = { ...tables, directed };
  content.edgeColumns = kept;
  content.edgeWeights = weights && Float64Array.from(weights.cells, (weight) => (Number.isNaN(weight) ? 1 : weight));
}

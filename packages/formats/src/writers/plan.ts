/** Decides what goes into a file of a given format, and names all that it cannot hold. */
import { type Graph, grown } from '@anticlique/graph';
import { FROM_ONE } from '../ids.js';
import { quoted } from '../input-error.js';
import { isMetisColumn, networkColumns } from './numbered.js';
import type { WriteOptions } from './options.js';
import type { Column, GraphTables, Writable } from './writable.js';

/** What a format holds besides a simple undirected graph. Only one with `columns` may mix arcs and edges. */
export type Feature =
  | 'ids'
  | 'vertexWeights'
  | 'edgeWeights'
  | 'loops'
  | 'isolated'
  | 'repeats'
  | 'arcs'
  | 'unstated'
  | 'columns'
  | 'vertexColumns';

export interface Plan {
  content: Writable;
  /** The name under which each loss can be allowed → what is lost. */
  losses: Map<string, string>;
}

export function planOf(graph: Graph, holds: Feature[], options: WriteOptions): Plan {
  const { format, ids = FROM_ONE, loops = [...graph.loops], loopWeights = [], tables } = options;
  const hasVertexWeights = options.vertexWeights ?? graph.weights.some((weight) => weight !== 1);
  let { edgeWeights } = options;
  if (edgeWeights && loops.length > 0) {
    edgeWeights = grown(edgeWeights, 2 * graph.m + loops.length).fill(1, 2 * graph.m);
    edgeWeights.set(loopWeights, 2 * graph.m);
  }
  const asColumn = (cells?: Float64Array): Column[] => (cells ? [{ name: 'weight', kind: 'weight', cells }] : []);
  const vertexColumns = asColumn(hasVertexWeights ? graph.weights : undefined);
  const content: Writable = {
    graph,
    ids,
    hasVertexWeights,
    edgeWeights,
    loops,
    edgeColumns: asColumn(edgeWeights),
    vertexColumns,
  };
  const losses = new Map<string, string>();
  if (tables) addTables({ content, losses }, tables, holds, options);

  if (hasVertexWeights && (!holds.includes('vertexWeights') || (format === 'dimacs' && content.listed?.directed)))
    losses.set('vertex-weights', 'vertex weights');
  if (edgeWeights && !holds.includes('edgeWeights')) losses.set('edge-weights', 'edge weights');
  if (loops.length > 0 && !holds.includes('loops')) losses.set('loops', 'self-loops');
  if (format === 'binary' && edgeWeights?.subarray(2 * graph.m).some((weight) => weight !== 1))
    losses.set('loop-weights', 'weights of self-loops');
  const looped = new Set(loops);
  if (!holds.includes('isolated') && graph.weights.some((_, v) => graph.degree(v) === 0 && !looped.has(v)))
    losses.set('isolated', 'isolated vertices');
  return { content, losses };
}

/** Has the edges written as they were listed, if the format can then hold more. */
function addTables({ content, losses }: Plan, tables: GraphTables, holds: Feature[], options: WriteOptions): void {
  const { format, drop = [] } = options;
  const { weights, twoWay, repeats, from, to } = tables;
  const isWanted = ({ name }: Column): boolean => !drop.includes(name);
  const ofEdges = [weights ?? [], tables.edgeColumns.filter(isWanted)].flat();
  const ofVertices = tables.vertexColumns.filter(isWanted);
  const network = format === 'dimacs' ? networkColumns(ofEdges, ofVertices) : undefined;
  const holdsArcs =
    holds.includes('arcs') && (holds.includes('columns') || !twoWay) && (!network || network.capacity || network.cost);

  let { directed } = tables;
  if (drop.includes('directions') || !(directed ? holdsArcs : holds.includes('unstated'))) {
    const isNetwork = ofEdges.some(({ kind }) => /capacity|cost|lower/.test(kind));
    const unstated = 'capacities or costs without directions (--directed or --undirected states them)';
    if (directed === undefined && isNetwork) losses.set('directions', unstated);
    else if (directed) losses.set('directions', 'directions');
    directed = false;
  }

  const inNetwork = network && directed ? Object.values(network) : undefined;
  const held = (columns: Column[], feature: Feature, reserved: string[]): Column[] => {
    const taken = new Set(reserved);
    return columns.filter((column) => {
      const isNew = taken.size < taken.add(column.name.toLowerCase()).size;
      const fits = holds.includes(feature) && isNew && (format !== 'gml' || /^[a-z]\w*$/i.test(column.name));
      if (format === 'metis' && feature === 'vertexColumns' && isMetisColumn(column, content)) return true;
      if (inNetwork ? inNetwork.includes(column) : fits || column === weights) return true;
      losses.set(column.name, `column ${quoted(column.name)}`);
      return false;
    });
  };
  const kept = held(ofEdges, 'columns', ['source', 'target']);
  const ownNames = ['id', ...(format === 'gml' ? ['label'] : []), ...(content.hasVertexWeights ? ['weight'] : [])];
  content.vertexColumns.push(...held(ofVertices, 'vertexColumns', ownNames));
  if ((tables.source ?? tables.sink) !== undefined && (!inNetwork || network?.cost))
    losses.set('terminals', 'source and sink');
  if (tables.zones) losses.set('zones', 'zones that flow may not pass through');
  const hasColumns = holds.includes('columns') && kept.some(({ kind }) => kind !== 'weight');
  const keepsRows = holds.includes('repeats') && !drop.includes('repeats') && (directed === undefined || repeats > 0);
  if (!directed && !hasColumns && !keepsRows) {
    if (repeats > 0) losses.set('repeats', `repeated edges (${repeats}, whose weights would be added up)`);
    return;
  }

  // A table has no other way to state directions, and neither has a file that mixes them.
  if (directed !== undefined && (twoWay || format === 'csv' || format === 'tsv')) {
    const cells = Array.from(from, (_, i) => directed && !twoWay?.[i]);
    kept.push({ name: 'directed', kind: 'direction', cells });
  }
  content.listed = { ...tables, directed, isMultigraph: tables.isMultigraph || (directed === false && repeats > 0) };
  // Parallel edges run one way, so that they do not pass for one edge that is listed from both ends.
  if (directed === false && !hasColumns) {
    content.listed.from = from.map((u, i) => Math.min(u, to[i]));
    content.listed.to = from.map((u, i) => Math.max(u, to[i]));
  }
  content.edgeColumns = kept;
  content.edgeWeights = weights && Float64Array.from(weights.cells, (weight) => (Number.isNaN(weight) ? 1 : weight));
}

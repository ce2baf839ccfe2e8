import type { Scanner } from '../bytes/scanner.js';
import { wholeText } from '../bytes/text.js';
import { exportsOf } from '../common-js.js';
import type { ListedContent } from '../content.js';
import { keyOf, type VertexId } from '../ids.js';
import type { Reading } from '../reading.js';
import { type Attributes, textOf } from '../roles/columns.js';
import { namesEnds } from '../roles/names.js';
import { isMatrix, MatrixRows } from './matrix.js';
import { field, isRecord, NamedGraph } from './named-graph.js';

const SAMPLE = 100;
/** What the text and its objects take on the heap, for each byte. */
const HEAP_PER_BYTE = 10;
/** Python writes the bare words Infinity and NaN. */
const NOT_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"|Infinity|NaN/g;
const NESTS = ['data', 'attributes', 'properties', 'metadata'];
const SHAPES =
  'expected an object with the arrays "nodes" and "edges" or "links", an array of edges, or adjacency lists';

const isList = (value: unknown): value is unknown[] => Array.isArray(value);

/** Node-link JSON as NetworkX, d3 and Sigma write it, graphology's export, Cytoscape's elements, edges or adjacencies. */
export async function readJson({ stream, reading }: Scanner): Promise<ListedContent> {
  const root = await parseJson(await wholeText(stream, reading, HEAP_PER_BYTE), reading);
  const edgesIn = (holder: unknown): unknown => field(holder, 'edges') ?? field(holder, 'links');
  const elements = field(root, 'elements');
  const holder =
    [root, elements, field(root, 'graph')].find((value) => edgesIn(value) !== undefined) ?? elements ?? root;
  const said = (name: string): unknown => field(holder, name) ?? field(root, name);
  let nodes = field(holder, 'nodes') ?? field(holder, 'vertices') ?? [];
  let edges = isList(holder) ? holder : (edgesIn(holder) ?? rowsOfFrame(root));
  const [firstNode, firstEdge] = [nodes, edges].map((list) => (isList(list) ? list[0] : undefined));

  // In graphology, an edge is directed unless it or the graph says otherwise.
  const type = field(said('options'), 'type');
  const isGraphology =
    /^(mixed|(un)?directed)$/.test(String(type)) ||
    (field(firstNode, 'key') !== undefined && (field(firstNode, 'id') ?? field(firstNode, 'name')) === undefined);
  const flag = said('directed');
  const directed = typeof flag === 'boolean' ? flag : isGraphology ? type !== 'undirected' : undefined;
  const isCytoscape = isRecord(field(firstEdge, 'data')) && endIn(firstEdge, 'source', 'from') === undefined;
  const isMultigraph = (said('multigraph') ?? field(said('options'), 'multi') ?? (isCytoscape && !directed)) === true;

  const matrix = isList(root) && isList(firstEdge) ? asMatrix(root, firstEdge.length, reading) : undefined;
  if (matrix) return matrix;
  if (isList(holder) && isCytoscape) {
    const isEdge = (element: unknown): boolean =>
      (field(element, 'group') ?? (endIn(attributesOf(element), 'target', 'to') === undefined || 'edges')) === 'edges';
    [nodes, edges] = [holder.filter((element) => !isEdge(element)), holder.filter(isEdge)];
  }
  const graph = new NamedGraph(reading, { endFields: ['source', 'target', 'from', 'to'] });
  const adjacency = field(root, 'adjacency');
  if (!isList(nodes)) return reading.fail(SHAPES);
  if (isList(edges) || holder === elements) {
    addNodesAndEdges(nodes, isList(edges) ? edges : [], graph, reading);
    return graph.finish(directed, { isMultigraph });
  }
  if (isList(adjacency)) addAdjacency(addNodes(nodes, [], graph, reading), adjacency, graph, reading);
  else if (isRecord(root) && edges === undefined && field(root, 'nodes') === undefined && isAdjacencyMap(root))
    addAdjacency(addNodes(Object.keys(root), [], graph, reading), Object.values(root), graph, reading);
  else reading.fail(SHAPES);
  return { ...graph.finish(directed), listing: 'matrix' };
}

async function parseJson(text: string, reading: Reading): Promise<unknown> {
  const spelled = (word: string): string => (word === 'Infinity' ? '1e999' : word === 'NaN' ? '"NaN"' : word);
  if (text.includes('Infinity') || text.includes('NaN')) text = text.replace(NOT_FINITE, spelled);
  try {
    return JSON.parse(text);
  } catch (error) {
    // Engines do not all say where the fault is.
    const { visit, printParseErrorCode } = exportsOf(await import('jsonc-parser'));
    const nest = (_: number, __: number, line: number, ___: number, path: () => unknown[]): void =>
      reading.limit('nesting', path().length, line + 1);
    const onError = (code: number, offset: number, length: number, line: number): never => {
      const fault = printParseErrorCode(code)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase();
      return reading.fail(
        `bad JSON: ${fault}${offset + length < text.length ? '' : '; is the file cut short?'}`,
        line + 1,
      );
    };
    visit(text, { onError, onArrayBegin: nest, onObjectBegin: nest }, { disallowComments: true });
    return reading.fail('bad JSON', undefined, error);
  }
}

/** A table of edges as pandas and R write it: column by column, or as `columns` and `data`. */
function rowsOfFrame(root: unknown): Attributes[] | undefined {
  if (!isRecord(root)) return undefined;
  const { columns: header, data } = root;
  const isSplit = isList(header) && isList(data);
  const names = isSplit ? header.map(String) : Object.keys(root);
  if (!namesEnds(names)) return undefined;
  const record = (valueAt: (column: number) => unknown): Attributes =>
    Object.fromEntries(names.map((name, i) => [name, valueAt(i)]));
  if (isSplit) return data.map((row) => record((i) => (isList(row) ? row[i] : undefined)));
  const columns = Object.values(root).map((column): unknown[] =>
    isList(column) || isRecord(column) ? Object.values(column) : [],
  );
  if (columns.some((column) => column.length !== columns[0].length || column.some(isRecord))) return undefined;
  return columns[0].map((_, row) => record((i) => columns[i][row]));
}

/** Columns of equal length, none of which names another, are more likely some other table. */
function isAdjacencyMap(root: Attributes): boolean {
  const rows = Object.values(root).slice(0, SAMPLE);
  const lists = rows.map((row) => (isList(row) ? row : isRecord(row) ? Object.keys(row) : []));
  const isKey = (id: unknown): boolean => Object.hasOwn(root, String(isList(id) ? id[0] : id));
  const isUnlikeColumn = (list: unknown[]): boolean =>
    list.length !== lists[0].length || list.length === 0 || list.some(isKey);
  return lists.length === 1 || lists.length === SAMPLE || lists.some(isUnlikeColumn);
}

/** A bare array of rows that is square, and no list of edges. */
function asMatrix(rows: unknown[], width: number, reading: Reading): ListedContent | undefined {
  const cellsOf = (row: unknown): string[] => (isList(row) ? row.map(String) : []);
  if (
    rows.length !== width ||
    (width <= 3 &&
      !isMatrix(
        rows.map((row) => ({ line: 1, cells: cellsOf(row) })),
        true,
      ))
  )
    return undefined;
  const matrix = new MatrixRows(undefined, false, reading);
  for (const row of rows) matrix.add(cellsOf(row), undefined);
  return matrix.finish();
}

function addNodesAndEdges(nodes: unknown[], edges: unknown[], graph: NamedGraph, reading: Reading): void {
  const endsOf = (edge: unknown, i: number): VertexId[] => {
    if (isList(edge) && (edge.length < 2 || edge.length > 3))
      reading.fail(`edge ${i + 1} must be [source, target] or [source, target, weight]`);
    const source = isList(edge)
      ? edge[0]
      : (endIn(edge, 'source', 'from') ?? endIn(attributesOf(edge), 'source', 'from'));
    const target = isList(edge) ? edge[1] : (endIn(edge, 'target', 'to') ?? endIn(attributesOf(edge), 'target', 'to'));
    return [idFrom(source, 'the source of edge', i, reading), idFrom(target, 'the target of edge', i, reading)];
  };
  const ids = addNodes(nodes, edges.slice(0, SAMPLE).flatMap(endsOf), graph, reading);
  // Older d3 and NetworkX files give the ends as positions in the list of nodes.
  const byPosition =
    ids.some((id, position) => id !== position) &&
    edges.every((edge, i) => endsOf(edge, i).every((end) => typeof end === 'number' && ids[end] !== undefined)) &&
    edges.some((edge, i) => endsOf(edge, i).some((end) => !graph.has(end)));
  if (byPosition) reading.warn('the ends of edges are not node ids; reading them as positions in "nodes", from 0');
  edges.forEach((edge, i) => {
    const [source, target] = byPosition ? endsOf(edge, i).map((end) => ids[end as number]) : endsOf(edge, i);
    const extra = isList(edge) ? edge[2] : edge;
    graph.addEdge(source, target, isRecord(extra) ? attributesOf(extra) : { weight: extra });
  });
}

/** Of the fields that may hold a node's id, the one counts that holds the `ends` of some edges. */
function addNodes(nodes: unknown[], ends: VertexId[], graph: NamedGraph, reading: Reading): VertexId[] {
  const idIn = (node: unknown, name: string): unknown => field(node, name) ?? field(attributesOf(node), name);
  const [first] = nodes;
  const names = ['id', 'key', 'name'].filter((name) => idIn(first, name) !== undefined);
  if (field(first, 'id') === undefined && field(first, 'key') !== undefined) names.unshift('key');
  // For Cytoscape, NetworkX turns a tuple's id into text, and keeps the tuple in `value`.
  if (isList(idIn(first, 'value'))) names.push('value');
  const holdsEnds = (name: string): boolean => {
    const known = new Set(nodes.map((node) => keyOf(textOf(idIn(node, name)))));
    return ends.every((end) => known.has(keyOf(end)));
  };
  const name = (names.length > 1 ? names.find(holdsEnds) : undefined) ?? names[0] ?? 'id';
  return nodes.map((node, i) => {
    const given = isRecord(node) ? (idIn(node, name) ?? idIn(node, 'id') ?? idIn(node, 'name') ?? i) : node;
    const id = idFrom(given, 'node', i, reading);
    graph.addNode(id, attributesOf(node), undefined, name);
    return id;
  });
}

/** For each of `ids`: a list of neighbours, perhaps as objects with an id, or a map from neighbour to attributes. */
function addAdjacency(ids: VertexId[], rows: unknown[], graph: NamedGraph, reading: Reading): void {
  if (rows.length > ids.length) reading.fail('"adjacency" has more lists than there are nodes');
  rows.forEach((row, i) => {
    const isMap = isRecord(row) && Object.values(row).every((value) => isRecord(value) || typeof value === 'number');
    for (const entry of isList(row) ? row : isMap ? Object.entries(row) : reading.fail(SHAPES)) {
      if (isList(entry) && entry.length !== 2) reading.fail(SHAPES);
      const [neighbor, value] = isList(entry)
        ? entry
        : isRecord(entry)
          ? [field(entry, 'id'), { ...entry, id: null }]
          : [entry];
      const target = idFrom(neighbor, 'a neighbour of node', i, reading);
      if (!graph.has(target)) graph.addNode(target);
      graph.addEdge(ids[i], target, isRecord(value) ? value : { weight: value });
    }
  });
}

/** A d3 layout replaces each end by its node. */
function endIn(edge: unknown, name: string, otherName: string): unknown {
  const end = field(edge, name) ?? field(edge, otherName);
  return isRecord(end) ? (field(end, 'id') ?? field(end, 'name')) : end;
}

function idFrom(value: unknown, what: string, index: number, reading: Reading): VertexId {
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    reading.fail(`${what} ${index + 1} is a number too large for JSON to keep exact; write it as a string`);
  if (typeof value === 'string' || typeof value === 'number') return value;
  // NetworkX writes tuples as arrays.
  return isList(value)
    ? JSON.stringify(value)
    : reading.fail(`${what} ${index + 1} is missing, or is not a string or a number`);
}

/** Graphology keeps them in `attributes`, Cytoscape in `data`, Neo4j in `properties`, and JSON Graph in `metadata`. */
function attributesOf(item: unknown): Attributes {
  if (!isRecord(item)) return {};
  let attributes = item;
  for (const key in item) {
    const inner = item[key];
    if (isRecord(inner) && NESTS.includes(key.toLowerCase())) attributes = { ...attributes, [key]: null, ...inner };
  }
  return attributes;
}

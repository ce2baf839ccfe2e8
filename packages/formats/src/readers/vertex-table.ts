import { Graph } from '@anticlique/graph';
import { looksNumeric } from '../decimals.js';
import { idOf, keyOf, vertexFinder, type VertexIds } from '../ids.js';
import { counted, quoted } from '../input-error.js';
import type { GraphFile } from '../read.js';
import type { Reading } from '../reading.js';
import { plainName } from './attribute-names.js';
import { csvRows } from './csv-rows.js';
import { delimiterOf } from './delimiter.js';
import { isTotal } from '../totals.js';
import { type Row, wordRow } from './words.js';

type Finder = (id: string) => number;

/** One number a line in vertex order, or rows of an id and a weight. */
export async function parseWeights(
  text: string,
  file: GraphFile,
  reading: Reading,
): Promise<Pick<GraphFile, 'graph' | 'ids'>> {
  const find = vertexFinder(file.ids, file.graph.n);
  const rows = await rowsOf(text, file.graph.n, find, reading);
  return rows.some(({ cells }) => cells.length > 1 && cells.some(looksNumeric))
    ? byId(rows, file, find, reading)
    : { ids: file.ids, ...inOrder(rows, file, reading) };
}

export async function parseSupplies(text: string, n: number, ids: VertexIds, reading: Reading): Promise<Float64Array> {
  const find = vertexFinder(ids, n);
  const rows = await rowsOf(text, n, find, reading);
  const supplies = new Float64Array(n);
  if (rows.length === 0) return supplies;
  const { idColumn, start, names } = frameOf(rows, find, reading);
  const named = [names.indexOf('supply'), names.indexOf('demand')];
  if (Math.max(...named) < 0 && rows[start]?.cells.length !== 2)
    reading.fail('expected rows of an id and a supply, or a header with "supply" or "demand"', rows[0].line);
  const [supply, demand] = Math.max(...named) < 0 ? [1 - idColumn, -1] : named;
  const seen = new Uint8Array(n);
  for (const { cells, line } of rows.slice(start)) {
    const id = cells[idColumn] ?? '';
    const amount = (column: number): number =>
      cells[column] ? reading.decimals.parse(cells[column], 'a supply', line) : 0;
    const v = find(id);
    if (v < 0) reading.fail(`the graph has no vertex ${quoted(id)}`, line);
    if (seen[v]++ > 0) reading.fail(`vertex ${quoted(id)} is listed twice`, line);
    supplies[v] = amount(supply) - amount(demand);
  }
  return supplies;
}

/** Without comments and totals, either of which may also be a vertex. */
async function rowsOf(text: string, n: number, find: Finder, reading: Reading): Promise<Row[]> {
  return (await allRows(text, n, reading)).filter(({ cells, line, commented }) => {
    if (commented) return cells.length > 1 && find(cells[0]) >= 0;
    const total = cells.slice(0, 2).find((cell) => isTotal(cell) && find(cell) < 0);
    if (total === undefined || !cells.some(looksNumeric)) return true;
    reading.repair(`${quoted(total)} is a total, not a vertex`, 'skipped', line);
    return false;
  });
}

async function allRows(text: string, n: number, reading: Reading): Promise<Row[]> {
  const lines = text.split('\n');
  const delimiter = delimiterOf(lines);
  const wordRows = (): Row[] => lines.flatMap((line, index) => (/\S/.test(line) ? wordRow(line, index + 1) : []));
  if (delimiter === undefined) return wordRows();
  if (delimiter === ',') {
    // "1,5" is a weight if some line has no comma, or if what precedes the comma repeats as no id would.
    const words = wordRows()
      .filter((row) => !row.commented)
      .filter(({ cells }, i) => i > 0 || cells[0].includes(',') || looksNumeric(cells[0]));
    const single = words.length === n && words.every(({ cells }) => cells.length === 1 && looksNumeric(cells[0]));
    const firsts = new Set(words.map(({ cells }) => /^(.*),\d+$/.exec(cells[0])?.[1]));
    const notIds = firsts.size < n || words.some(({ cells }) => !cells[0].includes(','));
    if (single && (notIds || reading.options.decimal === 'comma')) return words;
  }
  if (delimiter === ';') reading.decimals.usual = 'comma';
  return csvRows(text, reading, delimiter);
}

function inOrder(rows: Row[], { graph, ids }: GraphFile, reading: Reading): Pick<GraphFile, 'graph'> {
  const values = rows.length > 0 && !looksNumeric(rows[0].cells[0]) ? rows.slice(1) : rows;
  const weights = values.map(({ cells, line }) => reading.decimals.parse(cells.join(' '), 'a weight', line));
  if (weights.length !== graph.n) {
    reading.fail(
      `the file has ${counted(weights.length, 'weight')}, but the graph has ${counted(graph.n, 'vertex', 'vertices')}`,
    );
  }
  if (ids.kind === 'listed' && graph.n > 1) {
    const order = ids.list.slice(0, 3).map(quoted).join(', ');
    reading.warn(
      `the weights have no ids, so they go to the vertices in the order ${order}${graph.n > 3 ? ', …' : ''}`,
    );
  }
  return { graph: graph.withWeights(weights) };
}

function byId(
  rows: Row[],
  { graph, ids }: GraphFile,
  find: Finder,
  reading: Reading,
): Pick<GraphFile, 'graph' | 'ids'> {
  const frame = frameOf(rows, find, reading);
  const { idColumn, start, names: header } = frame;
  const weightColumn = weightColumnOf(rows, frame, reading);
  const weights = new Array<number>(graph.n).fill(NaN);
  const added = new Map<string, number>();
  for (const { cells, line } of rows.slice(start)) {
    const id = cells[idColumn] ?? '';
    const weight = reading.decimals.parse(cells[weightColumn] ?? '', 'a weight', line);
    if (cells.length > (header.length || rows[0].cells.length)) reading.fail('the row has too many cells', line);
    let v = find(id);
    if (v < 0) {
      if (ids.kind === 'numbered' || id === '') reading.fail(`the graph has no vertex ${quoted(id)}`, line);
      v = added.get(keyOf(id)) ?? weights.push(NaN) - 1;
      added.set(keyOf(id), v);
    }
    if (!Number.isNaN(weights[v]) && weights[v] !== weight) reading.fail(`vertex ${quoted(id)} has two weights`, line);
    weights[v] = weight;
  }
  const missing = weights.findIndex(Number.isNaN);
  if (missing >= 0) {
    const count = counted(weights.filter(Number.isNaN).length, 'vertex', 'vertices');
    reading.fail(`no weight is given for ${count}, such as ${quoted(idOf(ids, missing))}`);
  }
  if (ids.kind === 'numbered' || added.size === 0) return { graph: graph.withWeights(weights), ids };

  // An edge list cannot mention a vertex that has no edge.
  const names = [...added.keys()];
  reading.warn(`added ${counted(added.size, 'vertex', 'vertices')} that no edge names, such as ${quoted(names[0])}`);
  const larger = Graph.allocate(weights.length, graph.m, { loops: graph.loops });
  larger.weights.set(weights);
  larger.offsets.fill(2 * graph.m).set(graph.offsets);
  larger.targets.set(graph.targets);
  return { graph: larger, ids: { kind: 'listed', list: [...ids.list, ...names] } };
}

interface Frame {
  idColumn: number;
  /** The first row of data. */
  start: number;
  /** The header's plain names, if there is one. */
  names: string[];
}

function frameOf(rows: Row[], find: Finder, reading: Reading): Frame {
  let start = rows.findIndex(({ cells }) => cells.slice(1).some(looksNumeric) || cells.some((cell) => find(cell) >= 0));
  // Pandas calls the one column of a series 0.
  if (start >= 0 && start < rows.length - 1 && rows[start].cells.join() === ',0') start++;
  const names = start > 0 ? rows[start - 1].cells.map(plainName) : [];
  // R gives the column of row names no cell in the header.
  if (start > 0 && rows[start - 1].quoted && names.length === rows[start].cells.length - 1) names.unshift('');
  const named = names.findIndex((name) => /^(id|key|vertex|node|name)(id)?$/.test(name));
  for (const { cells, line } of rows.slice(0, Math.max(start - 1, 0)))
    reading.warn(`skipped ${quoted(cells[0])} as a title`, line);
  // Beside a data frame's row numbers, the ids may be under any name.
  const hasIndex =
    names[0] === '' &&
    names.length > 2 &&
    rows
      .slice(start, start + 100)
      .every(({ cells }, i) => Number(cells[0]) - i === Number(rows[start].cells[0]) && find(cells[1] ?? '') >= 0);
  return { idColumn: named >= 0 ? named : hasIndex && names[1] !== 'weight' ? 1 : 0, start, names };
}

function weightColumnOf(rows: Row[], { idColumn, start, names }: Frame, reading: Reading): number {
  const { weightAttribute } = reading.options;
  const column = names.indexOf(plainName(weightAttribute ?? 'weight'));
  if (column >= 0) return column;
  if (weightAttribute !== undefined)
    reading.fail(`there is no column ${quoted(weightAttribute)}`, rows[start - 1]?.line);
  if (start >= 0 && rows[start].cells.length === 2) return 1 - idColumn;
  const reason = 'expected rows of an id and a weight; --weight-attribute picks a column by its header';
  return reading.ask(reason, 'weightAttribute', rows[start - 1]?.cells ?? [], rows[0].line);
}

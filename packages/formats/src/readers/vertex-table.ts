import { Graph } from '@anticlique/graph';
import type { ByteStream } from '../bytes/byte-stream.js';
import { Scanner } from '../bytes/scanner.js';
import { bytesAboutVertices, headOf } from '../bytes/text.js';
import { isTotal } from '../cells.js';
import { looksNumeric } from '../decimals.js';
import { idOf, keyOf, vertexFinder, type VertexIds } from '../ids.js';
import { counted, listed, quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import { kindOf } from '../roles/names.js';
import { delimiterOf } from '../tables/delimiter.js';
import { openTable, type Table } from '../tables/table.js';

type Named = { graph: Graph; ids: VertexIds };
type Finder = (id: string) => number;

/** One number a line in vertex order, or rows of an id and a weight. */
export async function parseWeights(text: ByteStream, { graph, ids }: Named, reading: Reading): Promise<Named> {
  const find = vertexFinder(ids, graph.n);
  const table = await open(text, graph.n, find, reading);
  if (table.columns.length < 2 || table.rows.length === 0)
    return { ids, graph: graph.withWeights(await inOrder(table, graph.n, ids)) };
  const weights = new Array<number>(graph.n).fill(NaN);
  const added = new Map<string, number>();
  await eachVertex(table, find, weightColumnOf(table, find), (v, id, weight, line) => {
    if (v < 0 && (ids.kind === 'numbered' || id === '')) reading.fail(`the graph has no vertex ${quoted(id)}`, line);
    if (v < 0) added.set(keyOf(id), (v = added.get(keyOf(id)) ?? weights.push(NaN) - 1));
    const value = reading.decimals.parse(weight, 'a weight', line);
    if (!Number.isNaN(weights[v]) && weights[v] !== value) reading.fail(`vertex ${quoted(id)} has two weights`, line);
    weights[v] = value;
  });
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

export async function parseSupplies(
  text: ByteStream,
  n: number,
  ids: VertexIds,
  reading: Reading,
): Promise<Float64Array> {
  const find = vertexFinder(ids, n);
  const table = await open(text, n, find, reading);
  let [supply, demand] = ['supply', 'demand'].map((kind) => table.names.findIndex((name) => kindOf(name) === kind));
  if (supply + demand === -2) {
    if (table.columns.length !== 2)
      reading.fail('expected rows of an id and a supply, or a header with "supply" or "demand"', table.rows[0].line);
    [supply, demand] = [1 - idColumnOf(table, find), -1];
  }
  const supplies = new Float64Array(n);
  const seen = new Uint8Array(n);
  await eachVertex(table, find, Math.max(supply, demand), (v, id, _, line, cells) => {
    if (v < 0) reading.fail(`the graph has no vertex ${quoted(id)}`, line);
    if (seen[v]++ > 0) reading.fail(`vertex ${quoted(id)} is listed twice`, line);
    const amount = (column: number): number =>
      cells[column] ? reading.decimals.parse(cells[column], 'a supply', line) : 0;
    supplies[v] = amount(supply) - amount(demand);
  });
  return supplies;
}

async function open(text: ByteStream, n: number, find: Finder, reading: Reading): Promise<Table> {
  await bytesAboutVertices(text, n, reading);
  const { lines } = await headOf(text);
  // "1,5" is a weight if some line has no comma, or if what precedes the comma repeats as no id would.
  const numbers = lines
    .map((line) => line.trim())
    .filter((line) => /^[^%#]/.test(line))
    .filter((line, i) => i > 0 || /^[\d+-]|,/.test(line));
  const firsts = new Set(numbers.map((line) => /^(.*),\d+$/.exec(line)?.[1]));
  const isOneColumn =
    numbers.every(looksNumeric) &&
    (firsts.size < numbers.length || firsts.has(undefined) || reading.options.decimal === 'comma');
  // Pandas calls the one column of a series 0.
  return openTable(
    new Scanner(text, reading),
    isOneColumn ? undefined : delimiterOf(lines),
    ({ cells }) =>
      cells.join() === ',0' ||
      !cells.some(
        (cell, i) => (looksNumeric(cell) && (i > 0 || cells.length === 1)) || (cells.length > 1 && find(cell) >= 0),
      ),
  );
}

async function inOrder(table: Table, n: number, ids: VertexIds): Promise<number[]> {
  const { reading } = table;
  const weights: number[] = [];
  reading.decimals.learn(table.rows, [0]);
  await table.forEach(({ cells, line }) => weights.push(reading.decimals.parse(cells[0], 'a weight', line)));
  if (weights.length !== n)
    reading.fail(
      `the file has ${counted(weights.length, 'weight')}, but the graph has ${counted(n, 'vertex', 'vertices')}`,
    );
  if (ids.kind === 'listed' && n > 1)
    reading.warn(
      `the weights have no ids, so they go to the vertices in the order ${listed(ids.list.slice(0, 3).map(String))}${n > 3 ? ', …' : ''}`,
    );
  return weights;
}

/** `v` is -1 for an id that the graph lacks. */
function eachVertex(
  table: Table,
  find: Finder,
  column: number,
  visit: (v: number, id: string, cell: string, line: number, cells: string[]) => void,
): Promise<void> {
  const idColumn = idColumnOf(table, find);
  table.reading.decimals.learn(table.rows, [column]);
  return table.forEach(
    (row) => {
      const id = row.cells[idColumn] ?? '';
      const v = find(id);
      if (v < 0 && isTotal(id)) table.skipTotal(row);
      else visit(v, id, row.cells[column] ?? '', row.line, row.cells);
    },
    (cell) => find(cell) >= 0,
  );
}

function idColumnOf(table: Table, find: Finder): number {
  const { names } = table;
  const named = names.findIndex((name) => /^(id|key|vertex|node|name)(id)?$/.test(name));
  // Beside a data frame's row numbers, the ids may be under any name.
  const hasIndex =
    table.firstColumn > 0 && table.counts(0) && names[1] !== 'weight' && table.valuesIn(1).every((id) => find(id) >= 0);
  return named >= 0 ? named : Number(hasIndex);
}

function weightColumnOf(table: Table, find: Finder): number {
  const { reading, names, header } = table;
  const { weightAttribute } = reading.options;
  if (weightAttribute !== undefined) return table.find(weightAttribute);
  const named = names.findIndex((name) => kindOf(name) === 'weight');
  if (named >= 0) return named;
  if (table.columns.length === 2) return 1 - idColumnOf(table, find);
  const reason = 'expected rows of an id and a weight; --weight-attribute picks a column by its header';
  return reading.ask(reason, 'weightAttribute', header?.cells ?? [], (header ?? table.rows[0]).line);
}

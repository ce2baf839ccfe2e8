/** An edge a row, split by a delimiter or by blanks: CSV, SNAP, KONECT, Network Repository, NetworkX, PLINK and rudy. */
import { LINE_FEED, type Scanner, SPACE, ZERO } from '../bytes/scanner.js';
import type { Head } from '../bytes/text.js';
import { isTotal } from '../cells.js';
import type { ListedContent } from '../content.js';
import { looksLikeWeight, looksNumeric } from '../decimals.js';
import { EdgeBuffer } from '../edge-buffer.js';
import { quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import type { Column } from '../roles/columns.js';
import { EdgeColumns } from '../roles/edge-columns.js';
import { type Ends, endsOf, nameIn } from '../roles/ends.js';
import { type Kind, kindOf, namesEnds, plainName, truthIn, twinsIn } from '../roles/names.js';
import { type Condition, conditionsOf } from '../roles/where.js';
import { delimiterOf } from '../tables/delimiter.js';
import { openTable, type Table } from '../tables/table.js';
import { entriesOf, isDictionary, type Row } from '../tables/words.js';
import { HIGHEST_CODE, Labels } from './labels.js';
import { declarationsOf, numberedBy, type Size, sizeCellsOf, sizeOf } from './size-line.js';

const BRACE = 123;
/** Seconds since 1970, from 1973 on. */
const EARLIEST_TIME = 1e8;

export async function readEdgeTable(scanner: Scanner, head: Head): Promise<ListedContent> {
  const { reading } = scanner;
  const { format, header: told } = reading.options;
  const delimiter = format === 'tsv' ? '\t' : format === 'csv' ? (delimiterOf(head.lines) ?? ',') : undefined;
  const { size, directed, bipartite } = declarationsOf(head.lines);
  let sizeRow: Row | undefined;
  const table = await openTable(scanner, delimiter, (first, rest) => {
    const cells = told === false || (size && !told) ? undefined : sizeCellsOf(first, rest, delimiter, reading);
    if (cells && !isFrameHeader(first, rest)) sizeRow = { ...first, cells };
    return !sizeRow && (told ?? isHeader(first, rest, delimiter, reading));
  });
  if (format === 'rudy' && sizeRow?.cells.length !== 2)
    reading.fail('expected a rudy header, "n m"', table.rows[0]?.line);
  if (sizeRow) [table.skippedLines, table.rows] = [sizeRow.line, table.rows.slice(1)];
  table.isDeclared = format === 'rudy' || bipartite !== undefined;
  const edges = new EdgeTable(table);
  await edges.read();
  return { directed: format === 'rudy' ? false : directed, ...edges.finish(sizeRow, size, bipartite) };
}

/** A data frame without column names numbers them. */
function isFrameHeader({ cells }: Row, rest: Row[]): boolean {
  const isNumbered = cells.length > 1 && cells.every((cell, i) => cell === `${i}`);
  return isNumbered && rest.length > 0 && !rest.some((row) => row.cells.slice(0, 2).some(looksNumeric));
}

function isHeader(first: Row, rest: Row[], delimiter: string | undefined, reading: Reading): boolean {
  const { cells, line } = first;
  const { columns = [], edgeWeightAttribute, costAttribute } = reading.options;
  if (isDictionary(cells[2])) return false;
  const given = [...columns.flatMap((end) => end.split('+')), edgeWeightAttribute, costAttribute];
  if (cells[0] === '' || isFrameHeader(first, rest) || given.some((name = '1') => !/^(\d+|none)$/.test(name)))
    return true;
  const body = rest.filter((row) => !row.cells.some(isTotal) && row.cells.join() !== cells.join());
  const ends = body.flatMap((row) => row.cells.slice(0, 2));
  const recurs = ends.some((cell) => cell !== '' && (cell === cells[0] || cell === cells[1]));
  const isNumbered = delimiter !== undefined && body.length > 0 && cells.every((cell, i) => cell === `${i}`);
  if (cells.slice(0, 2).every(looksNumeric) && !isNumbered) return false;
  const isOverNumbers = (cell: string, i: number): boolean =>
    !looksLikeWeight(cell) && body.length > 0 && body.every((row) => looksLikeWeight(row.cells[i] ?? ''));
  if (!recurs && cells.some(isOverNumbers)) return true;
  const shown = quoted(cells.join(delimiter ?? ' '));
  if (!cells.some(looksNumeric)) {
    // Vertices may be called node1 and node2, too.
    const stemOf = (cell: string): string => plainName(cell).replace(/(\d+|.)$/, '');
    const isLikeIt = (cell: string): boolean => !cells.includes(cell) && stemOf(cell) === stemOf(cells[0]);
    const twins = twinsIn(cells);
    if (twins.some(({ stem, family }) => family === 2 && stem === stemOf(cells[0])) && ends.some(isLikeIt))
      return false;
    if (recurs && namesEnds(cells))
      reading.warn(`read ${shown} as a header, though vertices have those names (--no-header makes it an edge)`, line);
    if (namesEnds(cells) || (twins.length > 0 && !recurs && body.length > 0)) return true;
  }
  if (cells.slice(2).some(looksLikeWeight) && !isNumbered) return false;
  if (!recurs && delimiter) {
    const reason = `${shown} may be a header or an edge, as no other row has these names; pass --header or --no-header`;
    reading.ask(reason, 'header', [true, false], line);
  }
  if (isNumbered ? cells.length > 2 : delimiter || !recurs)
    reading.warn(`read ${shown} as an edge (--header makes it a header)`, line);
  return false;
}

class EdgeTable {
  private readonly reading: Reading;
  private readonly edges: EdgeBuffer;
  private readonly labels: Labels;
  private readonly columns: EdgeColumns;
  private readonly ends: Ends;
  /** Position → the column, unless it holds something of the ends. */
  private readonly described: (Column | undefined)[];
  private readonly conditions: (Condition & { at: number })[];
  /** The positions of the weights of an edge's source and target, and each vertex's by its code. */
  private readonly weightsAt: number[];
  private readonly vertexWeights = new Map<number, number>();
  /** Rows with two ends, whether or not they meet the conditions. */
  private pairs = 0;
  private hasLone = false;
  /** The position after the ends, and the sum of its numbers, by which a total is known in any language. */
  private readonly amountAt: number;
  private sum = 0;

  constructor(private readonly table: Table) {
    const { reading, names, firstColumn, header } = table;
    this.reading = reading;
    this.edges = new EdgeBuffer(reading);
    this.labels = new Labels(reading);
    this.columns = new EdgeColumns(reading, this.edges);
    this.ends = endsOf(table);
    this.amountAt = Math.max(...this.ends.flat()) + 1;
    const wanted = plainName(reading.options.weightAttribute ?? 'weight');
    const own = this.ends.map(([end]) => names.indexOf(`${names[end]}${wanted}`));
    const twins = twinsIn(names).find(({ stem }) => stem === wanted)?.columns ?? [];
    this.weightsAt = reading.options.purpose
      ? []
      : !own.includes(-1)
        ? own
        : reading.options.columns && this.ends[0][0] > this.ends[1][0]
          ? twins.toReversed()
          : twins;

    const tested = conditionsOf(reading).map((condition) => ({
      ...condition,
      at: !header && condition.column === 'weight' ? this.amountAt : table.find(condition.column),
    }));
    const taken = [firstColumn - 1, ...this.ends.flat(), ...(own.includes(-1) ? twins : own)];
    const positions = Array.from({ length: Math.max(table.columns.length, table.isDeclared ? 4 : 3) }, (_, i) => i);
    const isFree = (i: number): boolean => !taken.includes(i) && (!header || i < names.length || !table.delimiter);
    const free = positions.filter(isFree);
    this.described = positions.map((i) =>
      isFree(i)
        ? this.columns.add(table.titleOf(i), i < names.length ? undefined : this.unnamedKind(i, free), i + 1)
        : undefined,
    );
    this.conditions = tested;
    const parsed = free.filter((i) => this.described[i]?.role !== undefined);
    reading.decimals.learn(table.rows, [...parsed, ...this.weightsAt, ...this.conditions.map(({ at }) => at)]);
    if (header) reading.account.ends = this.ends.map((end) => end.map((i) => table.titleOf(i)).join('+'));
    if (this.weightsAt.length > 0) reading.account.vertexWeights = this.weightsAt.map((i) => table.titleOf(i)).join();
  }

  read(): Promise<void> {
    const { table, labels } = this;
    if (this.ends.join(' ') === '0 1' && this.conditions.length + this.weightsAt.length === 0)
      table.hooks.readPlain = () => this.readPlainLines();
    return table.forEach(
      (row) => this.addRow(row),
      (cell) => labels.has(cell),
    );
  }

  /** `declared` is a size that a comment gave. */
  finish(sizeRow: Row | undefined, declared: Size | undefined, bipartite = false): ListedContent {
    const { reading, edges, labels, table, columns } = this;
    const recode = labels.mergeSpellings(edges);
    const size = (sizeRow && sizeOf(sizeRow, table.width, edges, this.pairs, reading)) ?? declared;
    const isEdge = sizeRow && size === declared;
    const { length } = edges;
    if (isEdge) this.addRow(sizeRow);
    if (size?.m !== undefined) reading.checkEdgeCount(size.m, this.pairs, size.line);
    else if (this.pairs === 0 && !this.hasLone && !size && !table.header) reading.fail('the file holds no edges');
    const flag = this.onlyFlag();
    columns.finish();
    if (isEdge && edges.length > length) edges.moveLastToFront();
    columns.checkSelection('which may say whether a pair is an edge', (column) => column === flag);

    const numbered = labels.hasNames || this.hasLone ? undefined : numberedBy(size, bipartite, edges, reading);
    if (numbered) return numbered;
    const { list, vertexOf } = labels.resolve(edges);
    const n = list.length;
    const isComplete = [n - 1, n + 1, 2 * n - 2, 2 * n].some((others) => n * others === 2 * this.pairs);
    if (isComplete && n > 3 && table.header && !reading.wantsEdgeWeights)
      columns.checkSelection('and a row for every pair of vertices', () => true);
    const vertexWeights = this.weightsAt.length > 0 ? new Float64Array(n) : undefined;
    if (vertexWeights) this.vertexWeights.forEach((weight, code) => (vertexWeights[vertexOf(recode(code))] = weight));
    const promised = size?.n ?? size?.namedVertices ?? 0;
    if (promised > n) reading.warn(`the header counts ${promised} vertices, but edges name only ${n}`, size?.line);
    return { n, ids: { kind: 'listed', list }, edges, vertexWeights };
  }

  /** The only column of an unknown name, if it holds nothing but yes and no. */
  private onlyFlag(): Column | undefined {
    const unknown = this.table.header ? this.columns.all.filter(({ kind }) => kind === 'unknown') : [];
    const truths = unknown.length === 1 ? this.table.valuesIn(this.described.indexOf(unknown[0])).map(truthIn) : [];
    return truths.includes(false) && !truths.includes(undefined)
      ? Object.assign(unknown[0], { hasAmounts: true })
      : undefined;
  }

  /** Without a name, the only column of numbers that are no times is the weight. */
  private unnamedKind(column: number, free: number[]): Kind {
    const { table } = this;
    const isAmount = (i: number): boolean =>
      i === 2
        ? table.valuesIn(i).length === 0 || table.isNumeric(i)
        : table.isNumeric(i) && table.valuesIn(i).some((cell) => !(Number(cell) >= EARLIEST_TIME));
    const amounts = table.isDeclared ? [2] : free.filter(isAmount);
    return !amounts.includes(column) ? 'remark' : amounts.length === 1 ? 'value' : 'unknown';
  }

  private addRow(row: Row): void {
    const { cells, line } = row;
    const { reading, labels, edges, ends, described, columns } = this;
    if (cells.length < this.amountAt)
      reading.fail(`expected the two ends of an edge, but found only ${quoted(cells.join(' '))}`, line);
    const source = nameIn(cells, ends[0]);
    const target = nameIn(cells, ends[1]);
    if (source === '' || target === '') return this.addLone(source || target, row);
    const u = this.addVertex(source, 0, row);
    const v = this.addVertex(target, 1, row);
    this.pairs++;
    const extra = cells[this.amountAt];
    const entries = !this.table.header && isDictionary(extra) ? this.entriesIn(extra, line) : undefined;
    if (!this.conditions.every(({ holds, at, column }) => holds((entries ? entries[column] : cells[at]) ?? '', line)))
      return labels.addLone(u, v);
    edges.add(u, v, undefined, line);
    if (entries) return columns.setAll(edges.length - 1, entries, line);
    if (extra) this.sum += Number(extra) || 0;
    for (let i = 0; i < described.length; i++) {
      const column = described[i];
      if (column) columns.set(column, edges.length - 1, cells[i], line);
    }
  }

  /** NetworkX appends an edge's attributes as a dictionary. */
  private entriesIn(cell: string, line: number): Record<string, string> {
    const { reading } = this;
    if (!reading.wantsEdgeWeights && !reading.options.tables && this.conditions.length === 0) return {};
    return entriesOf(cell) ?? reading.fail(`cannot read the attributes ${quoted(cell)}`, line);
  }

  private addVertex(id: string, side: number, { cells, line }: Row): number {
    const { reading, vertexWeights } = this;
    const code = this.labels.codeOf(id, line);
    if (this.weightsAt.length === 0) return code;
    const weight = reading.decimals.parse(cells[this.weightsAt[side]] ?? '', 'a vertex weight', line);
    if ((vertexWeights.get(code) ?? weight) !== weight) reading.fail(`vertex ${quoted(id)} has two weights`, line);
    reading.limit('names', vertexWeights.set(code, weight).size, line);
    return code;
  }

  private addLone(id: string, row: Row): void {
    const { reading, sum, table } = this;
    const { cells, line } = row;
    const column = this.described[this.amountAt];
    const amount = column && kindOf(column.name) !== 'remark' && sum !== 0 ? Number(cells[this.amountAt]) : 0;
    if (Math.abs(amount) > 0) {
      if (/\btotal\b/i.test(id) || Math.abs(amount - sum) <= 1e-9 * Math.abs(sum)) return table.skipTotal(row);
      reading.fail('the row has a weight but not two ends; remove it if it is a total, or else its weight', line);
    }
    if (id === '') reading.fail('the row names no vertex', line);
    if (table.scanner.unterminated && line === table.scanner.line - 1 && cells.length === 2)
      reading.fail('the last row is incomplete: the file is cut short', line);
    this.labels.addLone(this.addVertex(id, nameIn(cells, this.ends[0]) === id ? 0 : 1, row));
    if (!this.hasLone)
      reading.warn(`read rows with one end only, such as ${quoted(id)}, as vertices without an edge`, line);
    this.hasLone = true;
  }

  /** Large tables are mostly plain numbers, which need no strings. Stops at the start of any other line. */
  private readPlainLines(): void {
    const { edges, described, columns, table } = this;
    const { scanner, width } = table;
    const delimiter = table.delimiter?.charCodeAt(0) ?? SPACE;
    const skipsDictionaries = !this.reading.wantsEdgeWeights && !this.reading.options.tables;
    const toNextCell = (): boolean =>
      delimiter === SPACE ||
      (scanner.bytes[scanner.position++] === delimiter && scanner.bytes[scanner.position] > SPACE);
    const values = new Array<number | string>(width).fill(0);
    for (; scanner.hasLine() && !scanner.unterminated; scanner.nextLine()) {
      const start = scanner.position;
      if (
        delimiter === SPACE &&
        (scanner.peek() === LINE_FEED || (!scanner.hasContent() && scanner.bytes[scanner.position + 1] <= SPACE))
      )
        continue;
      const u = scanner.bytes[scanner.position] > SPACE ? plainNumber(scanner, delimiter) : -1;
      const v = u >= 0 && toNextCell() ? plainNumber(scanner, delimiter) : -1;
      let cells = 2;
      while (v >= 0 && cells < width && scanner.bytes[scanner.position] !== LINE_FEED && toNextCell()) {
        const value = scanner.tryNumeric(
          delimiter,
          described[cells]?.role !== undefined || described[cells]?.cells !== undefined,
        );
        if (value === undefined) break;
        values[cells++] = value;
      }
      const next = v < 0 ? 0 : scanner.peek();
      const isDictionary =
        next === BRACE &&
        delimiter === SPACE &&
        (skipsDictionaries || scanner.bytes[scanner.position + 1] === BRACE + 2);
      if (!isDictionary && (next !== LINE_FEED || cells < width)) return void (scanner.position = start);
      this.pairs++;
      edges.add(u, v, undefined, scanner.line);
      for (let i = 2; i < cells; i++)
        if (described[i]) columns.set(described[i] as Column, edges.length - 1, values[i], scanner.line);
    }
  }
}

/** An id with leading zeros is a name. */
function plainNumber(scanner: Scanner, delimiter: number): number {
  if (scanner.peek() === ZERO && (scanner.bytes[scanner.position + 1] - ZERO) >>> 0 < 10) return -1;
  const id = scanner.tryInteger(delimiter);
  return id > HIGHEST_CODE ? -1 : id;
}

/** An edge a row, split by a delimiter or by blanks: CSV, SNAP, KONECT, Network Repository, NetworkX, PLINK and rudy. */
import { LINE_FEED, type Scanner, SPACE, ZERO } from '../bytes/scanner.js';
import type { Head } from '../bytes/text.js';
import type { ListedContent } from '../content.js';
import { looksLikeTime, looksLikeWeight } from '../decimals.js';
import type { EdgeBuffer } from '../edge-buffer.js';
import { quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import type { Column } from '../roles/columns.js';
import { EdgeColumns } from '../roles/edge-columns.js';
import { type Ends, endsOf, endWeightsOf, nameIn } from '../roles/ends.js';
import { isFrameHeader, isHeader } from '../roles/header.js';
import { type Kind, kindOf } from '../roles/names.js';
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

class EdgeTable {
  private readonly reading: Reading;
  private readonly edges: EdgeBuffer;
  private readonly labels: Labels;
  private readonly columns: EdgeColumns;
  private readonly ends: Ends;
  /** Position → the column, unless it holds something of the ends. */
  private readonly described: (Column | undefined)[] = [];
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
    this.labels = new Labels(reading);
    this.edges = this.labels.edges;
    this.columns = new EdgeColumns(reading, this.edges);
    this.ends = endsOf(table);
    this.amountAt = Math.max(...this.ends.flat()) + 1;
    this.weightsAt = endWeightsOf(table, this.ends);
    const positionOf = (name: string): number => (!header && name === 'weight' ? this.amountAt : table.find(name));
    this.conditions = conditionsOf(reading).map((condition) => ({ ...condition, at: positionOf(condition.column) }));

    // Some rows may have a weight, though the first have none.
    const count = Math.max(table.columns.length, header && table.delimiter ? 0 : table.isDeclared ? 4 : 3);
    const taken = [firstColumn - 1, ...this.ends.flat(), ...this.weightsAt];
    const free = Array.from({ length: count }, (_, i) => i).filter((i) => !taken.includes(i));
    for (const i of free)
      this.described[i] = this.columns.add(
        table.titleOf(i),
        i < names.length ? undefined : this.unnamedKind(i, free),
        i + 1,
      );
    if (reading.options.purpose) this.weightsAt = [];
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
    const recode = labels.mergeSpellings();
    const size = (sizeRow && sizeOf(sizeRow, table.width, edges, this.pairs, reading)) ?? declared;
    const isEdge = sizeRow && size === declared;
    const { length } = edges;
    if (isEdge) this.addRow(sizeRow);
    if (size?.m !== undefined) reading.checkEdgeCount(size.m, this.pairs, size.line);
    else if (this.pairs === 0 && !this.hasLone && !size && !table.header) reading.fail('the file holds no edges');
    columns.finish();
    if (isEdge && edges.length > length) edges.moveLastToFront();

    const numbered = labels.hasNames || this.hasLone ? undefined : numberedBy(size, bipartite, edges, reading);
    if (numbered && !table.isDeclared) columns.checkSelection(numbered.n, this.pairs);
    if (numbered) return numbered;
    const { list, vertexOf } = labels.resolve();
    const n = list.length;
    columns.checkSelection(n, this.pairs);
    const vertexWeights = this.weightsAt.length > 0 ? new Float64Array(n) : undefined;
    if (vertexWeights) this.vertexWeights.forEach((weight, code) => (vertexWeights[vertexOf(recode(code))] = weight));
    const promised = size?.n ?? size?.namedVertices ?? 0;
    if (promised > n) reading.warn(`the header counts ${promised} vertices, but edges name only ${n}`, size?.line);
    return { n, ids: { kind: 'listed', list }, edges, vertexWeights };
  }

  /** Without a name, the only column of numbers that are no times is the weight. */
  private unnamedKind(column: number, free: number[]): Kind {
    const { table } = this;
    const isAmount = (cell: string): boolean =>
      (looksLikeWeight(cell) || /^[$€£]?\d/.test(cell)) && !looksLikeTime(cell);
    const holdsAmounts = (i: number): boolean => {
      const cells = table.valuesIn(i).filter((cell) => i === 2 || !(Number(cell) >= EARLIEST_TIME));
      return cells.length === 0 ? i === 2 : 2 * cells.filter(isAmount).length >= cells.length;
    };
    const amounts = table.isDeclared ? [2] : free.filter(holdsAmounts);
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
    for (const { holds, at, column } of this.conditions)
      if (!holds((entries ? entries[column] : cells[at]) ?? '', line)) return labels.addLone(u, v);
    edges.add(u, v, undefined, line);
    if (entries) return columns.setAll(edges.length - 1, entries, line);
    if (extra && extra[0] <= '9') this.sum += Number(extra) || 0;
    for (let i = 0; i < described.length; i++) {
      const column = described[i];
      if (this.needsCells(column)) columns.set(column, edges.length - 1, cells[i], line);
    }
  }

  /** The first rows show what a column holds. After them, only a role or a conversion needs its cells. */
  private needsCells(column: Column | undefined): column is Column {
    return !!column && (!column.isFilled || !!(column.role ?? column.cells) || this.pairs <= this.table.rows.length);
  }

  private get readsDictionaries(): boolean {
    return this.reading.wantsEdgeWeights || this.reading.options.tables === true || this.conditions.length > 0;
  }

  /** NetworkX appends an edge's attributes as a dictionary. */
  private entriesIn(cell: string, line: number): Record<string, string> {
    if (!this.readsDictionaries) return {};
    return entriesOf(cell) ?? this.reading.fail(`cannot read the attributes ${quoted(cell)}`, line);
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
    const { edges, described, columns, table, readsDictionaries } = this;
    const { scanner, width } = table;
    const delimiter = table.delimiter?.charCodeAt(0) ?? SPACE;
    const wanted = Array.from(described, (column) => (this.needsCells(column) ? column : undefined));
    const values = new Array<number | string | undefined>(width);
    for (; scanner.hasLine() && !scanner.unterminated; scanner.nextLine()) {
      const start = scanner.position;
      const u = plainNumber(scanner, delimiter);
      if (
        u < 0 &&
        delimiter === SPACE &&
        !scanner.hasContent() &&
        scanner.position === start &&
        scanner.bytes[start + 1] <= SPACE
      )
        continue;
      const v = u >= 0 && toNextCell(scanner, delimiter) ? plainNumber(scanner, delimiter) : -1;
      let count = 2;
      while (v >= 0 && count < width && toNextCell(scanner, delimiter)) {
        if ((values[count] = scanner.tryNumeric(delimiter, wanted[count] !== undefined)) === undefined) break;
        count++;
      }
      const next = v < 0 ? 0 : scanner.peek();
      const isSkipped =
        next === BRACE &&
        delimiter === SPACE &&
        (!readsDictionaries || scanner.bytes[scanner.position + 1] === BRACE + 2);
      if (!isSkipped && (next !== LINE_FEED || count < width)) return void (scanner.position = start);
      this.pairs++;
      edges.add(u, v, undefined, scanner.line);
      for (let i = 2; i < count; i++)
        if (wanted[i]) columns.set(wanted[i] as Column, edges.length - 1, values[i], scanner.line);
    }
  }
}

/** Passes the delimiter. False unless a cell that is not padded follows. */
function toNextCell(scanner: Scanner, delimiter: number): boolean {
  return (
    delimiter === SPACE || (scanner.bytes[scanner.position] === delimiter && scanner.bytes[++scanner.position] > SPACE)
  );
}

/** An id with leading zeros is a name. */
function plainNumber(scanner: Scanner, delimiter: number): number {
  if (delimiter !== SPACE && scanner.bytes[scanner.position] <= SPACE) return -1;
  if (scanner.peek() === ZERO && (scanner.bytes[scanner.position + 1] - ZERO) >>> 0 < 10) return -1;
  const id = scanner.tryInteger(delimiter);
  return id > HIGHEST_CODE ? -1 : id;
}

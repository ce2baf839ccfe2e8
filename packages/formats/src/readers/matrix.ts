import type { Scanner } from '../bytes/scanner.js';
import type { Head } from '../bytes/text.js';
import type { ListedContent } from '../content.js';
import { looksLikeWeight, looksMissing, looksNumeric } from '../decimals.js';
import { EdgeBuffer } from '../edge-buffer.js';
import { keyOf, type VertexId } from '../ids.js';
import { quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import { namesEnds, plainName } from '../roles/names.js';
import { rowBlocks } from '../tables/csv-rows.js';
import { delimiterOf } from '../tables/delimiter.js';
import { asTwoSides } from './size-line.js';
import { isTotal } from '../cells.js';
import type { Row } from '../tables/words.js';

/** How a matrix is labelled. */
interface Frame {
  /** The names of the columns, without any corner. */
  columns?: string[];
  hasRowNames: boolean;
  /** The rows of entries. */
  body: Row[];
}

const BOOLEANS = new Map(Object.entries({ true: 1, false: 0 }));
const isEntry = (cell: string): boolean =>
  cell === '' || cell === '-' || looksLikeWeight(cell) || BOOLEANS.has(cell.toLowerCase());
const valueOf = (cell: string): number => BOOLEANS.get(cell.toLowerCase()) ?? Number(cell.replace(',', '.'));

/** An adjacency matrix as text, with or without the names of its rows and columns. */
export async function readMatrix(scanner: Scanner, head: Head): Promise<ListedContent> {
  const { reading } = scanner;
  const delimiter = delimiterOf(head.lines);
  let sample: Row[] = [];
  let matrix: MatrixRows | undefined;
  const start = (complete: boolean): MatrixRows => {
    const { columns, hasRowNames, body } = frameOf(sample, complete, reading.options.header);
    const rows = new MatrixRows(columns, hasRowNames, reading);
    for (const { cells, line } of body) rows.add(cells, line);
    return rows;
  };
  for await (const block of rowBlocks(scanner, delimiter)) {
    const rows = block.filter(
      (row) => !row.commented || matrix?.hasColumn(row.cells[0]) || sample[0]?.cells.includes(row.cells[0]),
    );
    if (matrix) for (const { cells, line } of rows) matrix.add(cells, line);
    else if ((sample = sample.concat(rows)).length > 100) matrix = start(false);
  }
  if (sample.length === 0) reading.fail('the file holds no matrix');
  return (matrix ?? start(true)).finish();
}

function frameOf(all: Row[], complete: boolean, hasHeader?: boolean): Frame {
  // Some programs end every cell with the delimiter.
  const isPadded = all.every(({ cells }) => cells.at(-1) === '') && all.length !== all[0].cells.length;
  const sample = isPadded ? all.map((row) => ({ ...row, cells: row.cells.slice(0, -1) })) : all;
  // A title, or the count of vertices.
  const isTitle =
    sample.length > 2 && sample[0].cells.filter(Boolean).length === 1 && sample[1].cells.filter(Boolean).length > 2;
  const rows = isTitle && (sample[0].cells.length === 1 || !isEntry(sample[0].cells[0])) ? sample.slice(1) : sample;
  const [{ cells: top }, ...rest] = rows;
  const width = rest[0]?.cells.length ?? top.length;
  const counts = (cells: string[]): boolean =>
    cells.length > 2 && cells.every((cell, i) => Number(cell) === Number(cells[0]) + i);
  const namesRows = rest.length > 0 && rest.every(({ cells }, i) => cells[0] === top[i + 1] && cells[0] !== '');
  const isHeader =
    top.length === width - 1 ||
    !top.slice(1).every(isEntry) ||
    (namesRows && !looksNumeric(top[0])) ||
    (top[0] === '' && counts(top.slice(1))) ||
    (counts(top) && (complete ? rest.length === width : true));
  if (!(hasHeader ?? isHeader)) return { hasRowNames: rows.some(({ cells }) => !isEntry(cells[0])), body: rows };
  const hasRowNames =
    top.length === width - 1 || top[0] === '' || namesRows || rest.some(({ cells }) => !isEntry(cells[0]));
  return { columns: top.slice(hasRowNames && top.length === width ? 1 : 0), hasRowNames, body: rest };
}

/** Whether the first rows of a table are those of an adjacency matrix. Small ones need more than to be square. */
export function isMatrix(sample: Row[], complete: boolean): boolean {
  if (sample.length < 2 || namesEnds(sample[0].cells)) return false;
  const { columns, hasRowNames, body } = frameOf(sample, complete);
  const skip = hasRowNames ? 1 : 0;
  const n = (body[0]?.cells.length ?? 0) - skip;
  const isWhole = ({ cells }: Row): boolean => cells.length === n + skip && cells.slice(skip, 200).every(isEntry);
  if (n < 2 || (columns && columns.length !== n) || !body.every(isWhole)) return false;
  const names = hasRowNames ? body.map(({ cells }) => cells[0]) : [];
  const known = new Set(columns);
  const shared = names.filter((name) => known.has(name) && !looksNumeric(name)).length;
  if (shared > 0 && new Set(names).size === names.length) return true;
  if (complete ? body.length !== n : body.length > n) return false;
  if (!complete || n > 4) return true;

  const entries = body.map(({ cells }) => cells.slice(skip).map(valueOf));
  const hasZeroDiagonal = entries.every((row, i) => row[i] === 0);
  const isSymmetric = entries.every((row, i) => row.every((value, j) => value === entries[j][i]));
  const isBinary = entries.flat().every((value) => value === 0 || value === 1);
  const hasFractions = entries.some((row) => row[0] % 1 > 0 || row[1] % 1 > 0);
  if (n === 2) return columns !== undefined && hasRowNames && hasZeroDiagonal;
  if (hasRowNames && !columns) return hasZeroDiagonal;
  return hasZeroDiagonal || isBinary || hasFractions || (isSymmetric && n > 3);
}

/** Collects the entries that are not zero. Row and column i are one vertex, unless their names differ. */
export class MatrixRows {
  private readonly edges: EdgeBuffer;
  private readonly rowNames: string[] = [];
  private count = 0;
  private width: number | undefined;
  /** The latest spelling of zero. */
  private zero = '0';
  private isWeighted = false;
  /** Whether the last column holds sums. */
  private readonly hasTotals: boolean;

  constructor(
    private columns: string[] | undefined,
    private readonly hasRowNames: boolean,
    private readonly reading: Reading,
  ) {
    this.edges = new EdgeBuffer(reading);
    this.width = columns?.length;
    this.hasTotals = isMargin(columns?.at(-1) ?? '');
    if (this.hasTotals) {
      reading.warn(`skipped the column ${quoted(columns?.at(-1) ?? '')} as a total`);
      this.columns = columns?.slice(0, -1);
    }
  }

  hasColumn(name: string): boolean {
    return this.columns?.includes(name) ?? false;
  }

  add(cells: string[], line: number | undefined): void {
    const { reading, edges } = this;
    const skip = this.hasRowNames ? 1 : 0;
    const width = (this.width ??= cells.length - skip);
    if (cells.length - skip !== width && !(cells.length - skip === width + 1 && cells.at(-1) === ''))
      reading.fail(`expected ${width} entries in the row, but found ${cells.length - skip}`, line);
    if (this.hasRowNames && isMargin(cells[0]) && !this.hasColumn(cells[0]))
      return reading.warn(`skipped the row ${quoted(cells[0])} as a total`, line);
    if (this.hasRowNames && cells[0] === '') reading.fail('the row has no name', line);
    if (this.hasRowNames) reading.limitNames(this.rowNames.push(cells[0]));
    this.count++;
    for (let column = 0; column < width - Number(this.hasTotals); column++) {
      const cell = cells[skip + column];
      if (cell === this.zero || cell === '') continue;
      const isAbsent = cell === '-' || looksMissing(cell);
      const value = isAbsent
        ? 0
        : (BOOLEANS.get(cell.toLowerCase()) ?? reading.decimals.edgeWeight(cell, line, 'a matrix entry'));
      if (value === 0) this.zero = cell;
      else edges.add(this.count, column + 1, reading.wantsEdgeWeights ? value : undefined, line);
      this.isWeighted ||= value !== 0 && value !== 1;
    }
  }

  finish(): ListedContent {
    const { reading, edges, count, rowNames, columns } = this;
    const width = columns?.length ?? this.width ?? 0;
    const common = { edges, directed: true, listing: 'matrix' } as const;
    if (!this.isWeighted && !reading.wantsCapacities) edges.weights = undefined;
    const names = this.hasRowNames ? rowNames : columns;
    if (this.hasRowNames && columns && !(count === width && areRenamed(rowNames, columns))) {
      const list = [...new Map([...rowNames, ...columns].map((name) => [keyOf(name), name])).values()];
      const vertices = new Map(list.map((name, v) => [keyOf(name), v]));
      const [ofRow, ofColumn] = [rowNames, columns].map((side) => side.map((name) => vertices.get(keyOf(name)) ?? 0));
      if (count < width && rowNames.every((name, i) => name === columns[i]))
        reading.fail(`the matrix has ${count} of ${width} rows: it is cut short`);
      for (let i = 0; i < edges.length; i++)
        [edges.from[i], edges.to[i]] = [ofRow[edges.from[i] - 1], ofColumn[edges.to[i] - 1]];
      for (const side of [rowNames, columns]) this.checkDistinct(side);
      if (list.length > Math.min(count, width))
        reading.warn(`${count} rows and ${width} columns name ${list.length} different vertices`);
      return {
        ...common,
        n: list.length,
        ids: { kind: 'listed', list: list.map(asId) },
        directed: list.length < count + width,
      };
    }
    if (count !== width) {
      if (this.reading.isDetected)
        reading.fail(
          `the matrix has ${count} rows and ${width} columns: is it cut short? --format matrix reads them as two sides`,
        );
      return asTwoSides(edges, count, width, reading);
    }
    edges.renumber((id) => id - 1);
    if (names) return { ...common, n: count, ids: { kind: 'listed', list: this.checkDistinct(names).map(asId) } };
    const { firstId, purpose } = reading.options;
    if (firstId === undefined && (purpose === 'max-flow' || purpose === 'min-cost'))
      reading.warn('the rows have no names; counting them from 0 (--first-id 1 counts from 1)');
    return { ...common, n: count, ids: { kind: 'numbered', first: firstId ?? 0 } };
  }

  private checkDistinct(names: string[]): string[] {
    const seen = new Set<string>();
    const repeated = names.find((name) => seen.size === seen.add(keyOf(name)).size);
    return repeated === undefined ? names : this.reading.fail(`the matrix names ${quoted(repeated)} twice`);
  }
}

/** What spreadsheets and pandas call a row or column of sums. */
function isMargin(name: string): boolean {
  return name === 'All' || isTotal(name);
}

/** R names columns V1 or X1 where rows are numbered, and turns their blanks into points. Pandas numbers them. */
function areRenamed(rows: string[], columns: string[]): boolean {
  const known = new Set(rows);
  if (columns.every((name) => known.has(name))) return false;
  const counts = (names: string[]): boolean =>
    [0, 1].some((first) => names.every((name, i) => name.replace(/^[VX]/, '') === `${first + i}`));
  return (
    counts(columns) ||
    columns.every((name, i) => [plainName(rows[i]), `x${plainName(rows[i])}`].includes(plainName(name)))
  );
}

function asId(name: string): VertexId {
  return /^(0|[1-9]\d{0,8})$/.test(name) ? Number(name) : name;
}

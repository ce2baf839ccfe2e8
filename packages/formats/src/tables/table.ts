/** A table as people save it: below any title and header, rows without comments, totals or repeats of the header. */
import type { Scanner } from '../bytes/scanner.js';
import { isTotal } from '../cells.js';
import { looksLikeWeight, looksNumeric } from '../decimals.js';
import { listed, quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import { namesEnds, plainName, twinsIn } from '../roles/names.js';
import { rowBlocks, type RowHooks } from './csv-rows.js';
import { isDictionary, type Row } from './words.js';

/** Whether the first row names the columns, when the table's form does not settle it. */
export type HeaderTest = (first: Row, rest: Row[]) => boolean;

/** The layout is decided on at least this many rows, or on all. */
const SAMPLE_ROWS = 2000;
const MOST_TITLE_ROWS = 5;
const MOST_COLUMNS = 20_000;
const LAST_COMMENTS = 20;

/** Reads the first rows. Without a delimiter, blanks split them. */
export async function openTable(scanner: Scanner, delimiter: string | undefined, isHeader: HeaderTest): Promise<Table> {
  const hooks: RowHooks = {};
  const blocks = rowBlocks(scanner, delimiter, hooks);
  let sample: Row[] = [];
  for (let next; sample.length < SAMPLE_ROWS && !(next = await blocks.next()).done;) {
    sample = sample.concat(next.value);
    const first = sample.findIndex((row) => !row.commented);
    sample = sample.slice(Math.max((first < 0 ? sample.length : first) - LAST_COMMENTS, 0));
  }
  return new Table(scanner, delimiter, sample, isHeader, blocks, hooks);
}

export class Table {
  readonly reading: Reading;
  readonly header: Row | undefined;
  /** The header's plain names. */
  readonly names: string[];
  /** The first rows of data, as evidence. */
  rows: Row[];
  /** The usual number of cells in a row. */
  readonly width: number;
  /** The index of each column. */
  readonly columns: number[];
  /** The first column that is not a row's own name or number. */
  readonly firstColumn: number;
  /** Whether the format says what its columns hold, so that they need no checks. */
  isDeclared = false;
  /** Rows up to this line are no data. */
  skippedLines: number;

  constructor(
    readonly scanner: Scanner,
    readonly delimiter: string | undefined,
    private readonly sample: Row[],
    isHeader: HeaderTest,
    private readonly blocks: AsyncGenerator<Row[]>,
    /** A reader with a faster way to read plain lines puts it here. */
    readonly hooks: RowHooks,
  ) {
    const reading = (this.reading = scanner.reading);
    const wide = sample.find(({ cells }) => cells.length > MOST_COLUMNS);
    if (wide) reading.fail(`over the limit of ${MOST_COLUMNS} cells in a row`, wide.line);
    const plain = sample.filter((row) => !row.commented);
    const width = (this.width = usualWidth(plain));
    const rows = hasRowNames(plain, reading) ? plain : withoutTitle(plain, width, reading);
    const [first, ...rest] = rows as [Row | undefined, ...Row[]];
    // Above the first plain row, names may start with a comment sign.
    this.skippedLines = first && first !== plain[0] ? first.line - 1 : 0;
    const commented = first && reading.options.header !== false ? commentedHeader(sample, first, width) : undefined;
    if (first && hasRowNames(rows, reading)) this.header = { ...first, cells: ['', ...first.cells] };
    else if (commented && !namesEnds(rows[0].cells)) this.header = commented;
    else if (first && isHeader(first, rest)) this.header = first;
    this.skippedLines = this.header?.line ?? this.skippedLines;
    this.rows = rows.filter(({ line }) => line > this.skippedLines);
    this.names = this.header?.cells.map(plainName) ?? [];
    this.columns = Array.from({ length: Math.max(this.names.length, this.header ? 0 : width) }, (_, i) => i);
    this.firstColumn = this.hasIndex() ? 1 : 0;
  }

  /** A column by its name, or its position from 1. */
  find(column: string): number {
    const { header, names, columns } = this;
    const index = names.indexOf(plainName(column));
    if (index >= 0) return index;
    if (/^[1-9]\d*$/.test(column) && Number(column) <= columns.length) return Number(column) - 1;
    const known = header ? `the columns are ${listed(header.cells)}` : `rows have ${columns.length} cells`;
    return this.reading.fail(`there is no column ${quoted(column)}; ${known}`, header?.line);
  }

  titleOf(column: number): string {
    return this.header?.cells[column] || `${column + 1}`;
  }

  valuesIn(column: number): string[] {
    return this.rows.map(({ cells }) => cells[column] ?? '').filter((cell) => cell !== '');
  }

  /** A stray word leaves a column of numbers one, so that reading it reports the word. */
  isNumeric(column: number): boolean {
    const values = this.valuesIn(column).slice(0, 200);
    return values.length > 0 && 2 * values.filter(looksLikeWeight).length > values.length - Number(values.length > 2);
  }

  /** Whether a column numbers the rows, from 0 or 1. */
  counts(column: number): boolean {
    const start = Number(this.rows[0]?.cells[column]);
    return start <= 1 && this.rows.every(({ cells }, i) => cells[column] === `${start + i}`);
  }

  /** Visits each row of data. `isName` knows the names that may look like a comment or a total. */
  async forEach(visit: (row: Row) => void, isName: (cell: string) => boolean = () => false): Promise<void> {
    const { reading, header, sample, skippedLines } = this;
    const signed = new Set(this.rows.flatMap(({ cells }) => (/^[%#]./.test(cells[1] ?? '') ? cells[1] : [])));
    const take = (row: Row): void => {
      const { cells, line } = row;
      if (row.commented && !this.isData(row, signed.has(cells[0]) || isName(cells[0]), signed.size > 0)) return;
      if (cells[0] === header?.cells[0] && header.cells.every((name, i) => name === cells[i])) {
        if (reading.isFirst('header')) reading.repair('the header recurs', 'skipped', line);
      } else if (this.isTotalRow(row, isName)) this.skipTotal(row);
      else visit(this.checkWidth(row));
    };
    sample.filter(({ line }) => line > skippedLines).forEach(take);
    for await (const rows of this.blocks) rows.forEach(take);
  }

  skipTotal({ cells, line }: Row): void {
    if (this.reading.isFirst('total'))
      this.reading.repair(`${quoted(cells.join(' ').trim())} is a total`, 'skipped', line);
  }

  /** Of a row that starts with # or %. Below a header, or among such names, a row like the others is no comment. */
  private isData({ cells, line }: Row, isKnown: boolean, amongSigned: boolean): boolean {
    const { reading, header } = this;
    if (cells.length !== this.columns.length || /^[%#]+$/.test(cells[0])) return false;
    if (isKnown) return true;
    if (cells.some((cell, i) => i > 1 && !looksLikeWeight(cell) && this.isNumeric(i))) return false;
    const mayBeName = line > (this.rows[0]?.line ?? 0) && !/\s/.test(cells[0]) && !this.isNumeric(0);
    const isData = header !== undefined || (amongSigned && mayBeName);
    if ((isData || mayBeName) && reading.isFirst(`sign ${isData}`)) {
      const choice = isData ? 'data, not as comments' : 'comments; put such a name in double quotes';
      reading.warn(`read rows that start like ${quoted(cells[0])} as ${choice}`, line);
    }
    return isData;
  }

  /** Something may be called Total, so the rest of the row must be unlike the others, and a lone one is in quotes. */
  private isTotalRow({ cells, quoted: isQuoted }: Row, isName: (cell: string) => boolean): boolean {
    const at = cells[0] === '' ? cells.findIndex(Boolean) : 0;
    if (!isTotal(cells[at] ?? '') || isName(cells[at]) || (isQuoted && cells[1] === '')) return false;
    const others = cells.slice(at + 1);
    if (!others.every((cell) => /^([-–—]?|=.*)$/.test(cell) || looksLikeWeight(cell) || isTotal(cell))) return false;
    return !this.columns.every(
      (i) => cells[i] && (i === at || !isTotal(cells[i])) && looksNumeric(cells[i]) === this.isNumeric(i),
    );
  }

  private checkWidth(row: Row): Row {
    const { scanner, reading, delimiter, header } = this;
    const { cells, line } = row;
    const width = this.columns.length;
    if (scanner.unterminated && line === scanner.line - 1 && cells.length < this.width)
      reading.fail('the last row is incomplete: the file is cut short', line);
    if (cells.length <= width || cells.slice(width).every((cell) => cell === '')) return row;
    // Without a header, a weight on some rows only is no fault, nor is KONECT's time.
    const isExtra = (cell: string): boolean => looksLikeWeight(cell) || isDictionary(cell);
    if ((!header || !delimiter) && cells.length <= (this.isDeclared ? 4 : 3) && cells.slice(width).every(isExtra))
      return row;
    if (!delimiter && reading.options.columns) return row;
    const [what, holds] = delimiter ? ['cells', JSON.stringify(delimiter)] : ['words', 'spaces'];
    return reading.fail(
      `expected ${width} ${what} but found ${cells.length}; put what holds ${holds} in double quotes`,
      line,
    );
  }

  /** Data frames write their row numbers first. */
  private hasIndex(): boolean {
    const { header, rows, names } = this;
    if (this.columns.length < 3) return false;
    if (header?.cells[0] === '') return true;
    if (!this.counts(0)) return false;
    if (header)
      return (
        (/^(unnamed0|index|idx|x|1|no|nr|row|edge(id)?)$/.test(names[0]) && names[1] !== 'col') ||
        (names[0] === 'id' && !this.isNumeric(2))
      );
    const isName = (cell = '0'): boolean => !looksLikeWeight(cell) && !isDictionary(cell);
    const quotesOnlyIt = rows.every(({ quoted, cells }) => quoted && looksNumeric(cells[1] ?? ''));
    return rows.length > 1 && (quotesOnlyIt || rows.every(({ cells }) => isName(cells[1]) && isName(cells[2])));
  }
}

/** R's `write.table` starts each row with its name, and gives that column no cell in the header. */
function hasRowNames([header, ...rows]: Row[], { options }: Reading): boolean {
  if (rows.length === 0 || options.header === false || header.cells.length < 2 || header.cells.some(looksNumeric))
    return false;
  const names = rows.map(({ cells }) => cells[0]);
  if (rows.some(({ cells }) => cells.length !== header.cells.length + 1) || new Set(names).size < rows.length)
    return false;
  if (rows.some(({ cells }) => header.cells.includes(cells[1]) || header.cells.includes(cells[0]))) return false;
  const areNumbers = names.every((name) => /^[1-9]\d*$/.test(name));
  const isNamed = twinsIn(header.cells).length > 0 || options.header === true;
  if (header.quoted && rows.every((row) => row.quoted)) return isNamed || areNumbers;
  // Otherwise the header may only lack a name for the weights, or be a title.
  const counts = names.every((name, i) => name === `${i + 1}`);
  if (header.cells.length > 2 || rows.some(({ cells }) => !looksLikeWeight(cells[2])))
    return areNumbers && (isNamed || counts);
  return isNamed && counts && rows.every(({ cells }) => Number.isInteger(Number(cells[2])));
}

/** Such as `# source target capacity`, as `numpy.savetxt` writes it, or PLINK's `#IID1 IID2`. */
function commentedHeader(sample: Row[], first: Row, width: number): Row | undefined {
  const above = sample[sample.indexOf(first) - 1] as Row | undefined;
  if (!above?.commented || width < 3 || first.cells.length !== width) return undefined;
  const cells = above.cells.map((cell) => cell.replace(/^[%#]+\s*/, '')).filter((cell, i) => i > 0 || cell !== '');
  return cells.length === width && (namesEnds(cells) || /^(u v|i j) /.test(cells.join(' ')))
    ? { ...above, cells }
    : undefined;
}

function usualWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  let usual = 2;
  for (const { cells } of rows) {
    counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
    if ((counts.get(cells.length) ?? 0) >= (counts.get(usual) ?? 0) && !isTotal(cells[0])) usual = cells.length;
  }
  return usual;
}

function withoutTitle(rows: Row[], width: number, reading: Reading): Row[] {
  const top = rows.slice(0, MOST_TITLE_ROWS + 1);
  const startsWithNumbers = ({ cells }: Row): boolean =>
    cells.slice(0, 2).every((cell) => cell === '' || looksNumeric(cell));
  const numeric = rows.length > 1 && rows.slice(Math.min(MOST_TITLE_ROWS, rows.length - 1)).every(startsWithNumbers);
  const recurs = (name: string, index: number): boolean =>
    name !== '' &&
    !looksNumeric(name) &&
    rows.some(({ cells }, i) => i > index && (cells[0] === name || cells[1] === name));
  const belongs = ({ cells, line }: Row, index: number): boolean => {
    const filled = cells.filter((cell) => cell !== '');
    if (
      filled.slice(filled.length > 2 ? 1 : 0).every(looksNumeric) ||
      cells.slice(0, 2).every(looksNumeric) ||
      isDictionary(cells.at(-1))
    )
      return true;
    if (filled.length < 2) return width === 1 && looksNumeric(rows[index + 1]?.cells[0] ?? '0');
    // A line that names something of the next ones is more likely data of another shape.
    if (!numeric && rows[index + 1]?.line === line + 1 && cells.some((cell) => recurs(cell, index))) return true;
    // Among names, a row with a weight too many or too few is still data.
    return (
      cells.length === width ||
      (!numeric && width < 4 && (cells.length === 2 || (cells.length === 3 && looksLikeWeight(cells[2]))))
    );
  };
  let start = top.findIndex((row) => namesEnds(row.cells));
  if (start < 0 || top.slice(0, start).some((row) => row.cells.length === width && row.cells.every(looksNumeric)))
    start = Math.max(top.findIndex(belongs), 0);
  for (const { line, cells } of rows.slice(0, start))
    reading.warn(`skipped ${quoted(cells.join(' ').trim())} as a title`, line);
  return rows.slice(start);
}

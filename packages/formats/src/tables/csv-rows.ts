import type { Scanner } from '../bytes/scanner.js';
import { unguarded } from '../cells.js';
import type { Reading } from '../reading.js';
import { delimiterOf } from './delimiter.js';
import { endOutsideBrackets, type Row, wordRows } from './words.js';

type Parser = typeof import('papaparse');

/** Splits delimited text, given in pieces that end in a line break, into rows that are not blank. */
class CsvSplitter {
  /** The line on which the next row starts. */
  line = 1;
  /** The start of a row whose quoted cell goes on in the next piece. */
  private pending = '';
  private hasRows = false;
  private parser: Parser | undefined;

  constructor(
    private readonly delimiter: string,
    private readonly reading: Reading,
  ) {}

  get isInQuotes(): boolean {
    return this.pending !== '';
  }

  async split(piece: string): Promise<Row[]> {
    const { reading, delimiter } = this;
    const text = this.pending + piece;
    const rows: Row[] = [];
    if (!piece.includes('"')) {
      if (this.pending !== '') return this.postpone(text, rows);
      for (let start = 0, end; start < text.length; start = end + 1, this.line++) {
        end = text.indexOf('\n', start);
        const raw = text.slice(start, end);
        if (raw !== '') this.addRow(raw.split(delimiter), raw, rows);
      }
      return rows;
    }
    let start = 0;
    this.parser ??= (await import('papaparse')).default;
    this.parser.parse<string[]>(text, {
      delimiter,
      newline: '\n',
      step: ({ data, errors, meta }) => {
        if (errors.some(({ code }) => code === 'InvalidQuotes')) {
          reading.fail('a quote inside a quoted cell must be doubled', this.line);
        }
        if (errors.length > 0 || meta.cursor === start) return;
        const raw = text.slice(start, meta.cursor);
        this.addRow(data, raw, rows);
        for (let at = raw.indexOf('\n'); at >= 0; at = raw.indexOf('\n', at + 1)) this.line++;
        start = meta.cursor;
      },
    });
    return this.postpone(text.slice(start), rows);
  }

  finish(): void {
    if (this.pending !== '') this.reading.fail('a quote is never closed: is the file cut short?', this.line);
  }

  private addRow(data: string[], raw: string, rows: Row[]): void {
    const cells = /[({]/.test(raw) ? this.rejoined(data, raw) : data;
    let isBlank = true;
    for (let i = 0; i < cells.length; i++) if ((cells[i] = this.clean(cells[i], raw)) !== '') isBlank = false;
    if (isBlank || (this.line === 1 && /^"?sep=."?\s*$/i.test(raw))) return;
    // A name may start with a comment sign, as a hashtag does.
    const commented =
      /^\s*[%#]/.test(raw) && (cells.length < 2 || /^\s*[%#]+\s/.test(raw) || (!this.hasRows && /^\s*%/.test(raw)));
    if (commented && cells.length < 2) return;
    rows.push({ line: this.line, cells, quoted: raw.startsWith('"'), commented });
    this.hasRows ||= !commented;
  }

  /** NetworkX writes tuples and dictionaries without quotes, whatever they hold. */
  private rejoined(data: string[], raw: string): string[] {
    const cells: string[] = [];
    for (let i = 0; i < data.length; i++) {
      let last = i;
      const isWhole = (): boolean => endOutsideBrackets(data.slice(i, last + 1).join(this.delimiter), 0, /\0/) >= 0;
      if (/^\s*[({]/.test(data[i]) && data.length < 1000) while (last < data.length && !isWhole()) last++;
      const joined = data.slice(i, last + 1).join(this.delimiter);
      const joins = last > i && last < data.length && raw.includes(joined);
      cells.push(joins ? joined : data[i]);
      if (joins) i = last;
    }
    return cells;
  }

  private postpone(text: string, rows: Row[]): Row[] {
    this.reading.limit('lineBytes', text.length, this.line);
    this.pending = text;
    return rows;
  }

  /** Blanks around a cell are padding, unless quotes hold them. */
  private clean(cell: string, raw: string): string {
    const trimmed = cell.trim();
    if (trimmed === cell || raw.includes(`"${cell.replaceAll('"', '""')}"`)) return unguarded(cell);
    // After padding, the parser takes a quote for part of the cell.
    if (cell.startsWith('"') || !trimmed.startsWith('"')) return unguarded(trimmed);
    if (!/^".*"$/s.test(trimmed)) this.reading.fail('remove the blanks before the quoted cell', this.line);
    return unguarded(trimmed.slice(1, -1).replaceAll('""', '"'));
  }
}

/** The rows of a whole text. */
export async function csvRows(
  text: string,
  reading: Reading,
  delimiter = delimiterOf(text.split('\n', 1000)) ?? ',',
): Promise<Row[]> {
  const splitter = new CsvSplitter(delimiter, reading);
  const rows = await splitter.split(`${text}\n`);
  splitter.finish();
  return rows;
}

export interface RowHooks {
  /** Whether the rows are lists of names, among which only a lone # or % starts a comment. */
  isList?: boolean;
  /** Consumes as many of the next lines as it can read without rows. */
  readPlain?: () => void;
}

/** All rows, a block at a time. Without a delimiter, blanks split them. */
export async function* rowBlocks(
  scanner: Scanner,
  delimiter: string | undefined,
  hooks: RowHooks = { isList: true },
): AsyncGenerator<Row[]> {
  const splitter = delimiter === undefined ? undefined : new CsvSplitter(delimiter, scanner.reading);
  // Spreadsheets write semicolons exactly where the comma marks decimals.
  if (delimiter === ';') scanner.reading.decimals.usual = 'comma';
  while (await scanner.nextBlock()) {
    if (!splitter?.isInQuotes) hooks.readPlain?.();
    const { line } = scanner;
    if (splitter && !splitter.isInQuotes) splitter.line = line;
    const text = scanner.takeBlock();
    yield splitter ? await splitter.split(text) : wordRows(text.split('\n'), line, hooks.isList);
  }
  splitter?.finish();
}

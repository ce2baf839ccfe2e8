import { withText } from '../bytes/open.js';
import { Scanner } from '../bytes/scanner.js';
import type { Source } from '../bytes/source.js';
import { headOf, wholeBytes } from '../bytes/text.js';
import { looksNumeric } from '../decimals.js';
import { quoted } from '../input-error.js';
import type { ReadOptions, TextOptions } from '../options.js';
import { readingOf } from '../reading.js';

export type TableOptions = TextOptions & Pick<ReadOptions, 'header'> & { delimiter?: string };

export interface TableFile {
  /** The names of the columns, and their line, if the table has a header. */
  header: { line: number; cells: string[] } | undefined;
  /** Without titles, comments, blank rows and totals. A row may lack its last cells. */
  rows: { line: number; cells: string[] }[];
  /** The first column that has one of these names, whatever its case, spaces and punctuation; else -1. */
  find(...names: string[]): number;
  /** The numbers in each of these columns, under the one decimal mark that fits them all. NaN for an empty cell. */
  numbers(...columns: number[]): Float64Array[];
  /** Undefined if blanks part the cells. */
  delimiter: string | undefined;
  warnings: string[];
}

/** Reads any table of text, such as one of items or places. By default, a first row without a number is its header. */
export async function readTable(
  source: Source,
  { delimiter: given, ...options }: TableOptions = {},
): Promise<TableFile> {
  const reading = readingOf(source, options);
  return withText(source, reading, async (text) => {
    const { delimiterOf, openTable, plainName } = await import('../on-demand.js');
    await wholeBytes(text, reading);
    const delimiter = given ?? delimiterOf((await headOf(text)).lines);
    const scanner = new Scanner(text, reading);
    const table = await openTable(
      scanner,
      delimiter,
      ({ cells }) => reading.options.header ?? !cells.some(looksNumeric),
    );
    const rows: TableFile['rows'] = [];
    await table.forEach(({ line, cells }) => reading.limitNames(rows.push({ line, cells })));
    const { decimals, warnings } = reading;
    return {
      header: table.header && { line: table.header.line, cells: table.header.cells },
      rows,
      find: (...names) => names.map((name) => table.names.indexOf(plainName(name))).find((i) => i >= 0) ?? -1,
      numbers(...columns) {
        decimals.learn(rows, columns);
        const values = columns.map((i) => {
          const what = `a value of ${quoted(table.titleOf(i))}`;
          return Float64Array.from(rows, ({ cells, line }) => (cells[i] ? decimals.parse(cells[i], what, line) : NaN));
        });
        decimals.finish();
        return values;
      },
      delimiter,
      warnings,
    };
  });
}

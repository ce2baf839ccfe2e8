import { isTotal } from '../cells.js';
import { looksLikeTime, looksLikeWeight, looksNumeric } from '../decimals.js';
import { quoted } from '../input-error.js';
import type { Reading } from '../reading.js';
import { isDictionary, type Row } from '../tables/words.js';
import { namesEnds, plainName, twinsIn } from './names.js';

/** A data frame without column names numbers them. */
export function isFrameHeader({ cells }: Row, rest: Row[]): boolean {
  const isNumbered = cells.length > 1 && cells.every((cell, i) => cell === `${i}`);
  return isNumbered && rest.length > 0 && !rest.some((row) => row.cells.slice(0, 2).some(looksNumeric));
}

/** Whether the first row of a table of edges names its columns. Stops if nothing tells. */
export function isHeader(first: Row, rest: Row[], delimiter: string | undefined, reading: Reading): boolean {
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
  const isValue = (cell = ''): boolean => looksLikeWeight(cell) || looksLikeTime(cell);
  const isOverValues = (cell: string, i: number): boolean =>
    !isValue(cell) && body.length > 0 && body.every((row) => isValue(row.cells[i]));
  if (!recurs && cells.some(isOverValues)) return true;
  const shown = quoted(cells.join(delimiter ?? ' '));
  if (!cells.some(looksNumeric)) {
    // Vertices may be called node1 and node2, too.
    const stemOf = (cell: string): string => plainName(cell).replace(/(\d+|.)$/, '');
    const isLikeIt = (cell: string): boolean => !cells.includes(cell) && stemOf(cell) === stemOf(cells[0]);
    const twins = twinsIn(cells);
    if (twins.some(({ stem, isNumbered }) => isNumbered && stem === stemOf(cells[0])) && ends.some(isLikeIt))
      return false;
    if (recurs && namesEnds(cells))
      reading.warn(`read ${shown} as a header, though vertices have those names (--no-header makes it an edge)`, line);
    if (namesEnds(cells) || (twins.length > 0 && !recurs && body.length > 0)) return true;
  }
  if (cells.slice(2).some(isValue) && !isNumbered) return false;
  if (!recurs && delimiter) {
    const reason = `${shown} may be a header or an edge, as no other row has these names; pass --header or --no-header`;
    reading.ask(reason, 'header', [true, false], line);
  }
  if (isNumbered ? cells.length > 2 : delimiter || !recurs)
    reading.warn(`read ${shown} as an edge (--header makes it a header)`, line);
  return false;
}

import type { VertexId } from './ids.js';

/** A spreadsheet would run such a cell as a formula. Apostrophes in front are counted in, so that guarding is undone exactly. */
const FORMULA = /^'*[=+\-@\t\r]/;

/** An id as a CSV cell that every spreadsheet takes for text, and that `unguarded` turns back. */
export function csvCell(id: VertexId): string {
  const text = String(id);
  if (typeof id === 'number' || /^-?\d+$/.test(text)) return text;
  const guarded = FORMULA.test(text) ? `'${text}` : text;
  return /[",;|\t\r\n]|^[\s%#({]|\s$|^$/.test(guarded) || isTotal(guarded)
    ? `"${guarded.replaceAll('"', '""')}"`
    : guarded;
}

/** A line of CSV whose names no spreadsheet runs as a formula. */
export function csvRow(cells: readonly (string | number)[], delimiter = ','): string {
  return `${cells.map(csvCell).join(delimiter)}\n`;
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

const TOTAL =
  /^(grand |sub ?)?(totals?|sum|summe|gesamt(summe|ergebnis)?|totaal|totale|somme|suma|итого|合计|合計)( général| general)?:?$/i;

/** Whether the cell is what spreadsheets put before a row of sums. */
export function isTotal(cell: string): boolean {
  return cell.length < 20 && TOTAL.test(cell);
}

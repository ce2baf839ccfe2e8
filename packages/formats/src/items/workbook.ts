import { csvCell, isTotal } from '../cells.js';
import { InputError, listed, messageOf, quoted } from '../input-error.js';
import type { Reading } from '../reading.js';

const HEAP_PER_BYTE = 4;

/** Whether it is a zip archive whose directory, at its end, lists a workbook. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[2] === 3 && new TextDecoder().decode(bytes.subarray(-1e6)).includes('xl/workbook');
}

/** One sheet of an xlsx file as text, so that its titles, totals and numbers are read like those of any table. */
export async function sheetAsCsv(bytes: Uint8Array, wanted: string | undefined, reading: Reading): Promise<string> {
  const all = await sheetsOf(bytes, reading).catch((error: unknown) => {
    if (error instanceof InputError) throw error;
    return reading.fail(`the workbook is damaged or cut short (${messageOf(error)})`, undefined, error);
  });
  const sheets = all.filter(({ data }) => data.length > 0);
  const names = sheets.map(({ sheet }) => sheet);
  if (wanted === undefined ? names.length > 1 : !names.includes(wanted)) {
    const fault = wanted === undefined ? 'holds several sheets' : `has no rows in a sheet ${quoted(wanted)}`;
    reading.ask(`the workbook ${fault}; pass --sheet with one of ${listed(names)}`, 'sheet', names);
  }
  const rows = sheets.find(({ sheet }) => sheet === (wanted ?? sheet))?.data ?? [];
  return rows.map((cells) => `${cells.map(textOf).join(',')}\n`).join('');
}

async function sheetsOf(bytes: Uint8Array, reading: Reading): Promise<{ sheet: string; data: unknown[][] }[]> {
  const { Uint8ArrayReader, ZipReader } = await import('@zip.js/zip.js');
  const entries = await new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false }).getEntries();
  const size = entries.reduce((sum, entry) => sum + entry.uncompressedSize, 0);
  reading.limitExpansion(size, bytes.length);
  reading.limitHeap(size, HEAP_PER_BYTE, 'bytes of a workbook');
  const { default: readSheets } = await import('read-excel-file/universal');
  return readSheets(new Uint8Array(bytes).buffer);
}

function textOf(cell: unknown): string {
  // As a spreadsheet shows it, without the noise of its arithmetic.
  if (typeof cell === 'number') return `${Number.isInteger(cell) ? cell : Number(cell.toPrecision(15))}`;
  // In quotes, a total would be taken for a name.
  if (typeof cell === 'string') return isTotal(cell) ? cell : csvCell(cell.replace(/\r\n?/g, '\n'));
  if (!(cell instanceof Date)) return typeof cell === 'boolean' ? `${cell}` : '';
  const time = Math.round(cell.getTime() / 1000) * 1000;
  const [day, clock] = new Date(time).toISOString().slice(0, 19).replace(/:00$/, '').split('T');
  // A clock time or a duration is kept as a moment soon after the workbook's day zero, of which there are two.
  const zero = day < '1901' ? Date.UTC(1899, 11, 30) : day.startsWith('1904') ? Date.UTC(1904, 0, 1) : undefined;
  if (zero) return `${Math.floor((time - zero) / 3_600_000)}`.padStart(2, '0') + clock.slice(2);
  return clock === '00:00' ? day : `${day} ${clock}`;
}

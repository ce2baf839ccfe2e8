import { ByteStream } from '../bytes/byte-stream.js';
import { withText } from '../bytes/open.js';
import { chunksOf, type Source } from '../bytes/source.js';
import { wholeBytes, wholeText } from '../bytes/text.js';
import { looksLikeTime } from '../decimals.js';
import { messageOf } from '../input-error.js';
import { type Reading, readingOf } from '../reading.js';
import { readTable, type TableOptions } from '../tables/read-table.js';
import type { Item, ItemFile } from './item-file.js';
import { usualRole } from './roles.js';
import { isWorkbook, sheetAsCsv } from './workbook.js';

export interface ItemOptions extends Omit<TableOptions, 'delimiter'> {
  /** Which sheet of a workbook. Default: the only one that holds anything. */
  sheet?: string;
}

/** What a table takes on the heap for each byte of its text, with its items and their reasons. */
const HEAP_PER_BYTE = 25;

/** Reads a table of items, a model as JSON, or a CATS auction. */
export async function readItems(source: Source, { sheet, ...options }: ItemOptions = {}): Promise<ItemFile> {
  const reading = readingOf(source, options);
  const { name } = reading.options;
  const stream = new ByteStream(chunksOf(source));
  const bytes = await wholeBytes(stream, reading).finally(() => stream.close());
  const isSheet = isWorkbook(bytes);
  if (sheet !== undefined && !isSheet) reading.fail('--sheet does not apply: the file is no workbook');
  const text = isSheet
    ? await sheetAsCsv(bytes, sheet, reading)
    : await withText(bytes, reading, (content) => wholeText(content, reading, HEAP_PER_BYTE));

  const isJson = /^\s*(\{\s*["}]|\[\s*[{\]])/.test(text) || reading.extension === 'json';
  if (isJson || /^(goods|bids)[ \t]+\d+\s+(goods|bids|dummy)\s/im.test(text.slice(0, 1 << 16))) {
    const model = isJson ? jsonModel(text, reading) : auction(text, reading);
    const rows = model.items.map((item, i) => ({ line: i + 1, cells: [`${item?.id}`, `${item?.weight ?? 1}`] }));
    const format = isJson ? 'json' : 'cats';
    return { format, name, header: ['id', 'weight'], rows, delimiter: ',', model, warnings: reading.warnings };
  }

  const delimiter = isSheet ? ',' : delimiterOfHeader(text);
  const table = await readTable(text, { ...options, name, member: undefined, delimiter });
  const { rows } = table;
  let header = table.header?.cells ?? [];
  if (table.header && options.header === undefined && header.some(looksLikeTime)) {
    rows.unshift(table.header);
    header = [];
  }
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex(Boolean) + 1), 0);
  const length = Math.max(width, header.findLastIndex(Boolean) + 1);
  if (length === 0) reading.fail('the file is empty');
  return {
    format: isSheet ? 'xlsx' : table.delimiter === '\t' ? 'tsv' : 'csv',
    name,
    header: Array.from({ length }, (_, i) => header[i] || `${i + 1}`),
    rows,
    delimiter: table.delimiter ?? ',',
    warnings: [...reading.warnings, ...table.warnings],
  };
}

/** Lists in cells may outnumber the delimiter, so a header of usual names is the better witness. */
function delimiterOfHeader(text: string): string | undefined {
  const lines = text.slice(0, 1 << 14).split('\n', 10);
  return [',', ';', '\t', '|'].find((mark) => lines.some((line) => line.split(mark).filter(usualRole).length > 1));
}

function jsonModel(text: string, reading: Reading): NonNullable<ItemFile['model']> {
  let value: Item[] | ItemFile['model'];
  try {
    value = JSON.parse(text) as typeof value;
  } catch (error) {
    reading.fail(`the JSON is not valid: ${messageOf(error)}`, undefined, error);
  }
  const model = Array.isArray(value) ? { items: value } : value;
  if (!Array.isArray(model?.items)) reading.fail('expected a model, with a list of "items"');
  if (Object.getPrototypeOf(model.capacities ?? {}) !== Object.prototype)
    reading.fail('expected "capacities" such as { "desk": 100 }');
  return model;
}

/** The Combinatorial Auction Test Suite's format. Bids that share a dummy good exclude each other. */
function auction(text: string, reading: Reading): NonNullable<ItemFile['model']> {
  const stated: Partial<Record<string, number>> = {};
  const items: Item[] = [];
  const groups: string[][] = [];
  for (const [i, line] of text.split('\n').entries()) {
    const [id, price, ...goods] = line.replace(/%.*/, '').trim().split(/\s+/);
    if (/^(goods|bids|dummy)$/i.test(id))
      stated[id.toLowerCase()] = reading.decimals.parse(price ?? '', 'a count', i + 1);
    else if (id !== '') {
      const { goods: real = Infinity, dummy = 0 } = stated;
      if (goods.pop() !== '#' || !goods.every((good) => /^\d+$/.test(good) && Number(good) < real + dummy))
        reading.fail(`expected a bid's number, its price, goods below ${real + dummy}, and #`, i + 1);
      const numbers = goods.map(Number);
      for (const good of numbers) if (good >= real) (groups[good - real] ??= []).push(id);
      const members = numbers.filter((good) => good < real).map(String);
      items.push({ id, weight: reading.decimals.parse(price, 'a price', i + 1), members });
    }
  }
  reading.decimals.finish();
  const { bids = items.length } = stated;
  if (bids !== items.length) reading.fail(`the header promises ${bids} bids but the file lists ${items.length}`);
  return { items, groups: Object.values(groups) };
}

import { csvCell } from '../cells.js';
import { plainName } from '../roles/names.js';
import type { Item, ItemFile } from './item-file.js';

/** Bytes that a `Blob` takes, in words that TypeScript 5.4 knows too. */
type Bytes = ReturnType<Uint8Array['slice']>;

/** An explanation of `@anticlique/choose`. */
export interface Reason {
  reason: string;
  blockers: readonly Item[];
  full?: readonly { resource?: string; limit?: string | number; capacity: number }[];
  partner?: Item;
}

const ADDED = ['chosen', 'reason', 'blocked_by'];
/** A large capacity has thousands, and a cell has a limit. */
const MOST_BLOCKERS = 20;
const CHUNK_LENGTH = 1 << 16;

/** Why an item is left out, in a few words. Empty for one that is not. */
export function reasonOf(explanation: Reason | undefined): string {
  if (!explanation || explanation.reason === 'chosen') return '';
  const { reason, full = [], partner } = explanation;
  const details = full.map(({ resource, limit, capacity }) => {
    const name = resource ?? (typeof limit === 'number' ? `limit ${limit}` : limit);
    return `${name || 'the calendar'} ${reason === 'oversized' ? `has only ${capacity}` : capacity === 1 ? 'is taken' : 'is full'}`;
  });
  if (partner) details.unshift(`it goes with ${partner.id}`);
  return details.length > 0 ? `${reason}: ${details.join(' and ')}` : reason;
}

/**
 * The file's rows with `chosen`, `reason` and `blocked_by`, as delimited text with the byte-order mark that Excel needs.
 * `reasons` has the items that are left out.
 */
export function* writePlan(
  { header, rows, delimiter }: ItemFile,
  { items }: { items: readonly Item[] },
  reasons: ReadonlyMap<Item['id'], Reason>,
): Generator<Bytes> {
  // An earlier plan's columns are replaced. The user's own of such a name stay, and ours get a number.
  const titles = header.map(plainName);
  const earlier = titles.findLastIndex((_, i) =>
    /^chosen(\d*),reason\1,blockedby\1$/.test(titles.slice(i, i + 3).join()),
  );
  const kept = header.flatMap((_, i) => (earlier >= 0 && i >= earlier && i < earlier + 3 ? [] : i));
  const suffix = kept.some((i) => ADDED.map(plainName).includes(titles[i])) ? '_2' : '';
  // A negative number is no formula, and must stay a number.
  const cellOf = (text = ''): string =>
    !/^\W|[",;|\t\r\n]|\s$/.test(text) || (/^-?\d[\d.,]*$/.test(text) && !text.includes(delimiter))
      ? text
      : csvCell(text);
  const lineOf = (cells: string[], added: string[]): string => {
    let line = '';
    for (const i of kept) line += cellOf(cells[i]) + delimiter;
    return `${line}${added.map(cellOf).join(delimiter)}\n`;
  };
  const encoder = new TextEncoder();
  let text = `\ufeff${lineOf(
    header,
    ADDED.map((name) => name + suffix),
  )}`;
  for (let i = 0; i < rows.length; i++) {
    const why = reasons.get(items[i].id);
    const blockers = why?.blockers.slice(0, MOST_BLOCKERS).map(({ id }) => id) ?? [];
    if (why && why.blockers.length > MOST_BLOCKERS) blockers.push(`and ${why.blockers.length - MOST_BLOCKERS} more`);
    const reason = reasonOf(why);
    text += lineOf(rows[i].cells, [reason ? 'no' : 'yes', reason, blockers.join(', ')]);
    if (text.length < CHUNK_LENGTH) continue;
    yield encoder.encode(text);
    text = '';
  }
  yield encoder.encode(text);
}

/** Dates and clock times as people write them, as milliseconds that no machine's time zone affects. */
import { quoted } from '../input-error.js';
import type { Reading } from '../reading.js';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];
/** A `clock` counts from midnight and a `weekday` from Monday. A `date` is as written, and an `instant` had an offset. */
export type TimeKind = 'number' | 'clock' | 'weekday' | 'date' | 'instant';

export const DAY = 86_400_000;
const CLOCK =
  /(?:^|[\sT])(\d\d?)(?:(?::|h|\.(?=\d\d(?![\d./-])))(\d\d)(?::(\d\d(?:[.,]\d+)?))?|h|(?=\s*(?:[ap]\.?m|uhr)))\s*(?:([ap])\.?m\.?|uhr|h)?\s*(z|utc|gmt)?(?:([+-]\d\d):?(\d\d)?)?(?=\s|$)/i;
const NUMERIC_DATE = /^(?:\p{L}{2,}\.?,? )?(\d{4}|\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d?)\.?$/u;
const LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'pt', 'nl', 'sv', 'ru', 'uk', 'ja', 'zh'] as const;

interface Day {
  text: string;
  /** Where it is first seen. */
  line: number;
  time: number;
  kind: TimeKind;
}

export interface Moment {
  day: Day | undefined;
  /** From the day's start, less any offset. */
  clock: number | undefined;
  hasOffset: boolean;
}

/** Takes all of a table's times first, since one date may tell the order of day and month in the others. */
export class Calendar {
  private readonly days = new Map<string, Day>();

  constructor(private readonly reading: Reading) {}

  /** Its day has a time only after `settle`. */
  read(cell: string, line: number): Moment {
    const match = CLOCK.exec(cell);
    if (!match) return { day: this.dayOf(cell, line), clock: undefined, hasOffset: false };
    const [whole, hour, minute = 0, second, half, zone, offset, offsetMinutes = 0] = match as (string | undefined)[];
    const hours = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
    const seconds = second ? Number(second.replace(',', '.')) : 0;
    const rest = cell.slice(0, match.index) + cell.slice(match.index + (whole?.length ?? 0));
    // Without a date, hours may run on past midnight, as in timetables.
    if (Number(hour) > (half ? 12 : rest ? 24 : 99) || Number(minute) > 59 || seconds >= 61)
      this.reading.fail(`${quoted(cell)} is no time of day`, line);
    const ahead = offset ? Number(offset) * 60 + Number(offset[0] + offsetMinutes) : 0;
    const clock = Math.round(((hours * 60 + Number(minute) - ahead) * 60 + seconds) * 1000);
    return { day: this.dayOf(rest, line), clock, hasOffset: Boolean(zone ?? offset) };
  }

  private dayOf(text: string, line: number): Day | undefined {
    let day = this.days.get(text);
    if (!day && text !== '') this.days.set(text, (day = { text, line, time: NaN, kind: 'date' }));
    return day;
  }

  async settle(stated: DateOrder | undefined): Promise<void> {
    const local: [Day, string[]][] = [];
    for (const day of this.days.values()) {
      const text = day.text.replace(/(,| at| um| à)?\s*$/, '').trim();
      const [, first, , second, third] = NUMERIC_DATE.exec(text) ?? /^(\d{4})()(\d\d)(\d\d)$/.exec(text) ?? [];
      if (first === undefined) Object.assign(day, await inWords(text));
      else if (first.length === 4) day.time = timeOf([first, second, third], 'ymd');
      else {
        local.push([day, [first, second, third]]);
        continue;
      }
      if (Number.isNaN(day.time))
        this.reading.fail(`expected a time or a date with its year, but found ${quoted(day.text)}`, day.line);
    }
    if (local.length > 0) this.settleOrder(local, stated);
  }

  private settleOrder(dates: [Day, string[]][], stated: DateOrder | undefined): void {
    const { text, line } = dates[0][0];
    // Where a short year comes first, people write dashes.
    let orders = DATE_ORDERS.filter((order) => (stated ? order === stated : order !== 'ymd' || text.includes('-')));
    for (const [day, parts] of dates) {
      const possible = orders.filter((order) => !Number.isNaN(timeOf(parts, order)));
      if (possible.length === 0)
        this.reading.fail(`${quoted(day.text)} is no date in the order ${orders.join(' or ')}`, day.line);
      orders = possible;
    }
    for (const [day, parts] of dates) {
      day.time = timeOf(parts, orders[0]);
      if (orders.every((order) => timeOf(parts, order) === day.time)) continue;
      const reason = `day and month could be swapped in dates like ${quoted(text.trim())}`;
      this.reading.ask(`${reason}; pass --date-order ${orders.join(' or ')}`, 'dateOrder', orders, line);
    }
  }
}

/** NaN if there is no such day. */
function timeOf(parts: (string | number)[], order: DateOrder): number {
  const [year, month, day] = [...'ymd'].map((part) => Number(parts[order.indexOf(part)]));
  const date = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : NaN;
}

/** A date with a month's name, or a weekday. The parser finds dates in prose, so it must take all and imply nothing. */
async function inWords(text: string): Promise<Partial<Day>> {
  const chrono = await import('chrono-node');
  for (const language of LANGUAGES) {
    const [found] = chrono[language].casual.parse(text);
    if (found?.text !== text || found.end || found.start.isCertain('hour')) continue;
    const [year, month, day, weekday] = (['year', 'month', 'day', 'weekday'] as const).map((part) =>
      found.start.isCertain(part) ? Number(found.start.get(part)) : NaN,
    );
    if (/^[\p{L}-]+\.?$/u.test(text) && weekday >= 0) return { time: ((weekday + 6) % 7) * DAY, kind: 'weekday' };
    if (/\d\D+\d/.test(text) && /\p{L}/u.test(text) && year > 0) return { time: timeOf([year, month, day], 'ymd') };
  }
  return {};
}

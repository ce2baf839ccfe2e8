import { looksNumeric } from '../decimals.js';
import { quoted } from '../input-error.js';
import type { ItemTable } from './item-table.js';
import type { Item } from './item-file.js';
import { Calendar, DAY, type Moment, type TimeKind } from './times.js';

const KINDS = {
  clock: 'a time without a date',
  weekday: 'a weekday',
  date: 'a date without a time zone',
  instant: 'a time with a time zone',
  number: 'a number',
};
const UNITS: [RegExp, number][] = [
  [/min/i, DAY / 1440],
  [/h(ou)?rs?|\bh\b|stunden/i, DAY / 24],
  [/days?|nights?|tage/i, DAY],
];

/** Gives each item its start and end. */
export async function addSpans(table: ItemTable, items: Item[]): Promise<TimeKind> {
  const { reading, options, rows } = table;
  const [starts, ends, dates] = (['start', 'end', 'date'] as const).map((role) => table.texts(role));
  const first = starts?.[0] ?? '';
  if (!dates && looksNumeric(first)) {
    const unit = unitOf(table.title('duration') ?? '');
    if (unit && unit !== unitOf(table.title('start')))
      reading.fail(
        `starts like ${quoted(first)} have no unit to add ${quoted(table.title('duration'))} to; write them as 09:30`,
      );
    if ([starts, ends].every((cells) => cells?.every((cell) => /^\d\d?\.(0[1-9]|1[0-2])$/.test(cell)) ?? true))
      reading.fail(`times like ${quoted(first)} may be dates; write them with a year, or with a colon`, rows[0].line);
    const [from, to, lengths] = (['start', 'end', 'duration'] as const).map((role) => table.numbers(role));
    items.forEach((item, i) => {
      item.start = from?.[i] ?? 0;
      // Rounded, so that 0.1 and 0.2 end where 0.3 starts.
      item.end = to?.[i] ?? Number((item.start + (lengths?.[i] ?? 0)).toPrecision(15));
      if (item.end < item.start) reading.fail('the item ends before it starts', rows[i].line);
    });
    return 'number';
  }

  const calendar = new Calendar(reading);
  const [from = [], to, on] = [starts, ends, dates].map((cells) =>
    cells?.map((cell, i) => calendar.read(cell, rows[i].line)),
  );
  await calendar.settle(options.dateOrder);
  const lengths = to ? [] : durations(table);
  let kind: TimeKind | undefined;
  const timeOf = ({ clock = 0, hasOffset }: Moment, day: Moment['day'], line: number): number => {
    const own = !day ? 'clock' : hasOffset ? 'instant' : day.kind;
    if (own !== (kind ??= own)) reading.fail(`found ${KINDS[own]}, but ${quoted(first)} is ${KINDS[kind]}`, line);
    return (day?.time ?? 0) + clock;
  };
  const areDays = to?.every(({ clock }) => clock === undefined);
  items.forEach((item, i) => {
    const { line } = rows[i];
    const day = from[i].day ?? on?.[i].day;
    const start = (item.start = timeOf(from[i], day, line));
    const last = to?.[i];
    let end = last ? timeOf(last, last.day ?? day, line) : start + lengths[i];
    if (last && (last.clock === undefined ? options.wholeDays : !last.day && last.clock === 0 && end < start))
      end += DAY;
    if (end === start && areDays && options.wholeDays === undefined) {
      const reason =
        'the item ends on the day that it starts, and so takes no time; if last days count, pass --whole-days';
      reading.ask(reason, 'wholeDays', [true], line);
    }
    if (end < start)
      reading.fail(`the item ends before it starts${last?.day ? '' : '; past midnight, an end needs its date'}`, line);
    item.end = end;
  });
  return kind ?? 'number';
}

function unitOf(title: string): number | undefined {
  return UNITS.find(([name]) => name.test(title))?.[1];
}

function durations(table: ItemTable): number[] {
  const cells = table.texts('duration') ?? [];
  if (cells.every((cell) => /^\d+(:[0-5]\d){1,2}$/.test(cell)))
    return cells.map((cell) => cell.split(':').reduce((sum, part, i) => sum + Number(part) * 1000 * 60 ** (2 - i), 0));
  const title = table.title('duration');
  const unit =
    unitOf(title) ??
    table.reading.fail(`the column ${quoted(title)} has no unit; put minutes, hours or days in its name`);
  return (table.numbers('duration') ?? []).map((length) => Math.round(length * unit));
}

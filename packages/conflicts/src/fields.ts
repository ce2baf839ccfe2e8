import { type Id, shown } from '@anticlique/runtime/internal';

/** `7` is the name `'7'`, as in an object's keys. `''` and `null` are no name. */
export type Name = string | number | null | undefined;

/** A number, a date, or an ISO 8601 string. Numbers beside dates are milliseconds. */
export type Time = number | Date | string;

export function isList(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

/** A name as a string, and `''` for none. Objects are refused, since two equal ones would be two names. */
export function nameOf(id: Id, field: string, value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' && !Number.isNaN(value)) return String(value);
  if (value === undefined || value === null) return '';
  throw new TypeError(`The ${field} of ${shown(id)} must be a string or a number, not ${shown(value)}`);
}

export function membersOf(id: Id, members: unknown): Iterable<unknown> {
  if (isList(members)) return members;
  throw new TypeError(`The members of ${shown(id)} must be a list, not ${shown(members)}`);
}

const ISO_TIME = new RegExp(
  String.raw`^(?:(\d{4})(-?)(\d\d)\2(\d\d)(?:[T ](?!$)|$)|T?(?=\d\d?:))` +
    String.raw`(?:(\d\d|\d(?=:))(?::?([0-5]\d)(?::?([0-5]\d(?:[.,]\d+)?))?)? ?(Z|[+-]\d\d(?::?[0-5]\d)?)?)?$`,
  'i',
);

/** Times compare only within one of these. Numbers also go with the first. */
type Kind = 'absolute' | 'local' | 'local time of day' | 'absolute time of day';

/** Reads the times of one model as numbers. It refuses a mix whose order would depend on the machine's time zone. */
export class Clock {
  private first?: { kind: Kind; value: unknown };
  private hasNumbers = false;

  start(id: Id, value: unknown): number {
    const time = this.read(id, 'start', value);
    if (Number.isFinite(time)) return time;
    throw new RangeError(`The start of ${shown(id)} must be finite, not ${shown(value)}`);
  }

  end(id: Id, value: unknown, start: number): number {
    const time = this.read(id, 'end', value);
    if (time < start) throw new RangeError(`The end of ${shown(id)}, ${shown(value)}, is before its start`);
    // Whoever writes one day twice means that day, but would get an instant that conflicts with no other such day.
    if (time > start || typeof value !== 'string' || !/^[\d-]+$/.test(value)) return time;
    throw new RangeError(`${shown(id)} starts and ends on ${shown(value)}; a whole day ends on the next`);
  }

  /** A copy, on which an item can be tried. */
  fork(): Clock {
    return Object.assign(new Clock(), this);
  }

  private read(id: Id, field: string, value: unknown): number {
    let time = NaN;
    if (typeof value === 'number') {
      time = value;
      if (!this.hasNumbers && Number.isFinite(value)) this.note(id, field, value);
    } else if (typeof value === 'string') time = this.parse(id, field, value);
    else if (value instanceof Date) {
      time = value.getTime();
      this.note(id, field, value, 'absolute');
    }
    if (!Number.isNaN(time)) return time;
    throw new RangeError(
      `The ${field} of ${shown(id)} must be a number, a date or an ISO 8601 time, not ${shown(value)}`,
    );
  }

  /** `Date.parse` takes 30 February, guesses at other spellings, and reads a missing offset as the machine's. */
  private parse(id: Id, field: string, text: string): number {
    const match = ISO_TIME.exec(text);
    if (!match) return NaN;
    const [, year, , month, day, hours = 0, minutes = 0, seconds = '0', offset] = match;
    let time = 3.6e6 * +hours + 6e4 * +minutes + Math.round(1e6 * +seconds.replace(',', '.')) / 1e3;
    if (time > 8.64e7) return NaN;
    if (year) {
      const date = new Date(0);
      time += date.setUTCFullYear(+year, +month - 1, +day);
      if (date.getUTCMonth() !== +month - 1) return NaN;
      this.note(id, field, text, offset ? 'absolute' : 'local');
    } else this.note(id, field, text, offset ? 'absolute time of day' : 'local time of day');
    if (!(offset?.length > 1)) return time;
    const shift = 3.6e6 * +offset.slice(1, 3) + (offset.length > 3 ? 6e4 * +offset.slice(-2) : 0);
    return offset[0] === '+' ? time - shift : time + shift;
  }

  private note(id: Id, field: string, value: unknown, kind?: Kind): void {
    if (kind) this.first ??= { kind, value };
    else this.hasNumbers = true;
    const { first } = this;
    if (!first) return;
    const meetsNumber = this.hasNumbers && first.kind !== 'absolute';
    if (!meetsNumber && (kind ?? first.kind) === first.kind) return;
    throw new RangeError(
      `The ${field} of ${shown(id)}, ${shown(value)}, does not mix with ` +
        `${first.value === value ? 'a number' : shown(first.value)}; write all times alike, with an offset or without`,
    );
  }
}

import { Budget } from './budget.js';

/** Ids are compared as a `Map` does, so 7 and '7' are two ids. */
export type Id = string | number;

/** A value as an error message shows it. Strings are quoted, which tells '7' from 7. */
export function shown(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value !== 'object' || value === null) return typeof value === 'function' ? 'a function' : String(value);
  if (value instanceof Date) return `the date ${value.toJSON() ?? 'Invalid Date'}`;
  return Array.isArray(value) ? 'a list' : 'an object';
}

export function checkId(id: unknown, noun: string, position?: number): asserts id is Id {
  if (typeof id === 'string' || (typeof id === 'number' && !Number.isNaN(id))) return;
  const name = position === undefined ? `The ${noun.toLowerCase()}` : `${noun} ${position}`;
  throw new TypeError(`${name} needs an id that is a string or a number, not ${shown(id)}`);
}

/** Returns the field of an item if it is a finite number of at least `least`. */
export function numberOf(id: Id, field: string, value: unknown, least = -Infinity): number {
  if (typeof value === 'number' && Number.isFinite(value) && value >= least) return value;
  const floor = least > -Infinity ? ` of at least ${least}` : '';
  throw new RangeError(`The ${field} of ${shown(id)} must be a finite number${floor}, not ${shown(value)}`);
}

/** Checks an option that is absent, or a finite number that is not negative. */
export function checkAmount(name: string, value: number | undefined): void {
  if (value === undefined || (Number.isFinite(value) && value >= 0)) return;
  throw new RangeError(`${name} must be a finite number, 0 or more, not ${shown(value)}`);
}

export interface Limits {
  /** Seconds. */
  timeLimit?: number;
  /** Steps of search. Without a time limit, the same calls then give the same results. */
  workLimit?: number;
}

/** As in the solver, a time limit of 0 is none. */
export function budgetOf({ timeLimit, workLimit }: Limits, signal?: AbortSignal): Budget {
  checkAmount('timeLimit', timeLimit === Infinity ? 0 : timeLimit);
  checkAmount('workLimit', workLimit === Infinity ? 0 : workLimit);
  return new Budget({ seconds: timeLimit || Infinity, work: workLimit, stopped: signal && (() => signal.aborted) });
}

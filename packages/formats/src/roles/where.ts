import { looksMissing } from '../decimals.js';
import { quoted } from '../input-error.js';
import type { Reading } from '../reading.js';

/** One of `--where`: a test of each row's cell in a column. */
export interface Condition {
  column: string;
  holds: (cell: string, line?: number) => boolean;
  /** Whether any record has been seen to have it. */
  hasColumn?: boolean;
}

const COMPARISONS: Record<string, (cell: number, value: number) => boolean> = {
  '>': (cell, value) => cell > value,
  '>=': (cell, value) => cell >= value,
  '<': (cell, value) => cell < value,
  '<=': (cell, value) => cell <= value,
  '=': (cell, value) => cell === value,
};

/** A cell that is empty or NA meets no condition. Only `=` also compares text. */
export function conditionsOf(reading: Reading): Condition[] {
  if (reading.options.where === undefined) return [];
  return (reading.account.where = [reading.options.where].flat()).map((text) => {
    const [, column, sign, operand] = /^\s*([^<>=!]+?)\s*([<>]=?|=)=?\s*([^<>=\s].*?)\s*$/.exec(text) ?? [];
    const value = Number(operand);
    if (column === undefined || (Number.isNaN(value) && sign !== '='))
      throw new RangeError(`--where takes a column, one of > >= < <= =, and a number; not ${quoted(text)}`);
    const holds = (cell: string, line?: number): boolean => {
      if (Number.isNaN(value)) return cell === operand;
      if (cell === '' || looksMissing(cell)) return false;
      return COMPARISONS[sign](reading.decimals.parse(cell, `a value of ${quoted(column)}`, line), value);
    };
    return { column, holds };
  });
}

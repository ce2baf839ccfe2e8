import { IntList, Marks } from '@anticlique/graph';
import { gcd } from '@anticlique/runtime/internal';
import { TUNING } from '../tuning.js';
import type { Cut } from './cut.js';

/** A sum of rows that is being rounded into a cut. Its steps cost the rows' entries, however many columns there are. */
export class RowSum {
  /** Column → its coefficient. Only those of `columns` count. */
  readonly coefficients: Float64Array;
  readonly columns = new IntList();
  limit = 0;
  /** Entries added since `clear`. */
  entries = 0;
  private readonly listed: Marks;

  constructor(columnCount: number) {
    this.coefficients = new Float64Array(columnCount);
    this.listed = new Marks(columnCount);
  }

  clear(): void {
    this.listed.clear();
    this.columns.clear();
    this.limit = this.entries = 0;
  }

  add(row: Cut, factor: number): void {
    if (factor === 0) return;
    const { coefficients, listed } = this;
    for (let i = 0; i < row.columns.length; i++) {
      const v = row.columns[i];
      if (!listed.has(v)) {
        listed.add(v);
        this.columns.push(v);
        coefficients[v] = 0;
      }
      coefficients[v] += factor * (row.coefficients ? row.coefficients[i] : 1);
    }
    this.limit += factor * row.limit;
    this.entries += row.columns.length;
  }

  /** The sum, whose numbers are integers, in lowest terms. It is empty if they have grown too large. */
  toCut(): Cut {
    const { items, length } = this.columns;
    const kept = new Int32Array(length);
    let count = 0;
    let divisor = 0;
    for (let i = 0; i < length; i++) {
      const coefficient = this.coefficients[items[i]];
      if (coefficient === 0) continue;
      kept[count++] = items[i];
      if (divisor !== 1) divisor = gcd(divisor, coefficient);
    }
    if (divisor === 0 || this.limit / divisor > TUNING.largestLimit) return { columns: new Int32Array(0), limit: 0 };
    const columns = kept.slice(0, count).sort();
    const coefficients = new Int32Array(count);
    for (let i = 0; i < count; i++) coefficients[i] = this.coefficients[columns[i]] / divisor;
    return { columns, coefficients, limit: Math.floor(this.limit / divisor) };
  }
}

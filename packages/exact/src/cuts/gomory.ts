// Problem: cut off a basic fractional point.
// Method: Gomory's mixed-integer cut from a row of the basis inverse whose entries have a small common denominator,
// taken as the mixed-integer rounding of the rows under those multipliers. It finds the counting arguments of a model.
// Invariants: the cut is computed in integers from valid rows, so the multipliers decide only which cut it is. The
// rounding is superadditive, so no coefficient is negative.
// Cost: two passes over the rows that take part.
import { TUNING } from '../tuning.js';
import type { Cut } from './cut.js';
import type { RowSum } from './row-sum.js';

/** The multiples of the multipliers that have small denominators: for each, that and the numerators modulo it. */
export function smallMultiples(multipliers: Float64Array): { d: number; parts: Float64Array }[] {
  const whole = denominatorOf(multipliers);
  const multiples = [];
  for (let d = 2; d <= Math.min(whole, TUNING.gomoryModulus); d++) {
    if (whole % d === 0)
      multiples.push({ d, parts: multipliers.map((value) => ((Math.round(value * whole) % d) + d) % d) });
  }
  return multiples;
}

/** From the rows, each times its part over d. It overwrites `sum`. */
export function gomoryCut(
  rows: readonly Cut[],
  parts: Float64Array,
  d: number,
  x: Float64Array,
  sum: RowSum,
): Cut | undefined {
  sum.clear();
  for (let r = 0; r < rows.length; r++) sum.add(rows[r], parts[r]);
  const { coefficients } = sum;
  const columns = sum.columns.view();
  // The multiplier of x ≤ 1, where that is tight.
  const raiseOf = (v: number): number => (x[v] > 1 - 1e-6 ? (d - (coefficients[v] % d)) % d : 0);
  for (let i = 0; i < columns.length; i++) sum.limit += raiseOf(columns[i]);
  const rest = sum.limit % d;
  if (rest === 0) return undefined;
  const rounded = (a: number): number => Math.floor(a / d) * (d - rest) + Math.max((a % d) - rest, 0);

  // Each slack is rounded like a variable, and then replaced by its row.
  sum.limit = rounded(sum.limit);
  for (let i = 0; i < columns.length; i++) {
    const v = columns[i];
    const raise = raiseOf(v);
    coefficients[v] = rounded(coefficients[v] + raise) - rounded(raise);
    sum.limit -= rounded(raise);
  }
  for (let r = 0; r < rows.length; r++) sum.add(rows[r], -rounded(parts[r]));
  return sum.toCut();
}

/** 0 if it is too large. */
function denominatorOf(values: Float64Array): number {
  let denominator = 1;
  for (const value of values) {
    let multiple = denominator;
    while (!(Math.abs(value * multiple - Math.round(value * multiple)) <= 1e-6)) {
      if ((multiple += denominator) > TUNING.gomoryDenominator) return 0;
    }
    denominator = multiple;
  }
  return denominator;
}

// Problem: find rows whose sum, halved and rounded down, cuts off a fractional point (Caprara and Fischetti).
// Method: Gaussian elimination modulo 2 on the nearly tight rows, most fractional column first (Koster, Zymolka and
// Kutschka). A sum with an odd limit is violated if its slacks and its odd columns' values add up to less than 1.
// Invariants: each cut is computed in integers from valid rows, so the point decides only which cuts are found.
// Cost: rows × columns × (rows + columns) / 32 at worst, over the tight rows and the fractional columns.
import type { Task } from '@anticlique/runtime';
import { TUNING } from '../tuning.js';
import type { Cut } from './cut.js';
import { fractionalColumns, isFractional, type Solution } from './packing-lp.js';
import { RowSum } from './row-sum.js';

export function* zeroHalfCuts(all: readonly Cut[], { x, slack }: Pick<Solution, 'x' | 'slack'>): Task<Cut[]> {
  const distance = (v: number): number => Math.min(x[v], 1 - x[v]);
  const columns = fractionalColumns(x).sort((u, v) => distance(v) - distance(u));
  // A row on whole values alone would only add its slack to a sum.
  const helps = (r: number): boolean =>
    slack[r] < 0.5 - TUNING.violation && all[r].columns.some((v) => isFractional(x[v]));
  const tight = [...all.keys()].filter(helps);
  tight.sort((a, b) => Math.round(1e4 * slack[a]) - Math.round(1e4 * slack[b]) || all[a].limit - all[b].limit);
  if (tight.length * (tight.length + columns.length) > 32 * TUNING.zeroHalfWords) return [];
  const rows = tight.map((r) => all[r]);
  const system = new ParitySystem(rows, columns, x, [...columns.map(distance), ...tight.map((r) => slack[r])]);
  yield 10 * x.length + system.bits.length;
  for (let column = 0; column < columns.length; column++) yield system.eliminate(column);

  const promise = ({ loss, members }: Sum): number => (1 - loss) / Math.sqrt(members.length);
  const sums = [...system.violated.values()].sort((a, b) => promise(b) - promise(a));
  const cuts: Cut[] = [];
  const sum = new RowSum(x.length);
  for (const { members } of sums.slice(0, TUNING.zeroHalfTrials)) {
    sum.clear();
    for (const r of members) sum.add(rows[r], 1);
    cuts.push(halve(sum, x));
    yield 200 + 5 * sum.entries;
  }
  return cuts;
}

/** Odd coefficients go up where the value is high, by adding x ≤ 1, and otherwise down. */
function halve(sum: RowSum, x: Float64Array): Cut {
  const { coefficients, columns } = sum;
  for (let i = 0; i < columns.length; i++) {
    const v = columns.items[i];
    const raise = x[v] > 0.5 ? coefficients[v] & 1 : 0;
    sum.limit += raise;
    coefficients[v] = Math.floor((coefficients[v] + raise) / 2);
  }
  sum.limit = Math.floor(sum.limit / 2);
  return sum.toCut();
}

interface Sum {
  readonly members: number[];
  /** The cut is violated by half of what this lacks of 1. */
  readonly loss: number;
}

/** A line of bits for each sum: its odd columns, and then the rows in it. Each bit has a cost. */
class ParitySystem {
  readonly bits: Int32Array;
  readonly violated = new Map<number, Sum>();
  private readonly stride: number;
  private readonly width: number;
  private readonly hasOddLimit: Uint8Array;
  private readonly isPivot: Uint8Array;

  constructor(
    rows: readonly Cut[],
    fractional: readonly number[],
    x: Float64Array,
    private readonly costs: readonly number[],
  ) {
    this.width = fractional.length;
    this.stride = (costs.length + 31) >> 5;
    this.bits = new Int32Array(rows.length * this.stride);
    this.hasOddLimit = Uint8Array.from(rows, ({ limit }) => limit & 1);
    this.isPivot = new Uint8Array(rows.length);
    const placeOf = new Int32Array(x.length).fill(-1);
    fractional.forEach((v, place) => (placeOf[v] = place));
    rows.forEach(({ columns, coefficients }, line) => {
      const set = (bit: number): number => (this.bits[line * this.stride + (bit >> 5)] |= 1 << bit);
      set(this.width + line);
      for (let i = 0; i < columns.length; i++) {
        if (coefficients && (coefficients[i] & 1) === 0) continue;
        if (x[columns[i]] > 0.5) this.hasOddLimit[line] ^= 1;
        if (placeOf[columns[i]] >= 0) set(placeOf[columns[i]]);
      }
    });
  }

  /** Makes the column even in all lines but one. Returns its work. */
  eliminate(column: number): number {
    const { bits, stride, isPivot, hasOddLimit } = this;
    const lines = isPivot.length;
    const word = column >> 5;
    const mask = 1 << column;
    let pivot = 0;
    while (pivot < lines && (isPivot[pivot] || !(bits[pivot * stride + word] & mask))) pivot++;
    if (pivot === lines) return lines;
    isPivot[pivot] = 1;
    let work = lines;
    for (let line = 0; line < lines; line++) {
      if (line === pivot || !(bits[line * stride + word] & mask)) continue;
      for (let w = word; w < stride; w++) bits[line * stride + w] ^= bits[pivot * stride + w];
      if ((hasOddLimit[line] ^= hasOddLimit[pivot])) this.consider(line);
      work += stride;
    }
    return work;
  }

  private consider(line: number): void {
    const { bits, stride, costs, width } = this;
    const members: number[] = [];
    let loss = 0;
    let hash = 0;
    for (let word = 0; word < stride; word++) {
      for (let rest = bits[line * stride + word]; rest !== 0; rest &= rest - 1) {
        const bit = 32 * word + 31 - Math.clz32(rest & -rest);
        if ((loss += costs[bit]) >= 1 - 2 * TUNING.violation) return;
        if (bit < width) continue;
        members.push(bit - width);
        hash = (Math.imul(hash, 0x9e3779b1) + bit) | 0;
      }
    }
    this.violated.set(hash, { members, loss });
  }
}

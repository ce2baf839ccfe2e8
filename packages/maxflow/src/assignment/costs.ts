import { checkCount, checkNode, EXACT_LIMIT } from '../checks.js';
import { columnsOf, isList } from '../columns.js';
import { FlowError } from '../errors.js';
import type { Meter } from '../meter.js';
import { LISTED_ENTRIES } from '../tuning.js';

export interface SparseCosts {
  rowCount: number;
  columnCount: number;
  /** The pairs that are allowed: a list of `[row, column, cost]`, or parallel arrays. */
  entries: Iterable<ArrayLike<number>> | { row: ArrayLike<number>; column: ArrayLike<number>; cost: ArrayLike<number> };
}

/** A matrix as a list of rows, or its allowed entries. */
export type AssignmentCosts = readonly ArrayLike<number>[] | SparseCosts;

/** Columns that are read in a row, which the processor then fetches ahead. */
const BLOCK = 64;

/** Costs to minimise, with no more rows than columns, and the columns' prices. A forbidden pair costs Infinity. */
export class CostRows {
  readonly rows: number;
  readonly columns: number;
  /** Whether these rows are the caller's columns. */
  readonly transposed: boolean;
  /** The listed entries as compressed sparse rows: all that are allowed, or of a dense row the most attractive. */
  readonly first: Int32Array;
  readonly column: Int32Array;
  readonly cost: Float64Array;
  readonly price: Float64Array;
  /** Row → at most the cost plus price of any entry that is not listed. */
  readonly unlisted: Float64Array;
  /** Dense rows, as the caller gave them and so still to be multiplied by `sign`. */
  matrix: readonly ArrayLike<number>[] = [];
  /** By how much the column of the last `choose` beat the next best, at least. */
  lead = 0;
  private readonly blocks: number;
  private readonly stride: number;
  private readonly keys = new Float64Array(LISTED_ENTRIES);

  constructor(
    height: number,
    width: number,
    entries: number,
    readonly sign: number,
  ) {
    this.rows = Math.min(height, width);
    this.columns = Math.max(height, width);
    this.blocks = Math.ceil(this.columns / BLOCK);
    this.stride = coprimeStride(this.blocks);
    this.transposed = height > width;
    this.first = new Int32Array(this.rows + 1);
    this.column = new Int32Array(entries);
    this.cost = new Float64Array(entries);
    this.price = new Float64Array(this.columns);
    this.unlisted = new Float64Array(this.rows).fill(Infinity);
  }

  /** The row, the column and the cost of every pair that is not forbidden. */
  allowedEntries(): [Int32Array, Int32Array, Float64Array] {
    const { first, matrix, sign } = this;
    const most = matrix.length * this.columns || this.cost.length;
    const [rows, columns, costs] = [new Int32Array(most), new Int32Array(most), new Float64Array(most)];
    let count = 0;
    for (let row = 0; row < this.rows; row++) {
      const dense = matrix.at(row);
      for (let at = dense ? 0 : first[row], end = dense ? dense.length : first[row + 1]; at < end; at++) {
        rows[count] = row;
        columns[count] = dense ? at : this.column[at];
        if ((costs[count] = dense ? sign * dense[at] : this.cost[at]) < Infinity) count++;
      }
    }
    return [rows.subarray(0, count), columns.subarray(0, count), costs.subarray(0, count)];
  }

  /** The column at which a row's cost plus price is least. */
  choose(row: number, meter: Meter): number {
    const { first, column, cost, price, unlisted } = this;
    for (let isFresh = false; ; isFresh = true) {
      let least = Infinity;
      let second = unlisted[row];
      let best = 0;
      for (let entry = first[row], end = first[row + 1]; entry < end; entry++) {
        const key = cost[entry] + price[column[entry]];
        if (key < least) {
          if (least < second) second = least;
          least = key;
          best = column[entry];
        } else if (key < second) {
          second = key;
        }
      }
      meter.spend(first[row + 1] - first[row]);
      this.lead = second - least;
      if (least <= second || isFresh) return best;
      this.relist(row);
      meter.spend(this.columns);
    }
  }

  /** Lists the entries of a dense row that are cheapest at the present prices. */
  relist(row: number): void {
    const { columns, column, cost, price, sign, keys, blocks, stride } = this;
    const given = this.matrix[row];
    const start = this.first[row];
    const last = this.first[row + 1] - start - 1;
    let worst = Infinity;
    keys.fill(Infinity);
    // Going in strides keeps a sorted row from displacing the list at every step, and lets rows list different ties.
    for (let i = 0, block = row % blocks; i < blocks; i++, block = (block + stride) % blocks) {
      for (let j = block * BLOCK, end = Math.min(j + BLOCK, columns); j < end; j++) {
        const key = sign * given[j] + price[j];
        if (key >= worst) continue;
        let at = last;
        for (; at > 0 && keys[at - 1] > key; at--) {
          keys[at] = keys[at - 1];
          column[start + at] = column[start + at - 1];
        }
        keys[at] = key;
        column[start + at] = j;
        worst = keys[last];
      }
    }
    for (let at = start; at <= start + last; at++) cost[at] = sign * given[column[at]];
    this.unlisted[row] = last + 1 < columns ? worst : Infinity;
  }
}

/** A step near the golden section that visits all of `count` positions. */
function coprimeStride(count: number): number {
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  let stride = Math.ceil(0.382 * count);
  while (divisor(count, stride) > 1) stride++;
  return stride;
}

/** `sign` is -1 to maximise. */
export function costRows(costs: AssignmentCosts, sign: number): CostRows {
  if (typeof costs !== 'object' || costs === null) {
    throw new FlowError('invalid-size', 'The costs must be a list of rows, or { rowCount, columnCount, entries }');
  }
  return isList(costs) ? denseRows([...costs], sign) : sparseRows(costs, sign);
}

function denseRows(matrix: ArrayLike<number>[], sign: number): CostRows {
  const height = matrix.length;
  const width = height > 0 ? matrix[0]?.length : 0;
  checkCount(width, 'columns');
  const listed = Math.min(LISTED_ENTRIES, Math.max(height, width));
  const table = new CostRows(height, width, listed * Math.min(height, width), sign);
  const least = new Float64Array(width).fill(Infinity);
  matrix.forEach((row, i) => {
    if (row?.length !== width)
      throw new FlowError('invalid-size', `Row ${i} has ${row?.length} costs, but row 0 has ${width}`);
    checkRow(row, i, sign, least);
  });
  // If every column will be taken, each can start at a price at which some row wants it.
  if (height === width)
    least.forEach((amount, j) => (table.price[j] = Math.abs(amount) < EXACT_LIMIT / 8 ? 0 - amount : 0));
  table.matrix = table.transposed ? Array.from({ length: width }, (_, j) => matrix.map((row) => row[j])) : matrix;
  for (let row = 0; row < table.rows; row++) {
    table.first[row + 1] = (row + 1) * listed;
    table.relist(row);
  }
  return table;
}

/** Lowers each column's `least` to the cost in this row. */
function checkRow(row: ArrayLike<number>, i: number, sign: number, least: Float64Array): void {
  for (let j = 0; j < row.length; j++) {
    const cost = row[j];
    if (typeof cost !== 'number' || !(sign * cost >= least[j])) least[j] = checkedCost(cost, sign, i, j);
  }
}

function sparseRows({ rowCount, columnCount, entries }: SparseCosts, sign: number): CostRows {
  checkCount(rowCount, 'rows');
  checkCount(columnCount, 'columns');
  const given = columnsOf('entries', entries, ['row', 'column', 'cost']);
  const table = new CostRows(rowCount, columnCount, given.row.length, sign);
  const { rows, first, column, cost } = table;
  const [rowOf, columnOf] = table.transposed ? [given.column, given.row] : [given.row, given.column];
  for (let entry = 0; entry < rowOf.length; entry++) {
    checkNode(given.row[entry], rowCount);
    checkNode(given.column[entry], columnCount);
    first[rowOf[entry] + 1]++;
  }
  for (let i = 0; i < rows; i++) first[i + 1] += first[i];
  const fill = first.slice();
  for (let entry = 0; entry < rowOf.length; entry++) {
    const at = fill[rowOf[entry]]++;
    column[at] = columnOf[entry];
    cost[at] = checkedCost(given.cost[entry], sign, given.row[entry], given.column[entry]);
  }
  return table;
}

function checkedCost(cost: number, sign: number, row: number, column: number): number {
  if (typeof cost === 'number' && sign * cost > -Infinity) return sign * cost;
  const expected = `expected a finite number, or ${sign * Infinity} to forbid the pair`;
  throw new FlowError('invalid-cost', `Row ${row}, column ${column} has cost ${cost}; ${expected}`);
}

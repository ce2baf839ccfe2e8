import { checkOptions, EXACT_LIMIT, overflow } from '../checks.js';
import { type Interruptible, maximumMatching } from '../index.js';
import { Meter } from '../meter.js';
import { AUCTION_AFTER } from '../tuning.js';
import { estimatePrices } from './auction.js';
import { AugmentingPaths, FREE } from './augmenting-paths.js';
import { type AssignmentCosts, type CostRows, costRows } from './costs.js';

export interface AssignmentOptions extends Interruptible {
  /** Finds the largest total instead of the least. */
  maximize?: boolean;
  /** Where not all of the shorter side can be paired, makes as many pairs as can be, at the best total. */
  partial?: boolean;
}

export interface Assignment {
  /** `infeasible`: forbidden pairs leave no way to assign all of the shorter side. */
  status: 'optimal' | 'infeasible' | 'interrupted';
  /** The total. If infeasible it is that of a forbidden pair, and if interrupted NaN. */
  cost: number;
  /** Row → its column, and column → its row; -1 for none, and everywhere unless the status is `optimal`. */
  columnOf: Int32Array;
  rowOf: Int32Array;
  /**
   * If optimal, the proof: these add up to `cost`, no pair is better than its row's and its column's together, and on
   * a longer side none is worse than 0.
   */
  potentials?: { rows: Float64Array; columns: Float64Array };
  /** If infeasible, the proof: those listed of the shorter side can only take the fewer listed of the other. A partial optimum has this in place of potentials. */
  infeasibleSet?: { rows: Int32Array; columns: Int32Array };
}

/** Pairs rows with columns, each at most once and all of the shorter side, at the least total cost. */
export function assignment(costs: AssignmentCosts, options: AssignmentOptions = {}): Assignment {
  checkOptions(options, 'maximize', 'partial', 'shouldStop');
  const { maximize, partial, shouldStop } = options;
  const sign = maximize ? -1 : 1;
  const table = costRows(costs, sign);
  const meter = new Meter(shouldStop);
  let paths = new AugmentingPaths(table, meter);
  const entries = table.matrix.length * table.columns + table.cost.length;
  const patience = table.rows === table.columns ? AUCTION_AFTER * entries : Infinity;
  if (meter.outruns(patience, () => paths.assignAll()) && !paths.hasEnded) {
    estimatePrices(table, meter);
    paths = new AugmentingPaths(table, meter);
    paths.assignAll();
  }
  meter.report();
  const row = paths.assigned;
  if (row === table.rows) return optimum(table, paths);
  if (!paths.hasEnded) return interrupted(table);
  if (partial) return partialOptimum(table, shouldStop);
  const columns = paths.reachedColumns().sort();
  const rows = Int32Array.from([row, ...columns.map((column) => paths.rowOf[column])]).sort();
  const infeasibleSet = asGiven(table, rows, columns);
  return { status: 'infeasible', cost: sign * Infinity, ...noPairs(table), infeasibleSet };
}

/**
 * König's cover splits the table: some rows can only take fewer columns, all of which every largest matching gives to
 * them, and the other rows all get one of the other columns. So both parts are whole assignments.
 */
function partialOptimum(table: CostRows, shouldStop: Interruptible['shouldStop']): Assignment {
  const { rows: leftCount, columns: rightCount, sign } = table;
  const [row, column, cost] = table.allowedEntries();
  const edges = new Int32Array(2 * row.length).map((_, i) => (i % 2 === 0 ? row : column)[i >> 1]);
  const { status, leftCover, rightCover } = maximumMatching({ leftCount, rightCount, edges }, { shouldStop });
  if (status === 'interrupted') return interrupted(table);
  const [columnOf, rowOf] = [leftCount, rightCount].map((count) => new Int32Array(count).fill(FREE));
  let total = 0;
  const parts = [0, 1].map((covered) => ({
    rows: new Members(leftCover, covered),
    columns: new Members(rightCover, 1 - covered),
  }));
  for (const { rows, columns } of parts) {
    const kept = row
      .map((_, entry) => entry)
      .filter((entry) => rows.place[row[entry]] >= 0 && columns.place[column[entry]] >= 0);
    const entries = {
      row: kept.map((entry) => rows.place[row[entry]]),
      column: kept.map((entry) => columns.place[column[entry]]),
      cost: Float64Array.from(kept, (entry) => cost[entry]),
    };
    const part = assignment({ rowCount: rows.list.length, columnCount: columns.list.length, entries }, { shouldStop });
    if (part.status !== 'optimal') return interrupted(table);
    total += sign * part.cost;
    part.columnOf.forEach((j, i) => j !== FREE && (rowOf[(columnOf[rows.list[i]] = columns.list[j])] = rows.list[i]));
  }
  const mates = asGiven(table, columnOf, rowOf);
  const infeasibleSet = asGiven(table, parts[0].rows.list, parts[0].columns.list);
  return { status: 'optimal', cost: total, columnOf: mates.rows, rowOf: mates.columns, infeasibleSet };
}

/** The indices at which `marks` has this value, and index → its place among those, or -1. */
class Members {
  readonly list: Int32Array;
  readonly place: Int32Array;

  constructor(marks: Uint8Array, value: number) {
    this.list = Int32Array.from(marks.keys()).filter((i) => marks[i] === value);
    this.place = new Int32Array(marks.length).fill(-1);
    this.list.forEach((i, place) => (this.place[i] = place));
  }
}

function interrupted(table: CostRows): Assignment {
  return { status: 'interrupted', cost: NaN, ...noPairs(table) };
}

function asGiven<T>({ transposed }: CostRows, rows: T, columns: T): { rows: T; columns: T } {
  return transposed ? { rows: columns, columns: rows } : { rows, columns };
}

function noPairs(table: CostRows): Pick<Assignment, 'columnOf' | 'rowOf'> {
  const { rows, columns } = asGiven(table, table.rows, table.columns);
  return { columnOf: new Int32Array(rows).fill(FREE), rowOf: new Int32Array(columns).fill(FREE) };
}

function optimum(table: CostRows, { columnOf, rowOf, paid }: AugmentingPaths): Assignment {
  const { price, sign } = table;
  const rowPotentials = paid.map((cost, row) => sign * (cost + price[columnOf[row]]) + 0);
  const columnPotentials = price.map((amount) => 0 - sign * amount);
  // Prices only rise, so if they start and end small, every distance that decided anything was exact.
  const isLarge = (value: number): boolean => !(Math.abs(value) <= EXACT_LIMIT / 8);
  if (rowPotentials.some(isLarge) || columnPotentials.some(isLarge)) throw overflow('The potentials');
  let cost = 0;
  for (const term of paid) if (Math.abs((cost += sign * term)) > EXACT_LIMIT) throw overflow('The total cost');
  const mates = asGiven(table, columnOf, rowOf);
  const potentials = asGiven(table, rowPotentials, columnPotentials);
  return { status: 'optimal', cost, columnOf: mates.rows, rowOf: mates.columns, potentials };
}

// The assignment problem by shortest augmenting paths (Jonker and Volgenant). Columns have prices, and every assigned
// row holds a column at which its cost plus the price is least. Prices only rise, and only on assigned columns.
// Dijkstra's search finds each free row the cheapest chain of moves that ends at a free column.
// The search follows only a row's listed entries. The rest of a dense row waits in the heap as one item, at a bound
// that rising prices keep valid, and is read only if the search gets that far. O(rows × entries × log columns).
import { NodeHeap } from '../modules/heap.js';
import type { Meter } from '../meter.js';
import type { CostRows } from './costs.js';

export const FREE = -1;
const SETTLED = -Infinity;

export class AugmentingPaths {
  /** The rows below this have columns. If it has ended short of all, the next can have none. */
  assigned = 0;
  hasEnded = false;
  readonly columnOf: Int32Array;
  readonly rowOf: Int32Array;
  /** Assigned row → the cost of its pair. */
  readonly paid: Float64Array;
  /** Column → its distance in this search or SETTLED, the row that reached it, and the cost of that pair. */
  private readonly distance: Float64Array;
  private readonly via: Int32Array;
  private readonly viaCost: Float64Array;
  /** The columns that the search has reached, and column → the distance at which it was settled. */
  private readonly reached: Int32Array;
  private reachedCount = 0;
  private readonly settledAt: Float64Array;
  /** Row → what to add to a cost and a price to get a distance. */
  private readonly offset: Float64Array;
  /** Holds assigned columns, and as `columns + row` the unlisted entries of a row. */
  private readonly heap: NodeHeap;
  private nearestFree = FREE;
  private limit = Infinity;

  constructor(
    private readonly costs: CostRows,
    private readonly meter: Meter,
  ) {
    const { rows, columns } = costs;
    this.columnOf = new Int32Array(rows).fill(FREE);
    this.rowOf = new Int32Array(columns).fill(FREE);
    this.paid = new Float64Array(rows);
    this.distance = new Float64Array(columns).fill(Infinity);
    this.via = new Int32Array(columns);
    this.viaCost = new Float64Array(columns);
    this.reached = new Int32Array(columns);
    this.settledAt = new Float64Array(columns);
    this.offset = new Float64Array(rows);
    this.heap = new NodeHeap(columns + rows);
  }

  assignAll(): void {
    while (!this.hasEnded && !this.meter.stopped) {
      if (this.assigned < this.costs.rows && this.assign(this.assigned)) this.assigned++;
      else this.hasEnded = true;
    }
  }

  /** Returns false if no free column can be reached. */
  private assign(start: number): boolean {
    const { columnOf, rowOf, distance, reached, settledAt, via } = this;
    const { price } = this.costs;
    this.search(start);
    if (this.nearestFree === FREE) return false;
    for (let i = 0; i < this.reachedCount; i++) {
      const column = reached[i];
      if (distance[column] === SETTLED) price[column] += this.limit - settledAt[column];
      distance[column] = Infinity;
    }
    for (let column = this.nearestFree; column !== FREE;) {
      const row = via[column];
      const held = columnOf[row];
      rowOf[(columnOf[row] = column)] = row;
      this.paid[row] = this.viaCost[column];
      column = held;
    }
    return true;
  }

  /** The only columns open to the row that got none, and to the rows that hold them. */
  reachedColumns(): Int32Array {
    return this.reached.slice(0, this.reachedCount);
  }

  private search(start: number): void {
    const { rowOf, paid, distance, settledAt, offset, heap } = this;
    const { columns, price } = this.costs;
    heap.clear();
    this.reachedCount = 0;
    this.nearestFree = FREE;
    this.limit = Infinity;
    offset[start] = 0;
    this.scanListed(start);
    while (heap.size > 0 && heap.leastKey < this.limit) {
      const item = heap.take();
      if (item >= columns) {
        this.scanAll(item - columns);
        continue;
      }
      const row = rowOf[item];
      settledAt[item] = distance[item];
      offset[row] = distance[item] - paid[row] - price[item];
      distance[item] = SETTLED;
      this.scanListed(row);
    }
  }

  private scanListed(row: number): void {
    const { distance } = this;
    const { columns, first, column: columnAt, cost, price, unlisted } = this.costs;
    const offset = this.offset[row];
    for (let entry = first[row], end = first[row + 1]; entry < end; entry++) {
      const column = columnAt[entry];
      const length = cost[entry] + price[column] + offset;
      if (length < this.limit && length < distance[column]) this.reach(column, length, row, cost[entry]);
    }
    if (unlisted[row] + offset < this.limit) this.heap.offer(columns + row, unlisted[row] + offset);
    this.meter.spend(first[row + 1] - first[row]);
  }

  private scanAll(row: number): void {
    const { distance, costs } = this;
    const { columns, price, sign } = costs;
    const given = costs.matrix[row];
    const offset = this.offset[row];
    let { limit } = this;
    costs.relist(row);
    for (let column = 0; column < columns; column++) {
      const length = sign * given[column] + price[column] + offset;
      if (length >= limit || length >= distance[column]) continue;
      this.reach(column, length, row, sign * given[column]);
      limit = this.limit;
    }
    this.meter.spend(2 * columns);
  }

  private reach(column: number, length: number, row: number, cost: number): void {
    if (this.distance[column] === Infinity) this.reached[this.reachedCount++] = column;
    this.distance[column] = length;
    this.via[column] = row;
    this.viaCost[column] = cost;
    if (this.rowOf[column] === FREE) {
      this.nearestFree = column;
      this.limit = length;
    } else {
      this.heap.offer(column, length);
    }
  }
}

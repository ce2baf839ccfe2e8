import { grown } from '@anticlique/graph';

/** What some items take, in the order in which it was read. */
export class Demands {
  count = 0;
  /** Use → its item, its resource, and its amount unless all are 1. Only the first `count` entries hold. */
  item: Int32Array;
  resource: Int32Array;
  amount?: Float64Array;
  /** Item → its start and end, which are infinite if it has none. Absent if no item has. */
  times?: { start: Float64Array; end: Float64Array };
  /** Item → its minX, minY, maxX and maxY, from index `4 * item`. Absent if no item has them. */
  boxes?: Float64Array;

  constructor(private readonly items: number) {
    // Pages that are never written cost no memory, so ample room is cheaper than growing.
    this.item = new Int32Array(4 * items + 4);
    this.resource = new Int32Array(4 * items + 4);
  }

  push(item: number, resource: number, amount: number): void {
    const use = this.count++;
    if (use === this.item.length) {
      this.item = grown(this.item, 2 * use);
      this.resource = grown(this.resource, 2 * use);
      this.amount &&= grown(this.amount, 2 * use);
    }
    this.item[use] = item;
    this.resource[use] = resource;
    if (amount !== 1) this.amount ??= new Float64Array(this.item.length).fill(1, 0, use);
    if (this.amount) this.amount[use] = amount;
  }

  setTimes(item: number, start: number, end: number): void {
    const times = (this.times ??= {
      start: new Float64Array(this.items).fill(-Infinity),
      end: new Float64Array(this.items).fill(Infinity),
    });
    times.start[item] = start;
    times.end[item] = end;
  }

  setBox(item: number, box: number[]): void {
    (this.boxes ??= new Float64Array(4 * this.items)).set(box, 4 * item);
  }
}

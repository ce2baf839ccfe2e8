import type { PackingModel, Uses } from '@anticlique/packing';

export type Packed = PackingModel & { pairs: ArrayLike<number>; capacities: ArrayLike<number>; uses: Uses };

/** Rows and timelines to be added to a model, of which each item takes 1. */
export class Rows {
  private readonly capacities: number[] = [];
  private readonly item: number[] = [];
  private readonly row: number[] = [];
  private readonly start: number[] = [];
  private readonly end: number[] = [];

  get count(): number {
    return this.capacities.length;
  }

  /** Returns its number. */
  open(capacity: number): number {
    return this.capacities.push(capacity) - 1;
  }

  take(row: number, item: number, start = -Infinity, end = Infinity): void {
    this.row.push(row);
    this.item.push(item);
    this.start.push(start);
    this.end.push(end);
  }

  addedTo(model: Packed): Packed {
    if (this.count === 0) return model;
    const { capacities, uses } = model;
    const joined = (first: ArrayLike<number> | undefined, usual: number, second: number[]): Float64Array => {
      const all = new Float64Array(uses.item.length + this.item.length).fill(usual);
      all.set(first ?? []);
      all.set(second, uses.item.length);
      return all;
    };
    return {
      ...model,
      capacities: [...Array.from(capacities), ...this.capacities],
      uses: {
        item: Int32Array.from(joined(uses.item, 0, this.item)),
        resource: Int32Array.from(
          joined(
            uses.resource,
            0,
            this.row.map((row) => capacities.length + row),
          ),
        ),
        amount: uses.amount && joined(uses.amount, 1, []),
        start: joined(uses.start, -Infinity, this.start),
        end: joined(uses.end, Infinity, this.end),
      },
    };
  }
}

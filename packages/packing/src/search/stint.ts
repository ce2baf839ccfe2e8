import type { Budget } from '@anticlique/runtime';

/** A share of what is left of a budget: of its work if that is limited, so that runs repeat, and else of its time. */
export class Stint {
  private readonly first: number;
  private readonly length: number;

  constructor(
    private readonly budget: Budget,
    share: number,
  ) {
    this.first = this.left;
    this.length = share * this.first;
  }

  /** From 0 to 1 and beyond. It stays 0 without limits. */
  get progress(): number {
    return this.first === Infinity ? 0 : this.length > 0 ? (this.first - this.left) / this.length : 1;
  }

  /** What is left of it, as a share of what is left of the budget. */
  get shareLeft(): number {
    const { left, first, length } = this;
    return first === Infinity ? 1 : Math.max(length - (first - left), 0) / left;
  }

  private get left(): number {
    const { seconds, work } = this.budget.remaining;
    return work < Infinity ? work : seconds;
  }
}

import { type Budget, type Graph, type Search, weightOf } from '@anticlique/graph';

/** A search that can say whether it is worth more time. */
export interface ExactSearch extends Search {
  /** Whether more time could plausibly end in a proof. It is a guess, and can change either way. */
  readonly promising: boolean;
}

/** The most work that counts as within reach: some minutes. */
export const HORIZON = 1e11;
/** A component with more vertices than this is out of reach on its face. */
export const HUGE = 50_000;

/** What the exact searches share: the best set so far, and a bound that only falls. */
export abstract class Incumbent implements ExactSearch {
  weight = 0;
  protected readonly set: Uint8Array;
  private limit = 0;
  private resting = false;

  constructor(protected readonly graph: Graph) {
    this.set = new Uint8Array(graph.n);
    for (let v = 0; v < graph.n; v++) {
      const weight = graph.weights[v];
      if (weight < 1 || !Number.isInteger(weight)) {
        throw new RangeError(`Vertex ${v} has weight ${weight}, but exact searches need positive integers`);
      }
      this.limit += weight;
    }
    if (this.limit > Number.MAX_SAFE_INTEGER) throw new RangeError('The weights must total under 2^53');
  }

  get bound(): number {
    return Math.max(this.limit, this.weight);
  }

  abstract get promising(): boolean;

  run(budget: Budget): void {
    this.resting = false;
    while (!this.finished && !this.resting && !budget.exhausted) this.advance(budget);
  }

  best(): Uint8Array {
    return this.set.slice();
  }

  offer(set: Uint8Array): void {
    this.checkLength(set);
    const weight = weightOf(this.graph, set);
    if (weight <= this.weight) return;
    this.weight = weight;
    this.set.set(set);
  }

  /** Does some work within the budget. */
  protected abstract advance(budget: Budget): void;

  /** Ends this `run`, because there is nothing more to do for now. */
  protected rest(): void {
    this.resting = true;
  }

  protected checkLength(set: Uint8Array): void {
    if (set.length !== this.graph.n) {
      throw new RangeError(`Expected an indicator of ${this.graph.n} vertices, got ${set.length}`);
    }
  }

  protected get finished(): boolean {
    return this.weight >= this.limit;
  }

  /** Records that no set outweighs both `limit` and the best set. */
  protected lowerBound(limit: number): void {
    if (limit < this.limit) this.limit = limit;
  }

  /** Runs another search of the same graph for a slice, and exchanges sets and bounds with it. */
  protected runWith(search: Search, slice: Budget): void {
    if (this.weight > search.weight) search.offer(this.set);
    search.run(slice);
    if (search.weight > this.weight) this.offer(search.best());
    this.lowerBound(search.bound);
  }
}

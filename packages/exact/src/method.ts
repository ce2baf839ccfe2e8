import { type Graph, type Search, weightOf } from '@anticlique/graph';
import { type Budget, Incumbent } from '@anticlique/runtime';

/** A search that can say whether it is worth more time. */
export interface ExactSearch extends Search {
  /** Whether more time could plausibly end in a proof. It is a guess, and can change either way. */
  readonly promising: boolean;
  /** A rough guess at the work of the whole proof, if the search can make one. */
  readonly forecast?: number;
  /** Whether the method that is expected to end first has nothing to do until another lane gets on. */
  readonly waiting?: boolean;
  /** The name of the method that gave `bound`, once one has. */
  readonly boundedBy?: string;
  /** Frees the memory that the garbage collector cannot. The search must not run afterwards. */
  dispose?(): void;
}

/** What the exact searches share: the best set so far, and a bound that only falls. */
export abstract class ExactMethod implements ExactSearch {
  protected readonly incumbent: Incumbent;
  /** What its bounds are credited to. */
  protected readonly method?: string;
  protected resting = false;

  constructor(protected readonly graph: Graph) {
    this.incumbent = new Incumbent(graph.n);
    this.incumbent.tighten(checkedTotal(graph));
  }

  get weight(): number {
    return this.incumbent.weight;
  }

  get bound(): number {
    return Math.max(this.incumbent.bound, this.weight);
  }

  get boundedBy(): string | undefined {
    return this.incumbent.boundedBy;
  }

  abstract get promising(): boolean;

  run(budget: Budget): void {
    this.resting = false;
    while (!this.finished && !this.resting && !budget.exhausted) this.advance(budget);
  }

  best(): Uint8Array {
    return this.incumbent.best();
  }

  offer(set: Uint8Array): void {
    this.incumbent.offer(set, weightOf(this.graph, set));
  }

  dispose(): void {
    // Most methods hold nothing but garbage.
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
    return this.incumbent.closed;
  }

  /** The best set itself, for reading. */
  protected get set(): Uint8Array {
    return this.incumbent.view;
  }

  /** Records that no set outweighs both `limit` and the best set. */
  protected tighten(limit: number, method = this.method): void {
    if (limit < this.incumbent.bound) this.incumbent.tighten(limit, method);
  }
}

/** The total weight, if the weights suit an exact search. */
export function checkedTotal({ n, weights }: Graph): number {
  let total = 0;
  for (let v = 0; v < n; v++) {
    if (weights[v] < 1 || !Number.isInteger(weights[v])) {
      throw new RangeError(`Vertex ${v} has weight ${weights[v]}, but exact searches need positive integers`);
    }
    total += weights[v];
  }
  if (total > Number.MAX_SAFE_INTEGER) throw new RangeError('The weights must total under 2^53');
  return total;
}

// Problem: maximum weight independent set, heuristically.
// Method: the hybrid iterated local search of Nogueira, Pinheiro and Subramanian.
// Invariants: the set is independent throughout.
// Cost: an iteration costs the degrees around its changes.
import type { Task } from '@anticlique/runtime';
import { SteppedSearch } from './stepped-search.js';
import { type Strategy, SwapWalk } from './swap-walk.js';
import { HILS } from './tuning.js';

/** The adaptive perturbation of Nogueira, Pinheiro and Subramanian: success postpones the next shake. */
class HilsStrategy implements Strategy {
  /** Iterations without a gain, less the credit that records have earned. */
  private idle = 0;
  /** The best weight since the last shake. */
  private localRecord = 0;
  private shaking = false;

  constructor(private readonly walk: SwapWalk) {}

  perturb(): void {
    const { walk } = this;
    this.shaking = this.idle > HILS.patience * walk.solution.size;
    for (let i = this.shaking ? HILS.shakeKicks : HILS.kicks; i > 0; i--) walk.kick(walk.draw());
  }

  settle(before: number): void {
    const { solution } = this.walk;
    const { weight, size } = solution;
    if (this.shaking) {
      this.idle = 0;
      this.localRecord = weight;
    } else if (weight <= before) {
      this.idle++;
      if (weight < before) solution.rollback();
    } else {
      this.idle = Math.min(this.idle, 0);
      if (weight > this.localRecord) this.idle = Math.min(this.idle, -HILS.patience * size);
      if (weight > solution.bestWeight) this.idle = -HILS.recordPatience * size;
      this.localRecord = Math.max(this.localRecord, weight);
    }
  }
}

/** `hils`: iterated local search by weighted swaps under variable neighbourhood descent. */
export class HilsSearch extends SteppedSearch {
  private readonly walk = new SwapWalk(this.solution, this.random);

  protected *improve(): Task {
    const { walk } = this;
    walk.focus();
    yield* walk.descend();
    yield* walk.iterate(new HilsStrategy(walk));
  }
}

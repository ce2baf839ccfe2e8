import type { Budget, Task } from '@anticlique/runtime';
import { Subsolver } from './subsolver.js';
import type { Ledger } from './ledger.js';
import type { Stages } from './stages.js';
import { RACE } from './tuning.js';

export interface ExchangeOptions {
  ledger?: Ledger;
  /** Gets the seconds that each lift took. */
  onLift?: (seconds: number) => void;
}

/** Carries the best set between the input and its kernels, so that the proofs on each side can prune by it. */
export class Exchange extends Subsolver {
  constructor(
    race: { readonly budget: Budget },
    private readonly stages: Stages,
    private readonly options: ExchangeOptions = {},
  ) {
    super(race, { stage: stages.input, role: 'fixed', share: RACE.leastFactor, ledger: options.ledger });
  }

  override get isWanted(): boolean {
    return this.stages.canLift || this.stages.canProject;
  }

  /** Its first turn comes at once, to show how long the last lift will take. */
  override get cost(): number {
    return 0;
  }

  protected *steps(): Task {
    if (!this.stages.canLift) return yield* this.stages.project();
    const started = this.budget.elapsed;
    yield* this.stages.lift();
    this.options.onLift?.(this.budget.elapsed - started);
  }
}

import type { Peeling } from '@anticlique/reductions';
import type { Stages } from '@anticlique/reductions/internal';
import { Budget } from '@anticlique/runtime';
import { WORK_PER_SECOND } from '@anticlique/runtime/internal';
import type { Features } from './features.js';
import type { SolveOptions, SolveStats } from './options.js';
import type { Clock } from './plan.js';
import { TUNING } from './tuning.js';

const DEFAULT_SECONDS = 10;

/** What the methods of one call share: its limits, its stages and its statistics. */
export class Run {
  readonly budget: Budget;
  readonly stats: SolveStats = {
    seconds: 0,
    work: 0,
    threads: 1,
    ended: 'finished',
    rules: {},
    methods: [],
    warnings: [],
  };
  threads = 1;
  /** Cliques of the input that the caller knows of. */
  groups: Int32Array[] = [];
  /** Both are there from the task's first step. A step that ends replaces `progress`, and so brings a new plan. */
  stages!: Stages;
  progress!: Pick<Features, 'after' | 'left'>;
  /** The input after the quick rules, if they made no kernel. */
  peeling?: Peeling;
  private readonly reserved: Record<string, number> = {};
  private turnStart = 0;

  constructor(
    readonly options: SolveOptions,
    clock?: () => number,
  ) {
    const { timeLimit = DEFAULT_SECONDS, workLimit: work, signal } = options;
    this.budget = new Budget({ seconds: timeLimit || Infinity, work, clock, stopped: () => signal?.aborted === true });
  }

  get clock(): Clock {
    const { used, left } = this.budget.planned;
    return { used: used / WORK_PER_SECOND, left: left / WORK_PER_SECOND };
  }

  /** Ends the search in time to repeat a step that has taken these seconds. */
  reserve(step: 'checking' | 'lifting', taken: number): void {
    const seconds = Math.max(taken - TUNING.compilingSeconds, 0);
    this.keepBack(step, seconds * (step === 'checking' ? TUNING.finishingChecks : TUNING.finishingLifts));
  }

  /** Call it after each turn. A step that could not pause may come again just before the limit, so the search ends earlier. */
  timeTurn(): void {
    const { elapsed } = this.budget;
    const limit = (this.options.timeLimit ?? DEFAULT_SECONDS) || Infinity;
    const excess = elapsed - this.turnStart - Math.max(TUNING.harmlessSeconds, TUNING.harmlessShare * limit);
    this.turnStart = elapsed;
    if (excess > (this.reserved.turn ?? 0)) this.keepBack('turn', Math.min(excess, TUNING.mostKeptShare * limit));
  }

  private keepBack(reason: string, seconds: number): void {
    this.reserved[reason] = seconds;
    this.budget.reserve(Object.values(this.reserved).reduce((sum, part) => sum + part));
  }
}

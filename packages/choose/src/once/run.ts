import { packing, type PackingModel, type PackingOptions } from '@anticlique/packing';
import type { Budget, Task } from '@anticlique/runtime';
import { solveTiny } from './tiny.js';

/** A valid set with its weight, and a proven bound. All are integers. */
export interface Answer {
  vertices: number[];
  weight: number;
  bound: number;
}

/** Gets each improvement. The vertices are listed only on demand. */
export type Listener = (weight: number, bound: number, vertices: () => number[]) => void;

/** The limits and settings of one call, or of a share of it. */
export class Run {
  constructor(
    readonly budget: Budget,
    readonly settings: Pick<PackingOptions, 'seed' | 'threads' | 'signal'>,
    readonly warnings = new Set<string>(),
    /** The budget's `elapsed` and `spent` at which this share ends. */
    private readonly lastSecond = budget.elapsed + budget.remaining.seconds,
    private readonly lastWork = budget.spent + budget.remaining.work,
  ) {}

  get secondsLeft(): number {
    return this.lastSecond - this.budget.elapsed;
  }

  get workLeft(): number {
    return this.lastWork - this.budget.spent;
  }

  get isOver(): boolean {
    return this.workLeft <= 0 || this.secondsLeft <= 0 || this.budget.exhausted;
  }

  /** A part of what is left. */
  share(part: number): Run {
    const { budget } = this;
    const lastSecond = budget.elapsed + part * this.secondsLeft;
    return new Run(budget, this.settings, this.warnings, lastSecond, budget.spent + part * this.workLeft);
  }

  /** Solves a model with integer weights. */
  *solve(model: PackingModel, initial?: number[], listener?: Listener): Task<Answer> {
    const tiny = solveTiny(model, initial);
    if (tiny) {
      yield tiny.work;
      return { vertices: tiny.vertices, weight: tiny.weight, bound: tiny.weight };
    }
    const options: PackingOptions = {
      ...this.settings,
      // To packing 0 is no limit.
      timeLimit: this.lastSecond === Infinity ? 0 : Math.max(this.secondsLeft, Number.EPSILON),
      workLimit: this.lastWork === Infinity ? undefined : Math.max(this.workLeft, 0),
      initial,
      onProgress: listener && ((progress) => listener(progress.weight, progress.bound, () => progress.chosen())),
    };
    const { chosen, weight, bound, stats } = yield* packing(model, options, this.budget);
    for (const warning of stats.warnings) this.warnings.add(warning);
    return { vertices: chosen, weight, bound };
  }
}

import { type Graph, weightOf } from '@anticlique/graph';
import type { Kernel } from '@anticlique/reductions';
import { Budget, driveSync, Incumbent, type Task, until } from '@anticlique/runtime';
import type { SolveOptions, SolveStats } from './options.js';
import { TUNING } from './tuning.js';

const DEFAULT_SECONDS = 10;

/** A graph that is searched, the input or a kernel of it, and the best that all threads have found on it. */
export interface Stage {
  readonly graph: Graph;
  readonly incumbent: Incumbent;
  /** The way back to the input, unless this is the input. */
  readonly kernel?: Kernel;
}

/** What the stages of one call share: its limits, its statistics, and the best set and bound, which only improve. */
export class Run {
  readonly budget: Budget;
  readonly stats: SolveStats = { seconds: 0, work: 0, threads: 1, ended: 'finished', rules: {}, warnings: [] };
  /** Cliques of the input that the caller knows of. */
  groups: Int32Array[] = [];
  /** The graph that the engines were given. It is there once `begin` has been called. */
  input!: Stage;
  /** The stage that heuristics search. */
  latest!: Stage;
  /** The weight in `latest` that has been lifted. */
  private lifted = -1;
  private readonly reserved: Record<string, number> = {};
  private turnStart = 0;

  constructor(
    readonly options: SolveOptions,
    public threads = 1,
  ) {
    const { timeLimit = DEFAULT_SECONDS, workLimit: work, signal } = options;
    this.budget = new Budget({ seconds: timeLimit || Infinity, work, stopped: () => signal?.aborted === true });
  }

  begin(graph: Graph, bound: number): void {
    this.input = this.latest = { graph, incumbent: this.incumbentFor(graph) };
    this.input.incumbent.tighten(bound, 'total-weight');
  }

  /** Makes a kernel of the input the stage that is searched. It starts from what it can keep of the best set. */
  *moveTo(kernel: Kernel): Task {
    const { graph } = kernel;
    const incumbent = this.incumbentFor(graph);
    if (graph.n > 0 && this.input.incumbent.weight > 0) {
      const set = yield* kernel.projecting(this.input.incumbent.best());
      incumbent.offer(set, weightOf(graph, set));
    }
    this.latest = { graph, incumbent, kernel };
    if (graph.n === 0) incumbent.tighten(0, 'reductions');
  }

  /** `set` is one of the stage's graph. */
  offer(set: Uint8Array, stage = this.latest): void {
    stage.incumbent.offer(set, weightOf(stage.graph, set));
  }

  /** The stage that holds the heaviest set. */
  get leader(): Stage {
    return weightOnInput(this.latest) > this.input.incumbent.weight ? this.latest : this.input;
  }

  get weight(): number {
    return weightOnInput(this.leader);
  }

  /** The least bound of any stage. The input's incumbent keeps it, with the method behind it. */
  get bound(): number {
    const { input, latest } = this;
    const bound = (latest.kernel?.offset ?? 0) + latest.incumbent.bound;
    if (bound < input.incumbent.bound) input.incumbent.tighten(bound, latest.incumbent.boundedBy);
    return input.incumbent.bound;
  }

  get proved(): boolean {
    return this.weight >= this.bound;
  }

  /** Whether the kernel holds a set that is heavier than the input's. */
  get canLift(): boolean {
    return this.leader !== this.input && this.latest.incumbent.weight > this.lifted;
  }

  /** Brings the kernel's best set to the input, and from then on keeps the time back that this takes. */
  *lift(): Task {
    const { kernel, incumbent } = this.latest;
    if (!kernel) return;
    const started = this.budget.elapsed;
    this.lifted = incumbent.weight;
    this.offer(yield* kernel.lifting(incumbent.best()), this.input);
    this.reserve('lifting', started);
  }

  /** The best set of this moment, on the input. It is lifted only if it is asked for. */
  snapshot(): () => Uint8Array {
    const { kernel, incumbent } = this.leader;
    const set = incumbent.best();
    return () => (kernel ? driveSync(kernel.lifting(set)) : set);
  }

  /** Ends the search in time to repeat a step that began at these `elapsed` seconds and has just ended. */
  reserve(step: 'checking' | 'lifting', started: number): void {
    const seconds = Math.max(this.budget.elapsed - started - TUNING.compilingSeconds, 0);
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

  /** Abandons the task on a proof or at the limit. */
  whileOpen<Result>(task: Task<Result>): Task<Result | undefined> {
    return until(() => this.budget.exhausted || this.proved, task);
  }

  /** Whether this much work fits into what is left. */
  affords(work: number): boolean {
    return work <= clockOf(this.budget).left * TUNING.workPerSecond;
  }

  private keepBack(reason: string, seconds: number): void {
    this.reserved[reason] = seconds;
    this.budget.reserve(Object.values(this.reserved).reduce((sum, part) => sum + part));
  }

  private incumbentFor({ n }: Graph): Incumbent {
    return new Incumbent(n, { shared: this.threads > 1 });
  }
}

/** Seconds used and left. Under a work limit they follow the work, so that the run repeats. */
export function clockOf(budget: Budget): { used: number; left: number } {
  const { seconds, work } = budget.remaining;
  if (work === Infinity) return { used: budget.elapsed, left: seconds };
  return { used: budget.spent / TUNING.workPerSecond, left: work / TUNING.workPerSecond };
}

function weightOnInput({ kernel, incumbent }: Stage): number {
  return (kernel?.offset ?? 0) + incumbent.weight;
}

// Problem: no method is best on every graph, and which one is shows only as they run.
// Method: all methods of a thread, on all stages, take turns under one scheduler and the one rule of shares.ts.
// Invariants: they meet only at the stages' incumbents, and none that has something to do is starved.
// Cost: a small factor over the best method, unless the forecasts mislead.
import { type Budget, type Contender, Scheduler, type Task } from '@anticlique/runtime';
import { type Subsolver, type TaskContext, TaskSubsolver, type Terms } from './subsolver.js';
import { type ReportingSearch, SearchSubsolver } from './search-subsolver.js';
import { sharesOf } from './shares.js';
import { RACE } from './tuning.js';

/** A method as a task that runs once, or as a search. */
export type Runner = { task(context: TaskContext): Task<unknown> } | { search(): ReportingSearch };

export class Race {
  private readonly subsolvers = new Map<Contender, Subsolver>();
  private readonly scheduler = new Scheduler([], {
    factors: (ready) => this.shares(ready.map((contender) => this.subsolvers.get(contender) as Subsolver)),
    meter: () => this.charged,
  });
  /** The first is the one whose turn may be under way, and the last the one that gets the next. */
  private readonly heuristics: SearchSubsolver[] = [];
  private running?: Subsolver;
  /** What all turns have been charged. */
  private charged = 0;
  /** An idle subsolver rests until that has reached this. */
  private readonly wakeAt = new Map<Subsolver, number>();

  /** `budget` may be replaced between two steps. */
  constructor(public budget: Budget) {}

  /** The subsolvers that have something to do, now or once another thread gets on. */
  get open(): Subsolver[] {
    return [...this.subsolvers.values()].filter(({ isWanted }) => isWanted);
  }

  /** Allowed while it runs. A thread has one heuristic, so a new one replaces the last. */
  enter(runner: Runner, terms: Terms): void {
    const subsolver = this.subsolverFor(runner, terms);
    if (terms.role === 'heuristic' && subsolver instanceof SearchSubsolver) {
      for (const earlier of this.heuristics) earlier.isOver = true;
      this.heuristics.push(subsolver);
    }
    this.add(subsolver);
  }

  add(subsolver: Subsolver): void {
    const isReady = (): boolean => subsolver.isWanted && this.charged >= (this.wakeAt.get(subsolver) ?? 0);
    const contender = {
      get share() {
        return Number(isReady());
      },
      get cost() {
        return subsolver.cost;
      },
      turn: () => this.turn(subsolver),
    };
    this.subsolvers.set(contender, subsolver);
    this.scheduler.add(contender);
  }

  /** Runs a task to its end, with no turns for the others. */
  *runAlone(runner: Runner, terms: Terms): Task {
    const subsolver = this.subsolverFor(runner, terms);
    while (!subsolver.isOver) yield* subsolver.turn();
  }

  /** Hands out turns until every subsolver is over or idle. It can be run again. */
  run(): Task {
    this.wakeAt.clear();
    return this.scheduler.run();
  }

  /** Hands the stages what the turn under way has found so far. */
  publish(): void {
    this.running?.publish();
  }

  dispose(): void {
    for (const subsolver of this.subsolvers.values()) subsolver.retire();
  }

  private subsolverFor(runner: Runner, terms: Terms): Subsolver {
    if ('task' in runner) return new TaskSubsolver(this, terms, (context) => runner.task(context));
    return new SearchSubsolver(this, terms, () => runner.search());
  }

  private shares(ready: Subsolver[]): number[] {
    return sharesOf(ready, this.heuristics.at(-1)?.staleness ?? 1, this.budget.planned.left);
  }

  private *turn(subsolver: Subsolver): Task<boolean> {
    while (this.heuristics.length > 1) this.heuristics.shift()?.retire('replaced');
    const before = subsolver.charged;
    this.running = subsolver;
    try {
      return yield* subsolver.turn();
    } finally {
      this.running = undefined;
      this.charged += subsolver.charged - before;
      if (subsolver.isIdle) this.wakeAt.set(subsolver, this.charged + RACE.turnWork);
    }
  }
}

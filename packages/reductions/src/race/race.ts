// Problem: no method is best on every graph, and which one is shows only as they run.
// Method: all methods of a thread, on all stages, take turns under one scheduler and the one rule of shares.ts.
// Invariants: they meet only at the stages' incumbents, and none that has something to do is starved.
// Cost: a small factor over the best method, unless the forecasts mislead.
import { type Budget, type Contender, Scheduler, type Task } from '@anticlique/runtime';
import { type Entrant, type Seat, TaskEntrant, type Terms } from './entrant.js';
import { type Contestant, SearchEntrant } from './search-entrant.js';
import { sharesOf } from './shares.js';
import { RACE } from './tuning.js';

/** A method as a task that runs once, or as a search. */
export type Runner = { task(seat: Seat): Task<unknown> } | { search(): Contestant };

export class Race {
  private readonly entrants = new Map<Contender, Entrant>();
  private readonly scheduler = new Scheduler([], {
    factors: (ready) => this.shares(ready.map((contender) => this.entrants.get(contender) as Entrant)),
    meter: () => this.charged,
  });
  /** The first is the one whose turn may be under way, and the last the one that gets the next. */
  private readonly heuristics: SearchEntrant[] = [];
  private running?: Entrant;
  /** What all turns have been charged. */
  private charged = 0;
  /** An idle entrant rests until that has reached this. */
  private readonly wakeAt = new Map<Entrant, number>();

  /** `budget` may be replaced between two steps. */
  constructor(public budget: Budget) {}

  /** The entrants that have something to do, now or once another thread gets on. */
  get open(): Entrant[] {
    return [...this.entrants.values()].filter(({ isWanted }) => isWanted);
  }

  /** Allowed while it runs. A thread has one heuristic, so a new one replaces the last. */
  enter(runner: Runner, terms: Terms): void {
    const entrant = this.entrantFor(runner, terms);
    if (terms.role === 'heuristic' && entrant instanceof SearchEntrant) {
      for (const earlier of this.heuristics) earlier.isOver = true;
      this.heuristics.push(entrant);
    }
    this.add(entrant);
  }

  add(entrant: Entrant): void {
    const isReady = (): boolean => entrant.isWanted && this.charged >= (this.wakeAt.get(entrant) ?? 0);
    const contender = {
      get share() {
        return Number(isReady());
      },
      get cost() {
        return entrant.cost;
      },
      turn: () => this.turn(entrant),
    };
    this.entrants.set(contender, entrant);
    this.scheduler.add(contender);
  }

  /** Runs a task to its end, with no turns for the others. */
  *runAlone(runner: Runner, terms: Terms): Task {
    const entrant = this.entrantFor(runner, terms);
    while (!entrant.isOver) yield* entrant.turn();
  }

  /** Hands out turns until every entrant is over or idle. It can be run again. */
  run(): Task {
    this.wakeAt.clear();
    return this.scheduler.run();
  }

  /** Hands the stages what the turn under way has found so far. */
  publish(): void {
    this.running?.publish();
  }

  dispose(): void {
    for (const entrant of this.entrants.values()) entrant.retire();
  }

  private entrantFor(runner: Runner, terms: Terms): Entrant {
    if ('task' in runner) return new TaskEntrant(this, terms, (seat) => runner.task(seat));
    return new SearchEntrant(this, terms, () => runner.search());
  }

  private shares(ready: Entrant[]): number[] {
    return sharesOf(ready, this.heuristics.at(-1)?.staleness ?? 1, this.budget.planned.left);
  }

  private *turn(entrant: Entrant): Task<boolean> {
    while (this.heuristics.length > 1) this.heuristics.shift()?.retire('replaced');
    const before = entrant.charged;
    this.running = entrant;
    try {
      return yield* entrant.turn();
    } finally {
      this.running = undefined;
      this.charged += entrant.charged - before;
      if (entrant.isIdle) this.wakeAt.set(entrant, this.charged + RACE.turnWork);
    }
  }
}

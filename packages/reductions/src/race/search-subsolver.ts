import type { Search } from '@anticlique/graph';
import { type Budget, runFor, type Task } from '@anticlique/runtime';
import { Subsolver, type Terms } from './subsolver.js';
import { RACE } from './tuning.js';

/** A search, with what it may tell the race about itself. */
export interface ReportingSearch extends Search {
  readonly promising?: boolean;
  readonly forecast?: number;
  readonly lacksOnlySet?: boolean;
  readonly boundedBy?: string;
  dispose?(): void;
}

/** A method that goes on until its set meets its bound. It is built at its first turn. */
export class SearchSubsolver extends Subsolver {
  private search?: ReportingSearch;
  private seenVersion = 0;
  private mergedAt = -Infinity;
  /**
   * The stage's weight and its own work when the former last rose; its work when that last doubled, and by how
   * much its own turns have lowered its bound since.
   */
  private risen = { weight: 0, work: 0 };
  private doubled = { work: 0, fall: 0 };

  constructor(
    race: { readonly budget: Budget },
    terms: Terms,
    private readonly create: () => ReportingSearch,
  ) {
    super(race, terms);
  }

  override get promising(): boolean {
    return this.search?.promising ?? true;
  }

  /** At its own pace, so that slow or cold code does not look quick. */
  override get forecast(): number | undefined {
    if (!this.search) return Math.min(RACE.untriedForecast, this.budget.planned.left);
    const { forecast } = this.search;
    return forecast && (forecast * (1 + this.charged)) / (1 + this.work);
  }

  override get lacksOnlySet(): boolean {
    return this.search?.lacksOnlySet ?? false;
  }

  get staleness(): number {
    return Math.max(this.work / Math.max(this.risen.work, RACE.freshWork), 1);
  }

  /** A search can hold several copies of its graph, so it is let go at once. */
  override retire(verdict?: 'replaced' | 'finished'): void {
    super.retire(verdict);
    this.search?.dispose?.();
    this.search = undefined;
  }

  override publish(): void {
    const { search } = this;
    if (!search) return;
    const { incumbent } = this.stage;
    const { weight, bound } = search;
    if (weight > incumbent.weight && this.offer(search.best(), weight)) this.seenVersion = incumbent.version;
    this.tighten(bound, search.boundedBy ?? 'clique-cover');
  }

  protected *steps(): Task {
    const search = (this.search ??= this.create());
    const run = (slice: Budget): boolean => {
      const { bound } = search;
      search.run(slice);
      if (search.bound < bound) this.doubled.fall += bound - search.bound;
      return search.bound <= Math.max(search.weight, this.stage.incumbent.weight);
    };
    try {
      yield this.merge(search);
      this.isIdle = yield* runFor(run, RACE.turnWork + this.graph.n, { fork: (work) => this.budget.fork(work) });
    } finally {
      // Also when the turn is abandoned at the limit, after which there is no chance.
      this.publish();
    }
    this.keepRecords(search);
  }

  /** Offers what others have found. A heuristic merges that, which is dear, so it waits unless the end is near. */
  private merge(search: Search): number {
    const { budget, graph, work } = this;
    const { incumbent } = this.stage;
    const { version } = incumbent;
    if (version === this.seenVersion) return 0;
    const spacing = Math.max(RACE.mergeWorkPerVertex * graph.n, RACE.leastMergeWork);
    const left = budget.limited ? (work * (1 - budget.progress)) / budget.progress : Infinity;
    if (this.role === 'heuristic' && work - this.mergedAt < Math.min(spacing, left)) return 0;
    search.offer(incumbent.best());
    this.seenVersion = version;
    this.mergedAt = work;
    this.publish();
    return graph.n;
  }

  private keepRecords({ bound }: Search): void {
    const { work } = this;
    const { weight } = this.stage.incumbent;
    if (weight > (1 + RACE.realGain) * this.risen.weight) this.risen = { weight, work };
    if (work < Math.max(2 * this.doubled.work, RACE.evidenceWork)) return;
    this.isBounding = this.doubled.fall > RACE.boundingGain * (bound - weight);
    this.doubled = { work, fall: 0 };
  }
}

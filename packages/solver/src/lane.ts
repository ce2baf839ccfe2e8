// One thread's searches. They take turns, and meet each other and the other threads only at their stage's incumbent.
import { Graph, type Search } from '@anticlique/graph';
import { type Budget, type Contender, Incumbent, inTurns, runFor, Scheduler, type Task } from '@anticlique/runtime';
import { CHORES } from './peeling.js';
import { entrantsOf, type SearchName, type SearchSpec } from './searches.js';
import { TUNING } from './tuning.js';

/** A search that a lane may run. It is built at its first turn. */
export interface Entrant<Kind extends Reporting = Reporting> {
  create(): Kind;
  /** Its claim on the lane's work, where a heuristic's is 1. At 0 it rests. */
  share(search: Kind | undefined, standing: Standing): number;
  /** Whether it will never want another turn. */
  isOver?(search: Kind): boolean;
  /** Whether it only looks for sets, and so ends when a later stage has a heuristic. */
  readonly isHeuristic?: boolean;
}

export interface Standing {
  /** The work of this lane's heuristic. */
  readonly searched: number;
  /** That work over what it was when the weight last rose, from 1. It grows while the heuristic finds nothing. */
  readonly staleness: number;
}

export interface Reporting extends Search {
  readonly boundedBy?: string;
  readonly warnings?: readonly string[];
  dispose?(): void;
}

/** Searches of one stage for every lane, as plain data that can be posted to a worker. */
export interface Assignment {
  graph: ArrayBufferLike;
  incumbent: ArrayBufferLike;
  spec: Omit<SearchSpec, 'name'> & { name: SearchName | keyof typeof CHORES };
}

export class Lane {
  readonly scheduler: Scheduler;
  /** A factor on the heuristic's share. */
  heuristicShare = (): number => 1;
  private readonly members: Member[] = [];
  private heuristic?: Member;

  /** Lane 0 is the calling thread. */
  constructor(
    private readonly index: number,
    private readonly budget: Budget,
  ) {
    // Code that is not compiled yet is far slower than its work says.
    const meter = budget.remaining.work < Infinity ? undefined : () => budget.elapsed * TUNING.workPerSecond;
    this.scheduler = new Scheduler([], { meter });
  }

  /** By how much the last doubling of the heuristic's work has raised the weight, as a share of it. */
  get recentGain(): number {
    return this.heuristic?.recentGain ?? Infinity;
  }

  get warnings(): string[] {
    return this.members.flatMap(({ search, warnings }) => search?.warnings ?? warnings);
  }

  assign({ graph, incumbent, spec }: Assignment): void {
    const stage = { graph: new Graph(graph), incumbent: new Incumbent(incumbent) };
    if (spec.name === 'peeling' || spec.name === 'covering') {
      const share = this.index === 0 ? TUNING.choreShareAlone : TUNING.choreShareOnWorker;
      const chore = CHORES[spec.name](stage, this.budget);
      if (this.index === spec.lanes - 1) this.scheduler.add(inTurns(chore, () => share));
      return;
    }
    for (const entrant of entrantsOf(stage.graph, { ...spec, name: spec.name }, this.index)) {
      const member: Member = new Member(entrant, stage, this.budget, () => {
        const share = entrant.share(member.search, this.heuristic ?? { searched: 0, staleness: 1 });
        return entrant.isHeuristic ? share * this.heuristicShare() : share;
      });
      if (entrant.isHeuristic) {
        this.heuristic?.retire();
        this.heuristic = member;
      }
      this.members.push(member);
      this.scheduler.add(member);
    }
  }

  dispose(): void {
    for (const member of this.members) member.retire();
  }
}

class Member implements Contender, Standing {
  search?: Reporting;
  /** Those of its search, once that is released. */
  warnings: readonly string[] = [];
  searched = 0;
  recentGain = Infinity;
  private retired = false;
  private isRunning = false;
  private seenVersion = 0;
  private mergedAt = -Infinity;
  /** The weight and the work when the former last rose, and when the latter last doubled. */
  private risen = { weight: 0, work: 0 };
  private doubled = { weight: 0, work: 0 };

  constructor(
    private readonly entrant: Entrant,
    private readonly stage: { graph: Graph; incumbent: Incumbent },
    private readonly budget: Budget,
    private readonly ownShare: () => number,
  ) {}

  get share(): number {
    return this.retired || this.stage.incumbent.closed ? 0 : this.ownShare();
  }

  get cost(): number {
    return TUNING.turnWork + this.stage.graph.n;
  }

  get staleness(): number {
    return Math.max(this.searched / Math.max(this.risen.work, TUNING.freshWork), 1);
  }

  retire(): void {
    if (this.retired) return;
    this.retired = true;
    if (!this.isRunning) this.release();
  }

  /** A search can hold several copies of its graph. */
  private release(): void {
    this.warnings = this.search?.warnings ?? [];
    this.search?.dispose?.();
    this.search = undefined;
  }

  *turn(): Task {
    const search = (this.search ??= this.entrant.create());
    this.isRunning = true;
    try {
      yield this.merge(search);
      yield* this.work(search);
    } finally {
      // Also when the turn is abandoned at the limit, after which there is no chance.
      this.publish(search);
      this.isRunning = false;
      this.retired ||= this.entrant.isOver?.(search) === true;
      if (this.retired) this.release();
    }
    this.keepRecords();
  }

  private work(search: Search): Task<unknown> {
    const { incumbent } = this.stage;
    const run = (slice: Budget): boolean => {
      search.run(slice);
      this.searched += slice.spent;
      return search.weight >= search.bound || search.bound <= incumbent.weight;
    };
    return runFor(run, this.cost, this.budget);
  }

  /** Offers the search what others have found. Towards the end that happens more often, since nothing is merged later. */
  private merge(search: Search): number {
    const { budget, entrant } = this;
    const { graph, incumbent } = this.stage;
    const { version } = incumbent;
    if (entrant.isHeuristic ? version === this.seenVersion : incumbent.weight <= search.weight) return 0;
    const spacing = Math.max(TUNING.mergeWorkPerVertex * graph.n, TUNING.leastMergeWork);
    const left = budget.limited ? (this.searched * (1 - budget.progress)) / budget.progress : Infinity;
    if (entrant.isHeuristic && this.searched - this.mergedAt < Math.min(spacing, left)) return 0;
    search.offer(incumbent.best());
    this.seenVersion = version;
    this.mergedAt = this.searched;
    this.publish(search);
    return graph.n;
  }

  private publish(search: Reporting): void {
    const { incumbent } = this.stage;
    const { weight, bound } = search;
    if (weight > incumbent.weight && incumbent.offer(search.best(), weight)) this.seenVersion = incumbent.version;
    if (bound < incumbent.bound) incumbent.tighten(bound, search.boundedBy ?? 'clique-cover');
  }

  private keepRecords(): void {
    const now = { weight: this.stage.incumbent.weight, work: this.searched };
    if (now.weight > this.risen.weight) this.risen = now;
    if (now.work < 2 * this.doubled.work) return;
    // Setting up gains nothing, and is no stall.
    const { n, m } = this.stage.graph;
    if (now.work > TUNING.openingPasses * (n + 2 * m)) this.recentGain = 1 - this.doubled.weight / now.weight;
    this.doubled = now;
  }
}

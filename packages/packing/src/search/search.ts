// Problem: spend a budget on the open parts of a problem.
// Method: passes of growing length, in which each part gets a turn. A turn moves the prices, searches by them, and
// works on a proof. Once the prices rule out enough items, the rest is split and searched as a problem of its own.
// Invariant: each part holds a valid choice and a true bound at every pause.
import { type Random, toVertices } from '@anticlique/graph';
import { type Budget, type Task, until } from '@anticlique/runtime';
import { Room } from '../model/room.js';
import { type Part, Parts, pick } from '../parts.js';
import { TUNING } from '../tuning.js';
import { branchAndBound } from './branch.js';
import { withoutPairs } from './cliques.js';
import { type Core, coreOf } from './core.js';
import { searchNeighborhoods } from './neighborhoods.js';
import { Grouped } from './grouped.js';
import { GuidedSearch } from './guided-search.js';
import { Certificate, Prices } from './prices.js';
import type { Closure } from './selection.js';
import { Stint } from './stint.js';

/** What one thread searches with. The methods that need other packages are optional, so that bundles can do without. */
export interface Context {
  readonly budget: Budget;
  readonly random: Random;
  /** For merging two choices. */
  readonly closure?: Closure;
  /** Takes the turn of a part whose shape has a method of its own, and says whether it did. */
  readonly byShape?: (part: Part, turn: Turn) => Task<boolean>;
  /** A better proof than `branchAndBound` for the part, if there is one by now. */
  readonly prover?: (part: Part, priced: Priced) => Task | undefined;
}

export interface Turn {
  /** How many passes have gone before. */
  readonly level: number;
  /** The most that it may take of what is left of the budget. */
  readonly share: number;
  /** Whether another thread works on the proof. */
  readonly isHelping?: boolean;
}

/** The parts that get a turn, and what all of them together may take. */
export type Pass = readonly [readonly Part[], Turn];

export class Search {
  private readonly searches = new Map<Part, PartSearch>();

  constructor(private readonly context: Context) {}

  /** Gives each of the parts that is open a turn, in proportion to its items. */
  *pass(parts: readonly Part[], turn: Turn): Task {
    const open = parts.filter((part) => !part.closed).sort((a, b) => a.shape - b.shape);
    let itemsLeft = open.reduce((sum, part) => sum + part.items.length, 0);
    const end = new Stint(this.context.budget, turn.share);
    for (const part of open) {
      const search = this.searches.get(part) ?? new PartSearch(part, this.context);
      this.searches.set(part, search);
      yield* until(() => part.closed, search.take({ ...turn, share: (end.shareLeft * part.items.length) / itemsLeft }));
      itemsLeft -= part.items.length;
      if (!part.closed) continue;
      search.dispose();
      this.searches.delete(part);
    }
  }

  /** Passes until the plan has no open part. */
  *run(plan: (level: number) => Pass): Task {
    try {
      for (let level = 0; ; level++) {
        const [parts, turn] = plan(level);
        if (parts.every((part) => part.closed)) return;
        yield* this.pass(parts, turn);
        yield parts.length;
      }
    } finally {
      this.dispose();
    }
  }

  dispose(): void {
    for (const search of this.searches.values()) search.dispose();
  }
}

/** The prices of a part, and what goes by them. */
export interface Priced {
  readonly grouped: Grouped;
  readonly prices: Prices;
  readonly certificate: Certificate;
  guided?: GuidedSearch;
}

class PartSearch {
  private priced?: Priced;
  private narrowed?: { core: Core; parts: Parts; search: Search };
  private neighborhoods?: Task;
  private proof?: Task;
  private hasProver = false;
  /** The kind of round, which changes after each that stalls. */
  private isFirm = false;

  constructor(
    private readonly part: Part,
    private readonly context: Context,
  ) {}

  *take(turn: Turn): Task {
    const { part, context } = this;
    if (this.narrowed) return yield* this.delegate(this.narrowed, turn);
    if (context.byShape && (yield* context.byShape(part, turn))) return;
    const stint = new Stint(context.budget, turn.share);
    const priced = (this.priced ??= yield* prepare(part));
    const work = TUNING.firstRound * Math.max(turn.level, 1) ** 2 * priced.grouped.size;
    let hasStalled = true;
    if (part.items.length > TUNING.tinyItems) {
      // Every part has a good bound before any is searched.
      if (turn.level === 0) return yield* this.price(priced, stint);
      yield* this.price(priced, stint, TUNING.pricingShare * work);
      const guided = (priced.guided ??= new GuidedSearch(
        priced.grouped,
        priced.certificate,
        context.random,
        context.closure,
      ));
      const enough = part.weight + TUNING.stalledShare * (part.bound - part.weight);
      yield* this.improve(guided, (progress) => guided.round(progress, this.isFirm), work, stint);
      hasStalled = part.weight <= enough;
      if (yield* this.narrow(priced)) return;
      if (hasStalled) {
        this.isFirm = !this.isFirm;
        yield* this.improve(guided, (progress) => guided.refine(progress), TUNING.polishingShare * work, stint);
        this.neighborhoods ??= searchNeighborhoods(part, priced.grouped, priced.certificate, context.random);
        yield* resume(this.neighborhoods, TUNING.polishingShare * work, stint);
      }
    }
    if (!turn.isHelping) yield* this.prove(priced, work, stint, hasStalled);
  }

  dispose(): void {
    this.proof?.return();
    this.narrowed?.search.dispose();
    this.proof = this.neighborhoods = this.priced = undefined;
  }

  /** Takes steps for one bound; or for some work, and then while they close a fair share of the gap. */
  private *price({ grouped, prices, certificate }: Priced, stint: Stint, work?: number): Task {
    const { part } = this;
    const cost = grouped.size;
    for (let isFalling = true, left = work ?? 0; isFalling || left > 0; left -= TUNING.stepsPerBound * cost) {
      const before = certificate.bound;
      let steps = 0;
      for (; steps < TUNING.stepsPerBound && (steps < 2 || stint.progress < TUNING.mostPricing); steps++) {
        prices.step();
        yield cost;
      }
      prices.certify(certificate);
      part.tighten(certificate.bound);
      yield cost;
      if (steps < TUNING.stepsPerBound || work === undefined) return;
      isFalling = Math.abs(before - certificate.bound) > TUNING.fallingShare * (certificate.bound - part.weight);
    }
  }

  /** Runs a round that ends after `work`, or with the turn. */
  private *improve(guided: GuidedSearch, round: (progress: () => number) => Task, work: number, turn: Stint): Task {
    const { part, context } = this;
    const stint = new Stint(context.budget, turn.shareLeft);
    if (part.weight > guided.bestWeight) guided.moveTo(part.best());
    const offer = (): void => void (guided.bestWeight > part.weight && part.offer(guided.best()));
    let spent = 0;
    let offered = 0;
    try {
      for (const step of round(() => Math.max(spent / work, stint.progress))) {
        if ((spent += step) > offered + TUNING.offerPasses * part.items.length || guided.bestWeight >= part.bound) {
          offer();
          offered = spent;
        }
        yield step;
      }
    } finally {
      offer();
    }
  }

  /** Says whether the part's turns go to its core from now on. */
  private *narrow({ grouped, certificate }: Priced): Task<boolean> {
    const core = coreOf(grouped, certificate, this.part.weight, TUNING.coreShare * grouped.n);
    yield grouped.n;
    if (!core) return false;
    yield 6 * grouped.size;
    const parts = yield* Parts.of(core.problem, this.bestIn(core));
    this.dispose();
    this.narrowed = { core, parts, search: new Search(this.context) };
    this.lift(this.narrowed);
    return true;
  }

  private *delegate(narrowed: NonNullable<typeof this.narrowed>, turn: Turn): Task {
    const { core, parts, search } = narrowed;
    const { part } = this;
    if (part.weight > core.taken.weight + parts.weight)
      parts.offer(new Room(core.problem).fill(this.bestIn(core)).chosen);
    let spent = 0;
    try {
      for (const work of search.pass(parts.all, turn)) {
        if ((spent += work) > TUNING.offerPasses * part.items.length && parts.news.size > 0) {
          this.lift(narrowed);
          spent = 0;
        }
        yield work;
      }
    } finally {
      this.lift(narrowed);
    }
  }

  private bestIn({ problem }: Core): number[] {
    return toVertices(pick(this.part.best(), problem.origins));
  }

  private lift({ core: { taken, problem }, parts }: NonNullable<typeof this.narrowed>): void {
    parts.news.clear();
    if (taken.weight + parts.weight > this.part.weight) {
      const chosen = taken.chosen.slice();
      for (let item = 0; item < problem.n; item++) chosen[problem.origins[item]] = parts.chosen[item];
      this.part.offer(chosen);
    }
    this.part.tighten(taken.weight + parts.bound);
  }

  private *prove(priced: Priced, work: number, stint: Stint, hasStalled: boolean): Task {
    const { part, context } = this;
    const { grouped } = priced;
    const better = hasStalled && !this.hasProver ? context.prover?.(part, priced) : undefined;
    if (better) [this.proof, this.hasProver] = [better, true];
    const isSmall = grouped.n <= TUNING.smallItems;
    if (!this.hasProver && !isSmall && context.budget.limited) return;
    this.proof ??= branching(part, grouped);
    const share = this.hasProver ? TUNING.proverShare : isSmall ? TUNING.branchingShare : TUNING.longShotShare;
    if (yield* resume(this.proof, share * work, stint)) this.proof = undefined;
  }
}

/** Goes on with a task for some work, and says whether it has ended. */
function* resume(task: Task, work: number, stint: Stint): Task<boolean> {
  while (work > 0 && stint.progress < 1) {
    const step = task.next();
    if (step.done) return true;
    work -= step.value;
    yield step.value;
  }
  return false;
}

function* branching(part: Part, grouped: Grouped): Task {
  yield* branchAndBound(grouped, part);
  part.tighten(part.weight);
}

function* prepare(part: Part): Task<Priced> {
  const grouped = new Grouped(yield* withoutPairs(part.problem));
  yield 20 * grouped.size;
  return { grouped, prices: new Prices(grouped), certificate: new Certificate(grouped) };
}

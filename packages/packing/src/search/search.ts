// Problem: spend a budget on the open parts of a problem.
// Method: passes of growing length, in which each part gets a turn. A turn moves the prices, searches by them, and
// works on a proof. Once the prices rule out enough items, the rest is split and searched as a problem of its own.
// Invariant: each part holds a valid choice and a true bound at every pause.
import type { Random } from '@anticlique/graph';
import { type Budget, type Task, until } from '@anticlique/runtime';
import type { Part } from '../parts.js';
import { TUNING } from '../tuning.js';
import { searchBeams } from './beam.js';
import { branchAndBound } from './branch.js';
import { withoutPairs } from './cliques.js';
import { Core } from './core.js';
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
  /** Has the first of each turn, for methods that suit a part's shape. It says whether that was all the turn. */
  readonly byShape?: (part: Part, turn: Turn) => Task<boolean>;
  /** A better proof than `branchAndBound` for the part, if there is one by now. */
  readonly prover?: (part: Part, grouped: Grouped, certificate: Certificate) => Task | undefined;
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

  /** Gives each of the parts that is open a turn, in proportion to its items. */
  *pass(parts: readonly Part[], turn: Turn): Task {
    // Small ones first: they leave their time to the others, and V8 then compiles code that it has seen run to its end.
    const open = parts
      .filter((part) => !part.closed)
      .sort((a, b) => a.shape - b.shape || a.items.length - b.items.length);
    let itemsLeft = open.reduce((sum, part) => sum + part.items.length, 0);
    const stint = new Stint(this.context.budget, turn.share);
    for (const part of open) {
      const search = this.searches.get(part) ?? new PartSearch(part, this.context);
      this.searches.set(part, search);
      yield* until(
        () => part.closed,
        search.take({ ...turn, share: (stint.shareLeft * part.items.length) / itemsLeft }),
      );
      itemsLeft -= part.items.length;
      if (!part.closed) continue;
      search.dispose();
      this.searches.delete(part);
    }
  }

  dispose(): void {
    for (const search of this.searches.values()) search.dispose();
  }
}

/** Gives a part's turns to the methods of its shape, to its core once it has one, and else to its prices. */
class PartSearch {
  private priced?: PricedSearch;
  private narrowed?: { core: Core; search: Search };

  constructor(
    private readonly part: Part,
    private readonly context: Context,
  ) {}

  *take(turn: Turn): Task {
    const { part, context, narrowed } = this;
    if (narrowed) return yield* narrowed.core.follow(narrowed.search.pass(narrowed.core.parts.all, turn));
    const stint = new Stint(context.budget, turn.share);
    if (context.byShape && (yield* context.byShape(part, turn))) return;
    const priced = (this.priced ??= new PricedSearch(part, new Grouped(yield* withoutPairs(part.problem)), context));
    const core = yield* priced.take(turn, stint);
    if (!core) return;
    this.dispose();
    this.narrowed = { core, search: new Search(context) };
  }

  dispose(): void {
    this.priced?.cutting?.task.return();
    this.narrowed?.search.dispose();
    this.priced = undefined;
  }
}

class PricedSearch {
  /** The context's prover, and the part's bound when that last had a turn. */
  cutting?: { task: Task; lastBound: number; hasEnded: boolean };
  private branching?: Task;
  private beams?: Task;
  private prices?: Prices;
  private guided?: GuidedSearch;
  private readonly certificate: Certificate;
  /** The kind of round, which changes after each that stalls. */
  private isFirm = false;

  constructor(
    private readonly part: Part,
    private readonly grouped: Grouped,
    private readonly context: Context,
  ) {
    this.certificate = new Certificate(grouped);
  }

  /** Returns the part's core, if the search should move there. */
  *take({ level, isHelping }: Turn, stint: Stint): Task<Core | undefined> {
    const { part, grouped, certificate, context } = this;
    const work = TUNING.firstRound * Math.max(level, 1) ** 2 * grouped.size;
    if (!this.prices) yield 20 * grouped.size;
    if (grouped.n <= TUNING.tinyItems) return void (yield* this.prove(work, stint));
    // Every part has a good bound before any is searched.
    if (level === 0) return void (yield* this.price(stint));
    for (
      let left = TUNING.pricingShare * work, isFalling = true;
      (isFalling || left > 0) && stint.progress < TUNING.mostPricing;
    ) {
      isFalling = (yield* this.price(stint)) > TUNING.fallingShare * (certificate.bound - part.weight);
      left -= TUNING.stepsPerBound * grouped.size;
    }
    if (!this.prices) yield* this.price(stint);

    const guided = (this.guided ??= new GuidedSearch(grouped, certificate, context.random, context.closure));
    const enough = part.weight + TUNING.stalledShare * (part.bound - part.weight);
    yield* this.improve(guided, (progress) => guided.round(progress, this.isFirm), work, stint);
    const hasStalled = part.weight <= enough;
    const core = yield* Core.of(part, grouped, certificate);
    if (core) return core;
    if (hasStalled) {
      this.isFirm = !this.isFirm;
      yield* this.improve(guided, (progress) => guided.refine(progress), TUNING.lightShare * work, stint);
    }
    if (isHelping) return undefined;
    this.beams ??= searchBeams(part, grouped, certificate);
    const hasNoBeam = level >= TUNING.beamLevel && (yield* resume(this.beams, TUNING.beamShare * work, stint));
    const task = hasStalled && hasNoBeam && !this.cutting && context.prover?.(part, grouped, certificate);
    if (task) this.cutting = { task, lastBound: Infinity, hasEnded: false };
    return void (yield* this.prove(work, stint));
  }

  /** Takes the steps for one bound. Returns how far the bound has moved. */
  private *price(stint: Stint): Task<number> {
    const { grouped, certificate } = this;
    const prices = (this.prices ??= new Prices(grouped));
    const before = certificate.bound;
    for (
      let step = 0;
      step < TUNING.stepsPerBound && (step < TUNING.leastSteps || stint.progress < TUNING.mostPricing);
      step++
    ) {
      prices.step();
      yield grouped.size;
    }
    prices.certify(certificate);
    this.part.tighten(certificate.bound);
    yield grouped.size;
    return Math.abs(before - certificate.bound);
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

  private *prove(work: number, stint: Stint): Task {
    const { part, grouped, cutting } = this;
    if (cutting && !cutting.hasEnded) {
      const isHopeful =
        part.bound < cutting.lastBound || part.bound - part.weight < TUNING.narrowGap * part.meanWeight();
      cutting.lastBound = part.bound;
      cutting.hasEnded = yield* resume(cutting.task, (isHopeful ? TUNING.proverShare : 1) * work, stint);
    } else if (grouped.n <= TUNING.smallItems || !this.context.budget.limited) {
      const share = grouped.n <= TUNING.smallItems ? TUNING.branchingShare : TUNING.longShotShare;
      yield* resume((this.branching ??= branchAndBound(part, grouped)), share * work, stint);
    }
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

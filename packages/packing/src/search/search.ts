// Problem: spend a budget on the open parts of a problem.
// Method: passes of growing length, in which each part gets a turn. A turn moves the prices, searches by them, and
// works on a proof. Once the prices rule out enough items, the rest is split and searched as a problem of its own.
// Invariant: each part holds a valid choice and a true bound at every pause.
import { type Random, toVertices } from '@anticlique/graph';
import type { Budget, Task } from '@anticlique/runtime';
import { Room } from '../model/room.js';
import { type Part, Parts } from '../parts.js';
import { TUNING } from '../tuning.js';
import { branchAndBound } from './branch.js';
import { withoutPairs } from './cliques.js';
import { type Core, coreOf } from './core.js';
import { Grouped } from './grouped.js';
import { GuidedSearch } from './guided-search.js';
import { Certificate, Prices } from './prices.js';
import type { Closure } from './selection.js';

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
      yield* whileOpen(part, search.take({ ...turn, share: (end.shareLeft * part.items.length) / itemsLeft }));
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

function* whileOpen(part: Part, task: Task): Task {
  for (const work of task) {
    yield work;
    if (part.closed) return;
  }
}

/** A share of what is left of a budget: of its work if that is limited, so that runs repeat, and else of its time. */
class Stint {
  private readonly first: number;
  private readonly length: number;

  constructor(
    private readonly budget: Budget,
    share: number,
  ) {
    this.first = this.left;
    this.length = share * this.first;
  }

  /** From 0 to 1 and beyond. It stays 0 without limits. */
  get progress(): number {
    return this.first === Infinity ? 0 : this.length > 0 ? (this.first - this.left) / this.length : 1;
  }

  /** What is left of it, as a share of what is left of the budget. */
  get shareLeft(): number {
    const { left, first, length } = this;
    return first === Infinity ? 1 : Math.max(length - (first - left), 0) / left;
  }

  private get left(): number {
    const { seconds, work } = this.budget.remaining;
    return work < Infinity ? work : seconds;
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
  private proof?: Task;
  private hasProver = false;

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
    const work = TUNING.firstRound * TUNING.roundGrowth ** turn.level * priced.grouped.size;
    const before = part.weight;
    if (part.items.length > TUNING.tinyItems) {
      yield* this.price(priced, TUNING.pricingShare * work, stint);
      yield* this.improve(priced, work, new Stint(context.budget, stint.shareLeft));
      if (yield* this.narrow(priced)) return;
    }
    if (!turn.isHelping) yield* this.prove(priced, work, stint, part.weight === before);
  }

  dispose(): void {
    this.proof?.return();
    this.narrowed?.search.dispose();
    this.proof = this.priced = undefined;
  }

  /** Takes steps for some work, and beyond that while they close a fair share of the gap. */
  private *price({ grouped, prices, certificate }: Priced, work: number, stint: Stint): Task {
    const { part } = this;
    const cost = grouped.size;
    for (let isFalling = true; isFalling || work > 0; work -= TUNING.stepsPerBound * cost) {
      const before = certificate.bound;
      let steps = 0;
      for (; steps < TUNING.stepsPerBound && (steps < 2 || stint.progress < TUNING.mostPricing); steps++) {
        prices.step();
        yield cost;
      }
      prices.certify(certificate);
      part.tighten(certificate.bound);
      yield cost;
      if (steps < TUNING.stepsPerBound) return;
      isFalling = Math.abs(before - certificate.bound) > TUNING.fallingShare * (certificate.bound - part.weight);
    }
  }

  private *improve(priced: Priced, work: number, stint: Stint): Task {
    const { part, context } = this;
    const { grouped, certificate } = priced;
    const guided = (priced.guided ??= new GuidedSearch(grouped, certificate, context.random, context.closure));
    if (part.weight > guided.bestWeight) guided.moveTo(part.best());
    const offer = (): void => void (guided.bestWeight > part.weight && part.offer(guided.best()));
    let spent = 0;
    let offered = 0;
    try {
      for (const step of guided.round(() => Math.max(spent / work, stint.progress))) {
        if ((spent += step) > offered + TUNING.offerPasses * grouped.n || guided.bestWeight >= part.bound) {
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

  private bestIn({ problem: { origins } }: Core): Int32Array {
    const best = this.part.best();
    return Int32Array.from(toVertices(new Uint8Array(origins.length).map((_, item) => best[origins[item]])));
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
    const proof = (this.proof ??= branchAndBound(part, grouped));
    for (
      let left = work * (this.hasProver || isSmall ? TUNING.proofShare : TUNING.longShotShare);
      left > 0 && stint.progress < 1;
    ) {
      const step = proof.next();
      if (step.done) return void (this.proof = undefined);
      left -= step.value;
      yield step.value;
    }
  }
}

function* prepare(part: Part): Task<Priced> {
  const grouped = new Grouped(yield* withoutPairs(part.problem));
  yield 20 * grouped.size;
  return { grouped, prices: new Prices(grouped), certificate: new Certificate(grouped) };
}

// Which exact searches `auto` runs, and with what share of a lane's work. The heuristic's share is 1.
import { CliqueCoverBound, type ExactSearch, type Method, Portfolio, TightCoverSearch } from '@anticlique/exact';
import { type Graph, hasEqualWeights, weightOf } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import type { Entrant, Standing } from '../lane.js';
import { clockOf } from '../run.js';
import type { SearchSpec } from '../searches.js';
import { PROVERS, TUNING } from '../tuning.js';

/** The methods that rest on cliques and odd cycles, which reductions can hide. */
const ON_INPUT: Method[] = ['clique-search', 'branch-cut'];

/** What the provers of one lane know of each other. */
interface Rivals {
  inputVertices?: number;
  input?: Prover;
  kernel?: Prover;
  handicap?: number;
  /** Whether the best set nearly meets a cover by large cliques. Then the heuristic is the likeliest way to a proof. */
  lacksOnlySet?: () => boolean;
}

/** A lane hands the same standing to all its entrants. */
const rivalsByLane = new WeakMap<Standing, Rivals>();

function rivalsOf(standing: Standing): Rivals {
  const rivals = rivalsByLane.get(standing) ?? {};
  rivalsByLane.set(standing, rivals);
  return rivals;
}

/** They run while the input is reduced, and after. */
export function inputProvers(graph: Graph, spec: SearchSpec, lane: number): Entrant<ExactSearch>[] {
  const { seed, lanes, memory, groups } = spec;
  const tight: Entrant<ExactSearch> = {
    create: () => new TightCoverSearch(graph, { seed, lane, lanes }),
    share(search, standing) {
      rivalsOf(standing).lacksOnlySet = () =>
        search?.promising === true && PROVERS.largeClique * search.bound <= graph.n * graph.weights[0];
      return shareOf(graph, search, standing);
    },
    isOver: (search) => !search.promising,
  };
  const portfolio: Entrant<Prover> = {
    create: () => new Prover(graph, { seed, lane, lanes, memory, groups, methods: ON_INPUT, reduce: false }),
    share(search, standing) {
      const { kernel, handicap = 1 } = Object.assign(rivalsOf(standing), { input: search, inputVertices: graph.n });
      const isOutrun = search && kernel?.isOnCourse && !kernel.waiting && handicap * kernel.gap < search.gap;
      const share = shareOf(graph, search, standing, isOutrun ? 0 : claimOf(kernel) / handicap);
      // Lane 0 is still reducing, which may be the faster proof.
      return Math.min(share, lane === 0 && !kernel && !search?.isOnCourse ? 1 : Infinity);
    },
  };
  const cover: Entrant<ExactSearch> = {
    create: () => new InputCover(graph),
    share: (search, { searched }) =>
      (search?.promising ?? searched > PROVERS.coverAfterPasses * (graph.n + 2 * graph.m)) ? PROVERS.coverShare : 0,
  };
  const bounding = graph.n <= PROVERS.mostInputVertices ? [portfolio] : lane === lanes - 1 ? [cover] : [];
  return [...bounding, ...(hasEqualWeights(graph) ? [tight] : [])];
}

/** For the graph that the reductions have left, which may be the input. */
export function kernelProvers(graph: Graph, { seed, lanes, memory }: SearchSpec, lane: number): Entrant<Prover>[] {
  let methods: Method[] = [];
  let inputSpent: number | undefined;
  return [
    {
      create: () => new Prover(graph, { seed, lane, lanes, memory, methods, reduce: false }),
      share(search, standing) {
        const rivals = Object.assign(rivalsOf(standing), { kernel: search });
        const isNew = graph.n < PROVERS.sameGraphShare * (rivals.inputVertices ?? Infinity);
        rivals.handicap = isNew ? PROVERS.inputHandicap : 1;
        methods = isNew ? [...ON_INPUT, 'tight-cover', 'branch-reduce'] : ['branch-reduce'];
        // The first lane to start leads a search, and one that leads the input's would do both at half the speed.
        const { input } = rivals;
        const isBusy = !search && lanes > 1 && input?.promising === true && !input.waiting;
        if (isBusy && input.spent < (inputSpent ??= input.spent) + PROVERS.deferringWork) return 0;
        return shareOf(graph, search, standing, claimOf(input) * rivals.handicap);
      },
    },
  ];
}

/** A turn that it cannot use counts as used, or the scheduler would offer it again at once. */
class Prover extends Portfolio {
  isBounding = true;
  isOnCourse = false;
  spent = 0;
  private doubled = { bound: Infinity, work: 0 };

  get gap(): number {
    return this.bound - this.weight;
  }

  override run(slice: Budget): void {
    super.run(slice);
    while (this.weight < this.bound && !slice.spend(10_000));
    this.spent += slice.spent;
    const left = PROVERS.forecastMargin * clockOf(slice).left * TUNING.workPerSecond;
    const isCredible = this.spent > PROVERS.evidenceWork || this.gap < PROVERS.narrowGap * this.weight;
    this.isOnCourse = isCredible && (this.forecast ?? Infinity) < this.spent + left;
    if (this.spent < 2 * this.doubled.work) return;
    this.isBounding = this.doubled.bound - this.bound > PROVERS.boundingGain * this.gap;
    this.doubled = { bound: this.bound, work: this.spent };
  }
}

/** The first rounds of the cover bound. On a sparse random graph the kernel's comes later, and is weaker. */
class InputCover implements ExactSearch {
  weight = 0;
  bound = Infinity;
  private cover?: CliqueCoverBound;

  constructor(private readonly graph: Graph) {
    this.cover = new CliqueCoverBound(graph);
  }

  get promising(): boolean {
    return this.cover !== undefined;
  }

  run(slice: Budget): void {
    const { cover } = this;
    if (!cover) return;
    cover.run(slice);
    this.bound = cover.bound;
    const isNarrow = this.bound < (1 + PROVERS.wideGap) * this.weight;
    if (isNarrow || cover.converged || cover.rounds >= PROVERS.coverRounds) this.cover = undefined;
  }

  /** It keeps only the weight, which is never above the incumbent's, so it is never asked for a set. */
  offer(set: Uint8Array): void {
    this.weight = weightOf(this.graph, set);
  }

  best(): Uint8Array {
    return new Uint8Array(this.graph.n);
  }
}

/** A proof that waits for another lane needs no room on this one. */
function claimOf(rival?: ExactSearch): number {
  return rival?.waiting ? Infinity : (rival?.forecast ?? Infinity);
}

/** `rival` is the forecast on the other side. */
function shareOf({ n, m }: Graph, search: ExactSearch | undefined, standing: Standing, rival = Infinity): number {
  const headStart = Math.min(PROVERS.headStartPasses * (n + 2 * m), PROVERS.headStartPerVertex * n);
  if (!search && standing.searched < headStart) return 0;
  const growth = standing.staleness ** 2;
  if (search?.promising === false) {
    return search instanceof Prover && search.isBounding
      ? Math.min(PROVERS.hopeless * growth, PROVERS.mostBounding)
      : PROVERS.hopeless;
  }
  if (search instanceof Prover && search.waiting) return PROVERS.waiting;
  const isAhead = search instanceof Prover && (search.isOnCourse || search.spent < PROVERS.evidenceWork);
  if (rivalsOf(standing).lacksOnlySet?.() && !isAhead) return PROVERS.waiting;
  const least = search instanceof Prover && search.isOnCourse ? PROVERS.onCourseShare : 0;
  const share = Math.min(Math.max(PROVERS.leastPromising * growth, least), PROVERS.mostPromising);
  const lead = rival / (search?.forecast ?? 1);
  return lead < 1 ? Math.max(share * Math.sqrt(lead), PROVERS.hopeless) : share;
}

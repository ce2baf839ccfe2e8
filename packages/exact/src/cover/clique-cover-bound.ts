// Problem: an upper bound on the weight of an independent set, for graphs too large for the simplex method.
// Method: the dual of the linear program with clique and odd-cycle rows, by first-order descent. A greedy cover comes
// first; then rounds of descent, between which violated rows join and rows without a price leave.
// Invariants: the bound is computed from rounded prices without rounding error, and never rises.
// Cost: some dozens of passes over the rows a round. The rows have about as many members as the graph has edges.
import { type Graph, type IntList, Random, roughlyDescending } from '@anticlique/graph';
import { advance, type Budget, refuseUnknownOptions, type Task } from '@anticlique/runtime';
import { TUNING } from '../tuning.js';
import { certify, tighten } from './certify.js';
import { CliqueGrower } from './clique-grower.js';
import { CycleCuts } from './cycle-cuts.js';
import { ProximalCover } from './proximal-cover.js';
import { RowFamily } from './row-family.js';
import { SmoothedCover } from './smoothed-cover.js';

/** An upper bound that tightens as it runs. Weights must be positive integers whose sum is below 2^53. */
export class CliqueCoverBound {
  /** A proven upper limit on the optimum. It starts at the total weight and never rises. */
  bound = 0;
  /** How many rounds are done. The first 20 use cliques alone, and each makes the fractional set sparser. */
  rounds = 0;
  /** Whether `run` has nothing left to do. */
  converged = false;
  /** @internal */
  readonly family = new RowFamily();
  /** Round → the bound after it. */
  private readonly history: number[] = [];
  private readonly steps: Task;
  private readonly random: Random;
  private shares?: Float64Array;

  constructor(
    private readonly graph: Graph,
    options: { seed?: number } = {},
  ) {
    refuseUnknownOptions(options, ['seed']);
    const { seed = 1 } = options;
    const { n, weights } = graph;
    let total = 0;
    for (let v = 0; v < n; v++) total += weights[v];
    this.bound = total;
    this.random = new Random(seed);
    this.steps = this.descend();
  }

  /** Goes on until the budget runs out or the bound has converged. */
  run(budget: Budget): void {
    this.converged ||= advance(this.steps, budget);
  }

  /**
   * Vertex → its share, from 0 to about 1, in a nearly feasible fractional independent set of high weight. Heavy sets
   * mostly consist of vertices whose share is not tiny. All 1 before the first round.
   */
  fractional(): Float64Array {
    return this.rounds > 0 && this.shares ? this.shares.slice() : new Float64Array(this.graph.n).fill(1);
  }

  /** @internal How far the bound fell in the last so many rounds. Infinite until they have all had odd cycles. */
  recentFall(rounds: number): number {
    return this.rounds < TUNING.cliqueRounds + rounds ? Infinity : this.history[this.rounds - 1 - rounds] - this.bound;
  }

  private *descend(): Task {
    const { graph } = this;
    if (graph.m === 0) return;
    const grower = new CliqueGrower(graph);
    yield* this.coverGreedily(grower);
    // Charged ahead, so that a caller who wants only the first cover can stop before the set-up below.
    yield graph.n;
    const smoothed = new SmoothedCover(graph, this.family);
    this.shares = smoothed.shares;
    yield* this.cool(smoothed, grower);
    yield* this.cut(smoothed, grower);
  }

  /** Splits the vertices into cliques, heaviest vertex first. */
  private *coverGreedily(grower: CliqueGrower): Task {
    const { n, weights } = this.graph;
    const { clique } = grower;
    const left = weights.slice();
    const order = roughlyDescending(weights);
    yield 4 * n;
    let total = 0;
    for (let i = 0; i < n; i++) {
      if (left[order[i]] === 0) continue;
      grower.grow(order[i], left, 0);
      let price = 0;
      for (let j = 0; j < clique.length; j++) {
        price = Math.max(price, left[clique.items[j]]);
        left[clique.items[j]] = 0;
      }
      total += price;
      this.family.add(clique, price);
      yield grower.work;
    }
    this.bound = total;
  }

  /** The rounds with cliques alone. Smoothing spreads the shares, which finds the right cliques quickly. */
  private *cool(cover: SmoothedCover, grower: CliqueGrower): Task {
    const { graph, family } = this;
    const first = (TUNING.firstTemperature * this.bound) / family.count;
    while (this.rounds < TUNING.cliqueRounds) {
      const temperature = first * TUNING.cooling ** this.rounds;
      yield* cover.descend(temperature, 3);
      yield* this.addCliques(cover, grower, 2 * graph.m + graph.n);
      yield* cover.descend(temperature, Math.min(TUNING.sweepGrowth * (this.rounds + 1), TUNING.mostSweeps));
      yield* this.endRound(cover.uncovered);
    }
  }

  /** The rounds with odd cycles too. */
  private *cut({ shares, uncovered }: SmoothedCover, grower: CliqueGrower): Task {
    const { graph, family } = this;
    const start = this.bound;
    const cover = new ProximalCover(graph.weights, family, shares, start);
    const cycles = new CycleCuts(graph);
    while (this.recentFall(TUNING.convergedRounds) > TUNING.convergedShare * (start - this.bound)) {
      const work = TUNING.cycleSearchPasses * (graph.n + family.members.length);
      yield* cycles.separate(shares, TUNING.violation, work, (members, limit) => cover.admit(members, limit));
      yield* this.addCliques(cover, grower, family.members.length + graph.m);
      yield* cover.descend(TUNING.proximalSweeps);
      yield* this.endRound(uncovered);
    }
  }

  private *addCliques(
    cover: { shares: Float64Array; admit(clique: IntList): void },
    grower: CliqueGrower,
    room: number,
  ): Task {
    const { graph, family, random } = this;
    const { shares } = cover;
    for (let v = 0; v < graph.n && family.members.length < room; v++) {
      if (random.float() >= TUNING.seedsPerShare * shares[v]) continue;
      if (grower.grow(v, shares, 1 + TUNING.violation)) cover.admit(grower.clique);
      yield grower.work;
    }
    yield graph.n;
  }

  private *endRound(uncovered: Float64Array): Task {
    const { graph, family } = this;
    family.dropUnpriced();
    const prices = family.prices.slice(0, family.count);
    yield* family.subtract(graph.weights, prices, uncovered);
    for (let pass = 0; pass < 2; pass++) {
      yield* family.inSteps((first, last) => tighten(family, first, last, prices, uncovered));
    }
    this.bound = yield* certify(family, graph.weights, prices, uncovered, this.bound);
    this.rounds = this.history.push(this.bound);
    yield graph.n;
  }
}

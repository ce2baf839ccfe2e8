// Problem: maximum independent set, heuristically, extended to weights.
// Method: the iterated local search of Andrade, Resende and Werneck, as in Lamm's dissertation.
// Invariants: the set is independent, and after a descent it has no (1,2) swap that was looked at.
// Cost: an iteration costs the degrees around its changes.
import type { Task } from '@anticlique/runtime';
import { SteppedSearch } from './stepped-search.js';
import { type Strategy, SwapWalk } from './swap-walk.js';
import { ARW } from './tuning.js';

/** The perturbation and acceptance rules of Andrade, Resende and Werneck. */
export class ArwStrategy implements Strategy {
  /** Vertex → the last iteration that forced it or moved it for good. */
  private readonly lastMoved: Float64Array;
  private iteration = 0;
  private lastSetback = 0;

  constructor(private readonly walk: SwapWalk) {
    this.lastMoved = new Float64Array(walk.solution.graph.n);
  }

  perturb(): void {
    const { walk, lastMoved } = this;
    const { random, solution } = walk;
    let v = walk.draw();
    for (let i = 1; i < ARW.candidates && v >= 0; i++) {
      const other = walk.draw();
      if (other >= 0 && lastMoved[other] < lastMoved[v]) v = other;
    }
    if (v < 0) return;
    lastMoved[v] = ++this.iteration;
    walk.kick(v);
    if (random.int(2 * solution.size) > 0 || solution.graph.degree(v) === 0) return;
    do walk.kick((v = this.stepFrom(this.stepFrom(v))));
    while (random.bits() < 0);
  }

  settle(before: number): void {
    const { solution } = this.walk;
    if (solution.weight < before && !this.acceptsSetback(before)) solution.rollback();
    const { log, logLength } = solution;
    for (let i = 0; i < logLength; i++) this.lastMoved[log[i]] = this.iteration;
  }

  /** A loss is kept at most once in as many iterations as the set has vertices, and less often the larger it is. */
  private acceptsSetback(before: number): boolean {
    const { solution, random } = this.walk;
    if (this.iteration - this.lastSetback < solution.size) return false;
    const unit = solution.weight / solution.size;
    const odds = ((before - solution.weight) / unit) * ((solution.bestWeight - solution.weight) / unit);
    if (random.float() * (1 + odds) >= 1) return false;
    this.lastSetback = this.iteration;
    return true;
  }

  private stepFrom(v: number): number {
    const { graph } = this.walk.solution;
    return graph.targets[graph.offsets[v] + this.walk.random.int(graph.degree(v))];
  }
}

/** `arw`: iterated local search by forced insertions and incremental (1,2) swaps. */
export class ArwSearch extends SteppedSearch {
  protected readonly walk = new SwapWalk(this.solution, this.random);
  private readonly strategy = new ArwStrategy(this.walk);

  protected *improve(offered: boolean): Task {
    const { walk } = this;
    if (!offered) walk.clearIfUnweighted();
    walk.focus();
    yield* walk.fill();
    yield* walk.descend();
    yield* walk.iterate(this.strategy);
  }
}

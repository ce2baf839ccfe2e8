import { type Graph, hasEqualWeights, IndexedHeap, IntList, type Random } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import type { Solution } from './solution.js';
import { STEP_WORK } from './stepped-search.js';
import { ACTIVE, DECIDED, SwapDescent } from './swap-descent.js';
import { SWAP_WALK } from './tuning.js';

/** What tells one iterated local search from another. */
export interface Strategy {
  /** Starts an iteration by calls to `kick`. */
  perturb(): void;
  /** Ends an iteration that began at weight `before`. It may roll the solution back. */
  settle(before: number): void;
}

/** The loop that `arw`, `hils` and `online-mis` share: perturb, descend, then keep or undo. */
export class SwapWalk {
  readonly descent: SwapDescent;
  /** The vertices that perturbations draw from. Those that are no longer active leave it when they are drawn. */
  readonly pool: IntList;
  /** Free vertices by their claim to be inserted next, and the weight of the free neighbours of each. */
  private readonly claims: IndexedHeap;
  private readonly rivalWeight: Float64Array;

  constructor(
    readonly solution: Solution<Graph>,
    readonly random: Random,
  ) {
    const { n } = solution.graph;
    this.descent = new SwapDescent(solution, random);
    this.pool = new IntList(n);
    this.claims = new IndexedHeap(n);
    this.rivalWeight = new Float64Array(n);
  }

  /** Puts all vertices in the pool and up for review. */
  focus(): void {
    const { pool, descent, solution } = this;
    descent.pinned = -1;
    pool.clear();
    for (let v = 0; v < solution.graph.n; v++) {
      pool.push(v);
      descent.wake(v);
    }
    solution.work += 2 * pool.length;
  }

  /**
   * Empties the set of undecided vertices if all weights are equal. Then `fill` makes a far better start than `greedy`;
   * otherwise it is not worth its time.
   */
  clearIfUnweighted(): void {
    const { solution } = this;
    const { standing } = this.descent;
    if (!hasEqualWeights(solution.graph)) return;
    for (let v = 0; v < standing.length; v++) if (solution.chosen[v] && standing[v] !== DECIDED) solution.flip(v);
  }

  /** Inserts free vertices of the pool, each time the one that shuts out least weight for its own. */
  *fill(): Task {
    const { solution, pool, claims, rivalWeight } = this;
    const { offsets, targets, weights } = solution.graph;
    claims.clear();
    for (let i = 0; i < pool.length; i++) {
      const v = pool.items[i];
      if (!this.isOpen(v)) continue;
      let sum = 0;
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++)
        if (this.isOpen(targets[arc])) sum += weights[targets[arc]];
      rivalWeight[v] = sum;
      this.claim(v);
      if ((solution.work += offsets[v + 1] - offsets[v]) > STEP_WORK) yield solution.takeWork();
    }
    while (claims.size > 0) {
      this.take(claims.pop());
      if (solution.work > STEP_WORK) yield solution.takeWork();
    }
  }

  /** Descends to a local optimum, and commits on the way. */
  *descend(): Task {
    const { solution } = this;
    for (let done = false; !done; yield solution.takeWork() + 1) {
      done = this.descent.run();
      solution.commit();
    }
  }

  /** Iterates for as long as the pool holds a vertex. */
  *iterate(strategy: Strategy): Task {
    const { solution, descent } = this;
    while (this.pool.length > 0) {
      const before = solution.weight;
      strategy.perturb();
      descent.wakeChanged(0);
      while (!descent.run()) yield solution.takeWork();
      // The forced vertex may go only once everything else has been tried.
      const forced = descent.pinned;
      descent.pinned = -1;
      if (forced >= 0) descent.wake(forced);
      if (forced >= 0 && solution.weight > before) descent.wakeNeighbors(forced);
      while (!descent.run()) yield solution.takeWork();
      strategy.settle(before);
      solution.commit();
      if ((solution.work += SWAP_WALK.iterationWork) > STEP_WORK) yield solution.takeWork();
    }
  }

  /** A random active vertex of the pool that is outside the set, or -1 if a few draws find none. */
  draw(): number {
    const { pool } = this;
    for (let i = 0; i < SWAP_WALK.maxDraws && pool.length > 0; i++) {
      const slot = this.random.int(pool.length);
      const v = pool.items[slot];
      if (this.descent.standing[v] !== ACTIVE) pool.items[slot] = pool.items[--pool.length];
      else if (!this.solution.chosen[v]) return v;
    }
    return -1;
  }

  /** Forces `v` into the set and pins it, if it is an active vertex outside. */
  kick(v: number): void {
    if (v < 0 || this.solution.chosen[v] || this.descent.standing[v] !== ACTIVE) return;
    this.solution.force(v);
    this.descent.pinned = v;
  }

  private isOpen(v: number): boolean {
    return this.solution.isFree(v) && this.descent.standing[v] === ACTIVE;
  }

  private claim(v: number): void {
    this.claims.set(v, SWAP_WALK.tieNoise * this.random.float() - this.rivalWeight[v] / this.solution.graph.weights[v]);
    this.solution.work += SWAP_WALK.heapWork;
  }

  private take(v: number): void {
    const { solution, claims, rivalWeight } = this;
    const { offsets, targets, weights } = solution.graph;
    solution.flip(v);
    this.descent.wake(v);
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const rival = targets[arc];
      if (!claims.has(rival)) continue;
      claims.delete(rival);
      for (let far = offsets[rival], end = offsets[rival + 1]; far < end; far++) {
        const u = targets[far];
        if (solution.tallies.count(u) > 0 || !claims.has(u)) continue;
        rivalWeight[u] -= weights[rival];
        this.claim(u);
      }
      solution.work += offsets[rival + 1] - offsets[rival] + 2 * SWAP_WALK.heapWork;
    }
  }
}

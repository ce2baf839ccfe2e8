// Problem: maximum weight independent set, heuristically.
// Method: iterated local search. Forced insertions are repaired by the swaps of Nogueira, Pinheiro and Subramanian and
// by alternating paths (Dong et al.), and undone if they lose.
// Invariants: the set is independent, and between iterations the log is empty.
// Cost: an iteration costs the degrees of the vertices that it changes or looks at, whatever the size of the graph.
// It takes a copy of the graph and about 50 bytes a vertex.
import { type Float, type Int, toFloat } from '@anticlique/assembly';
import { Adjacency, Solution } from '../solution.js';
import { Descent } from './descent.js';
import { Dice } from './dice.js';
import { EXTRA_KICK_CHANCE, KICKED_DEGREES, MAX_INSERTIONS, MAX_KICKS, MEDIAN_STEP, STRIDE, WINDOW } from './tuning.js';

/** The host copies the graph in, passes every vertex through `prepare`, and then through `assign` for each set. */
export class Walk {
  readonly weights: Float64Array;
  readonly offsets: Int32Array;
  /** The graph's targets start at `skew`. */
  readonly targets: Int32Array;
  /** The set to go on from. */
  readonly given: Uint8Array;
  /** Where the host writes the vertices for `focus`. */
  readonly pool: Int32Array;
  /** The vertex at which the sweep stands. */
  cursor: Int = 0;
  /** Whether the set has been a local optimum since the last `focus`. */
  isSettled: boolean = false;
  private readonly solution: Solution<Adjacency>;
  private readonly descent: Descent;
  private readonly dice: Dice;
  /** How many vertices the descent has yet to reach. */
  private unseen: Int;
  /** Whether an iteration is under way, and the weight before it. */
  private isIterating: boolean = false;
  private accepted: Float = 0;
  private typicalLoss: Float = 0;
  /** How many vertices of the pool kicks are drawn from, or -1 for the whole graph. */
  private poolSize: Int = -1;

  constructor(
    private readonly n: Int,
    private readonly m: Int,
    readonly skew: Int,
    seed: Int,
  ) {
    const graph = new Adjacency(n, new Float64Array(n), new Int32Array(n + 1), new Int32Array(2 * m + skew));
    const solution = new Solution<Adjacency>(graph, 3 * n + 2 * (MAX_KICKS + MAX_INSERTIONS));
    const dice = new Dice(seed);
    this.weights = graph.weights;
    this.offsets = graph.offsets;
    this.targets = graph.targets;
    this.solution = solution;
    this.dice = dice;
    this.descent = new Descent(solution, dice);
    this.given = new Uint8Array(n);
    this.pool = new Int32Array(n);
    this.unseen = n;
  }

  get chosen(): Uint8Array {
    return this.solution.chosen;
  }

  get bestSet(): Uint8Array {
    return this.solution.bestSet;
  }

  get bestWeight(): Float {
    return this.solution.bestWeight;
  }

  /** Like the next two, it returns its work. The memory may have been used before. */
  prepare(from: Int, to: Int): Int {
    const { offsets, skew } = this;
    offsets[0] = skew;
    for (let v = from; v < to; v++) offsets[v + 1] += skew;
    this.solution.clear(from, to);
    this.descent.clear(from, to);
    return 4 * (to - from);
  }

  /** Makes the set equal to the given one in a range. Ranges ascend, and the last makes it the best set. */
  assign(from: Int, to: Int): Int {
    const { solution, descent, given, n } = this;
    const { chosen } = solution;
    this.conclude(0);
    for (let v = from; v < to; v++) {
      if (given[v] === chosen[v]) continue;
      if (!given[v]) solution.flip(v);
      else if (!chosen[v]) solution.force(v);
      if (this.unseen < n) descent.wakeChanged(0);
      solution.commit();
    }
    // A long queue, served at random, misses the cache at every vertex.
    if (descent.queue.size > Math.max(solution.size >> 1, WINDOW)) {
      descent.queue.clear();
      this.unseen = n;
    }
    if (to === n) {
      solution.bestWeight = 0;
      solution.commit();
    }
    return solution.takeWork() + ((to - from) >> 1) + 1;
  }

  /**
   * After `assign`: forces in some random vertices, whatever that loses, and from then on looks only around those and
   * the first `count` of the pool; with -1, everywhere.
   */
  focus(count: Int, mutations: Int): void {
    const { solution, descent, pool, n } = this;
    this.poolSize = count;
    this.isSettled = false;
    this.unseen = count < 0 ? n : 0;
    descent.queue.clear();
    for (let i = 0; i < count; i++) descent.queue.push(pool[i]);
    for (let i = 0; i < mutations && n > 0; i++) {
      const v = this.dice.below(n);
      if (!solution.chosen[v]) solution.force(v);
      descent.wakeChanged(0);
      solution.bestWeight = 0;
      solution.commit();
    }
  }

  /** Goes on for about `limit` units. An iteration that loses is kept with chance exp(-loss / (`heat` × typical loss)). */
  search(limit: Int, heat: Float): Int {
    const { solution, descent } = this;
    while (solution.work < limit) {
      if (!this.isIterating) this.begin();
      if (!descent.isLogFull) descent.run(limit);
      if (descent.queue.size === 0 || descent.isLogFull) this.conclude(heat);
    }
    return solution.takeWork();
  }

  /** Ends the iteration under way, if any. What a descent has gained so far stays, and its queue too. */
  conclude(heat: Float): void {
    if (!this.isIterating) return;
    const { solution, descent } = this;
    this.isIterating = false;
    descent.pinned = -1;
    if (!this.accepts(this.accepted - solution.weight, heat)) {
      solution.rollback();
      descent.queue.clear();
    }
    solution.commit();
  }

  private begin(): void {
    const { queue } = this.descent;
    this.isIterating = true;
    this.accepted = this.solution.weight;
    this.solution.work += 4;
    if (queue.size > 0) return;
    if (this.unseen === 0) return this.perturb();
    for (let i = 0; i < WINDOW && this.unseen > 0; i++, this.unseen--) {
      queue.push(this.cursor);
      this.cursor = this.ahead(1);
    }
  }

  private accepts(loss: Float, heat: Float): boolean {
    if (loss <= 0) return true;
    if (heat === 0) return false;
    const typical = this.typicalLoss;
    this.typicalLoss = typical === 0 ? loss : typical * (loss > typical ? MEDIAN_STEP : 1 / MEDIAN_STEP);
    return this.dice.float() < decay(loss / (heat * this.typicalLoss));
  }

  private perturb(): void {
    const { solution, descent, dice, offsets, n } = this;
    const { chosen } = solution;
    this.isSettled = true;
    if (this.poolSize === 0) return;
    let v = this.draw();
    // Kicks at hubs cost much and move few chosen vertices, so most of them are skipped.
    const degree = toFloat(offsets[v + 1] - offsets[v]);
    if (degree === 0 || dice.float() * degree * toFloat(n) > KICKED_DEGREES * 2 * toFloat(this.m)) return;
    if (chosen[v]) v = this.randomNeighbor(v);
    for (let kicks = 0; kicks === 0 || (kicks < MAX_KICKS && dice.float() < EXTRA_KICK_CHANCE); kicks++) {
      if (!chosen[v]) solution.force(v);
      descent.pinned = v;
      v = this.randomNeighbor(this.randomNeighbor(v));
    }
    descent.wakeChanged(0);
  }

  /** Where the next kick goes. */
  private draw(): Int {
    const { dice, n, poolSize } = this;
    if (poolSize > 0) return this.pool[dice.below(poolSize)];
    if (n < 2 * WINDOW) return dice.below(n);
    this.cursor = this.ahead(STRIDE);
    return this.ahead(dice.below(WINDOW));
  }

  /** The vertex at most n places after the cursor, in a circle. */
  private ahead(places: Int): Int {
    const v = this.cursor + places;
    return v < this.n ? v : v - this.n;
  }

  private randomNeighbor(v: Int): Int {
    const { offsets } = this;
    return this.targets[offsets[v] + this.dice.below(offsets[v + 1] - offsets[v])];
  }
}

/** About exp(-x), without the library's table. */
function decay(x: Float): Float {
  let value = Math.max(1 - x / 64, 0);
  for (let i = 0; i < 6; i++) value *= value;
  return value;
}

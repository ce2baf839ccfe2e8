import { IntList, type Random } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { COOLING, LEAST_HEAT, MOST_HEAT } from './tuning.js';
import type { Subproblem } from './subproblem.js';

const NOISE_LENGTH = 4096;
/** Descents end sooner by themselves; this only stops a cycle that rounding might cause. */
const MOST_DESCENT_PASSES = 8;

/**
 * Simulated annealing for the independent set of a subproblem.
 *
 * Method: the one move inserts a vertex and evicts its chosen neighbours. It is taken with the heat-bath chance
 * 1 / (1 + exp(loss / T)), in sweeps at falling T. A descent also trades one vertex for several of its neighbours.
 * Invariant: `set` is independent, and `loss[v]` is the weight of the chosen neighbours of v less its own.
 * Cost: constant for a refused move, and the degrees of the changed vertices for one that is taken.
 */
export class Annealer {
  /** Vertex → 1 if it is chosen. */
  set = new Uint8Array(0);
  /** Vertex → its weight; -Infinity keeps it out. */
  weights = new Float64Array(0);
  private loss = new Float64Array(0);
  private evicted = new Int32Array(0);
  private work = 0;
  private readonly candidates = new IntList();
  /** Logistic variates, which are read from a random start in each sweep. */
  private readonly noise = new Float32Array(NOISE_LENGTH);

  constructor(
    private readonly problem: Subproblem,
    private readonly random: Random,
  ) {
    for (let i = 0; i < NOISE_LENGTH; i++) this.noise[i] = Math.log((i + 0.5) / (NOISE_LENGTH - i - 0.5));
    for (let i = NOISE_LENGTH - 1; i > 0; i--) {
      const j = random.int(i + 1);
      const variate = this.noise[i];
      this.noise[i] = this.noise[j];
      this.noise[j] = variate;
    }
  }

  /** Makes room for the subproblem. The caller then fills `set` and `weights`. */
  reserve(): void {
    const { n } = this.problem;
    if (n <= this.set.length) return;
    this.set = new Uint8Array(2 * n);
    this.weights = new Float64Array(2 * n);
    this.loss = new Float64Array(2 * n);
    this.evicted = new Int32Array(2 * n);
  }

  /** Heats and cools `set`, which may end lighter than it began. A budget that runs out cuts the cooling short. */
  anneal(sweeps: number, budget: Budget): void {
    this.countLosses();
    let temperature = this.typicalWeight() * (LEAST_HEAT + (MOST_HEAT - LEAST_HEAT) * this.random.float());
    const factor = COOLING ** (1 / sweeps);
    for (let sweep = 0; sweep < sweeps && !this.spend(budget); sweep++, temperature *= factor) this.sweep(temperature);
    this.descend(budget);
  }

  /** Takes gains until there are none. */
  descend(budget: Budget): void {
    this.countLosses();
    const { set, loss, weights } = this;
    const { n } = this.problem;
    for (let pass = 0, gained = true; gained && pass < MOST_DESCENT_PASSES; pass++) {
      gained = false;
      for (let v = 0; v < n; v++) {
        if (set[v]) gained = this.trade(v) || gained;
        else if (loss[v] < -Number.EPSILON * n * weights[v]) {
          this.force(v);
          gained = true;
        }
      }
      this.work += n;
    }
    this.spend(budget);
  }

  /** Most of the time goes here, so `force` is written out, without the branches that cannot be predicted. */
  private sweep(temperature: number): void {
    const { set, loss, noise, weights, evicted } = this;
    const { n, offsets, targets } = this.problem;
    const start = this.random.int(NOISE_LENGTH);
    let work = n;
    for (let v = 0; v < n; v++) {
      if (+(loss[v] < temperature * noise[(start + v) & (NOISE_LENGTH - 1)]) <= set[v]) continue;
      let count = 0;
      for (let arc = offsets[v], end = offsets[v + 1], weight = weights[v]; arc < end; arc++) {
        const u = targets[arc];
        loss[u] += weight;
        evicted[count] = u;
        count += set[u];
      }
      set[v] = 1;
      work += offsets[v + 1] - offsets[v];
      while (count > 0) {
        const u = evicted[--count];
        for (let arc = offsets[u], end = offsets[u + 1], weight = weights[u]; arc < end; arc++) {
          loss[targets[arc]] -= weight;
        }
        set[u] = 0;
        work += offsets[u + 1] - offsets[u];
      }
    }
    this.work += work;
  }

  /** Replaces v by neighbours that nothing else blocks, if they outweigh it. */
  private trade(v: number): boolean {
    const { loss, weights, candidates } = this;
    const { offsets, targets, n } = this.problem;
    // A neighbour that only v blocks loses exactly the difference of their weights.
    const slack = Number.EPSILON * n * weights[v];
    let available = 0;
    candidates.clear();
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      const u = targets[arc];
      if (!(weights[u] > 0 && loss[u] + weights[u] <= weights[v] + slack)) continue;
      available += weights[u];
      candidates.push(u);
    }
    this.work += offsets[v + 1] - offsets[v];
    if (available <= weights[v] + slack) return false;

    this.random.shuffle(candidates.items, candidates.length);
    this.flip(v);
    let gain = -weights[v];
    for (let i = 0; i < candidates.length; i++) {
      const u = candidates.items[i];
      if (!this.isFree(u)) continue;
      this.flip(u);
      gain += weights[u];
    }
    if (gain > slack) return true;
    this.force(v);
    return false;
  }

  private isFree(v: number): boolean {
    const { offsets, targets } = this.problem;
    if (this.loss[v] >= 0) return false;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (this.set[targets[arc]]) return false;
    return true;
  }

  private force(v: number): void {
    const { offsets, targets } = this.problem;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (this.set[targets[arc]]) this.flip(targets[arc]);
    this.flip(v);
  }

  private flip(v: number): void {
    const { loss } = this;
    const { offsets, targets } = this.problem;
    this.set[v] ^= 1;
    const change = this.set[v] ? this.weights[v] : -this.weights[v];
    const end = offsets[v + 1];
    for (let arc = offsets[v]; arc < end; arc++) loss[targets[arc]] += change;
    this.work += end - offsets[v];
  }

  /** From scratch, so that rounding errors do not pile up. */
  private countLosses(): void {
    const { set, loss, weights } = this;
    const { n } = this.problem;
    for (let v = 0; v < n; v++) loss[v] = -weights[v];
    for (let v = 0; v < n; v++) {
      if (!set[v]) continue;
      set[v] = 0;
      this.flip(v);
    }
  }

  /** The median of a few chosen weights, so that runs differ in heat but an outlier seldom sets it. */
  private typicalWeight(): number {
    const { set, weights, evicted: chosen, random } = this;
    let count = 0;
    for (let v = 0; v < this.problem.n; v++) {
      chosen[count] = v;
      count += set[v];
    }
    if (count === 0) return 0;
    const [a, b, c] = [
      weights[chosen[random.int(count)]],
      weights[chosen[random.int(count)]],
      weights[chosen[random.int(count)]],
    ];
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }

  private spend(budget: Budget): boolean {
    const { work } = this;
    this.work = 0;
    return budget.spend(work);
  }
}

// Problem: minimum weight vertex cover, heuristically; its complement is the set.
// Method: DynWVC1 and DynWVC2 of Cai, Hou, Lin and Li.
// Invariants: edges are uncovered only within a step, and only whole covers are recorded.
// Cost: a step costs the degrees of the vertices moved, times log n for the heap.
import { type Graph, IndexedHeap, IntList, Marks } from '@anticlique/graph';
import { refuseUnknownOptions, type Task } from '@anticlique/runtime';
import type { LocalSearchOptions } from './ils.js';
import { PenalizedCover } from './penalized-cover.js';
import { STEP_WORK, SteppedSearch } from './stepped-search.js';
import { DYNWVC } from './tuning.js';

export interface DynWvcOptions extends LocalSearchOptions {
  /** 1 removes two vertices a step; 2 removes a third when their degrees are low. Default: 2. */
  variant?: 1 | 2;
}

/** `dynwvc`: the vertex cover search of Cai, Hou, Lin and Li, with edge penalties and two scoring functions. */
export class DynWvcSearch extends SteppedSearch {
  private readonly cover = new PenalizedCover(this.solution);
  /** Cover vertices that may leave, by least penalty uncovered for their weight, and by best exchange of weight. */
  private readonly byLoss = new IndexedHeap(this.graph.n);
  private readonly byExchange = new IndexedHeap(this.graph.n);
  /** The vertices that the last step put in the cover, which the next may not remove. */
  private readonly tabu = new IntList();
  private readonly rescored = new Marks(this.graph.n);
  private readonly degreeQuota: number;
  private idle = 0;

  constructor(graph: Graph, options: DynWvcOptions = {}) {
    refuseUnknownOptions(options, ['variant', 'seed']);
    super(graph, { seed: options.seed });
    const { variant = 2 } = options;
    if (variant !== 1 && variant !== 2) throw new RangeError(`variant must be 1 or 2, not ${String(variant)}`);
    this.degreeQuota = variant === 2 ? (DYNWVC.degreeQuota * 2 * graph.m) / graph.n : 0;
  }

  protected *improve(): Task {
    const { solution, cover } = this;
    for (let v = 0; v < this.graph.n; v++) if (solution.isFree(v)) solution.flip(v);
    solution.commit();
    this.tabu.clear();
    for (let v = 0; v < this.graph.n; v++) {
      cover.recount(v);
      this.score(v);
      if (solution.work > STEP_WORK) yield solution.takeWork();
    }
    while (this.weight < this.bound) {
      this.step();
      if (solution.work > STEP_WORK) yield solution.takeWork();
    }
  }

  private step(): void {
    const { solution, cover, tabu, byLoss, byExchange } = this;
    const before = solution.weight;
    let degrees = this.remove(byLoss.size > 0 ? byLoss.top : -1);
    degrees += this.remove(this.idle < DYNWVC.patience && byExchange.size > 0 ? byExchange.top : this.sample());
    if (degrees < this.degreeQuota) this.remove(this.sample());
    cover.repair();

    for (let i = 0; i < tabu.length; i++) this.score(tabu.items[i]);
    tabu.clear();
    this.rescoreChanged();
    if (solution.weight <= before) this.idle = (this.idle + 1) % (DYNWVC.patience + DYNWVC.sampledSteps);
    solution.commit();
    solution.work += DYNWVC.heapWork;
  }

  /** Returns its degree. */
  private remove(v: number): number {
    if (v < 0) return 0;
    this.withdraw(v);
    this.cover.remove(v);
    return this.graph.degree(v);
  }

  /** The best of several removable vertices by loss, the older on a tie, or -1. */
  private sample(): number {
    const { cover, byExchange } = this;
    let best = -1;
    for (let i = 0, found = 0; found < DYNWVC.samples && i < 2 * DYNWVC.samples; i++) {
      const v = this.random.int(this.graph.n);
      if (!byExchange.has(v)) continue;
      found++;
      if (best < 0 || cover.precedes(v, best, -1)) best = v;
    }
    this.solution.work += 6 * DYNWVC.samples;
    return best;
  }

  private rescoreChanged(): void {
    const { rescored, tabu } = this;
    const { log, logLength, chosen } = this.solution;
    const { offsets, targets } = this.graph;
    rescored.clear();
    for (let i = 0; i < logLength; i++) {
      const v = log[i];
      if (rescored.has(v)) continue;
      rescored.add(v);
      this.withdraw(v);
      if (!chosen[v]) tabu.push(v);
    }
    for (let i = 0; i < logLength; i++) {
      for (let arc = offsets[log[i]], end = offsets[log[i] + 1]; arc < end; arc++) {
        const u = targets[arc];
        if (rescored.has(u)) continue;
        rescored.add(u);
        this.score(u);
      }
    }
  }

  private score(v: number): void {
    const { solution, random } = this;
    solution.work += DYNWVC.heapWork;
    if (solution.chosen[v]) return this.withdraw(v);
    const noise = random.float();
    this.byLoss.set(v, -this.cover.scoreOf(v) * (1 + DYNWVC.tieNoise * noise));
    this.byExchange.set(v, solution.tallies.slack(v) + noise / 2);
  }

  private withdraw(v: number): void {
    this.byLoss.delete(v);
    this.byExchange.delete(v);
  }
}

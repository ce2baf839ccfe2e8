// Problem: maximum weight independent set, heuristically.
// Method: tactics build sets in different ways, each set is merged optimally into the best one, and the scheduler
// favours the tactics that gain. docs/heuristics.md describes them.
// Invariants: the best set is independent and never gets lighter; the bound never rises.
// Cost: about 100 bytes a vertex and a copy of the graph for the local search; it runs until it is stopped or meets its
// bound.
import type { Graph, Search } from '@anticlique/graph';
import { startGreedily } from '@anticlique/local-search';
import { type Budget, byGain, refuseUnknownOptions, Scheduler, type Task } from '@anticlique/runtime';
import { Core } from './core.js';
import { Focusing } from './focusing.js';
import { Polishing } from './polishing.js';
import { Propagation } from './propagation.js';
import { Reheating } from './reheating.js';
import { Relaxation } from './relaxation.js';
import { Restarts } from './restarts.js';
import { denseTactics } from './dense-search.js';
import { Union } from './union.js';
import { SearchState } from './search-state.js';
import { ADAPTIVE_SEARCH } from './tuning.js';

export interface AdaptiveOptions {
  /** Default: 1. */
  seed?: number;
  /** Which of the `lanes` searches on this graph it is, from 0. Lane 0 tightens the bound furthest. Default: 0. */
  lane?: number;
  /** How many searches run side by side and `offer` each other their sets. Default: 1. */
  lanes?: number;
}

/**
 * The strongest search here. It builds many good sets in several ways, merges each optimally into the best one, and
 * gives more time to the ways that are gaining. Its `bound` tightens as it runs.
 */
export class AdaptiveSearch implements Search {
  private readonly state: SearchState;
  private readonly core: Core;
  private readonly task: Task;
  private relaxation?: Relaxation;
  private spent = 0;
  /** The budget's progress when the search first ran. */
  private firstProgress = Infinity;

  constructor(graph: Graph, options: AdaptiveOptions = {}) {
    refuseUnknownOptions(options, ['seed', 'lane', 'lanes']);
    const { seed = 1, lane = 0, lanes = 1 } = options;
    if (!Number.isInteger(lane) || !Number.isInteger(lanes) || lane < 0 || lane >= lanes) {
      throw new RangeError(`Expected whole numbers with 0 <= lane < lanes, got lane ${lane} of ${lanes}`);
    }
    this.state = new SearchState(graph, seed + lane * 2 ** 32, Math.floor((graph.n * lane) / lanes));
    this.core = new Core(this.state);
    this.task = this.improve(lane);
  }

  get weight(): number {
    return this.state.weight;
  }

  get bound(): number {
    return this.relaxation?.bound ?? this.state.totalWeight;
  }

  run(budget: Budget): void {
    this.state.budget = budget;
    if (budget.exhausted) return;
    while (this.weight < this.bound) {
      this.forecast(budget);
      const step = this.task.next();
      if (step.done) return;
      this.spent += step.value;
      if (budget.spend(step.value)) return;
    }
  }

  best(): Uint8Array {
    return this.state.best.slice();
  }

  /** Merges the set optimally with the best one, so even a lighter set can raise `weight`. */
  offer(set: Uint8Array): void {
    const { n } = this.state.graph;
    if (set.length !== n) throw new RangeError(`Expected an indicator of ${n} vertices, got ${set.length}`);
    // A budget that has run out says nothing about the time for this merge.
    if (this.state.secondsLeft <= 0) this.state.budget = undefined;
    this.state.receive(set);
  }

  /** Lets later searches have its memory. It must not run afterwards. */
  dispose(): void {
    this.task.return();
    this.core.dispose();
    this.state.dispose();
  }

  /** By its own pace, which allows for the other work on the thread. */
  private forecast(budget: Budget): void {
    const { progress } = budget;
    this.firstProgress = Math.min(this.firstProgress, progress);
    const used = progress - this.firstProgress;
    const { left } = budget.planned;
    const cold = budget.remaining.work === Infinity ? ADAPTIVE_SEARCH.coldPace * left : left;
    const byPace = used > ADAPTIVE_SEARCH.minForecastProgress ? (this.spent * (1 - progress)) / used : cold;
    this.state.workLeft = Math.min(byPace, ADAPTIVE_SEARCH.mostPace * left);
  }

  private *improve(lane: number): Task {
    const { state, core } = this;
    const { graph } = state;
    if (state.weight === 0) yield state.receive(yield* startGreedily(graph, { rough: true }));
    if (graph.m === 0) return;
    const polishing = new Polishing(state);
    const focusing = new Focusing(state, core);
    const dense = denseTactics(state, lane);
    const propagation = new Propagation(state, core);
    // The opening is what there is if nothing else finishes in time.
    if (dense.length > 0) yield* dense[0].turn();
    else if (focusing.share > 0) {
      // Odd lanes take it further while the others make for the core.
      for (let turn = 0; turn < ADAPTIVE_SEARCH.openingTurns[lane % 2]; turn++) yield* focusing.turn();
    } else {
      if (!propagation.isAffordable) yield* polishing.turn();
      if (propagation.share > 0) yield* propagation.turn();
      const growth = 1 + ADAPTIVE_SEARCH.openingGains[lane % 2];
      for (let before = 0; state.weight > growth * before; yield* polishing.turn()) before = state.weight;
    }
    this.relaxation = new Relaxation(state, core, lane === 0);
    const tactics = [
      propagation,
      polishing,
      focusing,
      this.relaxation,
      new Restarts(state, core),
      new Reheating(state, core),
      ...(lane % ADAPTIVE_SEARCH.unionSpacing === 0 ? [new Union(state, core)] : []),
      ...dense,
    ];
    const policy = byGain(() => state.gained);
    yield* new Scheduler(tactics, policy).run();
  }
}

// Problem: a heavy independent set, and a bound, in near-linear time.
// Method: reduce-and-peel (Gu et al., 2021). When no rule applies, the vertex with the worst score is dropped.
// Invariant: no set weighs more than the offset, the dropped weight and the live weight together.
// Cost: linear, apart from the lists that folds copy. test/peel.test.ts holds this and the sweep to the same results.
import type { Graph, MutableGraph } from '@anticlique/graph';
import { Budget, driveSync, refuseUnknownOptions, type Task } from '@anticlique/runtime';
import { filledUp } from '../fill-up.js';
import { Reducer, type ReducerRule as Rule } from '../reducer.js';
import { basicSingleEdge } from '../rules/basic-single-edge.js';
import { degreeOne } from '../rules/degree-one.js';
import { extendedSingleEdge } from '../rules/extended-single-edge.js';
import { neighborhoodRemoval } from '../rules/neighborhood-removal.js';
import { triangle } from '../rules/triangle.js';
import { degreeTwoFold, vShapeLightest, vShapeMiddle } from '../rules/v-shape.js';
import { TUNING } from '../tuning.js';
import { checkPolicy, type PeelPolicy } from './peeling.js';
import { ScoreBuckets } from './score-buckets.js';

const SCORES: Record<PeelPolicy, (graph: MutableGraph, v: number) => number> = {
  degree: (graph, v) => graph.degree[v],
  weight: (graph, v) => -graph.weights[v],
  hybrid: (graph, v) => graph.neighborWeight[v] - graph.weights[v],
};

const LOW_DEGREE_RULES = [neighborhoodRemoval, degreeOne, triangle, degreeTwoFold, vShapeMiddle, vShapeLightest];

const ALL_RANKED = -1;

export interface PeelerOptions {
  /** Default: `hybrid`. */
  policy?: PeelPolicy;
  /** Builds the engine from the peeler's rules, for a subclass that restricts them. The rule `rescore` must stay. */
  createReducer?: (graph: Graph, rules: Rule[]) => Reducer;
  /** The vertices below this are never dropped on a guess. Such a peeler is driven by `guess`, not by `run`. */
  firstDroppable?: number;
}

/** Reduce-and-peel on a `Reducer`, for callers that restrict its rules or make the guesses. `startPeeling` is faster. */
export class Peeler {
  /** Exact while `guesses` is 0, so `reducer.run()` then gives a true kernel. */
  readonly reducer: Reducer;
  /** How many vertices were dropped on a guess. With none, a finished run is optimal. */
  guesses = 0;
  /** What they weighed when they went, which is the most that the guesses can have cost. */
  droppedWeight = 0;
  private readonly score: (graph: MutableGraph, v: number) => number;
  /** Holds each live vertex under at least its score. Falling scores are corrected only at the top. */
  private buckets?: ScoreBuckets;
  /** The vertices below this have been put into `buckets`. */
  private ranked = 0;
  private freeWork: number = TUNING.freeWork;
  private credit: number;
  private readonly firstDroppable: number;

  constructor(
    private readonly input: Graph,
    options: PeelerOptions = {},
  ) {
    refuseUnknownOptions(options, ['policy', 'createReducer', 'firstDroppable']);
    const { createReducer = (input, rules) => new Reducer(input, rules, { renumber: true }) } = options;
    this.score = SCORES[checkPolicy(options.policy)];
    this.firstDroppable = options.firstDroppable ?? 0;
    const rescore: Rule = { name: 'rescore', reach: 'constant', apply: (_, v) => this.rescore(v) };
    const singleEdge = [basicSingleEdge, extendedSingleEdge].map((rule) => this.throttled(rule));
    this.reducer = createReducer(input, [...LOW_DEGREE_RULES, ...singleEdge, rescore]);
    this.credit = TUNING.guessCredit * this.reducer.graph.n;
  }

  /** True once the graph is empty; false when the budget ran out first. */
  run(budget = new Budget()): boolean {
    const { reducer } = this;
    while (reducer.run(budget)) {
      if (reducer.graph.n === 0) return true;
      if (this.rank(TUNING.stepWork / 8)) this.guess();
      const { work } = reducer;
      reducer.work = 0;
      if (budget.spend(work)) break;
    }
    return false;
  }

  /** The score of the vertex that `guess` would drop. One must be left, and `reducer.run` must have finished. */
  get worstScore(): number {
    return this.score(this.reducer.graph, this.worstVertex());
  }

  /** Drops the least promising vertex, under the same conditions. */
  guess(): void {
    const { reducer } = this;
    const { graph } = reducer;
    const { start, degree, targets, weights, neighborWeight } = graph;
    const v = this.worstVertex();
    this.guesses++;
    this.droppedWeight += weights[v];
    this.credit += TUNING.guessCredit;
    reducer.work += 40 + 4 * degree[v];
    reducer.exclude(v);
    // Only the neighbours at which a rule may now apply stay listed. No score has risen.
    graph.clearChanged();
    const maxDegree = Math.max(this.singleEdgeDegree, 2);
    for (let arc = start[v], end = arc + degree[v]; arc < end; arc++) {
      const u = targets[arc];
      if (degree[u] <= maxDegree || weights[u] >= neighborWeight[u]) graph.touch(u);
    }
  }

  /** A maximal independent set of the input, at any time. Dropped vertices that are still free come back. */
  best(): Uint8Array {
    return driveSync(this.finishing());
  }

  /** The same as a task. */
  *finishing(): Task<Uint8Array> {
    const stoppedEarly = this.reducer.graph.n > 0;
    return yield* filledUp(this.input, yield* this.reducer.liftingFrom([]), stoppedEarly);
  }

  /** Gives up to `count` more vertices their first score, and says whether all have one. */
  private rank(count: number): boolean {
    const { graph } = this.reducer;
    if (!this.buckets || graph.size > this.buckets.capacity) {
      this.buckets = new ScoreBuckets(graph.capacity);
      this.ranked = 0;
    }
    if (this.ranked === ALL_RANKED) return true;
    const end = Math.min(this.ranked + count, graph.size);
    for (let v = this.ranked; v < end; v++) if (graph.alive[v]) this.rescore(v);
    this.reducer.work += 4 * (end - this.ranked);
    this.ranked = end < graph.size ? end : ALL_RANKED;
    return end === graph.size;
  }

  private worstVertex(): number {
    const { reducer, score } = this;
    const { graph } = reducer;
    this.rank(graph.size);
    const buckets = this.buckets as ScoreBuckets;
    for (;;) {
      const v = buckets.top();
      if (!graph.alive[v]) buckets.drop(v);
      else if (!buckets.lower(v, score(graph, v))) return v;
      reducer.work += 8;
    }
  }

  private rescore(v: number): false {
    const { buckets } = this;
    if (buckets && v >= this.firstDroppable && v < buckets.capacity)
      buckets.raise(v, this.score(this.reducer.graph, v));
    return false;
  }

  private get singleEdgeDegree(): number {
    if (this.freeWork > 0) return TUNING.freeDegree;
    return this.credit > 0 ? TUNING.earnedDegree : 0;
  }

  private throttled(rule: Rule): Rule {
    return {
      ...rule,
      maxDegree: TUNING.freeDegree,
      apply: (reducer, v) => {
        if (reducer.graph.degree[v] > this.singleEdgeDegree) return false;
        const { work } = reducer;
        const changed = rule.apply(reducer, v);
        if (this.freeWork > 0) this.freeWork -= reducer.work - work;
        else this.credit += (changed ? TUNING.successCredit : 0) - (reducer.work - work);
        return changed;
      },
    };
  }
}

// Problem: prove an optimum that meets, or nearly meets, every clique of a partition. All weights are equal.
// Method: as a satisfiability problem, by turns of clause learning and of local search. If there is no model, the
// cliques that must be missed are counted by core-guided MaxSAT search.
// Invariants: the number of cliques, less those known to be missed, is a bound. A model is a set that meets it.
// Cost: exponential, and incomplete: it gives up when many cliques are missed.
import { type Graph, hasEqualWeights, makeMaximal, Random } from '@anticlique/graph';
import { type Budget, refuseUnknownOptions, runFor, type Task } from '@anticlique/runtime';
import { Stepwise } from '../stepwise.js';
import { type LaneOptions, Lanes } from '../lanes/lanes.js';
import { ClauseLearner } from '../sat/clause-learner.js';
import { ClauseWeighting } from '../sat/clause-weighting.js';
import { type CliquePartition, partitionIntoCliques } from './clique-partition.js';
import { CoreSearch } from '../sat/core-search.js';
import { encode } from './encode.js';
import { regroup } from './regroup.js';
import { TUNING } from '../tuning.js';
import { Simplifier } from '../sat/simplifier.js';

/** For equal weights. If they differ, or a cover is far from tight, it stops short of a proof and is not `promising`. */
export class TightCoverSearch extends Stepwise {
  protected override readonly method: string = 'tight-cover';
  private readonly lanes: Lanes;
  private stage: 'preparing' | 'searching' | 'over';

  constructor(graph: Graph, options: Omit<LaneOptions, 'memory'> = {}) {
    refuseUnknownOptions(options, ['seed', 'lane', 'lanes']);
    const { seed, lane, lanes } = options;
    super(graph);
    this.lanes = new Lanes({ seed, lane, lanes });
    this.stage = hasEqualWeights(graph) ? 'preparing' : 'over';
  }

  get promising(): boolean {
    if (this.stage !== 'searching') return this.stage === 'preparing';
    return (
      this.bound - this.weight <= TUNING.nearlyTightCount * this.graph.weights[0] + TUNING.nearlyTightShare * this.bound
    );
  }

  /** Such searches have heavy tails: the longer one has run, the longer it is likely to go on. */
  get forecast(): number {
    return this.promising ? 1 + TUNING.satGrowth * this.spent : Infinity;
  }

  /** @internal Whether the best set nearly meets a cover by large cliques, which a local search finishes far sooner. */
  get lacksOnlySet(): boolean {
    return this.promising && TUNING.largeClique * this.bound <= this.graph.n * this.graph.weights[0];
  }

  protected *search(): Task {
    if (this.stage === 'over') return;
    const { graph } = this;
    const random = new Random(this.lanes.seed);
    const partition = yield* regroup(graph, yield* partitionIntoCliques(graph), random);
    this.tighten(partition.count * graph.weights[0]);
    yield* this.meetAll(partition, random);
    if (!this.finished) yield* this.missFewest(partition, random);
    this.stage = 'over';
  }

  /** Ends when it is known whether a set meets every clique. */
  private *meetAll(partition: CliquePartition, random: Random): Task {
    const { formula, literalOf } = yield* encode(this.graph, partition, false);
    const turn: number = TUNING.satTurn;
    let [learning, walking] = this.lanes.lane % 2 === 0 ? [2 * turn, turn] : [turn, 4 * turn];
    let learner = new ClauseLearner(formula, random);
    let walker: ClauseWeighting | undefined;
    let simplifier: Simplifier | undefined;
    for (let round = 1; learner.satisfiable === undefined; round++) {
      if (!simplifier && this.spent > TUNING.workBeforeSimplifying * formula.literals.length) {
        const simplified = yield* (simplifier = new Simplifier(formula)).simplify();
        learner = new ClauseLearner(simplified, random);
        // Most variables then follow from others, as in a circuit, where local search gets nowhere.
        if (2 * simplified.variables < formula.variables) [learning, walking] = [16 * turn, 0];
      }
      yield* this.take(learning, (slice) => learner.run(slice));
      if (learner.satisfiable) return this.adopt(simplifier?.extend(learner.signs) ?? learner.signs, literalOf);
      const current = (walker ??= new ClauseWeighting(formula, random));
      yield* this.take(walking, (slice) => current.run(slice));
      if (current.satisfied) return this.adopt(current.signs, literalOf);
      // A near miss is a good set too, and tells whether the cover is nearly tight.
      if ((round & (round - 1)) === 0) this.adopt(current.closest, literalOf);
      if (round >= 2) this.stage = 'searching';
    }
    this.stage = 'searching';
    this.tighten((partition.count - 1) * this.graph.weights[0]);
  }

  private *missFewest(partition: CliquePartition, random: Random): Task {
    const { formula, literalOf, wishes } = yield* encode(this.graph, partition, true);
    const cores = new CoreSearch(formula, wishes, random);
    for (; !cores.finished && cores.cost <= TUNING.mostMissed; yield 0) {
      const model = cores.run(this.budget);
      if (model) this.adopt(model, literalOf);
      this.tighten((partition.count - cores.cost) * this.graph.weights[0]);
    }
  }

  /** Gives `run` this much work, across pauses, or less if it finishes. */
  private take(work: number, run: (slice: Budget) => void): Task<unknown> {
    return runFor(run, work + 4 * this.graph.m);
  }

  private adopt(signs: Uint8Array, literalOf: Int32Array): void {
    const { graph } = this;
    const set = new Uint8Array(graph.n);
    const allowed = literalOf.map((_, v) => v).filter((v) => signs[literalOf[v] >> 1] === (literalOf[v] & 1));
    makeMaximal(graph, set, allowed);
    makeMaximal(graph, set);
    this.budget.spend(20 * graph.n + 2 * graph.m);
    this.offer(set);
  }
}

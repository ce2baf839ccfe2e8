import { Graph } from '@anticlique/graph';
import { Budget, driveSync, type Task } from '@anticlique/runtime';
import { copying, inSteps, overRows } from '@anticlique/runtime/internal';
import { type Exports, sweepModule } from '../compiled/sweep.js';
import { filledUp } from '../fill-up.js';
import { Kernel } from '../kernel.js';
import { replaying } from '../lifting.js';
import { checkNoGuess, type Peeling, type PeelPolicy, POLICIES } from '../peel/peeling.js';
import { shareTime } from '../rule-state.js';
import type { RuleStats } from '../rule.js';
import { degreeOne } from '../rules/degree-one.js';
import { neighborhoodRemoval } from '../rules/neighborhood-removal.js';
import { triangle } from '../rules/triangle.js';
import { degreeTwoFold, vShapeMiddle } from '../rules/v-shape.js';
import { TUNING } from '../tuning.js';
import { usableWeights } from '../weights.js';

export const SWEPT_RULES = [neighborhoodRemoval, degreeOne, triangle, degreeTwoFold, vShapeMiddle];

interface SweepOptions {
  /** How many of `SWEPT_RULES` to use, from the first: two or more. Default: all. */
  rules?: number;
  policy?: PeelPolicy;
  /** How many vertices structions may create. A sweep with any is not for peeling. */
  spare?: number;
}

/**
 * The cheapest rules and reduce-and-peel, in WebAssembly. It takes no other rules, and for
 * that it needs half the engine's time or less. WebAssembly moves to optimised code only between calls, so even the
 * methods that do not pause make many.
 */
export class Sweep implements Peeling {
  private seconds = 0;
  /** Calls that may have changed the graph. */
  private steps = 0;
  /** Trials run other rules, whose tallies then no longer count. */
  private beforeBlowUp?: { name: string; stats: Record<string, RuleStats>; n: number; seconds: number };

  private constructor(
    private readonly input: Graph,
    private readonly wasm: Exports,
    private readonly ruleCount: number,
  ) {}

  /**
   * For integer weights.
   * Returns nothing without WebAssembly, or if the graph is too large for its 4 GB.
   */
  static *start(input: Graph, options: SweepOptions = {}): Task<Sweep | undefined> {
    const { rules = SWEPT_RULES.length, policy = 'hybrid', spare = 0 } = options;
    const { n, m, offsets, targets } = input;
    const wasm = sweepModule.instantiate([n, m, rules, POLICIES.indexOf(policy), spare]);
    if (!wasm) return undefined;
    const { weights, hasZero } = yield* usableWeights(input);
    yield* copying(targets, wasm.pool.subarray(0, 2 * m));
    yield* copying(weights, new Float64Array(wasm.steps.buffer, wasm.steps.byteOffset, n));
    yield* copying(offsets, wasm.steps.subarray(2 * n, 3 * n + 1));
    yield* overRows({ n, offsets }, 1, wasm.load);
    if (hasZero) yield* overRows({ n, offsets }, 1, wasm.dropWeightless);
    return new Sweep(input, wasm, rules);
  }

  get offset(): number {
    return this.wasm.offset;
  }

  get bound(): number {
    return this.offset + this.wasm.droppedWeight + this.wasm.liveWeight;
  }

  get left(): { n: number; m: number } {
    return { n: this.wasm.liveVertices, m: this.wasm.liveEdges };
  }

  /** Applies the low-degree rules. */
  *sweeping(): Task {
    while (this.wasm.swept <= this.input.n) yield this.step(this.wasm.sweep);
  }

  /** After `sweeping`: adds the basic single-edge rule and the extended struction. It may be abandoned at any step. */
  *applyingStructions(): Task {
    const { wasm } = this;
    while (!wasm.structionsEnded) yield this.step(wasm.applyStructions);
  }

  /** After `applyingStructions` has ended, under this name in the statistics. It too may be abandoned at any step. */
  *blowingUp(name: string): Task {
    const { wasm, seconds } = this;
    this.beforeBlowUp = { name, stats: this.stats(), n: this.left.n, seconds };
    while (!wasm.blowUpEnded) yield this.step(wasm.blowUp);
  }

  /** Whether the structions have used up their spare memory. */
  get isFull(): boolean {
    return this.wasm.isFull;
  }

  reduce(budget = new Budget()): boolean {
    const { wasm, input } = this;
    while (wasm.examined <= input.n) {
      if (budget.spend(this.step(wasm.swept <= input.n ? wasm.sweep : wasm.examineAll))) return false;
    }
    return true;
  }

  run(budget = new Budget()): boolean {
    const { wasm } = this;
    if (this.reduce(budget)) while (wasm.liveVertices > 0 && !budget.spend(this.step(wasm.peel)));
    return wasm.liveVertices === 0;
  }

  best(): Uint8Array {
    return driveSync(this.finishing());
  }

  *finishing(): Task<Uint8Array> {
    const set = new Uint8Array(this.input.n);
    const stoppedEarly = this.left.n > 0;
    yield* replaying(this.liftingSteps, set);
    return yield* filledUp(this.input, set, stoppedEarly);
  }

  rest(): Graph {
    return driveSync(this.copyRest(false));
  }

  /** It holds copies, so that the instance's memory can go. */
  *takeKernel({ shared = false } = {}): Task<Kernel> {
    const { input, wasm, offset, liftingSteps } = this;
    checkNoGuess(wasm.droppedWeight);
    const graph = yield* this.copyRest(shared);
    const vertices = yield* copying(wasm.copiedVertices.subarray(0, graph.n), new Int32Array(graph.n));
    const steps = yield* copying(liftingSteps, new Int32Array(liftingSteps.length));
    const stages = [{ inputSize: input.n, vertices, ids: wasm.size, steps }];
    return new Kernel({ graph, offset, scale: 1, inputWeights: input.weights, stages });
  }

  stats(): Record<string, RuleStats> {
    const { wasm, ruleCount } = this;
    if (this.beforeBlowUp) {
      const { name, stats, n, seconds } = this.beforeBlowUp;
      const own = { applied: wasm.keptTrials, removed: n - this.left.n, seconds: this.seconds - seconds };
      return { ...stats, [name]: own };
    }
    const stats: Record<string, RuleStats> = {};
    const read = (name: string, tally: Int32Array, rule: number): void => {
      stats[name] = { applied: tally[2 * rule], removed: tally[2 * rule + 1], seconds: 0 };
    };
    const lowDegree = wasm.tally.subarray(0, 2 * ruleCount);
    SWEPT_RULES.slice(0, ruleCount).forEach(({ name }, rule) => read(name, lowDegree, rule));
    const singleEdge = wasm.singleEdgeTally.subarray(0, 4);
    const structions = wasm.structionTally.subarray(0, 2);
    if (singleEdge[0] > 0 || wasm.examined > 0) read('basic-single-edge', singleEdge, 0);
    if (wasm.examined > 0) read('extended-single-edge', singleEdge, 1);
    if (structions[0] > 0) read('extended-struction', structions, 0);
    shareTime(this.seconds, Object.values(stats));
    return stats;
  }

  private step(pass: (limit: number) => number): number {
    const started = performance.now();
    const work = pass(TUNING.stepWork);
    this.seconds += (performance.now() - started) / 1000;
    this.steps++;
    return work;
  }

  private *copyRest(shared: boolean): Task<Graph> {
    const { wasm, steps } = this;
    const { n, m } = this.left;
    const graph = Graph.allocate(n, m, { shared });
    const unchanged = (pass: Exports['copyLists']) => (from: number, to: number) => {
      if (this.steps !== steps) throw new Error('The graph changed while it was being copied');
      pass(from, to);
    };
    yield* inSteps(wasm.size, 1, unchanged(wasm.numberVertices));
    yield* copying(wasm.copiedWeights.subarray(0, n), graph.weights);
    yield* copying(wasm.copiedOffsets.subarray(0, n + 1), graph.offsets);
    yield* overRows(graph, 1, unchanged(wasm.copyLists));
    yield* copying(wasm.copiedTargets.subarray(0, 2 * m), graph.targets);
    return graph;
  }

  private get liftingSteps(): Int32Array {
    return this.wasm.steps.subarray(0, this.wasm.stepWords);
  }
}

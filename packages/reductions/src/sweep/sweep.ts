import { Budget, Graph } from '@anticlique/graph';
import { Kernel } from '../kernel.js';
import { runSteps } from '../lifting.js';
import { fillUp } from '../peel/fill-up.js';
import { type PeelPolicy, POLICIES } from '../peel/policy.js';
import type { RuleStats } from '../rule.js';
import { degreeOne } from '../rules/degree-one.js';
import { neighborhoodRemoval } from '../rules/neighborhood-removal.js';
import { triangle } from '../rules/triangle.js';
import { degreeTwoFold, vShapeMiddle } from '../rules/v-shape.js';
import { withoutNegatives } from '../weights.js';
import { doublesAt, instanceFor, integersAt, type SweepExports } from './instance.js';

export const SWEPT_RULES = [neighborhoodRemoval, degreeOne, triangle, degreeTwoFold, vShapeMiddle];

/** On fewer vertices the engine is done before a WebAssembly instance has started. */
export const MIN_SWEPT_VERTICES = 500;

/** WebAssembly moves to optimised code only between calls, so each call takes this many vertices, or this much work. */
const BATCH = 2048;
const STEP_WORK = 50_000;
const WORK_PER_VERTEX = 12;

/**
 * The cheapest rules and reduce-and-peel, in WebAssembly. It cannot undo, add a vertex or take other rules, and for
 * that it needs half the engine's time or less.
 */
export class Sweep {
  private swept = 0;

  private constructor(
    private readonly input: Graph,
    private readonly wasm: SweepExports,
  ) {}

  /**
   * For integer weights, with the first `rules` of `SWEPT_RULES` (two or more).
   * Returns nothing without WebAssembly, or if the graph is too large for its 4 GB.
   */
  static start(input: Graph, options: { rules?: number; policy?: PeelPolicy } = {}): Sweep | undefined {
    const { rules = SWEPT_RULES.length, policy = 'hybrid' } = options;
    const { n, m, weights, offsets, targets } = withoutNegatives(input);
    const wasm = instanceFor(n, m, rules, POLICIES.indexOf(policy));
    if (!wasm) return undefined;
    integersAt(wasm, wasm.pool, 2 * m).set(targets);
    doublesAt(wasm, wasm.steps, n).set(weights);
    integersAt(wasm, wasm.steps, 3 * n + 1).set(offsets, 2 * n);
    for (let v = 0; v < n; v += BATCH) wasm.load(v, Math.min(v + BATCH, n));
    if (weights.includes(0)) wasm.dropWeightless();
    return new Sweep(input, wasm);
  }

  get offset(): number {
    return this.wasm.offset.value;
  }

  get bound(): number {
    return this.offset + this.wasm.droppedWeight.value + this.wasm.liveWeight.value;
  }

  get left(): { n: number; m: number } {
    return { n: this.wasm.liveVertices.value, m: this.wasm.liveEdges.value };
  }

  /** Applies the low-degree rules. Like the next two, it returns false when the budget ran out first. */
  sweep(budget: Budget): boolean {
    const { n } = this.input;
    while (this.swept < n) {
      const first = this.swept;
      this.wasm.sweep(first, (this.swept = Math.min(first + BATCH, n)));
      if (budget.spend(WORK_PER_VERTEX * (this.swept - first))) return false;
    }
    return true;
  }

  /** Goes on with the single-edge rules too. */
  reduce(budget = new Budget()): boolean {
    if (!this.sweep(budget)) return false;
    while (this.wasm.examined.value < this.input.n) if (budget.spend(this.wasm.examineAll(STEP_WORK))) return false;
    return true;
  }

  /** Goes on with guesses, until no vertex is left. */
  run(budget = new Budget()): boolean {
    const { liveVertices } = this.wasm;
    if (this.reduce(budget)) while (liveVertices.value > 0 && !budget.spend(this.wasm.peel(STEP_WORK)));
    return liveVertices.value === 0;
  }

  best(): Uint8Array {
    const set = new Uint8Array(this.input.n);
    runSteps(this.steps, set);
    fillUp(this.input, set, this.left.n > 0);
    return set;
  }

  rest(): Graph {
    const { wasm } = this;
    const { n, m } = this.left;
    const graph = Graph.allocate(n, m, { shared: false });
    wasm.snapshot();
    graph.weights.set(doublesAt(wasm, wasm.copiedWeights, n));
    graph.offsets.set(integersAt(wasm, wasm.copiedOffsets, n + 1));
    graph.targets.set(integersAt(wasm, wasm.copiedTargets, 2 * m));
    return graph;
  }

  /** It holds copies, so that the instance's memory can go. */
  kernel(): Kernel {
    const { input, wasm, offset } = this;
    const graph = this.rest();
    const vertices = integersAt(wasm, wasm.copiedVertices, graph.n).slice();
    const steps = this.steps.slice();
    return new Kernel({ graph, vertices, offset, scale: 1, inputWeights: input.weights, ids: input.n, steps });
  }

  /** For an index into `SWEPT_RULES`. The time is left at 0. */
  stats(rule: number): RuleStats {
    const tally = integersAt(this.wasm, this.wasm.tally, 2 * SWEPT_RULES.length);
    return { applied: tally[2 * rule], removed: tally[2 * rule + 1], seconds: 0 };
  }

  private get steps(): Int32Array {
    return integersAt(this.wasm, this.wasm.steps, this.wasm.stepWords.value);
  }
}

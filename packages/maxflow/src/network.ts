import { checkArc, checkCapacity, checkSpelling, EXACT_LIMIT } from './checks.js';
import { Engine, type FlowAlgorithm } from './engine.js';
import { FlowError } from './errors.js';
import { applyChanges, capacitiesOf, type Changes, rebuilt } from './resize.js';
import { type ArcArrays, Residual } from './residual.js';
import type { FlowResult } from './result.js';
import { Run } from './run.js';
import { algorithmIn, type FlowOptions, maximize } from './solve.js';
import { distinctTerminals, type Terminals } from './terminals.js';

/** A fractional flow is found afresh once its `peak` is this many times its value, which keeps 11 digits of that. */
const MOST_ROUNDING = 2 ** 15;

/** A network whose arcs are fixed, to be solved any number of times. Their capacities may change in between. */
export class FlowNetwork {
  readonly nodeCount: number;
  readonly arcCount: number;
  /** @internal */
  engine: Engine;
  /**
   * Arc → whether it is an edge, where its capacities cannot tell since both are 0.
   * @internal
   */
  readonly closedEdges = new Map<number, boolean>();
  private readonly allEdges: boolean;
  private readonly changes: Changes = new Map();
  private lastRun: Run | undefined;
  private lastAlgorithm: FlowAlgorithm = 'auto';
  /** Since the flow was last empty: its largest value, or with fractions the sum of all that was rounded into it. */
  private peak = 0;

  /** The arrays are read once and not kept. */
  constructor(arcs: ArcArrays) {
    checkSpelling(arcs, 'reverseCapacity', /^reverse/);
    this.engine = new Engine(new Residual(arcs));
    this.nodeCount = arcs.nodeCount;
    this.arcCount = arcs.from.length;
    this.allEdges = arcs.capacity === arcs.reverseCapacity;
  }

  /** Starts from the empty flow. The flows and cuts of earlier results can no longer be read. */
  solve(source: Terminals, sink: Terminals, options: FlowOptions = {}): FlowResult {
    const algorithm = algorithmIn(options);
    const terminals = distinctTerminals(source, sink, this.nodeCount);
    this.peak = 0;
    return this.finish(this.updated().start(...terminals, options.shouldStop), algorithm);
  }

  /**
   * Takes effect at the next solve. Without `reverseCapacity`, an edge, which has the same capacity both ways, stays
   * one, and any other arc keeps its reverse capacity.
   */
  setCapacity(arc: number, capacity: number, reverseCapacity?: number): void {
    checkArc(arc, this.arcCount);
    const { forward, backward } = this.changes.get(arc) ?? capacitiesOf(this.engine.graph, arc);
    const isEdge = forward === backward && (forward > 0 || (this.closedEdges.get(arc) ?? this.allEdges));
    reverseCapacity ??= isEdge ? capacity : backward;
    checkCapacity(capacity, arc);
    checkCapacity(reverseCapacity, arc);
    if (capacity + reverseCapacity === 0) this.closedEdges.set(arc, isEdge);
    this.changes.set(arc, { forward: capacity, backward: reverseCapacity });
  }

  /** Solves for the last terminals, going on from the last flow. The algorithm defaults to the last one asked for. */
  solveAgain(options: FlowOptions = {}): FlowResult {
    const { engine, lastRun } = this;
    if (!lastRun) throw new FlowError('invalid-terminals', 'Call solve before solveAgain');
    const algorithm = algorithmIn(options, this.lastAlgorithm);
    const { graph, sources, sinks } = lastRun;
    if (engine.latest === lastRun && lastRun.reusable && this.peak <= EXACT_LIMIT) {
      engine.settle(lastRun);
      // Resizing cannot be interrupted, since the flow is not feasible until it ends.
      const resizing = new Run(graph, sources, sinks);
      if (applyChanges(engine, resizing, this.changes)) {
        const run = (engine.latest = new Run(graph, sources, sinks, options.shouldStop));
        run.value = lastRun.value + resizing.value;
        this.peak += graph.integral ? 0 : run.value + resizing.rounded;
        run.spend(resizing.scanned);
        const result = this.finish(run, algorithm);
        if (graph.integral || run.stopped || MOST_ROUNDING * result.value >= this.peak) return result;
      }
    }
    return this.solve(sources, sinks, { ...options, algorithm });
  }

  /**
   * The engine, with all changes made.
   * @internal
   */
  updated(): Engine {
    const { engine, changes } = this;
    if (changes.size > 0 && !applyChanges(engine, engine.start([], []), changes)) {
      this.engine = new Engine(rebuilt(engine.graph, changes));
      changes.clear();
    }
    return this.engine;
  }

  private finish(run: Run, algorithm: FlowAlgorithm): FlowResult {
    this.lastRun = run;
    this.lastAlgorithm = algorithm;
    const result = maximize(this.engine, run, algorithm);
    this.peak = Math.max(this.peak, run.value);
    run.reusable = result.status !== 'unbounded';
    return result;
  }
}

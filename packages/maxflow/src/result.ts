import { checkArc } from './checks.js';
import type { Engine, FlowAlgorithm } from './engine.js';
import { FlowError } from './errors.js';
import { reach } from './reach.js';
import type { Run } from './run.js';

/** `interrupted`: the flow is feasible but may not be maximum. `unbounded`: infinite arcs join the terminals. */
export type FlowStatus = 'maximum' | 'interrupted' | 'unbounded';

export interface FlowStats {
  /** The algorithm that finished the solve. It is `auto` only if the flow is unbounded. */
  algorithm: FlowAlgorithm;
  /** The search space: how often an arc was looked at. */
  arcsScanned: number;
  /** Level graphs built, or global relabellings. */
  phases: number;
  /** Paths, tides or pushes. */
  augmentations: number;
}

/** The methods read the network, so they work only until it is solved again. What they return is yours to keep. */
export interface FlowResult {
  readonly status: FlowStatus;
  /** Infinity if unbounded. */
  readonly value: number;
  readonly stats: FlowStats;
  /** The flow on an arc; negative if it runs backwards. */
  arcFlow(arc: number): number;
  /** Arc → its flow. */
  arcFlows(): Float64Array;
  /** Node → 1 if it is on the source side of every minimum cut. */
  smallestSourceSide(): Uint8Array;
  /** Node → 1 if it is on the source side of some minimum cut. */
  largestSourceSide(): Uint8Array;
  /** The ids, ascending, of the arcs that leave a source side, or enter it and have a reverse capacity. */
  cutArcs(side?: 'smallest' | 'largest'): Int32Array;
}

export class ResidualResult implements FlowResult {
  readonly value: number;
  readonly stats: FlowStats;
  // Truly private, so that logging or serialising a result does not drag the network along.
  readonly #engine: Engine;
  readonly #run: Run;

  constructor(
    engine: Engine,
    run: Run,
    readonly status: FlowStatus,
    algorithm: FlowAlgorithm,
  ) {
    this.#engine = engine;
    this.#run = run;
    this.value = status === 'unbounded' ? Infinity : run.value;
    this.stats = { algorithm, arcsScanned: run.scanned, phases: run.rounds, augmentations: run.moves };
  }

  arcFlow(arc: number): number {
    const { graph } = this.withFlow();
    checkArc(arc, graph.slotOf.length);
    return graph.arcFlow(arc);
  }

  arcFlows(): Float64Array {
    const { graph } = this.withFlow();
    const flows = new Float64Array(graph.slotOf.length);
    for (let arc = 0; arc < flows.length; arc++) flows[arc] = graph.arcFlow(arc);
    return flows;
  }

  smallestSourceSide(): Uint8Array {
    const { graph, sources } = this.withCut();
    return reach(graph, sources, false);
  }

  largestSourceSide(): Uint8Array {
    const { graph, sinks } = this.withCut();
    const side = reach(graph, sinks, true);
    for (let v = 0; v < side.length; v++) side[v] ^= 1;
    return side;
  }

  cutArcs(side: 'smallest' | 'largest' = 'smallest'): Int32Array {
    const inside = side === 'largest' ? this.largestSourceSide() : this.smallestSourceSide();
    const { slotOf, head, twin, initial, backwardHalves } = this.#run.graph;
    const arcs: number[] = [];
    for (let arc = 0; arc < slotOf.length; arc++) {
      const slot = slotOf[arc];
      if (slot < 0 || inside[head[slot]] === inside[head[twin[slot]]]) continue;
      if (inside[head[slot]] === 0 || initial[twin[slot]] > 0 || (backwardHalves?.[arc] ?? -1) >= 0) arcs.push(arc);
    }
    return Int32Array.from(arcs);
  }

  private withCut(): Run {
    if (this.status !== 'maximum') {
      throw new FlowError('no-minimum-cut', `The flow is ${this.status}, so it has no cut`);
    }
    return this.withFlow();
  }

  private withFlow(): Run {
    const run = this.#run;
    if (this.status === 'unbounded') throw new FlowError('no-flow', 'An unbounded flow has no arc flows');
    if (this.#engine.latest !== run) {
      throw new FlowError('stale-result', 'Read flows and cuts before the next solve');
    }
    this.#engine.settle(run);
    return run;
  }
}

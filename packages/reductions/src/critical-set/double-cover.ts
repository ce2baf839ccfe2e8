import type { Graph } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { overRows } from '@anticlique/runtime/internal';

/**
 * A flow in the double cover of a graph: the source feeds each vertex's left copy up to its weight, each arc leads
 * from a left copy to a right one without limit, and each right copy drains up to its weight. Half of the largest
 * such flow is the dual optimum of the edge LP (Nemhauser and Trotter). The network is never built: the graph's own
 * lists serve for both sides, so the flow takes 24 bytes an edge.
 */
export class DoubleCoverFlow {
  /** Arc → what it carries, from the left copy of its tail to the right copy of its head. */
  readonly carried: Float64Array;
  /** Arc → the arc in the other direction. */
  readonly reverse: Int32Array;
  /** Vertex → what its left copy can still take from the source, and its right copy pass to the sink. */
  readonly supply: Float64Array;
  readonly demand: Float64Array;

  private constructor(readonly graph: Graph) {
    this.carried = new Float64Array(graph.targets.length);
    this.reverse = new Int32Array(graph.targets.length);
    this.supply = new Float64Array(graph.n);
    this.demand = new Float64Array(graph.n);
  }

  /** The empty flow. */
  static *start(graph: Graph): Task<DoubleCoverFlow> {
    const flow = new DoubleCoverFlow(graph);
    const { n, offsets, targets, weights } = graph;
    const { reverse, supply, demand } = flow;
    const seen = new Int32Array(n);
    const load = (from: number, to: number): void => {
      for (let v = from; v < to; v++) supply[v] = demand[v] = Math.max(weights[v], 0);
      // Lists are sorted, so the arcs into a vertex turn up in the order of its own list.
      for (let arc = offsets[from]; arc < offsets[to]; arc++)
        reverse[arc] = offsets[targets[arc]] + seen[targets[arc]]++;
    };
    yield* overRows({ n, offsets }, 1, load);
    return flow;
  }

  /** Sends up to `amount` more along an arc of v. */
  send(v: number, arc: number, amount: number): void {
    const u = this.graph.targets[arc];
    const sent = Math.min(amount, this.supply[v], this.demand[u]);
    this.carried[arc] += sent;
    this.supply[v] -= sent;
    this.demand[u] -= sent;
  }

  /** Sends what needs no rerouting. */
  sendingGreedily(): Task {
    const { supply } = this;
    const { n, offsets } = this.graph;
    const sendAll = (from: number, to: number): void => {
      for (let v = from; v < to; v++) {
        for (let arc = offsets[v]; arc < offsets[v + 1] && supply[v] > 0; arc++) this.send(v, arc, Infinity);
      }
    };
    return overRows({ n, offsets }, 1, sendAll);
  }
}

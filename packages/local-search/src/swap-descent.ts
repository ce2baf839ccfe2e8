import { type Graph, IntList, type Random } from '@anticlique/graph';
import type { Solution } from './solution.js';
import { STEP_WORK } from './stepped-search.js';
import { VertexQueue } from './vertex-queue.js';
import { SWAP_DESCENT } from './tuning.js';

/** A vertex's standing. An active one takes part in every move. */
export const ACTIVE = 0;
/** It enters the set only when it outweighs the neighbours that it evicts. */
export const CUT = 1;
/** It stays as it is, in the set or out. */
export const DECIDED = 2;

/**
 * Variable neighbourhood descent: all (ω,1) swaps that gain, then one (1,2) swap, and so on. It looks only at
 * vertices whose surroundings have changed. With equal weights an (ω,1) swap is the insertion of a free vertex.
 */
export class SwapDescent {
  /** Vertex → `ACTIVE`, `CUT` or `DECIDED`. */
  readonly standing: Uint8Array;
  /** A chosen vertex that no swap may evict, or -1. */
  pinned = -1;
  private readonly entering: VertexQueue;
  private readonly leaving: VertexQueue;
  /** The neighbours that only the vertex under review keeps out, ascending. */
  private readonly loose = new IntList();

  constructor(
    private readonly solution: Solution<Graph>,
    private readonly random: Random,
  ) {
    const { n } = solution.graph;
    this.standing = new Uint8Array(n);
    this.entering = new VertexQueue(n);
    this.leaving = new VertexQueue(n);
  }

  /** Queues the swaps that `v` may be part of. */
  wake(v: number): void {
    const { chosen, tallies } = this.solution;
    if (chosen[v]) this.leaving.push(v);
    else if (tallies.slack(v) > 0) this.entering.push(v);
    else if (tallies.count(v) === 1) this.leaving.push(tallies.mates(v));
  }

  wakeNeighbors(v: number): void {
    const { offsets, targets } = this.solution.graph;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) this.wake(targets[arc]);
    this.solution.work += offsets[v + 1] - offsets[v];
  }

  /** Queues the swaps that the changes from position `from` of the solution's log may have opened. */
  wakeChanged(from: number): void {
    const { log, logLength, chosen } = this.solution;
    for (let i = from; i < logLength; i++) {
      const v = log[i];
      this.wake(v);
      if (!chosen[v]) this.wakeNeighbors(v);
    }
  }

  /** Says whether it reached a local optimum. It pauses once the solution has a step's work to report. */
  run(): boolean {
    const { solution, entering, leaving, random } = this;
    while (entering.size + leaving.size > 0) {
      if ((solution.work += SWAP_DESCENT.visitWork) > STEP_WORK) return false;
      const length = solution.logLength;
      if (entering.size > 0) this.enter(entering.take(random.int(entering.size)));
      else this.leave(leaving.take(random.int(leaving.size)));
      this.wakeChanged(length);
    }
    return true;
  }

  private enter(v: number): void {
    const { solution, pinned } = this;
    const { graph, tallies } = solution;
    if (solution.chosen[v] || this.standing[v] === DECIDED) return;
    if (tallies.slack(v) <= 0) this.wake(v);
    else if (pinned < 0 || tallies.count(v) === 0 || !graph.hasEdge(v, pinned)) solution.force(v);
  }

  private leave(v: number): void {
    const { solution, loose, standing } = this;
    if (!solution.chosen[v] || v === this.pinned || standing[v] === DECIDED) return;
    const { tallies } = solution;
    const { offsets, targets, weights } = solution.graph;
    loose.clear();
    let heaviest = 0;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      const u = targets[arc];
      if (tallies.count(u) !== 1 || standing[u] !== ACTIVE) continue;
      loose.push(u);
      if (weights[u] > heaviest) heaviest = weights[u];
    }
    solution.work += offsets[v + 1] - offsets[v];
    const count = loose.length;
    if (count < 2) return;
    const shift = this.random.int(count);
    // The last vertex has been tried with all the others already.
    for (let i = 0; i < count - 1 && i < SWAP_DESCENT.maxFirstVertices; i++) {
      const first = loose.items[(i + shift) % count];
      const second = weights[first] + heaviest > weights[v] ? this.partner(first, weights[v] - weights[first]) : -1;
      if (second < 0) continue;
      solution.force(first);
      solution.flip(second);
      return;
    }
  }

  /** The heaviest loose vertex above `needed` that is not adjacent to `first`, or -1. It merges two sorted lists. */
  private partner(first: number, needed: number): number {
    const { items, length } = this.loose;
    const { offsets, targets, weights } = this.solution.graph;
    const end = offsets[first + 1];
    let arc = offsets[first];
    let best = -1;
    for (let i = 0; i < length; i++) {
      const u = items[i];
      if (u === first || weights[u] <= needed) continue;
      while (arc < end && targets[arc] < u) arc++;
      if (arc === end || targets[arc] !== u) needed = weights[(best = u)];
    }
    this.solution.work += length + arc - offsets[first];
    return best;
  }
}

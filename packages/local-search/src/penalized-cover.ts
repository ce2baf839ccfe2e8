import { type Graph, IntList } from '@anticlique/graph';
import type { Solution } from './solution.js';

const MAX_PENALTY = 2 ** 31 - 1;

/**
 * The vertices outside a `Solution`, seen as a vertex cover whose edges gain a penalty while they are uncovered.
 * Between `remove` and `repair` the solution is not independent, and must not be committed.
 */
export class PenalizedCover {
  /** Arc → what its edge costs beyond 1. */
  private readonly penalties: Int32Array;
  /** Vertex → the cost of its edges to vertices outside the cover. */
  private readonly costs: Float64Array;
  /** Vertex → when it last changed sides. */
  private readonly movedAt: Float64Array;
  /** The two arcs of each uncovered edge. */
  private readonly uncovered = new IntList();
  private readonly freed = new IntList();
  private clock = 0;

  constructor(private readonly solution: Solution<Graph>) {
    const { n, targets } = solution.graph;
    this.penalties = new Int32Array(targets.length);
    this.costs = new Float64Array(n);
    this.movedAt = new Float64Array(n);
  }

  /** For its weight, the cost that `v` would uncover by leaving the cover, or cover by joining it. */
  scoreOf(v: number): number {
    return this.costs[v] / this.solution.graph.weights[v];
  }

  /** Whether `u` has the higher score (the lower, if `sign` is -1), or the same and has stood still longer. */
  precedes(u: number, v: number, sign: number): boolean {
    const lead = sign * (this.scoreOf(u) - this.scoreOf(v));
    return lead > 0 || (lead === 0 && this.movedAt[u] < this.movedAt[v]);
  }

  /** Brings the score of `v` up to date after the solution was changed from outside. */
  recount(v: number): void {
    const { chosen, graph } = this.solution;
    const { offsets, targets } = graph;
    let cost = 0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) if (chosen[targets[arc]]) cost += 1 + this.penalties[arc];
    this.costs[v] = cost;
    this.solution.work += offsets[v + 1] - offsets[v];
  }

  remove(v: number): void {
    const { chosen, tallies, graph } = this.solution;
    for (let arc = graph.offsets[v], left = tallies.count(v); left > 0; arc++) {
      if (!chosen[graph.targets[arc]]) continue;
      left--;
      this.uncovered.push(arc);
      this.uncovered.push(this.arcBetween(graph.targets[arc], v));
    }
    this.flip(v);
  }

  /** Covers the uncovered edges greedily, raising the penalty of those that wait, then drops redundant vertices. */
  repair(): void {
    const { solution, uncovered, freed } = this;
    const { targets } = solution.graph;
    // Configuration checking: a vertex just removed may return only once something around it has changed.
    for (let round = 0; uncovered.length > 0; round++) {
      let best = -1;
      for (let i = 0; i < uncovered.length; i++) {
        const v = targets[uncovered.items[i]];
        const barred = round === 0 && i % 2 === 1;
        if (!barred && (best < 0 || this.precedes(v, best, 1))) best = v;
      }
      this.flip(best);
      this.penalizeUncovered(best);
    }
    while (freed.length > 0) {
      const v = freed.pop();
      if (solution.isFree(v)) this.flip(v);
    }
  }

  private penalizeUncovered(added: number): void {
    const { uncovered, penalties, costs } = this;
    const { items, length } = uncovered;
    const { targets } = this.solution.graph;
    uncovered.clear();
    for (let i = 0; i < length; i += 2) {
      if (targets[items[i]] === added || targets[items[i + 1]] === added) continue;
      for (let end = i; end < i + 2; end++) {
        const arc = items[end];
        uncovered.push(arc);
        if (penalties[arc] === MAX_PENALTY) continue;
        penalties[arc]++;
        costs[targets[arc]]++;
      }
    }
    this.solution.work += 4 * length;
  }

  private flip(v: number): void {
    const { solution, costs, penalties } = this;
    const { offsets, targets } = solution.graph;
    solution.flip(v);
    const sign = solution.chosen[v] ? 1 : -1;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      const u = targets[arc];
      if ((costs[u] += sign * (1 + penalties[arc])) === 0) this.freed.push(u);
    }
    if (costs[v] === 0) this.freed.push(v);
    this.movedAt[v] = ++this.clock;
    solution.work += offsets[v + 1] - offsets[v];
  }

  private arcBetween(from: number, to: number): number {
    const { offsets, targets } = this.solution.graph;
    let low = offsets[from];
    for (let high = offsets[from + 1] - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (targets[middle] < to) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

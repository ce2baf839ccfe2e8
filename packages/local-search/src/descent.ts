import { IntList, Marks, type Random } from '@anticlique/graph';
import type { Budget } from '@anticlique/runtime';
import { AlternatingPath } from './alternating-path.js';
import type { Solution } from './solution.js';
import { VertexQueue } from './vertex-queue.js';
import { DESCENT } from './tuning.js';

/** Improves a solution by (ω,1) insertions, (1,2) swaps and alternating paths, looking only where it has changed. */
export class Descent {
  /** A chosen vertex that no move may evict, or -1. */
  pinned = -1;
  private readonly queue: VertexQueue;
  private readonly paths: AlternatingPath;
  private readonly candidates = new IntList();
  private readonly adjacent: Marks;

  constructor(
    private readonly solution: Solution,
    random: Random,
  ) {
    this.queue = new VertexQueue(solution.graph.n, random);
    this.paths = new AlternatingPath(solution, random);
    this.adjacent = new Marks(solution.graph.n);
  }

  wake(v: number): void {
    this.queue.push(v);
  }

  /** Queues the vertices that the changes from position `from` of the solution's log may have given a move. */
  wakeChanged(from: number): void {
    const { solution, queue } = this;
    const { log, chosen, tightness, blocking, mates } = solution;
    const { offsets, targets, weights } = solution.graph;
    for (let i = from; i < log.length; i++) {
      const v = log.items[i];
      queue.push(v);
      if (chosen[v]) continue;
      for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
        const u = targets[arc];
        if (weights[u] > blocking[u]) queue.push(u);
        else if (tightness[u] === 1) queue.push(mates[u]);
      }
      solution.work += offsets[v + 1] - offsets[v];
    }
  }

  /** Says whether it emptied the queue. If the budget ran out first, the next call goes on. */
  run(budget: Budget): boolean {
    const { solution, queue } = this;
    const { log, chosen, blocking, graph } = solution;
    while (queue.size > 0) {
      const v = queue.pop();
      const { length } = log;
      if (chosen[v]) this.replace(v);
      else if (graph.weights[v] > blocking[v]) solution.force(v);
      if (this.pinned >= 0 && !chosen[this.pinned]) solution.rollback(length);
      this.wakeChanged(length);
      if (budget.spend(solution.takeWork() + DESCENT.visitWork)) break;
    }
    return queue.size === 0;
  }

  /** Tries to trade a chosen vertex for two neighbours, or for the start of a path. */
  private replace(v: number): void {
    if (v === this.pinned) return;
    const { solution, candidates } = this;
    const { offsets, targets, weights } = solution.graph;
    candidates.clear();
    let heaviest = -1;
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) {
      const u = targets[arc];
      if (solution.tightness[u] !== 1) continue;
      candidates.push(u);
      if (heaviest < 0 || weights[u] > weights[heaviest]) heaviest = u;
    }
    solution.work += offsets[v + 1] - offsets[v];
    if (heaviest >= 0 && !this.swapForTwo(v, weights[heaviest])) this.paths.improve(heaviest);
  }

  private swapForTwo(v: number, heaviestWeight: number): boolean {
    const { solution, candidates, adjacent } = this;
    const { offsets, targets, weights } = solution.graph;
    for (let i = 0; i + 1 < candidates.length; i++) {
      const first = candidates.items[i];
      const needed = weights[v] - weights[first];
      if (heaviestWeight <= needed) continue;
      adjacent.clear();
      for (let arc = offsets[first], end = offsets[first + 1]; arc < end; arc++) adjacent.add(targets[arc]);
      solution.work += offsets[first + 1] - offsets[first] + candidates.length - i;
      for (let j = i + 1; j < candidates.length; j++) {
        const second = candidates.items[j];
        if (weights[second] <= needed || adjacent.has(second)) continue;
        solution.force(first);
        solution.flip(second);
        return true;
      }
    }
    return false;
  }
}

import type { Float, Int } from '@anticlique/assembly';
import type { Adjacency, Solution } from '../solution.js';
import { VertexQueue } from '../vertex-queue.js';
import type { Dice } from './dice.js';
import { MAX_DEFICIT, MAX_INSERTIONS, VISIT_WORK } from './tuning.js';

const LAST_STAMP = 0x7fffffff;

/** Improves a solution by (ω,1) insertions, (1,2) swaps and alternating paths, looking only where it has changed. */
export class Descent {
  /** A chosen vertex that no move may evict, or -1. */
  pinned: Int = -1;
  readonly queue: VertexQueue;
  /** Vertex → the stamp of the last scan that covered it. */
  private readonly marks: Int32Array;
  private stamp: Int = 0;
  private readonly loose: Int32Array;
  private readonly path: Int32Array;

  constructor(
    private readonly solution: Solution<Adjacency>,
    private readonly dice: Dice,
  ) {
    const { n } = solution.graph;
    this.queue = new VertexQueue(n);
    this.marks = new Int32Array(n);
    this.loose = new Int32Array(n + 1);
    this.path = new Int32Array(MAX_INSERTIONS);
  }

  /** Whether the log has to be emptied. It has room for 2n entries and one more move, which evicts n at most. */
  get isLogFull(): boolean {
    return this.solution.logLength >> 1 > this.solution.graph.n;
  }

  clear(from: Int, to: Int): void {
    this.marks.fill(0, from, to);
    this.queue.waiting.fill(0, from, to);
  }

  /** Queues the vertices that the changes from position `from` of the log may have given a move. */
  wakeChanged(from: Int): void {
    const { solution, queue, loose } = this;
    const { log, logLength, chosen, tallies } = solution;
    const { offsets, targets } = solution.graph;
    for (let i = from; i < logLength; i++) {
      const v = log[i];
      queue.push(v);
      if (chosen[v]) continue;
      const end = offsets[v + 1];
      let count = 0;
      solution.work += end - offsets[v];
      for (let arc = offsets[v]; arc < end; arc++) {
        const u = targets[arc];
        loose[count] = u;
        count += +(tallies.slack(u) > 0) | +(tallies.count(u) === 1);
      }
      for (let j = 0; j < count; j++) {
        const u = loose[j];
        const mate = tallies.mates(u);
        queue.push(tallies.slack(u) > 0 ? u : mate);
      }
    }
  }

  /** Works on the queue, in random order, until it is empty, the work has reached `limit`, or the log is full. */
  run(limit: Int): void {
    const { solution, queue, dice, pinned } = this;
    const { chosen, tallies } = solution;
    while (queue.size > 0 && solution.work < limit) {
      const v = queue.take(dice.below(queue.size));
      const length = solution.logLength;
      solution.work += VISIT_WORK;
      if (chosen[v]) {
        if (v !== pinned) this.replace(v);
      } else if (tallies.slack(v) > 0) solution.force(v);
      if (solution.logLength === length) continue;
      if (pinned >= 0 && !chosen[pinned]) solution.rollback(length);
      else this.wakeChanged(length);
      if (this.isLogFull) return;
    }
  }

  /** Tries to trade a chosen vertex for two neighbours, or for the start of a path. */
  private replace(v: Int): void {
    const { loose } = this;
    const { weights } = this.solution.graph;
    const count = this.listLoose(v, 1);
    if (count === 0) return;
    let heaviest = loose[0];
    for (let i = 1; i < count; i++) if (weights[loose[i]] > weights[heaviest]) heaviest = loose[i];
    if (!this.swapForTwo(v, count, weights[heaviest])) this.extendPath(heaviest);
  }

  private swapForTwo(v: Int, count: Int, heaviestWeight: Float): boolean {
    const { solution, loose, marks } = this;
    const { weights } = solution.graph;
    for (let i = 0; i + 1 < count; i++) {
      const one = loose[i];
      const needed = weights[v] - weights[one];
      if (heaviestWeight <= needed) continue;
      const stamp = this.freshStamp();
      this.cover(one, stamp);
      solution.work += count - i;
      for (let j = i + 1; j < count; j++) {
        const other = loose[j];
        if (weights[other] <= needed || marks[other] === stamp) continue;
        solution.force(one);
        solution.flip(other);
        return true;
      }
    }
    return false;
  }

  /** Grows an alternating path greedily from a vertex with one chosen neighbour, and applies its best prefix if that gains. */
  private extendPath(start: Int): void {
    const { solution, path } = this;
    const { tallies } = solution;
    const stamp = this.freshStamp();
    let evicted = tallies.mates(start);
    let gain = tallies.slack(start);
    let bestGain: Float = 0;
    let bestLength = 0;
    path[0] = start;
    for (let length = 1; length < MAX_INSERTIONS;) {
      this.cover(path[length - 1], stamp);
      const next = this.bestStep(evicted, stamp);
      if (next < 0) break;
      path[length++] = next;
      const step = this.gainOf(next, evicted, stamp);
      const loss = solution.graph.weights[next] - step;
      gain += step;
      if (gain > bestGain) {
        bestGain = gain;
        bestLength = length;
      }
      if (loss === 0 || bestGain - gain > MAX_DEFICIT * loss) break;
      evicted = (tallies.mates(next) - evicted) | 0;
    }
    for (let i = 0; i < bestLength; i++) solution.force(path[i]);
  }

  /** @inline */
  private bestStep(evicted: Int, stamp: Int): Int {
    const { loose, marks, dice } = this;
    let best = -1;
    let bestRank: Float = -Infinity;
    for (let i = 0, count = this.listLoose(evicted, 2); i < count; i++) {
      const v = loose[i];
      if (marks[v] === stamp) continue;
      // Weights are integers, so the noise only breaks ties.
      const rank = this.gainOf(v, evicted, stamp) + dice.float();
      if (rank <= bestRank) continue;
      best = v;
      bestRank = rank;
    }
    return best;
  }

  /** The weight of `v` less what it evicts besides what the path already does. @inline */
  private gainOf(v: Int, evicted: Int, stamp: Int): Float {
    const { tallies } = this.solution;
    const { weights } = this.solution.graph;
    const isFree = tallies.count(v) === 1 || this.marks[(tallies.mates(v) - evicted) | 0] === stamp;
    return isFree ? weights[v] : tallies.slack(v) + weights[evicted];
  }

  /**
   * Lists in `loose` the neighbours of a chosen vertex that have at most `most` chosen ones, and returns their number.
   * @inline
   */
  private listLoose(v: Int, most: Int): Int {
    const { solution, loose } = this;
    const { tallies } = solution;
    const { offsets, targets } = solution.graph;
    const end = offsets[v + 1];
    let count = 0;
    solution.work += end - offsets[v];
    for (let arc = offsets[v]; arc < end; arc++) {
      const u = targets[arc];
      loose[count] = u;
      count += +(tallies.count(u) <= most);
    }
    return count;
  }

  /** Marks `v` and its neighbours. @inline */
  private cover(v: Int, stamp: Int): void {
    const { solution, marks } = this;
    const { offsets, targets } = solution.graph;
    const end = offsets[v + 1];
    marks[v] = stamp;
    solution.work += end - offsets[v];
    for (let arc = offsets[v]; arc < end; arc++) marks[targets[arc]] = stamp;
  }

  /** A stamp that no vertex has. @inline */
  private freshStamp(): Int {
    if (this.stamp === LAST_STAMP) {
      this.marks.fill(0, 0, this.solution.graph.n);
      this.stamp = 0;
    }
    return ++this.stamp;
  }
}

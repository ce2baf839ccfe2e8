import { IndexedHeap, toIndicator } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import type { Optimizer } from '../once/optimize.js';
import type { Answer, Run } from '../once/run.js';
import { Selection } from '../state/selection.js';

/**
 * Divides the sets of a subproblem by the first of `vertices` that they lack, or by the first that they have.
 * Part i of it is a subproblem in turn.
 */
interface Split {
  parent?: { split: Split; part: number };
  vertices: number[];
  by: 'lacking' | 'having';
  /** The first part that is still to be solved. */
  next: number;
  bound: number;
}

/**
 * Lists the maximal sets, the heavy ones first. A bundle counts as its leader.
 *
 * Method: Lawler's partition. Any other maximal set lacks a vertex of the one just found, and the first such vertex
 * names its part. If the best set of a part could take a vertex that the part excludes, a maximal set must hold one of
 * that vertex's rivals that the best lacks, and the first of those names its part.
 * Invariant: each maximal set has been listed or lies in exactly one open part, and `bound` holds for all open parts.
 * Cost: for each set listed, up to one call of the solver for each of its vertices.
 */
export class Enumeration {
  private readonly splits: Split[] = [];
  private readonly open = new IndexedHeap(16);
  private readonly selection: Selection;

  /** Starts after a first maximal set. */
  constructor(
    private readonly optimizer: Optimizer,
    { vertices, bound }: Answer,
  ) {
    this.selection = new Selection(optimizer.model);
    this.selection.commit();
    this.add({ vertices: vertices.filter((v) => this.isOpen(v)), by: 'lacking', next: 0, bound });
  }

  /** No set that is still to be listed weighs more; -Infinity if there is none. */
  get bound(): number {
    return this.open.size > 0 ? this.open.keyOf(this.open.top) : -Infinity;
  }

  /** Solves the most promising part, and returns its set if that is maximal. */
  *step(run: Run): Task<Answer | undefined> {
    const { selection } = this;
    const { graph } = selection;
    const split = this.splits[this.open.top];
    const parent = { split, part: split.next++ };
    if (split.next === split.vertices.length) this.open.pop();

    const excluded = this.decide(parent);
    const free = Array.from(graph.weights.keys()).filter(
      (v) => this.isOpen(v) && selection.isFree(v) && !excluded.has(v),
    );
    const isFree = toIndicator(graph.n, free);
    const freeRivalsOf = (v: number): number[] => {
      const rivals = new Set<number>();
      graph.forEachRival(v, (u) => rivals.add(graph.mates.leaderOf(u)));
      return [...rivals].filter((u) => isFree[u] && !selection.chosen[u]);
    };
    yield graph.n;
    // The commonest part without a maximal set: nothing can block the vertex that it has just excluded.
    const last = split.vertices[parent.part];
    if (split.by === 'lacking' && freeRivalsOf(last).length === 0) return undefined;

    const answer = yield* this.optimizer.optimize(run, { required: selection.changes(), forbidden: [...excluded] });
    const bound = Math.min(split.bound, answer.bound);
    selection.addInTurn(answer.vertices);
    const missing = [...excluded].find((v) => selection.isFree(v));
    if (missing === undefined) {
      this.add({ parent, vertices: free.filter((v) => selection.chosen[v]), by: 'lacking', next: 0, bound });
      return answer;
    }
    this.add({ parent, vertices: freeRivalsOf(missing), by: 'having', next: 0, bound });
    return undefined;
  }

  private isOpen(v: number): boolean {
    const { graph } = this.selection;
    return graph.mates.leaderOf(v) === v && graph.isOpen(v);
  }

  /** Chooses the vertices that a part includes, and returns those that it excludes. */
  private decide(place: Split['parent']): Set<number> {
    const excluded = new Set<number>();
    this.selection.rollback();
    for (let at = place; at; at = at.split.parent) {
      const { vertices, by } = at.split;
      for (let i = 0; i <= at.part; i++) {
        if ((i === at.part) === (by === 'having')) this.selection.flip(vertices[i]);
        else excluded.add(vertices[i]);
      }
    }
    return excluded;
  }

  private add(split: Split): void {
    if (split.vertices.length === 0) return;
    const index = this.splits.push(split) - 1;
    if ((index & (index - 1)) === 0) this.open.reserve(2 * index);
    this.open.set(index, split.bound);
  }
}

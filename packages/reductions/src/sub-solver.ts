import { IntList, type Marks } from '@anticlique/graph';
import type { RuleContext } from './rule.js';
import { announceChanges } from './shapes.js';
import { MAX_MEMBERS, SmallGraph } from './small-graph.js';
import { lowestBit } from './struction/plan.js';

const MAX_WORDS = MAX_MEMBERS >> 5;
/** Sets with more members than this are not searched for. */
const MAX_DEPTH = 64;

/** Branch-and-bound on the allowed members of a `SmallGraph`. It gives up after a fixed number of branches. */
export class SubSolver {
  readonly small: SmallGraph;
  /** The vertices of the set that `maximum` found. */
  readonly best = new IntList();
  /** Per depth: the members that may still join. Depth 0 is what the caller allows. */
  private readonly candidates = new Int32Array((MAX_DEPTH + 2) * MAX_WORDS);
  private readonly path = new Int32Array(MAX_DEPTH + 1);
  private readonly uncovered = new Int32Array(MAX_WORDS);
  private readonly joinable = new Int32Array(MAX_WORDS);
  private toBeat = 0;
  private firstOnly = false;
  private branchesLeft = 0;

  constructor(private readonly reducer: RuleContext) {
    this.small = reducer.tool(SmallGraph);
    announceChanges(this, 'toBeat');
  }

  allowAll(): void {
    this.small.fillAll(this.candidates);
  }

  allowAllBut(vertices: Marks): void {
    this.allowAll();
    for (let i = 0; i < this.small.size; i++) if (vertices.has(this.small.vertices[i])) this.forbid(i);
  }

  forbid(member: number): void {
    this.candidates[member >> 5] &= ~(1 << member);
  }

  forbidNeighborsOf(member: number): void {
    const { rows, words } = this.small;
    for (let word = 0; word < words; word++) this.candidates[word] &= ~rows[member * words + word];
  }

  /** False only if no independent set of the allowed members is heavier than `weight`. Uses up the allowance. */
  mayExceed(weight: number): boolean {
    this.toBeat = weight;
    this.firstOnly = true;
    this.branchesLeft = 100;
    return weight < 0 || !this.search(0, 0);
  }

  /** The weight of a heaviest independent set of the allowed members, or -1 on giving up. Uses up the allowance. */
  maximum(): number {
    this.toBeat = 0;
    this.firstOnly = false;
    this.branchesLeft = 4000;
    this.best.clear();
    return this.search(0, 0) ? this.toBeat : -1;
  }

  /** False when the search ends early. */
  private search(depth: number, weight: number): boolean {
    const { candidates, path, reducer } = this;
    const { rows, words, weights, vertices } = this.small;
    const here = depth * words;
    for (let word = 0; word < words; word++) {
      while (candidates[here + word] !== 0) {
        const i = (path[depth] = 32 * word + lowestBit(candidates[here + word]));
        reducer.work += 4 * words;
        if (weight + weights[i] > this.toBeat) {
          if (this.firstOnly) return false;
          this.toBeat = weight + weights[i];
          this.best.clear();
          for (let k = 0; k <= depth; k++) this.best.push(vertices[path[k]]);
        }
        if (!this.coverExceeds(here, this.toBeat - weight)) return true;
        if (this.branchesLeft-- === 0 || depth === MAX_DEPTH) return false;
        candidates[here + word] &= ~(1 << i);
        for (let k = 0; k < words; k++) candidates[here + words + k] = candidates[here + k] & ~rows[i * words + k];
        if (!this.search(depth + 1, weight + weights[i])) return false;
      }
    }
    return true;
  }

  /** Whether a greedy clique cover of the candidates, each clique at its heaviest member, is above `limit`. */
  private coverExceeds(here: number, limit: number): boolean {
    const { uncovered, joinable, reducer } = this;
    const { rows, words, weights } = this.small;
    for (let word = 0; word < words; word++) uncovered[word] = this.candidates[here + word];
    for (let first = 0; first < words; first++) {
      while (uncovered[first] !== 0) {
        limit -= weights[32 * first + lowestBit(uncovered[first])];
        if (limit < 0) return true;
        for (let word = first; word < words; word++) joinable[word] = uncovered[word];
        for (let word = first; word < words; word++) {
          while (joinable[word] !== 0) {
            const i = 32 * word + lowestBit(joinable[word]);
            uncovered[word] &= ~(1 << i);
            for (let k = word; k < words; k++) joinable[k] &= rows[i * words + k];
            reducer.work += words;
          }
        }
      }
    }
    return false;
  }
}

import { grown } from '@anticlique/graph';
import { dwarfs } from './neighborhoods.js';
import type { RuleContext } from './rule.js';
import { announceChanges } from './shapes.js';

export const MAX_MEMBERS = 512;

/** A few vertices as a bit matrix. Members are numbered by falling weight, and sets of them are `words` words long. */
export class SmallGraph {
  size = 0;
  words = 0;
  /** Member → its vertex, and its weight. */
  readonly vertices = new Int32Array(MAX_MEMBERS);
  readonly weights = new Float64Array(MAX_MEMBERS);
  /** Member → the set of its neighbours. */
  rows = new Int32Array(64);
  /** Vertex → its member + 1 while loading, else 0. */
  private slots = new Int32Array(0);

  constructor(private readonly reducer: RuleContext) {
    announceChanges(this);
  }

  loadNeighbors(v: number): void {
    const { start, degree, targets } = this.reducer.graph;
    this.load(targets, start[v], degree[v]);
  }

  /** Loads up to `MAX_MEMBERS` distinct vertices. */
  load(source: Int32Array, from: number, size: number): void {
    const { reducer, vertices } = this;
    const { graph } = reducer;
    const { start, degree, targets } = graph;
    const words = (this.words = (size + 31) >> 5);
    this.size = size;
    this.sortByWeight(source, from);
    if (this.slots.length < graph.size) this.slots = new Int32Array(graph.capacity);
    if (this.rows.length < size * words) this.rows = grown(this.rows, 2 * size * words);
    const { slots, rows } = this;
    for (let i = 0; i < size * words; i++) rows[i] = 0;
    for (let i = 0; i < size; i++) slots[vertices[i]] = i + 1;
    let work = 4 * size;
    for (let i = 0; i < size; i++) {
      const u = vertices[i];
      const row = i * words;
      if (dwarfs(graph, u, size)) {
        for (let j = 0; j < size; j++) if (j !== i && graph.hasEdge(u, vertices[j])) rows[row + (j >> 5)] |= 1 << j;
        work += 16 * size;
        continue;
      }
      for (let arc = start[u], end = arc + degree[u]; arc < end; arc++) {
        const j = slots[targets[arc]] - 1;
        if (j >= 0) rows[row + (j >> 5)] |= 1 << j;
      }
      work += degree[u];
    }
    for (let i = 0; i < size; i++) slots[vertices[i]] = 0;
    reducer.work += work;
  }

  /** Writes the set of all members at the start of `set`. */
  fillAll(set: Int32Array): void {
    for (let word = 0; word < this.words; word++) set[word] = -1;
    if (this.size & 31) set[this.words - 1] = -1 >>> -this.size;
  }

  private sortByWeight(source: Int32Array, from: number): void {
    const { vertices, weights, size } = this;
    const all = this.reducer.graph.weights;
    for (let i = 0; i < size; i++) {
      const v = source[from + i];
      const weight = all[v];
      let j = i;
      for (; j > 0 && weights[j - 1] < weight; j--) {
        weights[j] = weights[j - 1];
        vertices[j] = vertices[j - 1];
      }
      weights[j] = weight;
      vertices[j] = v;
    }
    this.reducer.work += (size * size) >> 3;
  }
}

import { grown } from '@anticlique/graph';

/**
 * A part of a larger problem in compressed rows, rewritten for each neighbourhood so that nothing is allocated.
 * Add all vertices, then list the neighbours of each in turn. Whatever is chosen in it fits the rest of the problem.
 */
export class Subproblem {
  n = 0;
  arcs = 0;
  /** Whether they are equal before their bonuses. */
  hasEqualWeights = true;
  private lastWeight = 0;
  /** Vertex → its number in the larger problem. */
  origins: Int32Array = new Int32Array(64);
  /** Vertex → its weight, 0 or more. */
  weights: Float64Array = new Float64Array(64);
  /** Vertex → 1 if it is in the independent set. */
  chosen: Uint8Array = new Uint8Array(64);
  /** Vertex → where its neighbours start in `targets`. */
  offsets: Int32Array = new Int32Array(65);
  targets: Int32Array = new Int32Array(256);

  clear(): void {
    this.n = 0;
    this.arcs = 0;
  }

  addVertex(origin: number, weight: number, bonus: number, chosen: number): void {
    const v = this.n++;
    if (v === this.origins.length) {
      this.origins = grown(this.origins, 2 * v);
      this.weights = grown(this.weights, 2 * v);
      this.chosen = grown(this.chosen, 2 * v);
      this.offsets = grown(this.offsets, 2 * v + 1);
    }
    this.origins[v] = origin;
    this.weights[v] = weight + bonus;
    this.hasEqualWeights = v === 0 || (this.hasEqualWeights && weight === this.lastWeight);
    this.lastWeight = weight;
    this.chosen[v] = chosen;
  }

  /** Returns `targets`, with room for the neighbours of one more vertex from index `arcs`. */
  openRow(): Int32Array {
    if (this.arcs + this.n > this.targets.length) this.targets = grown(this.targets, 2 * (this.arcs + this.n));
    return this.targets;
  }

  closeRow(v: number, end: number): void {
    this.offsets[v + 1] = this.arcs = end;
  }
}

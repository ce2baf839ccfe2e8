import type { Graph } from '@anticlique/graph';

/** The bits of a word, and so the most vertices that `WordSearch` takes. */
export const WORD = 32;

/**
 * Maximum weight independent set of up to 32 vertices, with a vertex set in one word.
 *
 * Method: take each vertex that outweighs its neighbours, split into components, and branch on the largest degree.
 * It is exact wherever the sums of the weights are.
 * Cost: exponential, but typically a few hundred nodes; the recursion is at most 32 deep.
 */
export class WordSearch {
  work = 0;
  /** Vertex → the set of its neighbours. */
  private readonly adjacent = new Int32Array(WORD);
  private readonly weights = new Float64Array(WORD);
  /** The set behind the weight that `best` returned last. */
  private found = 0;

  /** Writes a heaviest set of the vertices with positive `weights` into `set`. */
  solve(
    { n, offsets, targets }: Pick<Graph, 'n' | 'offsets' | 'targets'>,
    weights: Float64Array,
    set: Uint8Array,
  ): void {
    for (let v = 0; v < n; v++) {
      let around = 0;
      for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) around |= 1 << targets[arc];
      this.adjacent[v] = around;
    }
    const found = this.search(n, weights, -1);
    this.work += offsets[n];
    for (let v = 0; v < n; v++) set[v] = (found >>> v) & 1;
  }

  /** The same with sets as words: each vertex's neighbours, the vertices to choose among, and the result. */
  heaviest(adjacent: Int32Array, weights: ArrayLike<number>, among: number): number {
    this.adjacent.set(adjacent);
    return this.search(adjacent.length, weights, among);
  }

  private search(n: number, weights: ArrayLike<number>, among: number): number {
    let open = 0;
    for (let v = 0; v < n; v++) {
      this.weights[v] = weights[v];
      if (weights[v] > 0) open |= 1 << v;
    }
    this.work = n;
    this.best(open & among);
    return this.found;
  }

  private best(open: number): number {
    const { adjacent, weights } = this;
    let taken = 0;
    let weight = 0;
    let pivot = -1;
    let pivotDegree = 0;
    for (let rest = open; rest !== 0;) {
      const v = lowest(rest);
      rest &= rest - 1;
      let degree = 0;
      let around = 0;
      for (let others = adjacent[v] & open; others !== 0; others &= others - 1, degree++) {
        around += weights[lowest(others)];
      }
      this.work += degree + 1;
      if (weights[v] >= around) {
        taken |= 1 << v;
        weight += weights[v];
        rest = open &= ~(adjacent[v] | (1 << v));
        pivotDegree = 0;
      } else if (degree > pivotDegree) {
        pivot = v;
        pivotDegree = degree;
      }
    }
    if (open === 0) {
      this.found = taken;
      return weight;
    }

    const component = this.componentOf(pivot, open);
    if (component !== open) {
      weight += this.best(open & ~component);
      taken |= this.found;
    }
    const others = component & ~(1 << pivot);
    const withPivot = weights[pivot] + this.best(others & ~adjacent[pivot]);
    const setWithPivot = this.found | (1 << pivot);
    const without = this.best(others);
    this.found = taken | (withPivot >= without ? setWithPivot : this.found);
    return weight + Math.max(withPivot, without);
  }

  private componentOf(v: number, open: number): number {
    let reached = 1 << v;
    for (let scanned = 0; reached !== scanned && reached !== open;) {
      const u = lowest(reached & ~scanned);
      scanned |= 1 << u;
      reached |= this.adjacent[u] & open;
    }
    return reached;
  }
}

function lowest(set: number): number {
  return 31 - Math.clz32(set & -set);
}

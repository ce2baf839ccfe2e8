// Problem: clique inequalities that the vectors violate: signed sums of 3, 5 or 7 of them that are shorter than 1.
// Method: for triangles, the best third vertex of every pair. For larger ones, a local search that exchanges one
// vertex at a time, from inequalities in use (BiqBin anneals instead).
// Cost: n^3 / 3 for the triangles, and some n × size^2 for each local search.
import type { Random } from '@anticlique/graph';
import type { Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';
import { TUNING } from '../tuning.js';
import type { Inequalities } from './inequalities.js';
import type { Workspace } from './workspace.js';

const cliques = TUNING.branching.cliques;
const leastViolation = TUNING.branching.leastViolation;
/** Violations of triangles, which are at most 1/2, are ranked by their roots in this many classes. */
const CLASSES = 256;

export class Separator {
  /** The violated triangles, as three literals and the next of their class. */
  private readonly found: Int32Array;
  private foundCount = 0;
  private readonly firstOfClass = new Int32Array(CLASSES);
  private readonly clique = new Int32Array(cliques[cliques.length - 1].size);

  constructor(
    private readonly space: Workspace,
    most: number,
    private readonly random: Random,
  ) {
    this.found = new Int32Array(4 * most * most);
  }

  /** Adds violated inequalities of every size. */
  *separate(): Task {
    const { arithmetic, floats, products, families, n, width } = this.space;
    arithmetic.mirror(products, width);
    for (let v = n; v < width; v++) for (let u = 0; u < n; u++) floats[products + u * width + v] = 0;
    this.foundCount = 0;
    this.firstOfClass.fill(-1);
    yield* inSteps(n, (n * (n + 100)) / 40, (first, end) => this.findTriangles(first, end));
    this.addTriangles(cliques[0].tried * n);
    for (let kind = 1; kind < families.length && families[kind].size <= n; kind++) {
      yield* inSteps(cliques[kind].tried * n, (families[kind].size * (n + 200)) / 10, (first, end) => {
        for (let trial = first; trial < end; trial++) this.searchClique(families[kind], families[kind - (trial & 1)]);
      });
    }
  }

  private findTriangles(first: number, end: number): void {
    const { found, firstOfClass } = this;
    const { arithmetic, floats, products, n, width } = this.space;
    for (let u = first; u < end; u++) {
      const uRow = products + u * width;
      for (let v = u + 1; v < n - 1; v++) {
        const vRow = products + v * width;
        for (let opposite = 0, sign = 1; opposite < 2; opposite++, sign = -1) {
          const w = arithmetic.farthest(uRow, sign, vRow, (v + 1) & ~3, width);
          const toPair = floats[uRow + w] + sign * floats[vRow + w];
          const violation = Math.abs(toPair) - sign * floats[uRow + v] - 1;
          if (!(violation > leastViolation)) continue;
          const grade = Math.min(Math.floor(CLASSES * Math.sqrt(2 * violation)), CLASSES - 1);
          const at = 4 * this.foundCount++;
          found[at] = 2 * u;
          found[at + 1] = 2 * v + opposite;
          found[at + 2] = 2 * w + +(toPair > 0);
          found[at + 3] = firstOfClass[grade];
          firstOfClass[grade] = at;
        }
      }
    }
  }

  private addTriangles(wanted: number): void {
    const { found, clique } = this;
    for (let grade = CLASSES - 1; grade >= 0; grade--) {
      for (let at = this.firstOfClass[grade]; at >= 0 && wanted > 0; at = found[at + 3]) {
        for (let p = 0; p < 3; p++) clique[p] = found[at + p];
        if (this.space.families[0].add(clique, 0)) wanted--;
      }
    }
  }

  /** Starts from an inequality of `source`, with its last two places, or one if there are no more, filled at random. */
  private searchClique(family: Inequalities, source: Inequalities): void {
    const { clique, random } = this;
    const { arithmetic, floats, products, row, n, width } = this.space;
    const { size } = family;
    if (source.count === 0) return;
    const first = source.size * random.int(source.count);
    const turn = random.int(source.size);
    for (let p = 0; p < size; p++) {
      clique[p] =
        p < source.size && p < size - 1 ? source.literals[first + ((p + turn) % source.size)] : random.int(2 * n);
    }
    // The row holds each vertex's product with the signed sum of the clique.
    const span = 16 * Math.ceil(width / 16);
    floats.fill(0, row, row + span);
    for (let p = 0; p < size; p++)
      arithmetic.addScaled(row, row, signOf(clique[p]), products + (clique[p] >> 1) * width, span);
    for (
      let p = size - 2, unchanged = 0, tries = 0;
      unchanged < size && tries < 3 * size;
      p = (p + size - 1) % size, tries++
    ) {
      const old = clique[p];
      const oldRow = products + (old >> 1) * width;
      const v = arithmetic.farthest(row, -signOf(old), oldRow, 0, width);
      const product = floats[row + v] - signOf(old) * floats[oldRow + v];
      unchanged++;
      if (v >= n || -Math.abs(product) >= signOf(old) * floats[row + (old >> 1)] - 1 - leastViolation) continue;
      let isMember = false;
      for (let q = 0; q < size; q++) isMember ||= clique[q] >> 1 === v;
      if (isMember) continue;
      clique[p] = 2 * v + +(product > 0);
      arithmetic.addScaled(row, row, -signOf(old), oldRow, span);
      arithmetic.addScaled(row, row, signOf(clique[p]), products + v * width, span);
      unchanged = 1;
    }
    let squaredLength = 0;
    for (let p = 0; p < size; p++) squaredLength += signOf(clique[p]) * floats[row + (clique[p] >> 1)];
    if ((1 - squaredLength) / 2 > leastViolation) family.add(clique, 0);
  }
}

function signOf(literal: number): number {
  return 1 - 2 * (literal & 1);
}

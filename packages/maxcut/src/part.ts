import { Incumbent, type Task } from '@anticlique/runtime';
import { overRows } from '@anticlique/runtime/internal';
import type { CutGraph } from './cut-graph.js';
import { mergeCuts } from './heuristic/merge.js';

/** What another thread needs to work on the same part. */
export type SharedPart = Pick<Part, 'graph' | 'magnitude' | 'step' | 'slack'> & { buffer: ArrayBufferLike };

/** One connected piece of the kernel, with the best cut and bound known for it. */
export class Part {
  /** A gap up to this counts as closed. */
  slack = 0;

  private constructor(
    readonly graph: CutGraph,
    /** The sum of the magnitudes of the edge weights. */
    readonly magnitude: number,
    /** The weight of every cut is a multiple of this. */
    readonly step: number,
    private incumbent: Incumbent,
  ) {}

  /** Starts with each vertex on its better side against the earlier ones. Breadth first, that solves bipartite graphs. */
  static *of(graph: CutGraph): Task<Part> {
    const sides = new Uint8Array(graph.n);
    const totals = { weight: 0, signed: 0, magnitude: 0, step: 0 };
    yield* overRows(graph, 2, (first, end) => placeGreedily(graph, sides, totals, first, end));
    const part = new Part(graph, totals.magnitude, totals.step || 1, new Incumbent(graph.n));
    part.incumbent.offer(sides, totals.weight);
    part.tighten((totals.signed + totals.magnitude) / 2);
    yield 500;
    return part;
  }

  static join({ graph, magnitude, step, slack, buffer }: SharedPart): Part {
    return Object.assign(new Part(graph, magnitude, step, new Incumbent(buffer)), { slack });
  }

  /** Moves the cut and the bound to shared memory. */
  share(): SharedPart {
    const { graph, magnitude, step, slack, incumbent } = this;
    this.incumbent = new Incumbent(graph.n, { shared: true });
    this.incumbent.offer(incumbent.view, incumbent.weight);
    this.incumbent.tighten(incumbent.bound);
    return { graph, magnitude, step, slack, buffer: this.incumbent.buffer };
  }

  get weight(): number {
    return this.incumbent.weight;
  }

  get bound(): number {
    return this.incumbent.bound;
  }

  get edgeCount(): number {
    return this.graph.targets.length / 2;
  }

  get closed(): boolean {
    return this.prunes(this.bound);
  }

  /** The least bound that leaves room for a cut of interest. */
  get cutoff(): number {
    return this.roundDown(this.weight + this.slack) + this.step;
  }

  /** A copy of the best cut. */
  sides(): Uint8Array {
    return this.incumbent.best();
  }

  /** Whether cuts under this bound are of no interest. */
  prunes(bound: number): boolean {
    return bound < this.cutoff;
  }

  /** Takes what is better in another cut. The merge works on a copy, and is repeated if the best cut rose meanwhile. */
  *offer(other: Uint8Array): Task {
    for (let merged = false; !merged;) {
      const { weight } = this;
      const sides = this.sides();
      const gain = yield* mergeCuts(this.graph, sides, other);
      this.incumbent.improve((best, now) => {
        if (!(merged = now === weight)) return now;
        best.set(sides);
        return weight + gain;
      });
    }
  }

  /** Records that no cut better than the present one weighs more than `bound`. */
  tighten(bound: number): void {
    this.incumbent.tighten(Math.max(this.roundDown(bound), this.weight));
  }

  private roundDown(bound: number): number {
    return Math.floor(bound / this.step) * this.step;
  }
}

type Totals = Record<'weight' | 'signed' | 'magnitude' | 'step', number>;

function placeGreedily(graph: CutGraph, sides: Uint8Array, totals: Totals, first: number, end: number): void {
  const { offsets, targets, weights } = graph;
  let { weight, signed, magnitude, step } = totals;
  for (let v = first; v < end; v++) {
    let around = 0;
    let toEarlier = 0;
    let cutOnZero = 0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) {
      around += weights[arc];
      if (targets[arc] > v) continue;
      toEarlier += weights[arc];
      cutOnZero += weights[arc] * sides[targets[arc]];
      magnitude += Math.abs(weights[arc]);
      if (step !== 1) step = gcd(2 * weights[arc], step);
    }
    // A cut weighs the sum of `around` over one side, less twice the edges within that side.
    if (step !== 1) step = gcd(around, step);
    sides[v] = toEarlier - cutOnZero > cutOnZero ? 1 : 0;
    weight += Math.max(cutOnZero, toEarlier - cutOnZero);
    signed += toEarlier;
  }
  Object.assign(totals, { weight, signed, magnitude, step });
}

function gcd(a: number, b: number): number {
  while (b !== 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return Math.abs(a);
}

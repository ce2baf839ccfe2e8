import {
  type Graph,
  inducedSubgraph,
  integerWeights,
  IntList,
  makeMaximal,
  type Problem,
  weightOf,
} from '@anticlique/graph';

/** Where fractional weights had to be rounded, `optimal` means within this share of the optimum. */
const TOLERANCE = 1e-9;

/**
 * The user's problem as the engines need it: a maximisation over positive integer weights. It translates sets and
 * figures between the two.
 */
export class Instance {
  /** The vertices that are worth choosing and not yet decided, with scaled weights. */
  readonly graph: Graph;
  /** Engine vertex → input vertex; absent where they are the same. */
  private readonly vertices?: Int32Array;
  /** Input vertices that are chosen whatever the engines find. */
  private readonly settled: Uint8Array;
  /** The user's weight when the engines choose nothing, and the sign with which their weight adds to it. */
  private readonly base: number;
  private readonly sign: number;
  private readonly scale: number;
  /** The most that rounding has added to any engine set, in the user's units. */
  private readonly rounding: number = 0;

  constructor(
    private readonly input: Graph,
    private readonly problem: Problem,
    private readonly forbidden: Uint8Array,
  ) {
    let weights = usableWeights(input, forbidden);
    let scaled = integerWeights(weights);
    this.settled = new Uint8Array(input.n);
    if (!scaled.exact && problem !== 'clique') {
      weights = settleGiants(input, weights, this.settled);
      scaled = integerWeights(weights);
    }
    this.scale = scaled.scale;
    if (!scaled.exact) {
      for (let v = 0; v < input.n; v++) this.rounding += scaled.weights[v] / this.scale - weights[v];
    }
    this.sign = problem === 'vertex-cover' ? -1 : 1;
    this.base = weightOf(input, this.sign > 0 ? this.settled : this.settled.map((member) => 1 - member));

    if (weights === input.weights && this.scale === 1 && scaled.exact) {
      this.graph = input;
    } else {
      const kept = new IntList();
      for (let v = 0; v < input.n; v++) if (weights[v] > 0) kept.push(v);
      this.vertices = kept.view();
      this.graph = inducedSubgraph(input, this.vertices, { shared: true });
      for (let v = 0; v < kept.length; v++) this.graph.weights[v] = scaled.weights[kept.items[v]];
    }
  }

  /** Of `graph`. */
  get totalWeight(): number {
    const { n, weights } = this.graph;
    let total = 0;
    for (let v = 0; v < n; v++) total += weights[v];
    return total;
  }

  /** From a solution of the user's problem to a set of the engines. */
  toEngine(solution: Uint8Array): Uint8Array {
    if (!this.vertices && this.sign > 0) return solution;
    const set = new Uint8Array(this.graph.n);
    const flip = this.sign > 0 ? 0 : 1;
    for (let v = 0; v < set.length; v++) set[v] = solution[this.vertices ? this.vertices[v] : v] ^ flip;
    return set;
  }

  /** From a set of the engines to a solution. An independent set is filled up, with weightless vertices too. */
  toSolution(set: Uint8Array): Uint8Array {
    const { input, vertices, forbidden } = this;
    const solution = (vertices ? this.settled : set).slice();
    if (vertices) for (let v = 0; v < set.length; v++) solution[vertices[v]] = set[v];
    if (this.problem === 'clique') return solution;
    const allowed = forbidden.includes(1) ? [...forbidden.keys()].filter((v) => !forbidden[v]) : undefined;
    makeMaximal(input, solution, allowed);
    return this.sign > 0 ? solution : solution.map((member) => 1 - member);
  }

  /** An engine's weight and bound in the user's terms, each on the safe side of any rounding. */
  figures(weight: number, bound: number): { weight: number; bound: number } {
    const { base, sign, scale, rounding } = this;
    return {
      weight: this.tidy(base + sign * Math.max(weight / scale - rounding, 0)),
      bound: this.tidy(base + (sign * bound) / scale),
    };
  }

  /** The final figures for a solution, given the engines' bound. */
  verdict(solution: Uint8Array, bound: number): { weight: number; bound: number; optimal: boolean } {
    const { graph, input, vertices, scale } = this;
    const set = this.toEngine(solution);
    const shortfall = bound - weightOf(graph, set);
    if (shortfall < 0) throw new Error('Internal error: a solution beats the proven bound. Please report this graph.');
    let gap = shortfall / scale;
    if (this.rounding > 0 && vertices) {
      for (let v = 0; v < set.length; v++) if (set[v]) gap += graph.weights[v] / scale - input.weights[vertices[v]];
    }
    const weight = this.tidy(weightOf(input, solution));
    // Sums of integers differ by at least 1, so for them nothing short of a true proof counts.
    const negligible = (): boolean =>
      input.weights.every(Number.isInteger) ? gap < 1 : gap <= TOLERANCE * Math.abs(weight);
    const optimal = shortfall === 0 && (gap === 0 || negligible());
    return { weight, bound: this.tidy(weight + this.sign * gap), optimal };
  }

  /** Drops the noise that summing decimals in binary leaves. */
  private tidy(figure: number): number {
    if (this.rounding > 0 || this.scale <= 1) return figure;
    const rounded = Math.round(figure * this.scale) / this.scale;
    return Math.abs(rounded - figure) <= 1e-12 * Math.abs(figure) ? rounded : figure;
  }
}

/** The weights with 0 for vertices that cannot help; the graph's own array if there are none. */
function usableWeights({ n, weights }: Graph, forbidden: Uint8Array): Float64Array {
  let magnitude = 0;
  let usable = 0;
  for (let v = 0; v < n; v++) {
    magnitude += Math.abs(weights[v]);
    if (weights[v] > 0 && !forbidden[v]) usable++;
  }
  if (!Number.isFinite(magnitude)) throw new RangeError('The weights must have a finite sum');
  return usable === n ? weights : weights.map((weight, v) => (weight > 0 && !forbidden[v] ? weight : 0));
}

/**
 * Chooses each vertex that outweighs its neighbours twice over, and returns the weights of the undecided rest.
 * A few giant weights, as people use to force a choice, would otherwise make the others round away.
 */
function settleGiants({ n, offsets, targets }: Graph, weights: Float64Array, settled: Uint8Array): Float64Array {
  const rest = weights.slice();
  for (let v = 0; v < n; v++) {
    let around = 0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) around += rest[targets[arc]];
    if (rest[v] <= 2 * around) continue;
    settled[v] = 1;
    rest[v] = 0;
    for (let arc = offsets[v]; arc < offsets[v + 1]; arc++) rest[targets[arc]] = 0;
  }
  return rest;
}

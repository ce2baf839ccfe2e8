import { checkSolution, type Graph, inducedSubgraph, IntList, type Problem, weightOf } from '@anticlique/graph';
import { lostInSum, scaleWeights, type Scaling, sumChosen, type Verdict, weighChosen } from '@anticlique/runtime';
import { type Decisions, FORBIDDEN, REQUIRED, settleGiants } from './decisions.js';

/**
 * The user's problem as the engines need it: a maximisation over positive integer weights. It translates sets and
 * figures between the two. A cover is the complement of the engines' set, and is scaled as the maximisation of its
 * negated weight, so that rounding errs on the safe side there too.
 */
export class Instance {
  /** The vertices that are worth choosing and not yet decided, with scaled weights. */
  readonly graph: Graph;
  /** Of `graph`. */
  readonly totalWeight: number;
  /** Engine vertex → input vertex; absent where they are the same. */
  private readonly vertices?: Int32Array;
  /** Input vertex → its weight times `sign` while it is undecided, else 0. */
  private readonly open?: Float64Array;
  private readonly scaling: Scaling;
  private readonly sign: number;
  /** What the decided vertices add to every solution, times `sign`. */
  private readonly base: number = 0;
  /** The most that rounding has added to any solution. */
  private readonly rounding: number = 0;

  constructor(
    private readonly input: Graph,
    private readonly problem: Problem,
    private decisions: Decisions,
  ) {
    const sign = (this.sign = problem === 'vertex-cover' ? -1 : 1);
    const total = decisions ? undefined : plainTotal(input.weights);
    if (total !== undefined) {
      this.graph = input;
      this.totalWeight = total;
      this.scaling = scaleWeights(Float64Array.of(sign * total)).scaling;
      return;
    }
    const openWeights = (): Float64Array =>
      input.weights.map((weight, v) => (weight > 0 && !this.decisions?.[v] ? sign * weight : 0));
    if (!Number.isFinite(input.weights.reduce((sum, weight) => sum + Math.abs(weight), 0))) {
      throw new RangeError('The weights must have a finite sum');
    }
    let scaled = scaleWeights((this.open = openWeights()));
    if (!scaled.scaling.exact && problem !== 'clique') {
      this.decisions = settleGiants(input, decisions);
      scaled = scaleWeights((this.open = openWeights()));
    }
    const { open } = this;
    const { scaling, integers } = scaled;
    this.scaling = scaling;
    const kept = new IntList();
    const fixed = new Uint8Array(input.n);
    for (let v = 0; v < input.n; v++) {
      if (integers[v] !== 0) kept.push(v);
      if (open[v] === 0) fixed[v] = Number((this.decisions?.[v] === REQUIRED) === sign > 0);
      else if (!scaling.exact) this.rounding += scaling.restore(integers[v]) - open[v];
    }
    this.base = sign * sumChosen(input.weights, fixed);
    const vertices = (this.vertices = kept.view());
    this.graph = inducedSubgraph(input, vertices, { shared: true });
    this.totalWeight = 0;
    for (let v = 0; v < vertices.length; v++) this.totalWeight += this.graph.weights[v] = sign * integers[vertices[v]];
  }

  /** From a solution of the user's problem to a set of the engines. */
  toEngine(solution: Uint8Array): Uint8Array {
    if (!this.vertices && this.sign > 0) return solution;
    const set = new Uint8Array(this.graph.n);
    const flip = this.sign > 0 ? 0 : 1;
    for (let v = 0; v < set.length; v++) set[v] = solution[this.vertices ? this.vertices[v] : v] ^ flip;
    return set;
  }

  /** The members of an input's clique that are engine vertices. */
  toEngineGroups(groups: Int32Array[]): Int32Array[] {
    if (!this.vertices || groups.length === 0) return groups;
    const placeOf = new Int32Array(this.input.n).fill(-1);
    this.vertices.forEach((v, place) => (placeOf[v] = place));
    return groups.map((group) => group.map((v) => placeOf[v]).filter((place) => place >= 0));
  }

  /** From a set of the engines to a checked solution. An independent set is filled up, with weightless vertices too. */
  toSolution(set: Uint8Array): Uint8Array {
    const { input, vertices, decisions, problem } = this;
    let solution = vertices ? new Uint8Array(input.n) : set.slice();
    if (decisions) for (let v = 0; v < input.n; v++) solution[v] = Number(decisions[v] === REQUIRED);
    if (vertices) for (let v = 0; v < set.length; v++) solution[vertices[v]] = set[v];
    if (problem !== 'clique') fillUp(input, solution, decisions);
    if (this.sign < 0) solution = solution.map((member) => 1 - member);
    const { violation } = checkSolution(input, solution, problem, 'ignore');
    if (!violation) return solution;
    throw new Error(
      `Internal error: vertices ${violation.join(' and ')} break the ${problem}. Please report this graph.`,
    );
  }

  /** An engine's weight and bound in the user's terms, each on the safe side of any rounding. */
  figures(weight: number, bound: number): { weight: number; bound: number } {
    const { scaling, base, shift } = this;
    const [least, most] = [scaling.restore(weight + shift) - this.rounding, scaling.restore(bound + shift)];
    return {
      weight: this.tidy(base + least - lostInSum(base, least)),
      bound: this.tidy(base + most + lostInSum(base, most)),
    };
  }

  /** A difference of two of the engines' weights. Where weights fall into tiers it is only a guide. */
  inOwnUnits(amount: number): number {
    return Math.abs(this.scaling.restore(amount));
  }

  /** The final figures for a solution, given the engines' bound. */
  verdict(solution: Uint8Array, bound: number): Verdict {
    const { graph, open = graph.weights, shift, base } = this;
    const scaled = weightOf(graph, this.toEngine(solution)) + shift;
    const verdict = this.scaling.verdict({
      scaled,
      bound: bound + shift,
      base,
      weight: () => sumChosen(open, solution),
      total: () => this.sign * weighChosen(this.input.weights, solution),
    });
    return { weight: this.tidy(verdict.weight), bound: this.tidy(verdict.bound), optimal: verdict.optimal };
  }

  /** The scaled objective of the empty set. */
  private get shift(): number {
    return this.sign > 0 ? 0 : -this.totalWeight;
  }

  /** Restores the sign, and drops the noise that adding two decimals in binary leaves. */
  private tidy(figure: number): number {
    const short = this.base === 0 || Number.isInteger(figure) ? figure : Number(figure.toPrecision(15));
    return this.sign * (Math.abs(short - figure) <= 2 * Number.EPSILON * Math.abs(figure) ? short : figure) + 0;
  }
}

/** The sum, if the weights are positive integers that add exactly. */
function plainTotal(weights: Float64Array): number | undefined {
  let total = 0;
  for (let v = 0; v < weights.length; v++) {
    const weight = weights[v];
    if (!(weight > 0) || Math.floor(weight) !== weight) return undefined;
    total += weight;
  }
  return total <= Number.MAX_SAFE_INTEGER ? total : undefined;
}

function fillUp({ n, offsets, targets, weights }: Graph, set: Uint8Array, decisions: Decisions): void {
  const blocked = set.slice();
  const block = (v: number): void => {
    for (let arc = offsets[v], end = offsets[v + 1]; arc < end; arc++) blocked[targets[arc]] = 1;
  };
  for (let v = 0; v < n; v++) if (set[v]) block(v);
  for (let v = blocked.indexOf(0); v >= 0; v = blocked.indexOf(0, v + 1)) {
    if (weights[v] < 0 || decisions?.[v] === FORBIDDEN) continue;
    set[v] = 1;
    block(v);
  }
}

import { drive, refuseUnknownOptions } from '@anticlique/runtime';
import { EXACT_TOTAL } from './cut-graph.js';
import { checkSides, type MaxCutInput, type PackedEdges, packEdges } from './edge-list.js';
import { budgetFor, LIMIT_NAMES, type Limits, reserveClosing } from './limits.js';
import { type MaxCutRule, readRules, reduce, type RuleCounts } from './reduce/driver.js';
import { expandWeights } from './reduce/gadgets.js';
import { compose } from './reduce/reduction.js';
import { Terms } from './terms.js';

export interface MaxCutReductionOptions extends Limits {
  /** Default: all. */
  rules?: readonly MaxCutRule[];
  /** Expands the kernel's weights, which must be whole, into paths of edges of weight 1. */
  unweighted?: boolean;
}

export interface MaxCutReduction {
  kernel: PackedEdges;
  /** The maximum cut of the input weighs this much more than that of the kernel. */
  offset: number;
  /** No cut of the input weighs more. */
  bound: number;
  /** Rule → how often it fired. */
  fired: RuleCounts;
  /** False if a limit ended the reduction. A complete one gives the same kernel every time. */
  complete: boolean;
  /** Weights that had to be rounded. */
  warnings: string[];
  /** Turns any cut of the kernel into a cut of the input that weighs at least `offset` more. */
  lift(sides: ArrayLike<number>): Uint8Array;
}

/** Applies the rules until none fits or a limit is reached. */
export async function reduceMaxCut(input: MaxCutInput, options: MaxCutReductionOptions = {}): Promise<MaxCutReduction> {
  const { unweighted = false } = options;
  const wanted = readRules(options.rules);
  const warnings: string[] = [];
  refuseUnknownOptions(options, [...LIMIT_NAMES, 'rules', 'unweighted']);
  const budget = budgetFor(options);
  const edges = packEdges(input);
  const terms = new Terms(edges.weights);
  // The kernel is in the caller's units, so it needs one scale for all weights.
  const { scaling, integers } = await drive(terms.scale({ limit: EXACT_TOTAL, compress: false, clamp: true }));
  const { scale, exact } = scaling;
  if (unweighted && !(scale === 1 && exact)) {
    throw new RangeError('An unweighted kernel needs whole weights whose magnitudes total at most 2^52');
  }
  if (!exact) warnings.push(`the kernel's weights are rounded up to multiples of ${1 / scale}`);
  reserveClosing(budget, 0, edges.n + integers.length);
  // Halves have no unweighted form.
  const rules = unweighted ? wanted.filter((rule) => rule !== 'degree-three') : wanted;
  const fired: RuleCounts = {};
  let cutShort = false;
  const stopped = (): boolean => (cutShort ||= budget.exhausted);
  const weighted = await drive(reduce({ ...edges, weights: integers }, { rules, fired, stopped }), budget);
  let positive = 0;
  for (let i = 0; i < weighted.kernel.weights.length; i++) positive += Math.max(weighted.kernel.weights[i], 0);
  const { kernel, offset, lift } = unweighted ? compose(weighted, expandWeights(weighted.kernel)) : weighted;
  if (scale !== 1) for (let i = 0; i < kernel.weights.length; i++) kernel.weights[i] /= scale;
  const { n } = kernel;
  return {
    kernel,
    offset: offset / scale,
    bound: scaling.restore(weighted.offset + positive),
    fired,
    complete: !cutShort,
    warnings,
    lift(sides) {
      checkSides(sides, n);
      return lift(Uint8Array.from(sides));
    },
  };
}

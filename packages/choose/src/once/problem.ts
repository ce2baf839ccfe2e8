import { type Scaling, scaleWeights, sumChosen, weighChosen } from '@anticlique/runtime';
import { checkAmount } from '@anticlique/runtime/internal';
import { checkMagnitude, type NumberedModel, readModel } from '../model/read-model.js';
import type { Choosable, Id, Model } from '../model/types.js';
import { Selection } from '../state/selection.js';

export interface Choice<Item> {
  /** The caller's own items, in the model's order. */
  chosen: Item[];
  weight: number;
  /** Proven: no choice weighs more, once charged `changeCost` for each drop beyond those of this one. */
  bound: number;
  /** True only if it is proved that no choice is better than this one. */
  optimal: boolean;
  /** Things that did not affect the result's validity, such as a worker that failed. */
  warnings: string[];
}

export interface Continuity {
  /** The ids of an earlier choice, to start from. Those that the model no longer has are passed over. */
  previous?: Iterable<Id>;
  /** The weight that dropping one of `previous` must gain. Default: 0. */
  changeCost?: number;
}

/** The total of weights that are rounded anyway. It leaves packing's flows the room that they need. */
const ROUNDED_TOTAL = 2 ** 49;

/** A model with integer weights, in which keeping a previous item earns the change cost; and the way back. */
export class Problem<Item extends Choosable> {
  readonly model: NumberedModel<Item>;
  readonly previous: number[];
  /** Each item's weight, or 0 if it cannot be chosen; then the change cost, once for each of `rewarded`. */
  private readonly terms: Float64Array;
  private readonly rewarded: number[];
  private readonly scaling: Scaling;

  constructor(given: Model<Item>, { previous, changeCost = 0 }: Continuity) {
    checkAmount('changeCost', changeCost);
    const model = readModel(given);
    const { weights, mates } = model;
    const n = weights.length;
    this.previous = model.catalog.recall(previous ?? []);
    const required = new Set(model.required.map((v) => mates.leaderOf(v)));
    const isOut = new Uint8Array(n);
    for (let v = 0; v < n; v++) if (weights[v] < 0 && !mates.find(v) && !required.has(v)) isOut[v] = 1;
    for (const v of model.forbidden) isOut[v] = 1;
    for (const bundle of mates.all()) {
      const isUnwanted = mates.weigh(bundle[0], weights) < 0 && !required.has(bundle[0]);
      if (isUnwanted || bundle.some((v) => isOut[v])) for (const v of bundle) isOut[v] = 1;
    }
    this.rewarded = changeCost > 0 ? this.previous.filter((v) => !isOut[v]) : [];
    checkMagnitude(model.magnitude + changeCost * this.rewarded.length);

    // The weight of an item that is out anyway must not coarsen the scale of the others.
    const terms = (this.terms = new Float64Array(n + this.rewarded.length).fill(changeCost, n));
    const forbidden = model.forbidden.slice();
    for (let v = 0; v < n; v++) {
      if (!isOut[v]) terms[v] = weights[v];
      else if (weights[v] < 0 && !required.has(mates.leaderOf(v))) forbidden.push(v);
    }
    let scaled = scaleWeights(terms);
    if (!scaled.scaling.exact) {
      if (required.size > 0) {
        const selection = new Selection(model);
        for (let v = 0; v < n; v++) if (!selection.chosen[v] && !selection.isFree(v)) terms[v] = 0;
      }
      scaled = scaleWeights(terms);
      if (!scaled.scaling.exact && !terms.every(Number.isInteger))
        scaled = scaleWeights(terms, { limit: ROUNDED_TOTAL });
    }
    this.scaling = scaled.scaling;
    const integers = this.rewarded.length > 0 ? scaled.integers.slice(0, n) : scaled.integers;
    this.rewarded.forEach((v, i) => (integers[v] += scaled.integers[n + i]));
    this.model = { ...model, weights: integers, forbidden };
  }

  /** For progress reports: figures of the integers in the caller's terms. */
  figures(weight: number, bound: number, vertices: () => number[]): { weight: number; bound: number } {
    const { scaling } = this;
    if (scaling.exact && this.rewarded.length === 0)
      return { weight: scaling.restore(weight), bound: scaling.restore(bound) };
    const choice = this.choiceOf(vertices(), bound);
    return { weight: choice.weight, bound: choice.bound };
  }

  choiceOf(vertices: number[], bound: number, warnings: Iterable<string> = []): Choice<Item> {
    const { terms, rewarded } = this;
    const { weights: integers, catalog } = this.model;
    const counts = new Uint8Array(terms.length);
    let scaled = 0;
    for (const v of vertices) {
      counts[v] = 1;
      scaled += integers[v];
    }
    rewarded.forEach((v, i) => (counts[integers.length + i] = counts[v]));
    const verdict = this.scaling.verdict({ scaled, bound, weight: () => sumChosen(terms, counts) });
    if (rewarded.length > 0) {
      const gap = verdict.bound - verdict.weight;
      verdict.weight = weighChosen(terms, counts.fill(0, integers.length));
      verdict.bound = verdict.weight + gap;
    }
    return { chosen: vertices.map((v) => catalog.items[v]), ...verdict, warnings: [...warnings] };
  }
}

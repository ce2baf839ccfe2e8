import { IntList, toVertices } from '@anticlique/graph';
import { type Scaling, scaleWeights, sumChosen, type Task, type Verdict } from '@anticlique/runtime';
import { OverfullError } from './overfull-error.js';
import { type Problem, sizeOf, type Subproblem } from './problem.js';
import { checkIndices, type PackingModel, readModel } from './read-model.js';
import { Room } from './room.js';
import { Thinner } from './thinner.js';
import { withoutTwins } from './twins.js';

/** The total of weights that are rounded anyway. It leaves a flow's potentials the room that they need. */
const ROUNDED_TOTAL = 2 ** 49;

/** A model as the problem of the items that are still to be decided, with integer weights; and the way back. */
export class Instance {
  problem!: Subproblem;
  /** The caller's weights, and 0 for items that cannot be chosen. */
  private readonly weights: Float64Array;
  private readonly scaling: Scaling;
  /** Holds the required items. */
  private readonly room: Room;
  private readonly base: number;
  /** The items that are neither required nor ruled out. */
  private readonly open = new IntList();

  static *of(model: PackingModel, initial: ArrayLike<number>): Task<Instance> {
    const whole = yield* readModel(model);
    yield sizeOf(whole);
    const instance = new Instance(whole, model);
    yield 2 * sizeOf(whole);
    const gainful = instance.open.view().filter((item) => whole.weights[item] > 0);
    checkIndices('initial', initial, whole.n);
    instance.problem = new Thinner(instance.room).subproblem(withoutTwins(whole, gainful, initial));
    yield 4 * sizeOf(whole);
    return instance;
  }

  private constructor(whole: Problem, { required = [], forbidden = [] }: PackingModel) {
    const { n } = whole;
    checkIndices('required', required, n);
    checkIndices('forbidden', forbidden, n);
    const isForbidden = new Uint8Array(n);
    for (let i = 0; i < forbidden.length; i++) isForbidden[forbidden[i]] = 1;
    const room = (this.room = new Room(whole));
    for (let i = 0; i < required.length; i++) {
      const item = required[i];
      if (isForbidden[item]) throw new OverfullError(-1, [item]);
      if (room.fits(item)) room.add(item);
      else if (!room.chosen[item]) throw overfullError(room, item);
    }
    // The weight of an item that is out anyway must not coarsen the scale of the others.
    const weights = (this.weights = whole.weights.slice());
    for (let item = 0; item < n; item++) {
      if (!isForbidden[item] && weights[item] >= 0 && room.fits(item)) this.open.push(item);
      else if (!room.chosen[item]) weights[item] = 0;
    }
    let scaled = scaleWeights(weights);
    if (!scaled.scaling.exact && !weights.every(Number.isInteger))
      scaled = scaleWeights(weights, { limit: ROUNDED_TOTAL });
    this.scaling = scaled.scaling;
    whole.weights.set(scaled.integers);
    this.base = sumChosen(whole.weights, room.chosen);
  }

  /** Those of the model's items that are in `problem`, by their numbers there. */
  toProblem(items: ArrayLike<number>): Int32Array {
    const { n } = this.room.problem;
    if (items.length === 0) return new Int32Array(0);
    const places = new Int32Array(n).fill(-1);
    this.problem.origins.forEach((item, place) => (places[item] = place));
    return Int32Array.from(items, (item) => places[item]).filter((place) => place >= 0);
  }

  /** For progress reports: a choice and a bound of `problem` in the model's terms. */
  figures(chosen: Uint8Array, weight: number, bound: number): { weight: number; bound: number } {
    const { base, scaling } = this;
    if (scaling.exact) return { weight: scaling.restore(base + weight), bound: scaling.restore(base + bound) };
    const verdict = this.answer(chosen, bound);
    return { weight: verdict.weight, bound: verdict.bound };
  }

  /** Checks a choice of `problem` on the model itself, and fills it up with whatever else fits. */
  answer(choice: Uint8Array, bound: number): Verdict & { chosen: number[] } {
    const { origins } = this.problem;
    const whole = this.room.problem;
    const room = new Room(whole).fill(toVertices(this.room.chosen));
    for (let item = 0; item < choice.length; item++) {
      if (!choice[item]) continue;
      if (!room.fits(origins[item]))
        throw new Error('Internal error: a choice does not fit. Please report this model.');
      room.add(origins[item]);
    }
    const { chosen } = room.fill(this.open.view());
    const verdict = this.scaling.verdict({
      scaled: room.weight,
      bound: this.base + bound,
      weight: () => sumChosen(this.weights, chosen),
    });
    return { chosen: toVertices(chosen), ...verdict };
  }
}

/** For a required item that does not fit beside those before it. */
function overfullError(room: Room, item: number): OverfullError {
  const { firstUse, from, to, resourceOf, firstRival, rivals } = room.problem;
  const rival = rivals.subarray(firstRival[item], firstRival[item + 1]).find((other) => room.chosen[other] > 0);
  if (rival !== undefined) return new OverfullError(-1, [Math.min(item, rival), Math.max(item, rival)]);
  room.add(item);
  let row = 0;
  while (room.leftOf(row) >= 0) row++;
  const takesRow = (other: number): boolean =>
    from
      .subarray(firstUse[other], firstUse[other + 1])
      .some((first, i) => first <= row && row < to[firstUse[other] + i]);
  return new OverfullError(resourceOf[row], toVertices(room.chosen).filter(takesRow));
}

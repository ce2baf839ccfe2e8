import { profileWeights, scaleWeights, Scaling, type ScalingOptions, type Task } from '@anticlique/runtime';
import { inSteps } from '@anticlique/runtime/internal';

/** The weights of an objective, of which each answer selects some. */
export class Terms {
  /** No selection weighs more. */
  readonly bound: number;
  private readonly magnitude: number;
  private readonly isWhole: boolean;

  constructor(readonly weights: Float64Array) {
    let signed = 0;
    let magnitude = 0;
    let isWhole = true;
    for (let i = 0; i < weights.length; i++) {
      signed += weights[i];
      magnitude += Math.abs(weights[i]);
      isWhole &&= Number.isInteger(weights[i]);
    }
    if (magnitude > Number.MAX_VALUE / 2) throw new RangeError('The weights are too large to add up; scale them down');
    this.magnitude = magnitude;
    this.isWhole = isWhole;
    this.bound =
      isWhole && magnitude <= 2 ** 52
        ? (signed + magnitude) / 2
        : sumPositive(weights) * (1 + weights.length * 2 ** -52);
  }

  /**
   * The weights as integers. With `clamp`, which needs an answer that selects nothing, a negative weight that outweighs
   * all positive ones is raised to one that still does: no best answer selects it, and it leaves its bits to the rest.
   */
  *scale({
    clamp,
    ...options
  }: ScalingOptions & { limit: number; clamp: boolean }): Task<{ scaling: Scaling; integers: Float64Array }> {
    let { weights } = this;
    if (this.isWhole && this.magnitude <= options.limit) return scaleWeights(weights, options);
    let scaling = yield* planScaling(weights, options);
    const floor = -(2 ** Math.ceil(Math.log2(this.bound) + 1));
    if (clamp && !scaling.exact && floor < 0 && this.magnitude > -floor) {
      const clamped = (weights = weights.slice());
      yield* inSteps(clamped.length, 1, (first, end) => {
        for (let i = first; i < end; i++) clamped[i] = Math.max(clamped[i], floor);
      });
      scaling = yield* planScaling(clamped, options);
    }
    const integers = new Float64Array(weights.length);
    yield* inSteps(weights.length, 2, (first, end) => integers.set(scaling.apply(weights.subarray(first, end)), first));
    return { scaling, integers };
  }
}

function* planScaling(weights: Float64Array, options: ScalingOptions): Task<Scaling> {
  const profiles: ReturnType<typeof profileWeights>[] = [];
  yield* inSteps(weights.length, 4, (first, end) => profiles.push(profileWeights(weights.subarray(first, end))));
  return new Scaling(profiles.flat(), options);
}

function sumPositive(weights: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += (weights[i] + Math.abs(weights[i])) / 2;
  return sum;
}

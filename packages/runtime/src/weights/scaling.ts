import { refuseUnknownOptions } from '../options.js';
import { profileWeights, timesTenTo, type WeightGroup } from './profile.js';
import { planTiers, type Tier, valueOf } from './tiers.js';

/** Where weights had to be rounded, `optimal` means that the bound is within this share of the answer. */
const TOLERANCE = 1e-9;

export interface ScalingOptions {
  /** The most that the magnitudes of the integers may total. Default: 2^53 - 1, up to which doubles add exactly. */
  limit?: number;
  /** False keeps the integers proportional to the weights, at one `scale`. Default: true. */
  compress?: boolean;
}

export interface Verdict {
  weight: number;
  /** No answer weighs more. */
  bound: number;
  optimal: boolean;
}

/**
 * How the weights of a maximisation become integers that engines add exactly, and how their totals are read back.
 * To minimise, negate the weights. Weights that do not fit are rounded up, so a bound on the integers is a true one.
 */
export class Scaling {
  /** Whether nothing is rounded. A short decimal such as 0.1 counts as what it reads, not as the nearest double. */
  readonly exact: boolean;
  /** The factor from weights to integers; NaN where gaps are compressed. */
  readonly scale: number;
  private readonly tiers: Tier[];
  /** Whether every weight is an integer that its double tells from the next. */
  private readonly isWhole: boolean;

  /** For weights that lie in several arrays, give all their profiles joined. Else `scaleWeights` is simpler. */
  constructor(
    profile: readonly WeightGroup[],
    { limit = Number.MAX_SAFE_INTEGER, compress = true }: ScalingOptions = {},
  ) {
    const tiers = (this.tiers = planTiers(profile, limit, compress));
    const { size, exponent } = tiers[0].unit;
    this.scale = tiers.length === 1 ? timesTenTo(1, -exponent) / size : NaN;
    this.exact = tiers.every(
      ({ rounded, unit }, i) =>
        !rounded && valueOf(1, unit) >= this.extreme(i + 1, 'most') - this.extreme(i + 1, 'fewest'),
    );
    this.isWhole = profile.every(({ divisor, least }) => divisor > 0 && Number.isInteger(divisor) && least < 2 ** 53);
  }

  /** The integers for some of the profiled weights. A positive one gets at least 1; a negative one may get 0. */
  apply(weights: Float64Array): Float64Array {
    const { tiers } = this;
    const integers = new Float64Array(weights.length);
    for (let i = 0; i < weights.length; i++) {
      const weight = weights[i];
      if (weight === 0) continue;
      let t = 0;
      while (Math.abs(weight) < tiers[t].least) t++;
      const { unit, rounded, radix } = tiers[t];
      const units = timesTenTo(weight, -unit.exponent) / unit.size;
      integers[i] = radix * (rounded ? Math.ceil(units) || Number(weight > 0) : Math.round(units));
    }
    return integers;
  }

  /** The most that an answer can weigh if its integers total `total` or less. Where `exact`, what that one weighs. */
  restore(total: number): number {
    return Number.isFinite(total) ? this.restoreFrom(0, Math.floor(total)) : total;
  }

  /**
   * The one rule for `optimal`. `scaled` is the answer's total in integers and `bound` a proven limit on that; `weight`
   * is the answer's own weight, which is needed only where the scaling is not exact. `base` adds to all answers, and
   * `total` weighs the answer with it in one sum, for where the two cancel. Exact or whole weights must meet the bound;
   * others must come within one part in 10^9 of the answer.
   */
  verdict(answer: {
    scaled: number;
    bound: number;
    weight: () => number;
    base?: number;
    total?: () => number;
  }): Verdict {
    const { scaled, bound, base = 0 } = answer;
    if (!(scaled <= bound)) {
      throw new Error(`Internal error: an answer of ${scaled} beats the proven bound of ${bound}. Please report this.`);
    }
    const limit = this.restore(bound);
    const own = this.exact ? this.restore(scaled) : answer.weight();
    const weight = answer.total && lostInSum(base, own) > 0 ? answer.total() : base + own;
    const lost = lostInSum(base, limit);
    if (this.exact) {
      const optimal = bound < scaled + 1;
      return { weight, bound: optimal ? weight : Math.max(base + limit + lost, weight), optimal };
    }
    // The integers were compared above, so a negative gap is only the noise of summing `own`.
    const gap = Math.max(limit - own, 0) + lost;
    // Past 2^53 the difference of the two doubles can hide a gap of 1.
    const optimal = this.isWhole ? gap < 1 && Math.abs(limit) < 2 ** 53 : gap <= TOLERANCE * Math.abs(weight);
    return { weight, bound: weight + gap, optimal };
  }

  private restoreFrom(t: number, total: number): number {
    const { unit, radix, fewest, most } = this.tiers[t];
    if (t === this.tiers.length - 1) return valueOf(Math.min(total, most), unit) + 0;
    const floor = this.tiers.slice(t + 1).reduce((sum, tier) => sum + tier.fewest * tier.radix, 0);
    const above = total - floor;
    const digit = Math.min((above - (((above % radix) + radix) % radix)) / radix, most);
    const level = valueOf(digit, unit) + this.restoreFrom(t + 1, total - digit * radix);
    // Only where a tier was rounded can one unit less, with all the lighter weights, weigh more.
    return this.exact || digit <= fewest
      ? level
      : Math.max(level, valueOf(digit - 1, unit) + this.extreme(t + 1, 'most'));
  }

  /** The most or the least that the tiers from `first` on can weigh together. */
  private extreme(first: number, end: 'most' | 'fewest'): number {
    return this.tiers.slice(first).reduce((sum, tier) => sum + valueOf(tier[end], tier.unit), 0);
  }
}

/** How far the sum of two rounded totals may be off because they cancel; 0 if no more than any sum of doubles. */
export function lostInSum(a: number, b: number): number {
  const size = Math.abs(a);
  return 2 * Math.abs(a + b) >= size || (Number.isSafeInteger(a) && Number.isSafeInteger(b))
    ? 0
    : 4 * Number.EPSILON * size;
}

/** The scaling for these weights, and their integers: the given array itself if nothing has to change. */
export function scaleWeights(
  weights: Float64Array,
  options: ScalingOptions = {},
): { scaling: Scaling; integers: Float64Array } {
  refuseUnknownOptions(options, ['limit', 'compress']);
  const { limit = Number.MAX_SAFE_INTEGER } = options;
  let positive = 0;
  let negative = 0;
  let i = 0;
  for (; i < weights.length && Number.isInteger(weights[i]); i++) {
    if (weights[i] > 0) positive += weights[i];
    else negative -= weights[i];
  }
  if (i === weights.length && positive + negative <= limit) {
    const whole = { count: i, least: 1, positive, negative, divisor: 1, digits: 1, exponent: 0 };
    return { scaling: new Scaling([whole], { limit: Infinity }), integers: weights };
  }
  const scaling = new Scaling(profileWeights(weights), options);
  return { scaling, integers: scaling.apply(weights) };
}

/** The sum of the weights whose byte in `chosen` is not 0, with the error of one rounding (Neumaier's summation). */
export function sumChosen(weights: Float64Array, chosen: Uint8Array): number {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < weights.length; i++) {
    if (chosen[i] === 0) continue;
    const next = sum + weights[i];
    lost += Math.abs(sum) >= Math.abs(weights[i]) ? sum - next + weights[i] : weights[i] - next + sum;
    sum = next;
  }
  return sum + lost;
}

/** The same in a few passes more, but exact wherever a scaling is: short decimals add as they read. */
export function weighChosen(weights: Float64Array, chosen: Uint8Array): number {
  const { scaling, integers } = scaleWeights(weights.map((weight, i) => (chosen[i] === 0 ? 0 : weight)));
  return scaling.exact ? scaling.restore(sumChosen(integers, chosen)) : sumChosen(weights, chosen);
}

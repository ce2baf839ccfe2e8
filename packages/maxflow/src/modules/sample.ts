import { type Float, type Int, toFloat, toInt } from '@anticlique/assembly';

export const SAMPLE_SIZE = 128;

/** Estimates quantiles from up to SAMPLE_SIZE values, which it keeps sorted. */
export class Sample {
  size: Int = 0;
  private readonly values: Float64Array = new Float64Array(SAMPLE_SIZE);

  add(value: Float): void {
    const { values } = this;
    let at = this.size++;
    for (; at > 0 && values[at - 1] > value; at--) values[at] = values[at - 1];
    values[at] = value;
  }

  /** Infinity if the share is 1 or more, or there are no values. */
  quantile(share: Float): Float {
    return share >= 1 || this.size === 0 ? Infinity : this.values[toInt(share * toFloat(this.size))];
  }
}

/** The `i`th of SAMPLE_SIZE positions below `count`. The golden ratio spreads them without a period. */
export function samplePosition(i: Int, count: Int): Int {
  const turns = toFloat(i) * 0.6180339887498949;
  return toInt((turns - Math.floor(turns)) * toFloat(count));
}

const LARGEST_SCALE = 1e9;

/** The least power of ten that makes all these numbers whole, or Infinity if 10^9 does not. */
export function decimalScale(lists: ArrayLike<number>[]): number {
  let scale = 1;
  for (const values of lists) {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (Math.floor(value) === value) continue;
      while (Math.round(value * scale) / scale !== value) if ((scale *= 10) > LARGEST_SCALE) return Infinity;
    }
  }
  return scale;
}

/** A copy, multiplied and rounded. */
export function scaled(values: ArrayLike<number>, scale: number): Float64Array {
  const copy = new Float64Array(values);
  for (let i = 0; i < copy.length; i++) copy[i] = Math.round(copy[i] * scale);
  return copy;
}

/** The same, but each takes over the error of the last, so that the errors do not add up. Zeros stay. */
export function scaledToSum(values: ArrayLike<number>, scale: number): Float64Array {
  let error = 0;
  return Float64Array.from(values, (value) => {
    if (value === 0) return 0;
    const whole = Math.round(value * scale + error);
    error += value * scale - whole;
    return whole;
  });
}

// What the source of a module imports. In WebAssembly, ../numbers.ts takes its place.

/** A whole number that fits in 32 bits, also on the way to a result. */
export type Int = number;
export type Float = number;

/** Rounds towards 0. The value must fit in 32 bits. */
export function toInt(value: Float): Int {
  return value | 0;
}

export function toFloat(value: Int): Float {
  return value;
}

/** `bits`, read as a fraction of 2^32, times a positive `whole`, rounded down. */
export function shareOf(bits: Int, whole: Int): Int {
  // In two halves, since the product has more bits than a double.
  return Math.floor(((bits >>> 16) * whole + Math.floor(((bits & 0xffff) * whole) / 0x10000)) / 0x10000);
}

/** For cheap conditions without effects. Of the compiled modules, only the checked build tests them. */
export function assert(condition: boolean): void {
  if (!condition) throw new Error('Internal error: an assertion failed');
}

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

/** For cheap conditions without effects. Of the compiled modules, only the checked build tests them. */
export function assert(condition: boolean): void {
  if (!condition) throw new Error('Internal error: an assertion failed');
}
